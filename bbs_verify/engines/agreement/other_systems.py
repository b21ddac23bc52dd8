"""Compares the library of a system beyond the paper's with its definitions."""

import random
from collections.abc import Callable, Iterator
from functools import cache
from itertools import product
from typing import Any

from ...errors import InputError
from ...terms.evaluation import Backend, compute
from ...terms.operators import OPERATORS, Operator
from ...terms.printing import write_value
from ...terms.system import PAPERS, Family, System, system_named
from ...terms.terms import Sort
from ..jobs import Settings, describe
from .comparison import Finding, Request
from .machine_values import UNDEFINED
from .probes import LONG_STATES

_MOST_STATES = 300
"""The short states go as far as this many allow."""

Case = tuple[Any, ...]


def own_rows(system: str) -> list[str]:
    papers = system_named(PAPERS).rows()
    return [name for name in system_named(system).rows() if name not in papers]


def reach(system: str, settings: Settings) -> tuple[int, int]:
    """The length up to which every state is tried, or -1, and how many states that is."""
    sizes = [(n, Family(system=system).size(n)) for n in range(settings.agreement_n + 1)]
    return max([(-1, 0), *((n, size) for n, size in sizes if size <= _MOST_STATES)])


@cache
def _states(system: System, length: int, seed: int) -> tuple[list[Any], list[Any]]:
    """The short states, and some long ones. A long ring takes too many steps to come back."""
    rng, top = random.Random(seed), system.parameter
    longest = 20 if system.fixed_length else max(min(40, 400 // system.most_balls(0)), 3)
    rows = (
        [rng.choice((0, top, rng.randint(0, top))) for _ in range(rng.randint(3, longest))]
        for _ in range(LONG_STATES)
    )
    return list(system.states(length)) if length >= 0 else [], list(map(system.read, rows))


def _cases(row: Operator, system: System, settings: Settings) -> Iterator[Case]:
    """Each state with every value of one integer, or with three of the choices of several."""
    short, long = _states(system, reach(system.name, settings)[0], settings.seed)
    top = min(system.most_balls(0), 50)
    numbers = sorted({-2, 0, 1, 2, 3, 5, 13, top, top + 1})
    tried: list[int | None] = [x for x in numbers if row.least is None or x >= row.least]
    values = [tried] * row.arguments.count(Sort.INTEGER)
    if row.may_be_unbounded:
        values[-1] = [*tried, None]
    choices, rng = list(product(*values)), random.Random(settings.seed)
    if Sort.STATE not in row.arguments:
        yield from choices
        return
    for u in [*short, *long]:
        for choice in choices if len(values) < 2 else rng.sample(choices, 3):
            yield u, *choice


def _value(name: str, case: Case, backend: Backend) -> object:
    try:
        return compute(name, case, backend)
    except InputError:
        return UNDEFINED


def compare(request: Request, settings: Settings) -> dict[str, dict[str, Finding]]:
    """What was found of each back end that this row has."""
    row, system = OPERATORS[request.name], system_named(request.system)
    back_ends: dict[str, Callable[[Case], object]] = {}
    if "runs" in request.backends and row.runs:
        back_ends["runs"] = lambda case: _value(row.name, case, "runs")
    found = {backend: Finding() for backend in back_ends}
    for case in _cases(row, system, settings) if found else ():
        wanted = _value(row.name, case, "definitions")
        for backend, finding in found.items():
            try:
                given = back_ends[backend](case)
            except Exception as error:
                given = describe(error)
            if finding.add([given], [wanted]) is not None and not finding.difference:
                arguments = ", ".join(map(str, case))
                given, right = write_value(given), write_value(wanted)
                finding.difference = f"{row.name}({arguments}) is {given}, not {right}"
    return {row.name: found}
