"""Small tools for writing the steps of a derivation and trying them. Nothing here is trusted."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...kernel import smtlib
from ...kernel.binding import by_index
from ...kernel.derivations import Formulas
from ...kernel.facts import FACTS
from ...kernel.plans import Step, law_for, variables_of
from ...kernel.trusted import allowed, given_by, holds
from ...terms.laws import FURTHER_STATES, Law, Parameter
from ...terms.terms import (
    STATE,
    TRUE,
    Binder,
    Sort,
    Term,
    Variable,
    conjunction,
    further_state,
    number,
    parameter,
    substitute,
    subterms,
)
from .clauses import Clause, Least, any_of, negated

NO_MEASURE = number(0)
"""Of a derivation that is no induction."""
NO_LAW = law_for((), TRUE, TRUE)

_BUDGET = 300_000
_SETS = {"in_u", "in_u_tilde", "in_u_plus", "in_u_tilde_plus"}


def fact(name: str, **values: Term | int) -> Step:
    given = (values[variable.name] for variable in FACTS[name].variables)
    return Step("fact", name, tuple(x if isinstance(x, Term) else number(x) for x in given))


def given(step: Step) -> Term:
    """What a step that names no law says."""
    return given_by(step, NO_LAW, NO_MEASURE).term


def put_into(step: Step, values: Mapping[Term, Term]) -> Step:
    return replace(step, values=tuple(substitute(x, values) for x in step.values))


def signs(*terms: Term) -> list[Step]:
    """That each count in these terms is not negative."""
    named = ((f"{term.operator} is never negative", term) for term in subterms(*terms))
    return [Step("fact", name, term.arguments) for name, term in named if name in FACTS]


def binders_in(*terms: Term) -> list[Binder]:
    return [term for term in subterms(*terms) if isinstance(term, Binder)]


def on_values(*conditions: Term) -> Iterator[Step]:
    """The body of a binder has a value throughout, unless it lacks one at some place."""
    for binder in binders_in(*conditions):
        if binder.operator == "forall":
            if binder.ends == 1:
                yield Step("binder", "by index", (binder,))
                binder = by_index(binder)
            yield (step := Step("binder", "witness", (binder,)))
            inner = binders_in(given(step))
            yield from on_values(*(x for x in inner if x.body.depth < binder.body.depth))


def is_free(term: Term) -> bool:
    return term == STATE or isinstance(term, Variable)


def has_state(term: Term) -> bool:
    return any(is_free(x) and x.sort is Sort.STATE for x in subterms(term))


def ask(law: Law, assumed: Iterable[Term], budget: int = _BUDGET) -> tuple[str, dict[str, int]]:
    """`unsat` if the law follows from what is assumed. With `sat`, parameters where it may not."""
    formulas = Formulas()
    terms = (allowed(law).term, *assumed, negated(holds(law).term))
    lines = [f"(assert {formulas(term)})" for term in terms]
    names = {p.name: formulas(parameter(p.name)) for p in law.parameters}
    answer, found = smtlib.solve("\n".join([*formulas.declarations, *lines]), budget, "")
    return answer, {p.name: found.get(names[p.name], p.least) for p in law.parameters}


@dataclass(frozen=True)
class Goal:
    """A law that is to be proved, and the values at which it is then used."""

    law: Law
    values: tuple[Term, ...]

    @property
    def given(self) -> Term:
        return given_by(Step("lemma", "", self.values), self.law, NO_MEASURE).term

    def at(self, values: Mapping[Term, Term]) -> "Goal":
        return Goal(self.law, tuple(substitute(x, values) for x in self.values))


def is_hypothesis(literal: Term) -> bool:
    """Whether its negation belongs in a domain: it names a set, or bounds the parameters."""
    atom = negated(literal)
    return (atom.operator in _SETS and is_free(atom.arguments[0])) or not has_state(literal)


def without_idle_sets(clause: Clause) -> Clause:
    """That u is in U is of no use if nothing else is said of u."""
    sets = [x for x in clause if is_hypothesis(x) and has_state(x)]
    used = {*subterms(*(x for x in clause if x not in sets))}
    idle = [x for x in sets if negated(x).arguments[0] not in used]
    return tuple(x for x in clause if x not in idle) or clause


def goal_of(clauses: Sequence[Clause], least: Least) -> Goal:
    """The law that these clauses hold, with variables that are named in the order of their use."""
    shared = [x for x in clauses[0] if is_hypothesis(x) and all(x in c for c in clauses)]
    shared = shared if any(has_state(x) for c in clauses for x in c if x not in shared) else []
    domain = conjunction(*map(negated, shared))
    statement = conjunction(*(any_of(x for x in c if x not in shared) for c in clauses))
    used = [x for x in subterms(statement, domain) if is_free(x)]
    states = [x for x in used if x.sort is Sort.STATE]
    integers = [x for x in used if isinstance(x, Variable) and x.sort is Sort.INTEGER]
    parameters = tuple(Parameter(f"n{k}", least[x.name]) for k, x in enumerate(integers, 1))
    names: dict[Term, Term] = dict(
        zip(states, [STATE, *map(further_state, FURTHER_STATES)], strict=False)
    )
    names |= {x: parameter(p.name) for x, p in zip(integers, parameters, strict=True)}
    law = law_for(parameters, substitute(domain, names), substitute(statement, names))
    values = {new: old for old, new in names.items()}
    return Goal(law, tuple(values.get(x, x) for x in variables_of(law)))


def least_of(law: Law) -> dict[str, int]:
    return {p.name: p.least for p in law.parameters}


def new_parameter(least: dict[str, int], lowest: int) -> Variable:
    """Adds to `least` a parameter that it does not have."""
    name = next(name for k in range(len(least) + 1) if (name := f"m{k}") not in least)
    least[name] = lowest
    return parameter(name)
