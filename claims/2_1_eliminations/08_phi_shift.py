"""Section 2.1: the two eliminations differ by a shift."""

from bbs_verify import State, U, claim, phi01, phi10, shift


@claim(over=U, paper="Section 2.1")
def phi_shift(u: State) -> bool:
    return phi10(u) == shift(phi01(u)) and phi10(u) == phi01(shift(u))
