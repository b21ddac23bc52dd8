"""Section 4: the riggings take P⁺(N; λ) one to one onto Rig(N; λ)."""

from bbs_verify import U_TILDE_PLUS, LatticeClass, State, claim, counting, phi01, rho01
from bbs_verify.authoring import (
    Comparisons,
    conjugate,
    eliminations,
    kkr_riggings,
    lambda01,
    lattice_class,
    length,
    partitions,
    riggings,
    unscatter,
    vacancy,
    values,
    within,
)


@claim(
    over=U_TILDE_PLUS,
    paper="Section 4",
    missing="Machines for the largest rigging and for the last ball.",
)
def rigging_bounds(u: State, i: int) -> bool:
    """0 ≤ J_i ≤ p_i, at the least N that holds the state and so at every N."""
    p = vacancy(conjugate(lambda01(u)), length(u), i)
    return within(rho01(phi01(u, i - 1)), 0, p)


@counting(
    over=U_TILDE_PLUS,
    by=lambda01,
    each=lambda u: unscatter(eliminations(u)) == u,
    members=LatticeClass,
    statement="#P⁺(N; λ) = #Rig(N; λ)",
    latex=r"\#\mathcal{P}^+(N; \lambda) = \#\mathrm{Rig}(N; \lambda)",
    paper="Section 4",
    missing="The prover speaks of one state at a time, and cannot count a class.",
)
def kkr_bijection(N: int, λ: tuple[int, ...]) -> int:
    """The riggings give the state back, and P⁺(N; λ) and Rig(N; λ) have one size.

    With `rigging-bounds`, that makes a bijection between them.
    """
    return LatticeClass(N, λ).count()


@values(paper="Section 4", missing="The prover speaks of one state at a time.")
def kkr_map() -> Comparisons:
    """u ↦ (J_1, J_2, …) takes P⁺(N; λ) one to one onto Rig(N; λ). Python tries N ≤ 8."""
    # Rig lists each member once, so equal lists leave no image outside, repeated or missing.
    return {
        f"the images for N = {N}, λ = {λ}": (
            sorted(map(kkr_riggings, lattice_class(N, λ))),
            sorted(riggings(N, λ)),
        )
        for N in range(9)
        for size in range(N // 2 + 2)
        for λ in partitions(size)
    }
