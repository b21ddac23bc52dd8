"""The table of operators. A row holds all that the rest of the package knows of its operator.

The `definition` is the literal procedure, and is trusted. `runs` computes the same on the states of
the library; where it is None the definition serves. The rows are in `arithmetic`, and in the folder
of each system. No two rows share a name, so a fact about one system never applies to another.

Every fact that a row leaves out has a safe default. For instance, an operator that does not say
where it has a value is taken to be partial, and no proof then assumes that it has one.

In a notation, {1:^} is argument 1 as an exponent, and {1:_} the same as an index.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import partial
from typing import Any, NamedTuple, TypedDict, Unpack

from .terms import Sort, Term, number

Procedure = Callable[..., Any]
Apply = Callable[..., Term]
Test = Callable[[Apply, Term, Term, Term], Term]


class GlossaryEntry(NamedTuple):
    """Of the glossary: enough to redo a step by hand."""

    symbols: str
    meaning: str


class Cells(NamedTuple):
    """Definitions import nothing, so they take and give a state as the tuple of its cells."""

    state_type: type
    of: Callable[[Any], Any]
    state: Callable[[Any], Any]


class Defined(Enum):
    """Where an operator has a value, given that no integer argument is below its `least`."""

    EVERYWHERE = auto()
    FROM_MINUS_ONE = auto()
    """Where its rigging has no entry below -1, the first position at which Ψ can insert."""
    NOT_KNOWN = auto()


@dataclass(frozen=True)
class Operator:
    name: str
    arguments: tuple[Sort, ...]
    result: Sort
    definition: Procedure
    runs: Procedure | None
    text: str
    latex: str
    least: int | None = None
    """The operator is undefined where an integer argument is below this."""
    defined: Defined = Defined.NOT_KNOWN
    defined_if: Callable[..., Term] | None = None
    """The condition under which a partial operator has a value. The row keeps NOT_KNOWN.

    It is given `of`, which applies an operator, and the arguments.
    """
    work: Callable[..., int] | None = None
    """The steps that it takes on these values, where a short integer can ask for too many."""
    glossary: tuple[GlossaryEntry, ...] = ()
    """What a report explains when it prints this operator."""
    iterated: bool = False
    """Its second argument says how often a step is repeated, as in Φ10^k."""
    may_be_unbounded: bool = False
    """Its last argument is a capacity that may be None."""
    never_negative: bool = False
    ignores_integers_if_empty: bool = False
    """If its first argument is empty, its integers do not matter: T_M(0) = 0 for every M."""
    saturation_test: Test | None = None
    """A test that holds only if no larger last argument changes the value. It ends a sweep's loop.

    It is given `of`, which applies an operator, the value, and the first and last arguments.
    """
    cells: Cells | None = None
    """None if the definition takes and gives the library's own values."""


class _Facts(TypedDict, total=False):
    least: int
    defined: Defined
    defined_if: Callable[..., Term]
    work: Callable[..., int]
    glossary: tuple[GlossaryEntry, ...]
    iterated: bool
    may_be_unbounded: bool
    never_negative: bool
    ignores_integers_if_empty: bool
    saturation_test: Test


_SORTS = {
    "u": Sort.STATE,
    "J": Sort.RIGGING,
    "sites": Sort.SITES,
    "parts": Sort.SEQUENCE,
    "arcs": Sort.ARCS,
    "rows": Sort.CONFIGURATION,
    "n": Sort.INTEGER,
    "bool": Sort.BOOLEAN,
}


def row(
    signature: str,
    definition: Procedure,
    on_runs: Procedure | None,
    text: str,
    latex: str = "",
    **facts: Unpack[_Facts],
) -> Operator:
    """A row whose LaTeX is not given is written as a function: \\mathrm{name}(...)."""
    name, *arguments, _, result = signature.split()
    head, _, rest = text.partition("(")
    latex = latex or rf"\mathrm{{{{{head}}}}}({rest}"
    sorts = tuple(_SORTS[argument] for argument in arguments)
    return Operator(name, sorts, _SORTS[result], definition, on_runs, text, latex, **facts)


total = partial(row, defined=Defined.EVERYWHERE)

OPERATORS: dict[str, Operator] = {}


def register(rows: Iterable[Operator], cells: Cells | None = None) -> None:
    for new in rows:
        if new.name in OPERATORS:
            raise ValueError(f"two operators are called {new.name}")
        OPERATORS[new.name] = replace(new, cells=cells)


_NO_ROW = Operator("", (), Sort.BOOLEAN, bool, None, "", "")


def row_of(term: Term) -> Operator:
    """For a leaf such as u, a row that has only the safe defaults."""
    return OPERATORS.get(term.operator, _NO_ROW)


def applied(name: str, *arguments: Term | int) -> Term:
    """The `of` that a row's tests are given. It checks no sorts, unlike `symbols.build`."""
    terms = tuple(x if isinstance(x, Term) else number(x) for x in arguments)
    return Term(name, OPERATORS[name].result, terms)
