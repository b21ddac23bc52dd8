"""On all of U, T_M moves the rigging of every row of length i by min(i, M)."""

from bbs_verify import State, U, claim, evolve, phi10, rho10, sigma, use
from bbs_verify.authoring import Use


def by_induction(u: State, M: int, i: int) -> list[Use]:
    """Φ10 T_M = Λ T_{M−1} Φ10, and that shift passes through the other eliminations."""
    later, lower = evolve(u, M), evolve(phi10(u), M - 1)
    return [
        use("carrier-zero", u),
        use("first-sites", u, M=M),
        use("rho-shift", later),
        use("rho-carrier", u, M=M),
        use("phi10-steps", u, M=M),
        use("phi10-powers", lower, k=i - 2),
        use("rho10-lambda", phi10(lower, i - 2)),
        use("general-linearization", phi10(u), M=M - 1, i=i - 1),
    ]


@claim(over=U, at_least={"M": 0}, beyond_paper=True, derivation=by_induction)
def general_linearization(u: State, M: int, i: int) -> bool:
    return rho10(phi10(evolve(u, capacity=M), i - 1)) == sigma(rho10(phi10(u, i - 1)), min(i, M))
