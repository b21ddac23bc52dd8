"""B6: in min(i, L) steps of T_M, a lone soliton of length i moves min(i, M) boxes."""

from bbs_verify import BoxState, balls, claim, energy, evolve, shift
from bbs_verify.authoring import current_system

SYSTEM = current_system()
EVERY_STATE = SYSTEM.domains["WORDS"]
L = SYSTEM.parameter


@claim(over=EVERY_STATE, paper="B6", where=lambda u: energy(u, 1) == 1)
def boxes_speed(u: BoxState, M: int) -> bool:
    i = balls(u)
    return evolve(u, M, steps=min(i, L)) == shift(u, min(i, M))
