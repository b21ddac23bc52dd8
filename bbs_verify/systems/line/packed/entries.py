"""The entries of a sequence, a rigging or a set of sites. Each set bit of the word is one entry.

The first set bit is the first entry of a sequence, but the last of the other two sorts.
"""

from .elimination import smallest, without_smallest
from .statistics import first_part
from .words import bit_length, checked, lowest, popcount, require


def _place(w: int, i: int) -> int:
    """An index as a place from 0 on. A negative one counts from the end."""
    require(-popcount(w) <= i < popcount(w))
    return i if i >= 0 else i + popcount(w)


def sequence_entry(parts: int, i: int) -> int:
    for _ in range(_place(parts, i)):
        parts >>= first_part(parts)
    return first_part(parts)


def part(parts: int, i: int) -> int:
    require(i >= 1)
    return sequence_entry(parts, i - 1) if i <= popcount(parts) else 0


def sites_entry(sites: int, i: int) -> int:
    for _ in range(popcount(sites) - 1 - _place(sites, i)):
        sites &= sites - 1
    return lowest(sites)


def rigging_entry(J: int, i: int) -> int:
    for _ in range(popcount(J) - 1 - _place(J, i)):
        J = without_smallest(J)
    return smallest(J)


def sequence_max(parts: int) -> int:
    most = sequence_entry(parts, 0)
    while parts:
        most = max(most, first_part(parts))
        parts >>= first_part(parts)
    return most


def sequence_min(parts: int) -> int:
    least = sequence_entry(parts, 0)
    while parts:
        least = min(least, first_part(parts))
        parts >>= first_part(parts)
    return least


def sites_max(sites: int) -> int:
    require(bool(sites))
    return bit_length(sites) - 1


def sites_min(sites: int) -> int:
    return sites_entry(sites, -1)


def rigging_max(J: int) -> int:
    return sites_max(J) - popcount(J)


def rigging_min(J: int) -> int:
    return rigging_entry(J, -1)


def sequence_max_or(parts: int, default: int) -> int:
    return sequence_max(parts) if parts else default


def sequence_min_or(parts: int, default: int) -> int:
    return sequence_min(parts) if parts else default


def sites_max_or(sites: int, default: int) -> int:
    return sites_max(sites) if sites else default


def sites_min_or(sites: int, default: int) -> int:
    return sites_min(sites) if sites else default


def rigging_max_or(J: int, default: int) -> int:
    return rigging_max(J) if J else default


def rigging_min_or(J: int, default: int) -> int:
    return rigging_min(J) if J else default


def sequence_capped_sum(parts: int, cap: int) -> int:
    total = 0
    while parts:
        total += min(first_part(parts), cap)
        parts >>= first_part(parts)
    return checked(total)


def sequence_count_from(parts: int, least: int) -> int:
    found = 0
    while parts:
        found += first_part(parts) >= least
        parts >>= first_part(parts)
    return found


def sequence_count(parts: int, x: int) -> int:
    return sequence_count_from(parts, x) - sequence_count_from(parts, x + 1)


def sites_capped_sum(sites: int, cap: int) -> int:
    total = 0
    while sites:
        total += min(lowest(sites), cap)
        sites &= sites - 1
    return checked(total)


def sites_count_from(sites: int, least: int) -> int:
    found = 0
    while sites:
        found += lowest(sites) >= least
        sites &= sites - 1
    return found


def sites_count(sites: int, x: int) -> int:
    return sites_count_from(sites, x) - sites_count_from(sites, x + 1)


def rigging_capped_sum(J: int, cap: int) -> int:
    total = 0
    while J:
        total += min(smallest(J), cap)
        J = without_smallest(J)
    return checked(total)


def rigging_count_from(J: int, least: int) -> int:
    found = 0
    while J:
        found += smallest(J) >= least
        J = without_smallest(J)
    return found


def rigging_count(J: int, x: int) -> int:
    return rigging_count_from(J, x) - rigging_count_from(J, x + 1)


def sequence_has(parts: int, x: int) -> bool:
    return sequence_count(parts, x) > 0


def sites_has(sites: int, x: int) -> bool:
    return sites_count(sites, x) > 0


def rigging_has(J: int, x: int) -> bool:
    return rigging_count(J, x) > 0
