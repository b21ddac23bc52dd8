"""Runs the sweep of a table, beside the comparison of the back ends that it relies on."""

import sys
from collections.abc import Callable, Sequence

from ..arguments import check_size
from ..catalogue.finding import Reference
from ..catalogue.tables import Tabulated
from ..engines.agreement import Agreements
from ..engines.exhaustive.codegen import source_of
from ..engines.exhaustive.extent import PLAIN_CASES
from ..engines.exhaustive.tabulation import Tabulation
from ..engines.jobs import Failure, Settings
from ..errors import InputError
from ..results.verdicts import blank_record
from ..terms.laws import Coefficients, Key
from .run import Work
from .scheduler import Clock, scheduler_for

_USUAL_N, _USUAL_STATES = 12, 30_000


def usual_lengths(asked: Tabulated) -> range:
    """From 1 to 12, or as far as takes a few seconds in a system with more states."""
    quick = (n for n in range(_USUAL_N + 1) if asked.law.family.size(n) <= _USUAL_STATES)
    return range(1, max([1, *quick]) + 1)


def tabulate(
    asked: Tabulated,
    lengths: Sequence[int],
    settings: Settings,
    observe: Callable[[Sequence[Work]], None] = lambda _: None,
) -> list[tuple[int, Key, Coefficients]]:
    """At each of these N, Σ q^weight over each class that has a state."""
    law, long_run = asked.law, settings.checkpoint or settings.scheduler
    if asked.has_functions and long_run:
        raise InputError("a checkpoint or a cluster needs the statistics as text, not as functions")
    if not source_of(law) and not long_run:
        what = f"this table cannot be compiled, and has the states up to N = {settings.max_n}"
        instead = "lower N, or give --checkpoint for a run of days"
        check_size(law.family.size(settings.max_n), PLAIN_CASES, what, instead)
    # A function reaches a worker only inside a claim that the worker inherits.
    held = [asked.claim()] if asked.has_functions else []
    reference = Reference(asked.id, (*held,) or (asked,))
    sweep, agreements = Tabulation(reference, settings), Agreements(settings, False)
    agreements.cover(law.operators, [law.family.system])
    for note in sweep.notes:
        print(note, file=sys.stderr, flush=True)
    work = Work(reference, blank_record(reference.load()), settings.engines, Clock(), True)
    work.jobs["exhaustive"] = sweep
    with scheduler_for(settings, ready=1, inherited=held) as scheduler:
        scheduler.run([sweep], lambda: observe([work]), {})
        outcome = sweep.result
        assert outcome is not None and not isinstance(outcome, Failure)
        if outcome["outcome"] != "passed":
            raise InputError(f"no table was made: {outcome.get('reason')}")
        scheduler.run([*agreements.jobs], lambda: observe([work]), {})
    if (vetted := agreements.vet("exhaustive", law.operators, outcome))["outcome"] != "passed":
        raise RuntimeError(vetted.get("reason"))
    return list(sweep.classes(lengths))
