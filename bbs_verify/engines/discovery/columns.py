"""The statistics among which laws are sought, each with a text that a conjecture can hold."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from ...errors import InputError
from ...notation.statements import read_values
from ...terms.laws import Law
from ...terms.terms import Sort, Term

BUILT_IN = (
    *("balls", "asc", "des", "comaj", "maj", "area", "length", "E_1", "E_2", "μ_1", "Σρ01", "Σρ10"),
    *("path_energy", "rises", "period", "μ", "tableau"),
)
"""Each system takes those that it has."""

SQUARES = ("asc^2", "des^2", "balls^2")
"""At u alone. At its image they would only repeat, squared, each law that keeps one of them."""

_MOST_STATISTICS = 40


@dataclass(frozen=True)
class Column:
    text: str
    term: Term
    statistic: int
    """The same number at u and at the image."""
    at_image: bool = False
    is_square: bool = False


@dataclass(frozen=True)
class Question:
    law: Law
    """It asserts nothing, and has the domain and the parameters."""
    domain: str
    """What must follow `for` in a statement. Empty for the system's usual domain."""
    columns: tuple[Column, ...]
    image: str | None
    is_built_in: bool


def read_question(statistics: Sequence[str], under: str | None, over: str, system: str) -> Question:
    if len(statistics) > _MOST_STATISTICS:
        raise InputError(f"{len(statistics)} statistics are past the limit of {_MOST_STATISTICS}")
    if re.search(r"\bN\b", over):  # `N = 2*balls` would define a name, and select no states.
        raise InputError("a law holds for every N, so its domain cannot name one; use length(u)")
    domain, usual = (read_values([], x, system)[0].domain for x in (over, "U"))
    image, capacities = _read_map(under, over, system) if under is not None else (None, [])
    named, squares = list(statistics), []
    if not statistics:
        named = _known([*BUILT_IN, *(f"E_{name}" for name in capacities)], system)
        squares = _known(SQUARES, system)
        if "asc" in named:  # E_1 counts the blocks too, and one name is enough.
            named.remove("E_1")
    echoes = [echo for echo, _ in read_values(named, over, system)[1]]
    places = [(echo, k, False, False) for k, echo in enumerate(echoes)]
    places += [(text, len(echoes) + k, False, True) for k, text in enumerate(squares)]
    if image:
        places += [(_at(image, echo), k, True, False) for k, echo in enumerate(echoes)]
    reading, values = read_values([text for text, *_ in places], over, system)
    if reading.law.further:
        name = reading.law.further[0].name
        raise InputError(
            f"laws are sought among statistics of u alone, and {name} is another state"
        )
    columns: dict[str, Column] = {}
    for (echo, term), (_, statistic, at_image, is_square) in zip(values, places, strict=True):
        columns.setdefault(echo, Column(echo, term, statistic, at_image, is_square))
    shown = "" if domain == usual else domain
    return Question(reading.law, shown, tuple(columns.values()), image, not statistics)


def _read_map(under: str, over: str, system: str) -> tuple[str, list[str]]:
    """The image of u, and the parameters in it, such as the M of T_M."""
    reading, [(echo, term)] = read_values([under], over, system)
    if term.sort is not Sort.STATE:
        raise InputError(f"{echo} is no state; a map is such as T, T_2, Φ01 or reverse(T(u))")
    return operand(echo), [p.name for p in reading.law.parameters if f"T_{p.name}" in echo]


def _known(texts: Sequence[str], system: str) -> list[str]:
    known = []
    for text in texts:
        with suppress(InputError):
            read_values([text], "U", system)
            known.append(text)
    return known


def _at(image: str, echo: str) -> str:
    """An echo writes out every u.

    >>> _at("T(u)", "u_1 + Σ mu(u)")
    'T(u)_1 + Σ mu(T(u))'
    """
    return re.sub(r"(?<![\w.])u(?![^\W_])", lambda _: image, echo)


def operand(text: str) -> str:
    """In parentheses, unless it can stand in a sum or a product as it is.

    >>> [operand(x) for x in ("asc(u)^2", "Σ ρ01(T_(M+1)(u))", "maj(u) − comaj(u)")]
    ['asc(u)^2', 'Σ ρ01(T_(M+1)(u))', '(maj(u) − comaj(u))']
    """
    outside, count = text.removeprefix("Σ "), 1
    while count:
        outside, count = re.subn(r"\([^()]*\)", "", outside)
    return text if re.fullmatch(r"#?[\w^]*", outside) else f"({text})"
