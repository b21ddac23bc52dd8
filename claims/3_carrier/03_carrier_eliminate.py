"""Section 3: an elimination lowers the capacity by one. T_0 is the identity."""

from bbs_verify import State, U, claim, evolve, phi01, phi10


@claim(over=U, paper="Section 3")
def carrier_eliminate(u: State, M: int) -> bool:
    return evolve(phi10(u), capacity=M - 1) == phi01(evolve(u, capacity=M))
