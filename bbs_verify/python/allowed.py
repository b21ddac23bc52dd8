"""The allow-list of values, operations and library functions, with what each means on terms.

A value is a symbol, or a constant of one of a few exact types. So no code of the user's, such as
a class's own `__eq__`, ever runs on a symbol. Whatever is not listed here is refused.
"""

import ast
import functools
import itertools
import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from types import FunctionType, ModuleType, NoneType
from typing import Any

from ..errors import InputError
from ..systems.line.domains import Chain
from ..systems.line.library.scattering import RiggedConfiguration
from ..systems.line.library.state import State
from ..terms.symbols import (
    BUILTINS,
    RIGGING_OF_A_ROW,
    TUPLES,
    Method,
    Symbol,
    Truth,
    build,
    field,
    has,
    is_number,
    is_symbolic,
    negation,
    refuse,
    refuse_value,
    term_of,
)
from ..terms.system import STATE_TYPES, Domain
from ..terms.terms import Sort, Term
from ..terms.values import Braces, Rigging
from . import constructions, functions, other_systems
from .branches import Branches
from .plain import comparisons as meanings

_ATOMS = (int, bool, str, NoneType, range, State, Rigging, RiggedConfiguration, Domain, Chain)
_SEQUENCES = (tuple, list, range, Rigging)

_MOST_ENTRIES = 1_000
_MOST_BITS = 1_000_000

OPERATIONS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
    ast.BitAnd: operator.and_,
    ast.BitOr: operator.or_,
    ast.BitXor: operator.xor,
    ast.LShift: operator.lshift,
    ast.RShift: operator.rshift,
}
COMPARISONS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_LOGIC = (operator.and_, operator.or_, operator.xor)
_REARRANGING = (zip, enumerate, reversed, itertools.product, itertools.pairwise)


@dataclass(frozen=True)
class Once:
    """The entries of a generator. Python can use them only once, so they may not be stored."""

    entries: list[Any]


@dataclass(frozen=True)
class Span:
    """A `range` with an end that depends on the state or on a parameter."""

    first: Any
    last: Any


def bound_over(values: Symbol | Span, variable: Symbol) -> tuple[tuple[Term, ...], object]:
    """What the variable of a loop over these values runs over, and what the loop's target holds."""
    if isinstance(values, Span):
        return (term_of(values.first), term_of(values.last)), variable
    if values.is_rows:
        return (field(Symbol(values.term), "mu").term,), (variable, RIGGING_OF_A_ROW)  # type: ignore[union-attr]
    if values.term.sort not in TUPLES:
        refuse("the entries of a value")
    return (values.term,), variable


def _span(_: Branches, *ends: Any) -> Span:
    if len(ends) > 2 or not all(map(is_number, ends)):
        refuse("`range` in this way")
    return Span(ends[0] if len(ends) == 2 else 0, ends[-1] - 1)


def among(value: object, listed: Any) -> bool:
    """By identity, since `in` would ask the value's own `__eq__`."""
    return any(value is other for other in listed)


def data(value: Any) -> Any:
    """The value, if it is a symbol or a plain constant, or a tuple or list of those."""
    if among(type(value), (tuple, list)):
        for entry in value:
            data(entry)
    elif not among(type(value), (Symbol, *_ATOMS, *STATE_TYPES)):
        refuse_value(value)
    return value


def has_symbols(*values: Any) -> bool:
    nested = (has_symbols(*x) for x in values if among(type(x), (tuple, list)))
    return is_symbolic(*values) or any(nested)


def is_truth(value: Any) -> bool:
    return value.term.sort is Sort.BOOLEAN if is_symbolic(value) else type(value) is bool


def truth(value: Any) -> Truth:
    """What `if value:` asks."""
    if not is_symbolic(data(value)):
        return bool(value)
    if value.term.sort in TUPLES or value.is_rows:
        value = BUILTINS["len"](value)
    if value.term.sort is Sort.INTEGER:
        return negation(value == 0)
    return (
        Symbol(value.term)
        if is_truth(value)
        else refuse(f"a {value.term.sort.value} as a condition")
    )


def turns(value: Any) -> Iterator[Any]:
    """What a loop over the value runs through."""
    if type(value) is Once:
        yield from value.entries
        return
    if not among(type(value), _SEQUENCES):
        refuse(
            "the entries of a value"
            if type(value) in (Symbol, Span)
            else f"a {type(value).__name__}"
        )
    for turn, entry in enumerate(value):
        if turn == _MOST_ENTRIES:
            refuse(f"a loop of more than {_MOST_ENTRIES:,} turns")
        yield entry


def entries(value: Any) -> list[Any]:
    return list(turns(value))


def attribute(value: Any, name: str) -> Any:
    if type(value) is ModuleType:
        return getattr(value, name)
    if value is State and name == "from_runs":
        return State.from_runs
    if is_symbolic(value):
        return field(value, name)
    return refuse(f"the attribute .{name}")


def _computed(result: Any, branches: Branches) -> Any:
    if is_symbolic(result):
        branches.computed(result.term)
    return result


def subscript(value: Any, index: Any, branches: Branches) -> Any:
    parts = (index.start, index.stop, index.step) if type(index) is slice else (index,)
    if is_symbolic(value) and value.is_rows and is_number(index):
        return _computed(build("shape", value.term)[index], branches), RIGGING_OF_A_ROW
    if is_symbolic(value) and (type(index) is not slice or not has_symbols(*data(parts))):
        return _computed(value[index], branches)
    if type(value) is State and is_number(index):
        return _computed(constructions.cell(value, index), branches)
    if not among(type(value), (*_SEQUENCES, str, dict)) or has_symbols(*map(data, parts)):
        refuse("the entries of a value")
    if type(value) is dict:
        data(list(value))
    return value[index]


def number(value: Any, branches: Branches) -> Any:
    """Python counts True as 1 and False as 0."""
    return int(branches.decide(value)) if is_symbolic(value) and is_truth(value) else value


def operate(operation: Callable[..., Any], left: Any, right: Any, branches: Branches) -> Any:
    """Arithmetic, and `&`, `|` and `^`."""
    data(left), data(right)
    if among(operation, _LOGIC):
        if operation is operator.xor and is_symbolic(left, right):
            return left != right if is_truth(left) and is_truth(right) else refuse("^ on numbers")
    else:
        left, right = number(left, branches), number(right, branches)
    if is_symbolic(left, right):
        if any(
            type(x) is not int and not is_symbolic(x) and not is_truth(x) for x in (left, right)
        ):
            refuse("arithmetic on what is no number")
    elif type(left) is str and operation is operator.mod:
        refuse("a value as text")
    elif isinstance(left, int) and isinstance(right, int):
        bits = {operator.pow: (abs(left).bit_length() - 1) * right, operator.lshift: right}
        bits[operator.mul] = left.bit_length() + right.bit_length()
        if bits.get(operation, 0) > _MOST_BITS:
            raise InputError(f"a constant has more than {_MOST_BITS:,} bits, which is the limit")
    return data(operation(left, right))


def unary(op: ast.unaryop, value: Any, branches: Branches) -> Any:
    if isinstance(op, ast.Invert):
        return meanings.invert(data(value))
    value = number(data(value), branches)
    return -value if isinstance(op, ast.USub) else +value


def compare(op: ast.cmpop, left: Any, right: Any, branches: Branches) -> Truth:
    if isinstance(op, ast.Is | ast.IsNot):
        if left is not None and right is not None:
            refuse("`is`")
        return (left is right) == isinstance(op, ast.Is)
    if isinstance(op, ast.In | ast.NotIn):
        if is_symbolic(right):
            found: Truth = has(right, left)
        else:
            found = branches.join(False, (_equation(left, x, branches) for x in entries(right)))
        return found if isinstance(op, ast.In) else negation(found)
    return _relate(COMPARISONS[type(op)], left, right, branches)


def _equation(left: Any, right: Any, branches: Branches) -> Callable[[], Truth]:
    return lambda: _relate(operator.eq, left, right, branches)


def _relate(relation: Callable[..., Truth], left: Any, right: Any, branches: Branches) -> Truth:
    if relation is operator.ne:
        return negation(_relate(operator.eq, left, right, branches))
    for one, other in ((left, right), (right, left)) if relation is operator.eq else ():
        if is_symbolic(one) and among(type(other), (*_SEQUENCES, Braces)):
            return _listed(one, other, branches)
    data(left), data(right)
    if not has_symbols(left, right):
        return bool((meanings.same if relation is operator.eq else relation)(left, right))
    if is_symbolic(left, right):
        if relation is not operator.eq or is_truth(left) != is_truth(right):
            left, right = (_counted(x, y, branches) for x, y in ((left, right), (right, left)))
        return relation(left, right)
    if relation is not operator.eq or not all(type(x) in (tuple, list) for x in (left, right)):
        refuse("such a comparison of tuples")
    pairs = (_equation(x, y, branches) for x, y in zip(left, right, strict=False))
    return len(left) == len(right) and branches.join(True, pairs)


def _listed(value: Symbol, written: Any, branches: Branches) -> Truth:
    """Whether a symbol has just the entries that are written out, as in `== [asc(u), 1]`."""
    parts = data(entries(list(written) if type(written) is Braces else written))
    if not has_symbols(*parts):
        return value.__eq__(written)
    any_order = type(written) is Braces or value.term.sort is Sort.RIGGING
    if value.term.sort not in TUPLES or (any_order and len(parts) > 1):
        refuse("such a comparison of tuples")
    tests = [_equation(value[k], x, branches) for k, x in enumerate(parts)]
    return branches.join(True, [_equation(BUILTINS["len"](value), len(parts), branches), *tests])


def check_written_out(value: Any, written: Any, place: str) -> None:
    """Refuses a constant list that no value of this kind equals, as in `ascents(u) != [0, 2]`."""
    if not is_symbolic(value) or has_symbols(written):
        return
    sort, numbers = value.term.sort, all(type(x) is int for x in written)
    if sort is Sort.CONFIGURATION and written and numbers:
        advice = "each row is a pair (length, rigging), and `.mu` has the lengths alone"
        raise meanings.Doubtful(f"{place}: no rigged configuration equals {written}; {advice}")
    ordered = numbers if sort is Sort.SITES else value.is_rows and {*map(type, written)} == {tuple}
    if ordered and list(written) != sorted(written, reverse=True):
        raise meanings.Doubtful(
            f"{place}: this never equals {written}, since its entries come largest first; "
            "write them so, or in braces for any order"
        )


def _counted(value: Any, other: Any, branches: Branches) -> Any:
    """A truth value that is compared with a number counts as one."""
    if is_truth(value) and (is_number(other) or is_truth(other)):
        return int(branches.decide(value))
    return value


def call(function: Any, arguments: list[Any], options: dict[str, Any], branches: Branches) -> Any:
    """One of the library's operators, or one of Python's functions that are listed here."""
    if _is_operator(function) or among(type(function), (Chain, Method)):
        data([x for x in (*arguments, *options.values()) if not _is_infinity(x)])
        return _computed(function(*arguments, **options), branches)
    if function is float and not options and data(arguments) and not has_symbols(*arguments):
        return math.inf if float(*arguments) == math.inf else refuse("a Python float")
    if among(function, (min, max)) and len(arguments) == 1 and is_symbolic(*arguments):
        given = {key: data(x) for key, x in options.items()}
        return _computed(BUILTINS[function.__name__](*arguments, **given), branches)
    if among(function, _REARRANGING) and not has_symbols(*data(list(options.values()))):
        lists = [x if type(x) is int else entries(x) for x in arguments]
        if function is reversed and type(arguments[0]) is Once:
            refuse("a generator backwards")
        return Once(entries(list(itertools.islice(function(*lists, **options), _MOST_ENTRIES + 1))))
    arguments = [x.entries if type(x) is Once and function is not len else x for x in arguments]
    constant = not has_symbols(*data(arguments), *data(list(options.values())))
    if constant and among(function, _ON_CONSTANTS):
        return data(function(*arguments, **options))
    if not options:
        if among(function, OPERATIONS.values()) and len(arguments) == 2:
            return operate(function, arguments[0], arguments[1], branches)
        for known, meaning in _ON_SYMBOLS:
            if function is known:
                return meaning(branches, *arguments)
    known = among(function, _ON_CONSTANTS)
    return refuse(
        f"`{getattr(function, '__name__', 'a function')}`{' in this way' if known else ''}"
    )


def _is_infinity(value: Any) -> bool:
    """The one float that is read, and only as a capacity."""
    return type(value) is float and value == math.inf


def _is_operator(function: Any) -> bool:
    modules = (vars(functions), vars(constructions), vars(other_systems))
    return type(function) is FunctionType and among(function.__globals__, modules)


def _sum(branches: Branches, values: Any, *start: Any) -> Any:
    if is_symbolic(values) and not start:
        return BUILTINS["sum"](values)
    (total,) = start or (0,)
    for value in entries(values):
        total = operate(operator.add, total, value, branches)
    return total


def _extreme(name: str) -> Callable[..., Any]:
    def meaning(_: Branches, *arguments: Any) -> Any:
        values = entries(arguments[0]) if len(arguments) == 1 else arguments
        if any(is_truth(x) or not (is_symbolic(x) or type(x) is int) for x in values):
            refuse(f"`{name}` of what is no number")
        return functools.reduce(BUILTINS[name], values)

    return meaning


def _joining(every: bool) -> Callable[..., Truth]:
    return lambda branches, values: branches.join(
        every, (functools.partial(truth, x) for x in entries(values))
    )


_ON_CONSTANTS = (
    *(abs, all, any, bool, int, len, list, max, min, range, sorted, sum, tuple),
    *(*STATE_TYPES, State.from_runs, Rigging),
)

_ON_SYMBOLS: list[tuple[object, Callable[..., Any]]] = [
    (abs, lambda branches, x: BUILTINS["abs"](number(x, branches))),
    (all, _joining(True)),
    (any, _joining(False)),
    (bool, lambda _, x: truth(x)),
    (int, lambda branches, x: number(x, branches) if is_truth(x) else refuse("`int` in this way")),
    (len, lambda _, x: BUILTINS["len"](x)),
    (list, lambda _, x: entries(x)),
    (tuple, lambda _, x: tuple(entries(x))),
    (max, _extreme("max")),
    (min, _extreme("min")),
    (range, _span),
    (sum, _sum),
]
