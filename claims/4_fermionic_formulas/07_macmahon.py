"""Lemma 27: the partitions in a box of p by m are counted by a q-binomial."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations_with_replacement

from bbs_verify import State, U, balls, counting
from bbs_verify.authoring import (
    Choices,
    Comparisons,
    Polynomial,
    empty_boxes_before,
    q_binomial_coefficients,
    values,
)


def sum_over_sequences(p: int, m: int) -> tuple[int, ...]:
    """The coefficients of Σ q^(j_1 + … + j_m) over p ≥ j_1 ≥ … ≥ j_m ≥ 0."""
    sums = Counter(map(sum, combinations_with_replacement(range(p, -1, -1), m)))
    return tuple(sums[power] for power in range(max(sums) + 1))


@values(paper="Lemma 27", missing="The prover speaks of states, and has no polynomials.")
def macmahon_sequences() -> Comparisons:
    """Σ q^(j_1 + … + j_m) over p ≥ j_1 ≥ … ≥ j_m ≥ 0 is [p + m, m]. Python tries p, m ≤ 8."""
    return {
        f"p = {p}, m = {m}": (sum_over_sequences(p, m), q_binomial_coefficients(p + m, m))
        for p in range(9)
        for m in range(9)
    }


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
    """Lemma 27: the partitions in a box of p by m are counted by a q-binomial.

    They are the numbers of empty boxes before each of m balls on N = p + m sites.
    """
    return Polynomial(q_binomial_coefficients(N, m))
