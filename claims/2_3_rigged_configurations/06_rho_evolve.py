"""Section 2.3: the 10-riggings of u are the 01-riggings of Tu."""

from bbs_verify import State, U, claim, evolve, rho01, rho10


@claim(over=U, paper="Section 2.3")
def rho_evolve(u: State) -> bool:
    return rho10(u) == rho01(evolve(u))
