"""Lemma 5 holds exactly on U(2)."""

from bbs_verify import State, U, claim, rho01, rho10, sigma
from bbs_verify.authoring import in_u


@claim(over=U, beyond_paper=True)
def rho_shift_exactly(u: State) -> bool:
    return (rho10(u) == sigma(rho01(u))) == in_u(u, 2)
