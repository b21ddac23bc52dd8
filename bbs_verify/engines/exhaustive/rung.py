"""A law's `scan` function at one width of word, with the memory that it works in."""

from collections.abc import Iterable
from math import prod
from typing import Any

from ...boxball.packed.tables import TABLE_SIZE
from ...language.laws import Law
from ...language.terms import Sort
from .binding import PYTHON, bind
from .findings import Findings
from .packing import unpack
from .source import PARAMETERS, ROW_CELLS, STATES, WORDS_DONE, Source, row_terms
from .words import Batch, endings


class Rung:
    """On Python's integers and lists."""

    width = PYTHON
    most_rows = 1 << 14

    def __init__(self, law: Law, source: Source, max_n: int, found: Findings) -> None:
        self._found, self._ranges = found, law.ranges(max_n)
        self._sorts = [term.sort for term in row_terms(law)]
        self._scan = bind(source.text, self.width, (1, 1, 2, 1, 1))
        self._given = self._array([0, 0, *(values[-1] for values in self._ranges.values())])
        self._tables = self._zeros(source.tables, TABLE_SIZE)
        choices = prod(map(len, self._ranges.values()))
        self._most_words = max(self.most_rows // choices, 1) if law.tally else None
        self._rows = self._zeros(1, (self._most_words or 0) * choices * len(self._sorts))[0]

    def scan(self, batch: Batch) -> tuple[int, Exception | None]:
        """How many of the words it finished, and what a kernel raised on the next."""
        status, refuted, raised = self._array([0] * (PARAMETERS + len(self._ranges))), False, None
        chosen = self._endings(batch)[batch.start : batch.stop][: self._most_words]
        self._given[0], self._given[1] = batch.prefix, batch.sites
        try:
            refuted = self._scan(chosen, self._given, self._tables, self._rows, status)
        except (OverflowError, ValueError) as error:
            raised = error
        done = int(status[WORDS_DONE])
        self._found.words += done
        self._found.states += int(status[STATES])
        if refuted:
            parameters = dict(zip(self._ranges, map(int, status[PARAMETERS:]), strict=True))
            self._found.counterexample = batch.word(done - 1), parameters
        if status[ROW_CELLS]:
            self._take_rows(self._rows[: status[ROW_CELLS]])
        return done, raised

    def finish(self) -> None:
        """Add to the findings whatever has been held back."""

    def _take_rows(self, cells: Any) -> None:
        columns = len(self._sorts)
        self._count((cells[start : start + columns], 1) for start in range(0, len(cells), columns))

    def _count(self, rows: Iterable[tuple[list[int], int]]) -> None:
        sequences = [k for k, sort in enumerate(self._sorts) if sort is Sort.SEQUENCE]
        for row, states in rows:
            for k in sequences:
                row[k] = unpack(row[k], Sort.SEQUENCE)
            self._found.count(tuple(row[:-1]), row[-1], states)

    def _endings(self, batch: Batch) -> Any:
        return endings(*batch.table)

    def _array(self, values: list[int]) -> Any:
        return values

    def _zeros(self, rows: int, columns: int) -> Any:
        return [[0] * columns for _ in range(rows)]
