"""Section 4: the riggings take P⁺(N; λ) one to one onto Rig(N; λ)."""

from bbs_verify import U_TILDE_PLUS, LatticeClass, State, claim, phi01, rho01
from bbs_verify.authoring import (
    Formula,
    conjugate,
    counting,
    eliminations,
    lambda01,
    lattice_shapes,
    length,
    unscatter,
    vacancy,
    within,
)

RIGGINGS = Formula(
    classes=lattice_shapes,
    closed_form=lambda n, lam: (count,) if (count := LatticeClass(n, lam).count()) else (),
    members=LatticeClass,
    text="#P⁺(N; λ) = #Rig(N; λ)",
    latex=r"\#\mathcal{P}^+(N; \lambda) = \#\mathrm{Rig}(N; \lambda)",
)


@claim(
    over=U_TILDE_PLUS,
    paper="Section 4",
    missing="Machines for the largest rigging and for the last ball, and then an induction on i.",
)
def rigging_bounds(u: State, i: int) -> bool:
    """0 ≤ J_i ≤ p_i, at the least N that holds the state and so at every N."""
    p = vacancy(conjugate(lambda01(u)), length(u), i)
    return within(rho01(phi01(u, i - 1)), 0, p)


@counting(
    over=U_TILDE_PLUS,
    formula=RIGGINGS,
    each=lambda u: unscatter(eliminations(u)) == u,
    paper="Section 4",
    missing="A proof of `rigging-bounds`, `insertion` over all levels at once, and that "
    "every allowed rigging can be inserted.",
)
def kkr_bijection(u: State) -> dict[str, object]:
    """The riggings give the state back, and the two sets have one size.

    With `rigging-bounds`, that makes a bijection from P⁺(N; λ) to Rig(N; λ).
    """
    return {"λ": lambda01(u), "weight": 0}
