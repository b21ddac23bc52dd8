"""Theorem 17: T_M keeps λ_1, ..., λ_M."""

from bbs_verify import U_PLUS, State, asc, claim, evolve, phi01, use
from bbs_verify.authoring import Use


def from_iterated_elimination(u: State, M: int, j: int) -> list[Use]:
    v, capacity = phi01(u, j - 1), M - j + 1
    return [
        use("carrier-iterated", u, M=M, k=j - 1),
        use("lattice-levels", u, k=j - 1),
        use("first-sites", v, M=capacity),
        use("shift-powers", evolve(v, capacity), k=j - 1),
        use("carrier-ascents", v, M=capacity),
    ]


@claim(
    over=U_PLUS, where=lambda M, j: j <= M, paper="Theorem 17", derivation=from_iterated_elimination
)
def carrier_invariants(u: State, M: int, j: int) -> bool:
    return asc(phi01(evolve(u, capacity=M), j - 1)) == asc(phi01(u, j - 1))
