"""Turns the bytes that Hypothesis draws into numbers on many scales."""

import random
import struct
from collections.abc import Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")

BYTES = 48
"""A case is one short string of bytes, since Hypothesis takes its time over each draw."""


class Dice:
    """Every roll gives its simplest result on zero bytes, so that Hypothesis can shrink a case."""

    def __init__(self, drawn: bytes, hints: Sequence[int]) -> None:
        self.hints = hints
        """The numbers that the claim mentions. A threshold in it is likely to be one of them."""
        self._fractions = _fractions(drawn)

    def below(self, n: int) -> int:
        return int(next(self._fractions) * n)

    def chance(self, probability: float) -> bool:
        return next(self._fractions) >= 1 - probability

    def choice(self, options: Sequence[T]) -> T:
        return options[self.below(len(options))]

    def scale(self, most: int) -> int:
        """From 1 to `most`, where 1, 2 to 3, 4 to 7 and so on are equally likely."""
        return int((most + 1) ** next(self._fractions))

    def hint(self) -> int:
        """A number that the claim mentions, or a neighbour of one."""
        return self.choice(self.hints) + self.choice((0, 0, 1, 1, -1))

    def size(self, most: int) -> int:
        """As `scale`, but now and then a hint, however large."""
        return self.hint() if self.hints and self.chance(0.2) else self.scale(most)


def _fractions(drawn: bytes) -> Iterator[float]:
    """Two bytes make a number in [0, 1). The last four seed the many that a long state needs."""
    for (number,) in struct.iter_unpack(">H", drawn[:-4]):
        yield number / 2**16
    rest = random.Random(int.from_bytes(drawn[-4:], "big"))
    while True:
        yield rest.random()
