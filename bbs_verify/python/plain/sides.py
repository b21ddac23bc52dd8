"""The two sides of a claim in plain Python, for showing why it failed."""

import ast
import inspect
import textwrap
from collections.abc import Callable, Sequence
from typing import Any

from ...terms.evaluation import computing_on
from .comparisons import Comparison, comparison_log
from .rewriting import as_meant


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


def last_comparison(function: Callable[..., Any], arguments: Sequence[object]) -> Comparison | None:
    """The text and the sides of the last comparison that a failing function made."""
    log: list[Comparison] = []
    token = comparison_log.set(log)
    try:
        with computing_on("definitions"):
            result = as_meant(function)(*arguments)
    except Exception:  # The counterexample stands without its sides.
        return None
    finally:
        comparison_log.reset(token)
    return log[-1] if log and not result else None
