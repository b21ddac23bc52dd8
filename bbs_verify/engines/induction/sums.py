"""Guesses a closed form F for sums over a range, and proves it by induction. Not trusted.

The first n summands add up to F(n) if F(0) = 0 and each summand is F(n + 1) - F(n). Those two
statements have no sum in them. The same goes for several sums over one range taken together, and
for a lower bound in place of an equation.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ...kernel.binding import body_at, by_index
from ...kernel.plans import Derivation, Step, law_for, variables_of
from ...terms.binders import opened
from ...terms.definedness import has_value
from ...terms.laws import Law, Parameter
from ...terms.operators import applied as of
from ...terms.terms import (
    UNBOUNDED,
    Binder,
    Sort,
    Term,
    Variable,
    conjunction,
    number,
    substitute,
    subterms,
)
from .clauses import Clause, Least, any_of, at_least, negated, polynomial, tidy, written
from .samples import Samples, combination
from .steps import Goal, binders_in, is_hypothesis, new_parameter, on_values

_DENOMINATORS = (1, 2, 6, 4)
_FEWEST_CASES = 12
_COUNTS = ("capped_sum", "count_from", "count")


@dataclass(frozen=True)
class Induction:
    whole: Goal
    """The law of the closed form."""
    summand: Goal
    """The law of one summand, at n - 1."""
    steps: tuple[Step, ...]
    """What the induction needs besides that law."""
    n: Term

    def derivation(self, summand: Step) -> Derivation:
        """The law of one summand gives F(0) = 0 at any n, so it is used at n too."""
        same = replace(summand, values=tuple(variables_of(self.summand.law)))
        return Derivation((summand, same, *self.steps), self.n)


def without_sum(
    clause: Clause, binder: Binder, least: Least
) -> Iterator[tuple[Term, Induction, list[Step]]]:
    """Conditions without this sum that give the clause, with the induction and the steps for it."""
    groups: list[tuple[dict[Binder, int], str]] = [({binder: 1}, "equal")]
    for atom in (x for x in clause if x.operator in ("equal", "at_most")):
        p = polynomial(of("minus", *atom.arguments[::-1]))
        sums = {x: p[x,] for x in (binder, *binders_in(atom)) if (x,) in p}
        if abs(sums.get(binder, 0)) == 1:
            groups += [(sums, "equal")] * (len(sums) > 1)
            groups += [(sums, "at_most")] * (atom.operator == "at_most")
    for sums, relation in groups:
        guess = _Sums(sums, [x for x in clause if is_hypothesis(x) and not binders_in(x)], least)
        alike = conjunction(*(of("equal", _count(x, least), guess.count) for x in sums))
        needed = any_of([*(x for x in clause if not binders_in(x)), alike])
        for form, denominator in guess.forms(relation):
            induction, value = guess.induction(relation, form, denominator)
            others = written({(x,): c for x, c in sums.items() if x != binder})
            own = of("times", sums[binder], of("minus", value, others))
            shorter = substitute(any_of(clause), {binder: own})
            yield conjunction(needed, shorter), induction, guess.steps


def _ranged(binder: Binder) -> Binder:
    return binder if binder.ends == 2 else by_index(binder)


def _count(binder: Binder, least: Least) -> Term:
    """The number of summands."""
    first, last = _ranged(binder).arguments[:2]
    count = tidy(of("plus", of("minus", last, first), 1))
    return count if at_least(count, least) >= 0 else of("maximum", count, 0)


class _Sums:
    """Multiples of some sums, each taken as far as its n-th summand."""

    def __init__(
        self, sums: Mapping[Binder, int], hypotheses: Sequence[Term], least: Least
    ) -> None:
        self.steps = [Step("binder", "by index", (x,)) for x in sums if x.ends == 1]
        self.steps += [Step("binder", "last summand", (_ranged(x),)) for x in sums]
        self.least, self.count = dict(least), _count(next(iter(sums)), least)
        self.n, self.sums = new_parameter(self.least, 0), Counter[Binder]()
        for binder, c in sums.items():
            first, _, *outside = (binder := _ranged(binder)).arguments
            end = tidy(of("plus", first, of("minus", self.n, 1)))
            self.sums[replace(binder, arguments=(first, end, *outside))] += c
        self.total = written({(x,): c for x, c in self.sums.items()})
        self.domain = conjunction(*map(negated, hypotheses))
        samples = Samples.of(self._law(self.domain, of("equal", self.total, 0)))
        if None in samples.values(self.total):  # An entry has no value past the end.
            self.domain = conjunction(self.domain, of("at_most", self.n, self.count))

    def _law(self, domain: Term, statement: Term) -> Law:
        used = {x.name for x in subterms(domain, statement) if isinstance(x, Variable)}
        parameters = tuple(Parameter(*p) for p in self.least.items() if p[0] in used)
        return law_for(parameters, domain, statement)

    def forms(self, relation: str) -> Iterator[tuple[Term, int]]:
        """Those that fit the samples, each with its denominator."""
        law = self._law(self.domain, of("equal", self.total, 0))
        samples = Samples.of(law)
        cases = samples.inside(law.domain, law.parameters)
        features = [*dict.fromkeys(f for x in self.sums for f in _features(x, self.n))]
        target, *columns = ([samples.values(x)[k] for k in cases] for x in (self.total, *features))
        usable = {x: c for x, c in zip(features, columns, strict=True) if None not in c}
        if len(cases) < _FEWEST_CASES or None in target:
            return
        if relation == "equal":
            forms = ((combination([d * x for x in target], usable), d) for d in _DENOMINATORS)
            yield from [(form, d) for form, d in forms if form is not None][:1]
            return
        for form in (number(0), *usable, *(of("minus", 0, x) for x in usable)):
            summand = self._of_one_summand(relation, form, 1)
            if Samples.of(summand).failure(summand) is None:
                yield form, 1

    def _of_one_summand(self, relation: str, form: Term, denominator: int) -> Law:
        following = of("plus", self.n, 1)
        start, then = (tidy(substitute(form, {self.n: x})) for x in (number(0), following))
        summand = form
        for binder, c in self.sums.items():
            place = of("plus", binder.arguments[0], self.n)
            summand = of("plus", summand, of("times", c * denominator, body_at(binder, place).term))
        ended = [negated(substitute(self.domain, {self.n: following}))]
        grows = any_of([*ended * (self.n in subterms(self.domain)), of(relation, then, summand)])
        return self._law(self.domain, conjunction(of(relation, start, 0), grows))

    def induction(self, relation: str, form: Term, denominator: int) -> tuple[Induction, Term]:
        """Also the value or the bound that it gives for the whole range."""
        one = self._of_one_summand(relation, form, denominator)
        whole = self._law(self.domain, of(relation, form, of("times", denominator, self.total)))
        lower: dict[Term, Term] = {self.n: of("minus", self.n, 1)}
        steps = [Step("itself", "", _goal(whole).at(lower).values)]
        steps += [Step("binder", "last summand", (x,)) for x in self.sums]
        steps += on_values(has_value(self.total))
        used = _goal(whole).at({self.n: self.count})
        value = substitute(form, {self.n: self.count})
        value = value if denominator == 1 else of("quotient", value, denominator)
        return Induction(used, _goal(one).at(lower), tuple(steps), self.n), value


def _goal(law: Law) -> Goal:
    return Goal(law, tuple(variables_of(law)))


def _features(binder: Binder, n: Term) -> list[Term]:
    """Powers of n, and the partial sums that have a name, at both ends of the range."""
    variable, (first, _), body = opened(binder)
    square, last = of("times", n, n), list[Term]()
    found = [n, square, of("times", square, n), of("times", square, square)]
    for factors in polynomial(body):
        if fixed := [x for x in factors if variable not in subterms(x)]:
            found += [of("times", x, power) for x in fixed for power in (n, square)]
    found += [of("times", first, power) for power in (n, square)]
    bounds = [x for x in subterms(body) if x.sort is Sort.INTEGER and variable not in subterms(x)]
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
            if x.sort is Sort.SEQUENCE:
                start = of("first_parts", x, substitute(i, {variable: of("plus", first, n)}))
                limits = [b for b in bounds if b != UNBOUNDED]
                limits += [of("plus", b, 1) for b in limits]
                last += [of(f"sequence_{name}", start, b) for b in limits for name in _COUNTS]
            for end in (of("plus", first, n), first):
                here = substitute(i, {variable: end})
                for place in (here, of("plus", here, 1)):
                    value = substitute(partial, {variable: place})
                    found += [value, of("times", n, value)]
    # A summand may be the same throughout, or grow evenly.
    early = [substitute(body, {variable: of("plus", first, k)}) for k in (0, 1)]
    last += [of("times", x, power) for power in (n, square) for x in early if not binders_in(x)]
    return list(dict.fromkeys(map(tidy, [*found, number(1), *last])))
