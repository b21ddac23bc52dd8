"""What can be said of a term from its shape alone. Each answer errs on the side of False."""

from dataclasses import dataclass
from functools import lru_cache

from ...language.laws import Parameter
from ...language.operators import OPERATORS, Defined
from ...language.terms import Sort, Term, parameter

Form = dict[Term | None, int]
"""A sum: the coefficient of each term, and under None the constant."""

_NEVER_NEGATIVE = frozenset(
    {"asc", "des", "balls", "maj", "comaj", "length", "cell", "separation_time"}
    | {"rigging_size", "sites_size", "sequence_size", "sites_sum", "sequence_sum"}
)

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
    if term.operator == "parameter":
        return frozenset([term.value])
    return frozenset().union(*map(parameters_in, term.arguments))


@_remembered
def never_falls(term: Term, rising: frozenset[str]) -> bool:
    """The integer does not get smaller, or undefined, when these parameters get larger."""
    if term.operator == "parameter" or not parameters_in(term) & rising:
        return True
    match term.operator, term.arguments:
        case (("plus" | "minimum" | "maximum"), (x, y)):
            return never_falls(x, rising) and never_falls(y, rising)
        case "minus", (x, y):
            return never_falls(x, rising) and not parameters_in(y) & rising
        case "times", (Term("constant", value=c), x) | (x, Term("constant", value=c)):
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
    if term.operator == "python" or OPERATORS[term.operator].defined is not Defined.EVERYWHERE:
        return False
    if not all(always_defined(x, known) for x in term.arguments):
        return False
    least = OPERATORS[term.operator].least
    integers = (x for x in term.arguments if x.sort is Sort.INTEGER)
    return least is None or all(_at_least(x, least, known) for x in integers)


def _at_least(term: Term, least: int, known: Known) -> bool:
    """From the least value of each summand, with the help of at most one known inequality."""
    if term.operator == "constant":
        return term.value is None or term.value >= least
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
        elif coefficient > 0 and term.operator == "parameter":
            total += coefficient * next(p.least for p in known.parameters if p.name == term.value)
        elif coefficient < 0 or (coefficient > 0 and term.operator not in _NEVER_NEGATIVE):
            return None
    return total


@_remembered
def _form(term: Term) -> Form:
    match term.operator, term.arguments:
        case "constant", _:
            return {None: term.value}
        case (("plus" | "minus"), (x, y)):
            return _sum(_form(x), _form(y), 1 if term.operator == "plus" else -1)
        case "times", (Term("constant", value=c), x) | (x, Term("constant", value=c)):
            return _sum({}, _form(x), c)
    return {term: 1}


def _sum(form: Form, other: Form, factor: int) -> Form:
    return {term: form.get(term, 0) + factor * other.get(term, 0) for term in form | other}
