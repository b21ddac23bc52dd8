"""Theorems 9 and 10 and Proposition 15 on all of U, with J_i = σ^(−i) J¹⁰_i."""

from bbs_verify import State, U, claim, phi10, rho10, scatter, sigma
from bbs_verify.authoring import add_boxes, conjugate, lambda10, riggings_of, shape, takagi

NO_MACHINE = "{} keeps a row for each soliton, and a machine has only a few counters."


@claim(over=U, beyond_paper=True, missing=NO_MACHINE.format("The box-adding procedure"))
def kkr_everywhere(u: State) -> bool:
    """Theorems 9 and 10 hold on all of U, with J_i = σ^(−i) J¹⁰_i."""
    return add_boxes(u) == scatter(u) and shape(add_boxes(u)) == conjugate(lambda10(u))


@claim(over=U, beyond_paper=True, missing=NO_MACHINE.format("Takagi's algorithm"))
def takagi_everywhere(u: State, i: int) -> bool:
    """Proposition 15 holds on all of U, with J_i = σ^(−i) J¹⁰_i."""
    return sigma(riggings_of(takagi(u), i), i) == rho10(phi10(u, i - 1))
