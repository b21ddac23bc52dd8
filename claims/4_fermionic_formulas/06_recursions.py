"""Theorem 26: what one elimination takes from comaj, and from maj."""

from bbs_verify import State, U, asc, claim, comaj, des, maj, phi01, phi10, rho01, rho10


@claim(over=U, paper="Theorem 26")
def comaj_recursion(u: State) -> bool:
    """Φ01 lowers comaj by asc² and the sum of the 01-riggings."""
    return comaj(u) == comaj(phi01(u)) + asc(u) ** 2 + sum(rho01(u))


@claim(over=U, paper="Theorem 26")
def maj_recursion(u: State) -> bool:
    """Φ10 lowers maj by des² and the sum of the 10-riggings."""
    return maj(u) == maj(phi10(u)) + des(u) ** 2 + sum(rho10(u))
