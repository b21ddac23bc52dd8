"""The terms and the cases on which an operator's readings are compared."""

import random
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import Any

from ...boxball.definitions.sets import words
from ...boxball.state import State, from_cells
from ...language.operators import MAY_BE_UNBOUNDED, OPERATORS
from ...language.symbols import build
from ...language.terms import STATE, Sort, Term, parameter, substitute, subterms

LONG_STATES = 40

_EVERY_VALUE_UP_TO = 6
"""Up to this length a state meets every choice of the integers. A longer one meets one."""

_VALUES = (0, 1, 2, 3, 4, 5, 7, 13)


def _of_state(name: str, *more: object) -> Term:
    return build(name, STATE, *more).term


_FIRST, _SECOND = parameter("first"), parameter("second")

_ARGUMENTS = {
    Sort.STATE: (STATE, _of_state("evolve")),
    Sort.RIGGING: (_of_state("rho01"), _of_state("rho10")),
    Sort.SITES: (_of_state("ascents"), _of_state("descents")),
    Sort.SEQUENCE: (_of_state("block_lengths"), _of_state("lambda10")),
    Sort.CONFIGURATION: (_of_state("scatter"),),
    Sort.INTEGER: (_FIRST, _SECOND),
    Sort.BOOLEAN: (_of_state("in_u", 2), _of_state("in_u_tilde", 1)),
}

_STATISTICS = (_of_state("asc"), build("minus", _of_state("balls"), 2).term)

# Each is true of some states and false of others, with either side ahead.
_EQUATIONS = [
    _STATISTICS,
    _ARGUMENTS[Sort.BOOLEAN],
    (_of_state("carrier", _FIRST), _of_state("evolve")),
    (_of_state("rho10"), build("sigma", _of_state("rho01"), 1).term),
    (_of_state("phi10", 1), _of_state("phi01", 1)),
]


def probes(name: str) -> list[Term]:
    """The operator, applied to u, to parameters, and to other values of u."""
    operator = OPERATORS[name]
    if name == "equal":
        return [Term(name, Sort.BOOLEAN, sides) for sides in _EQUATIONS]
    sorts = operator.arguments
    choices = [tuple(_ARGUMENTS[sort][sorts[:k].count(sort)] for k, sort in enumerate(sorts))]
    choices += [_STATISTICS] if set(sorts) == {Sort.INTEGER} else []
    if name in ("psi10", "psi01"):  # Where their queues never overflow.
        choices.append((_of_state(f"phi{name[3:]}", 1), _of_state(f"rho{name[3:]}")))
    return [Term(name, operator.result, arguments) for arguments in choices]


def stalled(probe: Term) -> Term:
    """The same on Φ10(u), so that a machine is also tried on ticks that bring it no cell."""
    return substitute(probe, {STATE: _of_state("phi10", 1)})


def cases(probe: Term, length: int, seed: int) -> Iterator[tuple[State, dict[str, Any]]]:
    names = [term.value for term in subterms(probe) if term.operator == "parameter"]
    values: list[list[int | None]] = [
        [x for x in _VALUES if x >= (OPERATORS[probe.operator].least or 0)] for _ in names
    ]
    if probe.operator in MAY_BE_UNBOUNDED:
        values[-1] += [None] * 3
    if probe.operator in ("arcs10", "arcs01"):
        names, values = ["site"], [list(range(length + 1))]
    choices = [dict(zip(names, choice, strict=True)) for choice in product(*values)]
    rng, short = random.Random(seed), 2 ** (_EVERY_VALUE_UP_TO + 1)
    for k, u in enumerate(_states(length, seed)):
        for choice in choices if k < short and len(names) < 2 else [rng.choice(choices)]:
            yield u, choice


@cache
def _states(length: int, seed: int) -> list[State]:
    """Every state up to a length. Then random ones: as long as a sweep may go, and far longer."""
    rng, states = random.Random(seed), list(map(from_cells, words(length)))
    for k in range(LONG_STATES):
        sites, longest = rng.randint(13, 49) if k % 4 else rng.randint(50, 200), 2 + k % 7
        cells: list[int] = []
        while len(cells) < sites:
            cells += [0] * rng.randint(k % 2, longest) + [1] * rng.randint(1, longest)
        states.append(from_cells(cells[:sites]))
    return states
