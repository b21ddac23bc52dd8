"""Theorem 17 holds for every j, also past M."""

from bbs_verify import U_PLUS, State, asc, claim, evolve, phi01


@claim(over=U_PLUS, beyond_paper=True, missing="The case j > M.")
def carrier_invariants_every_level(u: State, M: int, j: int) -> bool:
    return asc(phi01(evolve(u, capacity=M), j - 1)) == asc(phi01(u, j - 1))
