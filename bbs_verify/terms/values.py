"""The two kinds of value that Python lacks: both are multisets."""

from collections.abc import Iterable
from typing import Any, Self


class Rigging(tuple[int, ...]):
    """J = {j_1 >= j_2 >= ...}. In every other way it is the tuple of its entries.

    >>> print(Rigging([3, 6]), Rigging())
    {6, 3} {}
    """

    __slots__ = ()

    def __new__(cls, entries: Iterable[int] = ()) -> Self:
        return tuple.__new__(cls, sorted(entries, reverse=True))

    def __str__(self) -> str:
        return "{" + ", ".join(map(str, self)) + "}"

    def __repr__(self) -> str:
        return f"Rigging({list(self)})"


class Braces(list[Any]):
    """`{0, 0}` as the side of an equation. It keeps both entries, as a rigging does."""

    def __repr__(self) -> str:
        return "{" + super().__repr__()[1:-1] + "}"
