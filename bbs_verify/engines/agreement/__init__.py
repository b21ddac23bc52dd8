"""Compares each back end of each operator with its definition.

An operator is applied to a few `probes`, such as T_M(u) and asc(u) + (balls(u) - 2), on every short
state and on some long ones. `comparison` does that, with `machine_values` to run the machines.
`Agreements` plans it for the operators that a run uses. If a back end is wrong for one, every pass
that relied on it becomes an error. `other_systems` does the same beyond the paper's system.
`memory` spares a run the comparisons that agreed before, on the very same code.
"""

from collections.abc import Collection

from ...results.records import Agreement, Outcome
from ...results.wording import disagreement
from ...terms import entries
from ...terms.operators import OPERATORS
from ...terms.system import PAPERS, system_named
from ..jobs import Failure, Job, Settings, SingleTask
from ..registry import ENGINES
from . import other_systems
from .comparison import Finding, Request, compare
from .memory import Compared, recall_or_compare
from .probes import LONG_STATES


class Agreements:
    """The comparisons of one run: their jobs, and afterwards what they found."""

    def __init__(self, settings: Settings, every_operator: bool) -> None:
        self._settings, self._every_operator = settings, every_operator
        self._backends = list(
            dict.fromkeys(b for e in settings.engines for b in ENGINES[e].backends)
        )
        self._systems: set[str] = set()
        self._jobs: dict[SingleTask[Compared], list[Request]] = {}

    @property
    def jobs(self) -> dict[Job[object], list[str]]:
        """Each with its operators."""
        return {job: [request.name for request in group] for job, group in self._jobs.items()}

    def cover(
        self, used: set[str], systems: Collection[str] = (PAPERS,), compiled: bool = True
    ) -> None:
        """Plans whatever is not yet planned, for claims of these systems with these operators.

        `compiled` may be false only if no sweep of the run compiles a kernel.
        """
        self._systems.update(systems)
        settings = self._settings
        known = {name for x in {PAPERS, *systems} for name in system_named(x).rows()}
        if missing := sorted((used & OPERATORS.keys()) - known):
            raise ValueError(f"{missing[0]} belongs to none of the systems of this run")
        self._cover_the_papers(used, PAPERS in systems, compiled)
        for system in sorted(set(systems) - {PAPERS}):
            everything = self._every_operator or "python" in used
            planned = {request for group in self._jobs.values() for request in group}
            for name in other_systems.own_rows(system):
                request = Request(name, tuple(self._backends), True, system)
                if (everything or name in used) and request not in planned:
                    job = SingleTask(recall_or_compare, other_systems.compare, [request], settings)
                    self._jobs[job] = [request]

    def _cover_the_papers(self, used: set[str], has_claims: bool, compiled: bool) -> None:
        """The claims of other systems too use its rows that never see a state."""
        planned = {request for group in self._jobs.values() for request in group}
        # One job for each module of the definitions, since its operators share their work.
        groups: dict[str, list[Request]] = {}
        for name, row in system_named(PAPERS).rows().items():
            module = getattr(row.definition, "func", row.definition).__module__
            of_the_paper = module != entries.__name__
            wanted = name in used or (self._every_operator and of_the_paper and has_claims)
            backends = self._backends if wanted else []
            if "python" in used and has_claims:  # Plain Python may call any, on the runs.
                backends = backends or ["runs"]
            request = Request(name, tuple(backends), name in used, PAPERS, compiled)
            if backends and request not in planned:
                groups.setdefault(module, []).append(request)
        for group in groups.values():
            self._jobs[SingleTask(recall_or_compare, compare, group, self._settings)] = group

    @property
    def remembered(self) -> list[str]:
        """The operators whose agreement was found by an earlier run, and not again by this."""
        done = [job.result for job in self._jobs if isinstance(job.result, Compared)]
        return sorted({name for x in done for name in x.remembered if x.found[name]})

    def _compared(self, backend: str) -> dict[str, Finding]:
        """For each operator that has this back end, in the order of the table."""
        found: dict[str, Finding] = {}
        for job, group in self._jobs.items():
            if isinstance(job.result, Failure):
                found |= {x.name: Finding(difference=job.result.reason) for x in group}
            elif job.result:
                for name, x in job.result.found.items():
                    # One row serves boxes:2 and boxes:3, and a difference in either must stay.
                    if backend in x and not found.get(name, Finding()).difference:
                        found[name] = x[backend]
        return {name: found[name] for name in OPERATORS if name in found}

    def records(self) -> dict[str, Agreement]:
        """By back end, for results.json."""
        records: dict[str, Agreement] = {}
        max_n, states = self._settings.agreement_n, 2 ** (self._settings.agreement_n + 1)
        if others := self._systems - {PAPERS}:
            max_n, states = min(other_systems.reach(x, self._settings) for x in others)
        for backend in self._backends:
            if compared := self._compared(backend):
                wrong = {name: x.difference for name, x in compared.items() if x.difference}
                records[backend] = {
                    "outcome": "error" if wrong else "passed",
                    "max_n": max_n,
                    "states": states,
                    "long_states": LONG_STATES,
                    "cases": sum(x.cases for x in compared.values()),
                    "declined": sum(x.declined for x in compared.values()),
                    "operators": list(compared),
                    "disagreements": wrong,
                }
        return records

    def vet(self, engine: str, operators: set[str], outcome: Outcome) -> Outcome:
        """The outcome, or an error in place of a pass that relied on a wrong back end.

        A refutation stands in any case, since it was replayed on the definitions.
        """
        for backend in ENGINES[engine].backends if outcome["outcome"] == "passed" else ():
            for name, found in self._compared(backend).items():
                if (where := found.difference) and (name in operators or "python" in operators):
                    return {"outcome": "error", "reason": disagreement(backend, name, where)}
        return outcome
