"""The names that a conjecture may use in one system. A new row of the table needs no entry here."""

import inspect
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from math import ceil, comb, floor, gcd
from typing import Any, NamedTuple

from ..python import constructions, functions
from ..python.applying import functions_defined_in
from ..systems.line.library.capacities import carrier_loads
from ..systems.line.library.scattering import (
    RiggedConfiguration,
    modified_scatter,
    time_to_separate,
)
from ..terms.operators import OPERATORS, Operator
from ..terms.system import PAPERS, STATE_TYPES, System, system_named
from ..terms.terms import Sort
from ..terms.values import Rigging

PARAMETERS = ("M", "L", "k", "n", "i", "j", "K", "l", "m", "r", "s", "t")
"""Each means every integer from 1 on, with no need for `forall`."""

FUNCTIONS: dict[str, Callable[..., Any]] = {
    name: getattr(module, name)
    for module in (functions, constructions)
    for name in functions_defined_in(vars(module))
}
"""The public operators. Called on symbols, each gives its term."""

_OF_PYTHON = (abs, all, any, bool, enumerate, int, len, list, map, max, min, range, reversed, set)
_HELPERS: tuple[Callable[..., Any], ...] = (
    Rigging,
    RiggedConfiguration,
    carrier_loads,
    modified_scatter,
    time_to_separate,
)

BUILTINS: dict[str, Callable[..., Any]] = {
    function.__name__: function
    for group in (_OF_PYTHON, (sorted, str, sum, tuple, zip), _HELPERS, STATE_TYPES)
    for function in (*group, Fraction, floor, ceil, gcd, comb)
} | {"binomial": comb}
"""Functions that are no operators. `calls` has a term for some uses, and the rest run as Python."""

_WITH_OPTIONS: list[Callable[..., Any]] = [*FUNCTIONS.values(), *_HELPERS, *STATE_TYPES]

KEYWORDS = {"key", "default", "reverse", "start", "strict"} | {
    name
    for function in _WITH_OPTIONS
    for name in inspect.signature(function).parameters
    if len(name) > 1
}
"""In `evolve(u, capacity=2)`, the `=` after such a name is no equation."""

_OTHER_NOTATIONS = [("energy", "E{1:_}({0})"), ("energy", "energy{1:_}({0})")]

_ALIASES = {"φ10": "Φ10", "φ01": "Φ01", "ϕ10": "Φ10", "ϕ01": "Φ01", "ψ10": "Ψ10", "ψ01": "Ψ01"}
_ALIASES |= {"λ01": "λ", "lam": "λ", "soliton_content": "μ", "kkr": "KKR"}


class Form(NamedTuple):
    """One way to write an operator, read off its row: T{2:_}{1:^}({0}) is T_M^k(u)."""

    name: str
    """The operator's name in every system."""
    row: Operator
    text: str
    subscript: int | None
    exponent: int | None
    listed: tuple[int, ...]
    """The places, among the row's arguments, of those in the parentheses."""

    @property
    def usage(self) -> str:
        letters = {Sort.STATE: "u", Sort.INTEGER: "n", Sort.RIGGING: "J"}
        letters[Sort.CONFIGURATION] = "scatter(u)"
        index = "_M" if Sort.STATE in self.row.arguments else "_i"  # Beside a state, a capacity.
        text = re.sub(r"\{\d:\^\}", "^k", re.sub(r"\{\d:_\}", index, self.text))
        return text.format(*(letters.get(sort, "…") for sort in self.row.arguments))


@dataclass(frozen=True, eq=False)
class Vocabulary:
    system: System
    symbols: dict[str, str]
    """Each name of an operator, with the symbol that is printed: Phi10 and phi10 give Φ10."""
    forms: dict[str, list[Form]]
    """By symbol. Those with fewer arguments come first: T(u) before T_M^k(u)."""

    def gives_number(self, name: str, indexed: bool) -> bool:
        """Such as asc, or μ with an index. No operator takes that for its only argument."""
        results = {form.row.result for form in self.forms.get(self.symbols[name], ())}
        return results == {Sort.INTEGER} or (indexed and results == {Sort.SEQUENCE})


@cache
def vocabulary_of(system_name: str) -> Vocabulary:
    """The paper's operators are known in every system, so that a message can say which it lacks."""
    system = system_named(system_name)
    rows = system_named(PAPERS).rows() | {x: OPERATORS[row] for x, row in system.operators.items()}
    texts = [*((name, row.text) for name, row in rows.items()), *_OTHER_NOTATIONS]
    symbols, forms = {name: name for name in FUNCTIONS}, dict[str, list[Form]]()
    for name, text in sorted(texts, key=lambda pair: len(rows[pair[0]].arguments)):
        if (found := re.fullmatch(r"([\w-]+)((?:\{\d:[_^]\})*)\((.*)\)", text)) is None:
            continue
        symbol, scripts, listed = found.groups()
        if symbol not in BUILTINS:
            places = {sign: int(place) for place, sign in re.findall(r"(\d):(.)", scripts)}
            inside = tuple(map(int, re.findall(r"\{(\d)", listed)))
            form = Form(name, rows[name], text, places.get("_"), places.get("^"), inside)
            forms.setdefault(symbol, []).append(form)
            spellings = [symbol, _in_ascii(symbol), *[name] * (name in FUNCTIONS)]
            symbols |= dict.fromkeys(spellings, symbol)
    return Vocabulary(system, symbols | {x: symbols[name] for x, name in _ALIASES.items()}, forms)


def _in_ascii(symbol: str) -> str:
    """
    >>> _in_ascii("Φ10"), _in_ascii("λ")
    ('Phi10', 'lambda')
    """

    def spell(letter: str) -> str:
        match unicodedata.name(letter).replace("LAMDA", "LAMBDA").split():
            case ["GREEK", size, "LETTER", name]:
                return name.capitalize() if size == "CAPITAL" else name.lower()
        return letter

    return "".join(map(spell, symbol))
