"""Valid Python that its author may have meant otherwise, such as `n ^ 2`.

In a file it keeps Python's meaning, with a warning.
"""

import ast
import dis
from collections.abc import Iterator
from types import FunctionType

from ...terms.operators import OPERATORS
from ...terms.terms import Sort
from ..code_text import functions_behind
from ..syntax import find_source, names_in, nested_codes
from .rewriting import closure_of

Bindings = tuple[tuple[FunctionType, str, object], ...]
"""A function, a name from outside it, and the value that the name had."""

_CONDITIONS = {"all", "any", "bool"} | {n for n, x in OPERATORS.items() if x.result is Sort.BOOLEAN}


def looks_true_or_false(node: ast.expr) -> bool:
    match node:
        case ast.BinOp(left, ast.BitAnd() | ast.BitOr() | ast.BitXor(), right):
            return looks_true_or_false(left) and looks_true_or_false(right)
        case ast.UnaryOp(ast.Invert(), operand):
            return looks_true_or_false(operand)
        case ast.Call(ast.Name(name)):
            return name in _CONDITIONS
        case ast.Compare() | ast.BoolOp() | ast.UnaryOp(ast.Not()) | ast.Constant(bool()):
            return True
    return False


def _doubts(tree: ast.AST) -> Iterator[tuple[int, str]]:
    """Each with its line."""
    for node in ast.walk(tree):
        match node:
            case ast.BinOp(a, ast.BitXor(), b) | ast.AugAssign(a, ast.BitXor(), b):
                if not (looks_true_or_false(a) or looks_true_or_false(b)):
                    yield node.lineno, "^ is exclusive or in Python; a power is written **"
            case ast.BoolOp(ast.Or(), [ast.Compare(), *_, last]) if _is_constant(last):
                yield node.lineno, "`x == 1 or 2` is always true; write `x in (1, 2)`"


def _is_constant(node: ast.expr) -> bool:
    """A number other than 0, or a tuple or list with an entry."""
    match node:
        case ast.UnaryOp(ast.USub(), operand):
            return _is_constant(operand)
        case ast.Constant(value):
            return type(value) is int and value != 0
    return isinstance(node, ast.Tuple | ast.List | ast.Set) and bool(node.elts)


def warnings_of(*functions: object) -> list[str]:
    """One for each doubtful line: in these functions, their helpers, and constants."""
    found: dict[str, None] = {}
    for function in functions_behind(*functions):
        if source := find_source(function.__code__):
            constants = [s for s in ast.parse(source.text).body if isinstance(s, _ASSIGNMENTS)]
            for line, doubt in (x for tree in (*constants, source.node) for x in _doubts(tree)):
                found[f"{source.place(line)}: {doubt}"] = None
    return list(found)


_ASSIGNMENTS = (ast.Assign, ast.AnnAssign)


def bindings_of(*functions: object) -> Bindings:
    """What the names in these functions and their helpers stand for at this moment."""
    return tuple((f, *named) for f in functions_behind(*functions) for named in _named(f).items())


def rebound(bindings: Bindings) -> list[str]:
    """The names that stand for something else by now, as a loop's variable does after the loop."""
    names: dict[str, None] = {}
    for function, name, before in bindings:
        now = _named(function).get(name)
        if now is before or (type(now) is type(before) is int and now == before):
            continue
        # The names of a function include those of attributes.
        steps = (x for code in nested_codes(function.__code__) for x in dis.get_instructions(code))
        if any(x.argval == name and x.opname in ("LOAD_GLOBAL", "LOAD_DEREF") for x in steps):
            names[name] = None
    return list(names)


def _named(function: FunctionType) -> dict[str, object]:
    names, outside = names_in(function.__code__), function.__globals__
    return {name: outside[name] for name in names if name in outside} | closure_of(function)
