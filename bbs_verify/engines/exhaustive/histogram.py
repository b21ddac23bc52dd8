"""Counts the equal rows that a compiled scan writes for a counting claim.

A row is a state's length, parameters, labels and weight. Millions of states share a few thousand
rows, so a compiled hash table adds them up, and Python sees each distinct row only once.
"""

from collections.abc import Iterator, Sequence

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


class RowCounter:
    def __init__(self, columns: int) -> None:
        self._add_rows = compiled(_add_rows, 64, (2, 2))
        self._columns, self._filled = columns, 0
        self._slots = numpy.zeros((_SLOTS, columns + 1), numpy.int64)

    @property
    def full(self) -> bool:
        """Time to `drain` it. Before that, the rows of one more call of a scan always fit."""
        return self._filled > _SLOTS // 2

    def add(self, cells: Sequence[int]) -> None:
        """Count these rows, which are laid end to end."""
        self._filled += self._add_rows(numpy.reshape(cells, (-1, self._columns)), self._slots)

    def drain(self) -> Iterator[tuple[list[int], int]]:
        """Each row with its count. The table is then empty."""
        used = numpy.flatnonzero(self._slots[:, -1])
        slots = self._slots[used].tolist()
        self._slots[used], self._filled = 0, 0
        return ((slot[:-1], slot[-1]) for slot in slots)
