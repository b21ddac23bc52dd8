"""Section 2.1: interlacing sequences of ascents and descents parametrise the states."""

from collections.abc import Sequence
from itertools import pairwise

from bbs_verify import State, U, asc, ascents, counting, descents
from bbs_verify.authoring import Choices, from_edges, interlaced


def with_edges(edges: Sequence[int]) -> State:
    """The state whose gaps and blocks end, in turn, at these sites."""
    return State.from_runs([0, *(right - left for left, right in pairwise((-1, *edges)))])


def sequences(n: int, blocks: int) -> Choices:
    """d_1 > a_1 > ... > a_blocks >= 0, with d_1 <= N."""
    return Choices(range(n + 1), 2 * blocks, with_edges)


def determined_by_edges(u: State) -> bool:
    a, d = ascents(u), descents(u)
    return interlaced(a, d) and from_edges(a, d) == u


@counting(
    over=U,
    by=asc,
    each=determined_by_edges,
    members=sequences,
    statement="#{u : asc(u) = n} = C(N + 1, 2n)",
    latex=r"\#\{u : \mathrm{asc}(u) = n\} = \binom{N+1}{2n}",
    paper="Section 2.1",
    missing="A machine that builds a state from two sets of sites, and a way to count a class.",
)
def interlacing(N: int, n: int) -> int:
    return sequences(N, n).count()
