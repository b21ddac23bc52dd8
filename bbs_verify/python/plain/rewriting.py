"""A user's function as it is run: its own code, with the meanings of `meanings.py` put in.

Plain Python claims run in this form, and so does the function that a term is checked against. Each
helper of the user's is rewritten in the same way when it is called.
"""

import ast
import dis
import functools
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from types import (
    BuiltinFunctionType,
    CodeType,
    FunctionType,
    MethodType,
    ModuleType,
    SimpleNamespace,
)
from typing import Any, NoReturn, TypeGuard

from ...errors import InputError
from ..syntax import (
    FunctionNode,
    Source,
    constants_in,
    find_source,
    is_users,
    names_in,
    nested_codes,
)
from . import comparisons as meanings

_RUNTIME = "@meanings"
"""Rewritten code finds `meanings` among its globals by this name, which no program can spell."""

CACHED = type(functools.cache(len))


class Forwarding:
    """Calling it calls its `function`, so that one claim can be another's helper."""

    function: Callable[..., Any]

    def __call__(self, *arguments: Any, **options: Any) -> Any:
        return self.function(*arguments, **options)


def is_users_function(value: object) -> TypeGuard[FunctionType]:
    return type(value) is FunctionType and is_users(value.__code__.co_filename)


def as_meant(value: Any) -> Any:
    """The rewritten form of a function of the user's. Any other value comes back as it is."""
    kind = type(value)
    if is_users_function(value):
        return _function(value)
    if kind is MethodType:
        return MethodType(as_meant(value.__func__), value.__self__)
    if kind is functools.partial:
        return functools.partial(as_meant(value.func), *value.args, **value.keywords)
    if kind is BuiltinFunctionType:
        return (
            meanings.IN_PLACE_OF.get(value, value) if type(value.__self__) is ModuleType else value
        )
    if kind is CACHED:
        return _cached(value)
    return as_meant(value.function) if isinstance(value, Forwarding) else value


def _callee(value: Any) -> Any:
    """The same for what is about to be called, which may also be a class or an object."""
    kind = type(value)
    if kind is FunctionType:
        return as_meant(value)
    if kind is type and is_users_function(value.__init__) and value.__new__ is object.__new__:
        return functools.partial(_instance, value)
    if is_users_function(method := getattr(kind, "__call__", None)):  # noqa: B004
        return MethodType(_function(method), value)
    if (numpy := sys.modules.get("numpy")) and (value is numpy.all or value is numpy.any):
        # To NumPy a generator is one object, and true.
        return lambda a, *rest, **options: value(
            [*a] if isinstance(a, Iterator) else a, *rest, **options
        )
    return as_meant(value)


def _instance(kind: Any, /, *arguments: Any, **options: Any) -> object:
    made = object.__new__(kind)
    _function(kind.__init__)(made, *arguments, **options)
    return made


def _attribute(owner: Any, name: str) -> Any:
    """A property is a helper too."""
    found = getattr(type(owner), name, None)
    if type(found) is property and is_users_function(found.fget):
        return _function(found.fget)(owner)
    kept = type(found) is functools.cached_property and is_users_function(found.func)
    if kept and name not in vars(owner):
        vars(owner)[name] = as_meant(found.func)(owner)  # type: ignore[union-attr]
    return getattr(owner, name)


def _function(function: FunctionType) -> FunctionType:
    original = function.__code__
    code = _code(original.co_filename, original)
    if code is original:
        if (original.co_filename, original) in _comparing_without_source:
            names = names_in(code)
            outside = [*map(function.__globals__.get, names), *closure_of(function).values()]
            if any(isinstance(x, list | set) for x in (*outside, *(function.__defaults__ or ()))):
                _refuse_without_source(code, _LISTS)
        return function
    function.__globals__[_RUNTIME] = _NAMES
    name, defaults = function.__name__, function.__defaults__
    copy = FunctionType(code, function.__globals__, name, defaults, function.__closure__)
    copy.__kwdefaults__, copy.__dict__ = function.__kwdefaults__, function.__dict__
    return copy


@functools.cache
def _cached(function: Any) -> Any:
    rewritten = as_meant(function.__wrapped__)
    if rewritten is function.__wrapped__:
        return function
    return functools.lru_cache(**function.cache_parameters())(rewritten)


_NAMES = SimpleNamespace(**vars(meanings), as_meant=as_meant, callee=_callee, attribute=_attribute)


def _code(filename: str, code: CodeType) -> CodeType:
    if (filename, code) not in _rewritten:
        _rewritten[filename, code] = new = _rewrite(code)
        # Functions inside it are rewritten with it.
        _rewritten.update({(filename, inner): inner for inner in nested_codes(new)})
    found = _rewritten[filename, code]
    return code if found == code else found


_rewritten: dict[tuple[str, CodeType], CodeType] = {}


def _rewrite(code: CodeType) -> CodeType:
    if source := find_source(code):
        return source.compiled(_Rewriter(source).function)
    instructions = [i for inner in nested_codes(code) for i in dis.get_instructions(inner)]
    used = {i.opname for i in instructions} | {i.argval for i in instructions if _is_name(i)}
    compares = any(i.opname == "COMPARE_OP" and i.argval in ("==", "!=") for i in instructions)
    searches = "CONTAINS_OP" in used
    joins = any(i.opname == "BINARY_OP" and i.argrepr in ("&", "|", "^") for i in instructions)
    lists = used & {"BUILD_LIST", "BUILD_SET", "list", "set", "sorted"}
    braces = any(i.opname == "BUILD_MAP" and not i.arg for i in instructions)
    cells = any(type(x) is str and re.fullmatch("[01]+", x) for x in constants_in(code))
    if "UNARY_INVERT" in used or joins:
        doubt = "&, |, ~ or ^, which are easily misread; write `and`, `or`, `not` and `**`"
        _refuse_without_source(code, doubt)
    if (compares and (lists or braces)) or (searches and "BUILD_LIST" in used):
        _refuse_without_source(code, _LISTS)
    if (compares or searches) and cells and not used & {"State", "str"}:
        _refuse_without_source(code, "a text, which never equals a state; write State(...)")
    if compares:
        _comparing_without_source.add((code.co_filename, code))
    return code


_comparing_without_source: set[tuple[str, CodeType]] = set()
_LISTS = "a list or a set, which never equals a tuple; compare tuples"


def _refuse_without_source(code: CodeType, doubt: str) -> NoReturn:
    raise InputError(
        f"Python kept no source for {code.co_name}, and it uses {doubt}, "
        "or put it in a file or a notebook"
    )


def _is_name(instruction: dis.Instruction) -> bool:
    return instruction.opname == "LOAD_GLOBAL"


def bare_joins(source: Source, node: ast.Compare) -> Iterator[tuple[int, ast.BinOp]]:
    """The sides of a comparison that are `a & b` or `a | b` with no parentheses, by number."""
    sides = [node.left, *node.comparators]
    starts = [(side.lineno, side.col_offset) for side in sides]
    ends = [(node.lineno, node.col_offset), *((s.end_lineno, s.end_col_offset) for s in sides)]
    for number, side in enumerate(sides):
        if isinstance(side, ast.BinOp) and isinstance(side.op, ast.BitAnd | ast.BitOr):
            before = ast.Pass()
            before.lineno, before.col_offset = ends[number]  # type: ignore[assignment]
            before.end_lineno, before.end_col_offset = starts[number]
            if "(" not in (ast.get_source_segment(source.text, before) or ""):
                yield number, side


def _runtime(name: str, *arguments: ast.expr) -> ast.Call:
    function = ast.Attribute(ast.Name(_RUNTIME, ast.Load()), name, ast.Load())
    return ast.Call(function, list(arguments), [])


_IS_TESTED = "is_tested"
"""Marks a node whose truth Python will ask, until the rewriter comes to it."""


def _tested_parts(node: ast.AST) -> list[ast.expr]:
    match node:
        case ast.If(test) | ast.While(test) | ast.IfExp(test) | ast.Assert(test):
            parts = [test]
        case ast.UnaryOp(ast.Not(), test) | ast.Call(ast.Name("bool"), [test]):
            parts = [test]
        case ast.Call(ast.Name("all" | "any"), [ast.GeneratorExp(test) | ast.ListComp(test)]):
            parts = [test]
        case ast.BoolOp(_, values):
            parts = values[:-1]
        case ast.comprehension(ifs=parts):
            pass
        case _:
            parts = []
    return [part for part in parts if not isinstance(part, ast.Compare | ast.Starred)]


def lists_conditions(node: ast.expr) -> bool:
    """Such as `[j > 0 for j in s]`, which is true as soon as s has an entry."""
    return isinstance(node, ast.ListComp | ast.SetComp) and isinstance(node.elt, ast.Compare)


class _Rewriter(ast.NodeTransformer):
    def __init__(self, source: Source) -> None:
        self.source = source

    def function(self, node: FunctionNode) -> None:
        if isinstance(node, ast.Lambda):
            node.body = self.visit(node.body)
        else:
            node.body = [self.visit(statement) for statement in node.body]

    def visit(self, node: ast.AST) -> Any:
        if not hasattr(node, _IS_TESTED):
            for part in _tested_parts(node):
                setattr(part, _IS_TESTED, lists_conditions(part))
            return super().visit(node)
        lists, place = vars(node).pop(_IS_TESTED), self.source.place(getattr(node, "lineno", 0))
        return _runtime("tested", self.visit(node), ast.Constant(place), ast.Constant(lists))

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.expr:
        self.generic_visit(node)
        return _runtime("invert", node.operand) if isinstance(node.op, ast.Invert) else node

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        node.func = _runtime("callee", node.func)
        # A helper may also be handed on, as in map(helper, ...) and sorted(..., key=helper).
        node.args = [self._handed_on(argument) for argument in node.args]
        for keyword in node.keywords:
            keyword.value = self._handed_on(keyword.value)
        return node

    def _handed_on(self, node: ast.expr) -> ast.expr:
        may_be_helper = ast.Name | ast.Attribute | ast.Subscript | ast.Call | ast.IfExp
        return _runtime("as_meant", node) if isinstance(node, may_be_helper) else node

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        self.generic_visit(node)
        # Inside a class, Python gives self.__x another name.
        if not isinstance(node.ctx, ast.Load) or node.attr.startswith("__"):
            return node
        return _runtime("attribute", node.value, ast.Constant(node.attr))

    def visit_match_case(self, node: ast.match_case) -> ast.match_case:
        """A pattern is no expression."""
        node.guard = node.guard and self.visit(node.guard)
        node.body = [self.visit(statement) for statement in node.body]
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        text, place = ast.Constant(ast.unparse(node)), ast.Constant(self.source.place(node.lineno))
        joins = dict(bare_joins(self.source, node))
        self.generic_visit(node)
        if any(isinstance(op, ast.Is | ast.IsNot) for op in node.ops):
            return node
        sides = [node.left, *node.comparators]
        for number, join in joins.items():
            name = ast.Constant("and_" if isinstance(join.op, ast.BitAnd) else "or_")
            sides[number] = _runtime("joined", name, join.left, join.right, place)
            if 0 < number < len(node.ops):
                sides[number] = _runtime("refuse_precedence", place, sides[number])
        if all(isinstance(op, ast.Eq | ast.NotEq) for op in node.ops):
            sides = [_keeping_repeats(side) for side in sides]
        first, *rest = (_runtime("Side", side, text) for side in sides)
        return ast.copy_location(ast.Compare(first, node.ops, [*rest]), node)


def _keeping_repeats(node: ast.expr) -> ast.expr:
    if isinstance(node, ast.Set):
        return _runtime("Braces", ast.List(node.elts, ast.Load()))
    if isinstance(node, ast.SetComp):
        return _runtime("Braces", ast.ListComp(node.elt, node.generators))
    return node


def closure_of(function: FunctionType) -> dict[str, object]:
    """The variables of the functions around it, without those that have no value yet."""
    values = {}
    for name, cell in zip(function.__code__.co_freevars, function.__closure__ or (), strict=True):
        with suppress(ValueError):
            values[name] = cell.cell_contents
    return values
