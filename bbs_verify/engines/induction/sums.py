"""Guesses a closed form F for a sum over a range, and proves it by induction. Not trusted.

The sum from a to a + n - 1 is F(n) if F(0) = 0 and each summand is F(n + 1) - F(n). Those two
statements have no sum in them.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ...kernel.binding import body_at
from ...kernel.plans import Derivation, Step, law_for, variables_of
from ...terms.binders import opened
from ...terms.definedness import has_value
from ...terms.laws import Law, Parameter
from ...terms.operators import applied as of
from ...terms.terms import (
    Binder,
    Term,
    Variable,
    conjunction,
    number,
    substitute,
    subterms,
)
from .clauses import Least, at_least, negated, polynomial, tidy
from .guesses import combination
from .samples import Samples
from .steps import Goal, on_values

_DENOMINATORS = (1, 2, 6, 4)

Form = tuple[Term, int]
"""A term and its denominator."""


def _of_length(binder: Binder, n: Term) -> Binder:
    """The sum of the first n summands."""
    first, _, *outside = binder.arguments
    return replace(binder, arguments=(first, tidy(of("plus", first, of("minus", n, 1))), *outside))


def _law(statement: Term, hypotheses: Sequence[Term], least: Least) -> Law:
    domain = conjunction(*map(negated, hypotheses))
    used = {x.name for x in subterms(domain, statement) if isinstance(x, Variable)}
    return law_for(tuple(Parameter(*p) for p in least.items() if p[0] in used), domain, statement)


def _features(binder: Binder, n: Term) -> list[Term]:
    """Powers of n, and the partial sums that have a name, at both ends of the range."""
    variable, (first, _), body = opened(binder)
    square = of("times", n, n)
    found = [n, square, of("times", square, n), of("times", square, square)]
    for factors in polynomial(body):
        if fixed := [x for x in factors if variable not in subterms(x)]:
            found += [of("times", x, power) for x in fixed for power in (n, square)]
    found += [of("times", first, power) for power in (n, square)]
    for term in subterms(body):
        match term:
            case Term("phi10" | "phi01", _, (x, i)):
                partial = of("energy", x, variable)
            case Term("cell", _, (x, i)):
                partial = of("balls", of("sites_before", x, variable))
            case Term(
                "part" | "sequence_entry" | "sequence_count_from" | "sequence_count", _, (x, i)
            ):
                x = of("conjugate", x) if "count" in term.operator else x
                partial = of("sequence_sum", of("first_parts", x, variable))
                i = i if term.operator == "sequence_entry" else of("minus", i, 1)
            case _:
                continue
        if variable in subterms(i) and variable not in subterms(x):
            for end in (of("plus", first, n), first):
                here = substitute(i, {variable: end})
                for place in (here, of("plus", here, 1)):
                    value = substitute(partial, {variable: place})
                    found += [value, of("times", n, value)]
    return list(dict.fromkeys(map(tidy, [*found, number(1)])))


def closed_form(binder: Binder, n: Term, hypotheses: Sequence[Term], least: Least) -> Form | None:
    """Of the first n summands, as far as the samples show."""
    total, features = _of_length(binder, n), _features(binder, n)
    law = _law(of("equal", total, 0), hypotheses, least)
    samples = Samples.of(law)
    cases = samples.inside(law.domain, law.parameters)
    target, *columns = ([samples.values(x)[k] for k in cases] for x in (total, *features))
    usable = {x: column for x, column in zip(features, columns, strict=True) if None not in column}
    for denominator in _DENOMINATORS if len(cases) > len(usable) and None not in target else ():
        if (form := combination([denominator * x for x in target], usable)) is not None:
            return form, denominator
    return None


def by_induction(
    binder: Binder, n: Term, form: Form, hypotheses: Sequence[Term], least: Least
) -> tuple[Goal, Goal, Callable[[Step], Derivation], Term]:
    """The law of the closed form, that of one summand, how this gives that, and the sum's value."""
    (first, last), (closed, denominator) = binder.arguments[:2], form
    total, before = _of_length(binder, n), of("minus", n, 1)

    def at(value: Term) -> Term:
        return tidy(substitute(closed, {n: value}))

    summand = of("times", denominator, body_at(binder, of("plus", first, n)).term)
    grows = of("equal", at(of("plus", n, 1)), of("plus", at(n), summand))
    one = _law(conjunction(of("equal", at(number(0)), 0), grows), hypotheses, least)
    whole = _law(of("equal", of("times", denominator, total), closed), hypotheses, least)

    def derivation(cited: Step) -> Derivation:
        earlier = tuple(before if x == n else x for x in variables_of(whole))
        steps = [cited, replace(cited, values=tuple(variables_of(one)))]
        steps += [Step("itself", "", earlier), Step("binder", "last summand", (total,))]
        return Derivation((*steps, *on_values(has_value(total))), n)

    count = tidy(of("plus", of("minus", last, first), 1))
    count = count if at_least(count, least) >= 0 else of("maximum", count, 0)
    value = at(count) if denominator == 1 else of("quotient", at(count), denominator)
    used = Goal(whole, tuple(variables_of(whole))).at({n: count})
    return used, Goal(one, tuple(variables_of(one))).at({n: before}), derivation, value
