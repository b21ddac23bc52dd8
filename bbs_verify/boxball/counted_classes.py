"""The classes that the counting statements of section 4 speak of, the empty ones included."""

import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, combinations
from math import comb, prod

from .enumeration import Integers, compositions, partitions
from .state import State


def lattice_shapes(n: int) -> Iterator[tuple[Integers]]:
    """Every λ with |λ| <= N. Those past N / 2 have no state."""
    return ((lam,) for total in range(n + 1) for lam in partitions(total))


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
    room = highest - lowest - sum(nu) + 1
    factors = [comb(room, len(nu)) if room >= 0 else 0]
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
