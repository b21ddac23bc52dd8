"""Cuts a text into tokens, each with its place, and each sign in the grammar's one spelling."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from .names import BUILTINS, Mistake
from .spellings import KEYWORDS, SETS, SIGNS, SYMBOLS, set_name


class Token(NamedTuple):
    kind: str
    """A sign such as `<=`, or NAME, NUMBER, STRING, SET, OPERATOR, BUILTIN or KEYWORD."""
    text: str
    start: int
    end: int


_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱʲᵏⁿᴸᴹ", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙ"
_LETTER = rf"[^\W\d_{_RAISED}{_LOWERED}]"
_INSIDE = rf"[^\W{_RAISED}{_LOWERED}]"
_ENDS = rf"(?!{_LETTER}|\d)"


def _any_of(spellings: Iterable[str]) -> str:
    """The longest first. A word such as `in` must not be the start of a longer one."""

    def pattern(spelling: str) -> str:
        is_word = spelling[-1].isascii() and spelling[-1].isalpha()
        follows = "(?![A-Za-z])" if spelling[0] == "\\" else f"(?!{_INSIDE})" * is_word
        return re.escape(spelling).replace(r"\ ", r"\s+") + follows

    return "|".join(map(pattern, sorted(spellings, key=len, reverse=True)))


_STEMS = "|".join(name[:-2] for name in SYMBOLS if name.endswith("10"))
_PATTERNS = {
    "space": r"[\s$]+|\\[,;! ]|\\(?:left|right|quad)(?![A-Za-z])|[.?]\s*\Z",
    "prime": r"(?<=\))['′]",
    "STRING": r"""[rb]?(?:"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')""",
    "NUMBER": r"0[xob][0-9a-fA-F_]+|[0-9]+(?:_[0-9]{3})*(?:\.[0-9]+)?",
    "every": r"(?:for\s+)?every\s+u(?=\s*(?:[,:]|\Z))",
    "lambda": r"lambda(?=\s*:|\s+\w+(?:\s*,\s*\w+)*\s*:)",
    "stop": r"\.(?=\s)",
    "SET": rf"(?:{SETS}|WORDS){_ENDS}",
    "pair": rf"\\?(?P<stem>{_STEMS})(?:_?\{{(?:10|01)\}}|_(?:10|01)(?![0-9])|₁₀|₀₁)",
    "total": "sum(?=_[{a-z])(?!_[a-z]{2})",
    "sign": _any_of(SIGNS),
    "raised": f"[{_RAISED}]+",
    "lowered": f"[{_LOWERED}]+",
    "upright": r"\\(?:mathrm|operatorname|text)\{\w+\}",
    "word": rf"\\?(?:{'|'.join(x for x in SYMBOLS if '-' in x)}|{_LETTER}){_INSIDE}*",
}
_NEXT = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _PATTERNS.items()))

_ENDS_A_VALUE = {"NAME", "NUMBER", "STRING", "OPERATOR", ")", "]", "}", "′", "closing |"}


def tokens(text: str) -> list[Token]:
    """
    >>> [token.text for token in tokens("T_M(u) ≠ Phi_{10}²(u)")]
    ['T', '_', 'M', '(', 'u', ')', '≠', 'Phi10', '²', '²', '2', '²', '(', 'u', ')']
    """
    found = list(_cut(text))
    if found and found[0].kind == "for":  # For u ∈ U⁺, ...
        found[0] = found[0]._replace(kind="forall")
    variables = _variables(found)
    named: list[Token] = []
    for place, token in enumerate(found):
        before = named[-1].kind if named else ""
        after = found[place + 1].text if place + 1 < len(found) else ""
        if token.text in KEYWORDS and before in ("(", ",") and after == "=":
            named.append(token._replace(kind="KEYWORD"))
        elif (before == "." and token.text.isidentifier()) or token.text in variables:
            named.append(token._replace(kind="NAME"))
        elif token.kind == "word":
            named += _split(token, after)
        else:
            named.append(token)
    return _with_bars(named)


def _cut(text: str) -> Iterator[Token]:
    start = 0
    while start < len(text):
        if not (match := _NEXT.match(text, start)):
            raise Mistake(f"{text[start]!r} has no meaning here", start, start + 1)
        for kind, spelling in _meaning(match):
            yield Token(kind, spelling, *match.span())
        start = match.end()


def _meaning(match: re.Match[str]) -> list[tuple[str, str]]:
    text = match[0]
    match kind := str(match.lastgroup):
        case "space":
            return []
        case "sign":
            return [(SIGNS[" ".join(text.split())], text)]
        case "prime":
            return [("′", text)]
        case "stop":  # As in `∀M. T_M(u) ∈ U`.
            return [(":", text)]
        case "total":  # As in sum_{i=1}^L.
            return [("Σ", text)]
        case "SET":
            return [(kind, set_name(text))]
        case "every":  # As the reports print WORDS.
            return [("forall", text)] * text.startswith("for") + [("SET", "WORDS")]
        case "pair":
            digits = unicodedata.normalize("NFKC", text.rstrip("}")[-2:])
            if SYMBOLS.get(match["stem"] + digits) == "λ10":
                advice = "write λ10(u) for the partition from Φ10, or λ(u)_10 for a part of λ"
                raise Mistake(f"{text} has two meanings; {advice}", *match.span())
            return [("word", match["stem"] + digits)]
        case "upright":
            return [("word", text[text.index("{") + 1 : -1])]
        case "word" if text in ("ℕ", "ℤ", r"\mathbb"):
            raise Mistake("give the first value, as in `forall k ≥ 0:`", *match.span())
        case "word":
            return [(kind, unicodedata.normalize("NFKC", text.lstrip("\\")))]
        case "raised" | "lowered":
            inside = [token[:2] for token in _cut(unicodedata.normalize("NFKC", text))]
            return [("^" if kind == "raised" else "_", text), ("(", text), *inside, (")", text)]
    return [(kind, text)]


def _variables(found: list[Token]) -> set[str]:
    """The names that the text introduces, as in `for mu in`. They hide operators of that name."""
    names: set[str] = set()
    listed: list[str] | None = None
    for before, token in pairwise([Token("", "", 0, 0), *found]):
        if token.kind in ("for", "forall", "exists", "lambda"):
            listed = []
        elif listed is not None and token.kind == "word":
            listed.append(token.text)
        elif token.kind not in ("(", ")", ",") or (before.kind, token.kind) == ("word", "("):
            if listed and token.kind in ("in", ":"):
                names.update(listed)
            listed = None
    return names - {"u"}


def _split(word: Token, after: str) -> list[Token]:
    """T_M is T with an index, and TΛ two operators. A word that is neither stays whole."""
    text, start, end = word[1:]
    if text in BUILTINS and text not in SYMBOLS:
        return [word._replace(kind="BUILTIN")]
    # u, f, p, J and E are also letters like any other.
    if text in SYMBOLS and (text not in "ufpJE" or after == "(" or (text != "u" and after == "_")):
        return [word._replace(kind="OPERATOR")]
    for size in range(min(len(text) - 1, _LONGEST), 0, -1):
        head, rest, cut = text[:size], text[size:], min(start + size, end)
        if head in SYMBOLS and rest[0] == "_":
            index = Token("NUMBER" if rest[1:].isdecimal() else "NAME", rest[1:], cut + 1, end)
            first = _split(Token("word", head, start, cut), "_")
            return [*first, Token("_", "_", cut, cut + 1), *[index] * bool(index.text)]
        if head in SYMBOLS and (head == "T" or not head.isascii()) and len(text) <= _LONGEST:
            others = _split(Token("word", rest, cut, end), after)
            if others[0].kind == "OPERATOR" or others[0].text == "u":
                return [Token("OPERATOR", head, start, cut), *others]
    if text.endswith("_"):
        return [Token("NAME", text[:-1], start, end - 1), Token("_", "_", end - 1, end)]
    return [word._replace(kind="NAME")]


_LONGEST = max(map(len, SYMBOLS))


def _with_bars(found: list[Token]) -> list[Token]:
    """Tells the bars of |x| from Python's `a | b`, and the `mod` of a congruence from `%`."""
    marked: list[Token] = []
    brackets: list[str] = []
    congruence = None  # The depth of a ≡ that still waits for its modulus.
    for token in found:
        if token.kind == "|" and not (marked and marked[-1].kind in _ENDS_A_VALUE):
            token = token._replace(kind="opening |")
        elif token.kind == "|" and brackets[-1:] == ["opening |"]:
            token = token._replace(kind="closing |")
        elif token.kind == "mod" and marked and marked[-1].kind == "(":
            token = token._replace(kind="(mod", start=marked.pop().start)
        elif token.kind == "mod" and congruence == len(brackets):
            token = token._replace(kind="modulo")
        if token.kind in ("≡", "(mod", "modulo"):
            congruence = len(brackets) if token.kind == "≡" else None
        if token.kind in ("(", "[", "{", "opening |"):
            brackets.append(token.kind)
        elif token.kind in (")", "]", "}", "closing |") and brackets:
            brackets.pop()
        marked.append(token)
    return marked
