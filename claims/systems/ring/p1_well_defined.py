"""P1: some load is the same after a lap, and all such loads give one next state."""

from bbs_verify import RingState, balls, claim, evolve
from bbs_verify.authoring import content, current_system, length
from bbs_verify.systems.ring import definitions as ring

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="P1")
def ring_well_defined(u: RingState, M: int) -> bool:
    """Every load that a lap gives back leads to T_M(u), and there is one."""
    loads = ring.closing_loads(u.cells(), M)
    return {ring.lap(u.cells(), M, v)[0] for v in loads} == {evolve(u, M).cells()}


@claim(over=EVERY_STATE, paper="P1", where=lambda u: 2 * balls(u) != length(u))
def ring_unique_load(u: RingState, M: int) -> bool:
    """It is what an empty carrier holds after a lap, or above half filling a full one."""
    start = 0 if 2 * balls(u) < length(u) else M
    return ring.closing_loads(u.cells(), M) == (ring.lap(u.cells(), M, start)[1],)


@claim(over=EVERY_STATE, paper="P1", where=lambda u: 2 * balls(u) == length(u))
def ring_half_filled_loads(u: RingState, M: int) -> bool:
    """At half filling there are max(1, M − μ_1 + 1) of them."""
    return len(ring.closing_loads(u.cells(), M)) == max(1, M - content(u)[0] + 1)
