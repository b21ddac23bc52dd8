"""Feeds the tasks of jobs to the pools until every job is finished, or its time is up."""

import time
from collections import Counter
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass

from ..engines.jobs import Job, Settings, Task
from .workers import InlinePool, Pool, WorkerPool

_TICK = 0.1
"""The longest wait for a result, in seconds."""


@dataclass(eq=False)
class Clock:
    """The time of one claim. It goes only while one of the claim's tasks is running."""

    limit: float | None = None
    seconds: float = 0.0

    @property
    def expired(self) -> bool:
        return self.limit is not None and self.seconds > self.limit


@dataclass(frozen=True)
class Scheduler:
    local: Pool
    remote: Pool
    """Takes the portable tasks. Without a cluster it is the local pool."""

    def run(
        self,
        jobs: Sequence[Job[object]],
        tick: Callable[[], None],
        clocks: Mapping[Job[object], Clock],
        apart: Container[Job[object]] = (),
    ) -> None:
        """Earlier jobs go first. `tick` is called after each result, and ten times a second.

        A job whose clock expires is stopped, and is left with no result.

        The jobs in `apart` and the others each keep to half of the workers while both have work: a
        worker that comes free goes to the side with fewer tasks, which is the one it came from.
        """
        pools = list(dict.fromkeys([self.local, self.remote]))
        owners: dict[Task, Job[object]] = {}
        held: dict[Job[object], Task] = {}  # Handed out, but its pool was full.
        limited = {job: clock for job, clock in clocks.items() if clock.limit is not None}

        def wanted(job: Job[object]) -> bool:
            return job.result is None and not (job in limited and limited[job].expired)

        with ExitStack() as stack:
            for job in jobs:
                stack.callback(job.close)
            while jobs := [job for job in jobs if wanted(job)]:
                load = Counter(job in apart for job in owners.values())
                self._fill(sorted(jobs, key=lambda job: load[job in apart]), owners, held)
                began = time.monotonic()
                running = {owners[task] for pool in pools for task in pool.running()}
                ticking = {clocks[job] for job in running if job in clocks and wanted(job)}
                for pool in pools:
                    for task, result in pool.wait(_TICK if len(pools) == 1 else _TICK / 20):
                        if (job := owners.pop(task)).result is None:
                            job.accept(task, result)
                for clock in ticking:
                    clock.seconds += time.monotonic() - began
                # Also the spare tasks of a finished job, since no clock would stop those.
                for task, job in list(owners.items()):
                    if job in limited and not wanted(job):
                        self._pool_for(task).cancel(task)
                        del owners[task]
                        job.close()
                tick()
        for task in owners:  # The pools may serve another round.
            self._pool_for(task).cancel(task)

    def _fill(
        self,
        jobs: Sequence[Job[object]],
        owners: dict[Task, Job[object]],
        held: dict[Job[object], Task],
    ) -> None:
        for job in jobs:
            if self.local.free() <= 0 and self.remote.free() <= 0:
                return
            while task := held.pop(job, None) or job.next_task():
                if self._pool_for(task).free() <= 0:
                    held[job] = task
                    break
                owners[task] = job
                self._pool_for(task).submit(task)

    def _pool_for(self, task: Task) -> Pool:
        return self.remote if task.portable else self.local


@contextmanager
def scheduler_for(
    settings: Settings,
    preparation: Task | None = None,
    *,
    ready: int = 0,
    inherited: Sequence[object] = (),
) -> Iterator[Scheduler]:
    """Opens the pools. `ready` workers start at once, and the others when they are needed."""
    with ExitStack() as stack:
        local: Pool = InlinePool()
        if settings.jobs or settings.timeout:  # Only another process can be stopped.
            pool = WorkerPool(settings.jobs or 1, preparation, inherited)
            local = stack.enter_context(closing(pool))
            local.start(ready)
        remote = local
        if settings.scheduler:
            from .cluster import ClusterPool

            remote = stack.enter_context(closing(ClusterPool(settings.scheduler)))
        yield Scheduler(local, remote)
