"""What a single Λ, T, T_M or Φ01 keeps. The prover finds an invariant for each."""

from bbs_verify import WORDS, State, U, asc, block_lengths, claim, evolve, phi01, rho01, shift
from bbs_verify.authoring import in_u


@claim(over=U, beyond_paper=True)
def first_sites(u: State, M: int) -> bool:
    """Λ, T and T_M all take U into U(2)."""
    return in_u(shift(u), 2) and in_u(evolve(u), 2) and in_u(evolve(u, capacity=M), 2)


@claim(over=WORDS, at_least={"M": 0}, beyond_paper=True)
def shift_carrier(u: State, M: int) -> bool:
    """Λ commutes with T_M."""
    return shift(evolve(u, capacity=M)) == evolve(shift(u), capacity=M)


@claim(over=U, beyond_paper=True)
def shift_blocks(u: State) -> bool:
    """Λ keeps the block lengths."""
    return block_lengths(shift(u)) == block_lengths(u)


@claim(over=U, beyond_paper=True)
def carrier_ascents(u: State, M: int) -> bool:
    """T_M keeps the number of ascents."""
    return asc(evolve(u, capacity=M)) == asc(u)


@claim(over=U, beyond_paper=True)
def rigging_count(u: State) -> bool:
    """Φ01 loses one ascent for each rigging."""
    return len(rho01(u)) == asc(u) - asc(phi01(u)) and asc(phi01(u)) <= asc(u)
