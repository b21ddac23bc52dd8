"""The search for an inductive invariant. Nothing here is trusted.

The *flags* are the Boolean registers. `regions` explains counters, forms and guards.

1. Group the sample points by their flags, and by whether each guard is negative, 0 or positive.
2. Describe each group by linear equations and bounds. The guess is that one of these holds.
3. Ask z3 for ticks that leave the guess. If there are any, add their points and go back to 1.

More points only weaken the guess. So once it is too weak to imply the law, the search stops.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ...kernel import smtlib
from ...kernel.assembly import Model
from ...kernel.trusted import Obligations, of_invariant
from ...systems.machines.wires import Wire, add, constant, every, some
from ..simulation import Point, Simulation
from .regions import LARGEST_VALUE, Form, Matrix, Region, guards_of, sums_of, templates


@dataclass(frozen=True)
class Precision:
    """How much a guess can say. The more it can, the longer it takes to find or to give up."""

    depth: int
    """Clip each guard, such as capacity - load, to ±depth when grouping samples."""
    sums: bool = False
    """If true, also group by the signs of sums, such as capacity - load - the next load."""
    ordered: bool = False
    """If true, also group by which guards have the same absolute value."""
    combined: bool = False
    """If true, also bound the sums and differences of counters and guards."""


PRECISIONS = (
    Precision(0, sums=True),
    Precision(1, combined=True),
    Precision(2, combined=True),
    Precision(1, ordered=True, combined=True),
    Precision(3, combined=True),
    Precision(1, sums=True),
)
"""Tried in turn."""
COARSE = Precision(0, combined=True)
"""Tried before them where carriers run side by side, as on the parts of a state that is cut."""


@dataclass
class Budget:
    """The steps that a search may still take. Unlike seconds, they are the same on any machine.

    They are z3's steps, and the other work is priced in them. A second has a few million.
    """

    steps: int

    def spend(self, steps: int) -> bool:
        """False if the budget is then used up."""
        self.steps -= steps
        return self.steps > 0

    def ask(self, solver: smtlib.Solver, script: str) -> tuple[str, dict[str, int]]:
        """The solver's answer, as far as the steps go."""
        if not self.spend(_CHARACTER * len(script)):
            return "unknown", {}
        before = solver.steps
        answer = solver.solve(script, self.steps)
        self.spend(solver.steps - before)
        return answer


_POINT, _GROUP, _CHARACTER = 40, 300, 5
"""The price of a new point, of adding points to a group, and of a character of a script."""
_MOST_GROUPS = 1_500
_MOST_GUARDS = 80
"""With more, only the first precision is tried. The budget does not price the width of a guess."""
_FOLLOWED, _ENOUGH_POINTS = 12, 60
"""After so many ticks, a new point is followed further only if its group lacks enough points."""
_ESCAPES = 12
"""The most ticks that z3 is asked for in one guess. A further one is cheaper than a new guess."""


def find_invariant(
    model: Model,
    simulation: Simulation,
    points: Iterable[Point],
    precision: Precision,
    budget: Budget,
) -> Wire | None:
    """A formula that holds at the start, that each tick keeps, and that implies the law.

    None if there is none of this precision, or if the budget runs out.
    """
    counters = [wire for wire in simulation.variables if not wire.boolean]
    if precision != PRECISIONS[0] and len(guards_of(model, counters)) > _MOST_GUARDS:
        return None
    sample, new, guesses = _Sample(model, simulation, precision, budget), list(points), 0
    while sample.spread(new):
        invariant, guesses = sample.invariant(), guesses + 1
        obligations = of_invariant(model, invariant)
        if (escaped := _escapes(model, sample, obligations)) is None:
            return None
        # Asking this of every guess would cost more than stopping early saves.
        due = not escaped or guesses.bit_count() == 1
        if due and not _implies_law(obligations, budget):
            return None
        if not (new := escaped):
            return invariant
    return None


def _implies_law(obligations: Obligations, budget: Budget) -> bool:
    *_, negation = obligations.negations.values()
    script = "\n".join([*obligations.setting, f"(assert {negation})"])
    return budget.ask(smtlib.Solver(obligations.logic), script)[0] == "unsat"


def _escapes(model: Model, sample: "_Sample", obligations: Obligations) -> list[Point] | None:
    """Points that the guess must take in. None if z3 gives up."""
    simulation, solver = sample.simulation, smtlib.Solver(obligations.logic)
    start, step, *_ = obligations.negations.values()
    script = "\n".join([*obligations.setting, f"(assert (or {start} {step}))"])
    names = {wire: wire.name for wire in [model.circuit.cell, *simulation.variables]}
    new: list[Point] = []
    for _ in range(_ESCAPES):
        answer, found = sample.budget.ask(solver, script)
        if answer != "sat":
            return new if answer == "unsat" else None
        point = tuple(found.get(w.name, model.least.get(w, 0)) for w in simulation.variables)
        cell = found.get("cell", False)
        # The guess misses a start with these parameters, or the tick from this point leaves it.
        new.append(simulation.start(point[len(simulation.registers) :]))
        if not sample.holds_at(point):
            break
        new += [point, simulation.tick(point, cell)]
        alike = sample.alike(point) & (model.circuit.cell if cell else ~model.circuit.cell)
        script = f"(assert {smtlib.expression(~alike, names)})"
    return new


class _Sample:
    """The points so far, in groups. A group is described again only when it has grown."""

    def __init__(
        self, model: Model, simulation: Simulation, precision: Precision, budget: Budget
    ) -> None:
        self.simulation, self.precision, self.budget = simulation, precision, budget
        self._flags = [wire for wire in simulation.variables if wire.boolean]
        self._counters = [wire for wire in simulation.variables if not wire.boolean]
        size, guards = len(self._counters), guards_of(model, self._counters)
        sums = sums_of(model, self._counters, guards) if precision.sums else []
        self._guards, self._sums = (
            np.array(forms, dtype=np.int64).reshape(-1, size + 1) for forms in (guards, sums)
        )
        self._forms = templates(size, guards + sums, combined=precision.combined)
        self._status = simulation.reader(model.lost, model.settled & ~model.holds)
        self._split = simulation.reader(*self._flags, *self._counters, constant(1))
        self._seen: set[Point] = set()
        self._regions: dict[tuple[int, ...], Region] = {}
        self._sizes: dict[tuple[int, ...], int] = {}
        self._described: dict[tuple[int, ...], Wire] = {}

    def spread(self, new: list[Point]) -> bool:
        """Adds these points, with those that some more ticks lead to.

        False if the law does not hold at one of them, or if the sample has grown too large.
        """
        ticks, status, tick = 0, self._status, self.simulation.tick
        while new := [p for p in dict.fromkeys(new) if p not in self._seen and not status(p)[0]]:
            self._seen.update(new)
            if any(status(p)[1] or max(map(abs, p), default=0) > LARGEST_VALUE for p in new):
                return False
            thin, ticks = self._add(new), ticks + 1
            if len(self._regions) > _MOST_GROUPS or not self.budget.spend(_POINT * len(new)):
                return False
            followed = new if ticks < _FOLLOWED and len(new) < 100 else thin
            new = [tick(p, cell) for p in followed for cell in (False, True)]
        return True

    def _keys(self, points: list[Point]) -> tuple[list[tuple[int, ...]], Matrix]:
        """The group of each point, and its counters."""
        rows = np.array(list(map(self._split, points)), dtype=np.int64)
        flags, counters = rows[:, : len(self._flags)], rows[:, len(self._flags) :]
        distances, depth = counters @ self._guards.T, self.precision.depth
        columns = [flags, distances.clip(-depth, depth), np.sign(counters @ self._sums.T)]
        if self.precision.ordered:
            pairs = combinations(distances.T, 2)
            columns += [(np.abs(a) == np.abs(b))[:, None] for a, b in pairs]
        return list(map(tuple, np.hstack(columns).tolist())), counters

    def _add(self, points: list[Point]) -> list[Point]:
        """Puts each point in its group. Returns those whose group still lacks enough points."""
        keys, counters = self._keys(points)
        members: dict[tuple[int, ...], list[int]] = {}
        for k, key in enumerate(keys):
            members.setdefault(key, []).append(k)
        thin = []
        for key, rows in members.items():
            if key not in self._regions:
                limit = max(self.precision.depth, 1) + 2
                self._regions[key] = Region(counters[rows[0]], self._forms, limit)
            if self._regions[key].include(counters[rows]):
                self._described.pop(key, None)
            size = self._sizes.get(key, 0)
            thin += [points[k] for k in rows[: max(_ENOUGH_POINTS - size, 0)]]
            self._sizes[key] = size + len(rows)
        self.budget.spend(_GROUP * len(members))
        return thin

    def invariant(self) -> Wire:
        by_flags: dict[tuple[int, ...], list[Wire]] = {}
        for key, region in sorted(self._regions.items()):
            if key not in self._described:
                self._described[key] = every(
                    [self._sum(form).equals(-form[-1]) for form in region.equations()]
                    + [self._sum(form) >= -form[-1] for form in region.bounds()]
                )
            by_flags.setdefault(key[: len(self._flags)], []).append(self._described[key])
        return _decision_tree(self._flags, {key: some(parts) for key, parts in by_flags.items()})

    def holds_at(self, point: Point) -> bool:
        """Whether the guess holds at this point."""
        (key,), counters = self._keys([point])
        flags = key[: len(self._flags)]
        alike = (region for other, region in self._regions.items() if other[: len(flags)] == flags)
        return any(region.holds(counters[0]) for region in alike)

    def alike(self, point: Point) -> Wire:
        """The flags, and the signs of the guards and the sums, are as at this point."""
        (key,), counters = self._keys([point])
        parts = [flag if value else ~flag for flag, value in zip(self._flags, key, strict=False)]
        for form in np.vstack([self._guards, self._sums]):
            value, sign = self._sum(form.tolist()) + int(form[-1]), int(np.sign(form @ counters[0]))
            parts.append(value * sign >= 1 if sign else value.equals(0))
        return every(parts)

    def _sum(self, form: Form) -> Wire:
        return add([wire * c for wire, c in zip(self._counters, form, strict=False)])


def _decision_tree(flags: list[Wire], cases: dict[tuple[int, ...], Wire]) -> Wire:
    """Says that some case holds, with the flags as in its key. Branching keeps the text short."""
    if len(cases) < 2:
        literals = [
            every([*(f if value else ~f for f, value in zip(flags, key, strict=True)), case])
            for key, case in cases.items()
        ]
        return some(literals)
    branches = [{key[1:]: case for key, case in cases.items() if key[0] == v} for v in (0, 1)]
    off, on = (_decision_tree(flags[1:], branch) for branch in branches)
    return (~flags[0] & off) | (flags[0] & on)
