"""The operators in two faster forms: as kernels on machine words, and as streaming machines."""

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
