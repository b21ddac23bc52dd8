"""Compares each back end of each operator with its definition.

An operator is applied to a few *probes*, such as T_M(u) and asc(u) + (balls(u) - 2), on every short
state and on some long ones. `Agreements` plans that for the operators that a run uses. If a back
end is wrong for one, every pass that relied on it becomes an error.
"""

import random
from collections.abc import Callable, Iterator, Mapping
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
from ..errors import InputError
from ..language.evaluation import Backend, Evaluation, compute
from ..language.notation import write, write_case, write_value
from ..language.operators import OPERATORS
from ..language.symbols import build
from ..language.terms import (
    STATE,
    UNBOUNDED,
    Sort,
    Term,
    Value,
    Variable,
    literal,
    number,
    parameter,
    substitute,
    subterms,
)
from ..results.records import Agreement, Outcome
from ..results.wording import disagreement
from .circuits.assembly import ARC_SITE, Assembly
from .circuits.simulation import Simulation
from .exhaustive import TOO_WIDE, has_packed, packed_values, widths_for
from .jobs import Failure, Settings, SingleTask, describe
from .registry import ENGINES

LONG_STATES = 40
"""How many random states are tried after all the short ones."""

_EVERY_VALUE_UP_TO = 6
"""Up to this length a state is tried with every integer argument, and past it with one."""

_VALUES = (0, 1, 2, 3, 4, 5, 7, 13)
_NEGATIVE_VALUES = (-1, -2, -3)
"""The integer arguments that are tried, and the further ones for an operator with no `least`."""

_STALLED_N = 9
"""Machines are also tried behind Φ10, on the states up to this length."""

_QUEUE_LENGTH = 6
_LONGEST_TAIL = 2_000
"""The empty boxes after a state within which a machine must pay what it owes."""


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
"""For each sort, the terms that stand for an operator's first and second argument of that sort."""

_STATISTICS = (_of_state("asc"), build("minus", _of_state("balls"), 2).term)

# The probes of `equal`. Each is true of some states and false of others, and between them either
# side may write its output before the other.
_EQUATIONS = [
    _STATISTICS,
    _ARGUMENTS[Sort.BOOLEAN],
    (_of_state("carrier", _FIRST), _of_state("evolve")),
    (_of_state("rho10"), build("sigma", _of_state("rho01"), 1).term),
    (_of_state("phi10", 1), _of_state("phi01", 1)),
    (_of_state("block_lengths"), literal((2, 1), Sort.SEQUENCE)),
    (_of_state("rho01"), literal((0, -1, -1), Sort.RIGGING)),
    (_of_state("ascents"), literal((3, 0), Sort.SITES)),
]


def probes(name: str) -> list[Term]:
    """The terms on which an operator is tried: it is applied to u, to parameters, or to terms."""
    operator = OPERATORS[name]
    if name == "equal":
        return [Term(name, Sort.BOOLEAN, sides) for sides in _EQUATIONS]
    sorts = operator.arguments
    choices = [tuple(_ARGUMENTS[sort][sorts[:k].count(sort)] for k, sort in enumerate(sorts))]
    if name in ("quotient", "remainder"):  # Also of a number whose steps grow.
        choices.append((build("minus", 5, build("times", 2, _of_state("comaj"))).term, number(3)))
        choices.append((build("minus", _of_state("maj"), _of_state("balls")).term, _FIRST))
    elif set(sorts) == {Sort.INTEGER}:
        choices.append(_STATISTICS)
    if name in ("psi10", "psi01"):  # Also Ψ(Φ(u), ρ(u)), where their queues never overflow.
        choices.append((_of_state(f"phi{name[3:]}", 1), _of_state(f"rho{name[3:]}")))
    return [Term(name, operator.result, arguments) for arguments in choices]


def stalled(probe: Term) -> Term:
    """The same on Φ10(u), so that a machine is also tried on ticks that bring it no cell."""
    return substitute(probe, {STATE: _of_state("phi10", 1)})


def cases(probe: Term, length: int, seed: int) -> Iterator[tuple[State, dict[str, Any]]]:
    """The states, each with values for the probe's parameters. None is an unbounded capacity."""
    names = [term.name for term in subterms(probe) if isinstance(term, Variable)]
    row = OPERATORS[probe.operator]
    least = row.least or 0
    if row.least is None and probe.operator not in ("equal", "solve"):
        least = min(_NEGATIVE_VALUES)
    tried = [x for x in _VALUES + _NEGATIVE_VALUES if x >= least]
    values: list[list[int | None]] = [[*tried] for _ in names]
    if row.may_be_unbounded:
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
    """Every state up to a length, and then random ones: most of 13 to 49 sites, some up to 200."""
    rng, states = random.Random(seed), list(map(from_cells, words(length)))
    for k in range(LONG_STATES):
        sites, longest = rng.randint(13, 49) if k % 4 else rng.randint(50, 200), 2 + k % 7
        cells: list[int] = []
        while len(cells) < sites:
            cells += [0] * rng.randint(k % 2, longest) + [1] * rng.randint(1, longest)
        states.append(from_cells(cells[:sites]))
    return states


UNDECIDED = object()
"""In place of a value, where a queue overflowed."""

UNDEFINED = "undefined"
"""In place of a value, where an operator has none, as for the largest of no entries."""


def _value_or_undefined(name: str, arguments: tuple[Value, ...], backend: Backend) -> object:
    try:
        return compute(name, arguments, backend)
    except InputError:
        if OPERATORS[name].defined_if:
            return UNDEFINED
        raise


def machine_value(term: Term, parameters: Mapping[str, int | None]) -> Callable[[State], object]:
    """The term's value on a state, as its machines compute it.

    They read the state's cells and then empty boxes, and stop as soon as nothing is owed. That is
    the moment at which a proof reads their registers.
    """
    term = substitute(term, {parameter(p): UNBOUNDED for p, x in parameters.items() if x is None})
    wires = {ARC_SITE if p == "site" else p: constant(x or 0) for p, x in parameters.items()}
    assembly = Assembly(wires, _QUEUE_LENGTH)
    output, circuit = assembly(term), assembly.circuit
    if isinstance(output, Number):
        read = [running_total(circuit, output)]
    else:
        read = [] if isinstance(output, Stream) else [output.true, output.false]
    has_value = assembly.has_value(term)
    simulation = Simulation(circuit, [])
    status = simulation.reader(every(debt.equals(0) for debt in circuit.debts), assembly.defined)
    result = simulation.reader(has_value, *read)
    writes = simulation.reader(output.any, output.one) if isinstance(output, Stream) else None

    def value(u: State) -> object:
        point, written, cells = simulation.start(()), list[int](), cells_of(u)
        for site, cell in enumerate(chain(cells, repeat(0, _LONGEST_TAIL))):
            settled, defined = status(point) if site >= len(cells) else (False, True)
            if not defined:
                return UNDECIDED
            if settled:
                exists, *registers = result(point)
                return _decode(term.sort, written if writes else registers) if exists else UNDEFINED
            if writes and (emitted := writes(point, cell))[0]:
                written.append(int(emitted[1]))
            point = simulation.tick(point, cell)
        raise ValueError("the machine never pays what it owes")

    return value


def _decode(sort: Sort, output: list[int]) -> object:
    """The value that a machine's output stands for. `Stream` describes the encodings."""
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


@dataclass(frozen=True)
class Case:
    u: State
    parameters: dict[str, Any]
    arguments: tuple[Value, ...]
    defined: Any
    """What the definition gives."""


Pairs = Iterator[tuple[Case, object, object]]
"""Each case, with what a back end gives and what it should give."""


def compare(name: str, backends: tuple[str, ...], settings: Settings) -> dict[str, str]:
    """For each of these back ends that the operator has: "", or the first disagreement."""
    found: dict[str, str] = {}
    if backends == ("runs",) and OPERATORS[name].runs is None:
        return found
    trials = [(probe, settings.agreement_n, backends) for probe in probes(name)]
    if "machine" in backends and name in machines.MACHINES:
        trials.append((stalled(trials[0][0]), min(settings.agreement_n, _STALLED_N), ("machine",)))
    for probe, length, compared in trials:
        table = []
        for u, parameters in cases(probe, length, settings.seed):
            arguments = tuple(map(Evaluation(u, parameters, "runs"), probe.arguments))
            same = name == "equal" and arguments[0] == arguments[1]
            defined = (
                same if name == "equal" else _value_or_undefined(name, arguments, "definitions")
            )
            table.append(Case(u, parameters, arguments, defined))
        for backend in compared:
            try:
                where = _first_difference(probe, _PAIRS_OF[backend](probe, table, settings))
            except Exception as error:
                where = describe(error)
            if where is not None:
                found[backend] = found.get(backend) or where
    return found


def _first_difference(probe: Term, pairs: Pairs) -> str | None:
    """Where a value first differs, or "" if none does, or None if nothing was compared."""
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
            yield case, _value_or_undefined(probe.operator, case.arguments, "runs"), case.defined


def _packed(probe: Term, table: list[Case], settings: Settings) -> Pairs:
    if has_packed(probe.operator) and probe.operator != "equal":
        for width in widths_for(settings.max_n):
            values = packed_values(probe.operator, [case.arguments for case in table], width)
            for case, value in zip(table, values, strict=True):
                if value is not TOO_WIDE:
                    yield case, value, case.defined


def _machine(probe: Term, table: list[Case], settings: Settings) -> Pairs:
    built: dict[tuple[int, ...], Callable[[State], object]] = {}
    for case in table:
        if (key := tuple(case.parameters.values())) not in built:
            try:
                built[key] = machine_value(probe, case.parameters)
            except NoMachine:  # Perhaps only for these parameters, as for σ^-1.
                built[key] = lambda _: UNDECIDED
        wanted = case.defined
        if probe.sort is Sort.ARCS:  # The machine follows the arc from one site.
            wanted = tuple(right for left, right in wanted if left == case.parameters["site"])
        if (value := built[key](case.u)) is not UNDECIDED:
            yield case, value, wanted


_PAIRS_OF = {"runs": _runs, "packed": _packed, "machine": _machine}


class Agreements:
    """The comparisons of one run: a job for each operator, and afterwards what they found."""

    def __init__(self, operators: set[str] | None, settings: Settings) -> None:
        """`operators` are those that the claims use, or None for all."""
        self._length = settings.agreement_n
        self._backends = list(
            dict.fromkeys(b for e in settings.engines for b in ENGINES[e].backends)
        )
        self._jobs = {}
        for name in OPERATORS:
            backends = self._backends if operators is None or name in operators else []
            if operators and "python" in operators:  # Plain Python may call any, on the runs.
                backends = backends or ["runs"]
            if backends:
                self._jobs[name] = SingleTask(compare, name, tuple(backends), settings)
        self.jobs = list(self._jobs.values())

    def _compared(self, backend: str) -> dict[str, str]:
        """For each operator that has this back end, "" or where it disagrees."""
        found = {}
        for name, job in self._jobs.items():
            if isinstance(job.result, Failure):
                found[name] = job.result.reason
            elif job.result and backend in job.result:
                found[name] = job.result[backend]
        return found

    def records(self) -> dict[str, Agreement]:
        """By back end, for results.json."""
        records: dict[str, Agreement] = {}
        for backend in self._backends:
            if compared := self._compared(backend):
                wrong = {name: where for name, where in compared.items() if where}
                records[backend] = {
                    "outcome": "error" if wrong else "passed",
                    "max_n": self._length,
                    "states": 2 ** (self._length + 1),
                    "long_states": LONG_STATES,
                    "operators": list(compared),
                    "disagreements": wrong,
                }
        return records

    def vet(self, engine: str, operators: set[str], outcome: Outcome) -> Outcome:
        """The outcome, or an error in place of a pass that relied on a wrong back end.

        A refutation stands in any case, since it was replayed on the definitions.
        """
        for backend in ENGINES[engine].backends if outcome["outcome"] == "passed" else ():
            for name, where in self._compared(backend).items():
                if where and (name in operators or "python" in operators):
                    return {"outcome": "error", "reason": disagreement(backend, name, where)}
        return outcome
