"""What a claim asserts, in the form that the engines read."""

import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice, product
from typing import Any, Protocol

from ..errors import InputError
from .evaluation import Evaluation
from .searching import NoWitness
from .system import Family, System, system_named
from .terms import STATE, Constant, PlainPython, Term, all_parts, subterms

FURTHER_STATES = ("v", "w")

_LARGEST_SLACK = 64
_MOST_CHOICES = 200_000
"""Of all parameters together, in a law that has no state."""

_GUARD_LENGTH, _GUARD_STATES, _GUARD_CHOICES = 8, 512, 3


class Misreading(Exception):
    """A term and the function that it was read from give different answers."""


@dataclass(frozen=True)
class Parameter:
    """A capacity, level or site. The law speaks of every integer from `least` on."""

    name: str
    least: int


@dataclass(frozen=True)
class Further:
    """A state beside u, such as v. The law's domain says which set it is in."""

    name: str
    family: Family


class Members(Protocol):
    """A class, built from its riggings."""

    def __iter__(self) -> Iterator[Any]: ...

    def count(self) -> int: ...

    def sample(self, rng: random.Random) -> Any: ...


Coefficients = tuple[int, ...]
"""A polynomial in q, from q^0 up."""

Label = int | tuple[int, ...]

Key = tuple[Label, ...]
"""Names a class of a counting claim: its parameters and then its labels, such as (M, λ)."""


@dataclass(frozen=True)
class Formula:
    """The closed side of a counting claim. Its functions take N, and then the parts of a key."""

    classes: Callable[[int], Iterable[Key]]
    """The classes to try at N, each once, even if they have no state."""
    closed_form: Callable[..., Coefficients | None]
    """Σ q^weight over a class. None where the claim is silent, as for an odd N in Remark 29."""
    as_written: Callable[..., Coefficients | None]
    """The same without the meanings of `meanings.py`, which take time."""
    members: Callable[..., Members] | None
    text: str
    latex: str
    written: tuple[Callable[..., object], ...]
    """The author's own functions behind `classes` and `closed_form`."""
    code: str
    """Their text, with that of their helpers."""


@dataclass(frozen=True)
class Counting:
    """Sorts the states into classes, and sums q^weight over each."""

    labels: Mapping[str, Term]
    """Each an integer, a truth value or a sequence."""
    weight: Term
    formula: Formula


@dataclass(frozen=True)
class Original:
    """The author's own function, which must agree with its term wherever `given` holds."""

    function: Term
    term: Term
    given: Term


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
    counting: Counting | None = None
    originals: tuple[Original, ...] = ()
    plainer_forms: tuple["Law", ...] = ()
    """The same with some functions as plain Python, as an earlier version may have run it."""
    further: tuple[Further, ...] = ()

    @cached_property
    def speaks_of_u(self) -> bool:
        return bool(self.counting) or STATE in subterms(self.condition, self.statement)

    @property
    def has_states(self) -> bool:
        """An author's function counts, since its term may have lost u by being read wrongly."""
        return self.speaks_of_u or bool(self.further or self.originals)

    @property
    def operators(self) -> set[str]:
        return {term.operator for term in all_parts(*self.terms)}

    @property
    def system(self) -> System:
        return system_named(self.family.system)

    def unguarded(self) -> "Law":
        """For the paper's claims, whose tests show that their functions need no guard."""
        counting = self.counting
        if counting:
            formula = replace(counting.formula, closed_form=counting.formula.as_written)
            counting = replace(counting, formula=formula)
        return replace(self, originals=(), counting=counting)

    def check_reading(self, u: object, parameters: Mapping[str, object]) -> None:
        """The second guard against a misread claim: run the author's function at this case.

        Raises NoWitness where a search is left open, as the engines then do.
        """
        value = Evaluation(u, parameters, "runs")
        for original in self.originals:
            try:
                if not value(original.given):
                    return
                read = value(original.term)
            except InputError:  # It has no value here, which the engines report.
                return
            try:
                own = value(original.function)
            except NoWitness:  # A term can show that there is none, and a function cannot.
                continue
            except Exception as error:
                # Python evaluates both sides of `a | b`, and a term only a, if that is true.
                if not read or not _is_defined_throughout(original.term, value):
                    continue
                own = f"{type(error).__name__}: {error}"
            if own != read:
                case = ", ".join(f"{name} = {x}" for name, x in {"u": u, **parameters}.items())
                raise Misreading(f"at {case} it was read as {read}, but its function gives {own}")

    def check_reading_on_short_states(self) -> None:
        """It stops at the first search that is left open, since each such search is slow."""
        with suppress(NoWitness):
            self._check_short_states()

    def _check_short_states(self) -> None:
        """The shortest 512 states, at the least parameters and at a few other choices."""
        rng, ranges, seen = random.Random(0), self.ranges(_GUARD_LENGTH), []
        for u in islice(self.system.states(_GUARD_LENGTH), _GUARD_STATES) if self.originals else ():
            seen.append(u)
            least = {name: values[0] for name, values in ranges.items()}
            self.check_reading(u, least | {v.name: u for v in self.further})
            for _ in range(_GUARD_CHOICES if ranges or self.further else 0):
                chosen = {name: rng.choice(values) for name, values in ranges.items()}
                self.check_reading(u, chosen | {v.name: rng.choice(seen) for v in self.further})

    @property
    def terms(self) -> tuple[Term, ...]:
        counted = (*self.counting.labels.values(), self.counting.weight) if self.counting else ()
        return (self.domain, self.statement, *counted)

    @property
    def plain_parts(self) -> list[PlainPython]:
        """The functions in it that were not read as terms."""
        return [term for term in all_parts(*self.terms) if isinstance(term, PlainPython)]

    def constants(self) -> set[int]:
        values = (term.value for term in all_parts(*self.terms) if isinstance(term, Constant))
        return {value for value in values if type(value) is int}

    def ranges(self, n: int) -> dict[str, range]:
        """The values that can matter at length n.

        A capacity or level past the most balls that a state can then have changes nothing.
        The law's constants are added, for a capacity such as M - 3.
        """
        slack = min(max(map(abs, self.constants()), default=1), _LARGEST_SLACK)
        last = self.system.most_balls(n) * (1 + len(self.further)) + max(slack, 1)
        ranges = {p.name: range(p.least, max(last, p.least + 2) + 1) for p in self.parameters}
        if len(ranges) > 3 and not self.speaks_of_u:
            each = max(int(_MOST_CHOICES ** (1 / len(ranges))), 2)
            return {name: values[:each] for name, values in ranges.items()}
        return ranges

    def choices(self, n: int) -> Iterator[dict[str, int]]:
        """Every choice of those values, in lexicographic order."""
        ranges = self.ranges(n)
        return (dict(zip(ranges, values, strict=True)) for values in product(*ranges.values()))


def _is_defined_throughout(term: Term, value: Evaluation) -> bool:
    try:
        for part in subterms(term):
            value(part)
    except (InputError, NoWitness):
        return False
    return True


Comparisons = Mapping[str, tuple[object, object]]
"""Under each label, a computed value and the one that it should be."""


@dataclass(frozen=True, eq=False)
class Values:
    """A finite list of comparisons: a worked example, or an identity for each N in turn."""

    comparisons: Callable[..., Comparisons]
    takes_n: bool
