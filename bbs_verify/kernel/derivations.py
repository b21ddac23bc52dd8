"""Writes the terms of a derivation as SMT-LIB. This module is trusted.

z3 knows nothing of the paper's operators but that they are functions.
"""

from ..systems.machines.circuit import NoMachine
from ..terms.definedness import definedness
from ..terms.operators import OPERATORS
from ..terms.terms import (
    TRUE,
    UNBOUNDED,
    Binder,
    Constant,
    PlainPython,
    Sort,
    Term,
    Variable,
    literal,
)
from .facts import EMPTY, is_in_range, of
from .smtlib import numeral

BUILT_IN = {
    "plus": "+",
    "minus": "-",
    "less": "<",
    "at_most": "<=",
    "equal": "=",
    "negation": "not",
    "both": "and",
    "either": "or",
    "times": "*",
}
"""The operators that z3 knows. Each other one is declared as an uninterpreted function."""

_SORTS = {Sort.INTEGER: "Int", Sort.BOOLEAN: "Bool"}


def _constant_factor(term: Term) -> tuple[int, Term] | None:
    """Of a product with a constant: that constant, and the other factor."""
    if term.operator == "times":
        for first, second in (term.arguments, term.arguments[::-1]):
            if isinstance(first, Constant) and isinstance(first.value, int):
                return first.value, second
    return None


def spelled_out(term: Term) -> Term:
    """A constant sequence as its first entry in front of the rest. Any other term as it is."""
    if not isinstance(term, Constant):
        return term
    if not is_in_range(term.value, term.sort):
        raise NoMachine("a derivation cannot speak of a negative part or site, or an empty row")
    if term.sort is not Sort.SEQUENCE or term == EMPTY:
        return term
    assert isinstance(term.value, tuple)
    return of("prepend", term.value[0], literal(term.value[1:], term.sort)).term


def division(term: Term) -> str:
    """`div` or `mod` if the term divides by a positive constant, where z3 rounds as Python does."""
    names = {"quotient": "div", "remainder": "mod"}
    return names[term.operator] if term.operator in names and definedness(term) == TRUE else ""


class Formulas:
    """Writes terms as SMT-LIB, and gathers the declarations that they need."""

    def __init__(self) -> None:
        self.declarations: dict[str, None] = {}
        self.logic = "QF_UFLIA"
        self._constants: dict[Term, str] = {}
        self._binders: dict[object, str] = {}

    def __call__(self, term: Term) -> str:
        term = spelled_out(term)
        if isinstance(term, Binder):
            term = self._as_function(term)
        if isinstance(term, PlainPython) or term == UNBOUNDED:
            raise NoMachine("a derivation cannot speak of plain Python or an unbounded capacity")
        if isinstance(term, Constant) and isinstance(term.value, int):
            return numeral(term.value)
        if not term.arguments:
            stem = term.name if isinstance(term, Variable) and term.name.isascii() else "u"
            name = self._constants.setdefault(term, f"{stem}.{len(self._constants)}")
            self.declarations[f"(declare-const {name} {self._sort(term.sort)})"] = None
            return name
        if factors := _constant_factor(term):
            return self._multiple(*factors)
        if division(term):
            return self._divided(term)
        if term.operator == "times":
            self.logic = "QF_UFNIA"
        row = OPERATORS.get(term.operator.removesuffix(".has_value"))
        if row and row.may_be_unbounded and term.arguments[-1] == UNBOUNDED:
            term = Term(f"{term.operator}.unbounded", term.sort, term.arguments[:-1])
        arguments = [self(argument) for argument in term.arguments]
        if term.operator in ("minimum", "maximum"):
            # Named, since each argument is written twice, and the text would double at each level.
            (a, b), order = arguments, "<=" if term.operator == "minimum" else ">="
            return self._named(term, f"(ite ({order} {a} {b}) {a} {b})")
        if term.operator == "choose":
            return self._named(term, f"(ite {' '.join(arguments)})")
        name = BUILT_IN.get(term.operator, term.operator)
        if name == term.operator:
            sorts = " ".join(self._sort(argument.sort) for argument in term.arguments)
            self.declarations[f"(declare-fun {name} ({sorts}) {self._sort(term.sort)})"] = None
        return f"({name} {' '.join(arguments)})"

    def _as_function(self, binder: Binder) -> Term:
        """Two binders are one function if they differ only in the values of their arguments."""
        if not binder.ends:
            raise NoMachine("a derivation cannot speak of plain Python")
        places = tuple(None if x == UNBOUNDED else x.sort for x in binder.arguments)
        key = binder.operator, binder.ends, binder.body, places
        name = self._binders.setdefault(key, f"{binder.operator}.b{len(self._binders)}")
        given = tuple(x for x in binder.arguments if x != UNBOUNDED)
        return Term(name, binder.sort, given)

    def _named(self, term: Term, value: str) -> str:
        name = self._constants.setdefault(term, f"{term.operator}.{len(self._constants)}")
        self.declarations[f"(declare-const {name} Int)\n(assert (= {name} {value}))"] = None
        return name

    def _divided(self, term: Term) -> str:
        """Names the q and r with x = c * q + r and 0 ≤ r < c, since QF_UFLIA has no division."""
        x, c = map(self, term.arguments)
        stem = self._constants.setdefault(
            Term("quotient", term.sort, term.arguments), f"division.{len(self._constants)}"
        )
        q, r = f"{stem}.quotient", f"{stem}.remainder"
        lines = [f"(declare-const {q} Int)", f"(declare-const {r} Int)"]
        lines.append(f"(assert (and (= {x} (+ (* {c} {q}) {r})) (<= 0 {r}) (< {r} {c})))")
        self.declarations["\n".join(lines)] = None
        return f"{stem}.{term.operator}"

    def _multiple(self, factor: int, term: Term) -> str:
        """Writes 2 * (a + b) as 2 * a + 2 * b, since in QF_UFLIA only a name has a coefficient."""
        if factors := _constant_factor(term):
            return self._multiple(factor * factors[0], factors[1])
        if isinstance(term, Constant) and isinstance(term.value, int):
            return numeral(factor * term.value)
        if term.operator not in ("plus", "minus"):
            value = self(term)
            name = self._named(term, value) if value.startswith("(") else value
            return f"(* {numeral(factor)} {name})"
        a, b = (self._multiple(factor, argument) for argument in term.arguments)
        return f"({BUILT_IN[term.operator]} {a} {b})"

    def _sort(self, sort: Sort) -> str:
        if sort in _SORTS:
            return _SORTS[sort]
        self.declarations[f"(declare-sort {sort.name.title()} 0)"] = None
        return sort.name.title()
