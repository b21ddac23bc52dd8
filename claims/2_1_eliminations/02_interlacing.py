"""Section 2.1: interlacing sequences of ascents and descents parametrise the states."""

from bbs_verify import State, U, asc, ascents, descents
from bbs_verify.boxball.enumeration import Choices
from bbs_verify.boxball.state import from_edges as state_of_edges
from bbs_verify.language.claims import counting
from bbs_verify.language.constructions import from_edges, interlaced
from bbs_verify.language.laws import Formula


def sequences(n: int, blocks: int) -> Choices:
    """d_1 > a_1 > ... > a_blocks >= 0, with d_1 <= N."""
    return Choices(range(n + 1), 2 * blocks, lambda edges: state_of_edges(tuple(edges)))


def determined_by_edges(u: State) -> bool:
    a, d = ascents(u), descents(u)
    return interlaced(a, d) & (from_edges(a, d) == u)


SEQUENCES = Formula(
    classes=lambda n: [(blocks,) for blocks in range(n + 1)],
    closed_form=lambda n, blocks: (count,) if (count := sequences(n, blocks).count()) else (),
    members=sequences,
    text="#{u : asc(u) = n} = C(N + 1, 2n)",
    latex=r"\#\{u : \mathrm{asc}(u) = n\} = \binom{N+1}{2n}",
)


@counting(
    over=U,
    formula=SEQUENCES,
    each=determined_by_edges,
    paper="Section 2.1",
    missing="A machine that builds a state from two sets of sites, and a proof of the count.",
)
def interlacing(u: State) -> dict[str, object]:
    return {"n": asc(u), "weight": 0}
