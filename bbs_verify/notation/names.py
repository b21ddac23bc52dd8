"""What a conjecture may name, and what it comes to once it is read."""

import ast
import symtable
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from math import ceil, comb, floor, gcd

from ..python import constructions, functions
from ..python.applying import functions_defined_in
from ..systems.line.library.capacities import carrier_loads
from ..systems.line.library.scattering import (
    RiggedConfiguration,
    modified_scatter,
    time_to_separate,
)
from ..systems.line.library.state import State
from ..systems.line.system import LINE
from ..terms.values import Rigging

FUNCTIONS: dict[str, Callable[..., object]] = {
    name: getattr(module, name)
    for module in (functions, constructions)
    for name in functions_defined_in(vars(module))
}

SETS = LINE.domains

HELPERS: dict[str, object] = {
    helper.__name__: helper
    for helper in (State, Rigging, RiggedConfiguration, Fraction, floor, ceil, gcd, comb)
}
HELPERS |= {"binomial": comb}
HELPERS |= {f.__name__: f for f in (carrier_loads, modified_scatter, time_to_separate)}
"""These are no operators, so they run as plain Python."""

_OF_PYTHON = "abs all any bool enumerate int len list map max min range reversed set sorted str sum"
BUILTINS = [*_OF_PYTHON.split(), "tuple", "zip", *HELPERS]

PARAMETERS = ("M", "L", "k", "n", "i", "j", "K", "l", "m", "r", "s", "t")
"""Each means every integer from 1 on, with no need for `forall`."""


@dataclass(frozen=True)
class Reading:
    """A conjecture in Python: each text is an expression in u and the parameters."""

    statement: str
    least: Mapping[str, int] = field(default_factory=dict)
    """The parameters, in order, each with its first value."""
    over: str = "U"
    where: str = ""


class Mistake(Exception):
    """What is wrong with a text, and where."""

    def __init__(self, reason: str, start: int, end: int) -> None:
        self.reason, self.start, self.end = reason, start, end


def free_names(expression: str) -> set[str]:
    """
    >>> sorted(free_names("all(i < k for i in rho10(u))"))
    ['all', 'k', 'rho10', 'u']
    """
    names, scopes = set(), [symtable.symtable(f"lambda: ({expression}\n)", "<conjecture>", "eval")]
    for scope in scopes:
        scopes += scope.get_children()
        names |= {name.get_name() for name in scope.get_symbols() if name.is_global()}
    # M and L are parameters even where a comprehension binds them. Stored fingerprints say so.
    tree = ast.parse(f"({expression}\n)", mode="eval")
    return names | {x.id for x in ast.walk(tree) if isinstance(x, ast.Name) and x.id in ("M", "L")}
