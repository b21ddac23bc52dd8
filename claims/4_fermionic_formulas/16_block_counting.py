"""Lemma 36: the sum of q^comaj over the states of Ũ with the block lengths ν."""

from bbs_verify import U_TILDE, CarrierClass, block_lengths, comaj, counting
from bbs_verify.authoring import Polynomial, q_binomial_coefficients, times_q


@counting(
    over=U_TILDE,
    by=block_lengths,
    weight=comaj,
    members=lambda N, ν: CarrierClass(N, (len(ν),), ν),
    statement="Σ q^comaj over P′(N; ν) = q^(n(n + 1)/2 + Σ k ν_{k+1}) [N − |ν|, n]",
    latex=r"\sum_{u \in \mathcal{P}'(N; \nu)} q^{\mathrm{comaj}(u)} = "
    r"q^{n(n+1)/2 + \sum_k k \nu_{k+1}} \begin{bmatrix} N - |\nu| \\ n \end{bmatrix}_q",
    paper="Lemma 36",
    missing="The prover speaks of one state at a time, and cannot sum over a class.",
)
def block_counting(N: int, ν: tuple[int, ...]) -> Polynomial:
    power = len(ν) * (len(ν) + 1) // 2 + sum(k * part for k, part in enumerate(ν))
    return Polynomial(times_q(q_binomial_coefficients(N - sum(ν), len(ν)), power))
