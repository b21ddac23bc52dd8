"""The Python side of the definitions. A function and its twin in Coq have the same name."""

import importlib
import inspect
import pkgutil
import sys
from collections.abc import Callable, Iterable
from types import ModuleType

from ..catalogue.claims import Claim
from ..systems.line import definitions
from ..systems.line.library import enumeration, formulas
from ..terms import entries
from ..terms.laws import Values
from ..terms.operators import OPERATORS
from .development import Development
from .python_code import Code
from .statements import Statement

Functions = dict[str, Callable[..., object]]

_STANDARD = sys.stdlib_module_names


def python_definitions() -> Functions:
    """Each of these should have a twin in proofs/Definitions."""
    names = sorted(found.name for found in pkgutil.iter_modules(definitions.__path__))
    modules = [importlib.import_module(f"{definitions.__name__}.{name}") for name in names]
    return _functions([*modules, entries])


def twinned(development: Development) -> Functions:
    """The definitions, and the functions behind the closed forms, that have a twin.

    They come in Coq's order, so that a difference shows first where it starts.
    """
    functions = _functions([enumeration, formulas]) | python_definitions()
    return {name: functions[name] for name in development.definitions if name in functions}


def code_behind(
    claim: Claim, statement: Statement, development: Development, twins: Functions
) -> Code:
    """The Python that gives a claim its meaning: its operators and its closed form, and the twins
    of the definitions that its statement reaches."""
    code, content = Code(), claim.content
    if isinstance(content, Values):
        code.add("comparisons", content.comparisons)
    else:
        for name in sorted(content.operators & OPERATORS.keys()):
            code.add(f"operator {name}", OPERATORS[name].definition)
        if content.counting:
            code.add("formula", content.counting.formula.written)
    for name in sorted(development.definitions_behind(statement.proposition) & twins.keys()):
        code.add(name, twins[name])
    return code


def _functions(modules: Iterable[ModuleType]) -> Functions:
    """The public ones, without those imported from the standard library."""
    return {
        name: function
        for module in modules
        for name, function in vars(module).items()
        if callable(function) and inspect.isfunction(inspect.unwrap(function))
        if not name.startswith("_") and function.__module__.partition(".")[0] not in _STANDARD
    }
