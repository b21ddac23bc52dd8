"""Riggings. Going up from position -1, the word has a 1 for each entry and a 0 to move on.

So an entry j with k entries before it is bit j + 1 + k, and no entry can be below -1.
"""

from .statistics import sites_sum
from .words import bit, bit_length, lowest, popcount, require, shifted


def with_largest(J: int, entry: int) -> int:
    """J and one more entry, which none of J exceeds."""
    require(entry >= -1)
    return J | bit(entry + 1 + popcount(J))


def smallest(J: int) -> int:
    return lowest(J) - 1


def without_smallest(J: int) -> int:
    return (J & (J - 1)) >> 1


def sigma(J: int, times: int) -> int:
    if times >= 0:
        return shifted(J, times)
    if not J:
        return J
    require(smallest(J) + times >= -1)
    return J >> -times


def within(J: int, least: int, most: int) -> bool:
    return not J or (least <= smallest(J) and bit_length(J) - 1 - popcount(J) <= most)


def rigging_size(J: int) -> int:
    return popcount(J)


def rigging_sum(J: int) -> int:
    entries = popcount(J)
    return sites_sum(J) - (entries * (entries + 1) >> 1)
