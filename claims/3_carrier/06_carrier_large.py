"""Section 3: a carrier with room for every ball gives T."""

from bbs_verify import State, U, balls, claim, evolve


@claim(over=U, where=lambda u, M: balls(u) <= M, paper="Section 3")
def carrier_large(u: State, M: int) -> bool:
    return evolve(u, capacity=M) == evolve(u)
