"""Lemma 21: taking out the underlined balls keeps the 01-riggings."""

from bbs_verify import State, U, claim, kappa, rho01


@claim(over=U, at_least={"M": 2}, paper="Lemma 21")
def kappa_riggings(u: State, M: int) -> bool:
    return rho01(kappa(u, M)) == rho01(u)
