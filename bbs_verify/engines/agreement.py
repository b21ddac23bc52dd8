"""Each back end of each operator, compared with its definition.

A run plans one comparison for each operator that it uses, and withdraws the evidence that rests on
a back end found wrong.
"""

import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import chain, product, repeat
from typing import Any

from ..backends import machines
from ..backends.machines.circuit import NoMachine, Number, Stream
from ..backends.machines.numbers import running_total
from ..backends.machines.wires import constant, every
from ..boxball.state import State, cells_of, from_cells
from ..definitions.sets import words
from ..language.evaluation import Evaluation, compute
from ..language.notation import write, write_case, write_value
from ..language.operators import OPERATORS
from ..language.symbols import build
from ..language.terms import STATE, Sort, Term, Variable, parameter, substitute, subterms
from ..results.records import Agreement, Outcome
from .circuits.assembly import ARC_SITE, Assembly
from .circuits.simulation import Simulation
from .exhaustive import TOO_WIDE, has_packed, packed_values, widths_for
from .jobs import Failure, Settings, SingleTask, describe
from .registry import ENGINES

# The terms and the cases on which an operator's readings are compared.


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
    names = [term.name for term in subterms(probe) if isinstance(term, Variable)]
    values: list[list[int | None]] = [
        [x for x in _VALUES if x >= (OPERATORS[probe.operator].least or 0)] for _ in names
    ]
    if OPERATORS[probe.operator].may_be_unbounded:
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


# The value of a term, read off its machines.


UNDECIDED = object()
"""A queue overflowed."""

_ROOM = 6
_LONGEST_TAIL = 2_000


def machine_value(term: Term, parameters: Mapping[str, int]) -> Callable[[State], Any]:
    """It stops at the first tick after the state where nothing is owed, as a proof does."""
    wires = {ARC_SITE if name == "site" else name: constant(x) for name, x in parameters.items()}
    assembly = Assembly(wires, _ROOM)
    output, circuit = assembly(term), assembly.circuit
    if isinstance(output, Number):
        read = [running_total(circuit, output)]
    else:
        read = [] if isinstance(output, Stream) else [output.true, output.false]
    simulation = Simulation(circuit, [])
    status = simulation.reader(every(debt.equals(0) for debt in circuit.debts), assembly.defined)
    result = simulation.reader(*read)
    writes = simulation.reader(output.any, output.one) if isinstance(output, Stream) else None

    def value(u: State) -> Any:
        point, written, cells = simulation.start(()), list[int](), cells_of(u)
        for site, cell in enumerate(chain(cells, repeat(0, _LONGEST_TAIL))):
            settled, defined = status(point) if site >= len(cells) else (False, True)
            if not defined:
                return UNDECIDED
            if settled:
                return _decode(term.sort, written if writes else list(result(point)))
            if writes and (emitted := writes(point, cell))[0]:
                written.append(int(emitted[1]))
            point = simulation.tick(point, cell)
        raise ValueError("the machine never pays what it owes")

    return value


def _decode(sort: Sort, output: list[int]) -> Any:
    if sort is Sort.INTEGER:
        return output[0]
    if sort is Sort.BOOLEAN:
        true, false = map(bool, output)
        return true if true != false else None if true else UNDECIDED
    if sort is Sort.STATE:
        return from_cells(output)
    ones = [site for site, cell in enumerate(output) if cell]
    if sort is Sort.RIGGING:
        ones = [site - k - 1 for k, site in enumerate(ones)]
    elif sort is Sort.SEQUENCE:
        ones = [site - before for site, before in zip(ones, [-1, *ones], strict=False)]
    return tuple(ones[::-1])


# Compares the readings of one operator with its definition.


_STALLED_N = 9


@dataclass(frozen=True)
class Case:
    u: State
    parameters: dict[str, Any]
    arguments: tuple[Any, ...]
    defined: Any
    """What the definition gives."""


Pairs = Iterator[tuple[Case, Any, Any]]
"""Each case, with what a reading gives and what it should give."""


def compare(name: str, readings: tuple[str, ...], settings: Settings) -> dict[str, str]:
    """For each of these readings that the operator has: "", or the first disagreement."""
    found: dict[str, str] = {}
    if readings == ("runs",) and OPERATORS[name].runs is None:
        return found
    trials = [(probe, settings.agreement_n, readings) for probe in probes(name)]
    if "machine" in readings and name in machines.MACHINES:
        trials.append((stalled(trials[0][0]), min(settings.agreement_n, _STALLED_N), ("machine",)))
    for probe, length, compared in trials:
        table = []
        for u, parameters in cases(probe, length, settings.seed):
            arguments = tuple(map(Evaluation(u, parameters, "runs"), probe.arguments))
            same = name == "equal" and arguments[0] == arguments[1]
            defined = same if name == "equal" else compute(name, arguments, "definitions")
            table.append(Case(u, parameters, arguments, defined))
        for reading in compared:
            try:
                where = _first_difference(probe, _READINGS[reading](probe, table, settings))
            except NoMachine:
                continue
            except Exception as error:
                where = describe(error)
            if where is not None:
                found[reading] = found.get(reading) or where
    return found


def _first_difference(probe: Term, pairs: Iterable[tuple[Case, Any, Any]]) -> str | None:
    """None if nothing was compared."""
    where = None
    for case, given, wanted in pairs:
        where = ""
        if given != wanted:
            place = write_case(case.u, case.parameters)
            return f"{write(probe)} at {place} is {write_value(given)}, not {write_value(wanted)}"
    return where


def _runs(probe: Term, table: list[Case], settings: Settings) -> Pairs:
    if OPERATORS[probe.operator].runs:
        for case in table:
            yield case, compute(probe.operator, case.arguments, "runs"), case.defined


def _packed(probe: Term, table: list[Case], settings: Settings) -> Pairs:
    if has_packed(probe.operator) and probe.operator != "equal":
        for width in widths_for(settings.max_n):
            values = packed_values(probe.operator, [case.arguments for case in table], width)
            for case, value in zip(table, values, strict=True):
                if value is not TOO_WIDE:
                    yield case, value, case.defined


def _machine(probe: Term, table: list[Case], settings: Settings) -> Pairs:
    built: dict[tuple[int, ...], Callable[[State], Any]] = {}
    for case in table:
        if (key := tuple(case.parameters.values())) not in built:
            if None in key:
                return
            built[key] = machine_value(probe, case.parameters)
        wanted = case.defined
        if probe.sort is Sort.ARCS:  # The machine follows the arc from one site.
            wanted = tuple(right for left, right in wanted if left == case.parameters["site"])
        if (value := built[key](case.u)) is not UNDECIDED:
            yield case, value, wanted


_READINGS = {"runs": _runs, "packed": _packed, "machine": _machine}


# Plans the comparisons for a run, and withdraws the evidence that rests on a wrong reading.


class Agreements:
    def __init__(self, operators: set[str] | None, settings: Settings) -> None:
        """None stands for every operator. Plain Python may call any of them, on the runs."""
        self._length = settings.agreement_n
        self._readings = list(
            dict.fromkeys(r for e in settings.engines for r in ENGINES[e].backends)
        )
        self._jobs = {}
        for name in OPERATORS:
            readings = self._readings if operators is None or name in operators else []
            if operators and "python" in operators:
                readings = readings or ["runs"]
            if readings:
                self._jobs[name] = SingleTask(compare, name, tuple(readings), settings)
        self.jobs = list(self._jobs.values())

    def _compared(self, reading: str) -> dict[str, str]:
        """For each operator that has this reading, "" or where it disagrees."""
        found = {}
        for name, job in self._jobs.items():
            if isinstance(job.result, Failure):
                found[name] = job.result.reason
            elif job.result and reading in job.result:
                found[name] = job.result[reading]
        return found

    def records(self) -> dict[str, Agreement]:
        records: dict[str, Agreement] = {}
        for reading in self._readings:
            if compared := self._compared(reading):
                wrong = {name: where for name, where in compared.items() if where}
                records[reading] = {
                    "outcome": "error" if wrong else "passed",
                    "max_n": self._length,
                    "states": 2 ** (self._length + 1),
                    "long_states": LONG_STATES,
                    "operators": list(compared),
                    "disagreements": wrong,
                }
        return records

    def vet(self, engine: str, operators: set[str], outcome: Outcome) -> Outcome:
        """A refutation stands in any case, since it was replayed on the definitions."""
        for reading in ENGINES[engine].backends if outcome["outcome"] == "passed" else ():
            for name, where in self._compared(reading).items():
                if where and (name in operators or "python" in operators):
                    reason = f"the {reading} reading of {name} differs from its definition: {where}"
                    return {"outcome": "error", "reason": reason}
        return outcome
