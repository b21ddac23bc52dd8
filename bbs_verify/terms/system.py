"""What the rest of the package knows of a box-ball system. `systems/` has a folder for each."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..errors import InputError
from .terms import TRUE, Term

PAPERS = "line"
"""The name of the paper's system: one ball to a box, of one colour, on a half-line."""


@dataclass(frozen=True)
class Family:
    """States that a system can generate directly, with no test.

    In the paper's system they are so many empty boxes, and then any word or a lattice word.
    """

    zeros: int = 0
    lattice: bool = False
    system: str = PAPERS

    def size(self, n: int) -> int:
        """The number of its states of length at most n."""
        return system_named(self.system).size(self, n)


@dataclass(frozen=True)
class Domain:
    """The states of a family that meet a condition."""

    family: Family
    membership: Term
    """Says that u is in the domain, and so in the family too."""
    condition: Term = TRUE
    """What remains to be asked of a state of the family."""


@dataclass(frozen=True, eq=False)
class System:
    name: str
    """As `--system` takes it."""
    state_type: type
    operators: Mapping[str, str]
    """Maps the name that an operator has in every system, such as `evolve`, to this one's row."""
    domains: Mapping[str, Domain]
    """Its sets, by name. A conjecture is about the first, unless it names another."""
    read: Callable[[str], Any]
    """A state from its text, which `str` gives back."""
    states: Callable[[int], Iterator[Any]]
    """Every state of length at most n, the shortest first."""
    size: Callable[[Family, int], int]
    most_balls: Callable[[int], int]
    """In a state of length at most n. A larger capacity acts as this one does."""

    def operator(self, name: str) -> str:
        if name not in self.operators:
            raise InputError(f"the system {self.name} has no operator `{name}`")
        return self.operators[name]


SYSTEMS: dict[str, Callable[[str], System]] = {}
"""Each makes a system from what follows the colon in its name: the 2 of `boxes:2`."""

STATE_TYPES: dict[type, Callable[[Any], str]] = {}
"""For each type of state, the name of the system that a state belongs to."""


@cache
def system_named(name: str) -> System:
    kind, _, size = name.partition(":")
    if kind not in SYSTEMS:
        raise InputError(f"no system is called {name!r}; there are {', '.join(SYSTEMS)}")
    return SYSTEMS[kind](size)


def is_state(value: object) -> bool:
    return type(value) in STATE_TYPES


_being_read: ContextVar[str] = ContextVar("being_read", default=PAPERS)


@contextmanager
def reading_in(system: str) -> Iterator[None]:
    """The term u is the same in every system, so whoever reads a claim says which one is meant."""
    token = _being_read.set(system)
    try:
        yield
    finally:
        _being_read.reset(token)


def system_of(value: object) -> System:
    """That of a state. For anything else, that of the claim that is being read."""
    name_of = STATE_TYPES.get(type(value))
    return system_named(name_of(value) if name_of else _being_read.get())
