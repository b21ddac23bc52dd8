"""Lemma 25: maj exceeds comaj by the number of balls."""

from bbs_verify import State, U, balls, claim, comaj, maj


@claim(over=U, paper="Lemma 25")
def maj_comaj(u: State) -> bool:
    return maj(u) == comaj(u) + balls(u)
