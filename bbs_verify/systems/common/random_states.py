"""Random states for the fuzzer.

Hypothesis is slow at drawing many small values, so it draws one string of bytes, and a shape reads
the cells from that. A byte of 0 is an empty box, so the strings shrink to simple states.
"""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy


def _cell(byte: int, largest: int) -> int:
    """Empty two times in five. Otherwise it is often the largest."""
    return 0 if byte % 5 in (0, 3) else largest if byte % 5 == 4 else 1 + byte // 5 % largest


def _stretches(longest: int, drawn: bytes, largest: int) -> list[int]:
    """Stretches of equal cells, which make long solitons and long gaps."""
    pairs = zip(drawn, reversed(drawn), strict=True)
    cells = [_cell(x, largest) for x, size in pairs for _ in range(1 + size % longest)]
    return cells[: len(drawn)]


def _one_block(drawn: bytes, largest: int) -> list[int]:
    """Often a lone soliton."""
    start, stop = sorted(x % len(drawn) for x in (drawn[0], sum(drawn)))
    cells = [largest * (start < site < stop) for site in range(len(drawn))]
    cells[start], cells[stop] = _cell(drawn[-1], largest), _cell(drawn[len(drawn) // 2], largest)
    return cells


def _half_filled(drawn: bytes, largest: int) -> list[int]:
    """Of an even number of boxes, those with the larger bytes are full."""
    sites = range(len(drawn) // 2 * 2 or 1)
    full = set(sorted(sites, key=drawn.__getitem__)[(len(sites) + 1) // 2 :])
    return [largest * (site in full) for site in sites]


def _after_a_gap(drawn: bytes, largest: int) -> list[int]:
    """Often highest, and with site 0 empty."""
    gap = (len(drawn) + 1) // 2
    return [0] * gap + [_cell(x, largest) for x in drawn[gap:]]


_SHAPES: list[Callable[[bytes, int], list[int]]] = [
    *(partial(_stretches, longest) for longest in (1, 3, 8, 60)),
    *(_one_block, _half_filled, _after_a_gap),
]


def random_states(
    state: Callable[[list[int]], Any], largest: int, most: int
) -> "SearchStrategy[Any]":
    """States of 1 to `most` cells, each from 0 to `largest`."""
    from hypothesis import strategies

    def made(shape: Callable[[bytes, int], list[int]], size: int, drawn: bytes) -> Any:
        return state(shape(drawn[:size], largest))

    most = max(most, 1)
    sizes, strings = strategies.integers(1, most), strategies.binary(min_size=most, max_size=most)
    return strategies.builds(made, strategies.sampled_from(_SHAPES), sizes, strings)
