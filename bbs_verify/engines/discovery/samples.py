"""The values of the statistics on every short state, and on long random states of many shapes."""

import random
from collections.abc import Iterator, Mapping
from itertools import accumulate, islice
from typing import Any, NamedTuple

from ...errors import InputError
from ...terms.evaluation import Evaluation, compute
from ...terms.laws import Law
from ...terms.printing import write_case
from ...terms.system import PAPERS
from ..jobs import describe
from .columns import Column, Question

_SHORT_STATES, _FEW_STATES, _MOST_SHORT_STATES = 1024, 200, 1 << 15
"""The lengths go up to so many states, and further while only a few are in the domain."""
_LONG_STATES, _DRAWS = 240, 6000
_LONGEST, _LONGEST_ELSEWHERE = 600, 80
_CHOICES = 4
"""Of the parameters, for the short states."""
_UNIFORM_LENGTH = 200


class Case(NamedTuple):
    u: Any
    parameters: Mapping[str, int]


class Observations:
    def __init__(self, question: Question, seed: int) -> None:
        self._law, self._rng = question.law, random.Random(seed)
        self._is_built_in = question.is_built_in
        self.values: dict[Column, list[Any]] = {column: [] for column in question.columns}
        self.groups: list[tuple[int, int]] = []
        """For the first cases, the length and the choice of the parameters. Each group is whole."""
        self._add_short_states()
        longest = _LONGEST if self._law.family.system == PAPERS else _LONGEST_ELSEWHERE
        drawn = (Case(self._shaped(longest), self._choice(40)) for _ in range(_DRAWS))
        self.long = sum(islice(filter(None, map(self.add, drawn)), _LONG_STATES))
        if not self.groups and not self.long:
            raise InputError("no state was found in the domain")

    def add(self, case: Case) -> bool:
        """Whether it is in the domain. A built-in statistic with no value here is left out."""
        value = Evaluation(case.u, case.parameters, "runs")
        what = "the domain"
        try:
            if not value(self._law.domain):
                return False
            for column in list(self.values):
                what = column.text
                try:
                    self.values[column].append(_hashable(value(column.term)))
                except InputError:
                    if not self._is_built_in:
                        raise
                    del self.values[column]
        except Exception as error:
            raise InputError(
                f"{what} has no value at {write_case(*case)}: {describe(error)}; "
                "a condition in the domain can leave such states out"
            ) from None
        return True

    def uniform(self, count: int) -> Iterator[Evaluation]:
        """Up to so many states of the domain, drawn evenly from those at one large N."""
        law, cells = self._law, range(self._law.system.parameter + 1)
        size = _UNIFORM_LENGTH if law.family.system == PAPERS else _LONGEST_ELSEWHERE
        choice = {p.name: p.least + 1 for p in law.parameters}
        words = ([0] * law.family.zeros + self._rng.choices(cells, k=size) for _ in range(_DRAWS))
        values = (Evaluation(law.system.read(word), choice, "runs") for word in words)
        return islice((value for value in values if value(law.domain)), count)

    def _add_short_states(self) -> None:
        law = self._law
        choices = [{p.name: p.least for p in law.parameters}]
        choices += [self._choice(k) for k in range(1, _CHOICES) if law.parameters]
        longest = max(n for n in range(32) if not n or law.family.size(n) <= _MOST_SHORT_STATES)
        for u in law.system.generate(law.family, longest):
            n = compute(law.system.operator("length"), [u], "runs")
            is_enough = law.family.size(n) > _SHORT_STATES and len(self.groups) >= _FEW_STATES
            if is_enough and n > self.groups[-1][0]:
                return
            self.groups += [(n, k) for k, x in enumerate(choices) if self.add(Case(u, x))]

    def _choice(self, most: int) -> dict[str, int]:
        """Small values matter most."""
        top = min(most, self._rng.choice((3, most)))
        return {
            p.name: p.least + self._rng.randint(most < _CHOICES, top) for p in self._law.parameters
        }

    def _shaped(self, longest: int) -> Any:
        """Blocks and gaps, each at a scale of its own, so that states are sparse or dense."""
        rng, law = self._rng, self._law
        size, largest = round(longest ** rng.uniform(0.4, 1)), law.system.parameter
        block, gap = (rng.choice((1, 2, 3, 8, size // 4 + 1, size)) for _ in range(2))
        cells = [0] * rng.choice((law.family.zeros, 1, 2, rng.randint(0, size)))
        for _ in range(rng.choice((1, 2, 3, 5, size, size, size))):
            is_even = rng.random() < 0.5
            cells += [
                largest if is_even else rng.randint(1, largest)
                for _ in range(rng.randint(1, block))
            ]
            cells += [0] * rng.randint(largest == 1, gap)
            if len(cells) > size:
                break
        if rng.random() < 0.4:
            cells = _as_lattice_word(cells, law)
        return law.system.read(cells)


def _as_lattice_word(cells: list[int], law: Law) -> list[int]:
    """With just so many empty boxes in front that the balls never outnumber them."""
    excess = max(accumulate(1 if cell else -1 for cell in cells))
    return [0] * (max(excess, 0) + law.family.zeros) + cells


def _hashable(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return tuple(map(_hashable, value))
    return frozenset(value) if isinstance(value, set) else value
