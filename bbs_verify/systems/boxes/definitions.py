"""The carrier rule that opens section 3 of the paper, for boxes of any capacity L.

A capacity M of None is no bound. As in the paper, site 0 is no factor of the path, so a rigging is
min(i, L) less than where it is one.
"""

from dataclasses import dataclass

from ..common.definitions import Row, boxes_in_columns, cell, check_capacity, speed
from ..line.definitions.configurations import Rows, diagram


@dataclass(frozen=True)
class Boxes(Row):
    L: int


def exchange(v: int, M: int, b: int, L: int) -> tuple[int, int]:
    """A carrier with v of M balls meets a box with b of L: what it drops, and what it takes."""
    return min(v, L - b), min(b, M - v)


def load_after(v: int, M: int, b: int, L: int) -> int:
    dropped, taken = exchange(v, M, b, L)
    return v - dropped + taken


def balls(u: Boxes) -> int:
    return sum(u.cells)


def carry(u: Boxes, M: int | None) -> tuple[Boxes, int]:
    """One pass of a carrier that starts empty: the next state, and the balls that it took."""
    later, v, energy = [], 0, 0
    for b in u.cells + (0,) * balls(u):
        dropped, taken = exchange(v, balls(u) if M is None else M, b, u.L)
        later.append(b + dropped - taken)
        v, energy = v - dropped + taken, energy + taken
    return u.holding(later), energy


def carrier(u: Boxes, M: int | None) -> Boxes:
    return carry(u, M)[0]


def energy(u: Boxes, M: int | None) -> int:
    return carry(u, M)[1]


def move_balls(u: Boxes) -> Boxes:
    """Move each ball once, the leftmost first, to the nearest box on its right that is not full."""
    cells = list(u.cells) + [0] * balls(u)
    for site, held in enumerate(u.cells):
        for _ in range(held):
            free = next(k for k in range(site + 1, len(cells)) if cells[k] < u.L)
            cells[site] -= 1
            cells[free] += 1
    return u.holding(cells)


def is_highest(u: Boxes) -> bool:
    """U⁺: u_j ≤ Σ_{k<j} (L - 2u_k) for every j."""
    return all(b <= sum(u.L - 2 * x for x in u.cells[:j]) for j, b in enumerate(u.cells))


def is_highest_from_one(u: Boxes) -> bool:
    """Ũ⁺: site 0 is empty, and u_1 u_2 ... is highest."""
    return cell(u, 0) == 0 and is_highest(u.holding(u.cells[1:]))


def path_energy(u: Boxes) -> int:
    """D = Σ_j j · min(L - u_j, u_(j+1)). With L = 1 it is comaj."""
    return sum(j * min(u.L - b, cell(u, j + 1)) for j, b in enumerate(u.cells))


def vacancy(rows: Rows, L: int, site: int, places: int, i: int) -> int:
    """p_i of the boxes 1 to site - 1, and of so many places of the box at this site."""
    return (site - 1) * min(i, L) + min(i, places) - 2 * boxes_in_columns(rows, i)


def scatter(u: Boxes) -> Rows:
    """The KKR map. A row is singular if its rigging is its vacancy number.

    Ball s of a box lengthens the longest singular row that has at least s - 1 boxes, or else begins
    a row. That row is then made singular again.
    """
    rows: Rows = ()
    for site, held in enumerate(u.cells):
        for s in range(1, held + 1):
            singular = [(i, J) for i, J in rows if vacancy(rows, u.L, site, s - 1, i) == J]
            others, grown = list(rows), 1
            if singular and max(singular)[0] >= s - 1:
                others.remove(max(singular))
                grown = max(singular)[0] + 1
            rows = diagram([*others, (grown, vacancy((*others, (grown, 0)), u.L, site, s, grown))])
    return rows


def unscatter(rows: Rows, L: int) -> Boxes:
    """Go through the places from the right. A singular row of at least s boxes at place s means a
    ball: the shortest such row loses a box, and is made singular again."""
    last = max([0, *(J + 2 * boxes_in_columns(rows, i) + 1 for i, J in rows)])
    cells = [0] * (last + 1)
    for site in range(last, -1, -1):
        for s in range(L, 0, -1):
            singular = [(i, J) for i, J in rows if i >= s and vacancy(rows, L, site, s, i) == J]
            if singular:
                others, cut = list(rows), min(singular)[0] - 1
                others.remove(min(singular))
                rigging = vacancy((*others, (cut, 0)), L, site, s - 1, cut)
                rows = diagram([*others, (cut, rigging)] if cut else others)
                cells[site] += 1
    if rows:
        raise ValueError("a ball would pass site 0")
    return Boxes((), L).holding(cells)


def solve(u: Boxes, steps: int, M: int | None) -> Boxes:
    """Scatter, move the rigging of a row of length i by min(i, M) a step, and go back."""
    check_capacity(M)
    return unscatter(diagram((i, J + steps * speed(i, M)) for i, J in scatter(u)), u.L)
