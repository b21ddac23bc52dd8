"""A term: what a claim says, as a tree that the engines interpret and the reports print."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Any

DEEPEST, LARGEST = 200, 20_000
"""The limits on a claim's nesting, and on the number of symbols in a term when written out."""


class Sort(Enum):
    STATE = "state"
    RIGGING = "rigging"
    """A multiset of integers, largest first."""
    SITES = "set of sites"
    """Largest first."""
    SEQUENCE = "sequence"
    """Positive integers in a given order: λ, μ or ν."""
    ARCS = "set of arcs"
    CONFIGURATION = "rigged configuration"
    INTEGER = "integer"
    BOOLEAN = "truth value"


@dataclass(frozen=True)
class Term:
    """An operator of the table applied to its arguments, or one of four other kinds.

    `state` is u. A `parameter` has its name as value. A `constant` is a bool, a State, an int, or
    None for an unbounded capacity. `python` is a function that could not be read as a term: its
    value is a `PlainFunction`, and its arguments are u and the parameters.
    """

    operator: str
    sort: Sort
    arguments: tuple["Term", ...] = ()
    value: Any = None

    @cached_property
    def _hash(self) -> int:
        return hash((self.operator, self.sort, self.arguments, self.value))

    @cached_property
    def depth(self) -> int:
        return 1 + max([argument.depth for argument in self.arguments], default=0)

    @cached_property
    def size(self) -> int:
        return 1 + sum([argument.size for argument in self.arguments])

    def __hash__(self) -> int:
        return self._hash


STATE = Term("state", Sort.STATE)
TRUE = Term("constant", Sort.BOOLEAN, value=True)


def parameter(name: str) -> Term:
    return Term("parameter", Sort.INTEGER, value=name)


def number(value: int | None) -> Term:
    return Term("constant", Sort.INTEGER, value=value)


def subterms(*terms: Term) -> Iterator[Term]:
    """Each distinct subterm once, after its arguments."""
    seen: set[Term] = set()

    def visit(term: Term) -> Iterator[Term]:
        if term not in seen:
            seen.add(term)
            for argument in term.arguments:
                yield from visit(argument)
            yield term

    for term in terms:
        yield from visit(term)


def substitute(term: Term, replacements: Mapping[Term, Term]) -> Term:
    """Replace all at once: what is put in is not searched again."""
    done = dict(replacements)
    for part in subterms(term):
        if part not in done:
            arguments = tuple(done[argument] for argument in part.arguments)
            done[part] = Term(part.operator, part.sort, arguments, part.value)
    return done[term]


def conjuncts(term: Term) -> list[Term]:
    if term.operator == "both":
        return [part for argument in term.arguments for part in conjuncts(argument)]
    return [] if term == TRUE else [term]


def conjunction(*terms: Term) -> Term:
    parts = list(dict.fromkeys(part for term in terms for part in conjuncts(term)))
    whole = parts[0] if parts else TRUE
    for part in parts[1:]:
        whole = Term("both", Sort.BOOLEAN, (whole, part))
    return whole
