"""Progress on standard error: a live bar on a terminal, and plain lines in a log."""

import sys
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial

from ..runner.run import Work

Observer = Callable[[Sequence[Work]], None]
"""The runner calls it with all the claims of the run, several times a second."""

_LONG_SWEEP = 50_000_000
"""From this many states on, over all claims, the time that is left is estimated."""

_DRAW_EVERY = 0.1
_LOG_EVERY, _LOG_READING_EVERY, _RATE_WINDOW, _ESTIMATE_AFTER = 15.0, 3.0, 30.0, 2.0
"""In seconds."""

_NAMED_AFTER = 10.0
"""A claim is named after so many seconds, and again each time that its time has doubled."""

_USUAL_RATE = 5_000_000
"""States a second, for a first estimate. The rate that is measured replaces it."""


class _Tracker:
    """Measures the rate of the sweeps over the last half minute."""

    def __init__(self, log: Callable[[str], None]) -> None:
        self._log, self._announced = log, False
        self._samples: deque[tuple[float, int]] = deque()

    def status(self, works: Sequence[Work]) -> str:
        """How far the sweeps are, their rate, and the time left. Empty for a short run."""
        jobs = [job for work in works for job in work.jobs.values()]
        total, done = sum(job.states_total for job in jobs), sum(job.states_done for job in jobs)
        if total < _LONG_SWEEP:
            return ""
        left = sum(job.states_total - job.states_done for job in jobs if job.result is None)
        if not self._announced:
            self._announced = True
            self._log(
                f"{left:,} states to sweep: about {duration(left / _USUAL_RATE)} "
                f"at {_USUAL_RATE:,} states a second"
            )
        now, samples = time.monotonic(), self._samples
        # The rate is taken from the first result on, so that compiling does not count.
        if len(samples) == 1 and samples[0][1] == done:
            samples.clear()
        if not samples or now - samples[-1][0] > 0.5:
            samples.append((now, done))
        while now - samples[0][0] > _RATE_WINDOW:
            samples.popleft()
        seconds, swept = now - samples[0][0], done - samples[0][1]
        status = f"{1 - left / total:.1%} of the states"
        if seconds < _ESTIMATE_AFTER or not swept:
            return status
        return f"{status}, {swept / seconds:,.0f} a second, {duration(left * seconds / swept)} left"


def _watch(log: Callable[[str], None], limited: bool) -> Observer:
    """Names each claim that has been running for long. `limited` says that there is a timeout."""
    due: dict[str, float] = {}

    def observe(works: Sequence[Work]) -> None:
        for work in works:
            name = work.record["id"]
            if work.finished or work.seconds < due.get(name, _NAMED_AFTER):
                continue
            advice = "" if limited or due else "; --timeout sets a limit"
            due[name] = 2 * work.seconds
            busy = [engine for engine, job in work.jobs.items() if job.result is None]
            log(
                f"[{sum(other.finished for other in works)}/{len(works)}] {name} is still running "
                f"after {duration(work.seconds)} ({', '.join(busy) or 'being read'}){advice}"
            )

    return observe


def _being_read(works: Sequence[Work]) -> str:
    """Empty once all are read, and for one claim alone."""
    read = sum(work.planned for work in works)
    return f"reading the claims: {read} are read" * (len(works) > max(read, 1))


def duration(seconds: float) -> str:
    """
    >>> duration(20), duration(4000), duration(10**6)
    ('20 s', '67 min', '12 days')
    """
    for unit, size in (("days", 86_400), ("h", 3_600), ("min", 60)):
        if seconds >= 2 * size:
            return f"{seconds / size:,.0f} {unit}"
    return f"{seconds:.0f} s"


@contextmanager
def progress(limited: bool = False) -> Iterator[Observer]:
    if not sys.stderr.isatty():
        yield _plain_lines(limited)
        return
    from rich import progress as rich
    from rich.console import Console

    columns = (rich.BarColumn(20), rich.MofNCompleteColumn(), rich.TimeElapsedColumn())
    text = rich.TextColumn("{task.description}", markup=False)
    # Rich would redraw in a thread of its own, and workers could then not be forked.
    bar = rich.Progress(
        *columns, text, console=Console(stderr=True), transient=True, auto_refresh=False
    )
    log = partial(bar.console.print, markup=False, highlight=False)
    tracker, watch = _Tracker(log), _watch(log, limited)
    task = bar.add_task("", total=None)
    drawn = 0.0

    def observe(works: Sequence[Work]) -> None:
        nonlocal drawn
        watch(works)
        waiting = [work.record["id"] for work in works if not work.finished]
        said = _being_read(works) or tracker.status(works)
        said = said or (waiting[0] if waiting else "comparing the back ends")
        bar.update(task, total=len(works), completed=len(works) - len(waiting), description=said)
        if time.monotonic() - drawn > _DRAW_EVERY:
            drawn = time.monotonic()
            bar.refresh()

    with bar:
        yield observe


def _plain_lines(limited: bool) -> Observer:
    def log(line: str) -> None:
        print(line, file=sys.stderr, flush=True)

    tracker, logged, last = _Tracker(log), set[str](), time.monotonic()
    watch = _watch(log, limited)

    def observe(works: Sequence[Work]) -> None:
        nonlocal last
        watch(works)
        status = tracker.status(works)
        if (read := _being_read(works)) and time.monotonic() - last > _LOG_READING_EVERY:
            last = time.monotonic()
            log(f"[{len(logged)}/{len(works)}] {read}")
        for work in works:
            if len(works) > 1 and work.finished and (name := work.record["id"]) not in logged:
                logged.add(name)
                log(f"[{len(logged)}/{len(works)}] {name}")
        if status and time.monotonic() - last > _LOG_EVERY:
            last = time.monotonic()
            log(status)

    return observe
