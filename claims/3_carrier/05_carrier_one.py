"""Section 3: T_1 is the shift."""

from bbs_verify import State, U, claim, evolve, shift


@claim(over=U, paper="Section 3")
def carrier_one(u: State) -> bool:
    return evolve(u, capacity=1) == shift(u)
