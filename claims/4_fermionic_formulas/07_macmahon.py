"""Lemma 27: the partitions in a box of p by m are counted by a q-binomial.

They are the numbers of empty boxes before each of m balls on N = p + m sites.
"""

from collections.abc import Sequence

from bbs_verify import State, U, balls
from bbs_verify.authoring import (
    Choices,
    Formula,
    counting,
    empty_boxes_before,
    q_binomial_coefficients,
)


def with_balls_on(sites: Sequence[int]) -> State:
    return State([int(site in sites) for site in range(max(sites, default=0) + 1)])


Q_BINOMIAL = Formula(
    classes=lambda n: [(m,) for m in range(n + 2)],
    closed_form=q_binomial_coefficients,
    members=lambda n, m: Choices(range(1, n + 1), m, with_balls_on),
    text="Σ q^(j_1 + … + j_m) over N − m ≥ j_1 ≥ … ≥ j_m ≥ 0 = [N, m]",
    latex=r"\sum_{N-m \ge j_1 \ge \cdots \ge j_m \ge 0} q^{j_1 + \cdots + j_m} = "
    r"\begin{bmatrix} N \\ m \end{bmatrix}_q",
)


@counting(
    over=U,
    formula=Q_BINOMIAL,
    paper="Lemma 27",
    missing="That the sum obeys the recursion of `q-pascal`. That is a statement about sets "
    "of states, and the prover speaks of one state at a time.",
)
def macmahon(u: State) -> dict[str, object]:
    return {"m": balls(u), "weight": sum(empty_boxes_before(u))}
