"""T_M keeps the number of ascents."""

from bbs_verify import State, U, asc, claim, evolve


@claim(over=U, beyond_paper=True)
def carrier_ascents(u: State, M: int) -> bool:
    return asc(evolve(u, capacity=M)) == asc(u)
