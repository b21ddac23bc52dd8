"""When larger values of a parameter can show nothing new for one state, so that its loop may end.

Take T_M(u) = T(u). Once the carrier of capacity M moves the balls as T does, so does every larger
one, and the loop over M may end. `stopping_test` builds such a test for a whole term, from what the
rows of its operators say. A row that says nothing just never ends a loop.

Every rule is read off one operator's definition. None uses a result of the paper, or the statement
being true. Wherever a rule is in doubt it says no, which costs only time.
"""

from dataclasses import dataclass
from functools import lru_cache, reduce

from .bounds import as_sum
from .definedness import may_be_undefined
from .operators import applied, row_of
from .terms import FALSE, TRUE, Constant, Sort, Term, Variable, parameter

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
    moving = {x: c for x, c in as_sum(term).items() if x and name in parameters_in(x)}
    return moving == {parameter(name): 1}


@_remembered
def always_defined(term: Term, known: Known) -> bool:
    """Whether the term has a value for every state and all parameters for which `known` holds."""
    inside = all(always_defined(x, known) for x in term.arguments)
    return inside and not may_be_undefined(term, dict(known.least), known.truths)
