"""Compares the library and the machines of a system beyond the paper's with its definitions."""

import random
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial
from itertools import product
from typing import Any

from ...errors import InputError
from ...kernel.assembly import Assembly
from ...systems.line.machines.numbers import running_total
from ...systems.machines.circuit import Number, Truth
from ...terms.evaluation import Backend, Evaluation
from ...terms.operators import OPERATORS, Operator, applied
from ...terms.printing import write, write_value
from ...terms.system import PAPERS, Family, System, system_named
from ...terms.terms import STATE, Sort, Term, number
from ..jobs import Settings, describe
from ..simulation import Simulation
from .comparison import Finding, Request
from .machine_values import UNDEFINED
from .probes import LONG_STATES

_MOST_STATES = 300
"""The short states go as far as this many allow."""
_LONGEST_OUTPUT = 100_000

Case = tuple[Any, ...]


def own_rows(system: str) -> list[str]:
    papers = system_named(PAPERS).rows()
    return [name for name in system_named(system).rows() if name not in papers or name == "equal"]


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
    numbers += [101] * system.fixed_length  # Past 100 steps, the library solves a ring.
    tried: list[int | None] = [x for x in numbers if row.least is None or x >= row.least]
    values = [tried] * row.arguments.count(Sort.INTEGER)
    if row.may_be_unbounded:
        values[-1] = [*tried, None]
    choices, rng = list(product(*values)), random.Random(settings.seed)
    if Sort.STATE not in row.arguments:
        yield from ((long[0], *choice) for choice in choices[:: len(choices) // 2_000 + 1])
        return
    for u in [*short, *long]:
        for choice in choices if len(values) < 2 else rng.sample(choices, 3):
            yield u, *choice


def _probe(name: str, system: System, integers: Case) -> Term:
    """The row on u and these integers. `equal` is tried on T_M(u) = T(u)."""
    if name == "equal":
        sides = (
            _probe(system.operator("carrier"), system, integers),
            applied(system.operator("evolve"), STATE),
        )
        return applied(name, *sides)
    state = [STATE] * (Sort.STATE in OPERATORS[name].arguments)
    return applied(name, *state, *map(number, integers))


def _value(backend: Backend, probe: Term, u: object) -> object:
    try:
        return Evaluation(u, {}, backend)(probe)
    except InputError:
        return UNDEFINED


@lru_cache(maxsize=64)
def _machine(
    probe: Term, system: System
) -> tuple[Simulation, Callable[..., Case], Callable[..., Case]]:
    """Its circuit, with a reader of the debts and one of the value."""
    assert system.machines
    assembly = Assembly({}, 1, system.name)
    output, circuit = assembly(probe), assembly.circuit
    if isinstance(output, Number):
        read = [running_total(circuit, output)]
    else:
        read = [output.true] if isinstance(output, Truth) else [system.machines.written(output)]
    simulation = Simulation(circuit, [])
    return simulation, simulation.reader(*circuit.debts), simulation.reader(*read)


def _machine_value(system: System, probe: Term, u: object) -> object:
    """It reads the state and then empty boxes, until it owes nothing, as in a proof."""
    assert system.machines
    cells, (simulation, debts, value) = iter(system.machines.cells(u)), _machine(probe, system)
    point, written = simulation.start(()), list[int]()
    while (cell := next(cells, None)) is not None or any(debts(point)):
        if len(written) > _LONGEST_OUTPUT:
            raise ValueError("the machine never pays what it owes")
        if not cell:
            written += value(point)
        point = simulation.tick(point, cell or 0)
    return system.read(written) if probe.sort is Sort.STATE else value(point)[0]


def compare(requests: list[Request], settings: Settings) -> dict[str, dict[str, Finding]]:
    """For each row, what was found of the back ends that it has."""
    return {request.name: _compare(request, settings) for request in requests}


def _compare(request: Request, settings: Settings) -> dict[str, Finding]:
    name, system = request.name, system_named(request.system)
    back_ends: dict[str, Callable[[Term, object], object]] = {}
    if "runs" in request.backends and OPERATORS[name].runs:
        back_ends["runs"] = partial(_value, "runs")
    if "machine" in request.backends and system.machines and name in system.machines.rows:
        back_ends["machine"] = partial(_machine_value, system)
    found = {backend: Finding() for backend in back_ends}
    row = OPERATORS[system.operator("carrier") if name == "equal" else name]
    for u, *integers in _cases(row, system, settings) if found else ():
        probe = _probe(name, system, tuple(integers))
        wanted = _value("definitions", probe, u)
        for backend, finding in found.items():
            try:
                given = back_ends[backend](probe, u)
            except Exception as error:
                given = describe(error)
            if finding.add([given], [wanted]) is not None and not finding.difference:
                given, right = write_value(given), write_value(wanted)
                finding.difference = f"{write(probe)} at u = {u} is {given}, not {right}"
    return found
