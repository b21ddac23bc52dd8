"""Terms and values as they are printed: in plain text, and in LaTeX."""

import re
from collections.abc import Mapping
from typing import Any

from ..boxball.state import State
from .laws import Law
from .operators import OPERATORS
from .terms import STATE, Constant, PlainPython, Sort, Term, Variable, conjuncts, number

_RELATIONS = ("equal", "less", "at_most", "within", "in_u", "in_u_tilde", "in_u_plus")
_BINDING = {"either": 1, "both": 2, "negation": 5, "plus": 4, "minus": 4, "times": 5}
_BINDING |= dict.fromkeys((*_RELATIONS, "in_u_tilde_plus"), 3)
_TIGHTEST = 9


class _Argument:
    """A printed argument that also knows its forms as an exponent and as an index."""

    def __init__(self, term: Term, written: str, latex: bool) -> None:
        self.term, self.written, self.latex = term, written, latex

    def __format__(self, place: str) -> str:
        if not place:
            return self.written
        if self.term == number(1 if place == "^" else None):
            return ""
        if self.latex:
            return f"{place}{{{self.written}}}"
        short = self.written if "(" in self.written else self.written.replace(" ", "")
        return place + (short if short.isalnum() else f"({short})")


def write(term: Term, latex: bool = False) -> str:
    match term:
        case Variable(name):
            return _name(name, latex)
        case Constant(value):
            return "∞" if value is None else write_value(value, term.sort)
        case PlainPython():
            name = _name(term.function.__name__.strip("<>"), latex)
            return f"{name}({', '.join(write(part, latex) for part in term.arguments)})"
    match term.operator, term.arguments:
        case "state", _:
            return "u"
        case "negation", (Term("equal", _, sides),):
            return (r" \ne " if latex else " ≠ ").join(_operand(side, 4, latex) for side in sides)
        case "times", (left, right) if left == right:
            return _operand(left, _TIGHTEST, latex) + ("^2" if latex else "²")
        case "minus", (left, right) if left == number(0):
            return ("-" if latex else "−") + _operand(right, 5, latex)
    operator = OPERATORS[term.operator]
    template = operator.latex if latex else operator.text
    if term.operator in ("in_u", "in_u_tilde") and term.arguments[1] == number(1):
        template = re.sub(r"\^?(\{\{)?\(\{1\}\)(\}\})?", "", template)
    binding = _BINDING.get(term.operator, 0)
    needs = [binding + (binding == 3), binding + (term.operator == "minus" or binding == 3), 0]
    arguments = zip(term.arguments, needs, strict=False)
    return template.format(*(_Argument(t, _operand(t, n, latex), latex) for t, n in arguments))


def _operand(term: Term, binding: int, latex: bool) -> str:
    written = write(term, latex)
    return f"({written})" if _BINDING.get(term.operator, _TIGHTEST) < binding else written


def _name(name: str, latex: bool) -> str:
    if not latex or (len(name) == 1 and name.isascii() and name.isalpha()):
        return name
    return r"\mathit{" + re.sub("[^A-Za-z0-9]+", r"\\_", name) + "}"


def write_domain(law: Law, latex: bool = False) -> str:
    parts = conjuncts(law.domain)
    # U(n) says that u is in U as well.
    deeper = {part.operator for part in parts if part.arguments[1:] not in ((), (number(1),))}
    shown = [
        write(part, latex)
        for part in parts
        if not (part.operator in deeper and part.arguments == (STATE, number(1)))
    ] or [r"\text{every } u" if latex else "every u"]
    sign = r" \ge " if latex else " ≥ "
    shown += [f"{_name(p.name, latex)}{sign}{p.least}" for p in law.parameters]
    return (r",\ " if latex else ", ").join(shown)


def write_value(value: Any, sort: Sort | None = None) -> str:
    """Riggings and sets in braces, sequences in parentheses."""
    if isinstance(value, State):
        return str(value)
    if sort in (Sort.RIGGING, Sort.SITES, Sort.ARCS, Sort.CONFIGURATION):
        return "{" + ", ".join(map(write_value, value)) + "}"
    if type(value) in (tuple, list):
        return "(" + ", ".join(map(write_value, value)) + ")"
    return str(value)


def write_case(u: State, parameters: Mapping[str, int]) -> str:
    """
    >>> write_case(State("011"), {"M": 2})
    'u = 011, M = 2'
    """
    return ", ".join([f"u = {u}", *(f"{name} = {x}" for name, x in parameters.items())])
