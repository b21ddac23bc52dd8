"""Describes a set of points by linear equations and bounds. Nothing here is trusted.

The *counters* are the integer registers and the parameters, and a *form* is a linear function of
them. A *guard* is a form that some machine compares with 0, such as capacity - load.
"""

from collections.abc import Sequence
from itertools import combinations, permutations, product

import numpy as np
from numpy.typing import NDArray

from ...kernel.assembly import Model
from ...systems.machines.wires import Wire, in_order

Form = tuple[int, ...]
"""A coefficient for each counter, and then a constant: (1, -1, 2) is x - y + 2."""

Matrix = NDArray[np.int64]

LARGEST_VALUE = 10**6
"""Larger values could overflow NumPy's integers."""
_FEW_COUNTERS = 7
"""With more counters than this, there are too many sums of three to try."""


def guards_of(model: Model, counters: list[Wire]) -> list[Form]:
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
            if any(guard[:-1]) and max(abs(guard)) <= LARGEST_VALUE:
                guards[max(tuple(guard), tuple(-guard))] = None
    return list(guards)


def sums_of(model: Model, counters: list[Wire], guards: list[Form]) -> list[Form]:
    """Each guard that limits one register, with a neighbour added to that register.

    Two registers are neighbours if the rule of one reads the other. Where a carrier with load a
    feeds one with load b, the balls that they exchange depend on whether a + b fits each capacity.
    """
    rules = model.circuit.following
    reads = {wire: set(in_order([rules[wire]])) for wire in counters if wire in rules}
    guards_on: dict[int, list[Form]] = {}
    for guard in guards:
        registers = [k for k, wire in enumerate(counters) if guard[k] and wire in rules]
        if len(registers) == 1:
            guards_on.setdefault(registers[0], []).append(guard)
    sums = (
        (*guard[:k], guard[j], *guard[k + 1 :])
        for j, k in permutations(guards_on, 2)
        if counters[j] in reads[counters[k]] or counters[k] in reads[counters[j]]
        for guard in guards_on[j]
        if np.count_nonzero(guard) > 1
    )
    return list(dict.fromkeys(sums))


def templates(size: int, guards: Sequence[Form], *, combined: bool) -> Matrix:
    """The forms to bound: counters and guards, and if `combined` also sums of two or three."""
    counters = list(np.eye(size + 1, dtype=np.int64)[:size])
    simple = [*counters, *(np.array(guard) for guard in guards)]
    groups: list[tuple[Matrix, ...]] = [*combinations(simple, 1)]
    if combined:
        groups += combinations(simple, 2)
    if combined and size <= _FEW_COUNTERS:
        groups += combinations(counters, 3)
        groups += [(a, 2 * b) for a, b in permutations(counters, 2)]  # 10 and 01 take two sites.
    forms = dict.fromkeys(
        tuple(np.dot(signs, group).tolist())
        for group in groups
        for signs in product((1, -1), repeat=len(group))
    )
    return np.array(list(forms), dtype=np.int64).reshape(-1, size + 1)


class Region:
    """The least set around some points that equations and bounds on the given forms can describe.

    Each point ends in a 1, for the constant. A bound further than `limit` from 0 is taken for an
    accident of the sample: x ≤ 17 is dropped, and x ≥ 17 is weakened to x ≥ `limit`.
    """

    def __init__(self, first: Matrix, forms: Matrix, limit: int) -> None:
        size = len(first) - 1
        self._forms, self._limit = forms, limit
        self._lowest = np.full(len(forms), limit)
        self._equations = np.hstack([np.eye(size, dtype=np.int64), -first[:size, None]])
        self._corners = [first]
        """Some of the points, which span the same affine space as all of them."""

    def include(self, points: Matrix) -> bool:
        """Widens the region to hold these points. False if it held them already."""
        lowest = (points @ self._forms.T).min(axis=0).clip(-self._limit - 1, self._lowest)
        grown, self._lowest = bool((lowest < self._lowest).any()), lowest
        # Each point that breaks the equations uses up one of them.
        while (misses := (residues := points @ self._equations.T).any(axis=1)).any():
            self._corners.append(points[misses.argmax()])
            old, residue = self._equations, residues[misses.argmax()]
            pivot = min(np.flatnonzero(residue), key=lambda row: abs(residue[row]))
            new = np.delete(old * residue[pivot] - np.outer(residue, old[pivot]), pivot, axis=0)
            self._equations, grown = new // np.gcd.reduce(new, axis=1)[:, None], True
        return grown

    def holds(self, point: Matrix) -> bool:
        near = self._lowest >= -self._limit
        within = (self._forms @ point >= self._lowest)[near].all()
        return bool(within and not (self._equations @ point).any())

    def equations(self) -> list[Form]:
        """The forms that are 0 throughout."""
        return [tuple(row) for row in self._equations.tolist()]

    def bounds(self) -> list[Form]:
        """The forms that are at least 0 throughout, without most of those that others imply."""
        near = self._lowest >= -self._limit
        bounds = self._forms[near].copy()
        bounds[:, -1] -= self._lowest[near]
        # Where the equations hold, two forms are the same if they agree at the corners, and
        # parallel if they differ there by a constant.
        slacks = bounds @ np.array(self._corners).T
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
        return [bound for _, _, bound in kept]


def _implied(
    direction: Form, offset: int, kept: list[tuple[Form, int, Form]], known: dict[Form, int]
) -> bool:
    """Whether a bound is the sum of two earlier ones, or weaker."""
    for other, other_offset, _ in kept:
        rest = known.get(tuple([a - b for a, b in zip(direction, other, strict=True)]))
        if rest is not None and rest + other_offset <= offset:
            return True
    return False
