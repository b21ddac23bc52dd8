"""What the rest of the package knows of a box-ball system. `systems/` has a folder for each."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from ..arguments import integer
from ..errors import InputError
from .operators import OPERATORS, Operator
from .terms import TRUE, Term

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

PAPERS = "line"
"""The name of the paper's system: one ball to a box, of one colour, on a half-line."""


@dataclass(frozen=True)
class Family:
    """States that a system can generate directly, with no test.

    They are so many empty boxes, and then any word, or in the paper's system a lattice word.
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

    def states(self, n: int) -> Iterator[Any]:
        """Its states with no ball past site n, the shortest first. For rings, those of n boxes.

        >>> from bbs_verify import U_PLUS
        >>> [str(u) for u in U_PLUS.states(3)]
        ['0', '01', '001', '0001', '0011', '0101']
        """
        return system_named(self.family.system).members(self, integer(n, "N", 0))

    def of(self, system: str) -> "Domain":
        """The set of the same name in another system.

        >>> from bbs_verify import U
        >>> [str(u) for u in U.of("boxes:2").states(1)]
        ['0', '01', '02']
        """
        own, other = system_named(self.family.system), system_named(system)
        for name, domain in own.domains.items():
            if domain == self and name in other.domains:
                return other.domains[name]
        raise InputError(f"the system {other.name} has only the sets {', '.join(other.domains)}")


@dataclass(frozen=True)
class Machines:
    """How a system's states pass through a circuit, which reads only cells that are 0 or 1."""

    rows: Mapping[str, Callable[..., Any]]
    """The machine of each row that has one, of `state`, and of `equal` on two states."""
    cells: Callable[[Any], list[int]]
    """What the circuit reads for a state. Every state has such cells, and zeros may follow."""
    state: Callable[[list[int]], Any]
    """The way back."""
    written: Callable[[Any], Any]
    """Of a machine's state, the wire with the box that it writes in a tick that reads a 0."""
    quantities: Callable[[Any], tuple[list[Any], list[Any]]]
    """Of a circuit, further wires to guess an invariant from: to bound, and only for equations."""


@dataclass(frozen=True, eq=False)
class System:
    name: str
    """As `--system` takes it."""
    state_type: type
    operators: Mapping[str, str]
    """Maps the name that an operator has in every system, such as `evolve`, to this one's row."""
    domains: Mapping[str, Domain]
    """Its sets, by name. A conjecture is about the first, unless it names another."""
    read: Callable[[Any], Any]
    """A state from its cells, or from its text, which `str` gives back."""
    generate: Callable[[Family, int], Iterator[Any]]
    """The states of a family that have length at most n, the shortest first."""
    size: Callable[[Family, int], int]
    """How many those are."""
    most_balls: Callable[[int], int]
    """In a state of length at most n. A larger capacity acts as this one does."""
    members: Callable[[Domain, int], Iterator[Any]]
    """What `Domain.states` gives."""
    scatter: Callable[[Any], Any]
    """The rigged configuration of a state, as the library gives it."""
    configuration: Callable[[Mapping[str, Any]], Any]
    """The same from a record of its fields, such as a line of `scatter --json`."""
    usual_n: int
    """The length of a sweep, unless the user names one."""
    strategy: Callable[[int], "SearchStrategy[Any]"] | None = None
    """Random states up to a length. None for the paper's system, which the fuzzer knows better."""
    to_sage: Callable[[Any, int | None], list[Any]] | None = None
    from_sage: Callable[[Any], Any] | None = None
    machines: Machines | None = None
    """For z3's proofs beyond the paper's system, whose own machines the kernel knows."""
    claims: str = ""
    """The folder of claims/systems/ that holds its claims."""
    parameter: int = 1
    """The number in its name."""
    letter: str = ""
    """What that number is called, such as L. A conjecture may not leave this letter open."""
    fixed_length: bool = False
    """A state has one length N, as a ring has, and does not also count among the longer ones."""

    def states(self, n: int) -> Iterator[Any]:
        """Every state of length at most n, the shortest first."""
        return self.generate(Family(system=self.name), n)

    def rows(self) -> dict[str, Operator]:
        """Those that its terms may apply: its own, and those on numbers and sequences."""
        named = set(self.operators.values())
        return {
            name: row
            for name, row in OPERATORS.items()
            if row.cells is None or row.cells.state_type is self.state_type or name in named
        }

    def operator(self, name: str) -> str:
        if name not in self.operators:
            raise InputError(f"the system {self.name} has no operator `{name}`")
        return self.operators[name]


SYSTEMS: dict[str, Callable[[str], System]] = {}
"""By a form of name, such as `boxes:L`. Each makes a system from what follows the colon."""

STATE_TYPES: dict[type, Callable[[Any], str]] = {}
"""For each type of state, the name of the system that a state belongs to."""


@cache
def system_named(name: str) -> System:
    """One record for each system, however its name is spelled."""
    kind, colon, size = name.partition(":")
    form = next((form for form in SYSTEMS if form.partition(":")[0] == kind), None)
    if form is None or (colon and ":" not in form):
        raise InputError(f"no system is called {name!r}; there are {', '.join(SYSTEMS)}")
    system = SYSTEMS[form](size)
    return system if system.name == name else system_named(system.name)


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
    return system_named(name_of(value)) if name_of else current_system()


def current_system() -> System:
    """The one for which a claim file is being loaded, so that a file serves every `boxes:L`."""
    return system_named(_being_read.get())
