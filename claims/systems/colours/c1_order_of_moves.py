"""C1: the largest colour moves first."""

from bbs_verify import ColourState, claim, evolve
from bbs_verify.authoring import content, current_system, move_balls

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="C1")
def colours_move_balls(u: ColourState) -> bool:
    """T moves the colours from the largest, each from the left, to the next empty box."""
    return evolve(u) == move_balls(u)


@claim(over=EVERY_STATE, paper="C1")
def colours_large_carrier(u: ColourState, M: int) -> bool:
    """T_M(u) is T(u) exactly when the carrier has room for the longest soliton."""
    return (evolve(u, M) == evolve(u)) == (max(content(u), default=0) <= M)
