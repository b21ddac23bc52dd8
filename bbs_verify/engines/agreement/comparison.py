"""Compares the back ends of some operators with their definitions, a batch of states at a time.

Values are in the form that the definitions use, so a state is a tuple of cells.
"""

import gc
import operator
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache, partial
from itertools import chain, starmap
from types import FunctionType
from typing import Any, NamedTuple

from ...systems.line import definitions, machines
from ...systems.line.definitions.words import Word
from ...systems.line.library.state import cells_of, from_cells
from ...systems.machines.circuit import NoMachine
from ...terms.operators import OPERATORS, Procedure
from ...terms.printing import write, write_case, write_value
from ...terms.system import PAPERS
from ...terms.terms import STATE, Constant, Sort, Term, Variable, subterms
from ..exhaustive import TOO_WIDE, has_packed, packed_values, widths_for
from ..jobs import Settings, describe
from .machine_values import UNDECIDED, UNDEFINED, machine_values
from .probes import Trial, batches, probes, stalled

_STALLED_N = 9
"""Machines are also tried behind Φ10, on the states up to this length."""

_SHORT, _LONGER = 6, 10
"""Up to these lengths every state gets every value of an integer: on any back end, and on the words
that sweeps mostly use. For a machine, on which proofs rest, there is no such limit."""

_SHARED = ("carry", "draw_arcs")
"""Helpers of the definitions that several operators call with the same arguments."""


class Request(NamedTuple):
    name: str
    """Of the operator."""
    backends: tuple[str, ...]
    used: bool
    """By a claim of this run. If not, its integers are dealt round from a shorter length on."""
    system: str = PAPERS
    compiled: bool = True
    """False if no sweep of this run is compiled, so that only the kernels in Python are used."""


@dataclass
class Finding:
    """How one back end of one operator did."""

    cases: int = 0
    """Those that were compared."""
    declined: int = 0
    """Those with a value that it did not give: too wide for a word, or a queue overflowed."""
    difference: str = ""
    """The first."""

    def add(self, given: list[object], wanted: list[object]) -> int | None:
        """Counts these values, and gives the place of the first that is wrong."""
        if given == wanted:
            self.cases += len(given)
            return None
        for place, (value, right) in enumerate(zip(given, wanted, strict=True)):
            if value is TOO_WIDE or value is UNDECIDED:
                self.declined += right is not UNDEFINED
            elif value == right:
                self.cases += 1
            else:
                return place
        return None


class _Definitions:
    """Copies of the definitions in which each operator on states is computed once for a state.

    Φ10^3(u), λ(u) and `scatter` then share their eliminations. The code is the very same.
    """

    def __init__(self) -> None:
        self._copies: dict[Any, Procedure] = {}
        self._columns: dict[Term, dict[Word, object]] = {}
        self.state = cache(from_cells)

    def copy(self, function: Any) -> Any:
        if isinstance(function, partial):
            return partial(self.copy(function.func), *map(self.copy, function.args))
        if type(function) is not FunctionType or definitions.__name__ not in function.__module__:
            return function
        if function not in self._copies:
            code, names = function.__code__, dict[str, object]()
            made = FunctionType(code, names, None, function.__defaults__, function.__closure__)
            on_states = code.co_varnames[:1] == ("u",) and code.co_name in (*OPERATORS, *_SHARED)
            self._copies[function] = cache(made) if on_states else made
            names.update({name: self.copy(x) for name, x in function.__globals__.items()})
        return self._copies[function]

    def forget(self) -> None:
        """At once, since the copies refer to each other and would wait for the collector."""
        for remembering in (self.state, *self._copies.values()):
            if hasattr(remembering, "cache_clear"):
                remembering.cache_clear()
        self._columns.clear()

    def of(self, name: str) -> Procedure:
        row = OPERATORS[name]
        copy: Procedure = operator.eq if name == "equal" else self.copy(row.definition)
        whole = partial(_or_undefined, copy) if row.defined_if else copy
        return whole if Sort.STATE in row.arguments else cache(whole)

    def on_runs(self, name: str) -> Procedure:
        row = OPERATORS[name]
        runs, state, gives_state = row.runs, self.state, row.result is Sort.STATE
        places = [k for k, sort in enumerate(row.arguments) if sort is Sort.STATE]
        assert runs

        def computed(*given: Any) -> object:
            arguments = list(given)
            for k in places:
                arguments[k] = state(given[k])
            return cells_of(runs(*arguments)) if gives_state else runs(*arguments)

        return partial(_or_undefined, computed) if row.defined_if else computed

    def column(self, term: Term, batch: Trial) -> Sequence[Any]:
        """The values of an argument at the states of a batch. The runs give them soonest."""
        match term:
            case Variable(name):
                return [batch.parameters[name]] * len(batch.states)
            case Constant(value):
                return [value] * len(batch.states)
        if term == STATE:
            return batch.states
        if any(isinstance(part, Variable) for part in subterms(term)):
            return self._computed(term, batch)
        known = self._columns.setdefault(term, {})
        with suppress(KeyError):
            return list(map(known.__getitem__, batch.states))
        new = tuple(u for u in batch.states if u not in known)
        known.update(zip(new, self._computed(term, Trial({}, new)), strict=True))
        return list(map(known.__getitem__, batch.states))

    def _computed(self, term: Term, batch: Trial) -> list[Any]:
        procedure = self.on_runs if OPERATORS[term.operator].runs else self.of
        return list(map(procedure(term.operator), *(self.column(x, batch) for x in term.arguments)))


def _or_undefined(procedure: Procedure, *arguments: object) -> object:
    try:
        return procedure(*arguments)
    except ValueError:
        return UNDEFINED


def compare(requests: list[Request], settings: Settings) -> dict[str, dict[str, Finding]]:
    """For each operator, what was found of the back ends that it has."""
    reference, found = _Definitions(), dict[str, dict[str, Finding]]()
    together = [
        x.name
        for x in requests
        if "packed" in x.backends and has_packed(x.name) and x.name != "equal"
    ]
    with _collector_paused():
        for request in requests:
            found[request.name] = _Operator(request, together, reference, settings).compare(
                request.backends
            )
        reference.forget()
    return found


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Python's search for garbage would go through the remembered values again and again."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


class _Operator:
    """The trials of one operator. Each says where its back end differs, if it does."""

    def __init__(
        self, request: Request, together: list[str], reference: _Definitions, settings: Settings
    ) -> None:
        self.name, self.reference, self.settings = request.name, reference, settings
        self.used, self.compiled, self.together = request.used, request.compiled, together
        self.definition = reference.of(request.name)
        self._tables: dict[tuple[Term, int], tuple[list[Any], list[object]]] = {}

    def compare(self, backends: Sequence[str]) -> dict[str, Finding]:
        found = {backend: Finding() for backend in backends}
        for backend, finding in found.items():
            try:
                finding.difference = next(_TRIALS[backend](self, finding), "")
            except Exception as error:
                finding.difference = describe(error)
        return {backend: x for backend, x in found.items() if x.cases or x.difference}

    def runs(self, finding: Finding) -> Iterator[str]:
        if OPERATORS[self.name].runs:
            procedure = self.reference.on_runs(self.name)
            yield from self._by_arguments(lambda x: list(starmap(procedure, x)), _SHORT, finding)

    def packed(self, finding: Finding) -> Iterator[str]:
        if has_packed(self.name) and self.name != "equal":
            widths = widths_for(self.settings.max_n)
            widths = widths if self.compiled else widths[:1]
            for width in widths:
                # A sweep does nearly all its work in Python, or on the narrowest compiled word.
                in_full = _LONGER if self.used and width in widths[:2] else _SHORT
                values = partial(packed_values, self.name, width=width, together=self.together)
                yield from self._by_arguments(values, in_full, finding)

    def machine(self, finding: Finding) -> Iterator[str]:
        length, seed = self.settings.agreement_n, self.settings.seed
        trials = [(probe, length) for probe in probes(self.name)]
        if self.name in machines.MACHINES and (later := stalled(trials[0][0])) != trials[0][0]:
            trials.append((later, min(length, _STALLED_N)))
        for probe, length in trials:
            without_machine = 0
            for batch in batches(probe, length, seed, length if self.used else _SHORT):
                try:
                    given = machine_values(probe, batch.parameters, batch.states)
                except NoMachine:  # Perhaps only for these parameters, as for σ^-1.
                    without_machine += len(batch.states)
                    continue
                wanted = list(starmap(self.definition, self._arguments(probe, batch)))
                if probe.sort is Sort.ARCS:
                    site = batch.parameters["site"]
                    wanted = [tuple([y for x, y in arcs if x == site]) for arcs in wanted]
                if (k := finding.add(given, wanted)) is not None:
                    yield _difference(probe, batch.states[k], batch, given[k], wanted[k])
            finding.declined += without_machine if finding.cases else 0

    def _by_arguments(
        self, values: Callable[[list[Any]], list[object]], in_full: int, finding: Finding
    ) -> Iterator[str]:
        """For a back end that sees only the arguments, so that equal ones are tried once."""
        for probe in probes(self.name):
            tried = batches(probe, self.settings.agreement_n, self.settings.seed, in_full)
            if (probe, in_full) not in self._tables:
                cases = list(dict.fromkeys(chain(*(self._arguments(probe, x) for x in tried))))
                self._tables[probe, in_full] = cases, list(starmap(self.definition, cases))
            cases, wanted = self._tables[probe, in_full]
            given = values(cases)
            if (k := finding.add(given, wanted)) is not None:
                for batch in tried:
                    for u, case in zip(batch.states, self._arguments(probe, batch), strict=True):
                        if case == cases[k]:
                            yield _difference(probe, u, batch, given[k], wanted[k])

    def _arguments(self, probe: Term, batch: Trial) -> Iterator[tuple[Any, ...]]:
        return zip(*(self.reference.column(x, batch) for x in probe.arguments), strict=True)


_TRIALS = {"runs": _Operator.runs, "packed": _Operator.packed, "machine": _Operator.machine}


def _difference(probe: Term, u: Word, batch: Trial, given: Any, wanted: Any) -> str:
    given, wanted = (
        write_value(from_cells(x) if probe.sort is Sort.STATE and isinstance(x, tuple) else x)
        for x in (given, wanted)
    )
    return (
        f"{write(probe)} at {write_case(from_cells(u), batch.parameters)} is {given}, not {wanted}"
    )
