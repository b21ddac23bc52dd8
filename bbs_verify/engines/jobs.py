"""The options of a run, and its units of work.

A job hands out tasks, which any process can run, and gathers the results.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from ..language.catalogue import Reference
from ..language.laws import Law
from .registry import ENGINES, engines_named

# The options of a run.


LARGEST_N = 48
USUAL_SMT_N = 32


@dataclass(frozen=True)
class Settings:
    max_n: int = 16
    smt_n: int = 16
    engines: tuple[str, ...] = field(default_factory=lambda: tuple(ENGINES))
    seed: int = 0
    fuzz_cases: int = 200
    jobs: int = 1
    """Worker processes. With 0, everything runs in this process."""
    checkpoint: str | None = None
    scheduler: str | None = None
    agreement_n: int = 8
    """The back ends are compared with the definitions on every state up to this length."""

    def __post_init__(self) -> None:
        engines_named(self.engines)


def law_of(reference: Reference) -> Law:
    """What the claim says of every state. No entry point but `on_values` gets another kind."""
    law = reference.load().content
    assert isinstance(law, Law)
    return law


# The units of work. A job hands out tasks, which any process can run, and gathers the results.


Result = TypeVar("Result")


@dataclass(frozen=True, eq=False)
class Task:
    """A call that pickles: a function at the top of its module, and plain arguments."""

    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    portable: bool = False
    """Whether a cluster may run it."""


@dataclass(frozen=True)
class Failure:
    """Stands for the result of a task that raised, or whose worker kept dying."""

    reason: str


def describe(error: BaseException) -> str:
    message = " ".join(str(error).split())
    return f"{type(error).__name__}: {message}" if message else type(error).__name__


def perform(task: Task) -> Any:
    try:
        return task.function(*task.arguments)
    except (Exception, SystemExit) as error:  # A claim that calls exit() has not passed.
        return Failure(describe(error))


class Job(ABC, Generic[Result]):
    result: Result | Failure | None = None
    """None until the job is finished. Tasks that are still out are then dropped."""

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
        """Called once when the run ends, also on Ctrl-C."""


class SingleTask(Job[Result]):
    def __init__(self, function: Callable[..., Result], *arguments: Any) -> None:
        self._waiting: Task | None = Task(function, arguments)

    def next_task(self) -> Task | None:
        task, self._waiting = self._waiting, None
        return task

    def accept(self, task: Task, result: Any) -> None:
        self.result = result
