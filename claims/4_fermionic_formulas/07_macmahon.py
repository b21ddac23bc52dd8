"""Lemma 27: the partitions in a box of p by m are counted by a q-binomial.

They are the numbers of empty boxes before each of m balls on N = p + m sites.
"""

from collections.abc import Sequence

from bbs_verify import State, U, balls, counting
from bbs_verify.authoring import Choices, Polynomial, empty_boxes_before, q_binomial_coefficients


def with_balls_on(sites: Sequence[int]) -> State:
    return State([int(site in sites) for site in range(max(sites, default=0) + 1)])


@counting(
    over=U,
    by=balls,
    weight=lambda u: sum(empty_boxes_before(u)),
    members=lambda N, m: Choices(range(1, N + 1), m, with_balls_on),
    statement="Σ q^(j_1 + … + j_m) over N − m ≥ j_1 ≥ … ≥ j_m ≥ 0 = [N, m]",
    latex=r"\sum_{N-m \ge j_1 \ge \cdots \ge j_m \ge 0} q^{j_1 + \cdots + j_m} = "
    r"\begin{bmatrix} N \\ m \end{bmatrix}_q",
    paper="Lemma 27",
    missing="The prover speaks of one state at a time, and cannot sum over a class.",
)
def macmahon(N: int, m: int) -> Polynomial:
    return Polynomial(q_binomial_coefficients(N, m))
