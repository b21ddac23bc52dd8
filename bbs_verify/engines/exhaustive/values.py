"""One operator's packed reading on given arguments, for comparison with its definition."""

from collections.abc import Sequence
from enum import Enum
from typing import Any

from ...backends.packed.words import LOW_BITS, SITES, TABLE_SIZE, require
from ...language.operators import OPERATORS
from ...language.terms import Sort
from .packing import TABLES, WORDS, pack, tables_needed, unpack, write_call
from .scanner import PYTHON, WIDTHS, bind, is_small

_CHUNK = 512


class _Declined(Enum):
    TOO_WIDE = "too wide"


TOO_WIDE = _Declined.TOO_WIDE
"""The packed reading does not take this case, and a sweep would hand it on to the next rung."""


def widths_for(max_n: int) -> tuple[int, ...]:
    """The widths that the paper's claims can reach. The widest term is two steps of T."""
    if is_small(2 ** (max_n + 1), parameters=2):
        return (PYTHON,)
    sites = 3 * (max_n + 1)
    return (PYTHON, *(w for w in WIDTHS if w == WIDTHS[0] or sites > w // 2 - 3))


def packed_values(name: str, argument_tuples: Sequence[Sequence[Any]], max_bits: int) -> list[Any]:
    """The operator's value on each tuple, at this width of word, or TOO_WIDE."""
    layout = _Layout(name, max_bits)
    scan = bind(layout.source(), max_bits, (2, 2, 2, 1))
    values: list[Any] = [TOO_WIDE] * len(argument_tuples)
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
    """A case is one row of integers. A word takes several, and a table comes last."""

    def __init__(self, name: str, width: int) -> None:
        self.name, self.width, self.operator = name, width, OPERATORS[name]
        self.sites = width - 3 if width else SITES
        self.shifts = range(0, self.sites, LOW_BITS) if width else range(1)
        sorts = self.operator.arguments
        self.order = sorted(range(len(sorts)), key=lambda k: sorts[k] in TABLES)

    def source(self) -> str:
        arguments, column = {}, 0
        for k in self.order:
            sort = self.operator.arguments[k]
            if sort in WORDS:
                pieces = enumerate(self.shifts, column)
                arguments[k] = " | ".join(f"word(case[{c}]) << {shift}" for c, shift in pieces)
            elif sort in TABLES:
                arguments[k] = f"case[{column}:]"
            else:
                arguments[k] = f"(case[{column}]{' != 0' * (sort is Sort.BOOLEAN)})"
            column += len(self.shifts) if sort in WORDS else 1
        given = [arguments[k] for k in sorted(arguments)]
        given += [f"tables[{k}]" for k in range(tables_needed(self.name))]
        if self.operator.result in TABLES:
            stores = ["for k in range(value[0] + 1): results[index][k] = value[k]"]
        elif self.operator.result in WORDS and self.width:
            pieces = enumerate(self.shifts)
            stores = [f"results[index][{c}] = low_bits(value >> {shift})" for c, shift in pieces]
        else:
            stores = ["results[index][0] = value"]
        call = write_call(self.name, self.operator.arguments[0], given)
        body = ["case = cases[index]", f"value = {call}", *stores, "status[0] = index + 1"]
        head = "def scan(cases, results, tables, status):\n"
        return "\n        ".join([head + "    for index in range(status[0], len(cases)):", *body])

    def cells(self, arguments: Sequence[Any]) -> list[int]:
        cells = []
        for k in self.order:
            sort = self.operator.arguments[k]
            value = pack(arguments[k], sort)
            if sort in TABLES:
                require(len(value) <= self.sites)
                cells += value
            elif sort in WORDS and self.width:
                require(value.bit_length() <= self.sites)
                cells += [value >> shift & (1 << LOW_BITS) - 1 for shift in self.shifts]
            else:
                cells.append(value)
        return cells

    def run(self, scan: Any, cases: list[list[int]]) -> list[Any]:
        """The cells of each result, or None where a kernel raised."""
        columns = self.sites + 1 if self.operator.result in TABLES else len(self.shifts)
        shapes = (len(cases), columns), (tables_needed(self.name), TABLE_SIZE), (1, 1)
        memory: list[Any]
        if self.width:
            import numpy

            longest = max(map(len, cases))
            padded = numpy.array([case + [0] * (longest - len(case)) for case in cases], "int64")
            memory = [padded, *(numpy.zeros(shape, "int64") for shape in shapes)]
        else:
            memory = [cases, *([[0] * size for _ in range(rows)] for rows, size in shapes)]
        results, status, declined = memory[1], memory[3][0], set()
        while status[0] < len(cases):
            try:
                scan(*memory[:3], status)
            except (OverflowError, ValueError):
                declined.add(int(status[0]))
                status[0] += 1
        rows = results.tolist() if self.width else results
        return [None if k in declined else row for k, row in enumerate(rows)]

    def value(self, cells: list[int]) -> Any:
        sort = self.operator.result
        if sort in WORDS:
            return unpack(sum(map(int.__lshift__, cells, self.shifts)), sort)
        return unpack(cells if sort in TABLES else cells[0], sort)
