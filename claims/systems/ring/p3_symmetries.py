"""P3: the symmetries of a ring, at any filling."""

from bbs_verify import RingState, claim, evolve, reverse, shift
from bbs_verify.authoring import complement, current_system

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="P3")
def ring_rotation(u: RingState) -> bool:
    """T_1 is the rotation."""
    return evolve(u, 1) == shift(u)


@claim(over=EVERY_STATE, paper="P3")
def ring_commute(u: RingState, M: int, K: int) -> bool:
    """Any two carriers commute."""
    return evolve(evolve(u, K), M) == evolve(evolve(u, M), K)


@claim(over=EVERY_STATE, paper="P3")
def ring_complement(u: RingState, M: int) -> bool:
    """T_M commutes with the complement."""
    return evolve(complement(u), M) == complement(evolve(u, M))


@claim(over=EVERY_STATE, paper="P3")
def ring_reversible(u: RingState, M: int) -> bool:
    """In the mirror, T_M runs backwards."""
    return evolve(reverse(evolve(u, M)), M) == reverse(u)
