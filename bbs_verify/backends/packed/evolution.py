"""Arcs, the time evolutions T and T_M, and well-separated solitons."""

from .statistics import prepend
from .words import (
    UNBOUNDED,
    Table,
    add,
    below,
    bit,
    bit_length,
    fitting,
    low_bits,
    lowest,
    pair,
    popcount,
    require,
    shifted,
    word,
)

# Arcs, and the time evolutions T and T_M.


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


# Well-separated solitons. So many steps would outgrow any word, so these work on block edges.


def list_edges(u: int, edges: Table) -> None:
    """a_N, d_N, ..., a_1, d_1, from the left: unlike other tables, this one rises."""
    changes, count = u ^ u << 1, 0
    while changes:
        count += 1
        edges[count] = lowest(changes) - 1
        changes &= changes - 1
    edges[0] = count


def _step(edges: Table, capacity: int) -> None:
    """The carrier fills from the left end of each block and unloads at its right end."""
    load, place, last = 0, 1, edges[0]
    while place < last:
        a, d = edges[place], edges[place + 1]
        taken = min(d - a, capacity - load)
        load += taken
        dropped = load if place + 1 == last else min(load, edges[place + 2] - d)
        load -= dropped
        edges[place] = a + taken
        edges[place + 1] = d + dropped
        place += 2


def _separated_after(u: int, steps: int, capacity: int, edges: Table) -> bool:
    require(steps >= 0 and capacity >= 0)
    list_edges(u, edges)
    for _ in range(steps):
        _step(edges, capacity)
    for place in range(1, edges[0] - 2, 2):
        speed = min(edges[place + 1] - edges[place], capacity)
        if speed > edges[place + 2] - edges[place + 1]:
            return False
        if speed > min(edges[place + 3] - edges[place + 2], capacity):
            return False
    return True


def separated(u: int, capacity: int, edges: Table) -> bool:
    return _separated_after(u, 0, capacity, edges)


def soliton_lengths(u: int, steps: int, capacity: int, edges: Table) -> int:
    parts = word(0)
    if _separated_after(u, steps, capacity, edges):
        for place in range(1, edges[0], 2):
            parts = prepend(edges[place + 1] - edges[place], parts)
    return parts


def soliton_speeds(u: int, steps: int, capacity: int, edges: Table, later: Table) -> int:
    parts = word(0)
    if _separated_after(u, steps, capacity, edges):
        for place in range(edges[0] + 1):
            later[place] = edges[place]
        _step(later, capacity)
        for place in range(1, edges[0], 2):
            parts = prepend(later[place] - edges[place], parts)
    return parts
