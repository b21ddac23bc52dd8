"""Counts the equal rows that a compiled scan writes for a counting claim.

A row is a state's length, parameters, labels and weight. Millions of states share a few thousand
rows, so a compiled hash table adds them up, and Python sees each class only once in a while.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy
from numpy.typing import NDArray

from .compiling import compiled

_SLOTS = 1 << 18
_PRIME = (1 << 31) - 1


def _add_rows(rows: NDArray[numpy.int64], slots: NDArray[numpy.int64]) -> int:
    """Count the rows, and return how many were new.

    A slot holds a row and then its count, which is 0 while the slot is free. A row goes to the slot
    of its hash, or to the next one that is free or holds the same row.
    """
    columns, filled = rows.shape[1], 0
    for row in range(len(rows)):
        slot = 0
        for column in range(columns):
            slot = (slot * 1000003 + rows[row, column] % _PRIME) % _PRIME
        slot = (slot * 1000003 >> 13) % _SLOTS
        column = 0
        while slots[slot, columns] and column < columns:
            if slots[slot, column] == rows[row, column]:
                column += 1
            else:
                slot, column = (slot + 1) % _SLOTS, 0
        if not slots[slot, columns]:
            filled += 1
            for column in range(columns):
                slots[slot, column] = rows[row, column]
        slots[slot, columns] += 1
    return filled


Counted = tuple[list[int], list[int], list[int]]
"""A row without its weight, the weights that it had, and the number of states of each."""


class RowCounter:
    def __init__(self, columns: int) -> None:
        self._add_rows = compiled(_add_rows, 64, (2, 2))
        self._columns, self._filled = columns, 0
        self._slots = numpy.zeros((_SLOTS, columns + 1), numpy.int64)

    def add(self, cells: Sequence[int]) -> Iterator[Counted]:
        """Count these rows, which are laid end to end. It yields what it drains to make room.

        In a full table the search for a free slot would never end. So a quarter of a table's worth
        goes in at a time, and the table is drained once it is half full.
        """
        rows = numpy.reshape(cells, (-1, self._columns))
        for start in range(0, len(rows), _SLOTS // 4):
            self._filled += self._add_rows(rows[start : start + _SLOTS // 4], self._slots)
            if self._filled > _SLOTS // 2:
                yield from self.drain()

    def drain(self) -> Iterator[Counted]:
        """Every count, class by class. The table is then empty."""
        used = numpy.flatnonzero(self._slots[:, -1])
        slots = self._slots[used]
        self._slots[used], self._filled = 0, 0
        slots = slots[numpy.lexsort(slots[:, :-2].T)]
        first_of_class = numpy.ones(len(slots), bool)
        first_of_class[1:] = (slots[1:, :-2] != slots[:-1, :-2]).any(axis=1)
        spans = pairwise([*numpy.flatnonzero(first_of_class).tolist(), len(slots)])
        weights, states = slots[:, -2].tolist(), slots[:, -1].tolist()
        for row, (start, stop) in zip(slots[first_of_class, :-2].tolist(), spans, strict=True):
            yield row, weights[start:stop], states[start:stop]
