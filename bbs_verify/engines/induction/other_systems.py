"""Looks for a proof in a system beyond the paper's. Nothing here is trusted.

First it looks for an invariant of the whole law. With three carriers in a row z3 finds that too
hard, so it then proves small lemmas, that two maps commute or that a map keeps a statistic.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import product

from ...kernel import plans, smtlib, trusted
from ...kernel.assembly import Model, assemble
from ...kernel.trusted import Proof
from ...results.records import Outcome
from ...systems.machines.circuit import NoMachine
from ...terms.evaluation import Evaluation
from ...terms.laws import Law
from ...terms.terms import STATE, TRUE, Sort, Term, number, parameter, substitute, subterms
from ..replay import replay_state
from ..simulation import Point
from .by_invariant import NO_WITNESS
from .by_quantities import invariants
from .exploration import Exploration

_QUEUE_LENGTH = 1
"""These machines have no queues."""
_MOST_LEMMAS = 16


def prove(claim_id: str, law: Law) -> Proof | Outcome:
    if law.system.machines is None:
        return {"outcome": "not-applicable", "reason": f"{law.system.name} has no machines"}
    try:
        model, explored = _explore(law)
    except NoMachine as reason:
        return {"outcome": "not-applicable", "reason": str(reason)}
    for plan in _plans(law, model, explored):
        proof = trusted.certify(claim_id, law, trusted.of_plan(law, plans.write(plan), {}))
        if isinstance(proof, Proof):
            # An empty domain is never a pass.
            if explored.inside is None:
                return NO_WITNESS
            value = Evaluation(*_case(law, explored, explored.inside), "definitions")
            return proof if value(law.domain) else NO_WITNESS
    explored.walk(walks=20, length=1_000)
    explored.past_constants()
    if explored.failing is not None:
        return replay_state(law, *_case(law, explored, explored.failing))
    return {"outcome": "unknown", "reason": "no inductive invariant was found within the budget"}


def _explore(law: Law) -> tuple[Model, Exploration]:
    model = assemble(law, _QUEUE_LENGTH, encoded=True)
    explored = Exploration(law, model)
    explored.breadth_first(2_000)
    explored.walk(walks=60, length=64)
    return model, explored


def _case(law: Law, explored: Exploration, point: Point) -> tuple[object, dict[str, int]]:
    """The state and the parameters that led to this point."""
    assert law.system.machines
    values = point[len(explored.simulation.registers) :]
    parameters = {p.name: x for p, x in zip(law.parameters, values, strict=True)}
    return law.system.machines.state(explored.cells_to(point)), parameters


def _invariants(law: Law, model: Model, explored: Exploration) -> Iterator[plans.Invariant]:
    if explored.failing is None and explored.undecided is None:
        names = {wire: wire.name for wire in explored.simulation.variables}
        for found in invariants(law, model, explored):
            yield plans.Invariant(_QUEUE_LENGTH, smtlib.expression(found, names))


def _plans(law: Law, model: Model, explored: Exploration) -> Iterator[plans.Plan]:
    yield from (plans.Plan((), found) for found in _invariants(law, model, explored))
    wanted = dict.fromkeys(_rearrangements(law))
    statements = list(dict.fromkeys(statement for statement, _ in wanted))
    if explored.failing is not None or len(statements) > _MOST_LEMMAS:
        return
    lemmas: dict[Term, plans.Lemma] = {}
    for statement in statements:
        lemma = replace(law, domain=TRUE, condition=TRUE, statement=statement)
        if statement != law.statement and (
            found := next(_invariants(lemma, *_explore(lemma)), None)
        ):
            lemmas[statement] = plans.Lemma(f"Lemma {len(lemmas) + 1}", lemma, found)
    same = [parameter(p.name) for p in law.parameters]
    steps = [plans.Step("lemma", lemmas[x].name, (at, *same)) for x, at in wanted if x in lemmas]
    if steps:
        yield plans.Plan(tuple(lemmas.values()), plans.Derivation(tuple(steps), number(0)))


def _rearrangements(law: Law) -> Iterator[tuple[Term, Term]]:
    """Equations, each with the state to use it at, that would simplify every term.

    They bring each chain of maps into one order, and take the maps out of each statistic.
    """
    order: dict[Term, int] = {}
    for term in subterms(law.domain, law.statement):
        chain, inner = list[Term](), term
        while (
            inner.arguments and inner.arguments[0].sort is Sort.STATE and inner.operator != "equal"
        ):
            chain.insert(0, replace(inner, arguments=(STATE, *inner.arguments[1:])))
            inner = inner.arguments[0]
        if term.sort is Sort.INTEGER and len(chain) > 1:
            *maps, statistic = chain
            for k, step in enumerate(maps):
                yield _equal(_then(step, statistic), statistic), reduce(_then, maps[:k], STATE)
        elif term.sort is Sort.STATE:
            for step in chain:
                order.setdefault(step, len(order))
            for _, k in product(chain, range(1, len(chain))):  # A bubble sort.
                if order[f := chain[k - 1]] > order[g := chain[k]]:
                    yield _equal(_then(f, g), _then(g, f)), reduce(_then, chain[: k - 1], STATE)
                    chain[k - 1], chain[k] = g, f


def _then(first: Term, second: Term) -> Term:
    return substitute(second, {STATE: first})


def _equal(left: Term, right: Term) -> Term:
    return Term("equal", Sort.BOOLEAN, (left, right))
