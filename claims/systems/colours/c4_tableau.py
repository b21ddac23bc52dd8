"""C4: the tableau of the balls is conserved."""

from bbs_verify import ColourState, balls, claim, evolve
from bbs_verify.authoring import current_system, flip, tableau
from bbs_verify.systems.colours import definitions as colours

EVERY_STATE = current_system().domains["WORDS"]


def runs_of(u: ColourState) -> list[tuple[int, tuple[int, ...]]]:
    return colours.runs(colours.Colours(u.cells(), u.colours))


@claim(over=EVERY_STATE, paper="C4")
def colours_tableau(u: ColourState, M: int) -> bool:
    """T_M keeps the tableau that row insertion makes of the balls, read from right to left."""
    return tableau(evolve(u, M)) == tableau(u)


@claim(over=EVERY_STATE, paper="C4", where=lambda u: balls(u) > 0)
def colours_first_row(u: ColourState) -> bool:
    """Close the gaps, and row-insert the flipped balls from left to right. The first row is the
    flip of the soliton that ends up rightmost."""
    word = ColourState([c for c in u.cells() if c], u.colours)
    _, rightmost = runs_of(evolve(word, steps=3 * balls(u)))[0]
    return colours.row_insert(flip(word).cells())[0] == [u.colours + 1 - c for c in rightmost]
