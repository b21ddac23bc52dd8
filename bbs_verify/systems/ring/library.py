"""Rings, their evolution, their rigged configurations, and their periods."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, groupby
from math import gcd, lcm
from operator import itemgetter
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from ... import arguments
from ...errors import InputError
from ..common import kkr
from ..common.definitions import speed
from ..line.library import scattering
from ..line.library.parsing import read_word, with_plain_numbers
from ..line.library.pictures import SpaceTimeDiagram
from ..line.library.scattering import RiggedConfiguration, RiggedRows, checked_rows
from ..line.library.state import from_cells
from . import definitions
from .definitions import Ring

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray

MOST_STEPPED = 100


@dataclass(frozen=True, init=False, repr=False)
class RingState:
    """The N boxes of a ring, each empty (0) or with a ball (1). Site N is site 0 again.

    Every box is written, so 0110 and 01100 are different rings.

    >>> u = RingState("11.1..")
    >>> print(u, len(u), u[7], u.cells(8))
    110100 6 1 (1, 1, 0, 1, 0, 0, 1, 1)
    """

    boxes: Ring

    def __init__(self, cells: "str | Iterable[float] | RingState") -> None:
        if isinstance(cells, str):
            cells = map(int, _read(cells))
        if not isinstance(cells, Iterable):
            raise InputError(f"a ring is text such as '0110', or a list of cells, not {cells!r}")
        boxes = tuple(arguments.cells(cells, "the ring", 0))
        if not boxes:
            raise InputError("a ring has at least one box")
        if (most := max(boxes)) > 1:
            raise InputError(f"site {boxes.index(most)} of the ring: a cell is 0 or 1, not {most}")
        vars(self)["boxes"] = boxes

    @classmethod
    def _of(cls, boxes: Ring) -> Self:
        """Unchecked."""
        u = object.__new__(cls)
        vars(u)["boxes"] = boxes
        return u

    @property
    def width(self) -> int:
        return len(self.boxes)

    def cells(self, width: int | None = None) -> tuple[int, ...]:
        """The N cells, or the first `width` that one meets on going round."""
        width = len(self) if width is None else arguments.integer(width, "the width", 0)
        arguments.check_size(width, arguments.TABLE_CELLS, "cells to list", "take fewer")
        return (self.boxes * (width // len(self) + 1))[:width]

    def __getitem__(self, site: int) -> int:
        if isinstance(site, slice):
            raise InputError("a ring has no end to slice by; slice u.cells()")
        return self.boxes[arguments.integer(site, "the site") % len(self)]

    def __len__(self) -> int:
        return len(self.boxes)

    def __iter__(self) -> Iterator[int]:
        return iter(self.boxes)

    def __array__(
        self, dtype: "DTypeLike | None" = None, copy: bool | None = None
    ) -> "NDArray[Any]":
        import numpy

        if copy is False:
            raise ValueError("a ring holds no array, so its cells must be copied")
        return numpy.array(self.boxes, dtype)

    def __str__(self) -> str:
        return "".join(map(str, self.boxes))

    def __repr__(self) -> str:
        if len(self) <= arguments.PICTURE_SIDE:
            return f"RingState('{self}')"
        return f"<RingState of {sum(self.boxes):,} balls in {len(self):,} boxes>"

    def _repr_svg_(self) -> str | None:
        """Jupyter shows the boxes, or the `repr` of a ring that is too long to draw."""
        return SpaceTimeDiagram([self]).svg() if len(self) <= arguments.PICTURE_SIDE else None


def _read(text: str) -> str:
    """On a line, dots at the end say nothing. Here they are boxes, or else they hide some."""
    if re.fullmatch(r"[1.·\s]+", text):
        text = re.sub("[.·]", "0", text)
    if re.search(r"([.·．…⋯]|dots)\W*$", with_plain_numbers(text)):
        raise InputError("a ring has no ellipsis at its end; write every box as 0 or 1")
    if found := re.search("[2-9]", with_plain_numbers(text)):
        place = f"character {found.start() + 1} of the ring"
        raise InputError(f"{place}: a cell is 0 or 1, not {found[0]}")
    return read_word(text)


def carry(u: RingState, capacity: int | None) -> tuple[RingState, int]:
    """T_M(u) and E_M(u). A first lap, begun empty or above half filling full, finds the load."""
    M = len(u) if capacity is None else capacity
    M = min(M, len(u))  # A larger one might take several laps to forget how it began.
    start = M if 2 * sum(u.boxes) > len(u) else 0
    later, _, energy = _lap(u.boxes, M, _lap(u.boxes, M, start)[1])
    return RingState._of(tuple(later)), energy


def _lap(boxes: Ring, M: int, load: int) -> tuple[list[int], int, int]:
    later, taken = list(boxes), 0
    for site, ball in enumerate(boxes):
        if ball and load < M:
            later[site], load, taken = 0, load + 1, taken + 1
        elif load and not ball:
            later[site], load = 1, load - 1
    return later, load, taken


@dataclass(frozen=True, init=False)
class RingConfiguration(RiggedRows):
    """The rigged Young diagram of a ring of `size` boxes, read from the site `cut` on.

    `scatter` takes the first cut that gives a highest word, so that 0 ≤ J ≤ p_i. Above half
    filling it reads the `holes`. Riggings outside those bounds name a ring too, up to slides.

    >>> print(RingConfiguration([(2, 0), (1, 0)], size=6, cut=2).state())
    110100
    """

    size: int
    cut: int
    holes: bool

    def __init__(
        self, rows: Iterable[tuple[int, int]], size: int, cut: int = 0, holes: bool = False
    ) -> None:
        checked, size = checked_rows(rows), arguments.integer(size, "the size of the ring", 1)
        arguments.check_size(size, arguments.TABLE_CELLS, "boxes of the ring", "take fewer")
        if (needed := 2 * sum(i for i, _ in checked)) > size:
            raise InputError(f"these rows need a ring of at least {needed} boxes, not {size}")
        cut = arguments.integer(cut, "the cut") % size
        vars(self).update(rows=checked, size=size, cut=cut, holes=bool(holes))
        for i, J, p in self._levels():
            if J[-1] - J[0] > p:
                raise InputError(f"no ring has riggings of length {i} that differ by more than {p}")

    def vacancies(self, n: int | None = None) -> dict[int, int]:
        """p_i = N - 2 E_i for each row length i."""
        if n is not None and n != self.size:
            raise InputError(f"N is {self.size} on this ring, not {n}")
        return {i: self.size - 2 * E for i, E in self._energies().items()}

    def _levels(self) -> list["_Level"]:
        """The longest first."""
        p, by_length = self.vacancies(), groupby(self.rows, itemgetter(0))
        return [_Level(i, sorted(J for _, J in rows), p[i]) for i, rows in by_length]

    def state(self) -> RingState:
        """The ring. Slides bring the riggings between 0 and p_i, one length after another.

        A slide by n_j adds S_i = 2 Σ_j min(i, j) n_j to the riggings of length i, and moving the
        cut takes the same from all. From one length to the next shorter, S_i changes only by the
        slides of the longer rows, so each n_i can be chosen once and for all.
        """
        rows, added, slides, longer = list[tuple[int, int]](), 0, 0, 0
        for i, J, p in self._levels():
            added = added - 2 * (longer - i) * slides if longer else -J[0]
            # The first entry of the extended sequence J_(a+m) = J_a + p that is not negative.
            turns, least = divmod(-added - J[0], p) if longer else (0, 0)
            n = turns * len(J) + bisect_left(J, J[0] + least)
            for a in range(n, n + len(J)):
                rows.append((i, J[a % len(J)] + a // len(J) * p + added))
            slides, longer = slides + n, i
        cut = self.cut - (added - 2 * longer * slides)
        word = RiggedConfiguration(rows).state().cells(self.size + 1)[1:]
        boxes = word[-cut % self.size :] + word[: -cut % self.size]
        return RingState._of(definitions.complement(boxes) if self.holes else boxes)


class _Level(NamedTuple):
    length: int
    riggings: list[int]
    """Rising."""
    vacancy: int


def scatter(u: RingState) -> RingConfiguration:
    boxes = definitions.solitons_of(u.boxes)
    # The word is highest from each site where the excess of balls so far is largest.
    excess = list(accumulate([2 * b - 1 for b in boxes], initial=0))
    cut = excess.index(max(excess))
    rows = scattering.scatter(from_cells((0, *boxes[cut:], *boxes[:cut]))).rows
    return RingConfiguration(rows, len(u), cut, boxes is not u.boxes)


def solve(u: RingState, steps: int, capacity: int | None) -> RingState:
    now = scatter(u)
    rows = kkr.moved(now.rows, steps, capacity)
    return RingConfiguration(rows, now.size, now.cut, now.holes).state()


def after(u: RingState, steps: int, capacity: int | None) -> RingState:
    """A statement about rings is apt to ask for a whole period, which no one can step through."""
    if steps > MOST_STEPPED:
        return solve(u, steps, capacity)
    for _ in range(steps):
        u = carry(u, capacity)[0]
    return u


def _symmetry(level: _Level) -> int:
    """γ: the largest common divisor of m and p with J_(a + m/γ) = J_a + p/γ for all a."""
    _, J, p = level
    common, extended = gcd(len(J), p), J + [j + p for j in J]
    return next(
        g
        for g in range(common, 0, -1)
        if common % g == 0 and all(extended[a + len(J) // g] == j + p // g for a, j in enumerate(J))
    )


def period(u: RingState, capacity: int | None) -> int:
    """The least t that makes each t γ_i x_i an integer, where F x = (min(i, M))_i.

    Row i of that system is p_i x_i + S_i = min(i, M), with S_i = 2 Σ_j min(i, j) m_j x_j. So the x
    of the longest rows gives all the others in turn, and S_0, which must be 0, is affine in it.
    """
    levels = scatter(u)._levels()
    if not levels:
        return 1

    def solution(first: Fraction) -> tuple[list[Fraction], Fraction]:
        longer, J, p = levels[0]
        x, S, weight = [first], speed(longer, capacity) - p * first, len(J) * first
        for i, J, p in levels[1:]:
            S -= 2 * (longer - i) * weight
            x.append((speed(i, capacity) - S) / p)
            weight, longer = weight + len(J) * x[-1], i
        return x, S - 2 * longer * weight

    at_0, at_1 = solution(Fraction(0))[1], solution(Fraction(1))[1]
    x = solution(at_0 / (at_0 - at_1))[0]
    return lcm(*((_symmetry(level) * x[k]).denominator for k, level in enumerate(levels)))
