"""Theorem 4 at every time from the separation time on, in one statement."""

from bbs_verify import U_PLUS, State, claim, scatter
from bbs_verify.authoring import conjugate, lambda01, separation_time, soliton_lengths


@claim(
    over=U_PLUS,
    at_least={"t": 0},
    paper="Theorem 4",
    missing="The number of steps depends on the state, which no machine can follow.",
)
def soliton_content_later(u: State, t: int) -> bool:
    """From the separation time on, the blocks are always separated, with lengths μ."""
    # `soliton_lengths` steps on the blocks' edges. The later state itself would outgrow a word.
    return soliton_lengths(u, separation_time(scatter(u)) + t, None) == conjugate(lambda01(u))
