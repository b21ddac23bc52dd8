"""The number of states of each weight in each class, stored compactly.

At N = 28 a claim can have half a million classes, with ten million counts between them. So a class
is kept as the text of its key, and its polynomial as one integer: the lowest weight in the last 64
bits, and above it one digit of 64 bits for each weight from there on. Adding two such integers,
once they are aligned, adds the polynomials. No sweep has enough states to overflow a digit.

A histogram that is sent to another process, or saved, is *packed*: compressed blocks of lines, each
with a key, a tab and that integer in hexadecimal. Checkpoints hold this form, so it must stay.
"""

import ast
import struct
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

from ...catalogue.closed_forms import LARGEST_WEIGHT
from ...errors import InputError
from ...systems.line.library.formulas import Coefficients
from ...terms.laws import Key
from ...terms.printing import write_value

MOST_CLASSES = 250_000
"""In a table, which is kept whole and printed. A counting claim has no such limit."""
TOO_MANY_CLASSES = (
    f"it has more than {MOST_CLASSES:,} classes, which is the limit; "
    "lower N, or take fewer or coarser statistics"
)

_DIGIT = 64
_LAST_DIGIT = (1 << _DIGIT) - 1
_LINES_PER_BLOCK = 2048


class Histogram:
    def __init__(self, blocks: Iterable[bytes] = ()) -> None:
        self._blocks = list(blocks)
        """The packed form. It is opened into `_sums` when something is first added or taken."""
        self._sums: dict[str, int] = {}

    def add(self, key: Key, weights: Sequence[int], states: Sequence[int]) -> None:
        """Count so many states of each of these weights, which must all differ."""
        lowest, highest = min(weights), max(weights)
        if lowest < 0 or highest > LARGEST_WEIGHT:
            raise InputError(
                f"a state{f' of the class {write_value(key)}' * bool(key)} has the weight "
                f"{lowest if lowest < 0 else highest}, which is not from 0 to {LARGEST_WEIGHT:,}; "
                "add a constant to `weight`, and multiply any closed form by that power of q"
            )
        digits = [lowest] + [0] * (highest - lowest + 1)
        for weight, count in zip(weights, states, strict=True):
            digits[weight - lowest + 1] = count
        polynomial = int.from_bytes(struct.pack(f"<{len(digits)}Q", *digits), "little")
        self._add([(repr(key), polynomial)])

    def update(self, other: "Histogram") -> None:
        """Add the counts of the other, which stays as it is."""
        self._add(other._entries())

    def sums(self, named: Iterable[Key] = ()) -> Iterator[tuple[Key, Coefficients]]:
        """Σ q^weight over each of these classes, and then over the others that have a state."""
        sums = self._opened()
        others = set(sums)
        for key in named:
            if polynomial := sums.get(text := repr(key)):
                others.discard(text)
            yield key, _coefficients(polynomial) if polynomial else ()
        for text in sorted(others, key=lambda text: (len(text), text)):
            yield ast.literal_eval(text), _coefficients(sums[text])

    def names(self) -> Iterable[str]:
        """A text for each class that has a state."""
        return self._opened().keys()

    def blocks(self) -> list[bytes]:
        """The packed form."""
        lines = (f"{key}\t{polynomial:x}\n" for key, polynomial in self._sums.items())
        texts = iter(lambda: "".join(islice(lines, _LINES_PER_BLOCK)), "")
        return [*self._blocks, *(zlib.compress(text.encode(), 1) for text in texts)]

    def packed(self) -> "Histogram":
        """The same counts in a small part of the memory."""
        return Histogram(self.blocks())

    def __reduce__(self) -> tuple[type["Histogram"], tuple[list[bytes]]]:
        return Histogram, (self.blocks(),)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Histogram) and self._opened() == other._opened()

    def _entries(self) -> Iterator[tuple[str, int]]:
        yield from self._sums.items()
        for block in self._blocks:
            for line in zlib.decompress(block).decode().splitlines():
                key, _, polynomial = line.partition("\t")
                yield key, int(polynomial, 16)

    def _opened(self) -> dict[str, int]:
        if self._blocks:
            self._sums, self._blocks = dict(self._entries()), []
        return self._sums

    def _add(self, entries: Iterable[tuple[str, int]]) -> None:
        sums = self._opened()
        for key, polynomial in entries:
            sums[key] = _plus(sums[key], polynomial) if key in sums else polynomial


def _coefficients(polynomial: int) -> Coefficients:
    count = -(-polynomial.bit_length() // _DIGIT)
    digits: Coefficients = struct.unpack(f"<{count}Q", polynomial.to_bytes(8 * count, "little"))
    return (0,) * digits[0] + digits[1:]


def _plus(a: int, b: int) -> int:
    gap = (b & _LAST_DIGIT) - (a & _LAST_DIGIT)
    return _plus(b, a) if gap < 0 else a + (b >> _DIGIT << _DIGIT * (1 + gap))


@dataclass(frozen=True)
class AgreedLengths:
    """What is kept of the lengths at which every class agreed with its closed form."""

    lengths: int = 0
    """They are those below this one."""
    classes: int = 0
    """How many comparisons were made."""
    rows: list[list[str]] = field(default_factory=list)
    """For the table in the report."""
    histogram: Histogram = field(default_factory=Histogram)
    """Their states all together, since a state of length n also counts at every larger N."""
