"""Terms and values as they are printed: in plain text, and in LaTeX."""

import re
from collections.abc import Mapping
from typing import Any

from .binders import opened
from .laws import Law
from .operators import OPERATORS
from .terms import (
    UNBOUNDED,
    Binder,
    Bound,
    Constant,
    PlainPython,
    Sort,
    Term,
    Variable,
    conjuncts,
    further_state,
    number,
    subterms,
)

_RELATION, _SUM, _DIVISION, _PRODUCT, _TIGHTEST = 3, 4, 5, 6, 9
_BINDING = {"either": 1, "both": 2, "negation": _PRODUCT, "plus": _SUM, "minus": _SUM}
_BINDING |= {"quotient": _DIVISION, "remainder": _DIVISION, "times": _PRODUCT}
_BINDING |= dict.fromkeys(("equal", "less", "at_most"), _RELATION)
_BINDING |= {name: _RELATION for name, row in OPERATORS.items() if re.search("[∈⊂]", row.text)}
"""An operand that binds less tightly than its place needs is put in parentheses."""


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
        return place + (short if short.isalnum() and "²" not in short else f"({short})")


def write(term: Term, latex: bool = False) -> str:
    match term:
        case Binder():
            return _binder(term, latex)
        case Bound():
            return _name(term.shown, latex)
        case Variable(name):
            return _name(name, latex)
        case Constant(value):
            return "∞" if value is None else _constant(value, term.sort, latex)
        case PlainPython():
            name = _name(term.function.__name__.strip("<>"), latex)
            return f"{name}({', '.join(write(part, latex) for part in term.arguments)})"
    match term.operator, term.arguments:
        case "state", _:
            return "u"
        case "negation", (Term("equal", _, sides),):
            return (r" \ne " if latex else " ≠ ").join(_operand(x, _SUM, latex) for x in sides)
        case "times", (left, right) if left == right:
            base = _operand(left, _TIGHTEST, latex)
            is_sum = left.operator in ("sequence_sum", "rigging_sum", "sites_sum")
            return (f"({base})" if is_sum else base) + ("^2" if latex else "²")
        case "minus", (left, right) if left == number(0):
            return ("-" if latex else "−") + _operand(right, _PRODUCT, latex)
    operator = OPERATORS[term.operator]
    template = operator.latex if latex else operator.text
    if term.operator in ("in_u", "in_u_tilde") and term.arguments[1] == number(1):
        template = re.sub(r"\^?(\{\{)?\(\{1\}\)(\}\})?", "", template)
    arguments = zip(term.arguments, _needs(term.operator), strict=False)
    return template.format(*(_Argument(t, _operand(t, n, latex), latex) for t, n in arguments))


def _binder(binder: Binder, latex: bool) -> str:
    """In parentheses, which show how far the variable reaches."""
    variables = (x for x in subterms(*binder.arguments) if isinstance(x, Variable))
    taken = {x.shown if isinstance(x, Bound) else x.name for x in variables}
    names = (binder.shown + str(k or "") for k in range(len(taken) + 1))
    variable, over, body = opened(binder, next(name for name in names if name not in taken))
    name, inside = write(variable, latex), r" \in " if latex else " ∈ "
    if len(over) == 1:
        values = name + inside + write(over[0], latex)
    elif over == (UNBOUNDED, UNBOUNDED):
        values = name + inside + (r"\mathbb{Z}" if latex else "ℤ")
    elif UNBOUNDED in over:
        signs = (" ≥ ", r" \ge ") if over[1] == UNBOUNDED else (" ≤ ", r" \le ")
        values = name + signs[latex] + write(over[over[0] == UNBOUNDED], latex)
    else:
        first, last = (write(end, latex) for end in over)
        values = rf"{first} \le {name} \le {last}" if latex else f"{name} ∈ {{{first}..{last}}}"
    if binder.operator == "sum":
        sign = r"\sum" if latex else "Σ"
        return f"({sign}_{{{values}}} {_operand(body, _PRODUCT, latex)})"
    word = "\\" * latex + binder.operator
    return f"({word} {values}: {write(body, latex)})"


def _needs(operator: str) -> list[int]:
    """How tightly each operand must bind."""
    binding = _BINDING.get(operator, 0)
    if binding == _RELATION:
        return [_SUM, _SUM, 0]
    if binding == _DIVISION:
        return [_DIVISION, _TIGHTEST]
    return [binding, binding + (operator == "minus"), 0, 0]


def _operand(term: Term, needs: int, latex: bool) -> str:
    written, binding = write(term, latex), _BINDING.get(term.operator, _TIGHTEST)
    # `a ≠ b = c` would be a chain, and `not a = b` the negation of an equation.
    misleading = term.operator == "negation" and needs == _SUM
    return f"({written})" if binding < needs or misleading else written


def _constant(value: Any, sort: Sort, latex: bool) -> str:
    written = write_value(value, sort)
    if sort is Sort.SEQUENCE and len(value) == 1:
        return f"({value[0]},)"
    return re.sub("[{}]", r"\\\g<0>", written) if latex else written


def _name(name: str, latex: bool) -> str:
    if not latex or (len(name) == 1 and name.isascii() and name.isalpha()):
        return name
    return r"\mathit{" + re.sub("[^A-Za-z0-9]+", r"\\_", name) + "}"


def write_domain(law: Law, latex: bool = False) -> str:
    parts = conjuncts(law.domain)
    # U(n) says that u is in U as well.
    deeper = {
        (part.operator, part.arguments[:1])
        for part in parts
        if part.arguments[1:] not in ((), (number(1),))
    }
    shown = [
        write(part, latex)
        for part in parts
        if not (
            (part.operator, part.arguments[:1]) in deeper and part.arguments[1:] == (number(1),)
        )
    ] or [r"\text{every } u" if latex else "every u"]
    shown += [
        rf"\text{{every }} {v.name}" if latex else f"every {v.name}"
        for v in law.further
        if further_state(v.name) not in subterms(law.domain)
    ]
    sign = r" \ge " if latex else " ≥ "
    shown += [f"{_name(p.name, latex)}{sign}{p.least}" for p in law.parameters]
    return (r",\ " if latex else ", ").join(shown)


def write_value(value: Any, sort: Sort | None = None) -> str:
    """Riggings and sets in braces, sequences in parentheses."""
    if sort in (Sort.RIGGING, Sort.SITES, Sort.ARCS, Sort.CONFIGURATION):
        return "{" + ", ".join(map(write_value, value)) + "}"
    if type(value) in (tuple, list):
        return "(" + ", ".join(map(write_value, value)) + ")"
    return str(value)


def write_case(u: object, parameters: Mapping[str, object]) -> str:
    """
    >>> write_case("011", {"M": 2})
    'u = 011, M = 2'
    """
    return ", ".join([f"u = {u}", *(f"{name} = {x}" for name, x in parameters.items())])
