"""Terms as SMT-LIB formulas in which the paper's operators are uninterpreted functions."""

from ...boxball.machines.circuit import NoMachine
from ...language.terms import Sort, Term
from ..circuits.smtlib import numeral

_BUILT_IN = {
    "plus": "+",
    "minus": "-",
    "less": "<",
    "at_most": "<=",
    "equal": "=",
    "negation": "not",
    "both": "and",
    "either": "or",
}

_SORTS = {Sort.INTEGER: "Int", Sort.BOOLEAN: "Bool"}


def _constant_factor(term: Term) -> tuple[int, Term] | None:
    """Of a product with a constant: that constant, and the other factor."""
    if term.operator == "times":
        for first, second in (term.arguments, term.arguments[::-1]):
            if first.operator == "constant" and first.value is not None:
                return first.value, second
    return None


class Formulas:
    """Writes terms, and gathers the declarations that they need."""

    def __init__(self) -> None:
        self.declarations: dict[str, None] = {}
        self._constants: dict[Term, str] = {}

    def __call__(self, term: Term) -> str:
        if term.operator == "python" or (term.operator == "constant" and term.value is None):
            raise NoMachine("a derivation cannot speak of plain Python or an unbounded capacity")
        if term.operator == "constant" and term.sort in _SORTS:
            return numeral(term.value)
        if not term.arguments:
            stem = term.value if term.operator == "parameter" and term.value.isascii() else "u"
            name = self._constants.setdefault(term, f"{stem}.{len(self._constants)}")
            self.declarations[f"(declare-const {name} {self._sort(term.sort)})"] = None
            return name
        if factors := _constant_factor(term):
            return self._multiple(*factors)
        arguments = [self(argument) for argument in term.arguments]
        if term.operator in ("minimum", "maximum"):
            a, b = arguments
            return f"(ite ({'<=' if term.operator == 'minimum' else '>='} {a} {b}) {a} {b})"
        name = _BUILT_IN.get(term.operator, term.operator)
        if name == term.operator:
            sorts = " ".join(self._sort(argument.sort) for argument in term.arguments)
            self.declarations[f"(declare-fun {name} ({sorts}) {self._sort(term.sort)})"] = None
        return f"({name} {' '.join(arguments)})"

    def _multiple(self, factor: int, term: Term) -> str:
        """QF_UFLIA allows no coefficient on arithmetic, so it is moved inwards."""
        if factors := _constant_factor(term):
            return self._multiple(factor * factors[0], factors[1])
        if term.operator == "constant" and term.value is not None:
            return numeral(factor * term.value)
        if term.operator not in ("plus", "minus", "minimum", "maximum"):
            return f"(* {numeral(factor)} {self(term)})"
        a, b = (self._multiple(factor, argument) for argument in term.arguments)
        if term.operator in _BUILT_IN:
            return f"({_BUILT_IN[term.operator]} {a} {b})"
        return f"(ite (= {self(term)} {self(term.arguments[0])}) {a} {b})"

    def _sort(self, sort: Sort) -> str:
        if sort in _SORTS:
            return _SORTS[sort]
        self.declarations[f"(declare-sort {sort.name.title()} 0)"] = None
        return sort.name.title()
