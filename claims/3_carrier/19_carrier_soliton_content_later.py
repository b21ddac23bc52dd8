"""Theorem 20 at every time from the separation time on, in one statement."""

from bbs_verify import State, U, block_lengths, claim, phi01, scatter
from bbs_verify.authoring import (
    add_parts,
    conjugate,
    first_parts,
    lambda01,
    separation_time,
    soliton_lengths,
    soliton_speeds,
)


@claim(
    over=lambda M: U(M),
    at_least={"M": 2, "t": 0},
    paper="Theorem 20",
    missing="The number of steps depends on the state, which no machine can follow.",
)
def carrier_soliton_content_later(u: State, M: int, t: int) -> bool:
    """From the separation time on, T_M's solitons have speeds μ⁽ᴹ⁾ and lengths μ⁽ᴹ⁻¹⁾ + ν."""
    time, lam = separation_time(scatter(u)) + t, lambda01(u)
    speeds = conjugate(first_parts(lam, M))
    lengths = add_parts(conjugate(first_parts(lam, M - 1)), block_lengths(phi01(u, M - 1)))
    return soliton_speeds(u, time, M) == speeds and soliton_lengths(u, time, M) == lengths
