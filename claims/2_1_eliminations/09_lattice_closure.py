"""Section 2.1: T, Λ, Φ01 and Φ10 take lattice words to lattice words."""

from bbs_verify import U_PLUS, State, claim, evolve, phi01, phi10, shift
from bbs_verify.authoring import in_u_plus


@claim(over=U_PLUS, paper="Section 2.1")
def lattice_closure(u: State) -> bool:
    return all(in_u_plus(v) for v in (evolve(u), shift(u), phi01(u), phi10(u)))
