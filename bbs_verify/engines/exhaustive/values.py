"""Runs one kernel on given arguments, compiled as in a sweep, to compare it with its definition.

Values are in the form that the definitions use, so a state is a tuple of cells.
"""

from collections.abc import Callable, Sequence
from enum import Enum
from functools import cache, lru_cache, partial
from typing import Any

from ...systems.line.packed.words import LOW_BITS, SITES, TABLE_SIZE, require
from ...terms.operators import OPERATORS
from ...terms.terms import Sort, Value
from .packing import TABLES, WORDS, pack, tables_needed, unpack, write_call
from .scanner import PYTHON, WIDTHS, is_small, load_scan, zeros

_TO_DIGITS, _TO_CELLS = bytes.maketrans(b"\0\1", b"01"), bytes.maketrans(b"01", b"\0\1")


class _Declined(Enum):
    TOO_WIDE = "too wide"


TOO_WIDE = _Declined.TOO_WIDE
"""The kernel declines this case. A sweep would try a wider word, or go on without kernels."""


def widths_for(max_n: int) -> tuple[int, ...]:
    """The widths that the paper's claims reach: two steps of T may triple a length."""
    if is_small(2 ** (max_n + 1), parameters=2):
        return (PYTHON,)
    sites = 3 * (max_n + 1)
    return (PYTHON, *(w for w in WIDTHS if w == WIDTHS[0] or sites > w // 2 - 3))


def packed_values(
    name: str, cases: Sequence[Sequence[Value]], width: int, together: Sequence[str] = ()
) -> list[object]:
    """The operator's value on each tuple of arguments, at this width of word, or TOO_WIDE.

    It is compiled `together` with these, since each compilation has a fixed cost.
    """
    row, sites = OPERATORS[name], width - 3 if width else SITES
    columns = [
        list(map(_packer(sort, sites), column))
        for sort, column in zip(row.arguments, zip(*cases, strict=True), strict=True)
    ]
    results = (
        _compiled(name, columns, width, sorted({name, *together}))
        if width
        else _in_python(name, columns)
    )
    return list(map(cache(partial(_unpacked, row.result)), results))


@cache
def _packer(sort: Sort, sites: int) -> Callable[[Any], object]:
    """It remembers, since every operator is tried on the same states."""
    return lru_cache(maxsize=1 << 14)(partial(_packed, sort, sites))


def _packed(sort: Sort, sites: int, value: Any) -> int | list[int] | None:
    """None for a value that a word of so many sites cannot hold."""
    try:
        if sort is Sort.STATE:
            packed: int | list[int] = int(b"0" + bytes(value[::-1]).translate(_TO_DIGITS), 2)
        else:
            packed = pack(value, sort)
        if isinstance(packed, list):
            require(len(packed) <= sites)
        elif sort in WORDS:
            require(packed.bit_length() <= sites)
    except (OverflowError, ValueError):
        return None
    return packed


def _unpacked(sort: Sort, result: Any) -> object:
    if result is None:
        return TOO_WIDE
    if sort is Sort.STATE:
        return tuple(f"{result:b}"[::-1].encode().translate(_TO_CELLS)) if result else ()
    return unpack(result, sort)


def _call(name: str, arguments: list[str]) -> str:
    tables = [f"tables[{k}]" for k in range(tables_needed(name))]
    return write_call(name, OPERATORS[name].arguments[0], [*arguments, *tables])


def _in_python(name: str, columns: list[list[Any]]) -> list[Any]:
    call = _call(name, [f"case[{k}]" for k in range(len(columns))])
    scan: Any = load_scan(f"def scan(case, tables): return {call}", PYTHON, ())
    tables, results = zeros(tables_needed(name), TABLE_SIZE, PYTHON), []
    for case in zip(*columns, strict=True):
        try:
            result = None if None in case else scan(case, tables)
        except (OverflowError, ValueError):
            result = None
        results.append(tuple(result[: result[0] + 1]) if isinstance(result, list) else result)
    return results


def _compiled(name: str, columns: list[list[Any]], width: int, names: list[str]) -> list[Any]:
    """Arguments and results pass through rows of int64, which is all that numba takes.

    An integer takes one cell, a word one for each piece of LOW_BITS bits, and a table one for its
    length and one for each entry.
    """
    import numpy

    row, count, shifts = OPERATORS[name], len(columns[0]), range(0, width - 3, LOW_BITS)
    declined = {k for column in columns for k, x in enumerate(column) if x is None}
    blocks = []
    for sort, column in zip(row.arguments, columns, strict=True):
        if sort in TABLES:
            longest = max(len(table or [0]) for table in column)
            cells = [[*(table or [0]), *[0] * longest][:longest] for table in column]
            blocks.append(numpy.array(cells, "int64"))
        elif sort in WORDS:
            pieces = [[(x or 0) >> shift & (1 << LOW_BITS) - 1 for x in column] for shift in shifts]
            blocks.append(numpy.array(pieces, "int64").T)
        else:
            blocks.append(numpy.array([[x or 0 for x in column]], "int64").T)
    # The first cells of a case say where each of its arguments starts.
    starts = numpy.cumsum([len(blocks), *(block.shape[1] for block in blocks[:-1])])
    cases = numpy.ascontiguousarray(numpy.hstack([numpy.tile(starts, (count, 1)), *blocks]))

    results = numpy.zeros((count, width - 2 if row.result in TABLES else len(shifts)), "int64")
    tables = zeros(tables_needed(name), TABLE_SIZE, width)
    done = numpy.array([0, names.index(name)], "int64")
    scan = load_scan(_source(names, shifts), width, (2, 2, 2, 1))
    while done[0] < count:
        try:
            scan(cases, results, tables, done)
        except (OverflowError, ValueError):
            declined.add(int(done[0]))
            done[0] += 1

    values: list[Any] = results[:, 0].tolist()
    if row.result in TABLES:
        values = [tuple(table[: table[0] + 1]) for table in results[:, : max(values) + 1].tolist()]
    elif row.result in WORDS:
        for piece, shift in list(enumerate(shifts))[1:]:
            values = [
                x | y << shift for x, y in zip(values, results[:, piece].tolist(), strict=True)
            ]
    for k in declined:
        values[k] = None
    return values


def _source(names: list[str], shifts: range) -> str:
    """A function that takes the cases from `done[0]` on, and counts them there.

    `done[1]` is the number of the operator among the names.
    """
    lines = ["case, result, chosen = cases[index], results[index], done[1]"]
    for k in range(max(len(OPERATORS[name].arguments) for name in names)):
        # Past the last argument of an operator these read some other cell, and are not used.
        lines.append(f"start{k} = case[{k}] if {k} < case[0] else 0")
        lines.append(f"cell{k} = case[start{k}]")
    for number, name in enumerate(names):
        lines.append(f"{'el' * (number > 0)}if chosen == {number}:")
        lines += [f"    {line}" for line in _branch(name, f"value{number}", shifts)]
    head = "def scan(cases, results, tables, done):\n    for index in range(done[0], len(cases)):"
    return "\n        ".join([head, *lines, "done[0] = index + 1"])


def _branch(name: str, value: str, shifts: range) -> list[str]:
    row, given = OPERATORS[name], []
    for k, sort in enumerate(row.arguments):
        if sort in WORDS:
            more = [f" | packed_word(case[start{k} + {c}]) << {s}" for c, s in enumerate(shifts)]
            given.append("".join([f"packed_word(cell{k})", *more[1:]]))
        elif sort in TABLES:
            given.append(f"case[start{k}:]")
        else:
            given.append(f"(cell{k}{' != 0' * (sort is Sort.BOOLEAN)})")
    if row.result in TABLES:
        stores = [f"for k in range({value}[0] + 1): result[k] = {value}[k]"]
    elif row.result in WORDS:
        stores = [f"result[{c}] = packed_low_bits({value} >> {s})" for c, s in enumerate(shifts)]
    else:
        stores = [f"result[0] = {value}"]
    return [f"{value} = {_call(name, given)}", *stores]
