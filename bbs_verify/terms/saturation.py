"""When larger values of a parameter can show nothing new for one state, so that its loop may end.

Take T_M(u) = T(u). Once the carrier of capacity M moves the balls as T does, so does every larger
one, and the loop over M may end. `stopping_test` builds such a test for a whole term, from what the
rows of its operators say. A row that says nothing just never ends a loop.

Every rule is read off one operator's definition. None uses a result of the paper, or the statement
being true. Wherever a rule is in doubt it says no, which costs only time.
"""

from dataclasses import dataclass
from functools import lru_cache, reduce
from math import inf

from .definedness import is_total
from .operators import applied, row_of
from .terms import FALSE, TRUE, Constant, Sort, Term, Variable, parameter

Sum = dict[Term | None, int]
"""The coefficient of each summand, and under None the constant: 2M - 3 is {M: 2, None: -3}."""

_SIZE = {
    Sort.STATE: "balls",
    Sort.RIGGING: "rigging_size",
    Sort.SITES: "sites_size",
    Sort.SEQUENCE: "sequence_size",
}
"""The operator that is 0 just for the empty value of a sort."""

_remembered = lru_cache(maxsize=1 << 14)


@dataclass(frozen=True)
class Known:
    """The least value of each parameter, and the parts of the condition that are true so far."""

    least: tuple[tuple[str, float], ...]
    truths: tuple[Term, ...] = ()

    def also(self, truth: Term) -> "Known":
        return Known(self.least, (*self.truths, truth))


@_remembered
def stopping_test(term: Term, rising: frozenset[str], known: Known) -> Term:
    """A test. If it is true, larger values of the `rising` parameters cannot change the term.

    That is, the term stays defined and keeps its value, wherever `known` still holds. The test may
    be evaluated only where the term is defined.
    """
    if not parameters_in(term) & rising:
        return TRUE
    if isinstance(term, Variable):
        return FALSE
    x = term.arguments[0]
    fixed = [stopping_test(argument, rising, known) for argument in term.arguments]
    if term.operator in ("both", "either") and not always_defined(term.arguments[1], known):
        # The second argument may be looked at only where the first does not decide.
        decided = x if term.operator == "either" else applied("negation", x)
        return _all(fixed[0], _any(decided, fixed[1]))
    reasons = [_all(*fixed), _one_argument_decides(term, fixed, rising, known)]
    if row_of(term).ignores_integers_if_empty and x.sort in _SIZE and always_defined(term, known):
        # σ(J) is empty just if J is, and may fit in a word even if J has entries below -1.
        seen = term if term.operator == "sigma" else x
        reasons.append(_all(fixed[0], _is_zero(_SIZE[x.sort], seen)))
    last = term.arguments[-1]
    if last.sort is Sort.INTEGER and fixed[-1] != TRUE and never_falls(last, rising):
        reasons.append(_all(*fixed[:-1], _large_enough(term)))
    return _any(*reasons)


def _large_enough(term: Term) -> Term:
    """The row's own test that a larger last argument changes nothing."""
    test = row_of(term).saturation_test
    return test(applied, term, term.arguments[0], term.arguments[-1]) if test else FALSE


def _one_argument_decides(
    term: Term, fixed: list[Term], rising: frozenset[str], known: Known
) -> Term:
    """A test that one argument cannot change, and decides the value: 3 ≤ M stays true as M rises.

    `fixed` has the stopping test of each argument.
    """
    if len(term.arguments) != 2:
        return FALSE
    x, y = term.arguments
    match term.operator:
        case "both" | "either" if always_defined(x, known):
            deciding = [z if term.operator == "either" else applied("negation", z) for z in (x, y)]
            return _any(*map(_all, fixed, deciding))
        case "less" | "at_most":
            stays_true = _all(fixed[0], term) if never_falls(y, rising) else FALSE
            stays_false = _all(fixed[1], applied("negation", term))
            return _any(stays_true, stays_false if never_falls(x, rising) else FALSE)
        case "minimum":
            stays_x = _all(fixed[0], applied("at_most", x, y)) if never_falls(y, rising) else FALSE
            stays_y = _all(fixed[1], applied("at_most", y, x)) if never_falls(x, rising) else FALSE
            return _any(stays_x, stays_y)
    return FALSE


def _is_zero(operator: str, x: Term) -> Term:
    return applied("equal", applied(operator, x), 0)


def _all(*tests: Term) -> Term:
    return _joined("both", tests, TRUE, FALSE)


def _any(*tests: Term) -> Term:
    return _joined("either", tests, FALSE, TRUE)


def _joined(operator: str, tests: tuple[Term, ...], neutral: Term, deciding: Term) -> Term:
    """Join the tests with "and" or "or", leaving out repeats and what is constant."""
    if deciding in tests:
        return deciding
    open_tests = [test for test in dict.fromkeys(tests) if test != neutral] or [neutral]
    return reduce(lambda left, right: applied(operator, left, right), open_tests)


# What the shape of a term shows. False means only that it does not show it.


@_remembered
def parameters_in(term: Term) -> frozenset[str]:
    if isinstance(term, Variable):
        return frozenset([term.name])
    return frozenset().union(*map(parameters_in, term.arguments))


@_remembered
def never_falls(term: Term, rising: frozenset[str]) -> bool:
    """Whether the integer cannot get smaller, or undefined, when these parameters get larger."""
    if isinstance(term, Variable) or not parameters_in(term) & rising:
        return True
    match term.operator, term.arguments:
        case (("plus" | "minimum" | "maximum"), (x, y)):
            return never_falls(x, rising) and never_falls(y, rising)
        case "minus", (x, y):
            return never_falls(x, rising) and not parameters_in(y) & rising
        case "quotient", (x, Constant(int(c))):
            return c > 0 and never_falls(x, rising)
        case "times", (Constant(int(c)), x) | (x, Constant(int(c))):
            return c >= 0 and never_falls(x, rising)
    return False


def rises_with(term: Term, name: str) -> bool:
    """Whether the integer rises by 1 when this parameter does, as n + k - 1 with n."""
    moving = {x: c for x, c in _as_sum(term).items() if x and name in parameters_in(x)}
    return moving == {parameter(name): 1}


@_remembered
def always_defined(term: Term, known: Known) -> bool:
    """Whether the term has a value for every state and all parameters for which `known` holds."""
    if term.operator in ("state", "parameter", "constant"):
        return True
    if not is_total(term):
        return False
    if not all(always_defined(x, known) for x in term.arguments):
        return False
    least = row_of(term).least
    integers = (x for x in term.arguments if x.sort is Sort.INTEGER)
    return least is None or all(_at_least(x, least, known) for x in integers)


def _at_least(term: Term, least: int, known: Known) -> bool:
    """Whether term ≥ least. It may use one known inequality: k ≤ M gives M - k + 1 ≥ 1."""
    if isinstance(term, Constant):
        return not isinstance(term.value, int) or term.value >= least
    never_negative: list[Sum] = [{}]
    for truth in known.truths:
        if truth.operator in ("less", "at_most"):
            gap = _add(_as_sum(truth.arguments[1]), _as_sum(truth.arguments[0]), -1)
            never_negative.append(_add(gap, {None: int(truth.operator == "less")}, -1))
    bounds = (_least_value(_add(_as_sum(term), gap, -1), known) for gap in never_negative)
    return any(bound is not None and bound >= least for bound in bounds)


def _least_value(summands: Sum, known: Known) -> int | None:
    """A lower bound of the sum. None if some summand has none."""
    total = 0
    for term, coefficient in summands.items():
        if term is None:
            total += coefficient
        elif coefficient > 0 and isinstance(term, Variable):
            least = dict(known.least).get(term.name, -inf)
            if least == -inf:
                return None
            total += coefficient * int(least)
        elif coefficient < 0 or (coefficient > 0 and not row_of(term).never_negative):
            return None
    return total


@_remembered
def _as_sum(term: Term) -> Sum:
    if isinstance(term, Constant) and isinstance(term.value, int):
        return {None: term.value}
    match term.operator, term.arguments:
        case (("plus" | "minus"), (x, y)):
            return _add(_as_sum(x), _as_sum(y), 1 if term.operator == "plus" else -1)
        case "times", (Constant(int(c)), x) | (x, Constant(int(c))):
            return _add({}, _as_sum(x), c)
    return {term: 1}


def _add(summands: Sum, other: Sum, factor: int) -> Sum:
    """summands + factor · other."""
    return {term: summands.get(term, 0) + factor * other.get(term, 0) for term in summands | other}
