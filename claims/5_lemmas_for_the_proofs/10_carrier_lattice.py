"""T_M takes lattice words to lattice words."""

from bbs_verify import U_PLUS, State, claim, evolve
from bbs_verify.language.constructions import in_u_plus


@claim(over=U_PLUS, beyond_paper=True)
def carrier_lattice(u: State, M: int) -> bool:
    return in_u_plus(evolve(u, capacity=M))
