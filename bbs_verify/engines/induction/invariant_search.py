"""The search for an inductive invariant. Nothing here is trusted.

The *flags* are the Boolean registers, and the *counters* are the integer ones and the parameters.
A *guard* is a linear form that some machine compares with 0, such as capacity - load.

1. Group the sample points by their flags, and by whether each guard is negative, 0 or positive.
2. Describe each group by linear equations and bounds. The guess is that one of these holds.
3. Ask z3 for a tick that leaves the guess. If there is one, add its points and go back to 1.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations, product

import numpy as np
from numpy.typing import NDArray

from ...backends.machines.wires import Wire, add, constant, every, in_order, some
from ..circuits import smtlib
from ..circuits.assembly import Model
from ..circuits.simulation import Point, Simulation
from .trusted import of_invariant

Form = tuple[int, ...]
"""A coefficient for each counter, and then a constant: (1, -1, 2) is x - y + 2."""

Matrix = NDArray[np.int64]

_FEW_COUNTERS = 7
"""With more counters than this, there are too many sums of three to try."""


def templates(size: int, guards: Sequence[Form]) -> Matrix:
    """The forms to bound: counters and guards, sums of two of them, and sums of three counters."""
    counters = list(np.eye(size + 1, dtype=np.int64)[:size])
    simple = [*counters, *(np.array(guard) for guard in guards)]
    groups = [*combinations(simple, 1), *combinations(simple, 2)]
    if size <= _FEW_COUNTERS:
        groups += combinations(counters, 3)
        groups += [(a, 2 * b) for a, b in permutations(counters, 2)]  # 10 and 01 take two sites.
    forms = dict.fromkeys(
        tuple(np.dot(signs, group).tolist())
        for group in groups
        for signs in product((1, -1), repeat=len(group))
    )
    return np.array(list(forms), dtype=np.int64).reshape(-1, size + 1)


def region(points: Matrix, forms: Matrix, limit: int) -> tuple[list[Form], list[Form]]:
    """Describes some points: the forms that are 0 on all, and those that are at least 0 on all.

    Each point ends in a 1, for the constant. A bound further than `limit` from 0 is taken for an
    accident of the sample: x ≤ 17 is dropped, and x ≥ 17 is weakened to x ≥ `limit`.
    """
    equations, corners = _hull(points)
    lowest = np.minimum((points @ forms.T).min(axis=0), limit)
    near = lowest >= -limit
    bounds = forms[near].copy()
    bounds[:, -1] -= lowest[near]
    # Drop the bounds that the equations make redundant. Where the equations hold, two forms are
    # the same if they agree at the corners, and parallel if they differ there by a constant.
    slacks = bounds @ corners.T
    directions = slacks - slacks[:, :1]
    varying = directions.any(axis=1)
    known: dict[Form, int] = {}
    kept: list[tuple[Form, int, Form]] = []
    rows = (matrix[varying].tolist() for matrix in (directions, slacks[:, 0], bounds))
    for direction, offset, bound in zip(*rows, strict=True):
        if known.get(direction := tuple(direction), offset + 1) > offset:
            if not _implied(direction, offset, kept, known):
                kept.append((direction, offset, tuple(bound)))
            known[direction] = offset
    return [tuple(row) for row in equations.tolist()], [bound for _, _, bound in kept]


def _implied(
    direction: Form, offset: int, kept: list[tuple[Form, int, Form]], known: dict[Form, int]
) -> bool:
    """Whether a bound is the sum of two earlier ones, or weaker."""
    for other, other_offset, _ in kept:
        rest = known.get(tuple([a - b for a, b in zip(direction, other, strict=True)]))
        if rest is not None and rest + other_offset <= offset:
            return True
    return False


def _hull(points: Matrix) -> tuple[Matrix, Matrix]:
    """The equations of the affine hull, and the corners: some of the points that span it.

    Start with the equations of the first point alone. Each point that breaks them uses up one.
    """
    size = points.shape[1] - 1
    equations = np.hstack([np.eye(size, dtype=np.int64), -points[0, :size, None]])
    corners = [points[0]]
    while (misses := (residues := points @ equations.T).any(axis=1)).any():
        corners.append(points[misses.argmax()])
        residue = residues[misses.argmax()]
        pivot = min(np.flatnonzero(residue), key=lambda row: abs(residue[row]))
        equations = equations * residue[pivot] - np.outer(residue, equations[pivot])
        equations = np.delete(equations, pivot, axis=0)
        equations //= np.gcd.reduce(equations, axis=1)[:, None]
    return equations, np.array(corners)


@dataclass(frozen=True)
class Precision:
    """How finely the points are grouped. Finer groups can say more, and make a longer guess."""

    depth: int
    """Clip each guard, such as capacity - load, to ±depth when grouping samples."""
    ordered: bool = False
    """If true, also group by which guards have the same absolute value."""


PRECISIONS = (Precision(1), Precision(2), Precision(1, ordered=True), Precision(3))
"""Tried in turn."""

_MOST_GROUPS, _MOST_ROUNDS, _MOST_WORK = 1_500, 60, 14_000
"""When to give up. A round is one guess, and the work is the number of groups in all guesses."""
_FOLLOWED, _ENOUGH_POINTS = 12, 60
"""After so many ticks, a new point is followed further only if its group lacks enough points."""
_LARGEST_VALUE = 10**6
"""Larger values could overflow NumPy's integers."""
_BUDGET = 2_000_000
"""z3's steps for each guess."""


def find_invariant(
    model: Model, simulation: Simulation, points: Iterable[Point], precision: Precision
) -> Wire | None:
    """A formula that holds at the start and that each tick keeps. None if the search gives up."""
    sample = _Sample(model, simulation, precision)
    status = simulation.reader(model.lost, model.settled & ~model.holds)
    seen: set[Point] = set()

    def spread(new: list[Point]) -> bool:
        """Adds these points to the sample, with those that some more ticks lead to.

        False if the law does not hold at one of them, or if the sample has grown too large.
        """
        ticks = 0
        while new := [p for p in dict.fromkeys(new) if p not in seen and not status(p)[0]]:
            seen.update(new)
            if any(status(p)[1] or max(map(abs, p), default=0) > _LARGEST_VALUE for p in new):
                return False
            thin, ticks = sample.add(new), ticks + 1
            if len(sample.groups) > _MOST_GROUPS:
                return False
            followed = new if ticks < _FOLLOWED and len(new) < 100 else thin
            new = [simulation.tick(p, cell) for p in followed for cell in (False, True)]
        return True

    new, work = list(points), 0
    for _ in range(_MOST_ROUNDS):
        if not spread(new) or (work := work + len(sample.groups)) > _MOST_WORK:
            return None
        invariant = sample.invariant()
        obligations = of_invariant(model, invariant)
        start, step, *_ = obligations.negations.values()
        script = "\n".join([*obligations.setting, f"(assert (or {start} {step}))"])
        answer, found = smtlib.solve(script, _BUDGET, obligations.logic)
        if answer != "sat":
            return invariant if answer == "unsat" else None
        # The guess misses a start with these parameters, or the tick from this point leaves it.
        point = tuple(found.get(w.name, model.least.get(w, 0)) for w in simulation.variables)
        new = [simulation.start(point[len(simulation.registers) :])]
        if simulation.reader(invariant)(point)[0]:
            new += [point, simulation.tick(point, found.get("cell", False))]
    return None


class _Sample:
    """The points so far, in groups. A group is described again only when it has gained a point."""

    def __init__(self, model: Model, simulation: Simulation, precision: Precision) -> None:
        self.flags = [wire for wire in simulation.variables if wire.boolean]
        self.counters = [wire for wire in simulation.variables if not wire.boolean]
        self.precision = precision
        guards = _guards(model, self.counters)
        self.guards = np.array(guards, dtype=np.int64).reshape(-1, len(self.counters) + 1)
        self.forms = templates(len(self.counters), guards)
        self._split = simulation.reader(*self.flags, *self.counters, constant(1))
        self.groups: dict[tuple[int, ...], list[tuple[int, ...]]] = {}
        self._described: dict[tuple[int, ...], Wire] = {}

    def add(self, points: list[Point]) -> list[Point]:
        """Puts each point in its group. Returns those whose group still lacks enough points."""
        rows = np.array(list(map(self._split, points)), dtype=np.int64)
        flags, counters = rows[:, : len(self.flags)], rows[:, len(self.flags) :]
        distances, depth = counters @ self.guards.T, self.precision.depth
        columns = [flags, distances.clip(-depth, depth)]
        if self.precision.ordered:
            pairs = combinations(distances.T, 2)
            columns += [(np.abs(a) == np.abs(b))[:, None] for a, b in pairs]
        keys, thin = map(tuple, np.hstack(columns).tolist()), []
        for point, key, row in zip(points, keys, counters.tolist(), strict=True):
            self.groups.setdefault(key, []).append(row)
            self._described.pop(key, None)
            thin += [point] * (len(self.groups[key]) <= _ENOUGH_POINTS)
        return thin

    def invariant(self) -> Wire:
        by_flags: dict[tuple[int, ...], list[Wire]] = {}
        for key in sorted(self.groups):
            if key not in self._described:
                points = np.array(self.groups[key], dtype=np.int64)
                equations, bounds = region(points, self.forms, self.precision.depth + 2)
                self._described[key] = every(
                    [self._sum(form).equals(-form[-1]) for form in equations]
                    + [self._sum(form) >= -form[-1] for form in bounds]
                )
            by_flags.setdefault(key[: len(self.flags)], []).append(self._described[key])
        return _decision_tree(self.flags, {key: some(parts) for key, parts in by_flags.items()})

    def _sum(self, form: Form) -> Wire:
        return add([wire * c for wire, c in zip(self.counters, form, strict=False)])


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


def _guards(model: Model, counters: list[Wire]) -> list[Form]:
    """The linear forms that the circuit compares with 0. Of a form and its negative, only one."""
    wires = [*model.circuit.following.values(), model.settled, model.holds]
    unit = np.eye(len(counters) + 1, dtype=object)
    forms = dict(zip(counters, unit, strict=False))
    guards: dict[Form, None] = {}
    for wire in in_order(wires):
        if wire.kind == "constant" and not wire.boolean:
            forms[wire] = unit[-1] * wire.value
        elif wire.inputs and all(source in forms for source in wire.inputs):
            inputs = [forms[source] for source in wire.inputs]
            if wire.kind in ("+", "scale"):
                forms[wire] = np.sum(inputs, axis=0) * (wire.value if wire.kind == "scale" else 1)
                continue
            guard = inputs[1] - inputs[0]
            if wire.kind == "at_most" and guard[-1] == -1:  # For x >= 1 the guard is x.
                guard = guard + unit[-1]
            if any(guard[:-1]) and max(abs(guard)) <= _LARGEST_VALUE:
                guards[max(tuple(guard), tuple(-guard))] = None
    return list(guards)
