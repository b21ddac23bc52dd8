"""Arcs, the time evolutions T and T_M, and well-separated solitons (sections 2.1 and 3)."""

from collections.abc import Iterable

from .words import Integers, Word, balls, block_lengths, blocks, word

Arcs = tuple[tuple[int, int], ...]


def draw_arcs(u: Word, pair: tuple[int, int], ignored: Iterable[int] = ()) -> list[Arcs]:
    """The 1st, 2nd, ... arc lines: join every such pair, disregard it, and repeat."""
    cells = u + (0,) * balls(u)
    free = sorted(set(range(len(cells))) - set(ignored))
    rounds: list[Arcs] = []
    while arcs := tuple(
        (left, right)
        for left, right in zip(free, free[1:], strict=False)  # noqa: RUF007
        if (cells[left], cells[right]) == pair
    ):
        rounds.append(arcs)
        joined = {site for arc in arcs for site in arc}
        free = [site for site in free if site not in joined]
    return rounds


def all_of(rounds: list[Arcs]) -> Arcs:
    """The arcs of all the rounds together, from the left."""
    return tuple(sorted(arc for arcs in rounds for arc in arcs))


def arcs10(u: Word) -> Arcs:
    return all_of(draw_arcs(u, (1, 0)))


def arcs01(u: Word) -> Arcs:
    return all_of(draw_arcs(u, (0, 1)))


def ith_arcs10(u: Word, i: int) -> Arcs:
    """The i-th 10-arc lines, from the left. The first have i = 1."""
    return dict(enumerate(draw_arcs(u, (1, 0)), start=1)).get(i, ())


def ith_arcs01(u: Word, i: int) -> Arcs:
    return dict(enumerate(draw_arcs(u, (0, 1)), start=1)).get(i, ())


def arc_counts(u: Word) -> Integers:
    """The number of 1st, 2nd, ... 01-arc lines."""
    return tuple(len(arcs) for arcs in draw_arcs(u, (0, 1)))


def exchange(u: Word, arcs: Arcs) -> Word:
    """Exchange the two ends of every arc."""
    cells = list(u) + [0] * balls(u)
    for left, right in arcs:
        cells[left], cells[right] = cells[right], cells[left]
    return word(cells)


def evolve(u: Word) -> Word:
    """T: exchange the 1 and the 0 of every 10-arc."""
    return exchange(u, arcs10(u))


def carry(u: Word, capacity: int, box_capacity: int = 1) -> tuple[Word, Integers]:
    """The carrier rule that opens section 3: the next state, and the loads v_0, v_1, ..."""
    later, v = [], [0]
    for u_j in u + (0,) * balls(u):
        unloaded = min(v[-1], box_capacity - u_j)
        loaded = min(u_j, capacity - v[-1])
        later.append(u_j + unloaded - loaded)
        v.append(v[-1] - unloaded + loaded)
    return word(later), tuple(v)


def carrier(u: Word, capacity: int) -> Word:
    """T_M. The rule makes T_0 the identity."""
    return carry(u, capacity)[0]


def underlined(u: Word, capacity: int) -> Integers:
    """The sites n with u_n = 1 and v_n = M (Proposition 16)."""
    v = carry(u, capacity)[1]
    return tuple(n for n in range(len(u)) if u[n] == 1 and v[n] == capacity)


def evolve_by_arcs(u: Word, capacity: int) -> Word:
    """The rule of Proposition 16: the 10-arc procedure, disregarding the underlined balls."""
    return exchange(u, all_of(draw_arcs(u, (1, 0), underlined(u, capacity))))


def kappa(u: Word, capacity: int) -> Word:
    """κ_M: empty the boxes of the underlined balls."""
    emptied = underlined(u, capacity)
    return word(0 if n in emptied else u[n] for n in range(len(u)))


def energy(u: Word, capacity: int) -> int:
    """E_L: the balls that the carrier picks up, which are those that are not underlined."""
    return balls(u) - len(underlined(u, capacity))


def after(u: Word, steps: int, capacity: int | None) -> Word:
    """T^steps(u), or T_M^steps(u)."""
    for _ in range(steps):
        u = evolve(u) if capacity is None else carrier(u, capacity)
    return u


def separated(u: Word, capacity: int | None) -> bool:
    """No block is faster than the one on its right, or nearer to it than its own speed.

    A block of length l has speed l under T, which gives the inequalities of Theorem 4, and
    min(l, M) under T_M.
    """
    edges = blocks(u)
    speed = [d - a if capacity is None else min(d - a, capacity) for a, d in edges]
    return all(
        speed[j] >= speed[j + 1] and edges[j][0] - edges[j + 1][1] >= speed[j + 1]
        for j in range(len(edges) - 1)
    )


def soliton_lengths(u: Word, steps: int, capacity: int | None) -> Integers:
    """The block lengths after so many steps, from the right; () unless they are then separated."""
    u = after(u, steps, capacity)
    return block_lengths(u) if separated(u, capacity) else ()


def soliton_speeds(u: Word, steps: int, capacity: int | None) -> Integers:
    """How far each of those blocks moves in the next step; () unless they are separated."""
    u = after(u, steps, capacity)
    if not separated(u, capacity):
        return ()
    moves = zip(blocks(u), blocks(after(u, 1, capacity)), strict=False)
    return tuple(later[0] - now[0] for now, later in moves)
