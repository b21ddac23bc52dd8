"""Theorem 28: the sum of q^comaj over P⁺(N; λ) is a product of q-binomials."""

from bbs_verify import U_TILDE_PLUS, LatticeClass, State, comaj
from bbs_verify.authoring import Formula, counting, fermionic_coefficients, lambda01, lattice_shapes

PRODUCT = Formula(
    classes=lattice_shapes,
    closed_form=fermionic_coefficients,
    members=LatticeClass,
    text="Z(N; λ) = Π q^(λ_i²) [p_i + m_i, m_i]",
    latex=r"Z(N; \lambda) = \prod_i q^{\lambda_i^2} "
    r"\begin{bmatrix} p_i + m_i \\ m_i \end{bmatrix}_q",
)


@counting(
    over=U_TILDE_PLUS,
    formula=PRODUCT,
    paper="Theorem 28",
    missing="Proofs of `kkr-bijection` and Lemma 27, and a way to sum over a class. The "
    "step from one level to the next is `comaj-recursion`.",
)
def fermionic(u: State) -> dict[str, object]:
    return {"λ": lambda01(u), "weight": comaj(u)}
