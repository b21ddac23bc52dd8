"""The KKR map and its inverse, for several colours or for boxes of several balls.

The definitions go through every box and work out every vacancy number afresh. Here the vacancy
numbers are kept up to date, rows of one length are handled together, and empty boxes are skipped.
A ball then costs as many steps as there are lengths of rows, whatever the distances are.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence

from ... import arguments
from ...errors import InputError
from ..line.definitions.configurations import Rows
from .definitions import speed


class _Partition:
    """Three lists, each with an entry for each length of row, the shortest first."""

    def __init__(self) -> None:
        self.lengths: list[int] = []
        self.riggings: list[list[int]] = []
        """Rising. No rigging is past its vacancy number, so only the last can be singular."""
        self.vacancies: list[int] = []
        """Without the share of the path, which only the first partition has."""

    def boxes_in_columns(self, i: int) -> int:
        pairs = zip(self.lengths, self.riggings, strict=True)
        return sum([(length if length < i else i) * len(rows) for length, rows in pairs])

    def rows_of_length(self, i: int) -> int:
        """Their place in the lists, where it is made if there is none yet."""
        k = bisect_left(self.lengths, i)
        if self.lengths[k : k + 1] != [i]:
            self.lengths.insert(k, i)
            self.riggings.insert(k, [])
            self.vacancies.insert(k, 0)
        return k

    def rows(self) -> Rows:
        pairs = zip(self.lengths[::-1], self.riggings[::-1], strict=True)
        return tuple([(length, J) for length, rows in pairs for J in reversed(rows)])


class _Partitions:
    def __init__(self, count: int, L: int) -> None:
        # An empty partition stands at each end, so that all the others have two neighbours.
        self.levels, self.L = [_Partition() for _ in range(count + 2)], L

    def path(self, i: int, site: int, places: int) -> int:
        """What the boxes 1 to site - 1, and so many places of the next, add to the first p_i."""
        return (site - 1) * min(i, self.L) + min(i, places)

    def vacancy(self, a: int, i: int) -> int:
        above, own, below = (level.boxes_in_columns(i) for level in self.levels[a - 1 : a + 2])
        return above - 2 * own + below

    def resize(self, chosen: dict[int, int], by: int, site: int, places: int) -> None:
        """In partition a, resize the singular row of length chosen[a], which stays singular."""
        changed = []
        for a, i in chosen.items():
            level = self.levels[a]
            if i:
                k = bisect_left(level.lengths, i)
                level.riggings[k].pop()
                if not level.riggings[k]:
                    del level.lengths[k], level.riggings[k], level.vacancies[k]
            if i + by:
                k = level.rows_of_length(i + by)
                level.riggings[k].append(0)
                changed.append((a, k, i + by))
        for a, i in chosen.items():
            column = max(i, i + by)
            for level, step in zip(self.levels[a - 1 : a + 2], (by, -2 * by, by), strict=True):
                vacancies = level.vacancies
                for k in range(bisect_left(level.lengths, column), len(vacancies)):
                    vacancies[k] += step
        for a, k, i in changed:
            level = self.levels[a]
            if len(level.riggings[k]) == 1:
                level.vacancies[k] = self.vacancy(a, i)
            level.riggings[k][-1] = level.vacancies[k] + (a == 1 and self.path(i, site, places))


def _check_work(boxes: int) -> None:
    what = "boxes in the rigged partitions"
    arguments.check_size(boxes, arguments.LISTED, what, "use evolve step by step")


def scatter(balls: Iterable[tuple[int, int, int]], colours: int, L: int) -> tuple[Rows, ...]:
    """A rigged partition for each colour, from (site, number, colour) for each occupied box."""
    found, occupied = _Partitions(colours, L), list(balls)
    _check_work(sum([number * colour for _, number, colour in occupied]))
    for site, number, colour in occupied:
        for place in range(number):
            chosen, longest = {}, arguments.LISTED
            for a in range(colour, 0, -1):
                level, top, longest = found.levels[a], longest, 0
                for k in range(bisect_right(level.lengths, top) - 1, -1, -1):
                    i = level.lengths[k]
                    path = found.path(i, site, place) if a == 1 else 0
                    if level.riggings[k][-1] == level.vacancies[k] + path:
                        longest = i
                        break
                chosen[a] = longest
            found.resize(chosen, +1, site, place + 1)
    return tuple(level.rows() for level in found.levels[1:-1])


def unscatter(partitions: Sequence[Rows], L: int) -> list[tuple[int, int]]:
    """(site, colour) for each ball, from the left. A site may be negative."""
    left = _Partitions(len(partitions), L)
    _check_work(sum([i for rows in partitions for i, _ in rows]))
    for level, rows in zip(left.levels[1:], partitions, strict=False):
        for i, J in sorted(rows):
            level.riggings[level.rows_of_length(i)].append(J)
    for a, level in enumerate(left.levels[1:-1], 1):
        level.vacancies = [left.vacancy(a, i) for i in level.lengths]
    first, balls = left.levels[1], []
    while first.lengths:
        # Going left, the share of the path falls by 1 at each of min(i, L) places of a box. So
        # division gives the place where a row becomes singular, and the last such place is a ball.
        entries = zip(first.lengths, first.riggings, first.vacancies, strict=True)
        (before, place), shortest = max(
            [(divmod(rows[-1] - p - 1, i if i < L else L), -i) for i, rows, p in entries]
        )
        chosen = {1: -shortest}
        for a in range(2, len(partitions) + 1):
            level = left.levels[a]
            for k in range(bisect_left(level.lengths, chosen[a - 1]), len(level.lengths)):
                if level.riggings[k][-1] == level.vacancies[k]:
                    chosen[a] = level.lengths[k]
                    break
            else:
                break
        left.resize(chosen, -1, before + 1, place)
        balls.append((before + 1, len(chosen)))
    return balls[::-1]


def moved(rows: Rows, steps: int, capacity: int | None) -> Rows:
    """The riggings after so many steps of T_M."""
    if capacity is not None:
        arguments.integer(capacity, "the capacity", 0)
    return tuple([(i, J + steps * speed(i, capacity)) for i, J in rows])


def check_start(balls: Sequence[tuple[int, int]], cause: str) -> None:
    if balls and balls[0][0] < 0:
        raise InputError(f"{cause}: it would be at site {balls[0][0]}")
