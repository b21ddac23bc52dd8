"""P6: T_M adds min(i, M) to the riggings plus the cut, up to slides."""

from itertools import product

from bbs_verify import RingState, balls, claim, evolve, scatter, solve
from bbs_verify.authoring import current_system, length
from bbs_verify.systems.ring import definitions as ring

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="P6", where=lambda u: 2 * balls(u) <= length(u))
def ring_linearization(u: RingState, M: int) -> bool:
    """A slide takes J_(i,a) to J_(i,a+n_i) + 2 Σ_j min(i, j) n_j. Adding m_j to n_j adds column j
    of F to the riggings, so only the n_j below m_j are tried, and the rest must be F times an
    integer vector."""
    N, now, later = length(u), scatter(u), scatter(evolve(u, M))
    mu = now.soliton_content
    lengths = sorted(set(mu))

    def gaps(i: int, n: int) -> set[int]:
        return {
            ring.rigging(N, later.rows, i, a) - ring.rigging(N, now.rows, i, a + n)
            for a in range(mu.count(i))
        }

    def is_slide(n: dict[int, int]) -> bool:
        moved = [min(i, M) + 2 * sum(min(i, j) * n[j] for j in lengths) for i in lengths]
        rest = [
            min(gaps(i, n[i])) + later.cut - now.cut - x
            for i, x in zip(lengths, moved, strict=True)
        ]
        return all(x.denominator == 1 for x in ring.solution(ring.matrix(N, mu), rest))

    if later.soliton_content != mu:
        return False
    fitting = ([n for n in range(mu.count(i)) if len(gaps(i, n)) == 1] for i in lengths)
    return any(is_slide(dict(zip(lengths, n, strict=True))) for n in product(*fitting))


@claim(over=EVERY_STATE, paper="P6")
def ring_solve(u: RingState, M: int) -> bool:
    """The way back from the moved riggings gives T_M(u), at any filling."""
    return solve(u, 1, M) == evolve(u, M)
