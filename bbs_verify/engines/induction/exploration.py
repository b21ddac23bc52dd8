"""Runs a law's machines on many inputs. Nothing here is trusted.

A *point* is the values of the registers and the parameters after some cells. The points that are
reached are the sample from which an invariant is guessed. If the law fails at one, the cells that
led there are a counterexample, which may be far longer than any sweep could reach.
"""

import random
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice, product
from operator import add

from ...kernel.assembly import Model
from ...terms.laws import Law
from ..simulation import Point, Simulation

_PARAMETER_OFFSETS = (0, 1, 2, 3, 5, 9, 24)
"""Each parameter is tried at these distances from its least value."""
_MOST_CHOICES = 120
"""Of all the parameters together. Those with the smallest sum are kept."""
_LONGEST_TAIL = 5_000
"""The most empty boxes that are fed after an input, for the machines to pay what they owe."""
_LONGEST_RUN, _MOST_RUNS = 2_001, 8
"""The law's constants are tried as lengths of runs: so many of the largest, up to this length."""


class Exploration:
    def __init__(self, law: Law, model: Model) -> None:
        self.simulation = Simulation(model.circuit, model.least)
        self._status = self.simulation.reader(
            model.lost, model.settled, model.inside, model.holds, model.fails
        )
        self.parent: dict[Point, tuple[Point, int] | None] = {}
        """Each point reached in the domain, with the point and the cell before it."""
        self.failing: Point | None = None
        """The first point where nothing is owed and the law is false."""
        self.undecided: Point | None = None
        """The first where it is neither true nor false, for example since a queue overflowed."""
        self.inside: Point | None = None
        """The first whose cells are a state of the domain."""
        # A law that mentions 20, such as T(u) = T_20(u), is likely to fail first at 20 or 21.
        near = sorted({abs(c) + step for c in law.constants() for step in (0, 1) if abs(c) > 3})
        self._near, self._least = near, list(model.least.values())
        values = [
            dict.fromkeys([*(least + k for k in _PARAMETER_OFFSETS), *filter(least.__le__, near)])
            for least in model.least.values()
        ]
        choices = sorted(islice(product(*values), 100 * _MOST_CHOICES), key=sum)[:_MOST_CHOICES]
        self._starts = [self.simulation.start(choice) for choice in choices]
        self._queue = deque(point for point in self._starts if self._visit(point, None))
        self._random = random.Random(0)

    def _visit(self, point: Point, parent: tuple[Point, int] | None) -> bool:
        """Records the point. False if it was known, or has left the domain for good."""
        if point in self.parent:
            return False
        lost, settled, inside, holds, fails = self._status(point)
        if lost:
            return False
        self.parent[point] = parent
        if settled and inside and self.inside is None:
            self.inside = point
        if settled and fails and self.failing is None:
            self.failing = point
        if settled and not holds and not fails and self.undecided is None:
            self.undecided = point
        return True

    def breadth_first(self, points: int) -> None:
        """Tries all inputs, shortest first, until so many more points are reached.

        Inputs that lead to the same point are followed once, so this goes deeper than a sweep.
        """
        seen = set(self._queue)
        while self._queue and len(seen) < points and self.failing is None:
            point = self._queue.popleft()
            for cell in (0, 1):
                following = self.simulation.tick(point, cell)
                self._visit(following, (point, cell))
                if following in self.parent and following not in seen:
                    seen.add(following)
                    self._queue.append(following)

    def walk(self, walks: int, length: int) -> None:
        """Tries random inputs of this length, with short and long runs."""
        for k in range(walks):
            self._follow(self._starts[k % len(self._starts)], islice(self._cells(length), length))

    def vary_parameters(self, walks: int) -> None:
        """Tries short random inputs, each with parameters of its own, small and large.

        A sample with few choices of them suggests bounds that z3 has to refute one by one.
        """
        draw = self._random.randint
        for _ in range(walks):
            offsets = (self._random.choice((0, 1, 2, draw(3, 9), draw(3, 20))) for _ in self._least)
            start = self.simulation.start(list(map(add, self._least, offsets)))
            self._visit(start, None)
            self._follow(start, islice(self._cells(32), draw(4, 32)))

    def past_constants(self) -> None:
        """Tries runs as long as the law's constants, such as 21 balls for T(u) = T_20(u)."""
        for n in [n for n in self._near if n <= _LONGEST_RUN][-_MOST_RUNS:]:
            for cells in ([0] + [1] * n, [0] * n + [1], [0] * n + [1] * n, [0, 1] * n):
                self._follow(self._starts[0], cells)

    def _follow(self, point: Point, cells: Iterable[int]) -> None:
        """Feeds these cells, and then empty boxes until nothing is owed."""
        if point not in self.parent or self.failing is not None:
            return
        for cell in cells:
            point = self._step(point, cell)
        for _ in range(_LONGEST_TAIL):
            if self._status(point)[1]:
                break
            point = self._step(point, 0)

    def _cells(self, length: int) -> Iterator[int]:
        scales = [self._random.choice((1, 2, 3, 6, length // 8, length // 2)) for _ in range(2)]
        while True:
            for cell, scale in enumerate(scales):
                run = self._random.randint(1, self._random.choice((2, scale)))
                yield from [cell] * run

    def _step(self, point: Point, cell: int) -> Point:
        """The point after this cell, or after the other one if this would leave the domain."""
        for taken in (cell, 1 - cell):
            following = self.simulation.tick(point, taken)
            self._visit(following, (point, taken))
            if following in self.parent:
                return following
        return point

    def cells_to(self, point: Point) -> list[int]:
        """The input that first reached this point."""
        cells = []
        while step := self.parent[point]:
            point, cell = step
            cells.append(cell)
        return cells[::-1]
