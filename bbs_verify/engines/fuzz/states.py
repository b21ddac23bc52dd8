"""The kinds of random state. Each is drawn as run lengths: balls, gap, balls, gap and so on.

Independent cells would give only short blocks close together. So the number of blocks, their
lengths and the gaps each get a scale of their own.
"""

from bisect import bisect_right
from itertools import accumulate, pairwise

from ...boxball.scattering import RiggedConfiguration
from .collisions import colliding
from .dice import Dice

_MOST_BLOCKS = 100

_TEXTURES = [
    (2, 2),  # The longest block and the longest gap. This one is full of 0-solitons.
    (4, 4),
    (2, 12),  # Sparse.
    (9, 2),  # Dense.
    (1, 4),  # Lone balls.
    (6, 1),  # Lone empty boxes.
    (40, 40),  # Long blocks.
]


def draw_runs(dice: Dice, longest: int) -> list[int]:
    """The runs of a state of at most `longest` sites."""
    lengths = dice.choice(_KINDS)(dice, longest)
    if dice.hints and dice.chance(0.15):  # Stretch a block, so that the balls come to a hint.
        k = 2 * dice.below(len(lengths) // 2)
        lengths[k] = max(lengths[k] + dice.hint() - sum(lengths[::2]), 1)
    return lengths[: max(bisect_right(list(accumulate(lengths)), longest), 1)]


def _tiny(dice: Dice, longest: int) -> list[int]:
    """So few balls that only their distances can put the state past a sweep."""
    balls = dice.choice((1, 1, 2, 3, 4, 4, 4, 5, 5, 6, 7, 8))
    cuts = {1 + dice.below(balls - 1) for _ in range(dice.choice((1, 1, 1, 1, 2, 3, 8)))}
    ends = sorted({0, *cuts, balls})
    return [run for start, end in pairwise(ends) for run in (end - start, _gap(dice, longest))]


def _gap(dice: Dice, longest: int) -> int:
    most = min(dice.choice((16, 64, 128, 256)), longest // 2)
    return dice.size(most) if dice.chance(0.5) else 1 + dice.below(most // 2)


def _few_blocks(dice: Dice, longest: int) -> list[int]:
    """A handful of blocks, mostly short, where one gap may be 1 and the next 100."""
    count = dice.choice((1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6))
    block = min(dice.choice((4, 8, 16, 64)), longest // 4)
    return [run for _ in range(count) for run in (dice.size(block), _gap(dice, longest))]


def _regular(dice: Dice, longest: int) -> list[int]:
    """Blocks that are all alike, or rise, or fall, with gaps that are all at least so wide."""
    count = min(dice.size(8) + 1 if dice.chance(0.5) else 2 + dice.below(40), _MOST_BLOCKS)
    room = max(longest // count // 2, 1)
    block, gap = dice.size(min(room, 24)), dice.size(min(room, 48))
    spread, step = dice.choice(((1, 0), (1, 0), (2, 0), (block + 2, 0), (1, 1), (2, 2)))
    blocks = [block + step * k + dice.below(spread) for k in range(count)]
    if dice.chance(0.5):
        blocks.reverse()
    spread = dice.choice((1, 2, gap + 1))
    return [run for length in blocks for run in (length, gap + dice.below(spread))]


def _noise(dice: Dice, longest: int) -> list[int]:
    """Many blocks of one texture."""
    block, gap = (min(most, longest // 4) for most in dice.choice(_TEXTURES))
    count = 1 + dice.below(min(_MOST_BLOCKS, longest // 2))
    return [1 + dice.below(most) for _ in range(count) for most in (block, gap)]


def _meeting(dice: Dice, longest: int) -> list[int]:
    """A few solitons that all collide in one of the coming steps."""
    most = min(dice.choice((2, 3, 5, 8, 20)), longest // 6)
    sizes = [1 + dice.below(most) for _ in range(dice.choice((1, 1, 2, 2, 3, 5)))]
    sizes.append(max(sizes) + 1 + dice.below(most))
    time = dice.size(min(longest // (max(sizes) - min(sizes)), 32))
    return [*colliding(dice, sizes, (time, None)).runs, 1]


def _trains(dice: Dice, longest: int) -> list[int]:
    """Fast solitons that will run through a line of slow ones, and collide at many steps."""
    slow = dice.scale(2)
    fast = slow + 1 + dice.scale(4)
    lengths = [run for _ in range(dice.scale(3)) for run in (fast, fast + dice.scale(40))]
    lengths[-1] = 1 + dice.below(longest * 2 // 3)
    for _ in range(2 + dice.below(14)):
        lengths += [slow, slow + dice.below(2 * fast)]
    return lengths


def _nested(dice: Dice, longest: int) -> list[int]:
    """Solitons in or just after a collision, often with equal lengths or equal riggings."""
    most = min(dice.choice((4, 8, 12, 24)), longest // 6)
    spread = dice.scale(min(32, longest // 4))
    rows, lead = [], dice.below(2)
    for _ in range(1 + dice.below(most // 2 + 1)):
        size = 1 + dice.below(most)
        rows += [(size, lead * (most - size) + dice.below(spread)) for _ in range(dice.scale(3))]
    return [*RiggedConfiguration(rows).state().runs[2:], 1]


_SHARES = {_tiny: 5, _few_blocks: 4, _meeting: 2, _trains: 1, _regular: 4, _nested: 1, _noise: 4}
_KINDS = [kind for kind, share in _SHARES.items() for _ in range(share)]


def along_the_edge(lengths: list[int]) -> list[int]:
    """Cut each block to the empty boxes before it: a lattice word that keeps touching its bound."""
    arranged, spare = [0], 0
    for block, gap in zip(lengths[::2], lengths[1::2], strict=False):
        block = min(block, spare + gap)
        spare += gap - block
        arranged += [gap, block]
    return arranged


def apart(lengths: list[int]) -> list[int]:
    """The shortest blocks first, each with just enough room, or a little more."""
    blocks = zip(sorted(lengths[::2]), lengths[1::2], strict=False)
    return [run for block, gap in blocks for run in (block, block + gap // 3)]
