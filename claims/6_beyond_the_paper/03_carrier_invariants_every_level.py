"""Theorem 17 holds for every j, also past M."""

from bbs_verify import U_PLUS, State, U, asc, claim, evolve, phi01, phi10, use
from bbs_verify.authoring import Use


def by_induction(u: State, M: int, k: int) -> list[Use]:
    lower = evolve(phi10(u), M - 1)
    return [
        use("carrier-zero", u),
        use("phi10-steps", u, M=M),
        use("phi10-powers", lower, k=k - 1),
        use("shift-statistics", phi10(lower, k - 1)),
        use("carrier-ascents", u, M=M),
        use("general-invariants", phi10(u), M=M - 1, k=k - 1),
    ]


@claim(over=U, at_least={"M": 0, "k": 0}, beyond_paper=True, derivation=by_induction)
def general_invariants(u: State, M: int, k: int) -> bool:
    """On all of U, T_M keeps every part of λ, taken from Φ10."""
    return asc(phi10(evolve(u, capacity=M), k)) == asc(phi10(u, k))


def from_phi10(u: State, M: int, j: int) -> list[Use]:
    steps = [use("general-invariants", u, M=M, k=j - 1), use("carrier-lattice", u, M=M)]
    for v in (u, evolve(u, M)):
        steps += [
            use("lattice-start", v),
            use("lattice-levels", v, k=j - 1),
            use("phi-shift-powers", v, k=j - 1),
            use("shift-powers", phi01(v, j - 1), k=j - 1),
        ]
    return steps


@claim(over=U_PLUS, beyond_paper=True, derivation=from_phi10)
def carrier_invariants_every_level(u: State, M: int, j: int) -> bool:
    """Theorem 17 holds for every j, also past M."""
    return asc(phi01(evolve(u, capacity=M), j - 1)) == asc(phi01(u, j - 1))
