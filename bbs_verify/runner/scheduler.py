"""Feeds the tasks of a list of jobs to the pools until every job is finished."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack

from ..engines.jobs import Job, Settings, Task
from .workers import InlinePool, Pool, WorkerPool

_TICK = 0.1
"""The longest wait for a result, in seconds."""


def run_jobs(jobs: Sequence[Job[object]], settings: Settings, tick: Callable[[], None]) -> None:
    """Earlier jobs go first. `tick` is called after each result, and ten times a second."""
    with ExitStack() as stack:
        for job in jobs:
            stack.callback(job.close)
        local: Pool = WorkerPool(settings.jobs) if settings.jobs else InlinePool()
        stack.callback(local.close)
        remote = local
        if settings.scheduler:
            from .cluster import ClusterPool

            remote = ClusterPool(settings.scheduler)
            stack.callback(remote.close)
        _feed(list(jobs), local, remote, tick)


def _feed(jobs: list[Job[object]], local: Pool, remote: Pool, tick: Callable[[], None]) -> None:
    """Fills the pools, waits, and gives each result to its job. Portable tasks go to `remote`."""
    pools = list(dict.fromkeys([local, remote]))
    owners: dict[Task, Job[object]] = {}
    held: dict[Job[object], Task] = {}  # Handed out, but its pool was full.
    while jobs := [job for job in jobs if job.result is None]:
        for job in jobs:
            if not any(pool.free() > 0 for pool in pools):
                break
            while task := held.pop(job, None) or job.next_task():
                pool = remote if task.portable else local
                if pool.free() <= 0:
                    held[job] = task
                    break
                owners[task] = job
                pool.submit(task)
        for pool in pools:
            for task, result in pool.wait(_TICK if len(pools) == 1 else _TICK / 20):
                job = owners.pop(task)
                if job.result is None:
                    job.accept(task, result)
        tick()
