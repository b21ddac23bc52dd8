"""Theorem 3: T keeps every part λ_i = asc(Φ01^(i−1) u) of λ."""

from bbs_verify import U_PLUS, State, asc, claim, evolve, phi01, use
from bbs_verify.authoring import Use


def from_lemma_2(u: State, i: int) -> list[Use]:
    v = phi01(u, i - 1)
    return [
        use("iterated-elimination", u, k=i - 1),
        use("lattice-levels", u, k=i - 1),
        use("first-sites", v, M=1),
        use("shift-powers", evolve(v), k=i - 1),
        use("evolve-ascents", v),
    ]


@claim(over=U_PLUS, paper="Theorem 3", derivation=from_lemma_2)
def invariants(u: State, i: int) -> bool:
    return asc(phi01(evolve(u), i - 1)) == asc(phi01(u, i - 1))
