"""The sweep of one claim: ranges of words go out as tasks, and come back to be merged in order."""

from collections import defaultdict
from typing import cast

from ...boxball.formulas import Coefficients, write_polynomial
from ...boxball.state import from_bits
from ...language.catalogue import Reference
from ...language.laws import Law
from ...language.notation import write_value
from ...results.records import Outcome, Reach, with_reach
from ..jobs import Failure, Job, Settings, Task, law_of
from ..replay import class_names, polynomial, replay_class, replay_state
from .checkpoint import Checkpoint
from .codegen import source_of
from .fingerprints import fingerprint
from .scanner import Findings, Histogram, Key, add_weights, scan_range
from .words import word_count

_RANGE = 1 << 20
"""The words of one task."""

_PLAIN_RANGE = 1 << 12
"""The same for a claim that cannot be compiled."""

_LONGEST_RANGE = 1 << 24
_MANY_RANGES = 1 << 14
"""Past this number, ranges grow instead: a cluster's scheduler pays for each one."""

_CLUSTER_WINDOW = 1024
"""How many ranges a cluster may be ahead of the last one that was merged."""

_TABLE_N, _TABLE_ROWS = 10, 60
"""The report of a counting claim shows its classes at one length, of at most this size."""


class Sweep(Job[Outcome]):
    """Merging in order makes the first counterexample the same, however many workers there are."""

    def __init__(self, reference: Reference, settings: Settings) -> None:
        self._reference, self._max_n = reference, settings.max_n
        self._law = law = law_of(reference)
        self.states_total = law.family.size(self._max_n)
        self._words = word_count(law.family, self._max_n)
        grown = min(max(_RANGE, self._words // _MANY_RANGES), _LONGEST_RANGE)
        self._range = grown if source_of(law) else _PLAIN_RANGE
        self._widest = _CLUSTER_WINDOW if settings.scheduler else 4 * max(settings.jobs, 1)
        self._window = 1
        """How far ahead ranges are handed out. The first goes alone: only one worker compiles."""
        self._expected = fingerprint(reference, law) if settings.scheduler else None
        self._checkpoint, self._found = None, Findings()
        if settings.checkpoint:
            self._checkpoint = Checkpoint(settings.checkpoint, reference, law, self._max_n)
            self._found, self.notes = self._checkpoint.load()
        self._whole = True
        """False during a merge, which Ctrl-C may cut short."""
        self._merged = self._handed_out = self.states_done = self._found.words
        self._stop = self._words
        """No range is handed out from here on, since an earlier one has a counterexample."""
        self._early: dict[int, Findings] = {}
        """Ranges that came back before an earlier one, by their start."""
        self._last: Task | None = None
        """The task that runs `conclude`."""

    def next_task(self) -> Task | None:
        if self.result is not None or self._last is not None:
            return None
        if self._found.ended or self._merged >= self._words:
            self._last = Task(conclude, (self._reference, self._max_n, self._found))
            return self._last
        start = self._handed_out
        if start >= min(self._stop, self._merged + self._window * self._range):
            return None
        self._handed_out = min(start + self._range, self._words)
        arguments = self._reference, self._max_n, start, self._handed_out, self._expected
        return Task(scan_range, arguments, portable=True)

    def accept(self, task: Task, result: Findings | Outcome | Failure) -> None:
        if task is self._last:
            self._finish(cast("Outcome | Failure", result))
        elif not self._found.ended:
            start, stop = cast(tuple[int, int], task.arguments[2:4])
            self._take(start, stop, cast(Findings | Failure, result))

    def close(self) -> None:
        if self._checkpoint and self._whole and self.result is None:
            self._checkpoint.save(self._found)

    def _take(self, start: int, stop: int, found: Findings | Failure) -> None:
        if isinstance(found, Failure):
            found = Findings(error=found.reason)
        elif not found.ended and found.words != stop - start:
            found = Findings(error=f"{found.words} words of a range of {stop - start} were swept")
        if found.ended:
            self._stop = min(self._stop, stop)
        self._early[start] = found
        self.states_done += found.words
        self._window = self._widest
        while self._merged in self._early and not self._found.ended:
            self._merge(self._early.pop(self._merged))

    def _merge(self, found: Findings) -> None:
        if self._checkpoint and found.ended:
            self._checkpoint.save(self._found)  # A resumed run finds the end again for itself.
        self._whole = False
        self._found.extend(found)
        self._merged = min(self._merged + self._range, self._words)
        self._whole = True
        if self._checkpoint and (self._checkpoint.due or self._merged == self._words):
            self._checkpoint.save(self._found)

    def _finish(self, outcome: Outcome | Failure) -> None:
        if isinstance(outcome, Failure):
            outcome = {"outcome": "error", "reason": outcome.reason}
        reach: Reach = {"max_n": self._max_n, "states": self._found.states}
        if ranges := self._law.ranges(self._max_n):
            reach["parameters"] = {name: [values[0], values[-1]] for name, values in ranges.items()}
        self.result = with_reach(reach, outcome)
        self._found.histogram.clear()


def conclude(reference: Reference, max_n: int, found: Findings) -> Outcome:
    """The outcome of a whole sweep. This runs the claim's own code, so it is a task as well."""
    law = law_of(reference)
    if found.error is not None:
        return {"outcome": "error", "reason": found.error}
    if found.counterexample is not None:
        word, parameters = found.counterexample
        return replay_state(law, from_bits(word), parameters)
    if found.words != (size := law.family.size(max_n)):
        return {"outcome": "error", "reason": f"{found.words} words were swept, of {size}"}
    outcome: Outcome = {"outcome": "passed"}
    if law.counting:
        outcome = compare_classes(law, max_n, found.histogram)
    if outcome["outcome"] == "passed" and not found.states:
        return {"outcome": "unknown", "reason": f"no state up to length {max_n} is in the domain"}
    return outcome


def compare_classes(law: Law, max_n: int, histogram: Histogram) -> Outcome:
    """Compare Σ q^weight over each class with its closed form, for each N up to `max_n`.

    The classes are those that the formula names and those that have a state, so neither side can
    miss one. This empties the histogram, since a copy could take hundreds of megabytes.
    """
    assert law.counting
    formula = law.counting.formula
    by_length = defaultdict(list)
    for key in histogram:
        by_length[key[0]].append(key)
    so_far: Histogram = {}  # The states of length at most n, by their parameters and labels.
    compared = 0
    rows: list[list[str]] = []
    for n in range(max_n + 1):
        for key in by_length.pop(n, ()):
            add_weights(so_far, key[1:], histogram.pop(key))
        rows_at_n = []
        for key in sorted({*formula.classes(n), *so_far}):
            closed = formula.closed_form(n, *key)
            if closed is None:
                continue
            compared += 1
            enumerated = polynomial(so_far.get(key, {}))
            if enumerated != closed:
                return cast(Outcome, {**replay_class(law, n, key), "classes": compared})
            if n <= _TABLE_N:
                rows_at_n.append((key, enumerated, closed))
        rows_at_n.sort(key=lambda row: not row[1])  # Empty classes last.
        rows = [_row(n, *row) for row in rows_at_n[:_TABLE_ROWS]] or rows
    if not compared:
        return {"outcome": "unknown", "reason": f"the formula speaks of no class up to N = {max_n}"}
    columns = ["N", *class_names(law), "states", "enumerated", "closed form"]
    return {"outcome": "passed", "classes": compared, "table": {"columns": columns, "rows": rows}}


def _row(n: int, key: Key, enumerated: Coefficients, closed: Coefficients) -> list[str]:
    numbers = map(write_value, (n, *key, sum(enumerated)))
    return [*numbers, write_polynomial(enumerated), write_polynomial(closed)]
