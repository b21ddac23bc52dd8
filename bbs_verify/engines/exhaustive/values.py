"""Runs one kernel on given arguments, compiled as in a sweep, to compare it with its definition."""

from collections.abc import Callable, Sequence
from enum import Enum

from ...backends.packed.words import LOW_BITS, SITES, TABLE_SIZE, require
from ...language.operators import OPERATORS
from ...language.terms import Sort, Value
from .packing import TABLES, WORDS, pack, tables_needed, unpack, write_call
from .scanner import PYTHON, WIDTHS, Cells, as_cells, is_small, load_scan, zeros

_CHUNK = 512
"""The cases in one call."""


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
    name: str, argument_tuples: Sequence[Sequence[Value]], max_bits: int
) -> list[object]:
    """The operator's value on each tuple, at this width of word, or TOO_WIDE."""
    layout = _Layout(name, max_bits)
    scan = load_scan(layout.source(), max_bits, (2, 2, 2, 1))
    values: list[object] = [TOO_WIDE] * len(argument_tuples)
    cases = {}
    for number, arguments in enumerate(argument_tuples):
        try:
            cases[number] = layout.cells(arguments)
        except (OverflowError, ValueError):
            continue
    numbers = list(cases)
    for start in range(0, len(numbers), _CHUNK):
        chunk = numbers[start : start + _CHUNK]
        for number, cells in zip(chunk, layout.run(scan, [cases[k] for k in chunk]), strict=True):
            if cells is not None:
                values[number] = layout.value(cells)
    return values


class _Layout:
    """Passes a kernel's arguments and result through rows of int64, which is all that numba takes.

    An integer takes one cell. A word takes one for each piece of LOW_BITS bits. A table goes at the
    end of the row, and its cell says where it starts.
    """

    def __init__(self, name: str, width: int) -> None:
        self.name, self.width, self.operator = name, width, OPERATORS[name]
        self.sites = width - 3 if width else SITES
        self.shifts = range(0, self.sites, LOW_BITS) if width else range(1)
        """Where each piece of a word starts."""

    def source(self) -> str:
        """A function that takes the cases from `status[0]` on, and counts them there."""
        given, column = [], 0
        for sort in self.operator.arguments:
            if sort in WORDS:
                pieces = enumerate(self.shifts, column)
                given.append(
                    " | ".join(f"packed_word(case[{c}]) << {shift}" for c, shift in pieces)
                )
            elif sort in TABLES:
                given.append(f"case[case[{column}]:]")
            else:
                given.append(f"(case[{column}]{' != 0' * (sort is Sort.BOOLEAN)})")
            column += len(self.shifts) if sort in WORDS else 1
        given += [f"tables[{k}]" for k in range(tables_needed(self.name))]
        if self.operator.result in TABLES:
            stores = ["for k in range(value[0] + 1): results[index][k] = value[k]"]
        elif self.operator.result in WORDS and self.width:
            pieces = enumerate(self.shifts)
            stores = [
                f"results[index][{c}] = packed_low_bits(value >> {shift})" for c, shift in pieces
            ]
        else:
            stores = ["results[index][0] = value"]
        call = write_call(self.name, self.operator.arguments[0], given)
        body = ["case = cases[index]", f"value = {call}", *stores, "status[0] = index + 1"]
        head = "def scan(cases, results, tables, status):\n"
        return "\n        ".join([head + "    for index in range(status[0], len(cases)):", *body])

    def cells(self, arguments: Sequence[Value]) -> list[int]:
        cells: list[int] = []
        tables = {}
        for argument, sort in zip(arguments, self.operator.arguments, strict=True):
            value = pack(argument, sort)
            if isinstance(value, list):
                require(len(value) <= self.sites)
                tables[len(cells)] = value
                cells.append(0)
            elif sort in WORDS and self.width:
                require(value.bit_length() <= self.sites)
                cells += [value >> shift & (1 << LOW_BITS) - 1 for shift in self.shifts]
            else:
                cells.append(value)
        for column, table in tables.items():
            cells[column] = len(cells)
            cells += table
        return cells

    def run(self, scan: Callable[..., int], cases: list[list[int]]) -> list[Cells | None]:
        """The cells of each result, or None where the kernel raised."""
        rows: object = cases
        if self.width:
            import numpy

            longest = max(map(len, cases))
            rows = numpy.array([case + [0] * (longest - len(case)) for case in cases], "int64")
        columns = self.sites + 1 if self.operator.result in TABLES else len(self.shifts)
        results = zeros(len(cases), columns, self.width)
        tables = zeros(tables_needed(self.name), TABLE_SIZE, self.width)
        status, declined = as_cells([0], self.width), set()
        while status[0] < len(cases):
            try:
                scan(rows, results, tables, status)
            except (OverflowError, ValueError):
                declined.add(int(status[0]))
                status[0] += 1
        lists = numpy.asarray(results).tolist() if self.width else results
        return [None if k in declined else row for k, row in enumerate(lists)]

    def value(self, cells: Cells) -> Value:
        sort = self.operator.result
        if sort in WORDS:
            return unpack(sum(map(int.__lshift__, cells, self.shifts)), sort)
        return unpack(cells if sort in TABLES else cells[0], sort)
