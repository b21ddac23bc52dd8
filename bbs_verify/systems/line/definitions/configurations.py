"""Partitions, and the three ways to a rigged configuration (sections 2.3, 2.4 and 3)."""

from collections.abc import Iterable
from itertools import zip_longest

from .elimination import phi01, phi10, psi10, rho01, rho10, sigma
from .words import Integers, Word, asc, ascents, block_lengths, blocks, des

Rows = tuple[tuple[int, int], ...]
"""(length, rigging) for each row of a rigged Young diagram."""


def diagram(rows: Iterable[tuple[int, int]]) -> Rows:
    """Longest row first, and then by falling rigging."""
    return tuple(sorted(rows, reverse=True))


def shape(rows: Rows) -> Integers:
    """μ."""
    return tuple(length for length, _ in rows)


def riggings_of(rows: Rows, i: int) -> Integers:
    """J_i: the riggings of the rows of length i."""
    return tuple(rigging for length, rigging in rows if length == i)


def conjugate(parts: Integers) -> Integers:
    """The column lengths of the diagram with these row lengths."""
    return tuple(sum(part >= i for part in parts) for i in range(1, max(parts, default=0) + 1))


def add_parts(first: Integers, second: Integers) -> Integers:
    """Row by row, as when two diagrams are glued side by side."""
    return tuple(x + y for x, y in zip_longest(first, second, fillvalue=0))


def first_parts(parts: Integers, count: int) -> Integers:
    return parts[:count]


def lambda01(u: Word) -> Integers:
    """λ_i = asc(Φ01^(i-1) u), for as long as that is not zero."""
    parts = []
    while asc(u):
        parts.append(asc(u))
        u = phi01(u)
    return tuple(parts)


def lambda10(u: Word) -> Integers:
    """λ_i = des(Φ10^(i-1) u), for as long as that is not zero."""
    parts = []
    while des(u):
        parts.append(des(u))
        u = phi10(u)
    return tuple(parts)


def eliminations(u: Word) -> Rows:
    """KKR(u): a row of length i for each entry of J_i = ρ01(Φ01^(i-1) u)."""
    rows, i = [], 1
    while asc(u):
        rows += [(i, rigging) for rigging in rho01(u)]
        u, i = phi01(u), i + 1
    return diagram(rows)


def scatter(u: Word) -> Rows:
    """The same for every state, by way of Theorem 7: J_i = σ^(-i) ρ10(Φ10^(i-1) u)."""
    rows, i = [], 1
    while des(u):
        rows += [(i, rigging) for rigging in sigma(rho10(u), -i)]
        u, i = phi10(u), i + 1
    return diagram(rows)


def unscatter(rows: Rows) -> Word:
    """Undo the 10-eliminations, the last one first."""
    u: Word = ()
    for i in range(max(shape(rows), default=0), 0, -1):
        u = psi10(u, sigma(riggings_of(rows, i), i))
    return u


def solve(u: Word, steps: int, capacity: int | None) -> Word:
    """Scatter, move the rigging of a row of length i by min(i, M) a step, and go back."""
    speed = {i: i if capacity is None else min(i, capacity) for i in shape(scatter(u))}
    return unscatter(diagram((i, rigging + steps * speed[i]) for i, rigging in scatter(u)))


def vacancy(lengths: Iterable[int], k: int, i: int) -> int:
    """p_i = k - 2(λ_1 + ... + λ_i); the first i columns hold min(length, i) boxes of each row."""
    return k - 2 * sum(min(length, i) for length in lengths)


def add_boxes(u: Word) -> Rows:
    """The box-adding procedure of section 2.3, on u_1 u_2 ...

    A ball at site 0 is outside the paper's procedure; here it adds its box at k = 0.
    """
    rows: Rows = ()
    for k in range(len(u)):
        if u[k] == 1:
            singular = [row for row in rows if row[1] == vacancy(shape(rows), k - 1, row[0])]
            others, grown = list(rows), 1
            if singular:
                others.remove(max(singular))
                grown = max(singular)[0] + 1
            rigging = vacancy([*shape(tuple(others)), grown], k, grown)
            rows = diagram([*others, (grown, rigging)])
    return rows


def takagi_stages(u: Word) -> list[tuple[int, Integers, Integers]]:
    """Takagi's algorithm: for each stage ω, the entries of M', and the riggings deleted from it.

    The matrix is read down its columns, a_N, d_N, ..., a_1, d_1, so that the two entries of a
    column or of an antidiagonal are neighbours.
    """
    matrix = [entry for column in reversed(blocks(u)) for entry in column]
    stages = []
    while matrix:
        omega = 0
        while all(matrix[k] != matrix[k + 1] for k in range(len(matrix) - 1)):
            matrix = [entry - k for k, entry in enumerate(matrix, start=1)]
            omega += 1
        kept: list[int] = []
        deleted = []
        for entry in matrix:
            if kept and kept[-1] == entry:
                deleted.append(kept.pop())
            else:
                kept.append(entry)
        stages.append((omega, tuple(matrix), tuple(reversed(deleted))))
        matrix = kept
    return stages


def takagi(u: Word) -> Rows:
    """Stage i adds rows of length ω_1 + ... + ω_i."""
    rows, length = [], 0
    for omega, _, riggings in takagi_stages(u):
        length += omega
        rows += [(length, rigging) for rigging in riggings]
    return diagram(rows)


def takagi_omega(u: Word) -> int:
    """ω of the first stage, or 0 if there is no ball."""
    stages = takagi_stages(u)
    return stages[0][0] if stages else 0


def modified_kkr(
    u: Word, capacity: int
) -> tuple[Integers, tuple[Integers, ...], Integers, Integers]:
    """KKR^(M)(u) = (λ_1, ..., λ_M), (J_1, ..., J_{M-1}), ν and (a_1, ..., a_{λ_M})."""
    parts, riggings = [], []
    for _ in range(capacity - 1):
        parts.append(asc(u))
        riggings.append(rho01(u))
        u = phi01(u)
    return (*parts, asc(u)), tuple(riggings), block_lengths(u), ascents(u)


def kkr_riggings(u: Word) -> tuple[Integers, ...]:
    """(J_1, ..., J_l), the image of u under the KKR bijection of section 4."""
    riggings = []
    while asc(u):
        riggings.append(rho01(u))
        u = phi01(u)
    return tuple(riggings)


def modified_riggings(u: Word, capacity: int) -> tuple[Integers, ...]:
    """(J_1, ..., J_{M-1}, a), its image under the bijection for a carrier."""
    _, riggings, _, a = modified_kkr(u, capacity)
    return (*riggings, a)


def charge(rows: Rows) -> int:
    """Σ_i (λ_i² + Σ J_i), from the proof of Theorem 28."""
    return sum(part**2 for part in conjugate(shape(rows))) + sum(rigging for _, rigging in rows)


def separation_time(rows: Rows) -> int:
    """The stopping rule for Theorems 4 and 20: the largest rigging less the smallest.

    A faster row gains at least 1 a step on a slower one, so by then it has caught up with it.
    """
    riggings = [rigging for _, rigging in rows]
    return max(riggings, default=0) - min(riggings, default=0)
