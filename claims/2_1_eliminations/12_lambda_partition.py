"""Sections 2.1 and 2.3: λ is a partition, and J_i has λ_i − λ_{i+1} entries."""

from bbs_verify import U_PLUS, State, asc, claim, phi01, rho01, use
from bbs_verify.authoring import Use


def from_one_level(u: State, i: int) -> list[Use]:
    return [use("lattice-levels", u, k=i - 1), use("rigging-count", phi01(u, i - 1))]


@claim(over=U_PLUS, paper="Section 2.1", derivation=from_one_level)
def lambda_partition(u: State, i: int) -> bool:
    part, following = asc(phi01(u, i - 1)), asc(phi01(u, i))
    return following <= part and len(rho01(phi01(u, i - 1))) == part - following
