"""Theorem 12: one time step moves the n-th rigging up by n."""

from bbs_verify import U_PLUS, State, claim, evolve, phi01, rho01, sigma, use
from bbs_verify.authoring import Use


def from_lemmas_2_and_5(u: State, n: int) -> list[Use]:
    v = phi01(u, n - 1)
    return [
        use("iterated-elimination", u, k=n - 1),
        use("lattice-levels", u, k=n - 1),
        use("lattice-levels", v, k=2),
        use("first-sites", v, M=1),
        use("rho01-powers", evolve(v), k=n - 1),
        use("rho-evolve", v),
        use("rho-shift", v),
    ]


@claim(over=U_PLUS, paper="Theorem 12", derivation=from_lemmas_2_and_5)
def linearization(u: State, n: int) -> bool:
    return rho01(phi01(evolve(u), n - 1)) == sigma(rho01(phi01(u, n - 1)), n)
