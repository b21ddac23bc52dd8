"""The walk through a tree whose branches may be shared, as those of terms and of wires are."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Node = TypeVar("Node")


def parts_first(roots: Sequence[Node], parts: Callable[[Node], Sequence[Node]]) -> Iterator[Node]:
    """Each distinct node once, after its parts. No recursion, since a tree can be very deep.

    >>> list(parts_first([4], lambda n: [n - 1, n - 2] if n > 1 else []))
    [1, 0, 2, 3, 4]
    """
    seen: set[Node] = set()
    waiting = [(node, False) for node in reversed(roots)]
    while waiting:
        node, ready = waiting.pop()
        if ready:
            yield node
        elif node not in seen:
            seen.add(node)
            waiting += [(node, True), *((part, False) for part in reversed(parts(node)))]
