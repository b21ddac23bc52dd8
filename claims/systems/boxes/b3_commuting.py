"""B3: the time evolutions commute, and can be reversed."""

from bbs_verify import BoxState, claim, evolve, reverse
from bbs_verify.authoring import current_system, length

SYSTEM = current_system()
EVERY_STATE = SYSTEM.domains["WORDS"]


@claim(over=EVERY_STATE, paper="B3")
def boxes_commute(u: BoxState, M: int, K: int) -> bool:
    """Any two carriers commute."""
    return evolve(evolve(u, K), M) == evolve(evolve(u, M), K)


@claim(over=EVERY_STATE, paper="B3")
def boxes_commute_with_t(u: BoxState, M: int) -> bool:
    """So do a carrier and the one with no bound."""
    return evolve(evolve(u), M) == evolve(evolve(u, M))


@claim(over=SYSTEM.domains["U"], paper="B3")
def boxes_reversible(u: BoxState, M: int) -> bool:
    """In the mirror, T_M runs backwards."""
    later = evolve(u, M)
    return evolve(reverse(later), M) == reverse(u, length(later))
