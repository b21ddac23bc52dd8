"""Looks for a proof for every length, and failing that for a counterexample of any length.

Nothing here is trusted: a proof comes from `trusted.certify`, and a counterexample is replayed.
"""

from collections.abc import Mapping
from contextlib import suppress
from itertools import islice, product
from typing import Any

from ...catalogue.claims import Claim
from ...catalogue.finding import Reference, catalogue, paper_claims
from ...errors import InputError
from ...kernel import plans, smtlib, trusted
from ...kernel.trusted import Obligations, Proof
from ...results.records import Outcome, Undecided
from ...systems.line.definitions.sets import words
from ...systems.line.library.state import State, cells_of, from_cells
from ...systems.line.machines.streams import SymbolicCount
from ...systems.machines.circuit import NoMachine
from ...terms.evaluation import Evaluation
from ...terms.laws import Law
from ...terms.searching import NoWitness
from ...terms.system import PAPERS
from ..jobs import Settings, law_of
from ..replay import fails, shrink_and_replay
from . import other_systems
from .authored import plan_of
from .by_invariant import NO_WITNESS, QUICK, Failing, at_some_level, prove_by_invariant
from .derivation_search import Usable
from .guesses import has_machines
from .planner import plan_for
from .samples import Samples
from .steps import ask, has_state

_WITNESS_LENGTH = 8
"""A derived law must have a state of at most this length in its domain."""
_MOST_CHOICES = 256
_CONSISTENCY_BUDGET = 5_000_000
"""z3's steps to find a model of a derivation's premises."""


def run(reference: Reference, settings: Settings) -> Proof | Outcome:
    return prove(reference)


def prove(reference: Reference) -> Proof | Outcome:
    """By the claim's own derivation if it has one, and else by an invariant or by the search.

    The paper's claims are what the search draws on, so it is not run for them.
    """
    claim, law = reference.load(), law_of(reference)
    if law.family.system != PAPERS:
        return other_systems.prove(claim.id, law)
    try:
        if claim.derivation and not law.counting:
            claims = catalogue(reference.sources)
            derived = derive(claim.id, law, plan_of(claim, claims), claims)
            return derived if isinstance(derived, Proof) else at_some_level(law) or derived
        of_the_paper = not claim.conjecture and paper_claims().get(claim.id) is claim
        if law.plain_parts or law.counting or of_the_paper:
            return prove_by_invariant(claim.id, law, {})
    except SymbolicCount as reason:
        hint = f"{reason}, so its proof must be a derivation from other claims"
        return at_some_level(law) or {"outcome": "not-applicable", "reason": hint}
    except NoMachine as reason:
        return {"outcome": "not-applicable", "reason": str(reason)}
    return _unaided(reference, law)


def _unaided(reference: Reference, law: Law) -> Proof | Outcome:
    """First all that is quick and may refute the law, and only then the search for a plan."""
    reason, tried, counts = "neither an invariant nor a derivation was found", False, False
    if not has_state(law.statement) and (refuted := _by_arithmetic(law)):
        return refuted
    try:
        answer = prove_by_invariant(reference.id, law, {}, QUICK)
        if isinstance(answer, Proof) or answer["outcome"] != "unknown":
            return answer
        reason, tried = answer["reason"], True
    except NoMachine as lacking:
        counts = isinstance(lacking, SymbolicCount)
    if case := Samples.of(law).counterexample(law):
        return _replayed(law, case.u, case.parameters)
    if counts and (refuted := at_some_level(law)):
        return refuted
    if not _has_witness(law):
        return NO_WITNESS
    return _by_search(reference, law, tried) or _unknown(reason)


def _unknown(reason: str) -> Undecided:
    return {"outcome": "unknown", "reason": reason}


def _replayed(law: Law, u: State, parameters: Mapping[str, Any]) -> Outcome:
    try:
        return shrink_and_replay(law, cells_of(u), parameters)
    except (InputError, NoWitness) as undecided:
        return _unknown(str(undecided))


def _by_arithmetic(law: Law) -> Outcome | None:
    """A counterexample that z3 finds to a statement about integers alone."""
    with suppress(NoMachine, InputError):
        answer, parameters = ask(law, ())
        case: dict[str, Any] = parameters | {v.name: State("0") for v in law.further}
        if (
            answer == "sat"
            and max(map(abs, parameters.values()), default=0)
            and fails(law, (), case)
        ):
            return _replayed(law, State("0"), case)
    return None


def _near(law: Law, failing: Failing) -> Outcome | None:
    """A goal is false at this state. So may the law be, whose parameters have other names."""
    values = [
        [x for x in (p.least, *failing.parameters.values()) if x >= p.least] for p in law.parameters
    ]
    u = from_cells(failing.cells)
    for choice in islice(product(*values), _MOST_CHOICES):
        case: dict[str, Any] = {p.name: x for p, x in zip(law.parameters, choice, strict=True)}
        case |= {v.name: u for v in law.further}
        with suppress(InputError):
            if fails(law, failing.cells, case):
                return _replayed(law, u, case)
    return None


def _by_search(reference: Reference, law: Law, tried: bool) -> Proof | Outcome | None:
    claims = catalogue(reference.sources)
    citable = {n: c for n, c in paper_claims().items() if claims[n] is c and is_citable(c)}
    try:
        if isinstance(plan := plan_for(law, citable, tried=tried), Failing):
            return _near(law, plan)
        if plan:
            obligations = trusted.of_plan(law, plans.write(plan), claims)
            if obligations.method == "derivation" and _model_of(obligations) == "unsat":
                return _CONTRADICTION
            proof = trusted.certify(reference.id, law, obligations)
            return proof if isinstance(proof, Proof) else None
    except NoMachine:  # It names a constant that no derivation can speak of.
        pass
    return None


def plan_by_search(law: Law, citable: Mapping[str, Claim], usable: Usable) -> plans.Plan | None:
    """A plan for another checker than z3, which may know other claims and fewer machines."""
    if Samples.of(law).counterexample(law) or not _has_witness(law):
        return None
    plan = plan_for(law, citable, usable)
    return plan if isinstance(plan, plans.Plan) else None


def is_citable(claim: Claim) -> bool:
    """Whether this claim of the paper is one of the laws that z3 proves."""
    if claim.expected != "holds" or claim.parameters is None:
        return False
    law = claim.content
    assert isinstance(law, Law)
    return not law.counting and (bool(claim.derivation) or has_machines(*law.terms))


_CONTRADICTION: Undecided = {
    "outcome": "error",
    "reason": "its premises and its domain contradict each other",
}


def derive(
    claim_id: str, law: Law, plan: plans.Plan, claims: Mapping[str, Claim]
) -> Proof | Undecided:
    """Refuses premises that contradict each other and an empty domain, which prove anything."""
    try:
        obligations = trusted.of_plan(law, plans.write(plan), claims)
    except ValueError:  # Nothing else in a claim is missing from the terms of a plan.
        raise NoMachine(
            "a derivation cannot speak of plain Python or an unbounded capacity"
        ) from None
    answer = _model_of(obligations)
    if answer == "unknown":
        return {"outcome": "unknown", "reason": "z3 found no model of its premises in its budget"}
    if answer == "unsat":
        return _CONTRADICTION
    return trusted.certify(claim_id, law, obligations) if _has_witness(law) else NO_WITNESS


def _model_of(obligations: Obligations) -> str:
    """z3's answer to whether all that a derivation assumes can hold inside the domain."""
    consistent = "\n".join([*obligations.setting, "(assert in_domain)"])
    return smtlib.solve(consistent, _CONSISTENCY_BUDGET, obligations.logic)[0]


def _has_witness(law: Law) -> bool:
    """Whether the domain has a case among the short states, or among the samples."""
    states = [*map(from_cells, words(_WITNESS_LENGTH))]
    cases = (
        Evaluation(u, p | {v.name: u for v in law.further}, "definitions")
        for u in states
        for p in law.choices(3)
    )
    with suppress(NoWitness):
        if any(case(law.domain) for case in cases):
            return True
    return bool(Samples.of(law).inside(law.domain, law.parameters))
