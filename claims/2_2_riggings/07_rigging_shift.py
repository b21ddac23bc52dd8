"""Theorem 7: the i-th 10-rigging is the i-th 01-rigging, moved up by i."""

from bbs_verify import State, U, claim, phi01, phi10, rho01, rho10, sigma, use
from bbs_verify.authoring import Erratum, Use, rho01_padded

ERRATUM = Erratum(
    8,
    "domain",
    printed="Theorem 7 gives no domain. It fails on U(i), where its terms are first defined.",
    repair="State Theorem 7 on U(i + 1), which holds every lattice word. Or count an "
    "ascent before site 0, and keep U(i).",
    group="consequence",
    cause=1,
)


def shifted_riggings(u: State, i: int) -> bool:
    return rho10(phi10(u, i - 1)) == sigma(rho01(phi01(u, i - 1)), i)


def from_lemma_5(u: State, i: int) -> list[Use]:
    v = phi01(u, i - 1)
    return [
        use("chain-levels", u, k=i - 1, n=2),
        use("phi-shift-powers", u, k=i - 1),
        use("shift-powers", v, k=i - 1),
        use("rho-shift", v),
    ]


@claim(over=lambda i: U(i + 1), paper="Theorem 7", erratum=ERRATUM, derivation=from_lemma_5)
def rigging_shift(u: State, i: int) -> bool:
    """The i-th 10-rigging is the i-th 01-rigging, moved up by i."""
    return shifted_riggings(u, i)


@claim(
    over=lambda i: U(i),
    paper="Theorem 7",
    erratum=ERRATUM,
    expected="refuted",
    witness={"u": "011", "i": 1},
)
def rigging_shift_as_printed(u: State, i: int) -> bool:
    """Wherever both are defined, the i-th 10-rigging is the i-th 01-rigging, moved up by i."""
    return shifted_riggings(u, i)


@claim(
    over=lambda i: U(i),
    erratum=ERRATUM,
    beyond_paper=True,
    missing="A machine for the padded ρ01.",
)
def rigging_shift_padded(u: State, i: int) -> bool:
    """If a ball at site 0 counts as an ascent, Theorem 7 holds wherever its terms are defined."""
    return rho10(phi10(u, i - 1)) == sigma(rho01_padded(phi01(u, i - 1)), i)
