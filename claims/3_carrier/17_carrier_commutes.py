"""Remark 23: T_M commutes with T."""

from bbs_verify import State, U, claim, evolve


@claim(over=U, paper="Remark 23")
def carrier_commutes(u: State, M: int) -> bool:
    return evolve(evolve(u), capacity=M) == evolve(evolve(u, capacity=M))
