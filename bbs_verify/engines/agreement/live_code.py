"""A digest of code as this process holds it, which may differ from what the files say.

It follows each function to its constants, its closure and the globals that it names, each class to
its methods, and each table to its entries. A change in memory to any of them changes the digest.
"""

import dataclasses
import itertools
import re
import sys
from collections.abc import Iterable, Iterator
from contextvars import ContextVar
from enum import Enum
from functools import cached_property, partial
from types import CodeType, FunctionType, MappingProxyType, MethodType, ModuleType
from typing import Any

from ...digests import digest

_PACKAGE = __name__.partition(".")[0]
_PLAIN = {type(None), bool, int, float, str, bytes, range, slice, type(...), object}
_NOT_CODE = {"__doc__", "__annotations__", "__annotate_func__", "__annotations_cache__"}
_NOT_CODE |= {"__dataclass_fields__", "__dataclass_params__", "__slotnames__", "_abc_impl"}
"""What a class holds besides its behaviour. Python fills some of these in only when asked."""

_codes: dict[int, tuple[CodeType, str, list[str]]] = {}
"""Code cannot be changed, only replaced, so each is read once. Holding it keeps its id its own."""


class Unknown(Exception):
    """The code reaches something whose behaviour cannot be told, such as a user's function."""


def live_digest(roots: Iterable[object], without: Iterable[object] = ()) -> str:
    """Of all that the roots reach, except through `without`. Raises Unknown."""
    # Each thing is kept with its number, since a thing that is dropped may pass on its id.
    seen = {id(thing): (-1, thing) for thing in without}
    waiting, words = list(roots), list[object]()
    while waiting:
        thing = waiting.pop()
        if type(thing) in _PLAIN:
            words.append("object" if type(thing) is object else thing)
        elif id(thing) in seen:
            words.append([seen[id(thing)][0]])
        else:
            if not isinstance(thing, tuple | frozenset):  # Equal ones may be shared or not.
                seen[id(thing)] = len(seen), thing
            parts = list(_parts(thing))
            words.append([type(thing).__name__, len(parts)])
            waiting += parts
    return digest(repr(words))


def _parts(thing: Any) -> Iterable[object]:
    """What the behaviour of one thing depends on."""
    kind = type(thing)
    if kind is FunctionType:
        return _of_function(thing)
    if kind in (tuple, list):
        return tuple(thing)
    if kind in (dict, MappingProxyType):
        return [*thing, *thing.values()]
    if kind in (set, frozenset):
        return sorted(thing, key=repr)
    if isinstance(thing, ModuleType):  # The function that names it gives its attributes.
        _is_ours(thing.__name__)
        return [thing.__name__]
    if isinstance(thing, type):
        if not _is_ours(thing.__module__):
            return thing.__module__, thing.__qualname__
        members = [x for x in vars(thing).items() if x[0] not in _NOT_CODE]
        if issubclass(thing, Enum):
            members = [x for x in members if not re.fullmatch(r"_[^_].*_", x[0])]
        return thing.__qualname__, thing.__bases__, *members
    if _is_ours(kind.__module__):
        return kind, *_of_instance(thing)
    return _of_standard(thing)


def _is_ours(module: str) -> bool:
    """False for the standard library, whose version stands for its code."""
    top = module.partition(".")[0]
    if top != _PACKAGE and top not in sys.stdlib_module_names:
        raise Unknown(module)
    return top == _PACKAGE


def _of_function(function: FunctionType) -> Iterator[object]:
    text, names = _read(function.__code__)
    yield from (text, function.__defaults__, function.__kwdefaults__)
    yield from (cell.cell_contents for cell in function.__closure__ or ())
    home = function.__globals__.get("__name__", "nameless")
    # The methods of a named tuple are made in a namespace that is no module's.
    if not home.startswith("namedtuple_") and _is_ours(home):
        spaces = [function.__globals__]
        for space in spaces:
            for name in filter(space.__contains__, names):
                yield from (name, found := space[name])
                ours = isinstance(found, ModuleType) and _is_ours(found.__name__)
                if ours and not any(vars(found) is known for known in spaces):
                    spaces.append(vars(found))


def _read(code: CodeType) -> tuple[str, list[str]]:
    """A digest of what the code does, and the names that it and its inner functions use."""
    if id(code) not in _codes:
        inner = [_read(x) for x in code.co_consts if isinstance(x, CodeType)]
        constants = [
            "code" if isinstance(x, CodeType) else sorted(map(repr, x)) if _is_set(x) else x
            for x in code.co_consts
        ]
        shape = code.co_name, code.co_argcount, code.co_varnames, code.co_exceptiontable
        text = digest(repr((shape, code.co_code, code.co_names, constants, inner)))
        names = {*code.co_names, *(name for _, some in inner for name in some)}
        _codes[id(code)] = code, text, sorted(names)
    return _codes[id(code)][1:]


def _is_set(constant: object) -> bool:
    return isinstance(constant, frozenset)


def _of_instance(thing: Any) -> Iterable[object]:
    if isinstance(thing, Enum):
        return thing.name, thing.value
    if dataclasses.is_dataclass(thing):
        return [getattr(thing, field.name) for field in dataclasses.fields(thing)]
    if isinstance(thing, tuple):
        return thing
    return [thing.__getstate__()]


def _of_standard(thing: Any) -> Iterable[object]:
    """The objects of the standard library that the package's code holds."""
    kind = type(thing)
    if kind is partial:
        return thing.func, thing.args, thing.keywords
    if kind is MethodType:
        return thing.__func__, thing.__self__
    if kind is property:
        return thing.fget, thing.fset
    if kind is cached_property:
        return [thing.func]
    if kind is itertools.count or kind.__module__ == "dataclasses":  # Serial numbers, and markers.
        return []
    if kind is ContextVar:
        return thing.name, thing.get(None)
    if kind.__name__ in ("_lru_cache_wrapper", "staticmethod", "classmethod"):
        return [thing.__wrapped__]
    if kind.__name__ in ("builtin_function_or_method", "method-wrapper"):
        return thing.__qualname__, thing.__self__
    described = kind.__module__ in ("typing", "types", "re", "operator", "collections.abc")
    if described or kind.__name__.endswith(("_descriptor", "_tuplegetter")):
        return [re.sub(r" at 0x\w+", "", repr(thing))]
    raise Unknown(kind)
