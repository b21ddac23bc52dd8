"""Proves a law by an invariant of its machines, or refutes it by a counterexample of any length.

Nothing here is trusted: a proof comes from `trusted.certify`, and a counterexample is replayed.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from ...kernel import plans, smtlib, trusted
from ...kernel.assembly import Model, assemble
from ...kernel.trusted import Proof
from ...results.records import Outcome, Undecided
from ...systems.line.library.state import from_cells
from ...systems.machines.circuit import NoMachine
from ...systems.machines.wires import Wire
from ...terms.evaluation import Evaluation
from ...terms.laws import Law
from ..replay import shrink_and_replay
from ..simulation import Point
from .exploration import Exploration
from .invariant_search import COARSE, PRECISIONS, Budget, find_invariant


@dataclass(frozen=True)
class Effort:
    """How hard to look for an invariant. The steps are those of `Budget`."""

    precisions: int
    """How many of `PRECISIONS` are tried."""
    steps_for_one: int
    steps_for_all: int


QUICK = Effort(2, 5_000_000, 5_000_000)
"""For a lemma that may be of no use. It gives up within about a second."""
THOROUGH = Effort(len(PRECISIONS), 12_000_000, 24_000_000)
"""For a claim. It gives up in about five seconds."""

QUEUE_LENGTHS = (1, 2, 4, 8, 16)
"""Tried in turn. The two sides of an equation write at different times, so one waits in a queue."""

_NEAR, _FAR = 2_000, 40_000
"""How many points are explored before an invariant is guessed, and after the quick guesses fail."""
_FAR_LEVELS = 4
"""A law about every power Φ^k is searched for a counterexample at so many values of k."""

NO_WITNESS: Undecided = {"outcome": "unknown", "reason": "no state of its domain was found"}


def prove_by_invariant(
    claim_id: str, law: Law, fixed: dict[str, int], effort: Effort = THOROUGH
) -> Proof | Outcome:
    """With parameters that are `fixed` the proof is of no whole claim, so its id must be ""."""
    assert not (claim_id and fixed)
    model, explored = _explore(law, fixed)
    for invariant in _invariants(law, model, explored, effort):
        if fixed:
            obligations = trusted.of_invariant(model, invariant)
        else:
            plan = plans.Plan((), _as_text(model, invariant))
            obligations = trusted.of_plan(law, plans.write(plan), {})
        proof = trusted.certify(claim_id, law, obligations)
        if isinstance(proof, Proof):
            return proof if _in_domain(law, explored, fixed) else NO_WITNESS
    _look_further(explored, _FAR if explored.undecided is not None else 0)
    if explored.failing is not None:
        return _refutation(law, explored, explored.failing, fixed)
    if explored.undecided is not None:
        reason = "one side runs too far ahead of the other, or a capacity is negative"
        return {"outcome": "unknown", "reason": reason}
    return {"outcome": "unknown", "reason": "no inductive invariant was found within the budget"}


@dataclass(frozen=True)
class Failing:
    """Where the machines find a law false."""

    cells: list[int]
    parameters: dict[str, int]


def invariant_of(law: Law, effort: Effort = QUICK) -> plans.Invariant | Failing | None:
    """The first that is found. It has still to go through `trusted`."""
    model, explored = _explore(law, {})
    if (found := next(_invariants(law, model, explored, effort), None)) is not None:
        return _as_text(model, found)
    _look_further(explored, _FAR if explored.undecided is not None and effort is THOROUGH else 0)
    if (point := explored.failing) is None:
        return None
    return Failing(explored.cells_to(point), _parameters(law, explored, point, {}))


def _as_text(model: Model, invariant: Wire) -> plans.Invariant:
    names = {wire: wire.name for wire in [*model.circuit.start, *model.least]}
    return plans.Invariant(model.circuit.queue_length, smtlib.expression(invariant, names))


def _invariants(law: Law, model: Model, explored: Exploration, effort: Effort) -> Iterator[Wire]:
    """Those that are found at each precision in turn, unless the law turns out to be false."""
    if explored.failing is not None or explored.undecided is not None:
        return
    points, left = list(explored.parent), effort.steps_for_all
    first = [(0, COARSE)] * bool(law.operators & {"sites_from", "highest_load", "prefixed"})
    for tried, precision in [*first, *enumerate(PRECISIONS[: effort.precisions])]:
        # The finer guesses are slow to fail, so look for a counterexample first.
        if left <= 0 or (tried == QUICK.precisions and _look_further(explored)):
            return
        if tried == 1:
            explored.vary_parameters(walks=400)
            points = list(explored.parent)
        allowed = min(effort.steps_for_one, left)
        budget = Budget(allowed)
        invariant = find_invariant(model, explored.simulation, points, precision, budget)
        left -= allowed - budget.steps
        if invariant is not None:
            yield invariant


def _explore(law: Law, fixed: dict[str, int]) -> tuple[Model, Exploration]:
    """The machines and the points that they reach, with the shortest queues that suffice."""
    for queue_length in QUEUE_LENGTHS:
        model = assemble(law, queue_length, fixed)
        explored = Exploration(law, model)
        explored.breadth_first(_NEAR)
        if explored.undecided is None:
            explored.walk(walks=60, length=64)
        if explored.failing is not None or explored.undecided is None:
            break
    return model, explored


def _look_further(explored: Exploration, points: int = _FAR) -> bool:
    """Whether a wider search finds a point where the law fails."""
    explored.breadth_first(points)
    explored.walk(walks=20, length=1_000)
    explored.past_constants()
    return explored.failing is not None


def at_some_level(law: Law) -> Outcome | None:
    """A refutation with all the parameters at their least values, or all one higher, and so on.

    Φ^k has a machine only for a given k, so a law about every k is searched one k at a time.
    """
    for extra in range(_FAR_LEVELS):
        fixed = {p.name: p.least + extra for p in law.parameters}
        try:
            _, explored = _explore(law, fixed)
        except NoMachine:
            continue
        if explored.failing is not None:
            return _refutation(law, explored, explored.failing, fixed)
    return None


def _parameters(
    law: Law, explored: Exploration, point: Point, fixed: dict[str, int]
) -> dict[str, int]:
    """The values of the law's parameters. In a point, the open ones follow the registers."""
    names = [p.name for p in law.parameters if p.name not in fixed]
    return fixed | dict(zip(names, point[len(explored.simulation.registers) :], strict=False))


def _refutation(law: Law, explored: Exploration, point: Point, fixed: dict[str, int]) -> Outcome:
    parameters = _parameters(law, explored, point, fixed)
    return shrink_and_replay(law, explored.cells_to(point), parameters)


def _in_domain(law: Law, explored: Exploration, fixed: dict[str, int]) -> bool:
    """Whether the definitions confirm a state of the domain. An empty one is never a pass."""
    if (point := explored.inside) is None:
        return False
    u, parameters = from_cells(explored.cells_to(point)), _parameters(law, explored, point, fixed)
    return bool(Evaluation(u, parameters, "definitions")(law.domain))
