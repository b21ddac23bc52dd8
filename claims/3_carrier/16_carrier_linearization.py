"""Theorem 22: one step of T_M moves the k-th rigging up by k, for k up to M."""

from bbs_verify import State, U, claim, evolve, phi01, rho01, sigma, use
from bbs_verify.authoring import Erratum, Use, rho01_padded

ERRATUM = Erratum(
    8,
    "domain",
    printed="Theorem 22 gives no domain. It fails on U(M), where its terms are first defined.",
    repair="State Theorem 22 on U(M + 1). Or count an ascent before site 0, and keep U(M).",
    group="consequence",
    cause=1,
)


def moved_riggings(u: State, M: int, k: int) -> bool:
    return rho01(phi01(evolve(u, capacity=M), k - 1)) == sigma(rho01(phi01(u, k - 1)), k)


def from_lemma_5(u: State, M: int, k: int) -> list[Use]:
    v, capacity = phi01(u, k - 1), M - k + 1
    return [
        use("carrier-iterated", u, M=M, k=k - 1),
        use("chain-levels", u, k=k - 1, n=capacity + 1),
        use("chain-levels", v, k=2, n=capacity - 1),
        use("first-sites", v, M=capacity),
        use("rho01-powers", evolve(v, capacity), k=k - 1),
        use("rho-carrier", v, M=capacity),
        use("rho-shift", v),
    ]


@claim(
    over=lambda M: U(M + 1),
    where=lambda M, k: k <= M,
    paper="Theorem 22",
    erratum=ERRATUM,
    derivation=from_lemma_5,
)
def carrier_linearization(u: State, M: int, k: int) -> bool:
    """One step of T_M moves the k-th rigging up by k, for k up to M."""
    return moved_riggings(u, M, k)


@claim(
    over=lambda M: U(M),
    where=lambda M, k: k <= M,
    paper="Theorem 22",
    erratum=ERRATUM,
    expected="refuted",
    witness={"u": "011", "M": 1, "k": 1},
)
def carrier_linearization_as_printed(u: State, M: int, k: int) -> bool:
    """Wherever it is defined, one step of T_M moves the k-th rigging up by k, for k up to M."""
    return moved_riggings(u, M, k)


@claim(
    over=lambda M: U(M),
    where=lambda M, k: k <= M,
    erratum=ERRATUM,
    beyond_paper=True,
    missing="A machine for the padded ρ01.",
)
def carrier_linearization_padded(u: State, M: int, k: int) -> bool:
    """If a ball at site 0 counts as an ascent, Theorem 22 holds wherever its terms are defined."""
    later = evolve(u, capacity=M)
    return rho01_padded(phi01(later, k - 1)) == sigma(rho01_padded(phi01(u, k - 1)), k)
