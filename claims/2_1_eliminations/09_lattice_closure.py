"""Section 2.1: T, Λ, Φ01 and Φ10 take lattice words to lattice words."""

from bbs_verify import U_PLUS, State, claim, evolve, phi01, phi10, shift
from bbs_verify.language.constructions import in_u_plus


@claim(over=U_PLUS, paper="Section 2.1")
def lattice_closure(u: State) -> bool:
    return in_u_plus(evolve(u)) & in_u_plus(shift(u)) & in_u_plus(phi01(u)) & in_u_plus(phi10(u))
