"""When larger parameters can change nothing, so that a sweep may leave them out for one state.

A term is *settled* in some parameters if it is defined, and has the value that it has now,
wherever those are as large or larger and what is `Known` still holds. Every rule here is read off
one operator's definition. None uses a result of the paper, or the statement being true.
"""

from dataclasses import dataclass
from functools import lru_cache, reduce

from ...language.laws import Parameter
from ...language.operators import OPERATORS, Defined, row_of
from ...language.symbols import term_of
from ...language.terms import FALSE, TRUE, Constant, Sort, Term, Variable, parameter

# What can be said of a term from its shape alone. Each answer errs on the side of False.


Form = dict[Term | None, int]
"""A sum: the coefficient of each term, and under None the constant."""

_remembered = lru_cache(maxsize=1 << 14)


@dataclass(frozen=True)
class Known:
    """The least value of each parameter, and the parts of the condition that are true so far."""

    parameters: tuple[Parameter, ...]
    truths: tuple[Term, ...] = ()

    def also(self, truth: Term) -> "Known":
        return Known(self.parameters, (*self.truths, truth))


@_remembered
def parameters_in(term: Term) -> frozenset[str]:
    if isinstance(term, Variable):
        return frozenset([term.name])
    return frozenset().union(*map(parameters_in, term.arguments))


@_remembered
def never_falls(term: Term, rising: frozenset[str]) -> bool:
    """The integer does not get smaller, or undefined, when these parameters get larger."""
    if isinstance(term, Variable) or not parameters_in(term) & rising:
        return True
    match term.operator, term.arguments:
        case (("plus" | "minimum" | "maximum"), (x, y)):
            return never_falls(x, rising) and never_falls(y, rising)
        case "minus", (x, y):
            return never_falls(x, rising) and not parameters_in(y) & rising
        case "times", (Constant(int(c)), x) | (x, Constant(int(c))):
            return c >= 0 and never_falls(x, rising)
    return False


def keeps_step(term: Term, name: str) -> bool:
    """The integer is this parameter plus something that does not contain it."""
    moving = {x: c for x, c in _form(term).items() if x and name in parameters_in(x)}
    return moving == {parameter(name): 1}


@_remembered
def always_defined(term: Term, known: Known) -> bool:
    if term.operator in ("state", "parameter", "constant"):
        return True
    if row_of(term).defined is not Defined.EVERYWHERE:
        return False
    if not all(always_defined(x, known) for x in term.arguments):
        return False
    least = row_of(term).least
    integers = (x for x in term.arguments if x.sort is Sort.INTEGER)
    return least is None or all(_at_least(x, least, known) for x in integers)


def _at_least(term: Term, least: int, known: Known) -> bool:
    """From the least value of each summand, with the help of at most one known inequality."""
    if isinstance(term, Constant):
        return not isinstance(term.value, int) or term.value >= least
    never_negative: list[Form] = [{}]
    for truth in known.truths:
        if truth.operator in ("less", "at_most"):
            gap = _sum(_form(truth.arguments[1]), _form(truth.arguments[0]), -1)
            never_negative.append(_sum(gap, {None: int(truth.operator == "less")}, -1))
    floors = (_floor(_sum(_form(term), gap, -1), known) for gap in never_negative)
    return any(floor is not None and floor >= least for floor in floors)


def _floor(form: Form, known: Known) -> int | None:
    total = 0
    for term, coefficient in form.items():
        if term is None:
            total += coefficient
        elif coefficient > 0 and isinstance(term, Variable):
            total += coefficient * next(p.least for p in known.parameters if p.name == term.name)
        elif coefficient < 0 or (coefficient > 0 and not row_of(term).never_negative):
            return None
    return total


@_remembered
def _form(term: Term) -> Form:
    if isinstance(term, Constant) and isinstance(term.value, int):
        return {None: term.value}
    match term.operator, term.arguments:
        case (("plus" | "minus"), (x, y)):
            return _sum(_form(x), _form(y), 1 if term.operator == "plus" else -1)
        case "times", (Constant(int(c)), x) | (x, Constant(int(c))):
            return _sum({}, _form(x), c)
    return {term: 1}


def _sum(form: Form, other: Form, factor: int) -> Form:
    return {term: form.get(term, 0) + factor * other.get(term, 0) for term in form | other}


# When larger parameters can change nothing, so that a sweep may leave them out for one state.


_SIZE = {Sort.STATE: "balls", Sort.RIGGING: "rigging_size"}


@lru_cache(maxsize=1 << 14)
def settled(term: Term, rising: frozenset[str], known: Known) -> Term:
    """A test, for a place where the term is defined, that is true only if the term is settled."""
    if not parameters_in(term) & rising:
        return TRUE
    if isinstance(term, Variable):
        return FALSE
    x = term.arguments[0]
    steady = [settled(argument, rising, known) for argument in term.arguments]
    if term.operator in ("both", "either") and not always_defined(term.arguments[1], known):
        decided = x if term.operator == "either" else _of("negation", x)
        return _all(steady[0], _any(decided, steady[1]))
    reasons = [_all(*steady), _for_good(term, steady, rising, known)]
    if row_of(term).blind_when_empty and always_defined(term, known):
        seen = term if term.operator == "sigma" else x  # Equally empty, and x may have no word.
        reasons.append(_all(steady[0], _is_zero(_SIZE[x.sort], seen)))
    last = term.arguments[-1]
    if last.sort is Sort.INTEGER and steady[-1] != TRUE and never_falls(last, rising):
        reasons.append(_all(*steady[:-1], _exhausted(term)))
    return _any(*reasons)


def _exhausted(term: Term) -> Term:
    """That making the operator's last argument larger changes nothing."""
    test = row_of(term).unchanged_by_more
    return test(_of, term, term.arguments[0], term.arguments[-1]) if test else FALSE


def _for_good(term: Term, steady: list[Term], rising: frozenset[str], known: Known) -> Term:
    """That one argument, which is settled, decides the value whatever the other does."""
    if len(term.arguments) != 2:
        return FALSE
    x, y = term.arguments
    match term.operator:
        case "both" | "either" if always_defined(x, known):
            deciding = [z if term.operator == "either" else _of("negation", z) for z in (x, y)]
            return _any(*map(_all, steady, deciding))
        case "less" | "at_most":
            stays_true = _all(steady[0], term) if never_falls(y, rising) else FALSE
            stays_false = _all(steady[1], _of("negation", term))
            return _any(stays_true, stays_false if never_falls(x, rising) else FALSE)
        case "minimum":
            stays_x = _all(steady[0], _of("at_most", x, y)) if never_falls(y, rising) else FALSE
            stays_y = _all(steady[1], _of("at_most", y, x)) if never_falls(x, rising) else FALSE
            return _any(stays_x, stays_y)
    return FALSE


def _of(operator: str, *arguments: object) -> Term:
    return Term(operator, OPERATORS[operator].result, tuple(map(term_of, arguments)))


def _is_zero(operator: str, x: Term) -> Term:
    return _of("equal", _of(operator, x), 0)


def _all(*tests: Term) -> Term:
    return _joined("both", tests, TRUE, FALSE)


def _any(*tests: Term) -> Term:
    return _joined("either", tests, FALSE, TRUE)


def _joined(operator: str, tests: tuple[Term, ...], neutral: Term, deciding: Term) -> Term:
    if deciding in tests:
        return deciding
    open_tests = [test for test in dict.fromkeys(tests) if test != neutral] or [neutral]
    return reduce(lambda left, right: _of(operator, left, right), open_tests)
