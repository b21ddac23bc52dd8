"""B5: the KKR map makes every time evolution linear."""

from bbs_verify import BoxState, claim, evolve, scatter, shift, solve
from bbs_verify.authoring import content, current_system

SYSTEM = current_system()
EVERY_STATE = SYSTEM.domains["WORDS"]
L = SYSTEM.parameter


@claim(over=EVERY_STATE, paper="B5")
def boxes_kkr(u: BoxState) -> bool:
    """The KKR map has the shape μ, and its inverse gives the state back."""
    return scatter(u).soliton_content == content(u) and solve(u, 0) == u


@claim(over=EVERY_STATE, paper="B5")
def boxes_linearization(u: BoxState, M: int) -> bool:
    """T_M adds min(i, M) to the rigging of a row of length i."""
    return scatter(evolve(u, M)).rows == tuple((i, J + min(i, M)) for i, J in scatter(u).rows)


@claim(over=EVERY_STATE, paper="B5")
def boxes_shifted_riggings(u: BoxState) -> bool:
    """The shift adds min(i, L)."""
    return scatter(shift(u)).rows == tuple((i, J + min(i, L)) for i, J in scatter(u).rows)
