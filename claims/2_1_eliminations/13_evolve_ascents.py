"""Section 2.1: T keeps the number of ascents."""

from bbs_verify import State, U, asc, claim, evolve


@claim(over=U, paper="Section 2.1")
def evolve_ascents(u: State) -> bool:
    return asc(evolve(u)) == asc(u)
