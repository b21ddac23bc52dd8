"""Section 3: the 10-riggings of u are the 01-riggings of T_M u."""

from bbs_verify import State, U, claim, evolve, rho01, rho10


@claim(over=U, paper="Section 3")
def rho_carrier(u: State, M: int) -> bool:
    return rho10(u) == rho01(evolve(u, capacity=M))
