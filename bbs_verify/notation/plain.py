"""The last resort for a text that is Python, but not in the grammar. It is never proved."""

import ast
import builtins
import re
import warnings
from collections.abc import Sequence
from typing import Any

from ..python.plain.rewriting import as_meant
from ..python.syntax import check_nesting, remember
from ..terms.terms import Sort, Term
from . import objects
from .tokens import STATES
from .vocabulary import BUILTINS, FUNCTIONS, PARAMETERS

_ONLY_IN_PYTHON = (ast.Dict, ast.DictComp, ast.JoinedStr, ast.NamedExpr)
_READ_OTHERWISE = (ast.Div, ast.Pow, ast.BitXor, ast.BitOr, ast.Invert, ast.Set)
"""A mathematician may mean something else by these than Python does."""


def as_it_is(text: str) -> list[str] | None:
    """The states and parameters of a text that the grammar cannot read, but Python safely can.

    That is one with a dictionary, an f-string or `:=`, and nothing that Python might misread.
    """
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text.strip(), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    nodes = list(ast.walk(tree))
    if not any(isinstance(x, _ONLY_IN_PYTHON) and getattr(x, "keys", True) for x in nodes):
        return None
    check_nesting(tree, "the conjecture")
    is_inexact = any(
        isinstance(x, ast.Constant) and isinstance(x.value, float | complex) for x in nodes
    )
    if (
        is_inexact
        or re.search(r"#|\._", text)
        or any(isinstance(x, _READ_OTHERWISE) for x in nodes)
    ):
        return None
    bound = {x.id for x in nodes if isinstance(x, ast.Name) and isinstance(x.ctx, ast.Store)}
    bound |= {x.arg for x in nodes if isinstance(x, ast.arg)}
    used = {x.id for x in nodes if isinstance(x, ast.Name)} - bound - {*FUNCTIONS, *BUILTINS}
    names = [name for name in (*STATES, *PARAMETERS) if name in used]
    return names if len(names) == len(used) else None


def evaluated(text: str, names: Sequence[str], given: Sequence[Term]) -> Term:
    """Such a text is compiled when it is first needed, and run as a claim file's function is."""
    source, made = (
        f"def conjecture({', '.join(names)}): return ({text.strip()}\n)\n",
        dict[str, Any](),
    )

    def run(*values: object) -> bool:
        if not made:
            remember("<conjecture>", source)
            made.update(FUNCTIONS | BUILTINS | {"__builtins__": vars(builtins)})
            exec(compile(source, "<conjecture>", "exec", dont_inherit=True), made)
            made["conjecture"] = as_meant(made["conjecture"])
        return objects.truth(made["conjecture"](*values), "the conjecture")

    return objects.call("Python that the notation lacks", run, *given, sort=Sort.BOOLEAN)
