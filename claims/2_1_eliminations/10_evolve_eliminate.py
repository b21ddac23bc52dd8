"""Section 2.1: T turns the 10-elimination into the 01-elimination."""

from bbs_verify import State, U, claim, evolve, phi01, phi10


@claim(over=U, paper="Section 2.1")
def evolve_eliminate(u: State) -> bool:
    return evolve(phi10(u)) == phi01(evolve(u))
