"""C7: two solitons scatter by the R-matrix, and δ = k + windings is their phase shift."""

from itertools import combinations_with_replacement, product

from bbs_verify import ColourState, evolve, r_matrix
from bbs_verify.authoring import Comparisons, current_system, values
from bbs_verify.systems.colours import definitions as colours

SYSTEM = current_system()


def runs_of(u: ColourState) -> list[tuple[int, tuple[int, ...]]]:
    return colours.runs(colours.Colours(u.cells(), u.colours))


def solitons(size: int) -> list[tuple[int, ...]]:
    return list(combinations_with_replacement(range(SYSTEM.parameter, 0, -1), size))


@values(paper="C7")
def colours_scattering(N: int) -> Comparisons:
    long, comparisons = max(N, 2), {}
    steps = 5 * long  # Enough to close the gap, to pass, and to part.
    for k in range(1, long):
        for x, y, M in product(solitons(long), solitons(k), {k + 1, long}):
            slow, fast, unwound = r_matrix(x, y)
            delta, u = k + (k - unwound), ColourState(x + (0,) * long + y, SYSTEM.parameter)
            expected = [(M * steps + delta, fast[::-1]), (2 * long + k * steps - delta, slow[::-1])]
            comparisons[f"T_{M}^{steps}({u})"] = (runs_of(evolve(u, M, steps)), expected)
    return comparisons
