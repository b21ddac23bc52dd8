"""P2: up to half filling, T moves each ball along its cyclic 10-arc."""

from bbs_verify import RingState, balls, claim, evolve
from bbs_verify.authoring import complement, content, current_system, length, move_balls

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="P2", where=lambda u: 2 * balls(u) <= length(u))
def ring_arcs(u: RingState) -> bool:
    """T exchanges the two ends of every arc."""
    return evolve(u) == move_balls(u)


@claim(over=EVERY_STATE, paper="P2", where=lambda u: 2 * balls(u) <= length(u))
def ring_large_carrier(u: RingState, M: int) -> bool:
    """T_M(u) is T(u) exactly when the carrier has room for the longest soliton."""
    return (evolve(u, M) == evolve(u)) == (max(content(u), default=0) <= M)


@claim(over=EVERY_STATE, paper="P2", where=lambda u: 2 * balls(u) == length(u))
def ring_half_filled(u: RingState) -> bool:
    """At half filling, T is the complement."""
    return evolve(u) == complement(u)
