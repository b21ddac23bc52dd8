"""Section 2.2: Ψ10 and Ψ01 rebuild a state from its elimination and its rigging."""

from bbs_verify import State, U, claim, phi01, phi10, psi01, psi10, rho01, rho10
from bbs_verify.authoring import Erratum, psi10_as_printed

ERRATUM = Erratum(
    3,
    "false",
    printed="Ψ10 is composed so that the smallest position is inserted first, which moves "
    "the later positions.",
    repair="Let Ψ10 insert at the largest position first.",
    group="minor",
)


@claim(over=U, paper="Section 2.2", erratum=ERRATUM)
def insertion(u: State) -> bool:
    """Insertion, the largest position first, undoes elimination."""
    return psi10(phi10(u), rho10(u)) == u and psi01(phi01(u), rho01(u)) == u


@claim(over=U, paper="Section 2.2", erratum=ERRATUM, expected="refuted", witness={"u": "01001"})
def insertion_as_printed(u: State) -> bool:
    """Insertion, the smallest position first, undoes elimination."""
    return psi10_as_printed(phi10(u), rho10(u)) == u
