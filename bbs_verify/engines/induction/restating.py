"""Brings a law into one form, so that its proof does not depend on its spelling. Not trusted.

The law becomes `clauses`. In each, terms are rewritten into the `vocabulary`, a `forall` gives way
to a new parameter, an `exists` to a witness, and a sum to a closed form. Each change leaves steps
behind, from which z3 gets the law back from the clauses.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import inf

from ...errors import InputError
from ...kernel.binding import by_index, in_range, witness_of
from ...kernel.plans import Step, law_for
from ...kernel.trusted import holds
from ...systems.line.library.state import State
from ...terms.binders import opened
from ...terms.definedness import has_value
from ...terms.evaluation import Evaluation
from ...terms.laws import Law, Parameter
from ...terms.operators import applied
from ...terms.terms import (
    TRUE,
    Binder,
    Constant,
    Term,
    conjunction,
    literal,
    substitute,
    subterms,
)
from .clauses import MOST_CLAUSES, Clause, TooLarge, any_of, at_least, clauses_of, negated, order
from .guesses import has_machines
from .samples import Samples
from .steps import (
    Goal,
    ask,
    binders_in,
    given,
    goal_of,
    least_of,
    new_parameter,
    on_values,
    put_into,
    signs,
    without_idle_sets,
)
from .sums import Induction, without_sum
from .vocabulary import hints_for, rewritings
from .witnesses import candidates

_MOST_CHANGES = 400

Justify = Callable[[list[Term]], list[Step] | None]
"""Finds steps that contradict some terms."""


@dataclass(frozen=True)
class Restated:
    goals: list[Goal]
    """The law follows from these and the steps."""
    steps: list[Step]
    sums: list[Induction]
    """And from the closed forms of these."""


def restate(law: Law, justify: Justify, says: Callable[[Step], Term]) -> Restated | None:
    """None if the law is best left as it is. `says` gives what a step of `justify` says."""
    work = _Restating(law, justify)
    try:
        clauses = work.run(any_of([negated(law.domain), law.statement]))
    except TooLarge:
        return None
    # A machine is smallest for one clause. An induction may need all the others at once.
    apart = [c for c in clauses if has_machines(*c, cut=True)]
    rest = [c for c in clauses if c not in apart]
    groups = [[c] for c in apart] + [rest] * bool(rest)
    goals = [goal_of(group, work.least).at(work.values) for group in groups]
    sums = [replace(x, whole=x.whole.at(work.values)) for x in work.sums]
    steps = [put_into(step, work.values) for step in work.steps]
    assumed = [goal.given for goal in (*goals, *(x.whole for x in sums))]
    steps += on_values(has_value(law.domain), has_value(law.statement))
    steps += signs(holds(law).term, *assumed, *map(says, steps))
    steps = list(dict.fromkeys(steps))
    if ask(law, [*assumed, *map(says, steps)])[0] != "unsat":
        return None
    return Restated(goals, steps, sums)


class _Restating:
    def __init__(self, law: Law, justify: Justify) -> None:
        self.justify, self.least = justify, least_of(law)
        self.steps: list[Step] = []
        self.sums: list[Induction] = []
        self.values: dict[Term, Term] = {}
        """What each new parameter stands for, in the law's own variables."""
        self._justified: dict[Term, bool] = {}

    def run(self, condition: Term) -> list[Clause]:
        waiting, done = clauses_of(condition, self.least), list[Clause]()
        for _ in range(_MOST_CHANGES):
            if not waiting:
                kept = [c for c in done if not any({*other} < {*c} for other in done)]
                return sorted(dict.fromkeys(kept), key=lambda c: order(any_of(c)))
            if len(waiting) + len(done) > MOST_CLAUSES:
                break
            if changed := next(self._changes(clause := waiting.pop()), None):
                waiting += [c for c in clauses_of(changed, self.least) if c not in waiting]
            else:
                done.append(without_idle_sets(clause))
        raise TooLarge

    def _seems_true(self, condition: Term) -> bool:
        clauses = clauses_of(condition, self.least)
        statement = conjunction(*map(any_of, clauses))
        law = law_for(tuple(Parameter(*item) for item in self.least.items()), TRUE, statement)
        return not clauses or Samples.of(law).failure(law) is None

    def _changes(self, clause: Clause) -> Iterator[Term]:
        """Conditions that give the clause. Only the first is asked for."""
        whole = any_of(clause)
        for term in subterms(*clause):
            if term.operator == "choose":
                test, a, b = term.arguments
                cases = ((negated(test), a), (test, b))
                yield conjunction(*(_guarded(clause, term, x, unless) for unless, x in cases))
            elif value := _computed(term):
                self.steps.append(Step("value", "", (term,)))
                yield substitute(whole, {term: value})
            for equal, condition in rewritings(term):
                needed = any_of([*(x for x in clause if term not in subterms(x)), condition])
                if self._seems_true(needed) and self._is_justified(term, equal, condition):
                    yield conjunction(needed, substitute(whole, {term: equal}))
        for binder in binders_in(*clause):
            if binder.operator == "sum":
                yield from self._without_sum(clause, binder)
            elif binder in clause or negated(binder) in clause:
                yield from self._without_quantifier(clause, binder)

    def _is_justified(self, term: Term, equal: Term, condition: Term) -> bool:
        wanted = conjunction(has_value(term), applied("equal", term, equal))
        if wanted not in self._justified:
            known = [condition, *map(has_value, (equal, *term.arguments))]
            hints = hints_for(term, equal)
            steps = self.justify([*known, *map(given, hints), negated(wanted)])
            self._justified[wanted] = steps is not None
            self.steps += [] if steps is None else [*hints, *steps]
        return self._justified[wanted]

    def _without_sum(self, clause: Clause, binder: Binder) -> Iterator[Term]:
        for condition, induction, steps in without_sum(clause, binder, self.least):
            if self._seems_true(condition):
                self.sums.append(induction)
                self.steps += steps
                yield condition

    def _without_quantifier(self, clause: Clause, binder: Binder) -> Iterator[Term]:
        asserted = binder in clause

        def instead(condition: Term) -> Term:
            condition = condition if asserted else negated(condition)
            return any_of(condition if binder in (x, negated(x)) else x for x in clause)

        if binder.ends == 1:
            self.steps.append(Step("binder", "by index", (binder,)))
            yield instead(by_index(binder))
        variable, (first, _), body = opened(binder)

        def at(value: Term) -> Term:
            inside, there = in_range(binder, value).term, substitute(body, {variable: value})
            every = binder.operator == "forall"
            return instead(
                any_of([negated(inside), there]) if every else conjunction(inside, there)
            )

        if asserted == (binder.operator == "forall"):
            self.steps.append(Step("binder", "witness", (binder,)))
            place, lowest = substitute(witness_of(binder), self.values), at_least(first, self.least)
            if lowest > -inf:
                p = new_parameter(self.least, int(lowest))
                self.values[p] = applied("maximum", place, int(lowest))
                yield at(p)
            p = new_parameter(self.least, 0)
            self.values[p] = applied("maximum", place, applied("minus", 0, place))
            yield conjunction(at(p), at(applied("minus", 0, p)))
        for values in candidates(binder, clause):
            if self._seems_true(condition := any_of(map(at, values))):
                self.steps += [Step("binder", "instance", (binder, x)) for x in values]
                yield condition


def _guarded(clause: Clause, term: Term, value: Term, unless: Term) -> Term:
    """The clause with this value for the term, where `unless` fails."""
    first = next(k for k, x in enumerate(clause) if term in subterms(x))
    later = (substitute(x, {term: value}) for x in clause[first:])
    return any_of([*clause[:first], unless, *later])


def _computed(term: Term) -> Term | None:
    """The value of an operator on constants."""
    if term.arguments and all(isinstance(x, Constant) for x in term.arguments):
        if isinstance(term, Binder) or term.operator == "negation":
            return None
        try:
            return literal(Evaluation(State("0"), {}, "runs")(term), term.sort)
        except InputError:
            return None
    return None
