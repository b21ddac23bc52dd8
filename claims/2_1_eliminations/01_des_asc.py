"""Section 2.1: a state has as many descents as ascents."""

from bbs_verify import State, U, asc, claim, des


@claim(over=U, paper="Section 2.1")
def des_asc(u: State) -> bool:
    return des(u) == asc(u)
