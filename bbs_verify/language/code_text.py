"""The text of a user's functions, for printing a closed form and for noticing an edit to it."""

import ast
import functools
import re
from collections.abc import Iterator, Mapping, Set
from contextlib import suppress
from types import FunctionType, ModuleType

from .rewriting import Forwarding, is_users_function
from .syntax import find_source, is_users, nested_codes


def expression_of(function: object) -> str:
    """What a function returns, if it is a lambda or a single `return`. Else ""."""
    match _body(function) if is_users_function(function) else None:
        case [ast.Return(ast.expr() as value)] | [ast.expr() as value]:
            return ast.unparse(value)
    return ""


def code_behind(*functions: object) -> str:
    """These functions, and the user's helpers and constants that they name, to any depth.

    Comments, docstrings and layout are left out. Of a library's function only the name counts.
    """
    pending, seen, texts = list(functions), {}, []
    for value in pending:  # The list grows while it is read.
        if is_users_function(value):
            if value not in seen:
                seen[value] = _code(value)
                pending += _named_by(value)
            texts.append(seen[value])
        elif isinstance(value, functools.partial):
            pending += [value.func, *value.args, value.keywords]
        elif isinstance(value, Forwarding):
            pending.append(value.function)
        elif callable(value) and hasattr(value, "__wrapped__"):  # By a cache.
            pending.append(value.__wrapped__)
        elif isinstance(value, FunctionType | ModuleType | type):
            texts.append(value.__name__)
        else:
            # A set has another order in each process, and an object another address.
            shown = sorted(map(repr, value)) if isinstance(value, Set) else value
            texts.append(re.sub(r" at 0x\w+", "", repr(shown)))
            entries = value.values() if isinstance(value, Mapping) else value
            if isinstance(value, Mapping | list | tuple):
                pending += filter(is_users_function, entries)  # type: ignore[call-overload]
    return "\n".join(texts)


def _body(function: FunctionType) -> list[ast.stmt] | list[ast.expr] | None:
    """Without the docstring. None if Python kept no source."""
    if not (source := find_source(function.__code__)):
        return None
    if isinstance(source.node, ast.Lambda):
        return [source.node.body]
    return source.node.body[ast.get_docstring(source.node) is not None :]


def _code(function: FunctionType) -> str:
    code = function.__code__
    if (body := _body(function)) is not None:
        lines = [*map(ast.unparse, body)]
    else:
        parts = [(inner.co_code, inner.co_names, inner.co_consts) for inner in nested_codes(code)]
        lines = [re.sub(r"<code object .*?>", "", repr(parts))]
    return "\n".join([",".join(code.co_varnames[: code.co_argcount]), *lines])


def _named_by(function: FunctionType) -> Iterator[object]:
    """Its defaults, its enclosing variables, and the globals that it names, as in `helpers.f`."""
    yield from (*(function.__defaults__ or ()), *(function.__kwdefaults__ or {}).values())
    for cell in function.__closure__ or ():
        with suppress(ValueError):  # The variable has no value yet.
            yield cell.cell_contents
    names = sorted({name for code in nested_codes(function.__code__) for name in code.co_names})
    for value in (function.__globals__[name] for name in names if name in function.__globals__):
        yield value
        file = getattr(value, "__file__", None) if isinstance(value, ModuleType) else None
        if file and is_users(file):
            yield from (vars(value)[name] for name in names if name in vars(value))
