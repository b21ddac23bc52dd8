"""Counts equal rows in a hash table, so that Python sees each class and weight only once."""

from collections.abc import Iterator
from typing import Any

import numpy

from .compiling import compiled

_SLOTS = 1 << 18
_PRIME = (1 << 31) - 1


def _add_rows(rows: Any, slots: Any) -> int:
    """A slot is a row and then its count. Returns the number of slots that were newly filled."""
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
        self._add_rows = compiled(_add_rows, 64, (2, 2))  # type: ignore[arg-type]
        self._columns, self._filled = columns, 0
        self._slots = numpy.zeros((_SLOTS, columns + 1), numpy.int64)

    @property
    def full(self) -> bool:
        """Until it is, there is room for the rows of one more compiled scan."""
        return self._filled > _SLOTS // 2

    def add(self, cells: Any) -> None:
        self._filled += self._add_rows(cells.reshape(-1, self._columns), self._slots)

    def drain(self) -> Iterator[tuple[list[int], int]]:
        """Each row with its count. The table is then empty."""
        used = numpy.flatnonzero(self._slots[:, -1])
        slots = self._slots[used].tolist()
        self._slots[used], self._filled = 0, 0
        return ((slot[:-1], slot[-1]) for slot in slots)
