"""The one walk through a user's code: for its text, for noticing an edit, and for warnings."""

import ast
import functools
import inspect
import re
import textwrap
from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from types import FunctionType, ModuleType
from typing import Any

from .canonical import canonical
from .plain.rewriting import Forwarding, closure_of, is_users_function
from .released_names import is_newer_name
from .syntax import find_source, is_users, names_in, nested_codes

Methods = Callable[[type], list[object]]


def expression_of(function: object) -> str:
    """What a function returns, if it is a lambda or a single `return`. Else ""."""
    match _body(function) if is_users_function(function) else None:
        case [ast.Return(ast.expr() as value)] | [ast.expr() as value]:
            return ast.unparse(value)
    return ""


def source_of(function: Callable[..., Any]) -> str:
    """The function without its decorators and comments, or "" if Python has no source for it."""
    if hasattr(function, "source"):  # A conjecture.
        return f"def conjecture:\n    return {function.source}"
    try:
        (node,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    except (OSError, SyntaxError, TypeError, ValueError):
        return ""
    if not isinstance(node, ast.FunctionDef):
        return ""
    node.decorator_list = []
    node.body = (node.body[1:] or node.body) if ast.get_docstring(node) else node.body
    return ast.unparse(node)


def code_behind(*functions: object) -> str:
    """These functions, and the user's helpers and constants that they name, to any depth.

    Comments, docstrings and layout are left out. Of a library's function only the name counts.
    """
    return "\n".join(text() for _, text in _reached(functions, _methods))


def functions_behind(*functions: object) -> list[FunctionType]:
    """The user's functions among these, and those that they name, but no methods of classes."""
    return [value for value, _ in _reached(functions, lambda _: []) if is_users_function(value)]


def _reached(
    roots: Iterable[object], methods_of: Methods
) -> Iterator[tuple[object, Callable[[], str]]]:
    """Each value with a way to its text, which may be long to write."""
    pending, seen = list(roots), dict[int, Callable[[], str]]()
    for value in pending:  # The list grows while it is read, and keeps each id in use.
        if id(value) not in seen:
            seen[id(value)], inside = _text_and_parts(value, methods_of)
            pending += inside
            yield value, seen[id(value)]
        elif not callable(value):  # Equal constants may or may not be one object.
            yield value, seen[id(value)]


def _text_and_parts(
    value: object, methods_of: Methods
) -> tuple[Callable[[], str], Iterable[object]]:
    if is_users_function(value):
        return lambda: _code(value), _named_by(value)
    if isinstance(value, functools.partial):
        return lambda: "partial", (value.func, *value.args, value.keywords)
    if isinstance(value, Forwarding):
        return lambda: "claim", (value.function,)
    if isinstance(value, type | FunctionType | ModuleType):
        return lambda: value.__name__, methods_of(value) if isinstance(value, type) else ()
    if callable(value) and hasattr(value, "__wrapped__"):  # By a cache.
        return lambda: "cache", (value.__wrapped__,)

    def text() -> str:
        # A set has another order in each process, and an object another address.
        shown = sorted(map(repr, value)) if isinstance(value, Set) else value
        return re.sub(r" at 0x\w+", "", repr(shown))

    if isinstance(value, Mapping | list | tuple):
        return text, filter(callable, value.values() if isinstance(value, Mapping) else value)
    methods = methods_of(type(value))
    return text, [*methods, getattr(value, "__dict__", None)] if methods else ()


def _methods(kind: type) -> list[object]:
    """Those that the user wrote.

    Each version of Python makes other methods for a dataclass, so only their defaults count.
    """
    found: list[object] = []
    for owner in kind.__mro__:
        for name, member in vars(owner).items():
            if is_users_function(method := getattr(member, "__func__", member)):
                in_class = method.__code__.co_qualname == f"{owner.__qualname__}.{name}"
                written = in_class or find_source(method.__code__)
                found += [method] if written else method.__defaults__ or ()
    return found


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
        lines = [canonical(body)]
    else:
        parts = [(inner.co_code, inner.co_names, inner.co_consts) for inner in nested_codes(code)]
        lines = [re.sub(r"<code object .*?>", "", repr(parts))]
    return "\n".join([",".join(code.co_varnames[: code.co_argcount]), *lines])


def _named_by(function: FunctionType) -> Iterator[object]:
    """Its defaults, its enclosing variables, and the globals that it names, as in `helpers.f`."""
    yield from (*(function.__defaults__ or ()), *(function.__kwdefaults__ or {}).values())
    yield from closure_of(function).values()
    names = sorted(set(names_in(function.__code__)))
    named = {name: function.__globals__[name] for name in names if name in function.__globals__}
    for value in (x for name, x in named.items() if not is_newer_name(name, x)):
        yield value
        file = getattr(value, "__file__", None) if isinstance(value, ModuleType) else None
        if file and is_users(file):
            yield from (vars(value)[name] for name in names if name in vars(value))
