"""What an engine is given and how its work is cut up: settings, jobs and tasks.

A *job* is the work of one engine on one claim. It hands out *tasks*, which any process can run,
and gathers their results. Most jobs are one task. A sweep has one for each range of states.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from ..catalogue.finding import Reference
from ..errors import InputError
from ..terms.laws import Law
from .registry import ENGINES, engines_named

LARGEST_N = 48
"""The largest `--max-n`."""
USUAL_SMT_N = 32
"""Without `--smt-n`, bounded proofs go as far as the sweep, but no further than this."""


@dataclass(frozen=True)
class Settings:
    """The options of a run, under the names that the command line gives them."""

    max_n: int = 16
    smt_n: int = 16
    engines: tuple[str, ...] = field(default_factory=lambda: tuple(ENGINES))
    seed: int = 0
    fuzz_cases: int = 200
    jobs: int = 1
    """Worker processes. With 0 and no timeout, everything runs in this process."""
    checkpoint: str | None = None
    scheduler: str | None = None
    agreement_n: int = 8
    """The back ends are compared with the definitions on every state up to this length."""
    timeout: float | None = None
    """The seconds that one claim may take. Past them its work is stopped."""
    compare_again: bool = False
    """Whether to compare the back ends even where an earlier run found that they agree."""

    def __post_init__(self) -> None:
        engines_named(self.engines)
        if self.timeout is not None and not self.timeout > 0:
            raise InputError(f"the timeout must be more than 0 seconds, not {self.timeout}")


def law_of(reference: Reference) -> Law:
    """What the claim says of every state. No entry point but `on_values` gets another kind."""
    law = reference.load().content
    assert isinstance(law, Law)
    return law


Result = TypeVar("Result", covariant=True)


@dataclass(frozen=True, eq=False)
class Task:
    """A call that pickles: a function at the top of its module, and plain arguments."""

    function: Callable[..., object]
    arguments: tuple[object, ...]
    portable: bool = False
    """Whether a cluster may run it."""


@dataclass(frozen=True)
class Failure:
    """Stands for the result of a task that raised, or whose worker kept dying."""

    reason: str


def describe(error: BaseException) -> str:
    """The error on one line, such as `ZeroDivisionError: division by zero`."""
    message = " ".join(str(error).split())
    if isinstance(error, InputError):  # Written for the user, so it needs no heading.
        return message
    return f"{type(error).__name__}: {message}" if message else type(error).__name__


def perform(task: Task) -> object:
    """The task's result, or a Failure if it raises."""
    try:
        return task.function(*task.arguments)
    except (Exception, SystemExit) as error:  # A claim that calls exit() has not passed.
        return Failure(describe(error))


class Job(ABC, Generic[Result]):
    result: Result | Failure | None = None
    """None until the job is finished. The results of its other tasks are then ignored."""

    states_done = 0
    states_total = 0
    """For the progress of a sweep."""

    notes: Sequence[str] = ()
    """What the user is told before the work starts. It is no part of the results."""

    @abstractmethod
    def next_task(self) -> Task | None:
        """None if there is nothing to hand out until more results are in."""

    @abstractmethod
    def accept(self, task: Task, result: Any) -> None:
        """Take a task's result, or its Failure. They come in any order."""

    def close(self) -> None:
        """Called when its time is up and when the run ends, also on Ctrl-C."""


class SingleTask(Job[Result]):
    """A job that is one call of a function."""

    def __init__(self, function: Callable[..., Result], *arguments: object) -> None:
        self._waiting: Task | None = Task(function, arguments)

    def next_task(self) -> Task | None:
        task, self._waiting = self._waiting, None
        return task

    def accept(self, task: Task, result: Any) -> None:
        self.result = result
