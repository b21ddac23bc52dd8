"""The box-ball system of type A_n. A letter is a colour, or 0 for an empty box or a free place.

The largest colour moves first. The other order is this one between two flips of the colours.
A capacity M of None is no bound. Site 0 is no factor of the path, as in the paper.
"""

from dataclasses import dataclass

from ..common.definitions import Integers, Row, boxes_in_columns, cell, check_capacity, speed
from ..line.definitions.configurations import Rows, diagram


@dataclass(frozen=True)
class Colours(Row):
    n: int
    smallest_first: bool = False


def balls(u: Colours) -> int:
    return sum(c > 0 for c in u.cells)


def flip(u: Colours) -> Colours:
    return u.holding(u.n + 1 - c if c else 0 for c in u.cells)


def ranked(u: Colours) -> Colours:
    """With the colours renamed so that the largest moves first. Twice, it gives u back."""
    return flip(u) if u.smallest_first else u


def forget_colours(u: Colours) -> Colours:
    return u.holding(min(c, 1) for c in u.cells)


def r_matrix(carrier: Integers, box: Integers) -> tuple[Integers, Integers, int]:
    """The new box, the new carrier, and the pairs that do not wind. The box is not the longer.

    Each letter c of the box pairs with the largest unpaired letter of the carrier below c. If
    there is none it winds, and pairs with the largest unpaired letter. The paired letters of the
    carrier are left in the box, and all the others travel on.
    """
    unpaired, paired, energy = list(carrier), [], 0
    for c in box:
        below = [x for x in unpaired if x < c]
        paired.append(max(below or unpaired))
        unpaired.remove(paired[-1])
        energy += bool(below)
    return tuple(sorted(paired)), tuple(sorted([*unpaired, *box])), energy


def carry(u: Colours, M: int | None) -> tuple[Colours, int]:
    """One pass of a carrier that starts empty: the next state, and E_M. T_0 moves nothing."""
    load, later, energy = (0,) * (balls(u) if M is None else M), [], 0
    if not load:
        return u, 0
    for c in ranked(u).cells + (0,) * balls(u):
        (left,), load, gained = r_matrix(load, (c,))
        later.append(left)
        energy += gained
    return ranked(u.holding(later)), energy


def carrier(u: Colours, M: int | None) -> Colours:
    return carry(u, M)[0]


def energy(u: Colours, M: int | None) -> int:
    return carry(u, M)[1]


def move_balls(u: Colours) -> Colours:
    """Colour by colour, and within one from the left, move each ball to the next empty box."""
    cells = list(u.cells) + [0] * balls(u)
    for colour in sorted(set(u.cells) - {0}, reverse=not u.smallest_first):
        for site in [site for site, c in enumerate(u.cells) if c == colour]:
            cells[cells.index(0, site)], cells[site] = colour, 0
    return u.holding(cells)


def rises(u: Colours) -> int:
    """The number of j with u_(j-1) < u_j, where u_(-1) = 0."""
    return sum(before < c for before, c in zip((0, *u.cells), u.cells, strict=False))


def runs(u: Colours) -> list[tuple[int, Integers]]:
    """The first site and the balls of each longest weakly decreasing run, from the right."""
    found: list[tuple[int, Integers]] = []
    for site, c in enumerate(u.cells):
        if c and site and cell(u, site - 1) >= c:
            found[-1] = (found[-1][0], (*found[-1][1], c))
        elif c:
            found.append((site, (c,)))
    return found[::-1]


def row_insert(letters: Integers) -> list[list[int]]:
    """Schensted's tableau: a letter takes the place of the first larger one, which moves down."""
    rows: list[list[int]] = []
    for c in letters:
        for row in rows:
            larger = [k for k, x in enumerate(row) if x > c]
            if not larger:
                row.append(c)
                break
            row[larger[0]], c = c, row[larger[0]]
        else:
            rows.append([c])
    return rows


def tableau(u: Colours) -> Integers:
    """Row-insert the balls from the right, and read the rows from the last to the first."""
    rows = row_insert(tuple(c for c in reversed(u.cells) if c))
    return tuple(c for row in reversed(rows) for c in row)


def vacancy(levels: list[Rows], site: int, a: int, i: int) -> int:
    """p_i of partition a, counted from 0, for the boxes 1 to `site`."""
    above = boxes_in_columns(levels[a - 1], i) if a else site
    below = boxes_in_columns(levels[a + 1], i) if a + 1 < len(levels) else 0
    return above - 2 * boxes_in_columns(levels[a], i) + below


def _resized(levels: list[Rows], site: int, chosen: dict[int, tuple[int, int]], by: int) -> None:
    """Change the length of one row of each of some partitions, and make those rows singular."""
    others = {a: list(levels[a]) for a in chosen}
    for a, row in chosen.items():
        if row[0]:
            others[a].remove(row)
        levels[a] = (*others[a], (row[0] + by, 0))
    for a, (i, _) in chosen.items():
        changed = [(i + by, vacancy(levels, site, a, i + by))] if i + by else []
        levels[a] = diagram([*others[a], *changed])


def partitions(u: Colours) -> list[Rows]:
    """The KKR map: n rigged partitions. A row is singular if its rigging is its vacancy number.

    The colour c lengthens a row of the partitions c, c - 1, ..., 1: in each the longest singular
    row that is no longer than the last one chosen, which may be a row of no boxes.
    """
    levels: list[Rows] = [()] * u.n
    for site, c in enumerate(ranked(u).cells):
        chosen, longest = {}, len(u.cells)
        for a in reversed(range(c)):
            singular = [(i, J) for i, J in levels[a] if vacancy(levels, site - 1, a, i) == J]
            chosen[a] = max([(0, 0), *(row for row in singular if row[0] <= longest)])
            longest = chosen[a][0]
        _resized(levels, site, chosen, +1)
    return levels


def unscatter(levels: list[Rows], smallest_first: bool) -> Colours:
    """Go through the boxes from the right. Shorten a row of the partitions 1, 2, ... for as long as
    they have a singular row that is no shorter than the last. Their number is the colour."""
    levels = list(levels)
    last = max([0, *(J + 2 * boxes_in_columns(levels[0], i) for i, J in levels[0])])
    cells = [0] * (last + 1)
    for site in range(last, -1, -1):
        chosen, shortest = {}, 1
        for a, rows in enumerate(levels):
            singular = [
                (i, J) for i, J in rows if i >= shortest and vacancy(levels, site, a, i) == J
            ]
            if not singular:
                break
            chosen[a] = min(singular)
            shortest = chosen[a][0]
        _resized(levels, site - 1, chosen, -1)
        cells[site] = len(chosen)
    if any(levels):
        raise ValueError("a ball would pass site 0")
    return ranked(Colours((), len(levels), smallest_first).holding(cells))


def scatter(u: Colours) -> Rows:
    return partitions(u)[0]


def solve(u: Colours, steps: int, M: int | None) -> Colours:
    """Scatter, move the riggings of the first partition by min(i, M) a step, and go back."""
    check_capacity(M)
    first, *others = partitions(u)
    moved = diagram((i, J + steps * speed(i, M)) for i, J in first)
    return unscatter([moved, *others], u.smallest_first)
