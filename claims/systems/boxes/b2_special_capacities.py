"""B2: the carriers that act as T and as the shift."""

from bbs_verify import BoxState, claim, evolve, shift
from bbs_verify.authoring import content, current_system, move_balls

SYSTEM = current_system()
EVERY_STATE = SYSTEM.domains["WORDS"]
L = SYSTEM.parameter


@claim(over=EVERY_STATE, paper="B2")
def boxes_move_balls(u: BoxState) -> bool:
    """T moves each ball once, the leftmost first, to the nearest box that is not full."""
    return evolve(u) == move_balls(u)


@claim(over=EVERY_STATE, paper="B2")
def boxes_large_carrier(u: BoxState, M: int) -> bool:
    """T_M(u) is T(u) exactly when the carrier has room for the longest soliton."""
    return (evolve(u, M) == evolve(u)) == (max(content(u), default=0) <= M)


@claim(over=EVERY_STATE, paper="B2")
def boxes_shift(u: BoxState) -> bool:
    """The shift is T_L, and not T_1."""
    return evolve(u, L) == shift(u)
