"""Some states and parameters at which the search tries a guess before it tries to prove it."""

import random
from collections.abc import Iterable
from functools import reduce
from typing import Any

import numpy as np

from ...errors import InputError
from ...systems.line.definitions.sets import words
from ...systems.line.definitions.words import word
from ...systems.line.library.state import from_cells
from ...terms.evaluation import Evaluation
from ...terms.laws import Law, Parameter
from ...terms.searching import NoWitness
from ...terms.symbols import Symbol
from ...terms.terms import Term, number

_SHORT, _RANDOM = 3, 90
"""Every state up to this length is taken, and so many random ones."""
_ALIKE = 0.15
"""How often a further state is u, so that a hypothesis such as T(u) = T(v) is ever met."""
_MOST_STEPS = 64
"""A parameter may be a power, so one that starts past this is not tried."""


class Samples:
    """The same cases for every guess, so that each term is computed once for all of them."""

    def __init__(self, parameters: Iterable[Parameter], further: Iterable[str] = ()) -> None:
        rng, parameters = random.Random(0), list(parameters)
        cells = [*words(_SHORT), *[()] * 4, *(_random_cells(rng) for _ in range(_RANDOM))]
        states = [*map(from_cells, cells)]
        values: list[dict[str, Any]] = [
            {p.name: _value(rng, p) for p in parameters} for _ in states
        ]
        for name in further:
            for u, case in zip(states, values, strict=True):
                case[name] = u if rng.random() < _ALIKE else rng.choice(states)
        self.cases = [Evaluation(*case, "runs") for case in zip(states, values, strict=True)]
        self._values: dict[Term, list[Any]] = {}

    @staticmethod
    def of(law: Law) -> "Samples":
        return Samples(law.parameters, [v.name for v in law.further])

    def values(self, term: Term) -> list[Any]:
        """At each case. None where the term has no value."""
        if term not in self._values:
            self._values[term] = [_or_none(case, term) for case in self.cases]
        return self._values[term]

    def inside(self, domain: Term, parameters: Iterable[Parameter]) -> list[int]:
        """The numbers of the cases in this domain."""
        least = {p.name: p.least for p in parameters}
        return [
            k
            for k, inside in enumerate(self.values(domain))
            if inside and all(self.cases[k].parameters[name] >= x for name, x in least.items())
        ]

    def counterexample(self, law: Law) -> Evaluation | None:
        """As `failure`, but None once a search ends with no answer, which takes long."""
        for case in (self.cases[k] for k in self.inside(law.domain, law.parameters)):
            try:
                if not case(law.statement):
                    return case
            except InputError:
                return case
            except NoWitness:
                break
        return None

    def failure(self, law: Law) -> Evaluation | None:
        """A case at which the law is false or has no value, or finds no witness."""
        cases = (self.cases[k] for k in self.inside(law.domain, law.parameters))
        return next((case for case in cases if not _or_none(case, law.statement)), None)


def _or_none(case: Evaluation, term: Term) -> Any:
    try:
        return case(term)
    except (InputError, NoWitness):
        return None


def _value(rng: random.Random, parameter: Parameter) -> int:
    start = rng.choice([0, parameter.least]) if abs(parameter.least) <= _MOST_STEPS else 0
    return start + rng.choice([0, 1, 1, 2, 2, 3, 3, 4, 6])


def _random_cells(rng: random.Random) -> tuple[int, ...]:
    """A few blocks. The empty boxes in front vary, so that each domain has its share."""
    longest, cells = rng.choice([1, 2, 3, 4, 6]), [0] * rng.choice([0, 1, 1, 2, 3, 5, 9, 9])
    for _ in range(rng.randint(1, 5)):
        cells += [1] * rng.randint(1, longest) + [0] * rng.randint(1, rng.choice([1, 3, 6]))
    return word(cells)


def combination(target: list[int], columns: dict[Term, list[int]]) -> Term | None:
    """Whole multiples of the columns that add up to the target, from as few of the first as can."""
    if not any(target):
        return number(0)
    if max(abs(x) for column in (target, *columns.values()) for x in column) > 10**9:
        return None
    chosen: list[Term] = []
    for term in columns:
        matrix = np.array([columns[t] for t in (*chosen, term)], dtype=np.int64).T
        solution, _, rank, _ = np.linalg.lstsq(matrix, np.array(target), rcond=None)
        if rank > len(chosen):
            chosen.append(term)
            factors = np.rint(solution).astype(np.int64)
            if (matrix @ factors == target).all():
                pairs = zip(factors.tolist(), chosen, strict=True)
                return reduce(Symbol.__add__, [_multiple(c, t) for c, t in pairs if c]).term
    return None


def _multiple(factor: int, term: Term) -> Symbol:
    if term == number(1):
        return Symbol(number(factor))
    return Symbol(term) if factor == 1 else factor * Symbol(term)
