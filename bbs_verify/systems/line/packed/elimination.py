"""Riggings, eliminations, the insertions that undo them, and the sets of states.

A rigging is written in unary. From bit 0 on, and starting at position -1, its word has a 1 for each
entry at the current position and a 0 to move on. So the entry j, with k entries before it, is bit
j + 1 + k. A rigging with an entry below -1 has no word.

>>> bin(with_largest(with_largest(with_largest(0, -1), 1), 1))  # The rigging {1, 1, -1}.
'0b11001'
"""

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


def with_largest(J: int, entry: int) -> int:
    """J with one more entry, which must be at least as large as all the others."""
    require(entry >= -1)
    return J | bit(entry + 1 + popcount(J))


def smallest(J: int) -> int:
    return lowest(J) - 1


def without_smallest(J: int) -> int:
    return (J & (J - 1)) >> 1


def sigma(J: int, times: int) -> int:
    """Each 0 put in front of the word adds 1 to every entry."""
    if times >= 0:
        return shifted(J, times)
    if not J:
        return J
    require(smallest(J) + times >= -1)
    return J >> -times


def within(J: int, least: int, most: int) -> bool:
    """The largest entry is the number of zeros before the last 1, less one."""
    return not J or (least <= smallest(J) and bit_length(J) - 1 - popcount(J) <= most)


def rigging_size(J: int) -> int:
    return popcount(J)


def rigging_sum(J: int) -> int:
    """The sum of the bit numbers j + 1 + k, less 1 + 2 + ... for the k + 1."""
    entries = popcount(J)
    return sites_sum(J) - (entries * (entries + 1) >> 1)


def eliminate10(u: int) -> int:
    """One step of Φ10: delete each descent and the site after it."""
    return delete(u, descents(u) | descents(u) << 1)


def eliminate01(u: int) -> int:
    return delete(u, ascents(u) | ascents(u) << 1)


def phi10(u: int, times: int) -> int:
    """Φ10^times. A step that changes u removes a ball, so after SITES steps nothing changes."""
    require(times >= 0)
    for _ in range(min(times, SITES)):
        u = eliminate10(u)
    return u


def phi01(u: int, times: int) -> int:
    require(times >= 0)
    for _ in range(min(times, SITES)):
        u = eliminate01(u)
    return u


def _recorded(starts: int, follows_first: int, second_cell: int) -> int:
    """ρ10 or ρ01, from the sites where the pairs start.

    `follows_first` marks the sites after the pair's first letter, and `second_cell` those that hold
    its second. Delete the second site of each pair from `starts`. That leaves a 1 for each pair and
    a 0 for each surviving cell, which is the word of a rigging.

    One kind of pair is not recorded, and is deleted whole: the last in a run of adjacent pairs,
    where the survivors on the two sides of the run form the pair anew. So ρ10 is empty for 1100,
    and has one entry for 110100.
    """
    pairs = starts | starts << 1
    after_first_cell = pairs & ~(pairs << 1) & follows_first
    # Adding 1 at the start of a run carries to the site just past it.
    unrecorded = ((pairs + after_first_cell) & ~pairs & second_cell) >> 2
    return delete(starts, starts << 1 | unrecorded)


def rho10(u: int) -> int:
    return _recorded(descents(u), u << 1, ~u)


def rho01(u: int) -> int:
    return _recorded(ascents(u), ~u << 1, u)


def rho01_padded(u: int) -> int:
    """Site 0 too counts as following an empty box."""
    return _recorded(ascents(u), ~(u << 1), u)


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
    """Fill the table with the positions at which Ψ inserts: these sites, and the entries of J."""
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
    """None of the n states u, Φ01 u, Φ01² u, ... has a ball on these sites.

    Site 0 is among them, so each step either fails or removes a ball, and the loop soon ends.
    """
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
    """The first ball is on `site` or later, the second on `site` + 2 or later, and so on.

    That is the lattice condition, read at each ball: enough empty boxes have come before it.
    """
    while u and lowest(u) >= site:
        u &= u - 1
        site += 2
    return not u


def in_u_plus(u: int) -> bool:
    return _spread_out(u, 1)


def in_u_tilde_plus(u: int) -> bool:
    return _spread_out(u, 2)
