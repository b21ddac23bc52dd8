"""Section 4: the sets Ũ(n) shrink to Ũ⁺."""

from bbs_verify import U_TILDE, State, balls, claim
from bbs_verify.authoring import in_u_tilde, in_u_tilde_plus


@claim(
    over=U_TILDE,
    paper="Section 4",
    missing="The level balls(u) depends on the state, which no machine can follow.",
)
def tilde_chain(u: State, n: int) -> bool:
    # Ũ(n + 1) lies in Ũ(n).
    shrinks = in_u_tilde(u, n + 1) == (in_u_tilde(u, n) and in_u_tilde(u, n + 1))
    return shrinks and in_u_tilde_plus(u) == in_u_tilde(u, balls(u) + n)
