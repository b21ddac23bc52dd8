"""The constructions that repeat a step, on the runs, one step at a time, with no shortcut.

`scattering` reaches the same values through Takagi's algorithm. Claims compare the two.
"""

from collections.abc import Callable, Iterator

from . import runs
from .state import State

Integers = tuple[int, ...]


def _stages(eliminate: Callable[[State], State], u: State) -> Iterator[State]:
    """u, Φu, Φ²u, ... for as long as they differ."""
    yield u
    while (following := eliminate(u)) != u:
        yield (u := following)


def _power(eliminate: Callable[[State], State], u: State, times: int) -> State:
    for _ in range(times):
        before, u = u, eliminate(u)
        if u == before:
            break
    return u


def phi10(u: State, times: int) -> State:
    return _power(runs.phi10, u, times)


def phi01(u: State, times: int) -> State:
    return _power(runs.phi01, u, times)


def lambda01(u: State) -> Integers:
    return tuple(map(runs.asc, _stages(runs.phi01, u)))[:-1]


def lambda10(u: State) -> Integers:
    return tuple(map(runs.des, _stages(runs.phi10, u)))[:-1]


def eliminations(u: State) -> tuple[tuple[int, int], ...]:
    stages = enumerate(_stages(runs.phi01, u), 1)
    return tuple(sorted(((i, j) for i, v in stages for j in runs.rho01(v)), reverse=True))


def add_boxes(u: State) -> tuple[tuple[int, int], ...]:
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
    """The first n stages have no ball on the first so many sites."""
    stages = zip(range(n), _stages(runs.phi01, u), strict=False)
    return all(not v.edges or v.edges[0] + 1 >= sites for _, v in stages)


def in_u(u: State, n: int) -> bool:
    return _begin_empty(u, n, 1)


def in_u_tilde(u: State, n: int) -> bool:
    return _begin_empty(u, n, 2)


def after(u: State, steps: int, capacity: int | None) -> State:
    for _ in range(steps):
        u = runs.evolve(u) if capacity is None else runs.carrier(u, capacity)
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
    return runs.block_lengths(u) if separated(u, capacity) else ()


def soliton_speeds(u: State, steps: int, capacity: int | None) -> Integers:
    u = after(u, steps, capacity)
    if not separated(u, capacity):
        return ()
    moves = zip(u.blocks, after(u, 1, capacity).blocks, strict=True)
    return tuple(later[0] - now[0] for now, later in moves)[::-1]
