"""Trying a user's code in a worker, before the main process relies on it.

Loading a file and reading a claim both run code that may never end. Only another process can be
stopped then, and only a process that is not stuck can say what it is waiting for.
"""

import io
import sys
from collections.abc import Callable, Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress

from ..catalogue.finding import ClaimFile, catalogue
from ..engines.jobs import Settings, SingleTask
from ..errors import InputError
from .scheduler import Clock, scheduler_for

_NAMED_AFTER = 10
"""In seconds."""


def trial(function: Callable[..., object], *arguments: object) -> SingleTask[bool]:
    """A job that only shows that the call ends. Its result is True, or a Failure if it crashes."""
    return SingleTask(_quietly, function, *arguments)


def _quietly(function: Callable[..., object], *arguments: object) -> bool:
    """The main process makes the same call next, and it reports what is printed or raised."""
    ignored = io.StringIO()
    with redirect_stdout(ignored), redirect_stderr(ignored), suppress(Exception, SystemExit):
        function(*arguments)
    return True


def finishes(
    what: str, timeout: float | None, function: Callable[..., object], *arguments: object
) -> bool:
    """Whether the call ends in time, in a worker of its own. `what` names it if it takes long."""
    job, clock, named = trial(function, *arguments), Clock(timeout), False

    def tick() -> None:
        nonlocal named
        if clock.seconds > _NAMED_AFTER and not named:
            named = True
            print(f"still reading {what} after {_NAMED_AFTER} s", file=sys.stderr, flush=True)

    with scheduler_for(Settings(jobs=1)) as scheduler:
        scheduler.run([job], tick, {job: clock})
    return not clock.expired


def check_loading(files: Sequence[ClaimFile], timeout: float | None) -> None:
    """With a timeout, refuses files that hang before it is known which claims they hold."""
    names = ", ".join(file.path for file in files)
    if files and timeout and not finishes(names, timeout, catalogue, tuple(files)):
        raise InputError(
            f"{names} did not load within the timeout of {timeout:g} s; look at the derivations, "
            "and at the code outside the claims"
        )
