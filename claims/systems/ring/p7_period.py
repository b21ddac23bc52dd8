"""P7: the period, with the symmetry γ of the riggings."""

from math import lcm

from bbs_verify import RingState, claim, evolve, period, scatter
from bbs_verify.authoring import content, current_system, length
from bbs_verify.systems.ring import definitions as ring

EVERY_STATE = current_system().domains["WORDS"]


def can_be_stepped_through(u: RingState) -> bool:
    """The rings that the carriers reach from u are few enough to list."""
    return ring.determinant(ring.matrix(length(u), content(u))) <= 1_000


@claim(over=EVERY_STATE, paper="P7")
def ring_symmetry(u: RingState, M: int) -> bool:
    """T_M keeps each γ_i."""
    N, now, later = length(u), scatter(u).rows, scatter(evolve(u, M)).rows
    return all(ring.symmetry(N, now, i) == ring.symmetry(N, later, i) for i in set(content(u)))


@claim(over=EVERY_STATE, paper="P7", where=can_be_stepped_through)
def ring_period(u: RingState, M: int) -> bool:
    """It is the least t ≥ 1 that makes t · F_γ⁻¹ (min(i, M))_i an integer vector."""
    speeds = [min(i, M) for i in sorted(set(content(u)))]
    x = ring.solution(ring.divided_matrix(length(u), scatter(u).rows), speeds)
    later, steps = evolve(u, M), 1
    while later != u:
        later, steps = evolve(later, M), steps + 1
    return steps == lcm(*(entry.denominator for entry in x)) == period(u, M)
