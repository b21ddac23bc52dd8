"""Takagi's matrix algorithm (section 2.4), and the same stages run backwards.

The matrix is read down its columns, which gives the edges of a state. A stage takes time
proportional to the solitons that are left, so all of them take at most the number of balls.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from operator import add, sub

from .... import arguments
from ....terms.values import Rigging
from .state import State, cancel_pairs, checked_state

Level = tuple[int, Sequence[int]]
"""A row length, and the riggings of the rows of that length, smallest first."""

Matrix = tuple[tuple[int, ...], tuple[int, ...]]

MANY_SOLITONS = 2_000
"""From here on NumPy repays the time it takes to import."""

_LARGEST_IN_ARRAY = 2**62


@dataclass(frozen=True)
class TakagiStage:
    """One stage of Takagi's algorithm."""

    matrix: Matrix
    """M, as its rows (a_N, ..., a_1) and (d_N, ..., d_1)."""
    omega: int
    """ω, the length of the shortest block or gap."""
    lowered: Matrix
    """M', before its equal pairs are deleted."""
    length: int
    """ω_1 + ... + ω_i, the length of the rows that this stage adds."""
    riggings: Rigging
    """The riggings of those rows: the values of the deleted pairs."""


def takagi_stages(u: State) -> Iterator[TakagiStage]:
    """The stages of Takagi's algorithm, one at a time.

    Each subtracts ω (1 3 5 ...; 2 4 6 ...) from the matrix of ascents and descents, and deletes
    the neighbours that have become equal. A block at site 0 has the ascent -1.

    >>> first, *later = takagi_stages(State("000011011001101"))
    >>> first.matrix, first.lowered
    (((3, 6, 10, 13), (5, 8, 12, 14)), ((2, 3, 5, 6), (3, 4, 6, 6)))
    >>> [(stage.length, str(stage.riggings)) for stage in (first, *later)]
    [(1, '{6, 3}'), (2, '{2}'), (3, '{0}')]
    """
    matrix: Sequence[int] = checked_state(u).edges
    length = 0
    while matrix:
        omega, lowered = _lower(matrix)
        kept, riggings = cancel_pairs(lowered)
        length += omega
        yield TakagiStage(_two_rows(matrix), omega, _two_rows(lowered), length, Rigging(riggings))
        matrix = kept


def _two_rows(matrix: Sequence[int]) -> Matrix:
    return tuple(matrix[::2]), tuple(matrix[1::2])


def _lower(matrix: Sequence[int]) -> tuple[int, list[int]]:
    """ω, and the matrix with ω, 2ω, 3ω, ... subtracted from its entries."""
    omega = min(map(sub, matrix[1:], matrix))
    return omega, list(map(sub, matrix, count(omega, omega)))


def levels(matrix: Sequence[int]) -> Iterator[Level]:
    """The rows that each stage finds, shortest first."""
    if len(matrix) >= 2 * MANY_SOLITONS:
        _check_work(len(matrix) // 2, sum(matrix[1::2]) - sum(matrix[::2]))
        if matrix[-1] < _LARGEST_IN_ARRAY:
            from . import takagi_arrays

            yield from takagi_arrays.levels(matrix)
            return
    length = 0
    while matrix:
        omega, lowered = _lower(matrix)
        matrix, riggings = cancel_pairs(lowered)
        length += omega
        yield length, riggings


def rebuild(found: Sequence[Level]) -> list[int]:
    """The matrix whose `levels` these are."""
    stages, shorter, solitons, balls = [], 0, 0, 0
    for length, riggings in found:
        stages.append((length - shorter, riggings))
        shorter, solitons, balls = length, solitons + len(riggings), balls + length * len(riggings)
    stages.reverse()
    if solitons >= MANY_SOLITONS:
        _check_work(solitons, balls)
        # The stages together raise an entry by at most twice the number of balls.
        if max(0, *(riggings[-1] for _, riggings in found)) + 2 * balls < _LARGEST_IN_ARRAY:
            from . import takagi_arrays

            return takagi_arrays.undo(stages)
    matrix: list[int] = []
    for omega, riggings in stages:
        # Three sorted runs, which sorted() merges in linear time.
        matrix = list(map(add, sorted([*matrix, *riggings, *riggings]), count(omega, omega)))
    return matrix


def _check_work(solitons: int, balls: int) -> None:
    arguments.check_size(
        min(balls, solitons**2 // 2),
        arguments.STAGE_WORK,
        "the smaller of balls and blocks² / 2",
        "take a part of the state, or use evolve step by step",
    )
