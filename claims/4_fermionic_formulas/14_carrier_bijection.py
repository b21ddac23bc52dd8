"""Section 4: KKR⁽ᴹ⁾ takes P⁽ᴹ⁾(N; λ, ν) one to one onto Rig⁽ᴹ⁾(N; λ, ν)."""

from bbs_verify import U_TILDE, CarrierClass, State, asc, block_lengths, phi01, psi01, rho01
from bbs_verify.authoring import (
    Coefficients,
    Erratum,
    Formula,
    carrier_rigging_count,
    carrier_shapes,
    conjugate,
    counting,
    first_parts,
    lambda01,
    length,
    vacancy,
    within,
)

ERRATUM = Erratum(
    5,
    "false",
    printed="Rig⁽ᴹ⁾ asks a_1 + ν_1 ≤ N, and gives a no lower bound. Even with a ≥ 0, the "
    "class of Example 31 would have 28 riggings for its 3 states.",
    repair="In Rig⁽ᴹ⁾, ask that a_1 + ν_1 ≤ p_{M−1} and that the last a is at least 1.",
)


def rigging_sets(printed: bool) -> Formula:
    def size(n: int, M: int, lam: tuple[int, ...], nu: tuple[int, ...]) -> Coefficients:
        lowest, highest = (0, n) if printed else (1, n - 2 * sum(lam[:-1]))
        count = carrier_rigging_count(n, lam, nu, lowest, highest)
        return (count,) if count else ()

    bounds = ("0", "N") if printed else ("1", "p_{M-1}")
    return Formula(
        classes=carrier_shapes,
        closed_form=size,
        members=lambda n, M, lam, nu: CarrierClass(n, lam, nu),
        text="#P⁽ᴹ⁾(N; λ, ν) = #Rig⁽ᴹ⁾(N; λ, ν), with a ≥ {} and a_1 + ν_1 ≤ {}".format(*bounds),
        latex=r"\#\mathcal{P}^{(M)}(N; \lambda, \nu) = \#\mathrm{Rig}^{(M)}(N; \lambda, \nu),\ "
        + r"a \ge {},\ a_1 + \nu_1 \le {}".format(*bounds),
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


def labels(u: State, M: int) -> dict[str, object]:
    return {"λ": first_parts(lambda01(u), M), "ν": block_lengths(phi01(u, M - 1)), "weight": 0}


@counting(
    over=lambda M: U_TILDE(M),
    at_least={"M": 2},
    where=has_m_parts,
    formula=rigging_sets(printed=False),
    each=last_level_fits,
    paper="Section 4",
    erratum=ERRATUM,
    missing="As for `kkr-bijection`: a machine for the largest rigging, and a way to count "
    "a class.",
)
def carrier_bijection(u: State, M: int) -> dict[str, object]:
    """The modified riggings keep their bounds and give the state back, and the sizes agree."""
    return labels(u, M)


@counting(
    over=lambda M: U_TILDE(M),
    at_least={"M": 2},
    where=has_m_parts,
    formula=rigging_sets(printed=True),
    paper="Section 4",
    erratum=ERRATUM,
    expected="refuted",
    witness={"N": 10, "M": 2, "λ": (2, 2), "ν": (2, 1)},
)
def carrier_bijection_as_printed(u: State, M: int) -> dict[str, object]:
    """The sizes agree with the printed bounds, taking a ≥ 0 so that the set is finite."""
    return labels(u, M)
