"""Writes rows under their headings as text, Markdown, CSV, LaTeX or JSON.

A cell is an integer, a truth value, None, a sequence of cells, a `Formula`, or anything else, which
is written as its `str`. Only a `Formula` brings markup of its own. All other text stays text.
"""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..errors import InputError
from ..results.wording import visible
from ..terms.values import Rigging

FORMATS = ("text", "markdown", "csv", "latex", "json")


class Mathematics(NamedTuple):
    """Mathematics that the package wrote, such as a polynomial. Never a user's text."""

    text: str
    latex: str


def write_rows(headings: Sequence[str], rows: Iterable[Sequence[object]], format: str) -> str:
    r"""The table, with no line break at its end. JSON is a list of objects, keyed by heading.

    >>> print(write_rows(["state", "μ", "a|b"], [["0011", (2,), 10], ["01", (1,), 2]], "text"))
    state  μ    a|b
    0011   (2)   10
    01     (1)    2
    >>> print(write_rows(["state", "a|b"], [["0011", 10]], "markdown"))
    | state | a\|b |
    |---|--:|
    | 0011 | 10 |
    """
    if format not in FORMATS:
        raise InputError(f"no format is called {format!r}; there are {', '.join(FORMATS)}")
    table = [list(row) for row in rows]
    if format == "json":
        return json.dumps([dict(zip(headings, map(as_data, row), strict=True)) for row in table])
    numeric = [
        bool(table) and all(type(row[k]) is int or row[k] is None for row in table)
        for k in range(len(headings))
    ]
    return _WRITERS[format]([list(headings), *table], numeric)


def as_text(cell: object) -> str:
    """
    >>> [as_text(x) for x in (None, True, (3, 1), Rigging([0, 2]), [(2,), ()])]
    ['', 'true', '(3, 1)', '{2, 0}', '((2), ())']
    """
    if isinstance(cell, Mathematics):
        return cell.text
    if isinstance(cell, tuple | list) and not isinstance(cell, Rigging):
        return "(" + ", ".join(map(as_text, cell)) + ")"
    return "" if cell is None else str(cell).lower() if type(cell) is bool else str(cell)


def as_data(cell: object) -> object:
    """The cell as JSON holds it."""
    if isinstance(cell, tuple | list) and not isinstance(cell, Mathematics):
        return [as_data(entry) for entry in cell]
    return cell if cell is None or isinstance(cell, int) else as_text(cell)


def _text(table: list[list[object]], numeric: list[bool]) -> str:
    cells = [[visible(as_text(cell)) for cell in row] for row in table]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    pads = [str.rjust if right else str.ljust for right in numeric]
    return "\n".join(
        "  ".join(pad(x, width) for x, pad, width in zip(row, pads, widths, strict=True)).rstrip()
        for row in cells
    )


def _markdown(table: list[list[object]], numeric: list[bool]) -> str:
    from .markdown import escaped  # It brings in tabulate, which plain text does not need.

    lines = [
        "| " + " | ".join(str(x) if type(x) is int else escaped(as_text(x)) for x in row) + " |"
        for row in table
    ]
    lines.insert(1, "|" + "".join("--:|" if right else "---|" for right in numeric))
    return "\n".join(lines)


def _csv(table: list[list[object]], numeric: list[bool]) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe in front.

    All text is quoted and no number is, which is how a reader can tell the state 011 from 11.
    """

    def safe(cell: object) -> object:
        text = visible(as_text(cell))
        return cell if type(cell) is int else "'" * text.startswith(tuple("=+-@＝＋－＠")) + text

    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows(map(safe, row) for row in table)
    return out.getvalue().removesuffix("\n")


def _latex(table: list[list[object]], numeric: list[bool]) -> str:
    from .tex import text_source

    def source(cell: object) -> str:
        if isinstance(cell, Mathematics):
            return f"${cell.latex}$"
        return f"${cell}$" if type(cell) is int else text_source(as_text(cell))

    # After \\, LaTeX would take a star at the start of the next row for a part of the command.
    rows = (" & ".join(map(source, row)) for row in table)
    lines = ["  " + "{}" * row.startswith("*") + row + r" \\" for row in rows]
    lines[0] += r" \hline"
    columns = "".join("r" if right else "l" for right in numeric)
    return "\n".join([rf"\begin{{tabular}}{{{columns}}}", *lines, r"\end{tabular}"])


_WRITERS = {"text": _text, "markdown": _markdown, "csv": _csv, "latex": _latex}
