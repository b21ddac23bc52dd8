"""Well-separated solitons. So many steps would outgrow any word, so these work on block edges."""

from .sequences import prepend
from .tables import Table
from .words import lowest, require, word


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
