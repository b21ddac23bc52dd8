"""Reads the little of LaTeX that the records use, and writes source that pdflatex takes.

Only what parses here reaches a page or pdflatex, so a results file cannot smuggle markup or
commands through its LaTeX fields. Anything else is shown as its plain text.
"""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal, cast, get_args

from ..results.wording import visible


def _commands(pairs: str) -> dict[str, str]:
    r"""From each LaTeX command to its character: "αalpha" stands for \alpha and α."""
    return {f"\\{pair[1:]}": pair[0] for pair in pairs.split()}


LETTERS = _commands(
    "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi "
    "πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi "
    "ΣSigma ΦPhi ΨPsi ΩOmega ∞infty ∅emptyset …ldots ⋯cdots ##"
)

RELATIONS = {sign: sign for sign in "=<>"} | _commands(
    "≤le ≥ge ≠ne ∈in ∉notin ⊂subset ⊆subseteq ≡equiv ≈approx →to ↦mapsto ↔leftrightarrow "
    "⇒Rightarrow ⇔Leftrightarrow ∧wedge ∨vee"
)
"""A long formula may break at these."""

OPERATORS = (
    {sign: sign for sign in "+/()[]|,;:.!"}
    | {"-": "−", "'": "′", r"\mathbin{+\!\!+}": "++"}
    | _commands("{{ }} ·cdot ×times ∘circ ±pm ¬neg ∑sum ∏prod ∪cup ∩cap ∀forall ∃exists")
)

SPACES = {r"\,": "0.17em", r"\;": "0.28em", "\\ ": "0.33em", r"\quad": "1em"}

Style = Literal[r"\mathrm", r"\mathit", r"\text", r"\mathcal"]
TexKind = Literal[
    "letter", "number", "operator", "space", "row", "scripts", "stack", r"\tilde", Style
]

_TOKEN = re.compile(
    r"\\mathbin\{\+\\!\\!\+\}|\\(?:begin|end)\{bmatrix\}|\\[A-Za-z]+|\\.|[0-9]+|.", re.DOTALL
)
_DEEPEST = 40


@dataclass(frozen=True)
class TexNode:
    """A piece of a formula."""

    kind: TexKind
    text: str = ""
    """A leaf's LaTeX, the words of a style, or the two brackets around a stack."""
    parts: tuple["TexNode", ...] = ()
    """For `scripts`: the base, the subscript and the superscript. An absent one is NOTHING."""


NOTHING = TexNode("row")


class _UnknownError(Exception):
    pass


def parse(latex: str) -> tuple[TexNode, ...] | None:
    """None for an empty text, and for one with any command that is not listed above."""
    try:
        return _Parser(latex).row("", 0).parts or None
    except _UnknownError:
        return None


def parse_polynomial(text: str) -> tuple[TexNode, ...] | None:
    """A value that is printed as a polynomial in q, which is also valid LaTeX. Else None.

    >>> [node.kind for node in parse_polynomial("1 + 2q^10")]
    ['number', 'operator', 'number', 'scripts']
    >>> parse_polynomial("(2, 1)") is None
    True
    """
    nodes = parse(text) or ()
    return nodes if nodes and "".join(map(_in_polynomial, nodes)) == text else None


def _in_polynomial(node: TexNode) -> str:
    """How the node is printed in a polynomial. Empty if it has no place in one."""
    match node:
        case TexNode("number" | "letter" | "operator", text) if text.isdigit() or text in (
            "q",
            "-",
        ):
            return text
        case TexNode("operator", "+"):
            return " + "
        case TexNode(
            "scripts", _, (TexNode("letter", "q"), TexNode("row", _, ()), TexNode("number", power))
        ):
            return f"q^{power}"
    return ""


class _Parser:
    """By recursive descent: a row is a list of atoms, each with its optional scripts."""

    def __init__(self, latex: str) -> None:
        self._tokens: list[str] = _TOKEN.findall(latex)[::-1]

    def _peek(self) -> str:
        while self._tokens and self._tokens[-1] == " ":
            self._tokens.pop()
        return self._tokens[-1] if self._tokens else ""

    def _take(self) -> str:
        if not self._peek():
            raise _UnknownError
        return self._tokens.pop()

    def row(self, end: str, depth: int) -> TexNode:
        parts = []
        while self._peek() != end:
            base, scripts = self._atom(depth + 1), {}
            while self._peek() in ("_", "^") and self._peek() not in scripts:
                mark = self._take()
                scripts[mark] = self._atom(depth + 1)
            below, above = scripts.get("_", NOTHING), scripts.get("^", NOTHING)
            parts.append(TexNode("scripts", "", (base, below, above)) if scripts else base)
        if end:
            self._take()
        return TexNode("row", "", tuple(parts))

    def _atom(self, depth: int) -> TexNode:
        token = self._take()
        if depth > _DEEPEST:
            raise _UnknownError
        if token == "{":
            return self.row("}", depth)
        if token in get_args(Style):
            return TexNode(cast(Style, token), self._words(token))
        if token == r"\tilde":
            return TexNode(r"\tilde", "", (self._atom(depth + 1),))
        if token == r"\binom":
            return TexNode("stack", "()", (self._atom(depth + 1), self._atom(depth + 1)))
        if token == r"\begin{bmatrix}":
            return TexNode(
                "stack", "[]", (self.row(r"\\", depth), self.row(r"\end{bmatrix}", depth))
            )
        if token.isascii() and token.isdigit():
            return TexNode("number", token)
        if token in LETTERS or (token.isascii() and token.isalpha()):
            return TexNode("letter", token)
        if token in OPERATORS or token in RELATIONS:
            return TexNode("operator", token)
        if token in SPACES:
            return TexNode("space", token)
        raise _UnknownError

    def _words(self, style: str) -> str:
        words = self._take()
        while self._tokens and not words.endswith("}"):
            words += self._tokens.pop()
        allowed = "[A-Z]" if style == r"\mathcal" else r"([A-Za-z0-9 ,.]|\\_)+"
        if not re.fullmatch(rf"\{{{allowed}\}}", words):
            raise _UnknownError
        return words[1:-1].replace(r"\_", "_")


# Writing: any text or formula as ASCII source that pdflatex accepts.


_IN_TEXT = (
    {sign: f"${name}$" for name, sign in (LETTERS | OPERATORS | RELATIONS).items() if sign > "~"}
    | {sign: f"\\{sign}" for sign in "#$%&_{}"}
    | {sign: f"${sign}$" for sign in "<>|"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    # TeX would merge these with a neighbour (!` is ¡), or read them as an option of `\\`.
    | {"`": r"{}`{}", "[": "{[}", "*": "{*}", '"': r"\texttt{\char34}"}
    | {
        "“": "``",
        "”": "''",
        "‘": "`",
        "’": "'",
        "–": r"\textendash{}",
        "—": r"\textemdash{}",
        "′": "$'$",
        "†": r"\dag{}",
        "‡": r"\ddag{}",
        "¶": r"\P{}",
        "ß": r"\ss{}",
    }
    | {"ℤ": r"$\mathbb{Z}$", "ℕ": r"$\mathbb{N}$", "\xa0": "~"}
)
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327", "`'^~\"rvc", strict=True))
_SCRIPTS = {"<super>": r"\textsuperscript", "<sub>": r"\textsubscript"}
_LONGEST_WORD = 24


def text_source(text: str) -> str:
    r"""A character that has no LaTeX here appears as its code point.

    >>> print(text_source("λ ≤ 50% ☃"))
    $\lambda$ $\le$ 50\% {[}U+2603]
    """
    pieces = re.findall(rf"\S{{1,{_LONGEST_WORD}}}|\s", visible(text))
    source = "".join(
        "".join(map(_character, piece)) + r"\allowbreak{}" * (len(piece) == _LONGEST_WORD)
        for piece in pieces
    )
    return re.sub("-(?=-)", "-{}", source)


def _character(sign: str) -> str:
    if sign in _IN_TEXT or sign.isascii():
        return _IN_TEXT.get(sign, sign)
    kind = unicodedata.decomposition(sign).partition(" ")[0]
    if kind in _SCRIPTS:
        return f"{_SCRIPTS[kind]}{{{text_source(unicodedata.normalize('NFKC', sign))}}}"
    letter, *marks = list(unicodedata.normalize("NFD", sign))
    if letter.isascii() and letter.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{letter}}}"
    return f"{{[}}U+{ord(sign):04X}]"


def formula_source(latex: str, text: str) -> str:
    """The formula if it is understood, and else the text."""
    nodes = parse(latex)
    return f"${' '.join(map(_source, nodes))}$" if nodes else text_source(text)


def _source(node: TexNode) -> str:
    parts = [_source(part) for part in node.parts]
    match node.kind:
        case "row":
            return f"{{{' '.join(parts)}}}"
        case "scripts":
            scripts = zip("_^", node.parts[1:], parts[1:], strict=True)
            base = f"{{{parts[0]}}}" if node.parts[0].kind == "space" else parts[0]
            return base + "".join(f"{mark}{{{x}}}" for mark, part, x in scripts if part != NOTHING)
        case "stack":
            return rf"\genfrac{node.text}{{0pt}}{{}}{{{parts[0]}}}{{{parts[1]}}}"
        case r"\tilde":
            return rf"\tilde{{{parts[0]}}}"
        case "letter" | "number" | "operator" | "space":
            # TeX reads a bare prime as a superscript, and refuses a second one.
            return {"'": r"{{}^\prime}", ",": r",\allowbreak"}.get(node.text, node.text)
    words = node.text.replace("_", r"\_")
    return f"{node.kind}{{{words}}}"
