"""Conversion to and from SageMath, for a state of any system. SageMath itself is not imported."""

from collections.abc import Iterable
from typing import Any

from ..errors import InputError
from ..terms.system import PAPERS, is_state, system_named, system_of
from .line.library.state import checked_state


def to_sage(u: Any, n: int | None = None) -> list[Any]:
    """The letters of u_N, ..., u_1. N is the site of the last ball unless `n` is given.

    An empty box is the letter 1, and the colour c is c + 1. A box with b of L balls is the row of
    L - b letters 1 and b letters 2. A ring gives all its boxes, from the last to the first.

    >>> from bbs_verify import BoxState, State
    >>> to_sage(State("00101"), 5), to_sage(BoxState("021", box_capacity=2))
    ([1, 2, 1, 2, 1], [[1, 2], [2, 2]])
    """
    system = system_of(u if is_state(u) else checked_state(u))
    if system.to_sage is None:
        raise InputError(f"SageMath has no states of the system {system.name}")
    return system.to_sage(u, n)


def from_sage(path: str | Iterable[object], system: str = PAPERS) -> Any:
    """The state of a path: its letters, a `pathlist`, SageMath's own element, or text of those.

    In text that has no 1 a dot stands for it, as SageMath prints its soliton automata.

    >>> print(from_sage([1, 2, 1, 2, 1]), from_sage([[2], [1]]), from_sage("[[2]] (X) [[1]]"))
    00101 001 001
    >>> from_sage("3..234", system="colours:3")
    ColourState('0321002')
    """
    found = system_named(system)
    if found.from_sage is None:
        raise InputError(f"SageMath has no states of the system {found.name}")
    return found.from_sage(path)
