"""What a node of the tree comes to: a term, and the text that the echo shows for it."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from ..python.functions import scatter
from ..systems.line.library.scattering import RiggedConfiguration
from ..terms.symbols import TUPLES, Symbol, term_of
from ..terms.terms import Constant, Sort, Term
from ..terms.values import Rigging
from . import objects
from .grammar import Node

MOST_DIGITS = 1_000
"""The limit on a constant, also on one that is computed, such as 9^9^9."""
_TOO_LARGE = 10**MOST_DIGITS

NUMBERS = (Sort.INTEGER, Sort.BOOLEAN)
"""In arithmetic a condition counts as 0 or 1. A number is never a condition."""


@dataclass(frozen=True)
class Piece:
    node: Node
    text: str
    term: Term
    below: int = 1
    """A number is the term divided by this, so that halves and decimals stay exact terms."""
    items: "tuple[Piece, ...] | None" = None
    """Of a list that is written out. What it is a list of depends on where it stands."""
    brackets: str = ""
    ends: tuple[Term, Term] | None = None
    """Of a range of integers: the first and the last."""
    is_rows: bool = False
    """A configuration and its `.rows` are one term, but only the latter is a list."""
    is_python: bool = False
    """A sequence by its name in Python, such as `.lam`. To those, + means joining."""
    is_enclosed: bool = False
    """The echo has put it in parentheses, to show how far its variable reaches."""

    @property
    def sort(self) -> Sort:
        return self.term.sort

    @property
    def value(self) -> Any:
        """For computing with Python's signs: a constant as itself, and all else as a symbol."""
        if isinstance(self.term, Constant) and self.sort in NUMBERS:
            return self.term.value
        return Symbol(self.term)

    @property
    def is_constant(self) -> bool:
        return type(self.value) is int and self.below == 1

    @property
    def is_list(self) -> bool:
        return self.sort in TUPLES or self.items is not None or self.ends is not None

    @property
    def kind(self) -> str:
        if self.sort is Sort.OBJECT and self.is_list:
            return "a list"
        return "a fraction" if self.below > 1 else a_kind(self.sort)

    @property
    def as_object(self) -> Term:
        """The value that Python would have in its place."""
        if self.below > 1:
            return objects.call("", Fraction, self.term, term_of(self.below))
        if self.sort is Sort.RIGGING:
            return objects.call("", Rigging, self.term)
        if self.sort is Sort.CONFIGURATION and not self.is_rows:
            if self.term.operator.endswith("scatter"):  # Each system has its own type for it.
                return objects.call("", scatter, *self.term.arguments)
            return objects.call("", RiggedConfiguration, self.term)
        return self.term

    def at(self, node: Node, text: str) -> "Piece":
        return replace(self, node=node, text=text, is_enclosed=False)


def piece(node: Node, text: str, value: object, below: int = 1) -> Piece:
    """Of a term, a symbol or a constant."""
    if type(value) is int and below > 1:
        value, below = Fraction(value, below).as_integer_ratio()
    if max(abs(value) if type(value) is int else 0, below) >= _TOO_LARGE:
        raise node.mistake(f"this has more than {MOST_DIGITS:,} digits, which is the limit")
    return Piece(node, text, term_of(value), below)


def a_kind(sort: Sort) -> str:
    return f"{'an' if sort is Sort.INTEGER else 'a'} {sort.value}"


def of_wrong_kind(given: Piece, wanted: str, hint: str = "") -> Exception:
    return given.node.mistake(f"this is {given.kind}, where {wanted} is needed{hint}")
