"""C6: the KKR map makes every time evolution linear."""

from bbs_verify import ColourState, claim, evolve, scatter, solve
from bbs_verify.authoring import content, current_system

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="C6")
def colours_kkr(u: ColourState) -> bool:
    """The first partition has the shape μ, and the inverse map gives the state back."""
    return scatter(u).soliton_content == content(u) and solve(u, 0) == u


@claim(over=EVERY_STATE, paper="C6")
def colours_linearization(u: ColourState, M: int) -> bool:
    """T_M adds min(i, M) to the riggings of the first partition, and leaves the others alone."""
    first, *others = scatter(u).partitions
    return scatter(evolve(u, M)).partitions == (
        tuple((i, J + min(i, M)) for i, J in first),
        *others,
    )
