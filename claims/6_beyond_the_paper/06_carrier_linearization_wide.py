"""Theorem 22 at level k needs only U(k + 1), which for k < M is wider than U(M + 1)."""

from bbs_verify import State, U, claim, evolve, phi01, rho01, sigma, use
from bbs_verify.authoring import Use


def from_lemma_5(u: State, M: int, k: int) -> list[Use]:
    """After k − 1 eliminations the state is still in U(2), which is all that Lemma 5 asks."""
    v, capacity = phi01(u, k - 1), M - k + 1
    return [
        use("carrier-iterated", u, M=M, k=k - 1),
        use("chain-levels", u, k=k - 1, n=2),
        use("first-sites", v, M=capacity),
        use("rho01-powers", evolve(v, capacity), k=k - 1),
        use("rho-carrier", v, M=capacity),
        use("rho-shift", v),
    ]


@claim(
    over=lambda k: U(k + 1), where=lambda M, k: k <= M, beyond_paper=True, derivation=from_lemma_5
)
def carrier_linearization_wide(u: State, M: int, k: int) -> bool:
    """On U(k + 1), one step of T_M moves the k-th rigging up by k, for every M from k on."""
    return rho01(phi01(evolve(u, capacity=M), k - 1)) == sigma(rho01(phi01(u, k - 1)), k)
