"""Looks for a proof for every length, and failing that for a counterexample of any length."""

import random
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice, product

from ...backends.machines.circuit import NoMachine
from ...backends.machines.streams import SymbolicCount
from ...boxball.state import from_cells
from ...definitions.sets import words
from ...language.catalogue import Reference
from ...language.evaluation import Evaluation
from ...language.laws import Law
from ...results.records import Outcome
from ..circuits import smtlib
from ..circuits.assembly import Model, assemble
from ..circuits.simulation import Point, Simulation
from ..jobs import Settings, law_of
from ..replay import shrink_and_replay
from . import trusted
from .derivations import Instance, instances_of
from .invariants import PRECISIONS, find_invariant

# Runs the machines on many inputs, for points to guess from and for far counterexamples.


_PARAMETER_OFFSETS = (0, 1, 2, 3, 5, 9, 24)
_MOST_CHOICES = 120
_LONGEST_TAIL = 5_000
_LONGEST_RUN, _MOST_RUNS = 2_001, 8


class Exploration:
    def __init__(self, law: Law, model: Model) -> None:
        self.simulation = Simulation(model.circuit, model.least)
        self._status = self.simulation.reader(
            model.lost, model.settled, model.inside, model.holds, model.fails
        )
        self.parent: dict[Point, tuple[Point, int] | None] = {}
        """Each point reached in the domain, with the point and the cell before it."""
        self.failing: Point | None = None
        self.undecided: Point | None = None
        """Nothing is owed there, and yet the law is neither true nor false."""
        self.inside: Point | None = None
        near = sorted({abs(c) + step for c in law.constants() for step in (0, 1) if abs(c) > 3})
        self._near = near
        values = [
            dict.fromkeys([*(least + k for k in _PARAMETER_OFFSETS), *filter(least.__le__, near)])
            for least in model.least.values()
        ]
        choices = sorted(islice(product(*values), 100 * _MOST_CHOICES), key=sum)[:_MOST_CHOICES]
        self._starts = [self.simulation.start(choice) for choice in choices]
        self._queue = deque(point for point in self._starts if self._visit(point, None))
        self._random = random.Random(0)

    def _visit(self, point: Point, parent: tuple[Point, int] | None) -> bool:
        """Whether the point is new and in the domain."""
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
        """Inputs that lead to the same registers are followed once, so this can go deep."""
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
        """Random inputs with runs of many scales, each followed by its zero tail."""
        for k in range(walks):
            self._follow(self._starts[k % len(self._starts)], islice(self._cells(length), length))

    def past_constants(self) -> None:
        """Runs as long as the law's own constants, which chance would hardly ever hit."""
        for n in [n for n in self._near if n <= _LONGEST_RUN][-_MOST_RUNS:]:
            for cells in ([0] + [1] * n, [0] * n + [1], [0] * n + [1] * n, [0, 1] * n):
                self._follow(self._starts[0], cells)

    def _follow(self, point: Point, cells: Iterable[int]) -> None:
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
        """The other cell is taken where this one would leave the domain."""
        for taken in (cell, 1 - cell):
            following = self.simulation.tick(point, taken)
            self._visit(following, (point, taken))
            if following in self.parent:
                return following
        return point

    def cells_to(self, point: Point) -> list[int]:
        cells = []
        while step := self.parent[point]:
            point, cell = step
            cells.append(cell)
        return cells[::-1]


# Looks for a proof for every length, and failing that for a counterexample of any length.


ROOMS = (1, 2, 4, 8, 16)
"""The lengths of queue that are tried."""

_NEAR, _FAR = 2_000, 40_000
_FAR_LEVELS = 4
_WITNESS_LENGTH = 8

_NO_WITNESS: Outcome = {"outcome": "unknown", "reason": "no state of its domain was found"}


def run(reference: Reference, settings: Settings) -> Outcome:
    return prove(reference)


def prove(reference: Reference) -> Outcome:
    claim, law = reference.load(), law_of(reference)
    try:
        if claim.derivation and not law.counting:
            derived = derive(claim.id, law, instances_of(reference))
            return derived if derived["outcome"] == "passed" else _at_some_level(law) or derived
        return prove_by_invariant(claim.id, law, {})
    except SymbolicCount as reason:
        hint = f"{reason}, so its proof must be a derivation from other claims"
        return _at_some_level(law) or {"outcome": "not-applicable", "reason": hint}
    except NoMachine as reason:
        return {"outcome": "not-applicable", "reason": str(reason)}


def prove_by_invariant(claim_id: str, law: Law, fixed: dict[str, int]) -> Outcome:
    model, explored = _explore(law, fixed)
    if explored.failing is None and explored.undecided is None:
        points = list(explored.parent)
        for precision in PRECISIONS:
            invariant = find_invariant(model, explored.simulation, points, precision)
            if invariant is not None:
                outcome = trusted.certify(claim_id, law, trusted.of_invariant(model, invariant))
                if outcome["outcome"] == "passed":
                    inhabited = _in_domain(law, explored, fixed)
                    return outcome | {"method": "invariant"} if inhabited else _NO_WITNESS
            # A far counterexample is cheaper to find than a finer invariant is to rule out.
            if precision is PRECISIONS[0] and _look_further(explored, _FAR):
                break
    if _look_further(explored, _FAR if explored.undecided else 0):
        assert explored.failing is not None
        return _refutation(law, explored, explored.failing, fixed)
    if explored.undecided is not None:
        reason = "one side runs too far ahead of the other, or a capacity is negative"
        return {"outcome": "unknown", "reason": reason}
    return {"outcome": "unknown", "reason": "no inductive invariant was found within the budget"}


def _explore(law: Law, fixed: dict[str, int]) -> tuple[Model, Exploration]:
    """With the shortest queues that do not overflow."""
    for room in ROOMS:
        model = assemble(law, room, fixed)
        explored = Exploration(law, model)
        explored.breadth_first(_NEAR)
        if explored.undecided is None:
            explored.walk(walks=60, length=64)
        if explored.failing is not None or explored.undecided is None:
            break
    return model, explored


def _look_further(explored: Exploration, points: int) -> bool:
    explored.breadth_first(points)
    explored.walk(walks=points // 2_000, length=1_000)
    explored.past_constants()
    return explored.failing is not None


def _at_some_level(law: Law) -> Outcome | None:
    """A long counterexample at one of the first few values of all the parameters together."""
    for extra in range(_FAR_LEVELS):
        fixed = {p.name: p.least + extra for p in law.parameters}
        try:
            _, explored = _explore(law, fixed)
        except NoMachine:
            continue
        if explored.failing is not None:
            return _refutation(law, explored, explored.failing, fixed)
    return None


def _parameters(
    law: Law, explored: Exploration, point: Point, fixed: dict[str, int]
) -> dict[str, int]:
    names = [p.name for p in law.parameters if p.name not in fixed]
    return fixed | dict(zip(names, point[len(explored.simulation.registers) :], strict=False))


def _refutation(law: Law, explored: Exploration, point: Point, fixed: dict[str, int]) -> Outcome:
    parameters = _parameters(law, explored, point, fixed)
    return shrink_and_replay(law, explored.cells_to(point), parameters)


def _in_domain(law: Law, explored: Exploration, fixed: dict[str, int]) -> bool:
    """A proof about an empty domain would say nothing. The definitions confirm one state."""
    if (point := explored.inside) is None:
        return False
    u, parameters = from_cells(explored.cells_to(point)), _parameters(law, explored, point, fixed)
    return bool(Evaluation(u, parameters, "definitions")(law.domain))


def derive(claim_id: str, law: Law, instances: list[Instance]) -> Outcome:
    obligations = trusted.of_derivation(claim_id, law, instances)
    consistent = "\n".join([*obligations.setting, "(assert in_domain)"])
    answer, _ = smtlib.solve(consistent, 5_000_000, obligations.logic)
    if answer == "unknown":
        return {"outcome": "unknown", "reason": "z3 found no model of its premises in its budget"}
    if answer == "unsat":
        return {"outcome": "error", "reason": "its premises and its domain contradict each other"}
    cases = ((from_cells(u), p) for u in words(_WITNESS_LENGTH) for p in law.choices(3))
    if not any(Evaluation(u, p, "definitions")(law.domain) for u, p in cases):
        return _NO_WITNESS
    outcome = trusted.certify(claim_id, law, obligations)
    return outcome | {"method": "derivation"} if outcome["outcome"] == "passed" else outcome
