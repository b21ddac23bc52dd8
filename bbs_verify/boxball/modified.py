"""The modified rigged configuration of section 3, and its inverse."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate

from ..errors import InputError
from . import limits, runs
from .arguments import integer, integers
from .rigging import Rigging
from .state import State, checked_state, from_edges


@dataclass(frozen=True, init=False)
class ModifiedRiggedConfiguration:
    """KKR⁽ᴹ⁾(u): the riggings of M - 1 eliminations, and the blocks that are left after them.

    T_M keeps λ and ν, and adds i to each entry of J_i and M to each a_j.

    >>> print(ModifiedRiggedConfiguration([[6, 3]], nu=[1, 2], a=[5, 2]).state())
    000011011001101
    """

    riggings: tuple[Rigging, ...]
    """J_1, ..., J_{M-1}."""
    nu: tuple[int, ...]
    """The block lengths of Φ01^(M-1) u, from the right."""
    a: tuple[int, ...]
    """The ascents of Φ01^(M-1) u, from the right."""

    def __init__(
        self, riggings: Iterable[Iterable[int]], nu: Iterable[int], a: Iterable[int]
    ) -> None:
        checked = [Rigging(integers(J, f"J_{i}", -1)) for i, J in enumerate(riggings, 1)]
        nu, a = tuple(integers(nu, "ν", 1)), tuple(integers(a, "a", 0))
        if len(nu) != len(a):
            raise InputError(f"ν has length {len(nu)} and a has length {len(a)}; they must agree")
        for j in range(1, len(a)):
            if a[j] + nu[j] >= a[j - 1]:
                raise InputError(
                    f"blocks {j} and {j + 1} touch or are out of order: "
                    f"a_{j + 1} + ν_{j + 1} = {a[j] + nu[j]} must be below a_{j} = {a[j - 1]}"
                )
        object.__setattr__(self, "riggings", tuple(checked))
        object.__setattr__(self, "nu", nu)
        object.__setattr__(self, "a", a)

    @property
    def capacity(self) -> int:
        """M."""
        return len(self.riggings) + 1

    @property
    def lam(self) -> tuple[int, ...]:
        """λ_1, ..., λ_M."""
        return tuple(accumulate(map(len, reversed(self.riggings)), initial=len(self.nu)))[::-1]

    @property
    def soliton_content(self) -> tuple[int, ...]:
        """The block lengths that T_M leaves in the end, from the right (Theorem 20)."""
        slow = [i for i, rigging in enumerate(self.riggings, 1) for _ in rigging]
        return (*(self.capacity - 1 + part for part in self.nu), *reversed(slow))

    def state(self) -> State:
        """The one state of U(M) that has this configuration."""
        blocks = zip(reversed(self.a), reversed(self.nu), strict=True)
        u = from_edges(tuple(edge for a, length in blocks for edge in (a, a + length)))
        for rigging in reversed(self.riggings):
            u = runs.psi01(u, rigging)
        return u


def modified_scatter(u: State, capacity: int) -> ModifiedRiggedConfiguration:
    """KKR⁽ᴹ⁾(u) for a state of U(M): J_i = ρ01(Φ01^(i-1) u), and the blocks of Φ01^(M-1) u.

    >>> found = modified_scatter(State("000011011001101"), 2)
    >>> found.lam, found.riggings, found.nu, found.a
    ((4, 2), (Rigging([6, 3]),), (1, 2), (5, 2))
    >>> found.soliton_content
    (2, 3, 1, 1)
    """
    u, capacity = checked_state(u), integer(capacity, "the capacity", 1)
    limits.check_size(capacity, limits.CLASS_SITES, "the capacity", "use scatter")
    riggings = []
    for eliminations in range(capacity):
        if u.edges[:1] == (-1,):
            raise InputError(
                f"the state is not in U({capacity}): Φ01^{eliminations} of it has a ball at "
                "site 0; shift it to the right, or use scatter, which takes every state"
            )
        if eliminations < capacity - 1:
            riggings.append(runs.rho01(u))
            u = runs.phi01(u)
    return ModifiedRiggedConfiguration(riggings, runs.block_lengths(u), runs.ascents(u))
