"""Arcs, the time evolutions T and T_M, and well-separated solitons."""

from .statistics import append, prepend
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


def shift(u: int, times: int) -> int:
    require(times >= 0)
    return shifted(u, times)


def _arc_ends(u: int, waiting: int) -> int:
    """The empty boxes in which the 10-arcs from the `waiting` balls of u end.

    Each ball takes the first free box on its right, and the order in which they go does not change
    which boxes are taken. Binary addition finds that box: a 1 added inside a run of ones carries to
    the first zero past it. So each addition places one ball from every run of taken sites at once.

    >>> bin(_arc_ends(0b0110, 0b0110))
    '0b11000'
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
    """The carrier rule on eight sites at a time: the new cells, by load, free places and old cells.

    The free places are capacity - load. Eight sites cannot use up more than 8 of either, so 0 to 8
    cover every carrier. The entry for a case is at (load * 9 + free) * 256 + cells.
    """
    table = bytearray()
    for load in range(9):
        for free in range(9):
            # For each value of the cells so far, in order: their new value, and the load then.
            passes = [(0, load)]
            for site in range(8):
                empty = [(new | 1 << site, v - 1) if v else (new, v) for new, v in passes]
                full = [
                    (new, v + 1) if v < load + free else (new | 1 << site, v) for new, v in passes
                ]
                passes = empty + full
            table += bytes(new for new, _ in passes)
    return bytes(table)


CARRIER = _carrier_table()


def carrier(u: int, capacity: int) -> int:
    """T_M, eight sites at a time. The balls still carried at the end fill the next sites."""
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


def energy(u: int, capacity: int) -> int:
    return popcount(kappa(u, capacity))


def evolve_by_arcs(u: int, capacity: int) -> int:
    """Proposition 16: follow the load from ball to ball to underline, and move the other balls."""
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
    # A state that moves at all soon outgrows the word, so the loop is short.
    for _ in range(steps if u and capacity else 0):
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
    """A 10-arc may end past the last ball, by as many sites as there are balls."""
    _join(u, ~u & (bit(bit_length(u) + popcount(u)) - 1), arcs)
    return arcs


def arcs01(u: int, arcs: Table) -> Table:
    _join(~u & below(bit_length(u)), u, arcs)
    return arcs


def _one_round(lefts: int, rights: int, arcs: Table) -> int:
    """Join each left end whose next free site is a right end. Gives the sites that were joined."""
    arcs[0], joined, waiting = 0, word(0), lefts
    while waiting:
        left = bit_length(waiting) - 1
        waiting &= below(left)
        later = (lefts | rights) & ~below(left + 1)
        if later & -later & rights:
            add(arcs, pair(left, lowest(later)))
            joined |= bit(left) | later & -later
    return joined


def _ith_round(lefts: int, rights: int, i: int, arcs: Table) -> None:
    require(i >= 1)
    for _ in range(i):
        joined = _one_round(lefts, rights, arcs)
        if not joined:
            break
        lefts, rights = lefts & ~joined, rights & ~joined


def ith_arcs10(u: int, i: int, arcs: Table) -> Table:
    _ith_round(u, ~u & (bit(bit_length(u) + popcount(u)) - 1), i, arcs)
    return arcs


def ith_arcs01(u: int, i: int, arcs: Table) -> Table:
    _ith_round(~u & below(bit_length(u)), u, i, arcs)
    return arcs


def arc_counts(u: int, arcs: Table) -> int:
    parts, boxes = word(0), ~u & below(bit_length(u))
    while True:
        joined = _one_round(boxes, u, arcs)
        if not joined:
            return parts
        parts = append(parts, arcs[0])
        boxes, u = boxes & ~joined, u & ~joined


# Well-separated solitons. By the time that they are apart, the state may be far longer than any
# word. So these kernels keep a table of the edges of its blocks.


def list_edges(u: int, edges: Table) -> None:
    """Fill the table with a_N, d_N, ..., a_1, d_1. Unlike other tables, this one rises."""
    changes, count = u ^ u << 1, 0
    while changes:
        count += 1
        edges[count] = lowest(changes) - 1
        changes &= changes - 1
    edges[0] = count


def _step(edges: Table, capacity: int) -> None:
    """One step of T_M. The carrier fills from the left end of each block, and unloads after it."""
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
    """Whether the blocks are separated after so many steps. Their edges are left in the table.

    No block may be faster than the gap on its right is long, or than the next block.
    """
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
