"""The sweep of one claim: ranges of words go out as tasks, and come back to be merged in order."""

from bisect import bisect_right
from dataclasses import replace
from math import prod
from typing import cast

from ...catalogue.finding import Reference
from ...catalogue.fingerprints import fingerprint
from ...results.records import Outcome, Reach, with_reach
from ...terms.distributions import NO_FORMULA
from ..jobs import Failure, Job, Settings, SingleTask, Task, law_of
from ..replay import replay_state, undecided
from . import classes
from .checkpoint import Checkpoint
from .codegen import source_of
from .dependence import dependence_of, sweep_dependence
from .extent import bound_of, check_reach
from .histogram import AgreedLengths, Histogram
from .scanner import Findings, scan_range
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


def job(reference: Reference, settings: Settings) -> Job[Outcome]:
    check_reach(law_of(reference), settings.max_n, bool(settings.checkpoint or settings.scheduler))
    if not dependence_of(law_of(reference)):
        return Sweep(reference, settings)
    single = SingleTask(sweep_dependence, reference, settings.max_n)
    if settings.checkpoint or settings.scheduler:
        single.notes = [f"{reference.id}: it is swept in one piece here, with no checkpoint"]
    return single


class Sweep(Job[Outcome]):
    """Merging in order makes the first counterexample the same, however many workers there are.

    When the merged words complete a length of a counting claim, a task compares its classes, and
    its histogram is dropped. Merging waits for that task, and scanning does not.
    """

    def __init__(self, reference: Reference, settings: Settings) -> None:
        self._reference, self._max_n = reference, settings.max_n
        self._law = law = law_of(reference)
        self._bound = bound = bound_of(law, self._max_n)
        self.states_total = law.family.size(bound)
        self._words = word_count(law.family, bound)
        self._ends = [word_count(law.family, n) for n in range(bound + 1)]
        """For each length, the number of words up to its end."""
        grown = min(max(_RANGE, self._words // _MANY_RANGES), _LONGEST_RANGE)
        others = prod(v.family.size(bound) for v in law.further)
        self._range = max((grown if source_of(law) else _PLAIN_RANGE) // others, 1)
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
        self._comparing: Task | None = None
        self._last: Task | None = None
        """The task that runs `conclude`."""

    def next_task(self) -> Task | None:
        if self.result is not None or self._last is not None:
            return None
        if self._found.ended or self._merged >= self._words:
            self._pack()
            self._last = Task(conclude, (self._reference, self._max_n, self._found))
            return self._last
        if self._comparison_due and self._comparing is None:
            given = self._reference, self._found.compared, self._complete_lengths, self._pack()
            self._comparing = Task(compare_lengths, given)
            return self._comparing
        start = self._handed_out
        if start >= min(self._stop, self._merged + self._window * self._range):
            return None
        self._handed_out = min(start + self._range, self._words)
        arguments = self._reference, self._max_n, start, self._handed_out, self._expected
        return Task(scan_range, arguments, portable=True)

    def accept(self, task: Task, result: Findings | AgreedLengths | Outcome | Failure) -> None:
        if isinstance(result, AgreedLengths):
            rest = {n: x for n, x in self._found.histograms.items() if n >= result.lengths}
            self._found = replace(self._found, histograms=rest, compared=result)
            self._comparing = None
            self._merge_in_order()
        elif task in (self._last, self._comparing):
            self._finish(cast("Outcome | Failure", result))
        elif not self._found.ended and self.result is None:
            start, stop = cast(tuple[int, int], task.arguments[2:4])
            self._take(start, stop, cast(Findings | Failure, result))

    def close(self) -> None:
        if self._checkpoint and self._whole and self.result is None:
            self._checkpoint.save(self._found)

    @property
    def _complete_lengths(self) -> int:
        return bisect_right(self._ends, self._merged)

    @property
    def _comparison_due(self) -> bool:
        return bool(self._law.counting) and self._complete_lengths > self._found.compared.lengths

    def _pack(self) -> dict[int, Histogram]:
        """The histograms of the complete lengths, which are not added to again."""
        histograms = self._found.histograms
        complete = {n: x.packed() for n, x in histograms.items() if n < self._complete_lengths}
        histograms.update(complete)
        return complete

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
        self._merge_in_order()

    def _merge_in_order(self) -> None:
        while self._merged in self._early and not (self._found.ended or self._comparison_due):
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
        if self._law.further:
            reach["max_n"] = self._bound
            names = ("u", *(v.name for v in self._law.further))
            reach["bounds"] = dict.fromkeys(names, self._bound)
        if ranges := self._law.ranges(self._max_n):
            reach["parameters"] = {name: [values[0], values[-1]] for name, values in ranges.items()}
        self.result = with_reach(reach, outcome)
        self._found, self._early = Findings(), {}


def compare_lengths(
    reference: Reference, before: AgreedLengths, lengths: int, histograms: dict[int, Histogram]
) -> AgreedLengths | Outcome:
    """A task, since a closed form is the claim's own code."""
    return classes.compare(law_of(reference), before, lengths, histograms)


def conclude(reference: Reference, max_n: int, found: Findings) -> Outcome:
    """The outcome of a whole sweep. This runs the claim's own code, so it is a task as well."""
    law = law_of(reference)
    if found.error is not None:
        return {"outcome": "error", "reason": found.error}
    if found.counterexample is not None:
        return replay_state(law, *found.counterexample)
    if found.undecided is not None:
        return undecided(found.undecided)
    if found.words != (size := law.family.size(bound_of(law, max_n))):
        return {"outcome": "error", "reason": f"{found.words} words were swept, of {size}"}
    outcome: Outcome = {"outcome": "passed"}
    if law.counting and law.counting.formula != NO_FORMULA:
        compared = classes.compare(law, found.compared, max_n + 1, found.histograms)
        outcome = (
            classes.outcome_of(law, compared) if isinstance(compared, AgreedLengths) else compared
        )
    if outcome["outcome"] == "passed" and not found.states:
        return {"outcome": "unknown", "reason": f"no state up to length {max_n} is in the domain"}
    return outcome
