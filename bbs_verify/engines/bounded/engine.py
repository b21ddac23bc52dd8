"""The `bounded` engine: a proof that no state up to a length is a counterexample.

The law's circuit reads the cells of an unknown state, and then a *tail* of empty boxes in which the
machines pay what they owe. There are three ways to cover all those runs, tried in turn:

1. `reachability` searches for the values that the registers can have at each site, which are mostly
   few. `frontiers` has z3 check that none is missing, and that the law holds at each.
2. `unrolling` writes the runs as one formula for z3.
3. An invariant covers every length. That is the method of `induction`.

The `by` of a pass is `z3` for the first two. It names any fallback: `induction` for the third, and
`search` if z3 gave no answer on the frontiers.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from itertools import product

from ...catalogue.finding import Reference
from ...kernel.assembly import Model, assemble
from ...kernel.trusted import Proof
from ...results.records import Outcome, Reach, with_reach
from ...systems.machines.circuit import NoMachine
from ...terms.laws import Law
from ...terms.operators import row_of
from ...terms.terms import TRUE, Variable, subterms
from ..induction.by_invariant import prove_by_invariant
from ..jobs import Settings, law_of
from ..replay import fails, shrink_and_replay
from ..simulation import Input, Inputs, Simulation
from .frontiers import find_fault
from .reachability import Judge, Judged, Judgement, judge_all
from .unrolling import find_input

LEVELS = 3
"""How many values are tried of a *level*: a parameter such as the k of Φ^k, which takes k machines.
Every other parameter takes each value that can matter."""

_QUEUE_LENGTHS = (2, 4, 8, 16)
"""Tried in turn, until there is no state on which a queue overflows."""
_POINTS, _BUDGET = 400, 25_000
"""The points of the search, and z3's steps for a formula, are these times n², from n = 16 on."""
_MOST_POINTS = 500_000
"""At any n. They take about 300 MB."""


def run(reference: Reference, settings: Settings) -> Outcome:
    return prove_to_bound(law_of(reference), settings.smt_n)


def prove_to_bound(law: Law, n: int) -> Outcome:
    counts = [term.arguments[1] for term in subterms(*law.terms) if row_of(term).iterated]
    levels = {term.name for term in subterms(*counts) if isinstance(term, Variable)}
    ranges = {name: r[:LEVELS] if name in levels else r for name, r in law.ranges(n).items()}
    names = [name for name in ranges if name in levels]
    reach: Reach = {"max_n": n}
    if ranges:
        reach["parameters"] = {name: [r[0], r[-1]] for name, r in ranges.items()}
    if cut_short := [name for name in names if ranges[name] != law.ranges(n)[name]]:
        reach["levels"] = cut_short
    reach["by"], inhabited = "z3", False
    for values in product(*(ranges[name] for name in names)):
        try:
            outcome = _instance(law, n, dict(zip(names, values, strict=True)), ranges)
        except NoMachine as reason:
            return {"outcome": "not-applicable", "reason": str(reason)}
        if outcome and outcome["outcome"] != "passed":
            del reach["by"]
            return with_reach(reach, outcome) if outcome["outcome"] == "refuted" else outcome
        if outcome and "by" in outcome and outcome["by"] != "z3":
            reach["by"] = outcome["by"]
        inhabited |= outcome is not None
    if not inhabited:
        return _unknown(f"the domain has no state of length {n} or less")
    return with_reach(reach, {"outcome": "passed"})


def _instance(law: Law, n: int, fixed: dict[str, int], ranges: dict[str, range]) -> Outcome | None:
    """The outcome for one choice of the levels, or None if the domain is then empty."""
    spans = {name: values for name, values in ranges.items() if name not in fixed}
    for queue_length in _QUEUE_LENGTHS:
        runs = _Runs(law, n, fixed, list(spans.values()), queue_length)
        found = runs.judge()
        if doubtful := found.false or found.open:
            parameters = fixed | dict(zip(spans, doubtful.parameters, strict=False))
            # What the machines call a counterexample must replay, or they are wrong.
            if found.false or fails(law, doubtful.cells, parameters):
                return shrink_and_replay(law, doubtful.cells, parameters)
        elif found.complete:
            outcome = runs.confirmed(found)
            return None if outcome["outcome"] == "passed" and not found.inhabited else outcome
        elif found.inhabited and isinstance(prove_by_invariant("", law, fixed), Proof):
            return {"outcome": "passed", "by": "induction"}
        else:
            return _unknown("z3 used up its budget")
    return _unknown("one side runs too far ahead of the other")


def _unknown(reason: str) -> Outcome:
    return {"outcome": "unknown", "reason": reason}


class _Runs:
    """The runs of a law's circuit on all states up to length n, with these ranges of parameters."""

    def __init__(
        self, law: Law, n: int, fixed: dict[str, int], spans: list[range], queue_length: int
    ) -> None:
        self._law, self._n, self._fixed, self._spans = law, n, fixed, spans
        self._model = assemble(law, queue_length, fixed)
        self._simulation = Simulation(self._model.circuit, self._model.least)
        self._scale = max(n, 16) ** 2

    def judge(self) -> Judged:
        found = self._with_enough_tail(self._by_search, 2 * self._n + 4)
        if found.complete or found.false or found.open:
            return found
        return self._with_enough_tail(partial(self._by_z3, found.inhabited), self._least_tail())

    def confirmed(self, found: Judged) -> Outcome:
        """The outcome where every input was judged. With no frontiers, z3 judged them itself."""
        answer = "unsat"
        if found.frontiers:
            answer = find_fault(self._model, self._inputs(self._model, found.tail), found.frontiers)
        if answer == "sat":
            return {"outcome": "error", "reason": "z3 rejects the frontiers that the search found"}
        return {"outcome": "passed", "by": "z3" if answer == "unsat" else "search"}

    def _with_enough_tail(self, method: Callable[[int], Judged], tail: int) -> Judged:
        """If output is still pending after the tail, the input counts as undecided."""
        while (found := method(tail)).open and not found.false:
            judgement, needed = self._judgement(found.open)
            if judgement is Judgement.FALSE:
                return Judged(false=found.open)
            if judgement is Judgement.OPEN or needed <= tail:
                break
            tail = needed + needed // 2
        return found

    def _by_search(self, tail: int) -> Judged:
        most = min(_POINTS * self._scale, _MOST_POINTS)
        return judge_all(self._model, self._simulation, self._inputs(self._model, tail), most)

    def _by_z3(self, inhabited: bool, tail: int) -> Judged:
        model, budget = self._model, _BUDGET * self._scale
        if not inhabited:
            alone = replace(self._law, statement=TRUE)
            domain = assemble(alone, model.circuit.queue_length, self._fixed)
            inside = domain.settled & domain.inside
            answer, _ = find_input(domain.circuit, inside, self._inputs(domain, tail), budget)
            if answer == "unknown":
                return Judged()
            inhabited = answer == "sat"
        shown = model.lost | (model.settled & model.holds)
        answer, doubtful = find_input(model.circuit, ~shown, self._inputs(model, tail), budget)
        return Judged(complete=answer == "unsat", inhabited=inhabited, open=doubtful)

    def _inputs(self, model: Model, tail: int) -> Inputs:
        # A law that compares arcs has one more parameter, ARC_SITE. It ranges over all the sites.
        spans = [*self._spans, range(self._n + tail + 2)]
        return Inputs(dict(zip(model.least, spans, strict=False)), self._n + 1, tail)

    def _least_tail(self) -> int:
        """A guess, since each empty box makes z3's formula larger. One long block owes the most."""
        n, least = self._n, self._model.least.values()
        blocks = [[0] * k + [1] * (n + 1 - k) for k in (0, 1, n // 2 + 1)]
        choices = [[x + extra for x in least] for extra in (0, 1, n // 2, n)]
        return 2 + max(self._judgement(Input(*case))[1] for case in product(choices, blocks))

    def _judgement(self, given: Input) -> tuple[Judgement, int]:
        """The judgement after a very long tail, and how much of that tail it took."""
        point = self._simulation.run(given.parameters, given.cells)
        return self._patient(point), self._patient.known[point][1]

    @cached_property
    def _patient(self) -> Judge:
        return Judge(self._model, self._simulation, 16 * (self._n + 16))
