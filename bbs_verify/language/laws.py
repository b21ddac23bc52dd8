"""What a claim asserts, in the form that the engines read."""

import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any, Protocol

from ..boxball.polynomials import Coefficients
from ..boxball.state import State
from .domains import Family
from .terms import Sort, Term, subterms

_LARGEST_SLACK = 64


@dataclass(frozen=True)
class Parameter:
    """A capacity, level or site. The law speaks of every integer from `least` on."""

    name: str
    least: int


class Members(Protocol):
    """A class, built from its riggings."""

    def __iter__(self) -> Iterator[State]: ...

    def count(self) -> int: ...

    def sample(self, rng: random.Random) -> State: ...


@dataclass(frozen=True)
class Formula:
    """The closed side of a counting claim. A class is N, then the parameters, then its labels."""

    classes: Callable[[int], Iterable[tuple[Any, ...]]]
    """The parameters and labels of each class that the formula names at N, empty or not."""
    closed_form: Callable[..., Coefficients | None]
    """Σ q^weight over a class. None where the claim is silent, as for an odd N in Remark 29."""
    members: Callable[..., Members]
    text: str
    latex: str


@dataclass(frozen=True)
class Tally:
    """Sorts the states into classes, and sums q^weight over each."""

    labels: Mapping[str, Term]
    """Each an integer or a sequence."""
    weight: Term
    formula: Formula


@dataclass(frozen=True, eq=False)
class Law:
    """For every state and all parameters in the domain, the statement is true."""

    family: Family
    parameters: tuple[Parameter, ...]
    domain: Term
    """Whether u and the parameters are in the domain."""
    condition: Term
    """The same, for a u that is known to be in the family."""
    statement: Term
    tally: Tally | None = None

    @property
    def terms(self) -> tuple[Term, ...]:
        counted = (*self.tally.labels.values(), self.tally.weight) if self.tally else ()
        return (self.domain, self.statement, *counted)

    def constants(self) -> set[int]:
        numbers = (t for t in subterms(*self.terms) if t.sort is Sort.INTEGER)
        return {t.value for t in numbers if t.operator == "constant" and t.value is not None}

    def ranges(self, n: int) -> dict[str, range]:
        """The values that can matter at length n.

        No state then has more than n + 1 balls, so a larger capacity or level acts as n + 1 does.
        The law's constants are added, for a capacity such as M - 3.
        """
        slack = min(max(map(abs, self.constants()), default=1), _LARGEST_SLACK)
        last = n + 1 + max(slack, 1)
        return {p.name: range(p.least, max(last, p.least + 2) + 1) for p in self.parameters}

    def choices(self, n: int) -> Iterator[dict[str, int]]:
        """Every choice of those values, in lexicographic order."""
        ranges = self.ranges(n)
        return (dict(zip(ranges, values, strict=True)) for values in product(*ranges.values()))


Comparisons = Mapping[str, tuple[object, object]]
"""Under each label, a computed value and the one that it should be."""


@dataclass(frozen=True, eq=False)
class Values:
    """A finite list of comparisons: a worked example, or an identity for each N in turn."""

    comparisons: Callable[..., Comparisons]
    takes_n: bool
