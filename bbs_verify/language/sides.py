"""The two sides of a claim in plain Python, for showing why it failed."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Sequence
from typing import Any

from .evaluation import reading_on


def source_of(function: Callable[..., Any]) -> str:
    """The function without its decorators and comments, or "" if Python has no source for it."""
    if hasattr(function, "source"):  # A conjecture.
        return f"def conjecture{inspect.signature(function)}:\n    return {function.source}"
    try:
        (node,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    except (OSError, SyntaxError, TypeError, ValueError):
        return ""
    if not isinstance(node, ast.FunctionDef):
        return ""
    node.decorator_list = []
    node.body = (node.body[1:] or node.body) if ast.get_docstring(node) else node.body
    return ast.unparse(node)


class _NoteComparisons(ast.NodeTransformer):
    def visit_Compare(self, node: ast.Compare) -> ast.Compare:
        text = ast.Constant(ast.unparse(node))
        self.generic_visit(node)
        noted = [
            ast.Call(ast.Name("_note", ast.Load()), [text, side], [])
            for side in (node.left, *node.comparators)
        ]
        return ast.Compare(noted[0], node.ops, [*noted[1:]])


def last_comparison(
    function: Callable[..., Any], arguments: Sequence[object]
) -> tuple[str, object, object] | None:
    """Run a copy of the function that notes its comparisons: the text and sides of the last."""
    noted: list[tuple[str, object]] = []

    def note(text: str, side: object) -> object:
        noted.append((text, side))
        return side

    try:
        names = function.__globals__ | dict(inspect.getclosurevars(function).nonlocals)
        names["_note"] = note
        tree = ast.fix_missing_locations(_NoteComparisons().visit(ast.parse(source_of(function))))
        exec(compile(tree, "<claim>", "exec"), names)
        with reading_on("definitions"):
            result = names[function.__name__](*arguments)
    except Exception:  # The counterexample stands without its sides.
        return None
    sides = [side for text, side in noted if text == noted[-1][0]]
    return (noted[-1][0], sides[-2], sides[-1]) if len(sides) > 1 and not result else None
