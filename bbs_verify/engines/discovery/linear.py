"""The simplest basis of the linear relations among columns of integers, in exact arithmetic.

A relation from which no column can be left out is a *circuit*. Taking the circuits in order of
size, each unless it follows from those already taken, gives a basis with the fewest terms.
"""

from collections.abc import Callable, Iterator, Sequence
from math import comb, gcd, lcm
from operator import mul
from typing import Any

Relation = tuple[int, ...]
"""A coefficient for each column. They have no common factor."""

_MOST_SETS = 200_000
"""Circuits of one size are listed only if there are no more sets of columns of that size."""


def simplest_basis(
    columns: Sequence[Sequence[int]], preference: Callable[[Relation], Any]
) -> list[Relation]:
    """Among relations with as many terms, that of least `preference` is taken first.

    >>> simplest_basis([(1, 1, 1), (0, 1, 2), (2, 4, 6), (1, 2, 3)], lambda relation: 0)
    [(0, 0, -1, 2), (-2, -2, 1, 0)]
    """
    vectors, some_basis = _reduced(columns)
    used = [k for k in range(len(columns)) if any(relation[k] for relation in some_basis)]
    # Each vector carries along the combination of columns that it stands for.
    tracked = [(*vectors[k], *(int(j == k) for j in range(len(columns)))) for k in used]
    basis: list[Relation] = []
    echelon: list[Relation] = []
    for size in range(1, len(used) + 1):
        if len(basis) == len(some_basis):
            break
        if comb(len(used), size) <= _MOST_SETS:
            found = [*_circuits(tracked, len(vectors[0]), size)]
        else:
            found = some_basis
        for relation in sorted((x for x in found if _terms(x) == size), key=preference):
            rest = relation
            for earlier in echelon:
                rest = _eliminated(rest, earlier)
            if any(rest):
                basis.append(relation)
                echelon.append(rest)
    return basis


def _terms(relation: Relation) -> int:
    return sum(map(bool, relation))


def _reduced(columns: Sequence[Sequence[int]]) -> tuple[list[Relation], list[Relation]]:
    """Short vectors with the same relations as the columns, and some basis of those relations."""
    from sympy import QQ, ZZ
    from sympy.polys.matrices import DomainMatrix

    def whole(row: Sequence[Any]) -> Relation:
        scale = lcm(*(int(x.denominator) for x in row))
        return _primitive([int((x * scale).numerator) for x in row])

    # AᵀA has the relations of A, since AᵀAx = 0 gives |Ax|² = 0, and far fewer rows.
    gram = [[ZZ(sum(map(mul, a, b))) for b in columns] for a in columns]
    echelon, pivots = DomainMatrix(gram, (len(gram), len(gram)), ZZ).convert_to(QQ).rref()
    rows = [whole(row) for row in echelon.to_list()[: len(pivots)]]
    vectors = [tuple(row[k] for row in rows) for k in range(len(columns))]
    return vectors, [whole(row) for row in echelon.nullspace().to_list()]


def _circuits(vectors: Sequence[Relation], rank: int, size: int) -> Iterator[Relation]:
    """Chooses size − 1 independent vectors in turn, and eliminates each from all later ones."""
    for place, vector in enumerate(vectors):
        is_zero = not any(vector[:rank])
        if size == 1 and is_zero:
            yield vector[rank:]
        elif size > 1 and not is_zero:
            later = [_eliminated(x, vector) for x in vectors[place + 1 :]]
            yield from _circuits(later, rank, size - 1)


def _eliminated(vector: Relation, pivot: Relation) -> Relation:
    """A combination of the two that is 0 where the pivot has its first entry."""
    place = next(k for k, x in enumerate(pivot) if x)
    if not (b := vector[place]):
        return vector
    return _primitive([pivot[place] * x - b * y for x, y in zip(vector, pivot, strict=True)])


def _primitive(entries: Sequence[int]) -> Relation:
    divisor = gcd(*entries) or 1
    return tuple([x // divisor for x in entries])
