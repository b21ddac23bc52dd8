"""Rigged configurations, as tables of the pairs (length, rigging).

`eliminations`, `scatter`, `add_boxes` and `takagi` are four separate routes to the same rows.
Claims compare them, so none may call another.
"""

from .elimination import (
    eliminate01,
    eliminate10,
    psi10,
    rho01,
    rho10,
    smallest,
    with_largest,
    without_smallest,
)
from .evolution import list_edges
from .statistics import append, ascents, conjugate, descents, first_part
from .words import Table, add, checked, first, lowest, pair, remove, require, second, word


def _add_rows(rows: Table, length: int, J: int, offset: int) -> None:
    """Add a row of this length for each entry of J, with the entry + offset as its rigging."""
    while J:
        add(rows, pair(length, smallest(J) + offset))
        J = without_smallest(J)


def eliminations(u: int, rows: Table) -> Table:
    rows[0], i = 0, 1
    while ascents(u):
        _add_rows(rows, i, rho01(u), 0)
        u, i = eliminate01(u), i + 1
    return rows


def scatter(u: int, rows: Table) -> Table:
    rows[0], i = 0, 1
    while descents(u):
        _add_rows(rows, i, rho10(u), -i)
        u, i = eliminate10(u), i + 1
    return rows


def _vacancy(rows: Table, k: int, i: int) -> int:
    """p_i = k - 2(λ_1 + ... + λ_i), for the rows so far."""
    for place in range(1, rows[0] + 1):
        k -= 2 * min(first(rows[place]), i)
    return k


def add_boxes(u: int, rows: Table) -> Table:
    """Each ball, from the left, lengthens the longest row whose rigging is its vacancy number."""
    rows[0] = 0
    while u:
        k, grown = lowest(u), 1
        for place in range(1, rows[0] + 1):
            length = first(rows[place])
            if second(rows[place]) == _vacancy(rows, k - 1, length):  # The longest singular row.
                remove(rows, place)
                grown = length + 1
                break
        # The grown row is not in the table yet, so its own boxes are subtracted here.
        add(rows, pair(grown, _vacancy(rows, k, grown) - 2 * grown))
        u &= u - 1
    return rows


def takagi(u: int, rows: Table, matrix: Table) -> Table:
    """Each stage lowers the k-th edge by ω k, and deletes the neighbours that have become equal.

    The entries that are kept are written back over the front of the same table.
    """
    list_edges(u, matrix)
    rows[0], length = 0, 0
    while matrix[0]:
        omega = matrix[2] - matrix[1]  # The number of subtractions until two neighbours meet.
        for k in range(2, matrix[0]):
            omega = min(omega, matrix[k + 1] - matrix[k])
        length += omega
        kept = 0
        for k in range(1, matrix[0] + 1):
            entry = matrix[k] - omega * k
            if kept and matrix[kept] == entry:
                add(rows, pair(length, entry))
                kept -= 1
            else:
                kept += 1
                matrix[kept] = entry
        matrix[0] = kept
    return rows


def takagi_omega(u: int, matrix: Table) -> int:
    """Tries ω = 1, 2, ... until neighbours meet, since a claim compares this with the formula."""
    list_edges(u, matrix)
    omega = 0
    while matrix[0]:
        omega += 1
        for k in range(1, matrix[0]):
            if matrix[k] - omega * k == matrix[k + 1] - omega * (k + 1):
                return omega
    return omega


def moved_riggings_of(rows: Table, i: int, times: int) -> int:
    """σ^times(J_i) in one step, since J_i itself may reach below -1 and so have no word."""
    require(i >= 1)
    J = word(0)
    for place in range(rows[0], 0, -1):
        if first(rows[place]) == i:
            J = with_largest(J, second(rows[place]) + times)
    return J


def riggings_of(rows: Table, i: int) -> int:
    return moved_riggings_of(rows, i, 0)


def unscatter(rows: Table, positions: Table) -> int:
    """Undo the 10-eliminations, the last one first."""
    u = word(0)
    for i in range(first(rows[1]) if rows[0] else 0, 0, -1):
        u = psi10(u, moved_riggings_of(rows, i, i), positions)
    return u


def solve(u: int, steps: int, capacity: int, rows: Table, positions: Table) -> int:
    scatter(u, rows)
    for place in range(1, rows[0] + 1):
        i = first(rows[place])
        rows[place] = pair(i, second(rows[place]) + steps * min(i, capacity))
    return unscatter(rows, positions)


def shape(rows: Table) -> int:
    """μ, the row lengths."""
    parts = word(0)
    for place in range(1, rows[0] + 1):
        parts = append(parts, first(rows[place]))
    return parts


def charge(rows: Table) -> int:
    """Σ_i (λ_i² + Σ J_i)."""
    total, columns = 0, conjugate(shape(rows))
    while columns:
        column = first_part(columns)
        total += column * column
        columns >>= column
    for place in range(1, rows[0] + 1):
        total += second(rows[place])
    return checked(total)


def separation_time(rows: Table) -> int:
    """The largest rigging less the smallest."""
    if not rows[0]:
        return 0
    least = most = second(rows[1])
    for place in range(2, rows[0] + 1):
        least, most = min(least, second(rows[place])), max(most, second(rows[place]))
    return checked(most - least)
