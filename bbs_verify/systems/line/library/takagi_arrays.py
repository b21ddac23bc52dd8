"""The stages of `takagi` on NumPy arrays, for states of many blocks. Entries must fit 63 bits."""

from collections.abc import Iterator, Sequence

import numpy as np


def levels(edges: Sequence[int]) -> Iterator[tuple[int, list[int]]]:
    """As `takagi.levels`."""
    matrix = np.array(edges, dtype=np.int64)
    length = 0
    while size := len(matrix):
        spans = np.diff(matrix)
        omega = int(spans.min())
        equal = np.flatnonzero(spans == omega)
        matrix -= np.arange(1, size + 1) * omega
        # Equal entries pair off from the left: every second one of a stretch begins a pair.
        stretch = np.maximum.accumulate(np.where(np.diff(equal, prepend=-2) > 1, equal, 0))
        pairs = equal[(equal - stretch) % 2 == 0]
        length += omega
        yield length, matrix[pairs].tolist()
        kept = np.ones(size, dtype=bool)
        kept[pairs] = kept[pairs + 1] = False
        matrix = matrix[kept]


def undo(stages: Sequence[tuple[int, Sequence[int]]]) -> list[int]:
    """The edges of the state, from (ω, riggings) for each stage, the last stage first."""
    matrix = np.empty(0, dtype=np.int64)
    for omega, riggings in stages:
        pairs = np.repeat(np.array(riggings, dtype=np.int64), 2)
        matrix = np.insert(matrix, np.searchsorted(matrix, pairs), pairs)
        matrix += np.arange(1, len(matrix) + 1) * omega
    edges: list[int] = matrix.tolist()
    return edges
