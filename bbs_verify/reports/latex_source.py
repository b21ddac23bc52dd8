"""Text and formulas as ASCII source that pdflatex takes, whatever they hold."""

import re
import unicodedata

from .symbols import LETTERS, OPERATORS, RELATIONS
from .tex import NOTHING, Node, parse
from .text import visible

_IN_TEXT = (
    {sign: f"${name}$" for name, sign in (LETTERS | OPERATORS | RELATIONS).items() if sign > "~"}
    | {sign: f"\\{sign}" for sign in "#$%&_{}"}
    | {sign: f"${sign}$" for sign in "<>|"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    # These would join the next character, or be taken for an argument of `\\`.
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


def _source(node: Node) -> str:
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
