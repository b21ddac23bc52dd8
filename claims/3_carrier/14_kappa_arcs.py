"""Section 3: the arcs of κ_M u and of T_M u."""

from bbs_verify import State, U, arcs01, arcs10, ascents, claim, descents, evolve, kappa
from bbs_verify.authoring import Erratum, ith_arcs01, ith_arcs10

ERRATUM = Erratum(
    6,
    "false",
    printed="After Lemma 21, all 10-arcs of κ_M u are said to be the 01-arcs of T_M u. An "
    "underlined ball is an empty box of the one and a ball of the other, so the "
    "outer arcs differ.",
    repair="The i-th 10-arcs of κ_M u are the i-th 01-arcs of T_M u for i ≤ M. As M ≥ 2, that is "
    "enough for the next step, since the first two rounds determine the rigging.",
    group="substantive",
)


@claim(over=U, at_least={"M": 2}, paper="Section 3", erratum=ERRATUM)
def kappa_arcs(u: State, M: int) -> bool:
    """The first 10-arcs of κ_M u, at its descents, are the first 01-arcs of T_M u."""
    return descents(kappa(u, M)) == ascents(evolve(u, capacity=M))


@claim(
    over=U,
    at_least={"M": 2},
    where=lambda M, i: i <= M,
    paper="Section 3",
    erratum=ERRATUM,
    missing="A machine for the arcs of one round.",
)
def kappa_arcs_rounds(u: State, M: int, i: int) -> bool:
    """In each of the first M rounds, the 10-arcs of κ_M u are the 01-arcs of T_M u."""
    return ith_arcs10(kappa(u, M), i) == ith_arcs01(evolve(u, capacity=M), i)


@claim(
    over=U,
    at_least={"M": 2},
    paper="Section 3",
    erratum=ERRATUM,
    expected="refuted",
    witness={"u": "0111", "M": 2},
)
def kappa_arcs_as_printed(u: State, M: int) -> bool:
    """All 10-arcs of κ_M u are the 01-arcs of T_M u."""
    return arcs10(kappa(u, M)) == arcs01(evolve(u, capacity=M))
