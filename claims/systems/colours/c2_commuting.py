"""C2: the time evolutions commute, and can be reversed."""

from bbs_verify import ColourState, claim, evolve, reverse, shift
from bbs_verify.authoring import current_system, flip, length

SYSTEM = current_system()
EVERY_STATE = SYSTEM.domains["WORDS"]


@claim(over=EVERY_STATE, paper="C2")
def colours_commute(u: ColourState, M: int, K: int) -> bool:
    """Any two carriers commute."""
    return evolve(evolve(u, K), M) == evolve(evolve(u, M), K)


@claim(over=EVERY_STATE, paper="C2")
def colours_shift(u: ColourState) -> bool:
    """T_1 is the shift."""
    return evolve(u, 1) == shift(u)


@claim(over=SYSTEM.domains["U"], paper="C2")
def colours_reversible(u: ColourState, M: int) -> bool:
    """In the mirror, and with the colours flipped, T_M runs backwards."""
    later = evolve(u, M)
    return evolve(flip(reverse(later)), M) == flip(reverse(u, length(later)))
