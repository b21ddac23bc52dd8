"""Λ, T and T_M all take U into U(2)."""

from bbs_verify import State, U, claim, evolve, shift
from bbs_verify.language.constructions import in_u


@claim(over=U, beyond_paper=True)
def first_sites(u: State, M: int) -> bool:
    return in_u(shift(u), 2) & in_u(evolve(u), 2) & in_u(evolve(u, capacity=M), 2)
