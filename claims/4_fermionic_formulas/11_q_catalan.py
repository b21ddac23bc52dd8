"""Remark 29: the q-Catalan numbers."""

from functools import reduce

from bbs_verify import U_TILDE_PLUS, LatticeWords, balls, comaj, counting
from bbs_verify.authoring import (
    Comparisons,
    Polynomial,
    fermionic_coefficients,
    partitions,
    plus,
    q_catalan_coefficients,
    times_q,
    values,
)


def catalan(n: int, k: int) -> tuple[int, ...] | None:
    return times_q(q_catalan_coefficients(k), k) if n == 2 * k else None


@counting(
    over=U_TILDE_PLUS,
    by=balls,
    weight=comaj,
    when=lambda N, n: 2 * n == N,
    members=LatticeWords,
    statement="Σ q^comaj over P⁺(2n, n) = q^n C_n(q)",
    latex=r"\sum_{u \in \mathcal{P}^+(2n, n)} q^{\mathrm{comaj}(u)} = q^n C_n(q)",
    paper="Remark 29",
    missing="The prover speaks of one state at a time, and cannot sum over a class.",
)
def q_catalan(N: int, n: int) -> Polynomial:
    """The sum of q^comaj over P⁺(2n, n) is q^n times the q-Catalan number."""
    return Polynomial(times_q(q_catalan_coefficients(n), n))


@values(
    paper="Remark 29",
    formerly="So is the sum of the fermionic products over all partitions of n.",
    missing="The prover speaks of states, and has no polynomials.",
)
def q_catalan_sum(n: int) -> Comparisons:
    """The fermionic products at N = 2n, summed over the partitions of n, give q^n C_n(q)."""
    if n % 2:
        return {}
    products = (fermionic_coefficients(n, lam) for lam in partitions(n // 2))
    return {"the sum over λ": (reduce(plus, products), catalan(n, n // 2))}
