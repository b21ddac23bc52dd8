"""Plans the comparisons for a run, and withdraws the evidence that rests on a wrong reading."""

from ...language.operators import OPERATORS
from ..jobs import Failure, SingleTask
from ..records import Agreement, Outcome
from ..settings import Settings
from .comparison import LONG_STATES, compare

_READINGS = {
    "exhaustive": ("runs", "packed"),
    "fuzz": ("runs",),
    "bounded": ("machine",),
    "induction": ("machine",),
}


class Agreements:
    def __init__(self, operators: set[str] | None, settings: Settings) -> None:
        """None stands for every operator. Plain Python may call any of them, on the runs."""
        self._length = settings.agreement_n
        self._readings = list(dict.fromkeys(r for e in settings.engines for r in _READINGS[e]))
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
        for reading in _READINGS[engine] if outcome["outcome"] == "passed" else ():
            for name, where in self._compared(reading).items():
                if where and (name in operators or "python" in operators):
                    reason = f"the {reading} reading of {name} differs from its definition: {where}"
                    return {"outcome": "error", "reason": reason}
        return outcome
