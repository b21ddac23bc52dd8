"""Section 2.1: the sets U(n) shrink to the lattice words."""

from bbs_verify import State, U, balls, claim
from bbs_verify.authoring import in_u, in_u_plus


@claim(
    over=U,
    paper="Section 2.1",
    missing="The level balls(u) depends on the state, which no machine can follow.",
)
def chain(u: State, n: int) -> bool:
    shrinks = in_u(u, n + 1) == (in_u(u, n) and in_u(u, n + 1))  # U(n + 1) lies in U(n).
    return shrinks and in_u_plus(u) == in_u(u, balls(u) + n)
