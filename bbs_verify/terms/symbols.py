"""The stand-in for u, whose operators build terms.

The interpreter computes with symbols as it reads a claim. A derivation, which is not trusted, is
simply called on them. What a symbol cannot do raises NotATerm.
"""

import builtins
from collections.abc import Callable
from dataclasses import dataclass
from types import FunctionType
from typing import Any, NoReturn

from ..errors import InputError
from .operators import OPERATORS
from .system import PAPERS, is_state, system_of
from .terms import Sort, Term, literal, number
from .values import Braces, Rigging

TUPLES = {Sort.RIGGING: "rigging", Sort.SITES: "sites", Sort.SEQUENCE: "sequence"}

_LISTS = (tuple, list, range, Rigging, Braces)
_HIGHEST_POWER = 8
_MOST_DIGITS = 4_000
"""Of a constant in a term. Python refuses to print an integer that is much longer."""
_TOO_LONG = 10**_MOST_DIGITS


class NotATerm(BaseException):
    """Not an Exception, so that no `except Exception` on the way takes it for an error."""


def refuse(what: str) -> NoReturn:
    raise NotATerm(what)


@dataclass(frozen=True)
class Unread:
    """A value that may be named and passed on, but not used."""

    what: str


RIGGING_OF_A_ROW = Unread("the rigging of a row")


def refuse_value(value: object) -> NoReturn:
    refuse(value.what if type(value) is Unread else f"a Python {type(value).__name__}")


def _refusing(what: str) -> Callable[..., Any]:
    return lambda *_: refuse(what)


def _binary(name: str, swapped: bool = False) -> Callable[["Symbol", object], "Symbol"]:
    def method(self: "Symbol", other: object) -> "Symbol":
        operands = [term_of(self), term_of(other)]
        if tuple(operand.sort for operand in operands) != OPERATORS[name].arguments:
            refuse(f"arithmetic or logic on {operands[0].sort.value} and {operands[1].sort.value}")
        return build(name, *(operands[::-1] if swapped else operands))

    return method


def _dividing(name: str) -> Callable[["Symbol", object], "Symbol"]:
    """The divisor is made positive. Every engine then rounds as Python does."""

    def method(self: "Symbol", divisor: object) -> "Symbol":
        if self.term.sort is not Sort.INTEGER or type(divisor) is not int or divisor == 0:
            refuse("`%` or `//` by what is not a constant other than 0")
        if divisor > 0:
            return build(name, self, divisor)
        result = build(name, -self, -divisor)
        return -result if name == "remainder" else result

    return method


class Symbol:
    __slots__ = ("is_rows", "term")

    def __init__(self, term: Term, is_rows: bool = False) -> None:
        self.term, self.is_rows = term, is_rows
        """A configuration and its `.rows` are one term, but only the latter is a tuple."""

    __add__, __radd__ = _binary("plus"), _binary("plus", swapped=True)
    __sub__, __rsub__ = _binary("minus"), _binary("minus", swapped=True)
    __mul__, __rmul__ = _binary("times"), _binary("times", swapped=True)
    __mod__, __floordiv__ = _dividing("remainder"), _dividing("quotient")
    __lt__, __gt__ = _binary("less"), _binary("less", swapped=True)
    __le__, __ge__ = _binary("at_most"), _binary("at_most", swapped=True)
    __and__, __rand__ = _binary("both"), _binary("both", swapped=True)
    __or__, __ror__ = _binary("either"), _binary("either", swapped=True)

    def __eq__(self, other: object) -> "Symbol":  # type: ignore[override]
        if type(other) is str:
            raise InputError(f"nothing equals the text {other!r}; write State({other!r})")
        if type(other) in _LISTS and self.term.sort in (*TUPLES, Sort.CONFIGURATION):
            other = constant_like(other, self.term.sort)
        left, right = self.term, term_of(other)
        sorts = {left.sort, right.sort}
        if len(sorts) > 1:
            if sorts <= set(TUPLES) or sorts == {Sort.INTEGER, Sort.BOOLEAN}:
                refuse(f"a comparison of {left.sort.value} with {right.sort.value}")
            raise InputError(f"the two sides differ in kind: {left.sort.value}, {right.sort.value}")
        return Symbol(Term("equal", Sort.BOOLEAN, (left, right)))

    def __ne__(self, other: object) -> "Symbol":  # type: ignore[override]
        return ~(self == other)

    def __invert__(self) -> "Symbol":
        if self.term.sort is not Sort.BOOLEAN:
            refuse("~ on a number")
        return build("negation", self)

    def __neg__(self) -> "Symbol":
        return 0 - self

    def __pow__(self, exponent: object) -> "Symbol":
        if type(exponent) is not int or not 1 <= exponent <= _HIGHEST_POWER:
            refuse(f"a power other than 1 to {_HIGHEST_POWER}")
        return self if exponent == 1 else self ** (exponent - 1) * self

    def __getitem__(self, index: object) -> "Symbol":
        sort = self.term.sort
        if is_number(index) and (sort is Sort.STATE or sort in TUPLES):
            return build(_entry_of(sort), self, index)
        match index:
            case slice(start=None | 0, stop=int(n), step=None) if sort is Sort.SEQUENCE and n >= 0:
                return build("first_parts", self, int(n))
        refuse("the entries of a value")

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):  # Tools such as doctest look for these on whatever they meet.
            raise AttributeError(name)
        return field(self, name)

    __bool__ = _refusing("`if`, `and`, `or`, `not` or a chain of comparisons")
    __str__ = __repr__ = __format__ = _refusing("a value as text")
    __hash__ = _refusing("a value as a key")
    __iter__ = __reversed__ = __contains__ = _refusing("the entries of a value")
    __len__ = _refusing("`len` of such a value")
    __index__ = __int__ = __float__ = __round__ = _refusing("a value as a Python number")
    __rmod__ = __rfloordiv__ = _refusing("`%` or `//` by what is not a constant")
    __truediv__ = __rtruediv__ = __divmod__ = __rdivmod__ = _refusing("division")
    __rpow__ = __lshift__ = __rlshift__ = __rshift__ = __rrshift__ = _refusing("`**`, `<<` or `>>`")
    __xor__ = __rxor__ = __pos__ = __abs__ = _refusing("`^`, unary `+` or `abs`")


Truth = bool | Symbol


def negation(value: Truth) -> Truth:
    return (not value) if isinstance(value, bool) else ~value


def opposite(value: Truth) -> Truth:
    """The same, but `not not c` is written c."""
    if isinstance(value, Symbol) and value.term.operator == "negation":
        return Symbol(value.term.arguments[0])
    return negation(value)


def choice(condition: Symbol, then: Truth, otherwise: Truth) -> Truth:
    """`then` where the condition holds, and else `otherwise`."""
    unless = opposite(condition)
    if then is True:
        return condition if otherwise is False else condition | otherwise
    if then is False:
        return unless if otherwise is True else unless & otherwise
    if otherwise is True:
        return unless | then
    if otherwise is False:
        return condition & then
    return (condition & then) | (unless & otherwise)


def _entry_of(sort: Sort) -> str:
    return system_of(None).operator("cell") if sort is Sort.STATE else f"{TUPLES[sort]}_entry"


def is_symbolic(*values: object) -> bool:
    return any(type(value) is Symbol for value in values)


def is_number(value: Any) -> bool:
    return value.term.sort is Sort.INTEGER if is_symbolic(value) else type(value) is int


@dataclass(frozen=True)
class Method:
    """A method of a symbol, such as `scatter(u).riggings`, before it is called."""

    operator: str
    owner: Symbol

    def __call__(self, *numbers: object) -> Symbol:
        if not all(map(is_number, numbers)):
            refuse("a method that is given what is no number")
        return build(self.operator, self.owner, *numbers)


def field(value: Symbol, name: str) -> Symbol | Method:
    """An attribute of a configuration or of a tuple."""
    if value.term.sort in TUPLES and name == "count":
        return Method(f"{TUPLES[value.term.sort]}_count", value)
    if value.term.sort is Sort.CONFIGURATION and not value.is_rows:
        match name:
            case "rows":
                return Symbol(value.term, is_rows=True)
            case "soliton_content" | "mu":
                return build("shape", value)
            case "lam":
                return build("conjugate", build("shape", value))
            case "riggings":
                return Method("riggings_of", value)
            case "state" if system_of(None).name == PAPERS:
                return Method("unscatter", value)
    refuse(f"the attribute .{name}")


def has(values: Symbol, x: object) -> Symbol:
    """`x in values`, which Python would turn into True or False."""
    if values.term.sort not in TUPLES or not is_number(x):
        refuse("the entries of a value")
    return build(f"{TUPLES[values.term.sort]}_has", values, x)


def constant_like(value: Any, sort: Sort) -> Term:
    """A list, a tuple or braces as the one value of this sort that `==` would find equal to it."""
    listed = list(value)
    if sort is Sort.CONFIGURATION:
        if not all(type(row) is tuple and [*map(type, row)] == [int, int] for row in listed):
            refuse("such a comparison of rows")
    elif any(type(x) is not int for x in listed):
        refuse("such a comparison of tuples")
    if sort is Sort.SEQUENCE:
        if type(value) is Braces and len(set(listed)) > 1:
            refuse("a comparison of a sequence with a set")
        return literal(tuple(listed), sort)
    ordered = tuple(sorted(listed, reverse=True))
    if sort is not Sort.RIGGING and type(value) not in (Braces, Rigging) and ordered != (*listed,):
        refuse(f"a comparison of a {sort.value} with a tuple that is not largest first")
    return literal(ordered, sort)


def term_of(value: Any) -> Term:
    if type(value) is Symbol:
        return value.term
    if isinstance(value, Term):
        return value
    if type(value) is int:
        if abs(value) >= _TOO_LONG:
            raise InputError(
                f"a constant has more than {_MOST_DIGITS:,} digits, which is the limit"
            )
        return number(value)
    if type(value) is bool:
        return literal(value, Sort.BOOLEAN)
    if is_state(value):
        if (own := system_of(value)) is not system_of(None):
            raise InputError(
                f"{value!r} is a state of {own.name}, and not of {system_of(None).name}"
            )
        return literal(value, Sort.STATE)
    return refuse_value(value)


def build(name: str, *arguments: object) -> Symbol:
    operator = OPERATORS[name]
    if any(type(x) is Symbol and x.is_rows for x in arguments):
        refuse("`.rows` in place of a rigged configuration")
    terms = tuple(number(None) if x is None else term_of(x) for x in arguments)
    for term, sort in zip(terms, operator.arguments, strict=True):
        if term.sort is not sort:
            if {term.sort, sort} <= set(TUPLES):
                refuse(f"a {term.sort.value} as a {sort.value}")
            raise InputError(
                f"{name} was given a value of kind {term.sort.value}, not {sort.value}"
            )
    return Symbol(Term(name, operator.result, terms))


def _of_entries(builtin: Callable[..., Any], suffix: str) -> Callable[..., Any]:
    def function(*arguments: Any, **options: Any) -> Any:
        if len(arguments) == 1 and is_symbolic(*arguments) and arguments[0].term.sort in TUPLES:
            if options:
                refuse(f"an option of `{builtin.__name__}`")
            return build(f"{TUPLES[arguments[0].term.sort]}_{suffix}", *arguments)
        return builtin(*arguments, **options)

    return function


def _length(value: Any) -> Any:
    if is_symbolic(value) and value.is_rows:
        value = build("shape", value.term)
    return _of_entries(builtins.len, "size")(value)


def _extreme(builtin: Callable[..., Any], name: str) -> Callable[..., Any]:
    def function(*arguments: Any, **options: Any) -> Any:
        if len(arguments) == 1 and list(options) == ["default"] and is_symbolic(*arguments):
            if arguments[0].term.sort not in TUPLES or not is_number(options["default"]):
                refuse(f"`{builtin.__name__}` in this way")
            operator = f"{TUPLES[arguments[0].term.sort]}_{builtin.__name__}_or"
            return build(operator, *arguments, options["default"])
        if len(arguments) == 2 and is_symbolic(*arguments) and not options:
            return _binary(name)(*arguments)
        return _of_entries(builtin, builtin.__name__)(*arguments, **options)

    return function


BUILTINS: dict[str, Callable[..., Any]] = {
    "sum": _of_entries(builtins.sum, "sum"),
    "len": _length,
    "min": _extreme(builtins.min, "minimum"),
    "max": _extreme(builtins.max, "maximum"),
    "abs": lambda x: _binary("maximum")(x, -x) if is_symbolic(x) else builtins.abs(x),
}


def trace(function: Callable[..., Any], *arguments: Term) -> Any:
    """What a derivation returns on symbols. Python's `len` must give an int, so it is replaced."""
    if isinstance(function, FunctionType):
        original, names = function, BUILTINS | function.__globals__
        function = FunctionType(
            original.__code__, names, None, original.__defaults__, original.__closure__
        )
        function.__kwdefaults__ = original.__kwdefaults__
    return function(*map(Symbol, arguments))
