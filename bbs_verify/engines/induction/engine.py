"""Looks for a proof for every length, and failing that for a counterexample of any length.

Nothing here is trusted: a proof comes from `trusted.certify`, and a counterexample is replayed.
"""

from ...backends.machines.circuit import NoMachine
from ...backends.machines.streams import SymbolicCount
from ...boxball.state import cells_of, from_cells
from ...definitions.sets import words
from ...language.catalogue import Reference, catalogue, paper_claims
from ...language.claims import Claim
from ...language.evaluation import Evaluation
from ...language.laws import Law
from ...language.terms import PlainPython, subterms
from ...results.records import Outcome, Undecided
from ..circuits import smtlib
from ..circuits.assembly import Model, assemble
from ..circuits.simulation import Point
from ..jobs import Settings, law_of
from ..replay import shrink_and_replay
from . import plans, trusted
from .derivation_search import search
from .derivations import Instance, instances_of
from .exploration import Exploration
from .guesses import has_machines, samples_for
from .invariant_search import PRECISIONS, find_invariant
from .trusted import Proof

QUEUE_LENGTHS = (1, 2, 4, 8, 16)
"""Tried in turn. The two sides of an equation write at different times, so one waits in a queue."""

_NEAR, _FAR = 2_000, 40_000
"""How many points are explored before an invariant is guessed, and after the first guess fails."""
_FAR_LEVELS = 4
"""A law about every power Φ^k is searched for a counterexample at so many values of k."""
_WITNESS_LENGTH = 8
"""A derived law must have a state of at most this length in its domain."""
_CONSISTENCY_BUDGET = 5_000_000
"""z3's steps to find a model of a derivation's premises."""

_NO_WITNESS: Undecided = {"outcome": "unknown", "reason": "no state of its domain was found"}


def run(reference: Reference, settings: Settings) -> Proof | Outcome:
    return prove(reference)


def prove(reference: Reference) -> Proof | Outcome:
    """By the claim's derivation if it has one, and else by an invariant or a derivation found here.

    The paper's claims are what the search draws on, so it is not run for them.
    """
    claim, law = reference.load(), law_of(reference)
    if claim.derivation and not law.counting:
        try:
            derived = derive(claim.id, law, instances_of(reference))
        except NoMachine as reason:
            return {"outcome": "not-applicable", "reason": str(reason)}
        return derived if isinstance(derived, Proof) else _at_some_level(law) or derived
    searched = paper_claims().get(claim.id) is not claim and not law.counting
    searched &= not any(isinstance(term, PlainPython) for term in subterms(*law.terms))
    try:
        answer = prove_by_invariant(claim.id, law, {})
        if isinstance(answer, Proof) or answer["outcome"] != "unknown" or not searched:
            return answer
        return _find_derivation(reference) or answer
    except NoMachine as reason:
        varying = isinstance(reason, SymbolicCount)
        found = _find_derivation(reference) if searched else None
        if found := found or (_at_some_level(law) if varying else None):
            return found
        if searched:
            return {"outcome": "unknown", "reason": f"{reason}, and no derivation was found"}
        hint = ", so its proof must be a derivation from other claims" * varying
        return {"outcome": "not-applicable", "reason": f"{reason}{hint}"}


def _find_derivation(reference: Reference) -> Proof | Outcome | None:
    """A proof by a plan, or a counterexample among the search's samples."""
    law, claims = law_of(reference), catalogue(reference.sources)
    samples = samples_for(law)
    if case := samples.failure(law):
        parameters = {p.name: case.parameters[p.name] for p in law.parameters}
        return shrink_and_replay(law, cells_of(case.u), parameters)
    if not _has_witness(law):
        return None
    citable = {name: c for name, c in paper_claims().items() if claims[name] is c and is_citable(c)}
    try:
        if plan := search(law, samples, citable, _invariant_for):
            obligations = trusted.of_plan(law, plans.write(plan), claims)
            return trusted.certify(reference.id, law, obligations)
    except NoMachine:  # It names a constant that no derivation can speak of.
        pass
    return None


def is_citable(claim: Claim) -> bool:
    """Whether it is one of the laws of the paper that z3 proves."""
    if claim.expected != "holds" or claim.parameters is None:
        return False
    law = claim.content
    assert isinstance(law, Law)
    return not law.counting and (bool(claim.derivation) or has_machines(*law.terms))


def _invariant_for(lemma: Law) -> plans.Invariant | None:
    try:
        model, explored = _explore(lemma, {})
    except NoMachine:
        return None
    if explored.failing is None and explored.undecided is None:
        invariant = find_invariant(model, explored.simulation, list(explored.parent), PRECISIONS[0])
        if invariant is not None:
            names = {wire: wire.name for wire in [*model.circuit.start, *model.least]}
            return plans.Invariant(model.circuit.queue_length, smtlib.expression(invariant, names))
    return None


def prove_by_invariant(claim_id: str, law: Law, fixed: dict[str, int]) -> Proof | Outcome:
    """With parameters that are `fixed` the proof is of no whole claim, so its id must be ""."""
    assert not (claim_id and fixed)
    model, explored = _explore(law, fixed)
    if explored.failing is None and explored.undecided is None:
        points = list(explored.parent)
        for precision in PRECISIONS:
            invariant = find_invariant(model, explored.simulation, points, precision)
            if invariant is not None:
                proof = trusted.certify(claim_id, law, trusted.of_invariant(model, invariant))
                if isinstance(proof, Proof):
                    return proof if _in_domain(law, explored, fixed) else _NO_WITNESS
            # The law may be false. Look for that first, since the finer guesses are slow to fail.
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


def _look_further(explored: Exploration, points: int) -> bool:
    """Whether a wider search finds a point where the law fails."""
    explored.breadth_first(points)
    explored.walk(walks=points // 2_000, length=1_000)
    explored.past_constants()
    return explored.failing is not None


def _at_some_level(law: Law) -> Outcome | None:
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


def derive(claim_id: str, law: Law, instances: list[Instance]) -> Proof | Undecided:
    """Refuses premises that contradict each other and an empty domain, which prove anything."""
    obligations = trusted.of_derivation(claim_id, law, instances)
    consistent = "\n".join([*obligations.setting, "(assert in_domain)"])
    answer, _ = smtlib.solve(consistent, _CONSISTENCY_BUDGET, obligations.logic)
    if answer == "unknown":
        return {"outcome": "unknown", "reason": "z3 found no model of its premises in its budget"}
    if answer == "unsat":
        return {"outcome": "error", "reason": "its premises and its domain contradict each other"}
    return trusted.certify(claim_id, law, obligations) if _has_witness(law) else _NO_WITNESS


def _has_witness(law: Law) -> bool:
    cases = ((from_cells(u), p) for u in words(_WITNESS_LENGTH) for p in law.choices(3))
    return any(Evaluation(u, p, "definitions")(law.domain) for u, p in cases)
