"""P4: the soliton content of a ring, and three ways to it."""

from bbs_verify import RingState, balls, claim, evolve
from bbs_verify.authoring import arc_content, complement, content, current_system, length
from bbs_verify.systems.ring import definitions as ring

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="P4")
def ring_content(u: RingState, M: int) -> bool:
    """T_M and the complement keep μ, whose size is the smaller of the balls and the holes."""
    size = min(balls(u), length(u) - balls(u))
    return content(evolve(u, M)) == content(u) == content(complement(u)) and sum(content(u)) == size


@claim(over=EVERY_STATE, paper="P4", where=lambda u: 2 * balls(u) <= length(u))
def ring_arc_rounds(u: RingState) -> bool:
    """Round r draws E_r − E_(r−1) arcs."""
    return arc_content(u) == content(u)


@claim(over=EVERY_STATE, paper="P4", where=lambda u: 2 * balls(u) <= length(u))
def ring_cuts(u: RingState) -> bool:
    """Some rotation is highest, and the KKR map of each that is has the shape μ."""
    found = [ring.scatter_from(u.cells(), d) for d in ring.cuts(u.cells())]
    return {tuple(i for i, _ in rows) for rows in found} == {content(u)}
