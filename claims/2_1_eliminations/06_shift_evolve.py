"""Section 2.1: Λ commutes with T. It does so with a ball at site 0 too."""

from bbs_verify import WORDS, State, claim, evolve, shift


@claim(over=WORDS, paper="Section 2.1")
def shift_evolve(u: State) -> bool:
    return shift(evolve(u)) == evolve(shift(u))
