"""The same as a `Rung`, on machine words and NumPy's arrays."""

from functools import cache
from typing import Any

import numpy

from ...language.laws import Law
from .findings import Findings
from .rung import Rung
from .source import Source
from .tallying import MOST_ROWS, RowCounter
from .words import Batch, endings


class CompiledRung(Rung):
    most_rows = MOST_ROWS

    def __init__(self, law: Law, source: Source, max_n: int, found: Findings, width: int) -> None:
        self.width = width
        super().__init__(law, source, max_n, found)
        self._counter = RowCounter(len(self._sorts)) if law.tally else None

    def finish(self) -> None:
        if self._counter:
            self._count(self._counter.drain())

    def _take_rows(self, cells: Any) -> None:
        assert self._counter
        self._counter.add(cells)
        if self._counter.full:
            self.finish()

    def _endings(self, batch: Batch) -> Any:
        return _endings(*batch.table)

    def _array(self, values: list[int]) -> Any:
        return numpy.array(values, numpy.int64)

    def _zeros(self, rows: int, columns: int) -> Any:
        return numpy.zeros((rows, columns), numpy.int64)


@cache
def _endings(sites: int, height: int) -> Any:
    return numpy.array(endings(sites, height), numpy.int64)
