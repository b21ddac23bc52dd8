"""Section 2.1: Λ keeps the numbers of ascents and descents."""

from bbs_verify import State, U, asc, claim, des, shift


@claim(over=U, paper="Section 2.1")
def shift_statistics(u: State) -> bool:
    return asc(shift(u)) == asc(u) and des(shift(u)) == des(u)
