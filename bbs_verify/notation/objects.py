"""The parts of a conjecture that only Python can compute, such as `sorted` or a set.

Each is a leaf that calls one function on the values of other terms. The numbers stay exact, and
nothing counts as true or false but True and False.
"""

import operator
from collections.abc import Callable, Collection, Iterator
from fractions import Fraction
from typing import Any

from ..errors import InputError
from ..python.applying import checked_argument
from ..python.plain.comparisons import Doubtful, same
from ..terms.operators import OPERATORS
from ..terms.system import is_state
from ..terms.terms import PlainPython, Sort, Term

_MOST_BITS = 1_000_000


def call(
    reason: str, function: Callable[..., Any], *arguments: Term, sort: Sort = Sort.OBJECT
) -> PlainPython:
    """`reason` names what was typed. It is empty for a mere conversion."""

    def run(*values: object) -> object:
        result = function(*values)
        if isinstance(result, float):
            raise Doubtful(f"{reason} gives {result}, which is not exact")
        # One value may be used twice, and a Python iterator would be empty the second time.
        return list(result) if isinstance(result, Iterator) else result

    return PlainPython("python", sort, arguments, function=function, reason=reason, run=run)


def constant(reason: str, value: object) -> PlainPython:
    return call(reason, lambda: value)


def checked(term: Term, sort: Sort, text: str) -> PlainPython:
    """A Python value where a term of this sort is needed."""

    def convert(value: Any) -> object:
        if sort is Sort.INTEGER and isinstance(value, int | Fraction) and value.denominator == 1:
            return int(value)
        if sort is Sort.BOOLEAN:
            return truth(value, text)
        if sort is Sort.STATE and is_state(value):
            return value
        if sort is Sort.CONFIGURATION and hasattr(value, "rows"):
            return value.rows
        if sort in (Sort.SEQUENCE, Sort.RIGGING, Sort.SITES) and isinstance(value, Collection):
            return checked_argument(value, sort, OPERATORS["conjugate"])
        raise Doubtful(f"{text} must be of the kind {sort.value}, and it is {value}")

    return call("", convert, term, sort=sort)


def truth(value: object, text: str) -> bool:
    if type(value) is not bool:
        raise Doubtful(f"{text} must be True or False, and it is {value}")
    return value


def _is_number(value: object) -> bool:
    return isinstance(value, int | Fraction)


def equal(left: Any, right: Any) -> bool:
    for one, other in ((left, right), (right, left)):
        if callable(one) or (_is_number(one) and isinstance(other, Collection)):
            raise Doubtful(f"{one} never equals {other}, which is of another kind")
    return bool(same(left, right))


def has(entry: Any, values: Any) -> bool:
    return entry in values if isinstance(values, str) else any(equal(entry, x) for x in values)


def _ordered(compare: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    def ordered(left: Any, right: Any) -> bool:
        if isinstance(left, list | tuple) and isinstance(right, list | tuple):
            return compare(tuple(left), tuple(right))
        return compare(left, right)

    return ordered


def power(base: Any, exponent: Any) -> int | Fraction:
    if not _is_number(base) or not _is_number(exponent) or exponent.denominator != 1:
        raise Doubtful(f"{base}^{exponent} is not exact: an exponent must be an integer")
    size = max(abs(base.numerator), base.denominator).bit_length() - 1
    if size * abs(exponent) > _MOST_BITS:
        raise InputError(f"a power has more than {_MOST_BITS:,} bits, which is the limit")
    result: Fraction = Fraction(base) ** int(exponent)
    return int(result) if result.denominator == 1 else result


def _union(left: Any, right: Any) -> Any:
    if type(left) is int or type(right) is int:
        raise Doubtful(f"{left} | {right} joins bits in Python; write `a divides b`, or (a | b)")
    return left | right


SIGNS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": Fraction,
    "//": operator.floordiv,
    "%": operator.mod,
    "&": operator.and_,
    "|": _union,
    "<<": lambda x, places: x * power(2, places),
    ">>": operator.rshift,
    "<": _ordered(operator.lt),
    "<=": _ordered(operator.le),
    "∪": lambda left, right: {*left} | {*right},
    "∩": lambda left, right: {*left} & {*right},
}


def method(owner: Any, name: str) -> Any:
    """An attribute. A list's own `count` and `index` would find no tuple equal to a list."""
    if isinstance(owner, list | tuple) and name in ("count", "index"):
        return lambda x: getattr([equal(x, entry) for entry in owner], name)(True)
    return getattr(owner, name)


FOLDS: dict[str, Callable[[Any, Callable[[Any], Any]], Any]] = {
    "sum": lambda values, body: sum(map(body, values)),
    "forall": lambda values, body: all(map(body, values)),
    "exists": lambda values, body: any(map(body, values)),
    "list": lambda values, body: [x for value in values for x in body(value)],
}
