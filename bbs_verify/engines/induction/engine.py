"""Looks for a proof for every length, and failing that for a counterexample of any length.

Nothing here is trusted: a proof comes from `trusted.certify`, and a counterexample is replayed.
"""

from collections.abc import Mapping

from ...catalogue.claims import Claim
from ...catalogue.finding import Reference, catalogue, paper_claims
from ...errors import InputError
from ...kernel import plans, smtlib, trusted
from ...kernel.trusted import Obligations, Proof
from ...results.records import Outcome, Undecided
from ...systems.line.definitions.sets import words
from ...systems.line.library.state import cells_of, from_cells
from ...systems.line.machines.streams import SymbolicCount
from ...systems.machines.circuit import NoMachine
from ...terms.evaluation import Evaluation
from ...terms.laws import Law
from ...terms.system import PAPERS
from ..jobs import Settings, law_of
from ..replay import shrink_and_replay
from . import other_systems
from .authored import plan_of
from .by_invariant import NO_WITNESS, QUICK, at_some_level, prove_by_invariant
from .derivation_search import Usable, search
from .guesses import has_machines, samples_for

_WITNESS_LENGTH = 8
"""A derived law must have a state of at most this length in its domain."""
_CONSISTENCY_BUDGET = 5_000_000
"""z3's steps to find a model of a derivation's premises."""


def run(reference: Reference, settings: Settings) -> Proof | Outcome:
    return prove(reference)


def prove(reference: Reference) -> Proof | Outcome:
    """By the claim's own derivation if it has one, and else by an invariant or by the search.

    The paper's claims are what the search draws on, so it is not run for them.
    """
    claim, law = reference.load(), law_of(reference)
    if law.further or law.operators & {"sum", "forall", "exists"}:
        return {"outcome": "not-applicable", "reason": "the prover has no rule for such a law"}
    if law.family.system != PAPERS:
        return other_systems.prove(claim.id, law)
    try:
        if claim.derivation and not law.counting:
            claims = catalogue(reference.sources)
            derived = derive(claim.id, law, plan_of(claim, claims), claims)
            return derived if isinstance(derived, Proof) else at_some_level(law) or derived
        if law.plain_parts or law.counting or paper_claims().get(claim.id) is claim:
            return prove_by_invariant(claim.id, law, {})
    except SymbolicCount as reason:
        hint = f"{reason}, so its proof must be a derivation from other claims"
        return at_some_level(law) or {"outcome": "not-applicable", "reason": hint}
    except NoMachine as reason:
        return {"outcome": "not-applicable", "reason": str(reason)}
    return _unaided(reference, law)


def _unaided(reference: Reference, law: Law) -> Proof | Outcome:
    """The cheapest attempt first: a simple invariant, then a derivation, then a finer invariant."""
    try:
        answer = prove_by_invariant(reference.id, law, {}, QUICK)
    except NoMachine as reason:
        found = _by_search(reference, law)
        if found is None and isinstance(reason, SymbolicCount):
            found = at_some_level(law)
        return found or {"outcome": "unknown", "reason": f"{reason}, and no derivation was found"}
    if isinstance(answer, Proof) or answer["outcome"] != "unknown":
        return answer
    return _by_search(reference, law) or prove_by_invariant(reference.id, law, {})


def _by_search(reference: Reference, law: Law) -> Proof | Outcome | None:
    """A proof by a plan, or a counterexample among the search's samples."""
    samples, claims = samples_for(law), catalogue(reference.sources)
    if case := samples.failure(law):
        parameters = {p.name: case.parameters[p.name] for p in law.parameters}
        try:
            return shrink_and_replay(law, cells_of(case.u), parameters)
        except InputError as undefined:
            return {"outcome": "unknown", "reason": str(undefined)}
    if not _has_witness(law):
        return None
    citable = {n: c for n, c in paper_claims().items() if claims[n] is c and is_citable(c)}
    try:
        if plan := search(law, samples, citable):
            obligations = trusted.of_plan(law, plans.write(plan), claims)
            if _model_of(obligations) == "unsat":
                return _CONTRADICTION
            proof = trusted.certify(reference.id, law, obligations)
            return proof if isinstance(proof, Proof) else None
    except NoMachine:  # It names a constant that no derivation can speak of.
        pass
    return None


def plan_by_search(law: Law, citable: Mapping[str, Claim], usable: Usable) -> plans.Plan | None:
    """A plan for another checker than z3, which may know other claims and fewer machines."""
    samples = samples_for(law)
    if samples.failure(law) or not _has_witness(law):
        return None
    return search(law, samples, citable, usable)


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
    cases = ((from_cells(u), p) for u in words(_WITNESS_LENGTH) for p in law.choices(3))
    return any(Evaluation(u, p, "definitions")(law.domain) for u, p in cases)
