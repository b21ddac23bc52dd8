"""Section 3: taking out the underlined balls keeps the 10-riggings."""

from bbs_verify import State, U, claim, kappa, rho10


@claim(over=U, at_least={"M": 2}, paper="Section 3")
def kappa_rho10(u: State, M: int) -> bool:
    return rho10(kappa(u, M)) == rho10(u)
