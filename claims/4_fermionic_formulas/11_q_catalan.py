"""Remark 29: the q-Catalan numbers."""

from functools import reduce

from bbs_verify import U_TILDE_PLUS, LatticeWords, State, balls, comaj
from bbs_verify.authoring import (
    Coefficients,
    Comparisons,
    Formula,
    counting,
    fermionic_coefficients,
    partitions,
    plus,
    q_catalan_coefficients,
    times_q,
    values,
)


def catalan(n: int, k: int) -> Coefficients | None:
    return times_q(q_catalan_coefficients(k), k) if n == 2 * k else None


CATALAN = Formula(
    classes=lambda n: [(n // 2,)],
    closed_form=catalan,
    members=LatticeWords,
    text="Σ q^comaj over P⁺(2n, n) = q^n C_n(q)",
    latex=r"\sum_{u \in \mathcal{P}^+(2n, n)} q^{\mathrm{comaj}(u)} = q^n C_n(q)",
)


@counting(
    over=U_TILDE_PLUS,
    formula=CATALAN,
    paper="Remark 29",
    missing="A recursion in N and k for the sum over P⁺(N, k). That is a statement about "
    "sets of states.",
)
def q_catalan(u: State) -> dict[str, object]:
    """The sum of q^comaj over P⁺(2n, n) is q^n times the q-Catalan number."""
    return {"n": balls(u), "weight": comaj(u)}


@values(paper="Remark 29", missing="Proofs of Theorem 28 and `q-catalan`, from which it follows.")
def q_catalan_sum(n: int) -> Comparisons:
    """So is the sum of the fermionic products over all partitions of n."""
    if n % 2:
        return {}
    products = (fermionic_coefficients(n, lam) for lam in partitions(n // 2))
    return {"the sum over λ": (reduce(plus, products), catalan(n, n // 2))}
