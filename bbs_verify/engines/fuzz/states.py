"""The kinds of random state. Each is drawn as run lengths: balls, gap, balls, gap and so on.

Independent cells would give only short blocks close together. So the number of blocks, their
lengths and the gaps each get a scale of their own.
"""

import random
import struct
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import TypeVar

from ...systems.line.library import runs
from ...systems.line.library.scattering import RiggedConfiguration
from ...systems.line.library.state import State
from ...terms.evaluation import Call

T = TypeVar("T")

BYTES = 48
"""A case is one short string of bytes, since each draw from Hypothesis is slow."""

_FRACTIONS = 512
"""Enough choices for nearly every case."""


class Dice:
    """Turns the bytes that Hypothesis draws into random choices.

    Zero bytes give the simplest choice, so when Hypothesis shrinks the bytes it shrinks the case.
    """

    def __init__(self, drawn: bytes, hints: Sequence[int], thrown: int = 0) -> None:
        self.drawn = drawn
        self.hints = tuple(hints)
        """The numbers that the claim mentions. A threshold in it is likely to be one of them."""
        self.thrown = thrown
        """How many choices were made so far."""
        self._fractions = _fractions(drawn, _FRACTIONS)

    def _fraction(self) -> float:
        if self.thrown >= len(self._fractions):
            self._fractions = _fractions(self.drawn, 2 * self.thrown)
        self.thrown += 1
        return self._fractions[self.thrown - 1]

    def below(self, n: int) -> int:
        return int(self._fraction() * n)

    def chance(self, probability: float) -> bool:
        return self._fraction() >= 1 - probability

    def choice(self, options: Sequence[T]) -> T:
        return options[self.below(len(options))]

    def scale(self, most: int) -> int:
        """From 1 to `most`, where 1, 2 to 3, 4 to 7 and so on are equally likely."""
        return int((most + 1) ** self._fraction())

    def hint(self) -> int:
        """A number that the claim mentions, or a neighbour of one."""
        return self.choice(self.hints) + self.choice((0, 0, 1, 1, -1))

    def size(self, most: int) -> int:
        """As `scale`, but now and then a hint, however large."""
        return self.hint() if self.hints and self.chance(0.2) else self.scale(most)


@lru_cache(maxsize=512)
def _fractions(drawn: bytes, count: int) -> list[float]:
    """Numbers in [0, 1), one from each two bytes. The last four bytes seed all further ones."""
    first = [number / 2**16 for (number,) in struct.iter_unpack(">H", drawn[:-4])]
    rest = random.Random(int.from_bytes(drawn[-4:], "big"))
    return first + [rest.random() for _ in range(count - len(first))]


Moment = tuple[int, int | None]
"""A number of steps, and the capacity of the carrier that takes them."""

_ONE_STEP = ("evolve", "carrier")
EVOLUTIONS = (*_ONE_STEP, "after", "solve", "soliton_lengths", "soliton_speeds")
"""The operators that take a state forward. The last four take the steps and a capacity."""

_TRIES = 6
"""At finding a collision that changes the lengths of the blocks."""


def moments(u: State, calls: Iterable[Call]) -> list[Moment]:
    """The times to which these calls took u, earliest first: T(T(u)) reaches steps 1 and 2."""
    age, reached = {u: 0}, []
    for name, arguments, result in calls:
        if name in _ONE_STEP:
            steps, capacity = 1, arguments[1] if name == "carrier" else None
        elif name in EVOLUTIONS:
            _, steps, capacity = arguments
        else:
            continue
        if arguments[0] in age:
            reached.append((age[arguments[0]] + steps, capacity))
            if isinstance(result, State):
                age.setdefault(result, reached[-1][0])
    return sorted(reached, key=lambda moment: moment[0])


def colliding(dice: Dice, sizes: Sequence[int], moment: Moment) -> State:
    """Solitons of these lengths that collide at that moment. The first ball is at site 0.

    A collision changes the lengths of the blocks for one step only. So a false claim about the
    state after 2·balls(u) steps fails on few random states, but on most that collide just then.
    """
    # A soliton that is shorter by d collides while its rigging is ahead by between d and 2d.
    shortfalls = [max(sizes) - size for size in sizes]
    for _ in range(_TRIES):
        rows = [(size, d + dice.below(d + 1)) for size, d in zip(sizes, shortfalls, strict=True)]
        if sorted(runs.block_lengths(RiggedConfiguration(rows).state())) != sorted(sizes):
            break
    # Each step adds a row's speed to its rigging, so take that away to go back in time.
    time, capacity = moment
    speeds = [size if capacity is None else min(size, capacity) for size in sizes]
    earlier = [
        (size, rigging + (max(speeds) - speed) * time)
        for (size, rigging), speed in zip(rows, speeds, strict=True)
    ]
    return State.from_runs(RiggedConfiguration(earlier).state().runs[2:])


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
    if dice.hints and dice.chance(0.15):  # Stretch a block until the balls number a hint.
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
    space = max(longest // count // 2, 1)
    block, gap = dice.size(min(space, 24)), dice.size(min(space, 48))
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
"""How often each kind of state is drawn."""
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
    """The shortest blocks first, each followed by a gap of its own length or a little more."""
    blocks = zip(sorted(lengths[::2]), lengths[1::2], strict=False)
    return [run for block, gap in blocks for run in (block, block + gap // 3)]
