"""C3: the soliton content, its number of parts, and its first part."""

from bbs_verify import ColourState, claim, evolve
from bbs_verify.authoring import content, current_system, rises

EVERY_STATE = current_system().domains["WORDS"]


@claim(over=EVERY_STATE, paper="C3")
def colours_content(u: ColourState, K: int) -> bool:
    """T_K keeps μ."""
    return content(evolve(u, K)) == content(u)


@claim(over=EVERY_STATE, paper="C3")
def colours_solitons(u: ColourState) -> bool:
    """μ has a part for each j with u_(j−1) < u_j."""
    return len(content(u)) == rises(u)


@claim(over=EVERY_STATE, paper="C3")
def colours_longest_soliton(u: ColourState) -> bool:
    """μ_1 is the most that a weakly decreasing subsequence of balls has in length, less the empty
    boxes between its ends."""
    cells = u.cells()
    best: dict[int, int] = {}  # Of those that end at each site.
    for end in (site for site, c in enumerate(cells) if c):
        before = (best[j] - cells[j:end].count(0) for j in best if cells[j] >= cells[end])
        best[end] = 1 + max([0, *before])
    return max(best.values(), default=0) == max(content(u), default=0)
