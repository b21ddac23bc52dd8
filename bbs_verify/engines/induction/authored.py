"""Turns the derivation that a claim's author wrote into a plan. Nothing here is trusted."""

from collections.abc import Iterator, Mapping

from ...catalogue.claims import Claim
from ...catalogue.finding import Reference, catalogue, steps_of
from ...kernel.plans import Derivation, Plan, Step
from ...kernel.trusted import given_by
from ...terms.laws import Law
from ...terms.operators import Defined, applied, row_of
from ...terms.terms import UNBOUNDED, Term, number, parameter, subterms

_CASES = ("no step", "the last step", "the first step")


def premises_of(reference: Reference) -> list[str]:
    """The ids that a claim's derivation names, but for its own."""
    uses = steps_of(reference.load(), catalogue(reference.sources))
    return sorted({use.id for use in uses} - {reference.id})


def plan_of(claim: Claim, claims: Mapping[str, Claim]) -> Plan:
    """The author's steps, and the facts that unfold each power in them.

    The induction is on the sum of the parameters, each counted from its least value.
    """
    law = claim.content
    assert isinstance(law, Law)
    measure: Term = number(0)
    for p in law.parameters:
        measure = applied("plus", measure, applied("minus", parameter(p.name), p.least))
    steps, assumed = [], list(law.terms)
    for use in steps_of(claim, claims):
        cited = claims[use.id].content
        assert isinstance(cited, Law)
        values = (use.state, *(use.parameters[p.name] for p in cited.parameters))
        step = Step("itself", "", values) if use.id == claim.id else Step("claim", use.id, values)
        steps.append(step)
        assumed.append(given_by(step, cited, measure).term)
    terms = list(subterms(*assumed))
    # Only Ψ10 and Ψ01 ask for a rigging with no entry below -1, so only they need those facts.
    inserts = any(row_of(term).defined is Defined.FROM_MINUS_ONE for term in terms)
    steps += [Step("fact", *fact) for term in terms for fact in _facts_about(term, inserts)]
    return Plan((), Derivation(tuple(steps), measure))


def _facts_about(term: Term, inserts: bool) -> Iterator[tuple[str, tuple[Term, ...]]]:
    """Each with the values of its variables, in the order of their names."""
    match term.operator, term.arguments:
        case "shift" | "phi10" | "phi01" as name, (x, k):
            yield from ((f"{name}, {case}", (k, x)) for case in _CASES)
        case "after", (x, k, capacity):
            power, values = ("T", (k, x)) if capacity == UNBOUNDED else ("T_M", (k, capacity, x))
            yield from ((f"{power}, {case}", values) for case in _CASES)
        case "in_u" | "in_u_tilde" as name, (x, k):
            yield f"{name}, the first step", (k, x)
        case "sigma", (rigging, k):
            yield "σ, no step", (rigging, k)
            yield "σ twice", (rigging, applied("minus", k, 1), number(1))
            yield "σ twice", (rigging, number(1), applied("minus", k, 1))
    if inserts and term.operator in ("rho10", "rho01", "sigma"):
        yield f"{term.operator} and -1", term.arguments
