"""Theorem 28, the fermionic formula: Σ q^comaj over P⁺(N; λ) is a product of q-binomials."""

from bbs_verify import U_TILDE_PLUS, LatticeClass, comaj, counting
from bbs_verify.authoring import Polynomial, fermionic_coefficients, lambda01


@counting(
    over=U_TILDE_PLUS,
    by=lambda01,
    weight=comaj,
    members=LatticeClass,
    statement="Z(N; λ) = Π q^(λ_i²) [p_i + m_i, m_i]",
    latex=r"Z(N; \lambda) = \prod_i q^{\lambda_i^2} "
    r"\begin{bmatrix} p_i + m_i \\ m_i \end{bmatrix}_q",
    paper="Theorem 28",
    missing="The prover speaks of one state at a time, and cannot sum over a class.",
)
def fermionic(N: int, λ: tuple[int, ...]) -> Polynomial:
    return Polynomial(fermionic_coefficients(N, λ))
