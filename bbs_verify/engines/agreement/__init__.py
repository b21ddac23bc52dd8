"""Compares each back end of each operator with its definition.

An operator is applied to a few `probes`, such as T_M(u) and asc(u) + (balls(u) - 2), on every short
state and on some long ones. `comparison` does that, with `machine_values` to run the machines.
`Agreements` plans it for the operators that a run uses. If a back end is wrong for one, every pass
that relied on it becomes an error.
"""

from ...results.records import Agreement, Outcome
from ...results.wording import disagreement
from ...terms import entries
from ...terms.operators import OPERATORS
from ..jobs import Failure, Job, Settings, SingleTask
from ..registry import ENGINES
from .comparison import Finding, Request, compare
from .probes import LONG_STATES


class Agreements:
    """The comparisons of one run: their jobs, and afterwards what they found."""

    def __init__(self, settings: Settings, every_operator: bool) -> None:
        self._settings, self._every_operator = settings, every_operator
        self._backends = list(
            dict.fromkeys(b for e in settings.engines for b in ENGINES[e].backends)
        )
        self._jobs: dict[SingleTask[dict[str, dict[str, Finding]]], list[Request]] = {}

    @property
    def jobs(self) -> dict[Job[object], list[str]]:
        """Each with its operators."""
        return {job: [request.name for request in group] for job, group in self._jobs.items()}

    def cover(self, used: set[str]) -> None:
        """Plans whatever is not yet planned, for claims that use these operators."""
        planned = {request for group in self._jobs.values() for request in group}
        # One job for each module of the definitions, since its operators share their work.
        groups: dict[str, list[Request]] = {}
        for name, row in OPERATORS.items():
            module = getattr(row.definition, "func", row.definition).__module__
            of_the_paper = module != entries.__name__
            wanted = name in used or (self._every_operator and of_the_paper)
            backends = self._backends if wanted else []
            if "python" in used:  # Plain Python may call any, on the runs.
                backends = backends or ["runs"]
            request = Request(name, tuple(backends), name in used)
            if backends and request not in planned:
                groups.setdefault(module, []).append(request)
        self._jobs |= {SingleTask(compare, x, self._settings): x for x in groups.values()}

    def _compared(self, backend: str) -> dict[str, Finding]:
        """For each operator that has this back end, in the order of the table."""
        found: dict[str, Finding] = {}
        for job, group in self._jobs.items():
            if isinstance(job.result, Failure):
                found |= {x.name: Finding(difference=job.result.reason) for x in group}
            elif job.result:
                found |= {name: x[backend] for name, x in job.result.items() if backend in x}
        return {name: found[name] for name in OPERATORS if name in found}

    def records(self) -> dict[str, Agreement]:
        """By back end, for results.json."""
        records: dict[str, Agreement] = {}
        for backend in self._backends:
            if compared := self._compared(backend):
                wrong = {name: x.difference for name, x in compared.items() if x.difference}
                records[backend] = {
                    "outcome": "error" if wrong else "passed",
                    "max_n": self._settings.agreement_n,
                    "states": 2 ** (self._settings.agreement_n + 1),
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
