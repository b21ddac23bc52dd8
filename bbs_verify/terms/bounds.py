"""Lower bounds that the shape of a term shows. -inf means only that it shows none."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from math import inf

from .operators import row_of
from .terms import UNBOUNDED, Constant, Sort, Term, Variable

Least = Mapping[str, float]
"""The least value of each variable that is known to have one, by its name."""

Sum = dict[Term | None, int]
"""The coefficient of each summand, and under None the constant: 2M - 3 is {M: 2, None: -3}."""


def lowest(term: Term, least: Least, truths: Iterable[Term] = ()) -> float:
    """It may use one of the inequalities that are known to be true: k ≤ M gives M − k + 1 ≥ 1."""
    never_negative: list[Sum] = [{}]
    for truth in truths:
        if truth.operator in ("less", "at_most"):
            gap = _add(as_sum(truth.arguments[1]), as_sum(truth.arguments[0]), -1)
            never_negative.append(_add(gap, {None: int(truth.operator == "less")}, -1))
    return max(_of_sum(_add(as_sum(term), gap, -1), least) for gap in never_negative)


def _of_sum(summands: Sum, least: Least) -> float:
    total: float = 0
    for term, coefficient in summands.items():
        if term is None:
            total += coefficient
        elif coefficient:
            bound = _by_shape(term, least) if coefficient > 0 else -inf
            if bound in (inf, -inf):
                return bound
            total += coefficient * bound
    return total


def _by_shape(term: Term, least: Least) -> float:
    """A lower bound of one summand."""
    match term:
        case Constant(None):  # A capacity with no bound.
            return inf
        case Variable(name):
            return least.get(name, -inf)
        case Term("minimum" | "maximum" | "times" as name, _, (left, right)):
            x, y = lowest(left, least), lowest(right, least)
            if name == "times":
                return x * y if min(x, y) >= 0 else 0 if left == right else -inf
            return min(x, y) if name == "minimum" else max(x, y)
        case Term("quotient", _, (left, Constant(int(value)))) if value > 0:
            return 0 if lowest(left, least) >= 0 else -inf
    return 0 if row_of(term).never_negative else -inf


def lowest_entry(over: tuple[Term, ...], least: Least) -> float:
    """A lower bound of a variable that runs over these entries, or between these two ends."""
    if len(over) == 2:
        return -inf if over[0] == UNBOUNDED else lowest(over[0], least)
    return 0 if over[0].sort in (Sort.SEQUENCE, Sort.SITES) else -inf


@lru_cache(maxsize=1 << 14)
def as_sum(term: Term) -> Sum:
    if isinstance(term, Constant) and isinstance(term.value, int):
        return {None: term.value}
    match term.operator, term.arguments:
        case (("plus" | "minus"), (x, y)):
            return _add(as_sum(x), as_sum(y), 1 if term.operator == "plus" else -1)
        case "times", (Constant(int(c)), x) | (x, Constant(int(c))):
            return _add({}, as_sum(x), c)
    return {term: 1}


def _add(summands: Sum, other: Sum, factor: int) -> Sum:
    """summands + factor · other."""
    return {term: summands.get(term, 0) + factor * other.get(term, 0) for term in summands | other}
