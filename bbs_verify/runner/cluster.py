"""A pool that sends portable tasks to the workers of an existing Dask cluster."""

import asyncio
import logging
import pickle
import queue
import time
import uuid
from collections.abc import Callable, Collection
from contextlib import suppress
from typing import Any

from ..catalogue.fingerprints import code_digest
from ..engines.jobs import Failure, Task, describe, perform
from ..errors import InputError
from ..version import __version__
from .workers import Finished

Reply = tuple[str, bytes | None]
"""A worker's version, and the pickled result of a task."""

_CONNECT_SECONDS = 4
_ANSWER_SECONDS = 30
_FIRST_WORKER_SECONDS = 10
"""How long to wait for a connection, for an answer, and for a first worker."""
_NO_WORKER_SECONDS = 120
"""How long to wait once all workers are lost, since a batch system may replace them."""

_TASKS_PER_THREAD = 2
"""One to run and one waiting, so that no worker idles while a result travels."""


def version() -> str:
    """Must be the same on every worker, or a sweep would mix the results of different code."""
    return f"bbs_verify {__version__} with code {code_digest()[:12]}"


def perform_pickled(task: bytes) -> bytes:
    return pickle.dumps(perform(pickle.loads(task)))


def _on_worker() -> Callable[..., Reply]:
    """The function that Dask runs. It gives the worker's version, and if that is right a result.

    Dask sends an inner function's code and not its name. So the scheduler needs no bbs_verify, and
    a worker that lacks it can say so.
    """

    def run(wanted: str, task: bytes | None) -> Reply:
        try:
            from bbs_verify.version import __version__ as installed

            # Another version may not have the module below.
            if wanted.split()[1] != installed:
                return f"bbs_verify {installed}", None
            from bbs_verify.runner import cluster

            found = cluster.version()
        except Exception as error:
            return f"no working bbs_verify ({type(error).__name__}: {error})", None
        return found, cluster.perform_pickled(task) if task and found == wanted else None

    return run


class ClusterPool:
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError(
                "--scheduler needs Dask: install this package with its `cluster` extra"
            ) from None
        # Dask would log a traceback for each thing that is reported here in a line.
        self._log = logging.getLogger("distributed")
        self._log_level = self._log.level
        self._log.setLevel(logging.CRITICAL)
        self._address, self._version, self._run = address, version(), _on_worker()
        self._tasks: dict[Any, Task] = {}  # By future. Dask's futures and client are untyped.
        self._done = queue.SimpleQueue[Any]()
        self._client: Any = None
        self._threads, self._counted = 0, 0.0
        self._give_up = time.monotonic() + _FIRST_WORKER_SECONDS
        try:
            self._connect(distributed)
        except BaseException:
            self.close()
            raise

    def _connect(self, distributed: Any) -> None:
        async def greet() -> None:
            security = distributed.Security().get_connection_args("client")
            connection = await distributed.comm.connect(self._address, _CONNECT_SECONDS, **security)
            await connection.close()

        try:
            # A Client would wait for ever on a port that is open, but is no scheduler's.
            asyncio.run(asyncio.wait_for(greet(), _CONNECT_SECONDS + 1))
            options = {"timeout": _CONNECT_SECONDS, "set_as_default": False}
            self._client = distributed.Client(self._address, **options)
        except Exception as error:
            reason = f"cannot reach a Dask scheduler at {self._address}: {describe(error)}"
            raise InputError(reason) from None
        while not self._threads:
            self._count_threads()
            time.sleep(0 if self._threads else 0.2)
        try:
            found = self._client.run(
                self._run, self._version, None, on_error="ignore", callback_timeout=_ANSWER_SECONDS
            )
        except Exception as error:
            raise self._lost(error) from None
        for worker, (theirs, _) in found.items():
            self._check(f"the worker {worker}", theirs)

    def free(self) -> int:
        return _TASKS_PER_THREAD * self._threads - len(self._tasks)

    def submit(self, task: Task) -> None:
        key = f"bbs-verify-{uuid.uuid4().hex}"
        try:
            future = self._client.submit(self._run, self._version, pickle.dumps(task), key=key)
        except Exception as error:
            raise self._lost(error) from None
        self._tasks[future] = task
        future.add_done_callback(self._done.put)

    def wait(self, timeout: float) -> Finished:
        if time.monotonic() > self._counted + 1:
            self._count_threads()
        futures = []
        with suppress(queue.Empty):
            futures.append(self._done.get(timeout=timeout))
            while True:
                futures.append(self._done.get_nowait())
        return [finished for future in futures for finished in self._collect(future)]

    def running(self) -> Collection[Task]:
        """Dask does not say which of them still wait."""
        return list(self._tasks.values())

    def cancel(self, task: Task) -> None:
        """Dask drops a task that waits, but cannot stop one that a thread has begun."""
        future = next(future for future, its in self._tasks.items() if its is task)
        del self._tasks[future]
        future.release()

    def _collect(self, future: Any) -> Finished:
        if future not in self._tasks:  # We cancelled it.
            return []
        if future.cancelled():
            raise InputError(f"lost the Dask scheduler at {self._address}")
        try:
            theirs, result = future.result(timeout=_CONNECT_SECONDS)
        except TimeoutError:  # Its worker has died since, and Dask runs it again.
            future.add_done_callback(self._done.put)
            return []
        except Exception as error:
            if future.status != "error":
                raise self._lost(error) from None
            return [(self._tasks.pop(future), Failure(describe(error)))]
        self._check("a worker that joined later", theirs)
        return [(self._tasks.pop(future), pickle.loads(result))]

    def close(self) -> None:
        """The scheduler drops the tasks of a client that has left."""
        if self._client is not None:
            with suppress(Exception):
                self._client.close(timeout=1)
        self._log.setLevel(self._log_level)

    def _count_threads(self) -> None:
        try:
            ask = self._client.scheduler.ncores
            self._threads = sum(self._client.sync(ask, callback_timeout=_ANSWER_SECONDS).values())
        except Exception as error:
            raise self._lost(error) from None
        self._counted = time.monotonic()
        if self._threads:
            self._give_up = self._counted + _NO_WORKER_SECONDS
        elif self._counted > self._give_up:
            raise InputError(f"the Dask scheduler at {self._address} has no workers")

    def _check(self, worker: str, theirs: str) -> None:
        if theirs != self._version:
            raise InputError(
                f"{worker} has {theirs}, but this is {self._version}; "
                "install the same version on every worker, and restart them"
            )

    def _lost(self, error: Exception) -> InputError:
        return InputError(f"lost the Dask scheduler at {self._address}: {describe(error)}")
