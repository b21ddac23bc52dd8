"""Scans one range of a sweep's words, and gathers what they show.

It tries words of 64 bits; on overflow 128, then 256, then Python's integers. What no kernel can
take is scanned on the runs, with no shortcut. NumPy and numba load only when a scan is compiled.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from math import prod
from types import CodeType, FunctionType
from typing import Any

from ...backends import packed
from ...backends.packed.words import TABLE_SIZE
from ...boxball import runs
from ...boxball.state import from_bits
from ...errors import InputError
from ...language.catalogue import Reference
from ...language.evaluation import Evaluation
from ...language.laws import Law
from ...language.notation import write_case
from ...language.terms import Sort
from ..jobs import describe
from .codegen import PARAMETERS, ROW_CELLS, STATES, WORDS_DONE, Source, row_terms, source_of
from .fingerprints import fingerprint
from .packing import unpack
from .words import Batch, batches, endings

# What a stretch of consecutive words showed.


Key = tuple[Any, ...]
"""The length of a state, the parameters, and the labels of its class."""

Counting = dict[Key, dict[int, int]]
"""The number of states of each weight."""


def add_weights(tally: Counting, key: Key, more: dict[int, int]) -> None:
    """The tally may keep `more` as its own."""
    weights = tally.setdefault(key, more)
    if weights is not more:
        for weight, states in more.items():
            weights[weight] = weights.get(weight, 0) + states


@dataclass
class Findings:
    words: int = 0
    """Words of the family that were evaluated."""
    states: int = 0
    """Those of them that are in the domain for some choice of the parameters."""
    tally: Counting = field(default_factory=dict)
    counterexample: tuple[int, dict[str, int]] | None = None
    """The last of the words, and the parameters. It has not been replayed."""
    error: str | None = None

    @property
    def ended(self) -> bool:
        return self.counterexample is not None or self.error is not None

    def count(self, key: Key, weight: int, states: int = 1) -> None:
        weights = self.tally.setdefault(key, {})
        weights[weight] = weights.get(weight, 0) + states

    def extend(self, later: "Findings") -> None:
        """Add the stretch that comes next."""
        self.words += later.words
        self.states += later.states
        self.counterexample, self.error = later.counterexample, later.error
        for key, weights in later.tally.items():
            add_weights(self.tally, key, weights)


# From the source of a function `scan` to a function that runs, at one width of word.


PYTHON = 0
"""In place of a width: no compiling, and Python's own integers as words."""

WIDTHS = (64, 128, 256)


def bind(source: str, width: int, arrays: tuple[int, ...]) -> Callable[..., Any]:
    """Compiled, it takes an int64 array of each of these dimensions. Otherwise lists will do.

    The kernels are looked up now, so that a test's faulty one is seen.
    """
    namespace: dict[str, Any] = {"__name__": __name__, **packed.KERNELS}
    exec(_code(source), namespace)
    scan: FunctionType = namespace["scan"]
    if width == PYTHON:
        return scan
    from .compiling import compiled

    return compiled(scan, width, arrays)


@lru_cache(maxsize=256)
def _code(source: str) -> CodeType:
    return compile(source, "<scan>", "exec")


# A sweep with no shortcut: each word on the runs, for every choice of the parameters.
#
# This says what the faster rungs must find, and takes the words and the laws that they cannot.


def scan_plainly(law: Law, max_n: int, words: Iterable[int], found: Findings) -> None:
    for word in words:
        _scan_word(law, max_n, word, found)
        if found.ended:
            return


def _scan_word(law: Law, max_n: int, word: int, found: Findings) -> None:
    u, inside = from_bits(word), False
    for parameters in law.choices(max_n):
        value = Evaluation(u, parameters, "runs")
        try:
            if not value(law.condition):
                continue
            inside = True
            if not value(law.statement):
                found.counterexample = word, parameters
                break
            if law.counting:
                labels = map(value, law.counting.labels.values())
                key = (runs.length(u), *parameters.values(), *labels)
                found.count(key, value(law.counting.weight))
        except (Exception, SystemExit) as error:  # A claim that calls exit() has not passed.
            found.error = f"at {write_case(u, parameters)}: {describe(error)}"
            break
    found.words += 1
    found.states += inside


# A law's `scan` function at one width of word, with the memory that it works in.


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
        self._most_words = max(self.most_rows // choices, 1) if law.counting else None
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


# The same as a `Rung`, on machine words and NumPy's arrays.


class CompiledRung(Rung):
    most_rows = 1 << 16
    """A `RowCounter` that is not yet full has room for so many."""

    def __init__(self, law: Law, source: Source, max_n: int, found: Findings, width: int) -> None:
        from .histogram import RowCounter

        self.width = width
        super().__init__(law, source, max_n, found)
        self._counter = RowCounter(len(self._sorts)) if law.counting else None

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
        import numpy

        return numpy.array(values, numpy.int64)

    def _zeros(self, rows: int, columns: int) -> Any:
        import numpy

        return numpy.zeros((rows, columns), numpy.int64)


@cache
def _endings(sites: int, height: int) -> Any:
    import numpy

    return numpy.array(endings(sites, height), numpy.int64)


# One range of a sweep, each word on the fastest rung that can hold it.
#
# Where a word of 64 bits overflows, the rest of the batch goes on with 128 bits, and then with 256.
# A single word that none of them can take goes to the runs, which have no limit, and which also
# give the reason where a term is undefined.


_SMALL_SWEEP = 20_000
"""So many evaluations are over before a compiler has started."""

_USUAL_CHOICES = 4
"""About how many values of a parameter a state takes before it settles."""

_FIRST_SITES = 6
"""No word as short needs compiled code, and most false claims fail on one."""


def law_of(reference: Reference) -> Law:
    law = reference.load().content
    if not isinstance(law, Law):
        raise TypeError(f"{reference.id} is a list of values, and has no states to sweep")
    return law


def is_small(words: int, parameters: int) -> bool:
    evaluations: int = words * _USUAL_CHOICES**parameters
    return evaluations <= _SMALL_SWEEP


def scan_range(
    reference: Reference, max_n: int, start: int, stop: int, expected: str | None = None
) -> Findings:
    """On a cluster, `expected` is the fingerprint of the claim as the run itself read it."""
    law = law_of(reference)
    if expected is not None and fingerprint(reference, law) != expected:
        raise InputError(
            "a worker reads this claim differently; give the workers the modules that its file "
            "imports, and restart them"
        )
    small = is_small(law.family.size(max_n), len(law.parameters))
    return scan_words(law, max_n, start, stop, (PYTHON,) if small else WIDTHS)


def scan_words(law: Law, max_n: int, start: int, stop: int, widths: Sequence[int]) -> Findings:
    source, found = source_of(law), Findings()
    ladder = source and _Ladder(law, source, max_n, found)
    for batch in batches(law.family, max_n, start, stop):
        if not ladder or not widths:
            scan_plainly(law, max_n, batch.words(), found)
        else:
            short = batch.sites + batch.table[0] <= _FIRST_SITES
            ladder.climb(batch, (PYTHON,) if short else widths)
        if found.ended:
            return found
    for rung in ladder.rungs.values() if ladder else ():
        rung.finish()
    return found


class _Ladder:
    def __init__(self, law: Law, source: Source, max_n: int, found: Findings) -> None:
        self._law, self._source, self._max_n, self._found = law, source, max_n, found
        self.rungs: dict[int, Rung] = {}

    def climb(self, batch: Batch, widths: Sequence[int]) -> None:
        while len(batch) and not self._found.ended:
            done, raised = self._rung(widths[0]).scan(batch)
            batch = batch.without_first(done)
            if isinstance(raised, OverflowError) and len(widths) > 1:
                widths = widths[1:]
            elif raised:
                scan_plainly(self._law, self._max_n, [batch.word(0)], self._found)
                batch = batch.without_first(1)

    def _rung(self, width: int) -> Rung:
        if width not in self.rungs:
            given = self._law, self._source, self._max_n, self._found
            if width == PYTHON:
                self.rungs[width] = Rung(*given)
            else:
                self.rungs[width] = CompiledRung(*given, width)
        return self.rungs[width]
