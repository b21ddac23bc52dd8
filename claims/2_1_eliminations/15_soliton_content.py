"""Theorem 4: from some time on, the blocks have the lengths μ and stay apart."""

from bbs_verify import U_PLUS, State, U, block_lengths, claim, evolve, scatter
from bbs_verify.authoring import (
    Erratum,
    conjugate,
    lambda01,
    lambda10,
    separated,
    separation_time,
    soliton_lengths,
)

ERRATUM = Erratum(
    7,
    "domain",
    printed="Theorem 4 is stated for every state, but μ is defined for lattice words only. "
    "Elsewhere Φ01 can bring a ball to site 0, where no ascent counts it.",
    repair="State the theorem on U⁺, or take λ from Φ10.",
    group="consequence",
    cause=1,
)

MISSING = "The number of steps depends on the state, which no machine can follow."


def solitons(u: State) -> tuple[int, ...]:
    """The block lengths at a time computed from the riggings, if they are then separated.

    `separation-lasts` carries that to all later times.
    """
    return soliton_lengths(u, separation_time(scatter(u)), None)


@claim(over=U_PLUS, paper="Theorem 4", erratum=ERRATUM, missing=MISSING)
def soliton_content(u: State) -> bool:
    """After as many steps as the riggings are spread, the blocks are separated, with lengths μ."""
    return solitons(u) == conjugate(lambda01(u))


@claim(over=U, paper="Theorem 4", erratum=ERRATUM, missing=MISSING)
def soliton_content_everywhere(u: State) -> bool:
    """On all of U, the blocks end up separated, with lengths conjugate to λ from Φ10."""
    return solitons(u) == conjugate(lambda10(u))


@claim(over=U, paper="Theorem 4", erratum=ERRATUM, expected="refuted", witness={"u": "011"})
def soliton_content_as_printed(u: State) -> bool:
    """On all of U, the blocks end up separated, with lengths conjugate to λ from Φ01."""
    return solitons(u) == conjugate(lambda01(u))


@claim(
    over=U,
    where=lambda u: separated(u, None),
    paper="Theorem 4",
    missing="A machine for `separated`, and a comparison of block lengths whose lag has no bound.",
)
def separation_lasts(u: State) -> bool:
    """A separated state stays separated, with the same blocks."""
    return separated(evolve(u), None) and block_lengths(evolve(u)) == block_lengths(u)
