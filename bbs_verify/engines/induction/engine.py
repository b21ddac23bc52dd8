"""Looks for a proof for every length, and failing that for a counterexample of any length."""

from ...boxball.definitions.sets import words
from ...boxball.machines.circuit import NoMachine
from ...boxball.machines.streams import SymbolicCount
from ...boxball.state import from_cells
from ...language.catalogue import Reference
from ...language.evaluation import Evaluation
from ...language.laws import Law
from ..circuits import smtlib
from ..circuits.assembly import Model, assemble
from ..circuits.simulation import Point
from ..records import Outcome
from ..shrinking import shrink_and_replay
from . import trusted
from .exploration import Exploration
from .invariants import PRECISIONS, find_invariant
from .premises import Instance, instances_of

ROOMS = (1, 2, 4, 8, 16)
"""The lengths of queue that are tried."""

_NEAR, _FAR = 2_000, 40_000
_FAR_LEVELS = 4
_WITNESS_LENGTH = 8

_NO_WITNESS: Outcome = {"outcome": "unknown", "reason": "no state of its domain was found"}


def prove(reference: Reference) -> Outcome:
    claim = reference.load()
    law = claim.content
    assert isinstance(law, Law)
    try:
        if claim.derivation and not law.tally:
            derived = derive(claim.id, law, instances_of(reference))
            return derived if derived["outcome"] == "passed" else _at_some_level(law) or derived
        return prove_by_invariant(claim.id, law, {})
    except SymbolicCount as reason:
        hint = f"{reason}, so its proof must be a derivation from other claims"
        return _at_some_level(law) or {"outcome": "not-applicable", "reason": hint}
    except NoMachine as reason:
        return {"outcome": "not-applicable", "reason": str(reason)}


def prove_by_invariant(claim_id: str, law: Law, fixed: dict[str, int]) -> Outcome:
    model, explored = _explore(law, fixed)
    if explored.failing is None and explored.undecided is None:
        points = list(explored.parent)
        for precision in PRECISIONS:
            invariant = find_invariant(model, explored.simulation, points, precision)
            if invariant is not None:
                outcome = trusted.certify(claim_id, law, trusted.of_invariant(model, invariant))
                if outcome["outcome"] == "passed":
                    inhabited = _in_domain(law, explored, fixed)
                    return outcome | {"method": "invariant"} if inhabited else _NO_WITNESS
            # A far counterexample is cheaper to find than a finer invariant is to rule out.
            if precision is PRECISIONS[0] and _look_further(explored, _FAR):
                break
    if _look_further(explored, _FAR if explored.undecided else 0):
        assert explored.failing is not None
        return _refutation(law, explored, explored.failing, fixed)
    if explored.undecided is not None:
        reason = "one side runs too far ahead of the other, or a capacity is negative"
        return {"outcome": "unknown", "reason": reason}
    return {"outcome": "unknown", "reason": "no inductive invariant was found within the budget"}


def _explore(law: Law, fixed: dict[str, int]) -> tuple[Model, Exploration]:
    """With the shortest queues that do not overflow."""
    for room in ROOMS:
        model = assemble(law, room, fixed)
        explored = Exploration(law, model)
        explored.breadth_first(_NEAR)
        if explored.undecided is None:
            explored.walk(walks=60, length=64)
        if explored.failing is not None or explored.undecided is None:
            break
    return model, explored


def _look_further(explored: Exploration, points: int) -> bool:
    explored.breadth_first(points)
    explored.walk(walks=points // 2_000, length=1_000)
    explored.past_constants()
    return explored.failing is not None


def _at_some_level(law: Law) -> Outcome | None:
    """A long counterexample at one of the first few values of all the parameters together."""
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
    names = [p.name for p in law.parameters if p.name not in fixed]
    return fixed | dict(zip(names, point[len(explored.simulation.registers) :], strict=False))


def _refutation(law: Law, explored: Exploration, point: Point, fixed: dict[str, int]) -> Outcome:
    parameters = _parameters(law, explored, point, fixed)
    return shrink_and_replay(law, explored.cells_to(point), parameters)


def _in_domain(law: Law, explored: Exploration, fixed: dict[str, int]) -> bool:
    """A proof about an empty domain would say nothing. The definitions confirm one state."""
    if (point := explored.inside) is None:
        return False
    u, parameters = from_cells(explored.cells_to(point)), _parameters(law, explored, point, fixed)
    return bool(Evaluation(u, parameters, "definitions")(law.domain))


def derive(claim_id: str, law: Law, instances: list[Instance]) -> Outcome:
    obligations = trusted.of_derivation(claim_id, law, instances)
    consistent = "\n".join([*obligations.setting, "(assert in_domain)"])
    answer, _ = smtlib.solve(consistent, 5_000_000, obligations.logic)
    if answer == "unknown":
        return {"outcome": "unknown", "reason": "z3 found no model of its premises in its budget"}
    if answer == "unsat":
        return {"outcome": "error", "reason": "its premises and its domain contradict each other"}
    cases = ((from_cells(u), p) for u in words(_WITNESS_LENGTH) for p in law.choices(3))
    if not any(Evaluation(u, p, "definitions")(law.domain) for u, p in cases):
        return _NO_WITNESS
    outcome = trusted.certify(claim_id, law, obligations)
    return outcome | {"method": "derivation"} if outcome["outcome"] == "passed" else outcome
