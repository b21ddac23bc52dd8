"""The search for an inductive invariant. Nothing here is trusted.

The points that the machines reach are grouped by their flags, and by how the counters stand to
the values they are compared with. Each group is described by equations and bounds. Where z3 finds
a tick that leaves the description, the point it leads to joins the sample.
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

# A guess at the set that some integer points come from: their affine hull, with simple bounds.


Form = tuple[int, ...]
"""A linear form: a coefficient for each counter, and then a constant."""

Matrix = NDArray[np.int64]

_FEW_COUNTERS = 7


def templates(size: int, gauges: Sequence[Form]) -> Matrix:
    """The forms to bound: counters and gauges, sums of two of them, and sums of three counters."""
    counters = list(np.eye(size + 1, dtype=np.int64)[:size])
    simple = [*counters, *(np.array(gauge) for gauge in gauges)]
    groups = [*combinations(simple, 1), *combinations(simple, 2)]
    if size <= _FEW_COUNTERS:
        groups += combinations(counters, 3)
        groups += [(a, 2 * b) for a, b in permutations(counters, 2)]  # A pair takes two sites.
    forms = dict.fromkeys(
        tuple(np.dot(signs, group).tolist())
        for group in groups
        for signs in product((1, -1), repeat=len(group))
    )
    return np.array(list(forms), dtype=np.int64).reshape(-1, size + 1)


def region(points: Matrix, forms: Matrix, limit: int) -> tuple[list[Form], list[Form]]:
    """Forms that are 0 on all the points, and forms that are at least 0. Points end in a 1.

    A bound further than `limit` from 0 is taken for an accident of the sample.
    """
    equations, corners = _hull(points)
    lowest = np.minimum((points @ forms.T).min(axis=0), limit)
    near = lowest >= -limit
    bounds = forms[near].copy()
    bounds[:, -1] -= lowest[near]
    # On the hull, a form is known by its values at the corners.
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
    """The equations of the affine hull, and points that span it."""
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


# The search for an inductive invariant. Nothing here is trusted.


@dataclass(frozen=True)
class Precision:
    depth: int
    """A gauge is told apart up to this distance from 0."""
    ordered: bool = False
    """Whether groups also tell which gauges are equal."""


PRECISIONS = (Precision(1), Precision(2), Precision(1, ordered=True), Precision(3))

_MOST_GROUPS, _MOST_ROUNDS, _MOST_WORK = 1_500, 60, 14_000
_FOLLOWED, _ENOUGH_POINTS = 12, 60
_LARGEST_VALUE = 10**6
_BUDGET = 2_000_000


def find_invariant(
    model: Model, simulation: Simulation, points: Iterable[Point], precision: Precision
) -> Wire | None:
    sample = _Sample(model, simulation, precision)
    status = simulation.reader(model.lost, model.settled & ~model.holds)
    seen: set[Point] = set()

    def spread(new: list[Point]) -> bool:
        """Whatever follows a point of the invariant is in it too. False if that is hopeless."""
        ticks = 0
        while new := [p for p in dict.fromkeys(new) if p not in seen and not status(p)[0]]:
            seen.update(new)
            if any(status(p)[1] or max(map(abs, p), default=0) > _LARGEST_VALUE for p in new):
                return False
            thin, ticks = sample.add(new), ticks + 1
            if len(sample.groups) > _MOST_GROUPS:
                return False
            # Only points in groups with few samples are followed far.
            followed = new if ticks < _FOLLOWED and len(new) < 100 else thin
            new = [simulation.tick(p, cell) for p in followed for cell in (False, True)]
        return True

    new, work = list(points), 0
    for _ in range(_MOST_ROUNDS):
        if not spread(new) or (work := work + len(sample.groups)) > _MOST_WORK:
            return None
        invariant = sample.invariant()
        obligations = of_invariant(model, invariant)
        start, step, *_ = obligations.impossible.values()
        script = "\n".join([*obligations.setting, f"(assert (or {start} {step}))"])
        answer, found = smtlib.solve(script, _BUDGET, obligations.logic)
        if answer != "sat":
            return invariant if answer == "unsat" else None
        point = tuple(found.get(w.name, model.least.get(w, 0)) for w in simulation.variables)
        new = [simulation.start(point[len(simulation.registers) :])]
        if simulation.reader(invariant)(point)[0]:
            new += [point, simulation.tick(point, found.get("cell", False))]
    return None


class _Sample:
    def __init__(self, model: Model, simulation: Simulation, precision: Precision) -> None:
        self.flags = [wire for wire in simulation.variables if wire.boolean]
        self.counters = [wire for wire in simulation.variables if not wire.boolean]
        self.precision = precision
        gauges = _gauges(model, self.counters)
        self.gauges = np.array(gauges, dtype=np.int64).reshape(-1, len(self.counters) + 1)
        self.forms = templates(len(self.counters), gauges)
        self._split = simulation.reader(*self.flags, *self.counters, constant(1))
        self.groups: dict[tuple[int, ...], list[tuple[int, ...]]] = {}
        self._described: dict[tuple[int, ...], Wire] = {}

    def add(self, points: list[Point]) -> list[Point]:
        """Returns those that fell in a group with few points."""
        rows = np.array(list(map(self._split, points)), dtype=np.int64)
        flags, counters = rows[:, : len(self.flags)], rows[:, len(self.flags) :]
        readings, depth = counters @ self.gauges.T, self.precision.depth
        columns = [flags, readings.clip(-depth, depth)]
        if self.precision.ordered:
            pairs = combinations(readings.T, 2)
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
    """The same as a disjunction of the cases, but far shorter to write."""
    if len(cases) < 2:
        literals = [
            every([*(f if value else ~f for f, value in zip(flags, key, strict=True)), case])
            for key, case in cases.items()
        ]
        return some(literals)
    branches = [{key[1:]: case for key, case in cases.items() if key[0] == v} for v in (0, 1)]
    off, on = (_decision_tree(flags[1:], branch) for branch in branches)
    return (~flags[0] & off) | (flags[0] & on)


def _gauges(model: Model, counters: list[Wire]) -> list[Form]:
    """The linear forms that the circuit compares with 0, each at the value where it matters."""
    wires = [*model.circuit.following.values(), model.settled, model.holds]
    unit = np.eye(len(counters) + 1, dtype=object)
    forms = dict(zip(counters, unit, strict=False))
    gauges: dict[Form, None] = {}
    for wire in in_order(wires):
        if wire.kind == "constant" and not wire.boolean:
            forms[wire] = unit[-1] * wire.value
        elif wire.inputs and all(source in forms for source in wire.inputs):
            inputs = [forms[source] for source in wire.inputs]
            if wire.kind in ("+", "scale"):
                forms[wire] = np.sum(inputs, axis=0) * (wire.value if wire.kind == "scale" else 1)
                continue
            gauge = inputs[1] - inputs[0]
            if wire.kind == "at_most" and gauge[-1] == -1:  # x >= 1 asks whether x is 0.
                gauge = gauge + unit[-1]
            if any(gauge[:-1]) and max(abs(gauge)) <= _LARGEST_VALUE:
                gauges[max(tuple(gauge), tuple(-gauge))] = None
    return list(gauges)
