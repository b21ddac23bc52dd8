"""Theorem 20: the speeds and lengths of the solitons that T_M leaves in the end."""

from bbs_verify import State, U, block_lengths, claim, evolve, phi01, scatter
from bbs_verify.authoring import (
    Erratum,
    add_parts,
    conjugate,
    first_parts,
    lambda01,
    separated,
    separation_time,
    soliton_lengths,
    soliton_speeds,
)

ERRATUM = Erratum(
    9,
    "ambiguous",
    printed="Theorem 20 gives the lengths as μ_j + ν_j. Read with the μ⁽ᴹ⁾ that it has just "
    "named, they count the M-th column twice.",
    repair="Read μ as μ⁽ᴹ⁻¹⁾, as the theorem's figure shows.",
    group="minor",
)


def mu(u: State, j: int) -> tuple[int, ...]:
    """μ⁽ʲ⁾."""
    return conjugate(first_parts(lambda01(u), j))


def has_solitons(u: State, M: int, columns: int) -> bool:
    """At a time computed from the riggings. `carrier-separation-lasts` covers the later ones."""
    time, nu = separation_time(scatter(u)), block_lengths(phi01(u, M - 1))
    speeds = soliton_speeds(u, time, M) == mu(u, M)
    return speeds and soliton_lengths(u, time, M) == add_parts(mu(u, columns), nu)


@claim(
    over=lambda M: U(M),
    at_least={"M": 2},
    paper="Theorem 20",
    erratum=ERRATUM,
    missing="The number of steps depends on the state, which no machine can follow.",
)
def carrier_soliton_content(u: State, M: int) -> bool:
    """The solitons of T_M have the speeds μ⁽ᴹ⁾ and the lengths μ⁽ᴹ⁻¹⁾ + ν."""
    return has_solitons(u, M, M - 1)


@claim(
    over=lambda M: U(M),
    at_least={"M": 2},
    paper="Theorem 20",
    erratum=ERRATUM,
    expected="refuted",
    witness={"u": "0011", "M": 2},
)
def carrier_soliton_content_as_printed(u: State, M: int) -> bool:
    """The solitons of T_M have the lengths μ⁽ᴹ⁾ + ν."""
    return has_solitons(u, M, M)


@claim(
    over=U,
    where=lambda u, M: separated(u, M),
    paper="Theorem 20",
    missing="A machine for `separated`, and a comparison of block lengths whose lag has no bound.",
)
def carrier_separation_lasts(u: State, M: int) -> bool:
    """A state that is separated for T_M stays so, with the same blocks."""
    later = evolve(u, capacity=M)
    return separated(later, M) and block_lengths(later) == block_lengths(u)
