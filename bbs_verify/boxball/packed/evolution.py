"""Arcs, and the time evolutions T and T_M."""

from .tables import Table, add, pair
from .words import (
    UNBOUNDED,
    below,
    bit,
    bit_length,
    fitting,
    low_bits,
    lowest,
    popcount,
    require,
    shifted,
    word,
)


def shift(u: int, times: int) -> int:
    require(times >= 0)
    return shifted(u, times)


def _arc_ends(u: int, waiting: int) -> int:
    """The empty boxes that the 10-arcs from these balls of u end in.

    Each ball takes the first free box on its right, and their order does not change which boxes
    are taken. One addition moves the first waiting ball of every block of taken sites.
    """
    taken = u
    while waiting:
        carried = taken + waiting
        waiting &= carried
        taken = fitting(taken | carried)
    return taken ^ u


def evolve(u: int) -> int:
    return _arc_ends(u, u)


def _carrier_table() -> bytes:
    """The carrier rule on eight sites, by load, room and cells. More than 8 acts as 8 does."""
    table = bytearray()
    for load in range(9):
        for room in range(9):
            passes = [(0, load)]  # For each value of the cells so far: their new value, the load.
            for site in range(8):
                empty = [(new | 1 << site, v - 1) if v else (new, v) for new, v in passes]
                full = [
                    (new, v + 1) if v < load + room else (new | 1 << site, v) for new, v in passes
                ]
                passes = empty + full
            table += bytes(new for new, _ in passes)
    return bytes(table)


CARRIER = _carrier_table()


def carrier(u: int, capacity: int) -> int:
    require(capacity >= 0)
    later, load, site = word(0), 0, 0
    while u:
        cells = low_bits(u) & 255
        new = word(CARRIER[(min(load, 8) * 9 + min(capacity - load, 8)) << 8 | cells])
        load += popcount(u & 255) - popcount(new)
        later |= shifted(new, site)
        u >>= 8
        site += 8
    return later | shifted(below(load), site)


def kappa(u: int, capacity: int) -> int:
    """A ball is underlined just if the carrier leaves its box full."""
    return u & ~carrier(u, capacity)


def evolve_by_arcs(u: int, capacity: int) -> int:
    require(capacity >= 0)
    underlined, rest, load, previous = word(0), u, 0, -1
    while rest:
        site = lowest(rest)
        load = max(load - (site - previous - 1), 0)
        underlined |= word(int(load == capacity)) << site
        load = min(load + 1, capacity)
        previous = site
        rest &= rest - 1
    return underlined | _arc_ends(u, u ^ underlined)


def after(u: int, steps: int, capacity: int) -> int:
    require(steps >= 0 and capacity >= 0)
    for _ in range(steps):
        u = evolve(u) if capacity == UNBOUNDED else carrier(u, capacity)
    return u


def _join(lefts: int, rights: int, arcs: Table) -> None:
    """From the right, join each left end to the nearest right end after it that is still free."""
    arcs[0] = 0
    while lefts:
        left = bit_length(lefts) - 1
        lefts &= below(left)
        free = rights & ~below(left)
        if free:
            add(arcs, pair(left, lowest(free)))
            rights ^= free & -free


def arcs10(u: int, arcs: Table) -> Table:
    _join(u, ~u & (bit(bit_length(u) + popcount(u)) - 1), arcs)
    return arcs


def arcs01(u: int, arcs: Table) -> Table:
    _join(~u & below(bit_length(u)), u, arcs)
    return arcs
