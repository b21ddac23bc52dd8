"""Scans one range of a sweep's words, and gathers what they show.

It tries words of 64 bits; on overflow 128, then 256. What is left goes to `scan_plainly`, which
evaluates the claim's terms on Python's integers, with no limit and no shortcut. So do the claims
that are plain Python, or that use an operator with no kernel.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, MutableSequence, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import chain, product
from math import prod
from types import CodeType, FunctionType
from typing import TYPE_CHECKING, Any, cast

from ...catalogue.finding import Reference
from ...catalogue.fingerprints import fingerprint
from ...catalogue.labels import as_label
from ...errors import InputError
from ...systems.line.library import runs
from ...systems.line.library.state import bits_of, from_bits
from ...systems.line.packed.words import TABLE_SIZE
from ...terms.distributions import NO_FORMULA
from ...terms.evaluation import Evaluation, compute
from ...terms.laws import Key, Law
from ...terms.printing import write_case
from ...terms.searching import NoWitness
from ...terms.terms import Binder, Sort, Value, all_parts
from ..jobs import describe, law_of
from .codegen import PARAMETERS, ROW_CELLS, STATES, WORDS_DONE, row_terms, source_of
from .extent import bound_of
from .histogram import MOST_CLASSES, TOO_MANY_CLASSES, AgreedLengths, Histogram
from .packing import callable_names, unpack
from .words import Batch, batches, endings, states_of
from .writer import LoopCode

if TYPE_CHECKING:
    from .row_counter import Counted, RowCounter

WIDTHS = (64, 128, 256)

PYTHON = 0
"""In place of a width: run the kernels uncompiled, with Python's integers as words."""

_SMALL_SWEEP = 20_000
"""Python finishes so many evaluations before the compiler would have started."""

_SWEPT_ONCE = 6_000_000
"""Python evaluates so many terms while the compiler would start and compile them. That is the limit
for a conjecture, which unlike a claim in a file will hardly use its compiled code again."""

_USUAL_CHOICES = 4
"""About how many values of a parameter are tried on a state before its loop stops early."""

_FIRST_SITES, _FIRST_FURTHER_SITES = 6, 3
"""Words up to these lengths are never compiled: most false claims fail on one, and so at once."""

_MOST_ROWS = 1 << 16
"""The rows that one call may write for a counting claim, unless a single word has more."""

Cells = MutableSequence[int]
"""Memory for a generated function: a list, or for compiled code a NumPy array of int64."""


@dataclass
class Findings:
    """What some consecutive words showed. A counterexample, an error or a doubt ends them."""

    words: int = 0
    """How many words were evaluated."""
    states: int = 0
    """How many of them are in the domain, for some choice of the parameters."""
    histograms: dict[int, Histogram] = field(default_factory=dict)
    """For a counting claim, the states of each length that is not among the `compared`."""
    compared: AgreedLengths = field(default_factory=AgreedLengths)
    counterexample: tuple[Any, dict[str, Any]] | None = None
    """The last state, and the further states and parameters. It has yet to be replayed."""
    error: str | None = None
    undecided: str | None = None
    """The case at which a search found nothing, and could not show that nothing is there."""

    @property
    def ended(self) -> bool:
        return self.counterexample is not None or (self.error or self.undecided) is not None

    def at_length(self, n: int) -> Histogram:
        if n not in self.histograms:
            self.histograms[n] = Histogram()
        return self.histograms[n]

    def extend(self, later: "Findings") -> None:
        """Add the findings of the words that come next."""
        self.words += later.words
        self.states += later.states
        self.counterexample, self.error = later.counterexample, later.error
        self.undecided = later.undecided
        for n, histogram in later.histograms.items():
            self.at_length(n).update(histogram)


def scan_range(
    reference: Reference, max_n: int, start: int, stop: int, expected: str | None = None
) -> Findings:
    """The task of a worker. On a cluster, `expected` is the claim's fingerprint in the run."""
    law = law_of(reference)
    if expected is not None and fingerprint(reference, law) != expected:
        raise InputError(
            "a worker reads this claim differently; give the workers the modules that its file "
            "imports, and restart them"
        )
    widths = WIDTHS if is_compiled(reference, max_n) else (PYTHON,)
    return scan_words(law, max_n, start, stop, widths)


def is_compiled(reference: Reference, max_n: int) -> bool:
    """Whether the sweep is worth compiling. No clock decides, since results.json shows it."""
    law = law_of(reference)
    families = (law.family, *(v.family for v in law.further))
    words = prod(x.size(bound_of(law, max_n)) for x in families)
    if is_small(words, len(law.parameters)) or not source_of(law):
        return False
    parts = list(all_parts(law.condition, law.statement))
    loops = len(law.parameters) + sum(isinstance(part, Binder) for part in parts)
    steps: int = words * _USUAL_CHOICES**loops * len(parts)
    return not reference.load().conjecture or bool(law.counting) or steps > _SWEPT_ONCE


def is_small(words: int, parameters: int) -> bool:
    """Whether a sweep is too short to be worth compiling."""
    evaluations: int = words * _USUAL_CHOICES**parameters
    return evaluations <= _SMALL_SWEEP


def scan_words(law: Law, max_n: int, start: int, stop: int, widths: Sequence[int]) -> Findings:
    """Scan the words numbered from `start` up to `stop`. With no widths, use no kernel."""
    source, n, states = source_of(law), bound_of(law, max_n), 0
    scanner = _Scanner(law, source, max_n, {}) if source and widths else None
    for others in product(*(states_of(v.family, n) for v in law.further)):
        further = {v.name: x for v, x in zip(law.further, others, strict=True)}
        found = Findings()
        if not scanner:
            scan_plainly(law, max_n, states_of(law.family, n, start, stop), found, further)
        else:
            scanner.found, scanner.further = found, further
            short = all(runs.length(v) <= _FIRST_FURTHER_SITES for v in others)
            for batch in batches(law.family, n, start, stop):
                scanner.scan(batch, (PYTHON,) if short and batch.length <= _FIRST_SITES else widths)
                if found.ended:
                    break
            scanner.empty_counter()
        found.states = states = max(states, found.states)
        if found.ended:
            break
    return found


def scan_plainly(
    law: Law, max_n: int, states: Iterable[Any], found: Findings, further: Mapping[str, Any] = {}
) -> None:
    """Each state with every choice of the parameters. A faster scan must find exactly the same."""
    for u in states:
        inside = False
        for parameters in law.choices(max_n):
            case = {**further, **parameters}
            value = Evaluation(u, case, "runs")
            try:
                if not value(law.condition):
                    continue
                inside = True
                if not value(law.statement):
                    found.counterexample = u, case
                    break
                if law.counting:
                    labels = [as_label(value(label)) for label in law.counting.labels.values()]
                    key, weight = (*parameters.values(), *labels), value(law.counting.weight)
                    length = compute(law.system.operator("length"), [u], "runs")
                    found.at_length(length).add(key, [weight], [1])
            except NoWitness as doubt:
                found.undecided = f"at {write_case(u, case)}: {doubt}"
                break
            except (Exception, SystemExit) as error:  # A claim that calls exit() has not passed.
                found.error = f"at {write_case(u, case)}: {describe(error)}"
                break
        found.words += 1
        found.states += inside
        if found.ended:
            return


class _Scanner:
    """Runs a law's generated function on batches of words, and adds to `found`."""

    def __init__(self, law: Law, source: LoopCode, max_n: int, further: Mapping[str, Any]) -> None:
        self._law, self._source, self._max_n, self.found = law, source, max_n, Findings()
        self.further = further
        self._ranges = law.ranges(max_n)
        self._row_sorts = [term.sort for term in row_terms(law)]
        self._packed = [(k, x) for k, x in enumerate(self._row_sorts) if x is not Sort.INTEGER]
        # A counting claim writes a row for each word and each choice of the parameters.
        choices = prod(map(len, self._ranges.values()))
        self._words_per_call = max(_MOST_ROWS // choices, 1) if law.counting else None
        self._row_cells = (self._words_per_call or 0) * choices * len(self._row_sorts)
        self._ready: dict[int, tuple[Callable[..., int], Sequence[Cells], Cells]] = {}
        """For each width that was needed so far: the function, its tables and its rows."""
        self._counter: RowCounter | None = None
        self._is_table = law.counting is not None and law.counting.formula == NO_FORMULA
        self._held: list[Counted] = []
        self._classes: set[tuple[int, ...]] = set()
        """A table's counts are held back, so that one with too many classes is refused at once."""

    def scan(self, batch: Batch, widths: Sequence[int]) -> None:
        """After an overflow the rest of the batch stays at the wider word: it has similar words."""
        while len(batch) and not self.found.ended:
            done, raised = self._run(batch, widths[0])
            batch = batch.without_first(done)
            if isinstance(raised, OverflowError) and len(widths) > 1:
                widths = widths[1:]
            elif raised:  # No width holds this word, or a term is undefined: this will say why.
                scan_plainly(
                    self._law, self._max_n, [from_bits(batch.word(0))], self.found, self.further
                )
                batch = batch.without_first(1)

    def _run(self, batch: Batch, width: int) -> tuple[int, Exception | None]:
        """One call: how many words it finished, and what a kernel raised on the next, if any."""
        if width not in self._ready:
            self._ready[width] = (
                load_scan(self._source.text, width, (1, 1, 2, 1, 1)),
                zeros(self._source.tables, TABLE_SIZE, width),
                zeros(1, self._row_cells, width)[0],
            )
        function, tables, rows = self._ready[width]
        chosen = endings_of(batch, width)[: self._words_per_call]
        last_values = [values[-1] for values in self._ranges.values()]
        given = as_cells(
            [batch.prefix, batch.sites, *last_values, *map(bits_of, self.further.values())], width
        )
        status = as_cells([0] * (PARAMETERS + len(self._ranges)), width)
        try:
            refuted, raised = function(chosen, given, tables, rows, status), None
        except (OverflowError, ValueError) as error:
            refuted, raised = False, error
        done = int(status[WORDS_DONE])
        self.found.words += done
        self.found.states += int(status[STATES])
        if refuted:
            parameters = dict(zip(self._ranges, map(int, status[PARAMETERS:]), strict=True))
            self.found.counterexample = (
                from_bits(batch.word(done - 1)),
                {**self.further, **parameters},
            )
        if status[ROW_CELLS]:
            self._take_rows(rows[: status[ROW_CELLS]], width)
        return done, raised

    def _take_rows(self, cells: Cells, width: int) -> None:
        """Compiled code writes too many rows for Python, so equal ones are first counted."""
        columns = len(self._row_sorts)
        if width == PYTHON:
            by_class: defaultdict[tuple[int, ...], list[int]] = defaultdict(list)
            rows = zip(*(cells[k::columns] for k in range(columns - 1)), strict=True)
            for row, weight in zip(rows, cells[columns - 1 :: columns], strict=True):
                by_class[row].append(weight)
            for row, weights in by_class.items():
                states = Counter(weights)
                self._count([*map(int, row)], [*states], [*states.values()])
            return
        from .row_counter import RowCounter

        self._counter = self._counter or RowCounter(columns)
        for counted in self._counter.add(cells):
            if not self._is_table:
                self._count(*counted)
                continue
            self._held.append(counted)
            self._classes.add(tuple(counted[0][1:]))
            if len(self._classes) > MOST_CLASSES:
                raise InputError(TOO_MANY_CLASSES)

    def empty_counter(self) -> None:
        """The histograms in `found` are complete only after this."""
        for counted in chain(self._held, self._counter.drain() if self._counter else ()):
            self._count(*counted)
        self._held.clear()

    def _count(self, row: list[int], weights: list[int], states: list[int]) -> None:
        """The row is a length and then a key, with its sequences packed."""
        key: list[Value] = [*row]
        for k, sort in self._packed:
            key[k] = unpack(row[k], sort)
        self.found.at_length(row[0]).add(cast(Key, tuple(key[1:])), weights, states)


def load_scan(source: str, width: int, dimensions: tuple[int, ...]) -> Callable[..., int]:
    """The function `scan` that this source defines, for words of this width.

    Its arguments are `Cells` (dimension 1) or rows of them (dimension 2).
    """
    namespace: dict[str, object] = {"__name__": __name__, **callable_names()}
    exec(_code(source), namespace)
    scan = cast(FunctionType, namespace["scan"])
    if width == PYTHON:
        return scan
    from .compiling import compiled

    return compiled(scan, width, dimensions)


@lru_cache(maxsize=256)
def _code(source: str) -> CodeType:
    return compile(source, "<scan>", "exec")


def as_cells(values: list[int], width: int) -> Cells:
    if width == PYTHON:
        return values
    import numpy

    return cast(Cells, numpy.array(values, numpy.int64))


def zeros(rows: int, columns: int, width: int) -> Sequence[Cells]:
    if width == PYTHON:
        return [[0] * columns for _ in range(rows)]
    import numpy

    return cast(Sequence[Cells], numpy.zeros((rows, columns), numpy.int64))


def endings_of(batch: Batch, width: int) -> Cells:
    return _endings(batch.table, width)[batch.start : batch.stop]


@cache
def _endings(table: tuple[int, int], width: int) -> Cells:
    return as_cells(endings(*table), width)
