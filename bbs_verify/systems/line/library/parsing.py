"""Reading a word of 0s and 1s as people type it."""

import re
import unicodedata
from decimal import Decimal

from ....errors import InputError

# Only the full-width forms are folded: NFKC would also read the exponent of 0¹ as a ball.
FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
FULL_WIDTH |= {ord("、"): ord(","), ord("−"): ord("-")}
_WRAPPERS = {"[": "]", "(": ")", "{": "}", "$": "$", '"': '"', "'": "'", "“": "”", "‘": "’"}
_TOKEN = re.compile(
    r"""(?P<cells>[0-9]+)
      | (?P<dots>[.·]+)
      | (?P<ellipsis>[…⋯]|\\?[cl]?dots(?![a-z]))  # A shell removes an unquoted backslash.
      | (?P<comma>[,;&])
      | (?P<line_break>[\r\n])
      | (?P<space>[\s~\u200b\ufeff]|\\[,;:!\ ])
      | (?P<other>\\[a-zA-Z]+|.)""",
    re.VERBOSE,
)
_LATEX_BRACKET = re.compile(r"(?:\\(?:left|right)\\?|\\)([{}()\[\]])")
_DRAWN = dict.fromkeys(map(ord, "○◯〇◦□⚪⬜"), "0") | dict.fromkeys(map(ord, "●⬤•■⚫⬛"), "1")
_FIELD = re.compile(r"""[^\s,;&\[\](){}"']+""")
_DECIMAL = re.compile(r"[+-]?[0-9]{1,9}(?=[.eE])(?:\.[0-9]{0,30})?(?:[eE][+-]?[0-9]{1,2})?")
_PAST_ONE = re.compile("[2-9]")
_FOR_RUNS = "for run lengths use --runs or State.from_runs"
_OTHER_SYSTEMS = (
    "for larger boxes or colours use --system boxes:L or --system colours:n, "
    "or BoxState or ColourState"
)
_JULIA_TYPE = re.compile(r"^\s*(?:Bool|U?Int(?:8|16|32|64)?|Float(?:32|64))(?=\[)")
_BRACKET_WORD = re.compile(r"[()\s]+|[][\s]+")


def read_word(text: str) -> str:
    r"""The cells that the text spells, as plain 0s and 1s.

    A dot is an empty box in a word that has no 0. An ellipsis may only end a word.

    >>> [read_word(text) for text in ("[0, 0, 1, 1]", "..11.1", r"0\,1\,0\cdots")]
    ['0011', '001101', '010']
    """
    return text if re.fullmatch("[01]+", text) else "".join(_entries(text, 1))


def read_boxes(text: str, box_capacity: int) -> tuple[int, ...]:
    """The same for larger boxes: a digit a box, or separate numbers where a box holds 10 or more.

    >>> read_boxes("21.1...", 2), read_boxes("[10, 0, 3]", 12)
    ((2, 1, 0, 1), (10, 0, 3))
    """
    entries = _entries(text, box_capacity)
    if box_capacity <= 9:
        return tuple(map(int, "".join(entries)))
    if len(entries) == 1 and len(entries[0]) > 1 and not re.search(r"[,\[(]", text):
        raise InputError("a box may hold 10 or more, so put commas between the boxes")
    return tuple(map(int, entries))


def spelled_number(field: str) -> int | None:
    """The integer that NumPy or a spreadsheet writes in this way, if it is one.

    >>> [spelled_number(x) for x in ("TRUE", "1.000000000000000000e+00", "0.", "0.5", "1")]
    [1, 1, 0, None, None]
    """
    if _DECIMAL.fullmatch(field):
        value = Decimal(field)
        return int(value) if value == int(value) else None
    return {"false": 0, "true": 1}.get(field.casefold())


def with_plain_numbers(text: str) -> str:
    """A row of such numbers, with each as its digits. Any other text comes back as it is."""
    fields = _FIELD.findall(text)
    # In `1. 1.` the dots are empty boxes, and a lone `1.0` may be the word 100.
    has_dots_for_boxes = not re.search(r"[0,;\[a-zA-Z]", text)
    if has_dots_for_boxes or re.fullmatch(r"[0-9.]*", text.strip()):
        return text
    plain = {x: x if re.fullmatch("[0-9]", x) else spelled_number(x) for x in set(fields)}
    if None in plain.values():
        return text
    return _FIELD.sub(lambda found: str(plain[found[0]]).ljust(len(found[0])), text)


def _entries(text: str, box_capacity: int) -> list[str]:
    """The stretches of digits in the text, with a 0 for each dot that is an empty box."""
    # Spaces take the place of what is set aside, so that messages count characters as typed.
    text = _LATEX_BRACKET.sub(lambda found: found[1].rjust(len(found[0])), text)
    text = _JULIA_TYPE.sub(lambda found: " " * len(found[0]), text)
    text = with_plain_numbers(text.translate(FULL_WIDTH | _DRAWN))
    if _BRACKET_WORD.fullmatch(text) and len(word := "".join(text.split())) > 2:
        opening = re.sub(r"[])]", "0", re.sub(r"[\[(]", "1", word))
        closing = opening.translate(str.maketrans("01", "10"))
        raise InputError(
            "a word of brackets does not say which bracket is a ball; write "
            f"{_brief(opening)} if it is the opening one, or {_brief(closing)} if not"
        )
    if (
        box_capacity == 1
        and "2" in text
        and re.fullmatch("[12]+", word := re.sub(r"[][(),\s]", "", text))
    ):
        cells = _brief(word.translate(str.maketrans("12", "01")))
        raise InputError(
            f"a cell is 0 or 1, not 2; if 1 is an empty box, write {cells} to read from left to "
            "right, or use --sage or from_sage to read from right to left as SageMath does; "
            f"{_FOR_RUNS}; {_OTHER_SYSTEMS}"
        )
    start, stop = _inside_wrappers(text)
    tokens = [t for t in _TOKEN.finditer(text, start, stop) if t.lastgroup != "space"]
    if not any(token.lastgroup in ("cells", "dots", "other") for token in tokens):
        raise InputError("the state is empty; write the vacuum as 0")
    while tokens and tokens[-1].lastgroup in ("dots", "ellipsis", "comma"):
        tokens.pop()

    listed = any(token.lastgroup == "comma" for token in tokens)
    dots_are_boxes = "0" not in text and not listed and "[" not in text and box_capacity <= 9
    previous = "comma"
    for token in tokens:
        place, problem = token.start(), _problem(token, previous, dots_are_boxes)
        if token.lastgroup == "cells":
            if box_capacity == 1 and (digit := _PAST_ONE.search(text, *token.span())):
                place, problem = digit.start(), not_a_cell(digit[0])
            elif listed and (previous != "comma" or (len(token[0]) > 1 and box_capacity <= 9)):
                problem = "each entry of a list is one box; " + _FOR_RUNS
            elif box_capacity > 9 and len(token[0]) > len(str(box_capacity)):
                problem = f"a box holds {box_capacity} at most; put commas between the boxes"
        if problem:
            raise InputError(f"character {place + 1} of the state: {problem}")
        previous = token.lastgroup or ""
    kept = (token for token in tokens if token.lastgroup != "comma")
    return [t[0] if t.lastgroup == "cells" else "0" * len(t[0]) for t in kept]


def _brief(word: str) -> str:
    return word if len(word) <= 60 else f"{word[:40]} and so on"


def _inside_wrappers(text: str) -> tuple[int, int]:
    """The span left once the space, brackets and quotes around the word are set aside."""
    start, stop = 0, len(text)
    while start < stop:
        if text[start].isspace() or text[start] == "\ufeff":
            start += 1
        elif text[stop - 1].isspace():
            stop -= 1
        elif stop - start >= 2 and _WRAPPERS.get(text[start]) == text[stop - 1]:
            start, stop = start + 1, stop - 1
        else:
            break
    return start, stop


def _problem(token: re.Match[str], previous: str, dots_are_boxes: bool) -> str | None:
    """Why this token cannot stand before the last cell of a word, if it cannot."""
    kind, found = token.lastgroup, token[0]
    if kind == "ellipsis" or (kind == "dots" and len(found) >= 3 and not dots_are_boxes):
        return "an ellipsis inside a word does not say how many cells it hides; write them out"
    if kind == "dots" and not dots_are_boxes:
        return "a dot is an empty box only in a plain word that has no 0, and a cell is no fraction"
    if kind == "comma" and previous == "comma":
        return "an entry of the list is missing"
    if kind == "line_break":
        return "a state is one line; for several states use --file"
    return not_a_cell(found) if kind == "other" else None


def not_a_cell(found: str) -> str:
    """What to tell someone who gave this as a cell."""
    if found == "2":
        return (
            "a cell is 0 or 1, not 2; SageMath's paths (letters 1 and 2, order reversed) are read "
            f"by --sage or from_sage; {_FOR_RUNS}; {_OTHER_SYSTEMS}"
        )
    if found.isascii() and found.isdigit():
        return f"a cell is 0 or 1, not {found}; {_FOR_RUNS}; {_OTHER_SYSTEMS}"
    if found in _WRAPPERS or found in _WRAPPERS.values():
        return f"{found!r} is unmatched, or inside the word"
    name = "" if found.isascii() else f" ({unicodedata.name(found, 'no name').lower()})"
    return f"a cell is 0 or 1, not {found!r}{name}"
