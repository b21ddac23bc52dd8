"""Turns a law that has no machines into a more general one that has. Nothing here is trusted.

- u and v become the two parts of one state u ++ v, which is cut at a parameter.
- A capacity or site that depends on the state becomes a parameter that is equal to it.
- μ_j becomes a parameter m ≤ μ_1, or else the m with E_(m+1) - E_m < j ≤ E_m - E_(m-1).
"""

from math import inf

from ...kernel.plans import Step, law_for, variables_of
from ...terms.laws import Law, Parameter
from ...terms.operators import applied as of
from ...terms.terms import STATE, Term, conjunction, substitute, subterms
from .clauses import any_of, at_least, negated
from .guesses import fixed_arguments, has_machines, joined
from .samples import Samples
from .steps import Goal, fact, has_state, least_of, new_parameter, put_into, signs
from .vocabulary import state_of


def for_machines(law: Law) -> tuple[Goal, list[Step]] | None:
    """The law follows from the goal and these steps."""
    least, values, steps = least_of(law), dict[Term, Term](), list[Step]()
    domain, statement = law.domain, law.statement

    def stand_in(term: Term, lowest: int) -> Term:
        p = new_parameter(least, lowest)
        values[p] = substitute(term, values)
        return p

    def so_far() -> Law:
        return law_for(tuple(Parameter(*item) for item in least.items()), domain, statement)

    if both := joined(domain, statement):
        (x, y), cut = both.arguments, stand_in(of("plus", of("length", both.arguments[0]), 1), 1)
        parts = {both: STATE, x: of("sites_before", STATE, cut), y: of("sites_from", STATE, cut)}
        domain, statement = substitute(domain, parts), substitute(statement, parts)
        values[STATE] = both
        steps += [fact("concat, undone", x=x, y=y)]
        if Samples.of(so_far()).failure(so_far()):
            domain = conjunction(domain, of("equal", of("plus", of("length", parts[x]), 1), cut))

    for term in [t for t in subterms(statement) if t.operator == "part"][:1]:
        if state := state_of(term.arguments[0]):
            m = stand_in(term, 0)
            of_m = substitute(statement, {term: m})
            for describe in (_at_most_the_first, _between_levels):
                known, why = describe(state, term.arguments[1], m)
                statement = any_of([negated(known), of_m])
                if Samples.of(so_far()).failure(so_far()) is None:
                    break
            steps += [put_into(step, values) for step in why]

    while varying := [x for t in subterms(statement) for x in fixed_arguments(t) if has_state(x)]:
        term, lowest = varying[0], at_least(varying[0], least)
        p = stand_in(
            term if lowest > -inf else of("maximum", term, 0),
            int(max(lowest, -64)) if lowest > -inf else 0,
        )
        statement = any_of([negated(of("equal", p, term)), substitute(statement, {term: p})])

    general = so_far()
    if not values or not has_machines(*general.terms) or Samples.of(general).failure(general):
        return None
    goal = Goal(general, tuple(variables_of(general))).at(values)
    return goal, [*steps, *signs(*goal.values)]


def _at_most_the_first(x: Term, j: Term, m: Term) -> tuple[Term, list[Step]]:
    """That m is at most μ_1(x), and why μ_j(x) meets that condition."""
    levels = of("lambda10", x)
    content = of("conjugate", levels)
    steps = [fact(name, x=x) for name in ("the levels fall", "the number of levels")]
    steps += [fact(name, p=levels) for name in ("a conjugate", "conjugate twice")]
    steps += [fact(name, p=content, i=j) for name in ("the number of columns", "a numbered part")]
    steps += [fact("falling parts", p=content, i=0, j=of("minus", j, 1))]
    return of("at_most", m, of("highest_load", x)), steps


def _between_levels(x: Term, j: Term, m: Term) -> tuple[Term, list[Step]]:
    """That m is μ_j(x), and why μ_j(x) meets that condition."""
    levels, row, before = of("lambda10", x), of("minus", j, 1), of("minus", m, 1)
    content = of("conjugate", levels)
    below, at, above = (of("energy", x, k) for k in (before, m, of("plus", m, 1)))
    reached = any_of([of("equal", m, 0), of("at_most", j, of("minus", at, below))])
    steps = [fact("the levels fall", x=x), fact("a numbered part", p=content, i=j)]
    for i in (m, before):
        steps += [fact("a box", p=levels, i=i, j=row), fact("lambda10, a part", x=x, i=i)]
        steps += [fact("one level", x=x, i=i)]
    return conjunction(of("less", of("minus", above, at), j), reached), steps
