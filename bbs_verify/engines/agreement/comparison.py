"""Compares the readings of one operator with its definition."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ...boxball import machines
from ...boxball.machines.circuit import NoMachine
from ...boxball.state import State
from ...language.evaluation import Evaluation, compute
from ...language.notation import write, write_case, write_value
from ...language.operators import OPERATORS
from ...language.terms import Sort, Term
from ..exhaustive import TOO_WIDE, has_packed, packed_values, widths_for
from ..jobs import describe
from ..settings import Settings
from .machine_values import UNDECIDED, machine_value
from .probes import LONG_STATES as LONG_STATES
from .probes import cases, probes, stalled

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
    if "machine" in readings and name in machines.__all__:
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
