"""T_0 is the identity."""

from bbs_verify import State, U, claim, evolve


@claim(over=U, beyond_paper=True)
def carrier_zero(u: State) -> bool:
    return evolve(u, capacity=0) == u
