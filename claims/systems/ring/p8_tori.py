"""P8: up to half filling, all the carriers together reach det F_γ rings from u."""

from bbs_verify import RingState, balls, claim, evolve, scatter
from bbs_verify.authoring import content, current_system, length
from bbs_verify.systems.ring import definitions as ring

EVERY_STATE = current_system().domains["WORDS"]


def can_be_stepped_through(u: RingState) -> bool:
    """The rings that the carriers reach from u are few enough to list."""
    return (
        2 * balls(u) <= length(u) and ring.determinant(ring.matrix(length(u), content(u))) <= 1_000
    )


@claim(over=EVERY_STATE, paper="P8", where=can_be_stepped_through)
def ring_torus(u: RingState) -> bool:
    # A carrier past μ_1 acts as that one does.
    capacities = range(1, max(content(u), default=1) + 1)
    reached = new = {u}
    while new := {evolve(v, M) for v in new for M in capacities} - reached:
        reached = reached | new
    return len(reached) == ring.determinant(ring.divided_matrix(length(u), scatter(u).rows))
