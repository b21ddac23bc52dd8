"""B4: every carrier keeps every energy, and so the soliton content."""

from bbs_verify import BoxState, balls, claim, energy, evolve
from bbs_verify.authoring import content, current_system

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="B4")
def boxes_energies(u: BoxState, M: int, K: int) -> bool:
    """T_K keeps the balls, and E_M."""
    return energy(evolve(u, K), M) == energy(u, M) and balls(evolve(u, K)) == balls(u)


@claim(over=EVERY_STATE, paper="B4")
def boxes_energies_under_t(u: BoxState, M: int) -> bool:
    """So does T."""
    return energy(evolve(u), M) == energy(u, M) and balls(evolve(u)) == balls(u)


@claim(over=EVERY_STATE, paper="B4")
def boxes_content(u: BoxState, K: int) -> bool:
    """T_K keeps μ."""
    return content(evolve(u, K)) == content(u)
