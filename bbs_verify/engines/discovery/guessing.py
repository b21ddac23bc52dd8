"""From the samples to statements: the relations among statistics, and the equidistributed pairs."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import combinations
from math import log, sqrt
from typing import Any

from ...terms.symbols import TUPLES
from ...terms.terms import Sort
from .columns import Column, operand
from .linear import Relation, simplest_basis
from .samples import Observations

_UNIFORM_STATES = 400
_RISK = 1e-9
"""Of dropping a pair that is equidistributed."""


def relations(samples: Observations) -> list[str]:
    """A basis of the affine relations among the integers, and then the other equal values."""
    distinct = _first_of_equals(samples)
    numbers = [
        column
        for column, values in samples.values.items()
        if _are_integers(values) and (distinct[column] is column or not column.is_square)
    ]

    def preference(relation: Relation) -> tuple[object, ...]:
        """A law about one statistic is simpler than one about two."""
        used = [column for column, x in zip(numbers, relation[1:], strict=True) if x]
        statistics = sorted({column.statistic for column in used})
        at_image = sum(column.at_image for column in used)
        return len(statistics), sum(map(abs, relation)), at_image, statistics

    ones = [1] * (len(samples.values[numbers[0]]) if numbers else 1)
    basis = simplest_basis([ones, *(samples.values[x] for x in numbers)], preference)
    statements = [_equation(relation, numbers) for relation in basis]
    return statements + [
        f"{operand(column.text)} = {operand(first.text)}"
        for column, first in distinct.items()
        if first is not column and not _are_integers(samples.values[column])
    ]


def _are_integers(values: Sequence[object]) -> bool:
    return all(type(value) is int for value in values)


def _kind(column: Column, values: Sequence[object]) -> Sort:
    return Sort.INTEGER if _are_integers(values) else column.term.sort


def _first_of_equals(samples: Observations) -> dict[Column, Column]:
    """For each column, the first that has the same value in every case."""
    first: dict[object, Column] = {}
    return {
        column: first.setdefault((_kind(column, values), *values), column)
        for column, values in samples.values.items()
    }


def _equation(relation: Relation, columns: Sequence[Column]) -> str:
    """No coefficient is negative, and the shorter side is on the left."""
    constant, *coefficients = relation
    terms = [(x, column) for x, column in zip(coefficients, columns, strict=True) if x]
    sign = 1 if terms[-1][0] > 0 else -1
    if 0 < sum(sign * x < 0 for x, _ in terms) < len(terms) / 2:
        sign = -sign
    left = [(sign * x, column) for x, column in terms if sign * x > 0]
    right = [(-sign * x, column) for x, column in terms if sign * x < 0]
    right.sort(key=lambda term: all(term[1].statistic != x.statistic for _, x in left))
    sides = [
        " + ".join(f"{x}·" * (x > 1) + operand(column.text) for x, column in side)
        for side in (left, right)
    ]
    if number := -sign * constant:
        plus, minus = (" + ", " − ") if right else ("", "−")
        sides[1] += f"{plus if number > 0 else minus}{abs(number)}"
    return f"{sides[0]} = {sides[1] or 0}"


def equidistributed_pairs(samples: Observations) -> list[tuple[Column, Column]]:
    """Of columns that are equal, the first stands for all.

    A pair must differ on some short state. If only long ones told the two apart, a sweep would
    pass whether or not they are equidistributed.
    """
    alike: defaultdict[object, list[Column]] = defaultdict(list)
    for column in dict.fromkeys(_first_of_equals(samples).values()):
        values = samples.values[column]
        kind = _kind(column, values)
        if kind in (Sort.INTEGER, Sort.BOOLEAN, *TUPLES) and not column.is_square:
            counts = Counter(zip(samples.groups, values, strict=False))
            alike[kind is Sort.BOOLEAN, frozenset(counts.items())].append(column)
    short = len(samples.groups)
    return [
        (a, b)
        for columns in alike.values()
        for a, b in combinations(columns, 2)
        if samples.values[a][:short] != samples.values[b][:short]
        and not _drift_apart(a, b, samples)
    ]


def _drift_apart(a: Column, b: Column, samples: Observations) -> bool:
    """Whether their distributions clearly differ at a length that no sweep can reach.

    By the Dvoretzky–Kiefer–Wolfowitz inequality, that of k samples is further than ε from the true
    one with a probability of at most 2 exp(−2kε²).
    """
    drawn = list(samples.uniform(_UNIFORM_STATES))
    if not drawn:
        return False
    xs: list[Any] = sorted(value(a.term) for value in drawn)
    ys: list[Any] = sorted(value(b.term) for value in drawn)
    gap = max(abs(bisect_right(xs, x) - bisect_right(ys, x)) for x in xs + ys) / len(drawn)
    return gap > 2 * sqrt(log(4 / _RISK) / (2 * len(drawn)))
