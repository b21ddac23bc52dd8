"""Section 4: KKR⁽ᴹ⁾ takes P⁽ᴹ⁾(N; λ, ν) one to one onto Rig⁽ᴹ⁾(N; λ, ν)."""

from bbs_verify import (
    U_TILDE,
    CarrierClass,
    State,
    asc,
    block_lengths,
    counting,
    phi01,
    psi01,
    rho01,
)
from bbs_verify.authoring import (
    Comparisons,
    Erratum,
    carrier_class,
    carrier_rigging_count,
    carrier_riggings,
    carrier_shapes,
    conjugate,
    first_parts,
    lambda01,
    length,
    modified_riggings,
    vacancy,
    values,
    within,
)

ERRATUM = Erratum(
    5,
    "false",
    printed="Rig⁽ᴹ⁾ asks a_1 + ν_1 ≤ N, and gives a no lower bound. Even with a ≥ 0, the "
    "class of Example 31 would have 28 riggings for its 3 states. At N = 2, λ = (1, 1) and "
    "ν = (1) it allows a_1 = 0 and a_1 = 1, but p_1 = 0 leaves no room for the block, and the "
    "class has no state.",
    repair="In Rig⁽ᴹ⁾, ask that a_1 + ν_1 ≤ p_{M−1} and that the last a is at least 1.",
    group="substantive",
)

Parts = tuple[int, ...]

STATEMENT = "#P⁽ᴹ⁾(N; λ, ν) = #Rig⁽ᴹ⁾(N; λ, ν), with a ≥ %s and a_1 + ν_1 ≤ %s"
LATEX = (
    r"\#\mathcal{P}^{(M)}(N; \lambda, \nu) = \#\mathrm{Rig}^{(M)}(N; \lambda, \nu),\ "
    r"a \ge %s,\ a_1 + \nu_1 \le %s"
)


def has_m_parts(u: State, M: int) -> bool:
    return asc(phi01(u, M - 1)) >= 1


def last_level_fits(u: State, M: int) -> bool:
    """The last rigging and the blocks keep their bounds, and give the level before back.

    The earlier levels are the same statement at a smaller M.
    """
    v, p = phi01(u, M - 2), vacancy(conjugate(lambda01(u)), length(u), M - 1)
    blocks = phi01(u, M - 1)
    return within(rho01(v), 0, p) and length(blocks) <= p and psi01(blocks, rho01(v)) == v


def labels(u: State, M: int) -> tuple[Parts, Parts]:
    return first_parts(lambda01(u), M), block_lengths(phi01(u, M - 1))


@counting(
    over=lambda M: U_TILDE(M),
    at_least={"M": 2},
    where=has_m_parts,
    by=labels,
    each=last_level_fits,
    classes=carrier_shapes,
    members=lambda N, M, λ, ν: CarrierClass(N, λ, ν),
    statement=STATEMENT % (1, "p_{M-1}"),
    latex=LATEX % (1, "p_{M-1}"),
    paper="Section 4",
    erratum=ERRATUM,
    missing="The prover speaks of one state at a time, and cannot count a class.",
)
def carrier_bijection(N: int, M: int, λ: Parts, ν: Parts) -> int:
    """The modified riggings keep their bounds and give the state back.

    P⁽ᴹ⁾(N; λ, ν) and Rig⁽ᴹ⁾(N; λ, ν) have one size, so that makes a bijection.
    """
    return carrier_rigging_count(N, λ, ν, 1, N - 2 * sum(λ[:-1]))


@counting(
    over=lambda M: U_TILDE(M),
    at_least={"M": 2},
    where=has_m_parts,
    by=labels,
    classes=carrier_shapes,
    members=lambda N, M, λ, ν: CarrierClass(N, λ, ν),
    statement=STATEMENT % (0, "N"),
    latex=LATEX % (0, "N"),
    paper="Section 4",
    erratum=ERRATUM,
    expected="refuted",
    witness={"N": 10, "M": 2, "λ": (2, 2), "ν": (2, 1)},
)
def carrier_bijection_as_printed(N: int, M: int, λ: Parts, ν: Parts) -> int:
    """P⁽ᴹ⁾ and Rig⁽ᴹ⁾ have one size under the printed bounds, with a ≥ 0 to keep it finite."""
    return carrier_rigging_count(N, λ, ν, 0, N)


@values(paper="Section 4", erratum=ERRATUM, missing="The prover speaks of one state at a time.")
def modified_kkr_map() -> Comparisons:
    """u ↦ (J_1, …, J_{M−1}, a) takes P⁽ᴹ⁾(N; λ, ν) one to one onto Rig⁽ᴹ⁾(N; λ, ν).

    Both sets are as errata 4 and 5 repair them. Python tries N ≤ 8.
    """
    return {
        f"the images for N = {N}, λ = {λ}, ν = {ν}": (
            sorted(modified_riggings(u, M) for u in carrier_class(N, λ, ν)),
            sorted(carrier_riggings(N, λ, ν, lowest=1, highest=N - 2 * sum(λ[:-1]))),
        )
        for N in range(9)
        for M, λ, ν in carrier_shapes(N)
    }
