"""Cuts a text into tokens, each with its place, and each sign in the grammar's one spelling."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise
from typing import NamedTuple

from .mistakes import Mistake, Place, Text
from .spellings import SETS, SIGNS, set_name
from .vocabulary import BUILTINS, KEYWORDS, PARAMETERS, Vocabulary


class Token(NamedTuple):
    kind: str
    """A sign such as `<=`, or NAME, NUMBER, STRING, SET, OPERATOR, BUILTIN or KEYWORD."""
    text: str
    place: Place
    gap: str = ""
    """The space before it."""

    def as_kind(self, kind: str) -> "Token":
        return self._replace(kind=kind)


def _marked(mark: str) -> str:
    """Every small letter, digit and sign that Unicode raises or lowers."""
    codes = chain(
        range(0xA0, 0x2E5), range(0x1D2C, 0x1DC0), range(0x2070, 0x20A0), [0x2C7C, 0x2C7D]
    )
    return "".join(x for x in map(chr, codes) if unicodedata.decomposition(x).startswith(mark))


_RAISED, _LOWERED = _marked("<super>"), _marked("<sub>")
_LETTER = rf"[^\W\d_Σℤ{_RAISED}{_LOWERED}]"
_INSIDE = rf"(?:{_LETTER}|[0-9_])"
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060-\u2064\ufeff]")


def cleaned(text: str) -> str:
    """Without what a web page or a PDF leaves in a copied formula, such as 𝑢 for u."""
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    text = re.sub("[\U0001d400-\U0001d7ffµℓℎ]", lambda x: unicodedata.normalize("NFKC", x[0]), text)
    return re.sub(r"\\(?:text(?:rm|it)?|mbox|mathrm|mathit|operatorname)\{([^{}]*)\}", r"\1", text)


def _any_of(spellings: Iterable[str]) -> str:
    """The longest first. A word such as `in` must not be the start of a longer one."""

    def pattern(spelling: str) -> str:
        is_word = spelling[-1].isascii() and spelling[-1].isalpha()
        follows = "(?![A-Za-z])" if spelling[0] == "\\" else f"(?!{_INSIDE})"
        return re.escape(spelling).replace(r"\ ", r"\s+") + follows * is_word

    return "|".join(map(pattern, sorted(spellings, key=len, reverse=True)))


_SIZES = r"\\(?:left|right|[Bb]igg?[lrm]?|displaystyle|limits|nonumber|notag|q?quad)(?![A-Za-z])"
_DISPLAY = r"\\[][()]|\\(?:tag|label)\*?\{[^{}]*\}|\\(?:begin|end)\{(?:equation|displaymath)\*?\}"
_PATTERNS = {
    "space": rf"[\s$]+|\\[,;:! ]|{_SIZES}|{_DISPLAY}|[.?](?=(?:[\s$]|{_DISPLAY})*\Z)",
    "prime": r"(?<=[\w)\]])(?:['′’]|\^\\prime|\^\{\\prime\})",
    "STRING": r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'""",
    "NUMBER": r"0[xob][0-9a-fA-F_]+|(?:[0-9]+(?:_[0-9]{3})*(?:\.[0-9]+)?|(?<![\w.)\]])\.[0-9]+)"
    r"(?:[eE][-+]?[0-9]+)?",
    "dots": r",\s*(?:\.\.\.?|…|\\[lc]?dots)\s*,",
    "every": r"(?:for\s+)?every\s+(?P<state>[uvw])(?=\s*(?:[,:]|\Z))",
    "lambda": r"lambda(?=\s*:|\s+\w+(?:\s*,\s*\w+)*\s*:)",
    "stop": r"\.(?=\s)",
    "SET": rf"(?:{SETS}|WORDS)(?!{_LETTER}|\d)",
    "pair": rf"\\?(?P<stem>{_LETTER}+)(?:_?\{{(?:10|01)\}}|_(?:10|01)(?![0-9])|(?:₁₀|₀₁)(?![₀-₉]))",
    "total": "(?:sum|Sigma)(?=_[{a-z])(?!_[a-z]{2})",
    "sign": _any_of(SIGNS),
    "raised": f"[{_RAISED}]+",
    "lowered": f"[{_LOWERED}]+",
    "word": rf"\\?(?:arc-rule|printed-Ψ10|{_LETTER}){_INSIDE}*",
}
_EACH = {kind: re.compile(pattern) for kind, pattern in _PATTERNS.items()}

STATES = ("u", "v", "w")


def tokens(text: Text, vocabulary: Vocabulary) -> list[Token]:
    found = list(_cut(text, vocabulary))
    variables = _variables(found)
    named: list[Token] = []
    for token, following in pairwise([*found, None]):
        assert token
        before, after = named[-1].kind if named else "", following.text if following else ""
        if token.text in KEYWORDS and before in ("(", ",") and after == "=":
            named.append(token.as_kind("KEYWORD"))
        elif (before == "." and token.text.isidentifier()) or token.text in variables:
            named.append(token.as_kind("NAME"))
        elif token.kind == "word":
            named += _split(token, after, vocabulary)
        else:
            named.append(token)
    return named


def _cut(text: Text, vocabulary: Vocabulary) -> Iterator[Token]:
    start, gap, characters = 0, "", text.characters
    while start < len(characters):
        for kind, pattern in _EACH.items():
            match = pattern.match(characters, start)
            if match and (kind != "pair" or match["stem"] + "10" in vocabulary.symbols):
                break
        else:
            raise Mistake(
                f"{characters[start]!r} has no meaning here", Place(text, start, start + 1)
            )
        place, start = Place(text, *match.span()), match.end()
        gap += match[0] * (kind == "space")
        for meaning in _meaning(kind, match, place, vocabulary):
            yield Token(*meaning, place, gap)
            gap = ""


def _meaning(
    kind: str, match: re.Match[str], place: Place, vocabulary: Vocabulary
) -> list[tuple[str, str]]:
    text = match[0]
    match kind:
        case "space":
            return []
        case "sign":
            return [(SIGNS[" ".join(text.split())], " ".join(text.split()))]
        case "prime" | "stop" | "total" | "dots":  # As in λ(u)', ∀M. P, sum_j and {1, ..., n}.
            return [({"prime": "′", "stop": ":", "total": "Σ", "dots": ".."}[kind], text)]
        case "SET":
            return [(kind, text if text == "WORDS" else set_name(text))]
        case "every":  # As the reports print WORDS.
            starts = text.startswith("for") or not place.text.characters[: place.start].strip()
            return [("for", "for")] * starts + [("word", text[-1]), ("in", "∈"), ("SET", "WORDS")]
        case "pair":
            name = match["stem"] + unicodedata.normalize("NFKC", text.rstrip("}")[-2:])
            if vocabulary.symbols.get(name) == "λ10":
                advice = "write λ10(u) for the partition from Φ10, or λ(u)_10 for a part of λ"
                raise Mistake(f"{text} has two meanings; {advice}", place)
            return [("word", name)]
        case "word" if text in ("ℕ", r"\mathbb", r"\N"):
            raise Mistake("give the first value, as in `forall k ≥ 0:`", place)
        case "word":
            return [(kind, text.lstrip("\\"))]
        case "raised" | "lowered":
            plain = Text(unicodedata.normalize("NFKC", text), place.text.what)
            inside = [token[:2] for token in _cut(plain, vocabulary)]
            return [("^" if kind == "raised" else "_", text), ("(", text), *inside, (")", text)]
    return [(kind, text)]


def _variables(found: list[Token]) -> set[str]:
    """The names that the text introduces, as in `for mu in`. They hide operators of that name."""
    names: set[str] = set()
    listed: list[str] | None = None
    for before, token in pairwise(found):
        if before.kind in ("for", "forall", "exists", "lambda"):
            listed = []
        if listed is not None and token.kind == "word" and before.kind != "word":
            listed.append(token.text)
        elif token.kind not in ("(", ")", ",") or (before.kind, token.kind) == ("word", "("):
            if listed and token.kind in ("in", ":"):
                names.update(listed)
            listed = None
    return {name for name in names if name != "u" and "_" not in name[1:2]}


def _split(word: Token, after: str, vocabulary: Vocabulary) -> list[Token]:
    """T_M is T with an index, TΛ two operators, and kλ a product. Any other word stays whole."""
    text, symbols = word.text, vocabulary.symbols

    def part(kind: str, start: int, end: int | None = None) -> Token:
        first = min(word.place.start + start, word.place.end)
        place = Place(word.place.text, first, min(first + len(text[start:end]), word.place.end))
        return Token(kind, text[start:end], place, "" if start else word.gap)

    if text in BUILTINS:
        return [word.as_kind("BUILTIN")]
    if text in vocabulary.system.domains:
        return [word.as_kind("SET")]
    # These are also letters like any other.
    is_letter = text in ("u", "f", "p", "J", "E") and after != "(" and (after != "_" or text == "u")
    if text in symbols and not is_letter:
        return [word.as_kind("OPERATOR")]
    head, underscore, index = text.rpartition("_")
    if underscore and (head in symbols or len(head) == 1) and re.fullmatch(r"\d*|.|inf", index):
        kind = "NUMBER" if index.isdecimal() else "∞" if index == "inf" else "NAME"
        indexed = [part("_", len(head), len(head) + 1), *[part(kind, len(head) + 1)] * bool(index)]
        return [*_split(part("word", 0, len(head)), "_", vocabulary), *indexed]
    for size in range(min(len(text) - 1, _LONGEST), 0, -1) if len(text) < 3 * _LONGEST else ():
        head = text[:size]
        is_operator = head in symbols and (head == "T" or not head.isascii())
        if is_operator or (head in PARAMETERS and not text[size].isascii()):
            others = _split(part("word", size), after, vocabulary)
            if others[0].kind == "OPERATOR" or others[0].text in STATES:
                return [part("OPERATOR" if is_operator else "NAME", 0, size), *others]
    return [word.as_kind("NAME")]


_LONGEST = 4
"""Of a symbol that may run into the next, such as Φ10."""
