"""Riggings, eliminations, the insertions that undo them, and the sets of states."""

from .statistics import append, asc, ascents, des, descents, sites_sum
from .words import (
    SITES,
    Table,
    add,
    below,
    bit,
    bit_length,
    delete,
    lowest,
    popcount,
    require,
    shifted,
    word,
)

# Riggings. Going up from position -1, the word has a 1 for each entry and a 0 to move on.
#
# So an entry j with k entries before it is bit j + 1 + k, and no entry can be below -1.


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


# Eliminations, their riggings, the insertions that undo them, and the sets of states.


def eliminate10(u: int) -> int:
    return delete(u, descents(u) | descents(u) << 1)


def eliminate01(u: int) -> int:
    return delete(u, ascents(u) | ascents(u) << 1)


def phi10(u: int, times: int) -> int:
    """An elimination that changes u takes a ball, so after SITES of them none does."""
    require(times >= 0)
    for _ in range(min(times, SITES)):
        u = eliminate10(u)
    return u


def phi01(u: int, times: int) -> int:
    require(times >= 0)
    for _ in range(min(times, SITES)):
        u = eliminate01(u)
    return u


def _recorded(starts: int, first_cell: int, second_cell: int) -> int:
    """The rigging of the pairs that start at these sites, from the sites that hold their cells.

    Each pair is an entry, and each cell that survives moves on by one. Where the two survivors
    around a run of pairs form that pair again, the last of the run is not recorded.
    """
    pairs = starts | starts << 1
    after_first_cell = pairs & ~(pairs << 1) & first_cell << 1
    # Adding 1 at the start of a run carries to the site just past it.
    unrecorded = ((pairs + after_first_cell) & ~pairs & second_cell) >> 2
    return delete(starts, starts << 1 | unrecorded)


def rho10(u: int) -> int:
    return _recorded(descents(u), u, ~u)


def rho01(u: int) -> int:
    return _recorded(ascents(u), ~u, u)


def lambda01(u: int) -> int:
    parts = word(0)
    while ascents(u):
        parts = append(parts, asc(u))
        u = eliminate01(u)
    return parts


def lambda10(u: int) -> int:
    parts = word(0)
    while descents(u):
        parts = append(parts, des(u))
        u = eliminate10(u)
    return parts


def _gather(sites: int, J: int, positions: Table) -> None:
    positions[0] = 0
    while sites:
        add(positions, lowest(sites))
        sites &= sites - 1
    while J:
        add(positions, smallest(J))
        J = without_smallest(J)


def _insert(u: int, cells: int, n: int) -> int:
    """ψ_n: put two cells between u_n and u_{n+1}. The first of them is the low bit."""
    moved = u & -bit(n + 1)
    return (u & below(n + 1)) | shifted(word(cells), n + 1) | shifted(moved, 2)


def psi10(u: int, J: int, positions: Table) -> int:
    _gather(descents(u), J, positions)
    for place in range(1, positions[0] + 1):
        u = _insert(u, 0b01, positions[place])
    return u


def psi01(u: int, J: int, positions: Table) -> int:
    _gather(ascents(u), J, positions)
    for place in range(1, positions[0] + 1):
        u = _insert(u, 0b10, positions[place])
    return u


def psi10_as_printed(u: int, J: int, positions: Table) -> int:
    _gather(descents(u), J, positions)
    for place in range(positions[0], 0, -1):
        u = _insert(u, 0b01, positions[place])
    return u


def _stays_empty(u: int, n: int, sites: int) -> bool:
    """None of the first n stages u, Φ01 u, ... has a ball on these sites, site 0 among them."""
    require(n >= 0)
    while n and u:
        if u & sites:
            return False
        u = eliminate01(u)
        n -= 1
    return True


def in_u(u: int, n: int) -> bool:
    return _stays_empty(u, n, 0b1)


def in_u_tilde(u: int, n: int) -> bool:
    return _stays_empty(u, n, 0b11)


def _spread_out(u: int, site: int) -> bool:
    """The first ball is on this site or later, the second at least two sites after it, ..."""
    while u and lowest(u) >= site:
        u &= u - 1
        site += 2
    return not u


def in_u_plus(u: int) -> bool:
    return _spread_out(u, 1)


def in_u_tilde_plus(u: int) -> bool:
    return _spread_out(u, 2)
