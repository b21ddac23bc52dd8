"""Binary sequences, their statistics and the forward shift (sections 1, 2.1 and 4)."""

from collections.abc import Iterable

Word = tuple[int, ...]
"""u_0, u_1, ... up to the last ball. Zeros follow for ever."""

Integers = tuple[int, ...]


def word(cells: Iterable[int]) -> Word:
    """The sequence that starts with these cells, without its trailing zeros."""
    u = list(cells)
    while u and u[-1] == 0:
        u.pop()
    return tuple(u)


def neighbours(u: Word) -> Iterable[tuple[int, tuple[int, int]]]:
    """Each site j with (u_j, u_{j+1}), as far as the last ball."""
    return enumerate(zip(u, (*u[1:], 0), strict=False))


def descents(u: Word) -> Integers:
    """Des(u): the sites j with u_j > u_{j+1}, largest first."""
    return tuple([j for j, (here, after) in neighbours(u) if here > after][::-1])


def ascents(u: Word) -> Integers:
    """Asc(u): the sites j >= 0 with u_j < u_{j+1}, largest first."""
    return tuple([j for j, (here, after) in neighbours(u) if here < after][::-1])


def des(u: Word) -> int:
    return len(descents(u))


def asc(u: Word) -> int:
    return len(ascents(u))


def balls(u: Word) -> int:
    return sum(u)


def maj(u: Word) -> int:
    return sum(descents(u))


def comaj(u: Word) -> int:
    return sum(ascents(u))


def length(u: Word) -> int:
    """The least N with no ball past site N."""
    return max(len(u) - 1, 0)


def shift(u: Word) -> Word:
    """Λ: an empty box at site 0, and everything else one site to the right."""
    return word((0, *u))


def interlaced(a: Integers, d: Integers) -> bool:
    """d_1 > a_1 > ... > d_N > a_N >= 0."""
    if len(a) != len(d):
        return False
    chain = [site for pair in zip(d, a, strict=True) for site in pair] + [-1]
    return all(chain[k] > chain[k + 1] for k in range(len(chain) - 1))


def from_edges(a: Integers, d: Integers) -> Word:
    """u(a; d): balls on the sites after each a_k, as far as d_k."""
    occupied = {j for a_k, d_k in zip(a, d, strict=False) for j in range(a_k + 1, d_k + 1)}
    return word(int(j in occupied) for j in range(max(d, default=0) + 1))


def blocks(u: Word) -> list[tuple[int, int]]:
    """(a_j, d_j) for each block of balls, from the right. A block at site 0 has a = -1."""
    return list(zip((*ascents(u), -1), descents(u), strict=False))


def block_lengths(u: Word) -> Integers:
    """ν_j = d_j - a_j (Theorem 18)."""
    return tuple(d - a for a, d in blocks(u))


def run_lengths(u: Word) -> Integers:
    """d_N - a_N, a_{N-1} - d_N, ..., d_1 - a_1: the blocks and the gaps between, from the left."""
    ends = [end for block in reversed(blocks(u)) for end in block]
    return tuple(ends[k + 1] - ends[k] for k in range(len(ends) - 1))


def empty_boxes_before(u: Word) -> Integers:
    """For each ball, the number of empty boxes between site 0 and it, largest first.

    With m balls on the sites 1, ..., p + m these run through the sequences
    p >= j_1 >= ... >= j_m >= 0 of Lemma 27, once each.
    """
    return tuple(u[:j].count(0) - 1 for j in reversed(range(len(u))) if u[j] == 1)


def cell(u: Word, n: int) -> int:
    """u_n."""
    return u[n] if n < len(u) else 0
