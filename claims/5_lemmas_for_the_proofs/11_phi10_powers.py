"""Φ10 never leaves U, so it can be repeated on every state."""

from bbs_verify import State, U, claim, evolve, phi10, shift, use
from bbs_verify.language.claims import Use
from bbs_verify.language.constructions import in_u


@claim(over=U, beyond_paper=True)
def phi10_steps(u: State, M: int) -> bool:
    """Φ10 keeps U, commutes with Λ, and turns T_M into Λ T_{M−1}."""
    lower = evolve(phi10(u), capacity=M - 1)
    stays = in_u(phi10(u), 1) & in_u(lower, 1) & (phi10(shift(u)) == shift(phi10(u)))
    return stays & (phi10(evolve(u, capacity=M)) == shift(lower))


def by_induction(u: State, k: int) -> list[Use]:
    return [use("phi10-steps", u, M=1), use("phi10-powers", phi10(u), k=k - 1)]


@claim(over=U, at_least={"k": 0}, beyond_paper=True, derivation=by_induction)
def phi10_powers(u: State, k: int) -> bool:
    """Φ10^k keeps U and commutes with Λ."""
    return in_u(phi10(u, k), 1) & (phi10(shift(u), k) == shift(phi10(u, k)))
