"""The Python constructs that can be read as a term, and some questions about a syntax tree."""

import ast
import functools
from collections.abc import Iterator

from ..terms.symbols import refuse
from .syntax import FunctionNode

_CONSTRUCTS = (
    *(ast.Return, ast.Assign, ast.AnnAssign, ast.AugAssign, ast.Expr, ast.Pass, ast.FunctionDef),
    *(ast.If, ast.For, ast.While, ast.Break, ast.Continue),
    *(ast.Constant, ast.Name, ast.Attribute, ast.Subscript, ast.Slice, ast.Starred),
    *(ast.Tuple, ast.List, ast.Set, ast.Dict, ast.ListComp, ast.GeneratorExp),
    *(ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare, ast.IfExp, ast.Call, ast.Lambda),
)


@functools.cache
def check_constructs(function: FunctionNode) -> None:
    """Also in code that no path reaches: a `yield` or a `global` acts from anywhere."""
    body = function.body if isinstance(function.body, list) else [function.body]
    for node in (node for part in body for node in ast.walk(part)):
        if isinstance(node, ast.stmt | ast.expr) and not isinstance(node, _CONSTRUCTS):
            refuse(f"`{ast.unparse(node).splitlines()[0].rstrip(':')}`")
        # Generators are read all at once. These two could tell that from one entry at a time.
        if isinstance(node, ast.For) and holds_any(node.iter, ast.GeneratorExp):
            refuse("a `for` over a generator")
        if isinstance(node, ast.GeneratorExp) and holds_any(node, ast.Lambda):
            refuse("a lambda inside a generator")


def is_written_out(node: ast.expr) -> bool:
    return isinstance(node, ast.Tuple | ast.List) and not holds_any(node, ast.Name)


def holds_any(tree: ast.AST, kind: type[ast.AST]) -> bool:
    return any(isinstance(node, kind) for node in ast.walk(tree))


def assigned(tree: ast.AST) -> Iterator[str]:
    """The names that are given values below this node, but not in a scope further in."""
    for node in ast.iter_child_nodes(tree):
        if isinstance(node, ast.FunctionDef):
            yield node.name
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            yield node.id
        elif not isinstance(node, ast.Lambda | ast.ListComp | ast.GeneratorExp):
            yield from assigned(node)
