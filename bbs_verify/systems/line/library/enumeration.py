"""The classes of states of section 4: iterating over one, counting it, and sampling it.

A class with given invariants corresponds to a set of riggings, which is a product of boxes. So it
is listed by filling the boxes in every way and going back to the states, with no search.
"""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, combinations, pairwise
from math import comb, prod

from .... import arguments
from ....arguments import carrier_shape, integer, partition
from ....errors import InputError
from ....terms.values import Rigging
from ..definitions.words import Integers
from . import runs
from .scattering import scatter
from .state import State, cancel_pairs, checked_state, from_cells, from_edges
from .takagi import rebuild

Box = tuple[int, int]
"""(p, m): the sequences p >= j_1 >= ... >= j_m >= 0. A set of riggings is a product of these."""


def partitions(total: int) -> Iterator[Integers]:
    """The partitions of a number, in falling lexicographic order.

    >>> list(partitions(4))
    [(4,), (3, 1), (2, 2), (2, 1, 1), (1, 1, 1, 1)]
    """
    if total < 0:
        return
    parts = [total] if total else []
    while True:
        yield tuple(parts)
        ones = parts.count(1)
        if ones == len(parts):
            return
        largest = parts[-ones - 1] - 1
        copies, rest = divmod(largest + 1 + ones, largest)
        parts[-ones - 1 :] = [largest] * copies + [rest] * (rest > 0)


def compositions(total: int, parts: int) -> Iterator[Integers]:
    """The sequences of so many positive integers with that sum.

    >>> list(compositions(4, 2))
    [(1, 3), (2, 2), (3, 1)]
    """
    if total == parts == 0:
        yield ()
    elif 1 <= parts <= total:
        for cuts in combinations(range(1, total), parts - 1):
            yield tuple([right - left for left, right in pairwise((0, *cuts, total))])


def _checked_length(n: int) -> int:
    n = integer(n, "N", 0)
    arguments.check_size(
        n, arguments.CLASS_SITES, "N", "build a RiggedConfiguration for one such state"
    )
    return n


def _count(boxes: Sequence[Box]) -> int:
    return prod(comb(p + m, m) if p >= 0 else 0 for p, m in boxes)


def _fillings(boxes: Sequence[Box]) -> Iterator[tuple[Integers, ...]]:
    """One sequence from each box. Unlike itertools.product, this stores only the current one."""
    if any(p < 0 for p, _ in boxes):
        return
    current = [(0,) * m for _, m in boxes]
    while True:
        yield tuple(current)
        for i in reversed(range(len(boxes))):
            (p, m), entries = boxes[i], current[i]
            if m and entries[-1] < p:
                k = entries.index(entries[-1])  # The last entry that can grow.
                current[i] = (*entries[:k], entries[k] + 1) + (0,) * (m - k - 1)
                break
            current[i] = (0,) * m
        else:
            return


def _random_filling(boxes: Sequence[Box], rng: random.Random) -> tuple[Integers, ...]:
    if any(p < 0 for p, _ in boxes):
        raise InputError("the class is empty, so it has no sample; raise N")
    # Stars and bars: a sequence in the box is a choice of m places out of p + m.
    choices = [sorted(rng.sample(range(p + m), m)) for p, m in boxes]
    return tuple(Rigging(place - k for k, place in enumerate(places)) for places in choices)


def _rigging_boxes(n: int, lam: Integers) -> list[Box]:
    """(p_i, m_i) for every part of λ but the last."""
    return [
        (n - 2 * total, part - following)
        for total, (part, following) in zip(accumulate(lam), pairwise(lam), strict=False)
    ]


@dataclass(frozen=True, init=False)
class LatticeWords:
    """P⁺(N, k): the states of Ũ⁺ with k balls and none past site N.

    >>> [str(u) for u in LatticeWords(4, 2)]
    ['00011', '00101']
    """

    n: int
    k: int

    def __init__(self, n: int, k: int) -> None:
        object.__setattr__(self, "n", _checked_length(n))
        object.__setattr__(self, "k", integer(k, "k", 0))

    def __iter__(self) -> Iterator[State]:
        n, k = self.n, self.k
        if 2 * k > n:
            return
        # Ball j, counted from 0, may stand on the sites 2j + 2 to N - k + j + 1.
        places = list(range(n - k + 1, n + 1))
        while True:
            yield _with_balls_on(places)
            for j in range(k):
                if places[j] > 2 * j + 2:
                    places[: j + 1] = range(places[j] - j - 1, places[j])
                    break
            else:
                return

    def __contains__(self, u: State) -> bool:
        lattice = runs.in_u_tilde_plus(checked_state(u))
        return lattice and runs.length(u) <= self.n and runs.balls(u) == self.k

    def count(self) -> int:
        """The ballot number C(N, k) - C(N, k - 1)."""
        n, k = self.n, self.k
        return comb(n, k) * (n - 2 * k + 1) // (n - k + 1) if 2 * k <= n else 0

    def sample(self, rng: random.Random) -> State:
        """One of the states, each with the same probability."""
        if 2 * self.k > self.n:
            raise InputError("the class is empty, so it has no sample; raise N")
        places, k = [], self.k
        for n in range(self.n, 0, -1):
            # The share of P⁺(n, k) that ends in a ball, a ratio of two ballot numbers.
            if rng.randrange(n * (n - 2 * k + 1)) < k * (n - 2 * k + 2):
                places.append(n)
                k -= 1
        return _with_balls_on(reversed(places))


def _with_balls_on(places: Iterable[int]) -> State:
    """The state with a ball on each of these sites, which must rise."""
    return from_edges(tuple(cancel_pairs(e for site in places for e in (site - 1, site))[0]))


@dataclass(frozen=True, init=False)
class LatticeClass:
    """P⁺(N; λ): the states of Ũ⁺ with the invariants λ and no ball past site N.

    >>> [str(u) for u in LatticeClass(10, (2, 2, 1))]
    ['00011000111', '00001100111', '00001110011']
    """

    n: int
    lam: Integers

    def __init__(self, n: int, lam: Iterable[int]) -> None:
        object.__setattr__(self, "n", _checked_length(n))
        object.__setattr__(self, "lam", tuple(part for part in partition(lam) if part))

    def __iter__(self) -> Iterator[State]:
        return map(self._state, _fillings(self._boxes()))

    def __contains__(self, u: State) -> bool:
        return u in LatticeWords(self.n, sum(self.lam)) and scatter(u).lam == self.lam

    def riggings(self) -> Iterator[tuple[Rigging, ...]]:
        """Rig(N; λ): each (J_1, ..., J_ℓ) with 0 <= J_i <= p_i, in the order of the states."""
        return (tuple(map(Rigging, filling)) for filling in _fillings(self._boxes()))

    def count(self) -> int:
        """The size of Rig(N; λ)."""
        return _count(self._boxes())

    def sample(self, rng: random.Random) -> State:
        """One of the states, each with the same probability."""
        return self._state(_random_filling(self._boxes(), rng))

    def _boxes(self) -> list[Box]:
        return _rigging_boxes(self.n, (*self.lam, 0))

    def _state(self, filling: tuple[Integers, ...]) -> State:
        return from_edges(tuple(rebuild([(i, J[::-1]) for i, J in enumerate(filling, 1) if J])))


@dataclass(frozen=True, init=False)
class CarrierClass:
    """P⁽ᴹ⁾(N; λ, ν) for M = len(λ): the states of Ũ(M) with the invariants λ and ν of T_M.

    They have λ_1 + ... + λ_{M-1} + |ν| balls and none past site N.

    >>> [str(u) for u in CarrierClass(10, (2, 2), (2, 1))]
    ['0001100111', '00011000111', '00001100111']
    """

    n: int
    lam: Integers
    nu: Integers

    def __init__(self, n: int, lam: Iterable[int], nu: Iterable[int]) -> None:
        lam, nu = carrier_shape(lam, nu)
        object.__setattr__(self, "n", _checked_length(n))
        object.__setattr__(self, "lam", lam)
        object.__setattr__(self, "nu", nu)

    def __iter__(self) -> Iterator[State]:
        return map(self._state, _fillings(self._boxes()))

    def __contains__(self, u: State) -> bool:
        if runs.length(checked_state(u)) > self.n:
            return False
        for i, part in enumerate(self.lam):
            u = runs.phi01(u) if i else u
            if runs.asc(u) != part or (u.edges and u.edges[0] < 1):
                return False
        return runs.block_lengths(u) == self.nu

    def riggings(self) -> Iterator[tuple[Rigging, ...]]:
        """Rig⁽ᴹ⁾(N; λ, ν): each (J_1, ..., J_{M-1}, a), in the order of the states.

        The bounds on a are a_1 + ν_1 <= p_{M-1}, a_j + ν_j < a_{j-1}, and 1 for the last.
        """
        for *riggings, slack in _fillings(self._boxes()):
            yield (*map(Rigging, riggings), Rigging(self._edges(slack)[::2]))

    def count(self) -> int:
        """The size of Rig⁽ᴹ⁾(N; λ, ν)."""
        return _count(self._boxes())

    def sample(self, rng: random.Random) -> State:
        """One of the states, each with the same probability."""
        return self._state(_random_filling(self._boxes(), rng))

    def _boxes(self) -> list[Box]:
        # The last box holds how far each block of ν stands from its leftmost place.
        spare = self.n - 2 * sum(self.lam[:-1]) - sum(self.nu) - len(self.nu)
        return [*_rigging_boxes(self.n, self.lam), (spare, len(self.nu))]

    def _edges(self, slack: Integers) -> list[int]:
        """The edges of the blocks ν, each so many sites to the right of its leftmost place."""
        edges, leftmost = [], 1
        for length, distance in zip(reversed(self.nu), reversed(slack), strict=True):
            edges += [leftmost + distance, leftmost + distance + length]
            leftmost += length + 1
        return edges

    def _state(self, filling: tuple[Integers, ...]) -> State:
        u = from_edges(tuple(self._edges(filling[-1])))
        for rigging in reversed(filling[:-1]):
            u = runs.psi01(u, rigging)
        return u


# For the counting claims: the labels of all classes of length N. Empty classes are among them, so
# that a closed form is also checked where it should be 0.


def block_shapes(n: int) -> Iterator[Integers]:
    """Every ν that Lemma 36 allows, |ν| + len(ν) <= N, and those that miss by one site."""
    for count in range((n + 1) // 2 + 1):
        for total in range(count, n + 2 - count):
            yield from compositions(total, count)


def carrier_shapes(n: int) -> Iterator[tuple[int, Integers, Integers]]:
    """Every (M, λ, ν) with M >= 2 and λ_1 + ... + λ_{M-1} + |ν| <= N, as in Theorem 34."""
    for total in range(1, n):
        for head in partitions(total):
            for count in range(1, head[-1] + 1):
                for size in range(count, n - total + 1):
                    for nu in compositions(size, count):
                        yield len(head) + 1, (*head, count), nu


def carrier_rigging_count(n: int, lam: Integers, nu: Integers, lowest: int, highest: int) -> int:
    """The number of (J_1, ..., J_{M-1}, a) with a_1 + ν_1 <= highest and no a below lowest."""
    places = highest - lowest - sum(nu) + 1
    factors = [comb(places, len(nu)) if places >= 0 else 0]
    for total, part, following in zip(accumulate(lam), lam, lam[1:], strict=False):
        p, m = n - 2 * total, part - following
        factors.append(comb(p + m, m) if p >= 0 else int(m == 0))
    return prod(factors)


@dataclass(frozen=True)
class Choices:
    """One state for each choice of so many sites."""

    sites: range
    size: int
    state: Callable[[Sequence[int]], State]
    """From the chosen sites, smallest first."""

    def __iter__(self) -> Iterator[State]:
        return map(self.state, combinations(self.sites, self.size))

    def count(self) -> int:
        return comb(len(self.sites), self.size)

    def sample(self, rng: random.Random) -> State:
        return self.state(sorted(rng.sample(self.sites, self.size)))


def family_states(n: int, zeros: int, lattice: bool) -> Iterator[State]:
    """So many empty boxes and then any word, or any lattice word, with no ball past site n.

    The shortest come first, and those of one length in lexicographic order.
    """
    yield from_cells(())
    for free in range(1, n + 2 - zeros):
        # Each entry is a beginning that can still end in a ball, with its excess of empty boxes.
        waiting: list[tuple[Integers, int]] = [((), 0)]
        while waiting:
            cells, excess = waiting.pop()
            may_fill = excess > 0 or not lattice
            if len(cells) < free - 1:
                waiting += [((*cells, 1), excess - 1)] * may_fill + [((*cells, 0), excess + 1)]
            elif may_fill:
                yield from_cells((0,) * zeros + cells + (1,))
