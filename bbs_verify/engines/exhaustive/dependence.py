"""Sweeps a law such as f(u) = f(v) ⇒ g(u) = g(v) at the cost of one state, and not of every pair.

It says that g is a function of f. So each state's values are listed once, the list is sorted by f,
and only neighbours are compared.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from itertools import combinations
from typing import TYPE_CHECKING, Any

from ...catalogue.finding import Reference
from ...results.records import Outcome, Reach, with_reach
from ...systems.line.library.state import from_bits
from ...systems.line.packed.words import LOW_BITS, TABLE_SIZE
from ...terms.definedness import surely_defined
from ...terms.evaluation import Evaluation
from ...terms.laws import Law
from ...terms.saturation import Known
from ...terms.system import PAPERS
from ...terms.terms import (
    STATE,
    Sort,
    Term,
    conjunction,
    conjuncts,
    further_state,
    literal,
    parameter,
    substitute,
    subterms,
)
from ..jobs import law_of
from ..replay import replay_state
from .codegen import ROW_CELLS, WORDS_DONE
from .packing import TABLES, WORDS, pack
from .scanner import PYTHON, WIDTHS, as_cells, endings_of, is_small, load_scan, zeros
from .words import Batch, batches, states_of, word_count
from .writer import LoopCode, Writer, can_compile

if TYPE_CHECKING:
    from numpy.typing import NDArray

_MOST_EQUATIONS = 6
_MOST_STATES = 1 << 24
"""The list is held in memory: 8 bytes for each state and equation, and more while it is sorted."""
_FIRST_LENGTH = 6
"""Tried on its own first, so that most false laws are refuted before anything is compiled."""

Columns = frozenset[int]


@dataclass(frozen=True)
class Dependence:
    columns: tuple[Term, ...]
    """Each f of an equation f(u) = f(v)."""
    rules: tuple[tuple[Columns, Columns], ...]
    """Two states that agree in the first columns must agree in the second."""
    condition: Term
    """Of u. The law asks the same of v."""


def dependence_of(law: Law) -> Dependence | None:
    """None unless the law is made of such equations, in a way that comes to rules of this kind."""
    if [v.family for v in law.further] != [law.family] or law.counting:
        return None
    v = further_state(law.further[0].name)
    of_u = [part for part in conjuncts(law.condition) if v not in subterms(part)]
    if {*conjuncts(law.condition)} != {*of_u, *(substitute(x, {STATE: v}) for x in of_u)}:
        return None
    equations: dict[Term, Term] = {}
    for part in subterms(law.statement):
        for f, g in (part.arguments, part.arguments[::-1]) if part.operator == "equal" else ():
            if v not in subterms(f) and substitute(f, {STATE: v}) == g:
                equations[part] = f
    columns = tuple(dict.fromkeys(equations.values()))
    least = {p.name: p.least for p in law.parameters}
    if len(columns) > _MOST_EQUATIONS or not all(
        surely_defined(x, least) for x in (*columns, *of_u)
    ):
        return None
    places = range(len(columns))
    subsets = [frozenset(s) for size in range(len(columns) + 1) for s in combinations(places, size)]
    allowed = []
    for agreeing in subsets:
        truths = {
            x: literal(columns.index(f) in agreeing, Sort.BOOLEAN) for x, f in equations.items()
        }
        rest = substitute(law.statement, truths)
        if any(part.sort is not Sort.BOOLEAN for part in subterms(rest)):
            return None
        allowed += [agreeing] * Evaluation(None, {}, "runs")(rest)
    rules: list[tuple[Columns, Columns]] = []
    for agreeing in (s for s in subsets if s not in allowed):
        forced = reduce(frozenset.intersection, (s for s in allowed if s > agreeing), subsets[-1])
        if forced == agreeing:  # It asks for one equation or another, or for a difference.
            return None
        if not any(given <= agreeing and not wanted <= agreeing for given, wanted in rules):
            rules.append((agreeing, forced - agreeing))
    return Dependence(columns, tuple(rules), conjunction(*of_u))


def sweep_dependence(reference: Reference, max_n: int) -> Outcome:
    law = law_of(reference)
    dependence, v = dependence_of(law), law.further[0].name
    assert dependence
    n = next(n for n in range(max_n, -1, -1) if law.family.size(n) <= _MOST_STATES)
    reach: Reach = {"max_n": n, "states": 0, "bounds": {"u": n, v: n}}
    if ranges := law.ranges(n):
        reach["parameters"] = {name: [values[0], values[-1]] for name, values in ranges.items()}
    for length in sorted({min(n, _FIRST_LENGTH), n}):
        lister = _Lister(law, dependence, length)
        for parameters in law.choices(n):
            table = lister.table(parameters)
            reach["states"] = max(reach["states"], len(table))
            if pairs := [*_broken(table, dependence)]:
                later, earlier = map(lister.state, table[[*min(pairs)], 0])
                return with_reach(reach, replay_state(law, earlier, {v: later, **parameters}))
    if not reach["states"]:
        return {"outcome": "unknown", "reason": f"no state up to length {n} is in the domain"}
    return with_reach(reach, {"outcome": "passed"})


def _broken(table: "NDArray[Any]", dependence: Dependence) -> Iterator[tuple[int, int]]:
    """For each rule that fails, two rows that show it, the later one first."""
    import numpy

    for given, wanted in dependence.rules:
        keys = [table[:, k + 1] for k in given]
        order = numpy.lexsort(keys) if keys else numpy.arange(len(table))
        differ = {k: numpy.diff(table[order, k + 1]) != 0 for k in given | wanted}
        wrong = reduce(numpy.logical_or, [differ[k] for k in wanted])
        for k in given:
            wrong = wrong & ~differ[k]
        if (places := numpy.flatnonzero(wrong)).size:
            place = places[order[places + 1].argmin()]
            yield int(order[place + 1]), int(order[place])


class _Lister:
    """A row for each state of the domain: the state and its columns, each coded as one integer."""

    def __init__(self, law: Law, dependence: Dependence, n: int) -> None:
        self._law, self._n, self._condition = law, n, dependence.condition
        self._columns = (STATE, *dependence.columns)
        self._codes: dict[object, int] = {}
        """For values with no packed form that fits. They lie below every packed one."""
        self._source = None
        if law.family.system == PAPERS and can_compile(self._condition, *self._columns):
            self._source = self._written()
        self._width = PYTHON if is_small(law.family.size(n), len(law.parameters)) else WIDTHS[0]

    def _written(self) -> LoopCode | None:
        if any(column.sort in TABLES for column in self._columns):
            return None
        writer, known = Writer(), Known(tuple((p.name, p.least) for p in self._law.parameters))
        for j, p in enumerate(self._law.parameters, 2):
            writer.names[parameter(p.name)] = f"given[{j}]"
        with writer.block(f"if {writer.value(self._condition, known)}:"):
            for k, column in enumerate(self._columns):
                cell = writer.value(column, known)
                writer.write(
                    f"rows[cells + {k}] = {'packed_narrow' * (column.sort in WORDS)}({cell})"
                )
            writer.write(f"cells += {len(self._columns)}")
        writer.write(f"status[{WORDS_DONE}] = index + 1", f"status[{ROW_CELLS}] = cells")
        return writer.function()

    def table(self, parameters: Mapping[str, int]) -> "NDArray[Any]":
        import numpy

        family, pieces = self._law.family, list[Any]()
        if self._source:
            scan = load_scan(self._source.text, self._width, (1, 1, 2, 1, 1))
            tables = zeros(self._source.tables, TABLE_SIZE, self._width)
            for batch in batches(family, self._n, 0, word_count(family, self._n)):
                pieces += self._scanned(batch, scan, tables, parameters)
        else:
            pieces = [[x for u in states_of(family, self._n) for x in self._row(u, parameters)]]
        cells = numpy.concatenate([numpy.asarray(piece, numpy.int64) for piece in pieces])
        return cells.reshape(-1, len(self._columns))

    def _scanned(
        self, batch: Batch, scan: Any, tables: object, parameters: Mapping[str, int]
    ) -> Iterator[Any]:
        width = self._width
        given = as_cells([batch.prefix, batch.sites, *parameters.values()], width)
        rows = zeros(1, len(batch) * len(self._columns), width)[0]
        while len(batch):
            status = as_cells([0] * (ROW_CELLS + 1), width)
            with suppress(OverflowError, ValueError):
                scan(endings_of(batch, width), given, tables, rows, status)
            yield rows[: status[ROW_CELLS]].copy()  # type: ignore[attr-defined]
            batch = batch.without_first(int(status[WORDS_DONE]))
            if len(batch):  # A kernel declined this word.
                yield self._row(from_bits(batch.word(0)), parameters)
                batch = batch.without_first(1)

    def _row(self, u: object, parameters: Mapping[str, int]) -> list[int]:
        value = Evaluation(u, parameters, "runs")
        return (
            [self._code(value(x), x.sort) for x in self._columns] if value(self._condition) else []
        )

    def _code(self, value: Any, sort: Sort) -> int:
        if self._source:
            with suppress(OverflowError, ValueError):
                if isinstance(packed := pack(value, sort), int) and packed.bit_length() <= LOW_BITS:
                    return packed
        return self._codes.setdefault(value, -(1 << 40) - len(self._codes))

    def state(self, code: int) -> object:
        return (
            from_bits(int(code))
            if code >= 0
            else next(u for u, x in self._codes.items() if x == code)
        )
