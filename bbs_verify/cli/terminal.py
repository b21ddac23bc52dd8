"""A run on the terminal: its progress, and at the end a table, the failures and a summary."""

import sys
import textwrap
import time
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from tabulate import tabulate

from ..results.records import ENGINES, ClaimRecord, Counterexample, Outcome, Results
from ..results.verdicts import against_expectation
from ..results.wording import is_own, legend, marks, remarks, scope
from ..runner.run import Work

# Progress on standard error: a live bar on a terminal, and plain lines in a log.


Observer = Callable[[Sequence[Work]], None]

_LONG_SWEEP = 50_000_000
"""States, over all claims."""

_LOG_EVERY, _RATE_WINDOW, _ESTIMATE_AFTER = 15.0, 30.0, 2.0
_USUAL_RATE = 5_000_000
"""States a second, for a first estimate. The rate that is measured replaces it."""


class _Tracker:
    def __init__(self, log: Callable[[str], None]) -> None:
        self._log, self._announced = log, False
        self._samples: deque[tuple[float, int]] = deque()

    def status(self, works: Sequence[Work]) -> str:
        """Of a long sweep: how far it is, its rate, and the time left. Else ""."""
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
def progress() -> Iterator[Observer]:
    if not sys.stderr.isatty():
        yield _plain_lines()
        return
    from rich import progress as rich
    from rich.console import Console

    columns = (rich.BarColumn(20), rich.MofNCompleteColumn(), rich.TimeElapsedColumn())
    text = rich.TextColumn("{task.description}", markup=False)
    bar = rich.Progress(*columns, text, console=Console(stderr=True), transient=True)
    tracker = _Tracker(lambda line: bar.console.print(line, markup=False))
    task = bar.add_task("", total=None)

    def observe(works: Sequence[Work]) -> None:
        waiting = [work.record["id"] for work in works if not work.finished]
        said = tracker.status(works) or (waiting[0] if waiting else "comparing the readings")
        bar.update(task, total=len(works), completed=len(works) - len(waiting), description=said)

    with bar:
        yield observe


def _plain_lines() -> Observer:
    def log(line: str) -> None:
        print(line, file=sys.stderr, flush=True)

    tracker, logged, last = _Tracker(log), set[str](), time.monotonic()

    def observe(works: Sequence[Work]) -> None:
        nonlocal last
        status = tracker.status(works)
        for work in works:
            if len(works) > 1 and work.finished and (name := work.record["id"]) not in logged:
                logged.add(name)
                log(f"[{len(logged)}/{len(works)}] {name}")
        if status and time.monotonic() - last > _LOG_EVERY:
            last = time.monotonic()
            log(status)

    return observe


# The end of a run on the terminal: a table, the failures in full, and a summary of one line.


WIDTH = 100
_LONGEST_PLACE = 14
_FEW_CLAIMS = 4

_COUNTED = {"states": "state", "classes": "class", "values": "value", "cases": "case"}
_WORDS = {"refuted": "refuted", "unknown": "unknown", "not-applicable": "-", "error": "ERROR"}


def result_lines(results: Results) -> list[str]:
    """The last line is the summary."""
    records = results["claims"]
    engines = [name for name in ENGINES if any(name in record["engines"] for record in records)]
    rows = [
        [
            record["id"],
            _cut(record["paper"], _LONGEST_PLACE),
            _verdict(record),
            *(_cell(name, record["engines"].get(name)) for name in engines),
        ]
        for record in records
    ]
    headers = ["claim", "paper", "verdict", *("proof" if e == "induction" else e for e in engines)]
    _, *widths = (max(map(len, column)) + 2 for column in zip(headers, *rows, strict=True))
    rows = [[_cut(name, WIDTH - sum(widths)), *cells] for name, *cells in rows]
    table = tabulate([headers, *rows], tablefmt="plain", disable_numparse=True)
    lines = [line.rstrip() for line in table.splitlines()] + legend(results)
    for record in records:
        asked_for = len(records) <= _FEW_CLAIMS and record["verdict"] != "proved"
        # Fuzzing may have met a counterexample that it could not replay.
        doubted = "fuzz" in record["engines"] and record["engines"]["fuzz"]["outcome"] == "unknown"
        if asked_for or doubted or against_expectation(record) or "reason" in record:
            lines += ["", *_details(record)]
        elif is_own(record):
            lines += ["", f"{record['id']}: {record['verdict']}", *_labelled(_as_read(record))]
    return [*lines, *_disagreements(results), "", _summary(results)]


def conjecture_lines(results: Results) -> list[str]:
    (record,) = results["claims"]
    lines = _details(record, title=f"{record['statement']}   for {record['domain']}")
    answer = {
        "proved": "proved, for every length",
        "refuted": "refuted",
        "checked": f"checked {scope(record)}, and not proved",
    }.get(record["verdict"], record["verdict"])
    return [*lines, *_disagreements(results), "", answer]


def _cut(text: str, width: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= width else text[: width - 1] + "…"


def _verdict(record: ClaimRecord) -> str:
    unexpected = against_expectation(record) or "reason" in record
    return record["verdict"].upper() if unexpected else record["verdict"]


def _cell(engine: str, outcome: Outcome | None) -> str:
    if outcome is None or outcome["outcome"] != "passed":
        return _WORDS[outcome["outcome"]] if outcome else ""
    if "max_n" in outcome:
        return f"N ≤ {outcome['max_n']}{marks(outcome)}"
    if engine == "induction":
        return "every N"
    return f"{outcome['values']} equal" if "values" in outcome else str(outcome["cases"])


def _account(outcome: Outcome) -> str:
    """Everything that an engine says of its work."""
    facts = [f"N ≤ {outcome['max_n']}"] if "max_n" in outcome else []
    facts += [f"{k} from {a} to {b}" for k, (a, b) in outcome.get("parameters", {}).items()]
    counts = dict(outcome)
    facts += [
        f"{counts[name]:,} {one if counts[name] == 1 else name}"
        for name, one in _COUNTED.items()
        if name in counts
    ]
    if "longest" in outcome:
        facts.append(f"up to N = {outcome['longest']}")
    if "method" in outcome:
        facts.append(f"every N, by {outcome['method']}")
    said = outcome["outcome"].replace("-", " ") + (f" ({', '.join(facts)})" if facts else "")
    remark = remarks(outcome)
    return f"{said}: {remark}" if remark else said


def _as_read(record: ClaimRecord) -> list[tuple[str, str]]:
    """What the engines were given, so that an author can see whether it is what they meant."""
    return [("claim", record["statement"]), ("for", record["domain"]), *_plain_python(record)]


def _plain_python(record: ClaimRecord) -> list[tuple[str, str]]:
    reason = record.get("plain_python")
    return [("runs as", f"plain Python, since {reason}")] if reason else []


def _labelled(fields: list[tuple[str, str]]) -> list[str]:
    lines = []
    for name, text in fields:
        indent = f"  {name:<11} "
        lines += textwrap.wrap(
            text, WIDTH, initial_indent=indent, subsequent_indent=" " * len(indent)
        )
    return lines


def _details(record: ClaimRecord, title: str = "") -> list[str]:
    expected = "to hold" if record["expected"] == "holds" else "to be refuted"
    fields = _plain_python(record) if title else _as_read(record)
    if found := record.get("counterexample"):
        fields += _counterexample(found, record["statement"])
    said_above = f", since {record.get('plain_python')}"
    fields += [(e, _account(o).removesuffix(said_above)) for e, o in record["engines"].items()]
    if not any(
        o.get("reason", "\n") in record.get("reason", "") for o in record["engines"].values()
    ):
        fields += [("reason", record.get("reason", ""))]
    fields += [("missing", record.get("missing", ""))]
    lines = [title or f"{record['id']}: {record['verdict']}, and expected {expected}"]
    lines += _labelled(fields)
    # On one line, however long, so that it can be copied.
    return [*lines, f"  {'rerun':<11} {record['command']}"] if not title or found else lines


def _counterexample(found: Counterexample, statement: str) -> list[tuple[str, str]]:
    place = [f"u = {found['state']}"] if found["state"] is not None else []
    place += [f"{name} = {value}" for name, value in found["parameters"].items()]
    part = found.get("relation", statement)
    return [
        ("fails at", ", ".join(place)),
        ("in", part if part != statement else ""),
        ("left", found["left"]),
        ("right", found["right"]),
    ]


def _disagreements(results: Results) -> list[str]:
    return [
        f"\nThe {reading} reading of {name} differs from its definition: {where}"
        for reading, agreement in results.get("readings", {}).items()
        for name, where in agreement["disagreements"].items()
    ]


def _summary(results: Results) -> str:
    records = results["claims"]
    names = {"refuted": "refuted as expected", "error": "in error"}
    counts = Counter(
        "AGAINST EXPECTATION" if against_expectation(r) else names.get(r["verdict"], r["verdict"])
        for r in records
    )
    order = [
        "proved",
        "checked",
        names["refuted"],
        "AGAINST EXPECTATION",
        "inconclusive",
        "in error",
    ]
    parts = [f"{counts[name]} {name}" for name in order if counts[name]]
    parts += ["A READING DISAGREES"] if _disagreements(results) else []
    return f"{len(records)} claim{'s' * (len(records) != 1)}: {', '.join(parts)}"
