"""The paper's operators on the edges of the blocks: the back end called `runs`.

The edges of 001101 are (1, 3, 4, 5): for each block the site before it, which is an ascent, and its
last site, which is a descent. One step of T, Φ, ρ or Ψ costs one pass over the edges, however long
the blocks are. A block at site 0 has the edge -1, which is no ascent, so the operators that look
for 01 treat it apart.

Arguments are not checked here. Each function has the values of its namesake in `definitions`.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import count
from operator import add, sub

from .... import arguments
from ....errors import InputError
from ....terms.values import Rigging
from ..definitions.configurations import Rows
from ..definitions.evolution import Arcs
from ..definitions.words import Integers
from .state import State, cancel_pairs, from_edges


def shift(u: State, times: int = 1) -> State:
    """Λ^times, for times >= 0."""
    return from_edges(tuple([edge + times for edge in u.edges]))


def evolve(u: State) -> State:
    """T: a carrier that can hold every ball.

    >>> print(evolve(State("00111001")))
    0000011011
    """
    return carrier(u, u.edges[-1] + 1) if u.edges else u


def carrier(u: State, capacity: int) -> State:
    """T_M: the carrier fills from the left end of each block and unloads at its right end.

    It always takes a ball from a block and leaves one in a gap, so blocks never merge or vanish.

    >>> print(carrier(State("01110111"), 2))
    0001101111
    """
    edges = u.edges
    if not edges:
        return u
    later = []
    load = 0
    next_ascents = (*edges[2::2], edges[-1] + capacity)
    for a, d, next_a in zip(edges[::2], edges[1::2], next_ascents, strict=True):
        # Conditional expressions, since min() would double the time of this loop.
        taken = d - a if d - a < capacity - load else capacity - load
        load += taken
        dropped = load if load < next_a - d else next_a - d
        load -= dropped
        later += [a + taken, d + dropped]
    return from_edges(tuple(later))


def kappa(u: State, capacity: int) -> State:
    """κ_M: of each block, keep the balls that the carrier takes.

    >>> print(kappa(State("01110111"), 2))
    011001
    """
    if capacity == 0:
        return from_edges(())
    edges = list(u.edges)
    edges[1::2] = carrier(u, capacity).edges[::2]
    return from_edges(tuple(edges))


def _eliminate10(u: State) -> tuple[list[int], list[int]]:
    """The edges of Φ10 u, and the entries of ρ10(u).

    Every block loses a ball, and every gap after one loses a box. So each edge moves down by the
    number of edges on its left, and two edges meet where a block or a gap has vanished.
    """
    return cancel_pairs(map(sub, u.edges, count()))


def _eliminate01(u: State) -> tuple[list[int], list[int]]:
    """The same for Φ01, where the gap before the first block loses a box too."""
    edges = u.edges
    if edges and edges[0] == -1:
        return cancel_pairs([-1, *map(sub, edges[1:], count())])
    kept, deleted = cancel_pairs(map(sub, edges, count(1)))
    if kept and kept[0] == -1:
        deleted.append(-1)  # A block that reaches site 0 loses its ascent.
    return kept, deleted


def phi10(u: State) -> State:
    """Φ10: remove every pair 10."""
    return from_edges(tuple(_eliminate10(u)[0]))


def phi01(u: State) -> State:
    """Φ01: remove every pair 01."""
    return from_edges(tuple(_eliminate01(u)[0]))


def rho10(u: State) -> Rigging:
    """ρ10: where Φ10 makes a block or a gap vanish."""
    return Rigging(_eliminate10(u)[1])


def rho01(u: State) -> Rigging:
    """ρ01: where Φ01 loses an ascent.

    >>> print(rho01(State("000011011001101")))
    {6, 3}
    """
    return Rigging(_eliminate01(u)[1])


def _positions(rigging: Iterable[int]) -> list[int]:
    positions = sorted(rigging)
    if positions and positions[0] < -1:
        raise InputError(
            f"cannot insert a pair at position {positions[0]}: the first position is -1"
        )
    return positions


def psi10(u: State, rigging: Iterable[int]) -> State:
    """Ψ10: put two equal edges back at each rigging, and undo the move of Φ10."""
    positions = _positions(rigging)
    edges = sorted([*u.edges, *positions, *positions])
    return from_edges(tuple(map(add, edges, count())))


def psi01(u: State, rigging: Iterable[int]) -> State:
    """Ψ01, likewise."""
    positions = _positions(rigging)
    edges = sorted([*u.edges, *positions, *positions])
    if u.edges and u.edges[0] == -1:
        if -1 not in positions:
            return from_edges((-1, *map(add, edges[1:], count())))
        del edges[:2]  # One pair at -1 gives the block at site 0 its ascent back.
    return from_edges(tuple(map(add, edges, count(1))))


def descents(u: State) -> Integers:
    """Des(u), largest first."""
    return u.edges[::-2]


def ascents(u: State) -> Integers:
    """Asc(u), largest first."""
    a = u.edges[-2::-2]
    return a[:-1] if a and a[-1] == -1 else a


def block_lengths(u: State) -> Integers:
    """ν_j = d_j - a_j, from the right."""
    return tuple(map(sub, u.edges[::-2], u.edges[-2::-2]))


def des(u: State) -> int:
    return len(u.edges) // 2


def asc(u: State) -> int:
    return len(ascents(u))


def balls(u: State) -> int:
    return sum(u.edges[1::2]) - sum(u.edges[::2])


def maj(u: State) -> int:
    return sum(descents(u))


def comaj(u: State) -> int:
    return sum(ascents(u))


def length(u: State) -> int:
    """The least N with no ball past site N."""
    return u.edges[-1] if u.edges else 0


def arcs10(u: State) -> Arcs:
    """(ball, empty box) for each 10-arc: a box takes the nearest ball still waiting on its left.

    >>> arcs10(State("01101"))
    ((1, 6), (2, 3), (4, 5))
    """
    _check_arcs(u)
    edges = (*u.edges, length(u) + balls(u))
    waiting: list[int] = []
    arcs = []
    for a, d, next_a in zip(edges[:-1:2], edges[1::2], edges[2::2], strict=True):
        waiting += range(a + 1, d + 1)
        for box in range(d + 1, min(next_a, d + len(waiting)) + 1):
            arcs.append((waiting.pop(), box))
    return tuple(sorted(arcs))


def arcs01(u: State) -> Arcs:
    """(empty box, ball) for each 01-arc. A ball with no free box on its left has none.

    >>> arcs01(State("01101"))
    ((0, 1), (3, 4))
    """
    _check_arcs(u)
    edges = (-1, *u.edges)
    gaps: list[range] = []  # The free boxes, never listed one by one: a gap may be huge.
    arcs = []
    for last_d, a, d in zip(edges[:-1:2], edges[1::2], edges[2::2], strict=True):
        gaps.append(range(a, last_d, -1))
        block = range(a + 1, d + 1)
        while block and gaps:
            gap = gaps.pop()
            joined = list(zip(gap, block, strict=False))
            arcs += joined
            block = block[len(joined) :]
            if rest := gap[len(joined) :]:
                gaps.append(rest)
    return tuple(sorted(arcs))


def _check_arcs(u: State) -> None:
    arguments.check_size(
        balls(u), arguments.LISTED, "balls to join by arcs", "take a part of the state"
    )


def _stays_below(u: State, slack: int) -> bool:
    """Up to each descent d, twice the number of balls is at most d + slack."""
    total = 0
    for a, d in zip(u.edges[::2], u.edges[1::2], strict=True):
        total += d - a
        if 2 * total > d + slack:
            return False
    return True


def in_u_plus(u: State) -> bool:
    """No u_0 ... u_k has more balls than empty boxes."""
    return _stays_below(u, 1)


def in_u_tilde_plus(u: State) -> bool:
    """u_0 = 0, and no u_1 ... u_k has more balls than empty boxes."""
    return _stays_below(u, 0)


# What follows repeats those steps one at a time. It must take no shortcut: `scattering` reaches the
# same values through Takagi's algorithm, and claims compare the two.


def _stages(eliminate: Callable[[State], State], u: State) -> Iterator[State]:
    """u, Φu, Φ²u, ... until Φ changes nothing."""
    yield u
    while (following := eliminate(u)) != u:
        yield (u := following)


def _power(eliminate: Callable[[State], State], u: State, times: int) -> State:
    for _ in range(times):
        before, u = u, eliminate(u)
        if u == before:
            break
    return u


def phi10_power(u: State, times: int) -> State:
    return _power(phi10, u, times)


def phi01_power(u: State, times: int) -> State:
    return _power(phi01, u, times)


def lambda01(u: State) -> Integers:
    return tuple(map(asc, _stages(phi01, u)))[:-1]


def lambda10(u: State) -> Integers:
    return tuple(map(des, _stages(phi10, u)))[:-1]


def eliminations(u: State) -> Rows:
    stages = enumerate(_stages(phi01, u), 1)
    return tuple(sorted(((i, j) for i, v in stages for j in rho01(v)), reverse=True))


def add_boxes(u: State) -> Rows:
    """The box-adding procedure, with the riggings of each row length kept in rising order."""
    riggings: dict[int, list[int]] = {}

    def vacancy(k: int, i: int) -> int:
        return k - 2 * sum(min(length, i) * len(J) for length, J in riggings.items())

    for first, size in u.blocks:
        for k in range(first, first + size):
            lengths = sorted((i for i, J in riggings.items() if J), reverse=True)
            grown = next((i for i in lengths if riggings[i][-1] == vacancy(k - 1, i)), 0) + 1
            if grown > 1:
                riggings[grown - 1].pop()
                if not riggings[grown - 1]:
                    del riggings[grown - 1]
            riggings.setdefault(grown, []).append(0)
            riggings[grown][-1] = vacancy(k, grown)
    return tuple(sorted(((i, j) for i, J in riggings.items() for j in J), reverse=True))


def _begin_empty(u: State, n: int, sites: int) -> bool:
    """None of the n states u, Φ01 u, Φ01² u, ... has a ball on the first so many sites."""
    stages = zip(range(n), _stages(phi01, u), strict=False)
    return all(not v.edges or v.edges[0] + 1 >= sites for _, v in stages)


def in_u(u: State, n: int) -> bool:
    return _begin_empty(u, n, 1)


def in_u_tilde(u: State, n: int) -> bool:
    return _begin_empty(u, n, 2)


def after(u: State, steps: int, capacity: int | None) -> State:
    for _ in range(steps):
        u = evolve(u) if capacity is None else carrier(u, capacity)
    return u


def separated(u: State, capacity: int | None) -> bool:
    blocks = u.blocks
    speeds = [size if capacity is None else min(size, capacity) for _, size in blocks]
    return all(
        speeds[j] <= min(speeds[j + 1], blocks[j + 1][0] - sum(blocks[j]))
        for j in range(len(blocks) - 1)
    )


def soliton_lengths(u: State, steps: int, capacity: int | None) -> Integers:
    u = after(u, steps, capacity)
    return block_lengths(u) if separated(u, capacity) else ()


def soliton_speeds(u: State, steps: int, capacity: int | None) -> Integers:
    u = after(u, steps, capacity)
    if not separated(u, capacity):
        return ()
    moves = zip(u.blocks, after(u, 1, capacity).blocks, strict=True)
    return tuple(later[0] - now[0] for now, later in moves)[::-1]
