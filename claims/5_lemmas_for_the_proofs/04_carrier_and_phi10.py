"""T_M and Φ10 on all of U, for the claims past the paper. Φ10 never leaves U."""

from bbs_verify import U_PLUS, State, U, claim, evolve, phi10, shift, use
from bbs_verify.authoring import Use, in_u, in_u_plus


@claim(over=U, beyond_paper=True)
def carrier_zero(u: State) -> bool:
    """T_0 is the identity."""
    return evolve(u, capacity=0) == u


@claim(over=U_PLUS, beyond_paper=True)
def carrier_lattice(u: State, M: int) -> bool:
    """T_M takes lattice words to lattice words."""
    return in_u_plus(evolve(u, capacity=M))


@claim(over=U, beyond_paper=True)
def phi10_steps(u: State, M: int) -> bool:
    """Φ10 keeps U, commutes with Λ, and turns T_M into Λ T_{M−1}."""
    lower = evolve(phi10(u), capacity=M - 1)
    stays = in_u(phi10(u), 1) and in_u(lower, 1) and phi10(shift(u)) == shift(phi10(u))
    return stays and phi10(evolve(u, capacity=M)) == shift(lower)


def by_induction(u: State, k: int) -> list[Use]:
    return [use("phi10-steps", u, M=1), use("phi10-powers", phi10(u), k=k - 1)]


@claim(over=U, at_least={"k": 0}, beyond_paper=True, derivation=by_induction)
def phi10_powers(u: State, k: int) -> bool:
    """Φ10^k keeps U and commutes with Λ."""
    return in_u(phi10(u, k), 1) and phi10(shift(u), k) == shift(phi10(u, k))
