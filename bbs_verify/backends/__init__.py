"""The operators in the two forms that the engines need. Each form is called a back end.

`packed` holds a state in the bits of one machine word, so that the exhaustive engine can go through
billions of states. `machines` reads a state one cell at a time and remembers only a few numbers, so
that z3 can reason about every length at once.

In both, an operator is the function of its name. An engine walks a claim's term and calls those
functions. Neither back end is trusted alone: each is compared with `definitions` when it is used.
"""

from collections.abc import Callable
from types import FunctionType, ModuleType
from typing import Any


def functions_of(*modules: ModuleType) -> dict[str, Callable[..., Any]]:
    """By name. An operator has a back end wherever a function bears its name."""
    return {
        name: function
        for module in modules
        for name, function in vars(module).items()
        if isinstance(function, FunctionType) and not name.startswith("_")
    }
