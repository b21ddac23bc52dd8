"""A guess at the set that some integer points come from: their affine hull, with simple bounds."""

from collections.abc import Sequence
from itertools import combinations, permutations, product

import numpy as np
from numpy.typing import NDArray

Form = tuple[int, ...]
"""A linear form: a coefficient for each counter, and then a constant."""

Matrix = NDArray[np.int64]

_FEW_COUNTERS = 7


def templates(size: int, gauges: Sequence[Form]) -> Matrix:
    """The forms to bound: counters and gauges, sums of two of them, and sums of three counters."""
    counters = list(np.eye(size + 1, dtype=np.int64)[:size])
    simple = [*counters, *(np.array(gauge) for gauge in gauges)]
    groups = [*combinations(simple, 1), *combinations(simple, 2)]
    if size <= _FEW_COUNTERS:
        groups += combinations(counters, 3)
        groups += [(a, 2 * b) for a, b in permutations(counters, 2)]  # A pair takes two sites.
    forms = dict.fromkeys(
        tuple(np.dot(signs, group).tolist())
        for group in groups
        for signs in product((1, -1), repeat=len(group))
    )
    return np.array(list(forms), dtype=np.int64).reshape(-1, size + 1)


def region(points: Matrix, forms: Matrix, limit: int) -> tuple[list[Form], list[Form]]:
    """Forms that are 0 on all the points, and forms that are at least 0. Points end in a 1.

    A bound further than `limit` from 0 is taken for an accident of the sample.
    """
    equations, corners = _hull(points)
    lowest = np.minimum((points @ forms.T).min(axis=0), limit)
    near = lowest >= -limit
    bounds = forms[near].copy()
    bounds[:, -1] -= lowest[near]
    # On the hull, a form is known by its values at the corners.
    slacks = bounds @ corners.T
    directions = slacks - slacks[:, :1]
    varying = directions.any(axis=1)
    known: dict[Form, int] = {}
    kept: list[tuple[Form, int, Form]] = []
    rows = (matrix[varying].tolist() for matrix in (directions, slacks[:, 0], bounds))
    for direction, offset, bound in zip(*rows, strict=True):
        if known.get(direction := tuple(direction), offset + 1) > offset:
            if not _implied(direction, offset, kept, known):
                kept.append((direction, offset, tuple(bound)))
            known[direction] = offset
    return [tuple(row) for row in equations.tolist()], [bound for _, _, bound in kept]


def _implied(
    direction: Form, offset: int, kept: list[tuple[Form, int, Form]], known: dict[Form, int]
) -> bool:
    """Whether a bound is the sum of two earlier ones, or weaker."""
    for other, other_offset, _ in kept:
        rest = known.get(tuple([a - b for a, b in zip(direction, other, strict=True)]))
        if rest is not None and rest + other_offset <= offset:
            return True
    return False


def _hull(points: Matrix) -> tuple[Matrix, Matrix]:
    """The equations of the affine hull, and points that span it."""
    size = points.shape[1] - 1
    equations = np.hstack([np.eye(size, dtype=np.int64), -points[0, :size, None]])
    corners = [points[0]]
    while (misses := (residues := points @ equations.T).any(axis=1)).any():
        corners.append(points[misses.argmax()])
        residue = residues[misses.argmax()]
        pivot = min(np.flatnonzero(residue), key=lambda row: abs(residue[row]))
        equations = equations * residue[pivot] - np.outer(residue, equations[pivot])
        equations = np.delete(equations, pivot, axis=0)
        equations //= np.gcd.reduce(equations, axis=1)[:, None]
    return equations, np.array(corners)
