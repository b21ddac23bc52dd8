"""One operator's packed reading on given arguments, for comparison with its definition."""

from collections.abc import Sequence
from typing import Any

TOO_WIDE = object()


def has_packed(name: str) -> bool:
    return False


def widths_for(max_n: int) -> tuple[int, ...]:
    return ()


def packed_values(name: str, argument_tuples: Sequence[Sequence[Any]], max_bits: int) -> list[Any]:
    raise KeyError(name)
