"""The text of a user's functions, for printing a closed form and for noticing an edit to it."""

import ast
import functools
import re
from collections.abc import Iterable, Iterator, Mapping, Set
from types import FunctionType, ModuleType

from ..python.plain.rewriting import Forwarding, closure_of, is_users_function
from ..python.syntax import find_source, is_users, names_in, nested_codes
from .canonical import canonical
from .released_names import is_newer_name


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
    pending, texts = list(functions), []
    seen: dict[int, str] = {}
    for value in pending:  # The list grows while it is read, and keeps each id in use.
        if id(value) not in seen:
            seen[id(value)], inside = _text_and_parts(value)
            pending += inside
            texts.append(seen[id(value)])
        elif not callable(value):  # Equal constants may or may not be one object.
            texts.append(seen[id(value)])
    return "\n".join(texts)


def _text_and_parts(value: object) -> tuple[str, Iterable[object]]:
    if is_users_function(value):
        return _code(value), _named_by(value)
    if isinstance(value, functools.partial):
        return "partial", (value.func, *value.args, value.keywords)
    if isinstance(value, Forwarding):
        return "claim", (value.function,)
    if isinstance(value, type):
        return value.__name__, _methods(value)
    if isinstance(value, FunctionType | ModuleType):
        return value.__name__, ()
    if callable(value) and hasattr(value, "__wrapped__"):  # By a cache.
        return "cache", (value.__wrapped__,)
    # A set has another order in each process, and an object another address.
    shown = sorted(map(repr, value)) if isinstance(value, Set) else value
    text = re.sub(r" at 0x\w+", "", repr(shown))
    if isinstance(value, Mapping | list | tuple):
        return text, filter(callable, value.values() if isinstance(value, Mapping) else value)
    methods = _methods(type(value))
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
