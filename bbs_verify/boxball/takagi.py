"""Takagi's matrix algorithm (section 2.4), and the same stages run backwards.

The matrix is read down its columns, which gives the edges of a state. A stage takes time
proportional to the solitons that are left, so all of them take at most the number of balls.
"""

from collections.abc import Iterator, Sequence
from itertools import count
from operator import add, sub

from .state import cancel_pairs

Level = tuple[int, Sequence[int]]
"""A row length, and the riggings of the rows of that length, smallest first."""


def stage(matrix: Sequence[int]) -> tuple[int, list[int]]:
    """ω, the shortest block or gap, and M' = M - ω (1, 2, 3, ...)."""
    omega = min(map(sub, matrix[1:], matrix))
    return omega, list(map(sub, matrix, count(omega, omega)))


def levels(matrix: Sequence[int]) -> Iterator[Level]:
    """The rows that each stage finds, shortest first."""
    length = 0
    while matrix:
        omega, lowered = stage(matrix)
        matrix, riggings = cancel_pairs(lowered)
        length += omega
        yield length, riggings


def rebuild(found: Sequence[Level]) -> list[int]:
    """The matrix whose `levels` these are."""
    matrix: list[int] = []
    for k in reversed(range(len(found))):
        length, riggings = found[k]
        omega = length - (found[k - 1][0] if k else 0)
        # Three sorted runs, which sorted() merges in linear time.
        matrix = list(map(add, sorted([*matrix, *riggings, *riggings]), count(omega, omega)))
    return matrix
