"""The operators of `definitions.joining`, on the edges of the blocks."""

from ....arguments import LISTED, check_size
from .runs import length, shift
from .state import State, cancel_pairs, from_edges


def _flipped_at(edges: list[int]) -> State:
    """The cells change after each of these sites. Two changes at one site cancel."""
    return from_edges(tuple(cancel_pairs(sorted(edges))[0]))


def _cut(u: State, first: int, last: int) -> list[int]:
    """The edges of the part of u on the sites from `first` to `last`."""
    return [min(max(edge, first - 1), last) for edge in u.edges]


def concat(u: State, v: State) -> State:
    return _flipped_at([*u.edges, *shift(v, length(u) + 1).edges])


def reverse(u: State, n: int) -> State:
    inside = _cut(u, 1, n)
    return _flipped_at([*u.edges, *inside, *(n - edge for edge in inside)])


def prefixed(u: State, block: State, width: int, times: int) -> State:
    one = _flipped_at(_cut(block, 0, width - 1)).edges
    if one in ((), (-1, width - 1)):  # The copies run together.
        edges = [-1, width * times - 1] if one else []
    else:
        check_size(len(one) * times, LISTED, "the blocks of a word", "take a lower power")
        edges = [edge + k * width for k in range(times) for edge in one]
    return _flipped_at([*edges, *shift(u, width * times).edges])


def positions(u: State) -> tuple[int, ...]:
    check_size(sum(size for _, size in u.blocks), LISTED, "the sites to list", "read `u.blocks`")
    return tuple(
        j for first, size in u.blocks[::-1] for j in range(first + size - 1, first - 1, -1)
    )


def area(u: State) -> int:
    """The load rises by 1 at each ball and falls by 1 at each empty box: a trapezium a run."""
    load = total = 0
    for k, size in enumerate(u.runs):
        if k % 2 == 0:
            total += size * load + size * (size + 1) // 2
            load += size
        else:
            size = min(size, load)
            total += size * load - size * (size + 1) // 2
            load -= size
    return total + load * (load - 1) // 2


def highest_load(u: State) -> int:
    load = highest = 0
    for k, size in enumerate(u.runs):
        load = max(load - size, 0) if k % 2 else load + size
        highest = max(highest, load)
    return highest
