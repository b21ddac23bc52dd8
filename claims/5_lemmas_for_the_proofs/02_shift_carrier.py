"""Λ commutes with T_M."""

from bbs_verify import WORDS, State, claim, evolve, shift


@claim(over=WORDS, at_least={"M": 0}, beyond_paper=True)
def shift_carrier(u: State, M: int) -> bool:
    return shift(evolve(u, capacity=M)) == evolve(shift(u), capacity=M)
