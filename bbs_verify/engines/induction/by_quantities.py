"""Looks for an invariant in a system beyond the paper's. Nothing here is trusted.

The system names some *quantities*, which are functions of the registers but need not be linear.
The guess is the equations and bounds that hold among the registers and quantities at all the points
seen so far. z3 looks for a tick that leaves the guess, whose points then join the sample.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations, permutations, product

import numpy as np

from ...kernel import smtlib
from ...kernel.assembly import Model
from ...kernel.trusted import of_invariant
from ...systems.machines.wires import Wire, add, constant, every, some
from ...terms.laws import Law
from ..simulation import Point, Simulation
from .exploration import Exploration
from .invariant_search import Budget
from .regions import LARGEST_VALUE, Matrix, Region

_STEPS = 30_000_000
"""z3's, for one kind of guess."""
_MOST_GUESSES = 60
_FOLLOWED = 8
"""The ticks for which a new point is followed, which is cheaper than asking z3 again."""
_MOST_NUMBERS = 14
"""With more registers and free places, there are too many sums of them to bound."""


def invariants(law: Law, model: Model, explored: Exploration) -> Iterator[Wire]:
    """With bounds on single numbers, then on sums, and then also case by case of the parameters."""
    assert law.system.machines
    bounded, others = law.system.machines.quantities(model.circuit)
    variables = explored.simulation.variables
    bounded = [*(wire for wire in variables if not wire.boolean), *bounded]
    flags = [wire for wire in variables if wire.boolean]
    limit = 2 * law.system.most_balls(0) + 1
    orders = [a <= b for a, b in permutations(model.least, 2)]
    marks = sorted({law.system.parameter, *law.constants()})[-3:]
    sizes = [test for p in model.least for mark in marks for test in (p <= mark, p >= mark)]
    explored.vary_parameters(walks=200)
    for cases, terms in [([], 1), ([], 3), *((cases, 3) for cases in (orders, sizes) if cases)]:
        if terms == 1 or len(bounded) <= _MOST_NUMBERS:
            forms = _sums(len(bounded), len(others), terms)
            guess = _Guess(explored.simulation, flags + cases, bounded + others, forms, limit)
            guess.include(explored.parent)
            if (found := _inductive(model, explored.simulation, guess)) is not None:
                yield found


def _sums(bounded: int, others: int, terms: int) -> Matrix:
    """The sums of up to so many of the first numbers, with any signs."""
    unit = np.eye(bounded + others + 1, dtype=np.int64)
    groups = (group for k in range(1, terms + 1) for group in combinations(unit[:bounded], k))
    forms = [np.dot(signs, x) for x in groups for signs in product((1, -1), repeat=len(x))]
    return np.array(forms, dtype=np.int64).reshape(-1, len(unit))


class _Guess:
    """For each choice of the truth values, a region of the numbers."""

    def __init__(
        self, machine: Simulation, cases: list[Wire], numbers: list[Wire], forms: Matrix, limit: int
    ) -> None:
        self._cases, self._numbers, self._forms, self._limit = cases, numbers, forms, limit
        self._key, self._values = machine.reader(*cases), machine.reader(*numbers, constant(1))
        self._regions: dict[tuple[int, ...], Region] = {}

    def include(self, points: Iterable[Point]) -> bool:
        """False if the guess held them already, or if they are too large to compute with."""
        groups: dict[tuple[int, ...], list[tuple[int, ...]]] = {}
        for point in points:
            if max(map(abs, values := self._values(point))) <= LARGEST_VALUE:
                groups.setdefault(self._key(point), []).append(values)
        grown = False
        for key, rows in groups.items():
            matrix = np.array(rows, dtype=np.int64)
            if key not in self._regions:
                self._regions[key], grown = Region(matrix[0], self._forms, self._limit), True
            grown |= self._regions[key].include(matrix)
        return grown

    def formula(self) -> Wire:
        def linear(form: tuple[int, ...]) -> Wire:
            return add([*(x * c for x, c in zip(self._numbers, form, strict=False))]) + form[-1]

        return some(
            every(
                [
                    *(x if value else ~x for x, value in zip(self._cases, key, strict=True)),
                    *(linear(form).equals(0) for form in region.equations()),
                    *(linear(form) >= 0 for form in region.bounds()),
                ]
            )
            for key, region in self._regions.items()
        )


def _inductive(model: Model, simulation: Simulation, guess: _Guess) -> Wire | None:
    """The guess, once it is wide enough that no tick leaves it, if it then implies the law."""
    budget, lost = Budget(_STEPS), simulation.reader(model.lost)
    for _ in range(_MOST_GUESSES):
        invariant = guess.formula()
        obligations = of_invariant(model, invariant)
        start, step, *_others, conclusion = obligations.negations.values()

        def ask(
            negation: str, setting: list[str] = obligations.setting
        ) -> tuple[str, dict[str, int]]:
            script = "\n".join([*setting, f"(assert {negation})"])
            return budget.ask(smtlib.Solver("QF_LIA"), script)

        if ask(conclusion)[0] != "unsat":
            return None
        answer, found = ask(f"(or {start} {step})")
        if answer != "sat":
            return invariant if answer == "unsat" else None
        point = tuple(found.get(w.name, model.least.get(w, 0)) for w in simulation.variables)
        # The guess misses a start with these parameters, or the tick from this point leaves it.
        first = simulation.start(point[len(simulation.registers) :])
        following = simulation.tick(point, found.get("cell", False))
        new = next(([x] for x in (first, following) if not lost(x)[0] and guess.include([x])), [])
        if not new:
            return None
        for _ in range(_FOLLOWED):
            ticks = {simulation.tick(x, cell): None for x in new for cell in (False, True)}
            guess.include(new := [x for x in ticks if not lost(x)[0]])
    return None
