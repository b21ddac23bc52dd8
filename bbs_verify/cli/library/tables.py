"""A file of states that a spreadsheet or NumPy wrote: its header, columns and groups of cells."""

import re
import sys
from contextlib import suppress

from ...errors import InputError
from ...systems.line.library.parsing import FULL_WIDTH, spelled_number
from .inputs import File, Line, entry_of

_LABELS = ("", "id", "index", "label", "name", "no", "row", "step", "t", "time")
"""Headings of a first column that holds no cells. pandas and R leave theirs empty."""

_LINES_NAMED = 5

NUMBERED_HEADER = "this looks like a header that numbers the columns; if so, put # before it"


def states_in(file: File, words: bool) -> list[Line]:
    """The lines that hold states. `words` says that each digit is one cell."""
    headers, unread = [], file.lines()
    for first in unread:
        if not _is_header(first.text):
            break
        headers.append(first)
    else:
        raise InputError(
            f"{headers[0].place}: this is text, and no later line holds a state either"
        )
    for header in headers:
        heading, *others = _fields(header.text)
        if others and heading.casefold() in _LABELS:
            raise InputError(
                f"{header.place}: by this header the first column names the rows, and is no cell; "
                "save the states alone (with pandas, index=False)"
            )
        tell("note", f"{header.place}: skipped the header {header.text[:40]!r}")
    if column := _column(file.rows[first.number - 1 :], first, words):
        return [column]
    lines = [first, *unread]
    if len(lines) > 2 and all(line.text.strip(' ",;\t') in ("0", "1") for line in lines):
        message = "each line is read as a state of one cell; put the cells of one state on one line"
        tell("warning", f"{first.place} and on: {message}")
    if words:
        for line in lines:
            _check_columns(line)
        _warn_of_groups(lines)
    return lines


def tell(kind: str, message: str) -> None:
    print(f"{kind}: {message}", file=sys.stderr)


def numbers_the_columns(text: str) -> bool:
    """
    >>> numbers_the_columns(",0,1,2,3"), numbers_the_columns("1 2 3"), numbers_the_columns("0,1,1")
    (True, True, False)
    """
    fields = re.findall(r"[^\s,;\"]+", text)
    counts = ([str(k) for k in range(first, first + len(fields))] for first in (0, 1))
    return len(fields) > 2 and fields in counts


def _fields(text: str) -> list[str]:
    return [field.strip(' "') for field in re.split("[,;\t]", text.translate(FULL_WIDTH))]


def _is_header(text: str) -> bool:
    """Each field is a name, such as `state` or `V1`. `O011` is more likely a slip."""
    names = [field for field in _fields(text) if field]
    if len(names) == 1 and re.search("[01]{2}|^[OoIl01]+$", names[0]):
        return False
    words = (word for name in names for word in name.split())
    is_cell = any(word.casefold() in ("true", "false", "nan", "na") for word in words)
    return not is_cell and all(name[0].isalpha() for name in names)


def _column(rows: list[str], first: Line, words: bool) -> Line | None:
    """`numpy.savetxt` writes the cells of one state one below the other.

    There may be millions, but few of them differ, and only those are read.
    """
    texts, numbers = dict.fromkeys(rows, ""), {}
    for row in texts:
        with suppress(InputError):  # Reading line by line will report it, with its place.
            texts[row] = entry_of(row).strip(' ",;\t')
            numbers[row] = spelled_number(texts[row]) if texts[row] else ""
        if numbers.get(row) is None:
            return None
    written = {row: str(number) for row, number in numbers.items()}
    cells = list(filter(None, map(written.__getitem__, rows)))
    if len(cells) < 2 or set(texts.values()) <= {"", "1."}:  # `1.` is also the word 10.
        return None
    tell("note", f"{first.place} and on: read the column of {len(cells)} cells as one state")
    as_word = words and set(written.values()) <= {"", "0", "1"}
    return first._replace(text=("" if as_word else ",").join(cells))


def _check_columns(line: Line) -> None:
    """Between tabs, commas or semicolons stands one cell each, so `1<TAB>0101` is no state."""
    text = line.text.translate(FULL_WIDTH).strip().rstrip(",;\t ")
    fields = [field.strip("[](){} ") for field in _fields(text)]
    wide = [x for x in fields if re.fullmatch(r"[0-9.·○●]{2,}", x) and spelled_number(x) is None]
    if len(fields) > 1 and (
        word := next((x for x in wide if re.search("[01○●]{2}|^[1.]*1", x)), 0)
    ):
        raise InputError(
            f"{line.place}: it has {len(fields)} columns, and {word} is more than one cell; "
            "save the column of states alone, or use --runs for run lengths"
        )
    if "\t" in text and "" in fields and not re.search("[,;]", text):
        raise InputError(f"{line.place}: column {fields.index('') + 1} is empty; write its 0")
    if "," in text and ";" in text.replace("\\;", ""):
        raise InputError(f"{line.place}: it has both , and ; between cells; write no decimal comma")


def _warn_of_groups(lines: list[Line]) -> None:
    joined = []
    for line in lines:
        groups = [x for x in line.text.translate(FULL_WIDTH).split() if re.search("[01○●]", x)]
        is_long = (re.search("[01.○●]{2}", x) and not re.search(r"\.\.\.|e", x) for x in groups)
        numbers = all(spelled_number(x.strip("[](),;")) is not None for x in groups)
        if len(groups) > 1 and any(is_long) and not (numbers and "0" in line.text):
            joined.append(line)
    for line in joined[:_LINES_NAMED]:
        message = "its groups of cells are joined into one state; put each state on its own line"
        tell("warning", f"{line.place}: {message}")
    if more := joined[_LINES_NAMED:]:
        tell("warning", f"{more[0].place}: the same here, and on {len(more) - 1:,} later lines")
