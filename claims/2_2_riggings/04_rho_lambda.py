"""Section 2.2: shifting a state moves its riggings up by one."""

from bbs_verify import State, U, claim, rho01, rho10, shift, sigma
from bbs_verify.authoring import Erratum, rho01_padded

ERRATUM = Erratum(
    2,
    "false",
    printed="ρ01Λ = σρ01 is given with no domain. It fails where Φ01 brings a ball to site "
    "0: no ascent is counted there, so the pair is recorded.",
    repair="State ρ01Λ = σρ01 on U(2), or count an ascent before site 0. Its twin for ρ10 "
    "holds on all of U.",
    group="consequence",
    cause=1,
)


@claim(over=U(2), paper="Section 2.2", erratum=ERRATUM)
def rho01_lambda(u: State) -> bool:
    """Shifting a state of U(2) moves its 01-riggings up by one."""
    return rho01(shift(u)) == sigma(rho01(u))


@claim(over=U, paper="Section 2.2", erratum=ERRATUM, expected="refuted", witness={"u": "011"})
def rho01_lambda_as_printed(u: State) -> bool:
    """Shifting any state of U moves its 01-riggings up by one."""
    return rho01(shift(u)) == sigma(rho01(u))


@claim(over=U, paper="Section 2.2")
def rho10_lambda(u: State) -> bool:
    """Shifting a state moves its 10-riggings up by one."""
    return rho10(shift(u)) == sigma(rho10(u))


@claim(
    over=U,
    erratum=ERRATUM,
    beyond_paper=True,
    missing="A machine for the padded ρ01.",
)
def rho01_lambda_padded(u: State) -> bool:
    """If a ball at site 0 counts as an ascent, ρ01Λ = σρ01 holds on all of U."""
    return rho01_padded(shift(u)) == sigma(rho01_padded(u))
