"""Lemma 36: the sum of q^comaj over the states of Ũ with the block lengths ν."""

from bbs_verify import U_TILDE, CarrierClass, State, block_lengths, comaj
from bbs_verify.authoring import (
    Coefficients,
    Formula,
    block_shapes,
    counting,
    q_binomial_coefficients,
    times_q,
)


def closed_form(n: int, nu: tuple[int, ...]) -> Coefficients:
    power = len(nu) * (len(nu) + 1) // 2 + sum(k * part for k, part in enumerate(nu))
    return times_q(q_binomial_coefficients(n - sum(nu), len(nu)), power)


BLOCKS = Formula(
    classes=lambda n: ((nu,) for nu in block_shapes(n)),
    closed_form=closed_form,
    members=lambda n, nu: CarrierClass(n, (len(nu),), nu),
    text="Σ q^comaj over P′(N; ν) = q^(n(n + 1)/2 + Σ k ν_{k+1}) [N − |ν|, n]",
    latex=r"\sum_{u \in \mathcal{P}'(N; \nu)} q^{\mathrm{comaj}(u)} = "
    r"q^{n(n+1)/2 + \sum_k k \nu_{k+1}} \begin{bmatrix} N - |\nu| \\ n \end{bmatrix}_q",
)


@counting(
    over=U_TILDE,
    formula=BLOCKS,
    paper="Lemma 36",
    missing="A proof of Lemma 27, and a way to sum over a class.",
)
def block_counting(u: State) -> dict[str, object]:
    return {"ν": block_lengths(u), "weight": comaj(u)}
