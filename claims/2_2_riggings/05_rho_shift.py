"""Lemma 5: the 10-riggings are the 01-riggings, moved up by one."""

from bbs_verify import State, U, claim, rho01, rho10, sigma
from bbs_verify.authoring import Erratum, rho01_padded

ERRATUM = Erratum(
    1,
    "false",
    printed="Lemma 5 is stated on all of U. It fails where Φ01 brings a ball to site 0: no "
    "ascent is counted there, so ρ01 records a pair that ρ10 does not.",
    repair="State ρ10 = σρ01 on U(2), which holds every lattice word. Or count an ascent "
    "before site 0, and keep all of U.",
    group="substantive",
)


@claim(over=U(2), paper="Lemma 5", erratum=ERRATUM)
def rho_shift(u: State) -> bool:
    """The 10-riggings are the 01-riggings, moved up by one."""
    return rho10(u) == sigma(rho01(u))


@claim(over=U, paper="Lemma 5", erratum=ERRATUM, expected="refuted", witness={"u": "011"})
def rho_shift_as_printed(u: State) -> bool:
    """On all of U, the 10-riggings are the 01-riggings, moved up by one."""
    return rho10(u) == sigma(rho01(u))


@claim(
    over=U,
    erratum=ERRATUM,
    beyond_paper=True,
    missing="A machine for the padded ρ01.",
)
def rho_shift_padded(u: State) -> bool:
    """If a ball at site 0 counts as an ascent, Lemma 5 holds on all of U."""
    return rho10(u) == sigma(rho01_padded(u))


@claim(over=U(2), beyond_paper=True, missing="A machine for the padded ρ01.")
def padding_keeps_riggings(u: State) -> bool:
    """Counting a ball at site 0 as an ascent changes no rigging on U(2)."""
    return rho01_padded(u) == rho01(u)
