"""Theorem 34: the fermionic formula for a carrier of capacity M."""

from collections.abc import Iterator

from bbs_verify import U_TILDE, CarrierClass, State, balls, block_lengths, comaj, counting, phi01
from bbs_verify.authoring import (
    Erratum,
    Polynomial,
    block_shapes,
    carrier_shapes,
    fermionic_carrier_coefficients,
    first_parts,
    lambda01,
)

ERRATUM = Erratum(
    4,
    "false",
    printed="P⁽ᴹ⁾(N; λ, ν) is defined to have |λ| + |ν| balls, which leaves it empty: the "
    "states of Example 31 would need 7 and have 5.",
    repair="Define P⁽ᴹ⁾(N; λ, ν) with λ_1 + … + λ_{M−1} + |ν| balls. The formula then stands.",
    group="minor",
)

Parts = tuple[int, ...]

STATEMENT = (
    "Z⁽ᴹ⁾(N; λ, ν) = Π_{j<M} q^(λ_j²) [p_j + m_j, m_j] "
    "· q^(λ_M(λ_M + 1)/2 + Σ (k − 1)ν_k) [p_{M−1} − |ν|, λ_M]"
)
LATEX = (
    r"Z^{(M)}(N; \lambda, \nu) = \prod_{j<M} q^{\lambda_j^2} "
    r"\begin{bmatrix} p_j + m_j \\ m_j \end{bmatrix}_q \cdot "
    r"q^{\lambda_M(\lambda_M+1)/2 + \sum_k (k-1)\nu_k} "
    r"\begin{bmatrix} p_{M-1} - |\nu| \\ \lambda_M \end{bmatrix}_q"
)


def classes(n: int) -> Iterator[tuple[int, Parts, Parts]]:
    yield from ((1, (len(nu),), nu) for nu in block_shapes(n) if nu)
    yield from carrier_shapes(n)


def lam(u: State, M: int) -> Parts:
    return first_parts(lambda01(u), M)


def nu(u: State, M: int) -> Parts:
    return block_lengths(phi01(u, M - 1))


def repaired(u: State, M: int) -> bool:
    return len(nu(u, M)) >= 1 and balls(u) == sum(lam(u, M - 1)) + sum(nu(u, M))


def printed(u: State, M: int) -> bool:
    return len(nu(u, M)) >= 1 and balls(u) == sum(lam(u, M)) + sum(nu(u, M))


@counting(
    over=lambda M: U_TILDE(M),
    where=repaired,
    by=(lam, nu),
    weight=comaj,
    classes=classes,
    members=lambda N, M, λ, ν: CarrierClass(N, λ, ν),
    statement=STATEMENT,
    latex=LATEX,
    paper="Theorem 34",
    erratum=ERRATUM,
    missing="The prover speaks of one state at a time, and cannot sum over a class.",
)
def fermionic_carrier(N: int, M: int, λ: Parts, ν: Parts) -> Polynomial:
    """The sum of q^comaj over P⁽ᴹ⁾(N; λ, ν) is a product of q-binomials."""
    return Polynomial(fermionic_carrier_coefficients(N, λ, ν))


@counting(
    over=lambda M: U_TILDE(M),
    where=printed,
    by=(lam, nu),
    weight=comaj,
    classes=classes,
    members=lambda N, M, λ, ν: CarrierClass(N, λ, ν),
    statement=STATEMENT,
    latex=LATEX,
    paper="Theorem 34",
    erratum=ERRATUM,
    expected="refuted",
    witness={"N": 10, "M": 2, "λ": (2, 2), "ν": (2, 1)},
)
def fermionic_carrier_as_printed(N: int, M: int, λ: Parts, ν: Parts) -> Polynomial:
    """The fermionic formula for a carrier, over the states with |λ| + |ν| balls, as printed."""
    return Polynomial(fermionic_carrier_coefficients(N, λ, ν))
