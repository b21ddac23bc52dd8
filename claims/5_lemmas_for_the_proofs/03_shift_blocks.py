"""Λ keeps the block lengths."""

from bbs_verify import State, U, block_lengths, claim, shift


@claim(over=U, beyond_paper=True)
def shift_blocks(u: State) -> bool:
    return block_lengths(shift(u)) == block_lengths(u)
