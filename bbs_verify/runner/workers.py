"""Where tasks run: in worker processes on this machine, or in this very process."""

import ctypes
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from typing import Protocol

from ..engines.jobs import Failure, Task, describe, perform

Finished = list[tuple[Task, object]]

_ATTEMPTS = 3
"""A task fails once so many workers have died while running it."""
_PR_SET_PDEATHSIG = 1
"""Asks Linux to send a process a signal when its parent dies."""


class Pool(Protocol):
    def free(self) -> int:
        """How many more tasks it should be given now."""

    def submit(self, task: Task) -> None: ...

    def wait(self, timeout: float) -> Finished:
        """The tasks that have finished, each with its result or its Failure."""

    def close(self) -> None:
        """Stop at once."""


class InlinePool:
    """For tests, where a worker would not see what has been patched."""

    def __init__(self) -> None:
        self._waiting: list[Task] = []

    def free(self) -> int:
        return 1 - len(self._waiting)

    def submit(self, task: Task) -> None:
        self._waiting.append(task)

    def wait(self, timeout: float) -> Finished:
        tasks, self._waiting = self._waiting, []
        return [(task, perform(task)) for task in tasks]

    def close(self) -> None:
        self._waiting = []


class WorkerPool:
    """Worker processes, started when first needed. A task whose worker dies is run again.

    Each has a pipe of its own, so any one can be killed at any moment without harm to the others.
    The pools of concurrent.futures and pebble share one channel, which a killed worker can break.
    """

    def __init__(self, size: int) -> None:
        self._size = size
        self._processes: dict[Connection, multiprocessing.process.BaseProcess] = {}
        self._busy: dict[Connection, Task] = {}
        self._deaths = Counter[Task]()

    def free(self) -> int:
        return self._size - len(self._busy)

    def submit(self, task: Task) -> None:
        for pipe, process in list(self._processes.items()):
            if pipe not in self._busy and not process.is_alive():
                self._stop(pipe)
        idle = [pipe for pipe in self._processes if pipe not in self._busy]
        pipe = idle[0] if idle else self._start()
        self._busy[pipe] = task
        try:
            pipe.send(task)
        except OSError:  # The worker has died, which `wait` will find.
            self._processes[pipe].kill()

    def wait(self, timeout: float) -> Finished:
        finished = []
        wait(list(self._busy), timeout)
        for pipe in list(self._busy):
            # A process that a claim started may hold a dead worker's pipe open.
            alive = self._processes[pipe].is_alive()
            if alive and not pipe.poll():
                continue
            task = self._busy.pop(pipe)
            with suppress(EOFError, OSError):
                if alive:
                    finished.append((task, pipe.recv()))
                    continue
            self._stop(pipe)
            self._deaths[task] += 1
            if self._deaths[task] < _ATTEMPTS:
                self.submit(task)
            else:
                finished.append((task, Failure(f"its worker died {_ATTEMPTS} times")))
        return finished

    def close(self) -> None:
        for pipe in list(self._processes):
            self._stop(pipe)

    def _start(self) -> Connection:
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(theirs,), daemon=True)
        with _interrupts_held():
            process.start()
            self._processes[ours] = process
        theirs.close()
        return ours

    def _stop(self, pipe: Connection) -> None:
        process = self._processes.pop(pipe)
        process.kill()
        process.join()
        pipe.close()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Blocks Ctrl-C while a worker starts.

    The worker inherits the block, so it cannot be interrupted before it ignores the signal. This
    process gets the signal afterwards.
    """
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # Starting it would let the signal through again.
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Connection) -> None:
    """A worker's whole life: run each task that comes down the pipe, until the parent is gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # One core a worker: NumPy would otherwise start a thread for each core in each of them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Die with the parent. The thread cannot act while compiled code runs, but Linux's signal can.
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, int(signal.SIGKILL))
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    try:
        while True:
            pipe.send_bytes(_pickled(perform(pipe.recv())))
    except (EOFError, OSError):
        os._exit(0)


def _pickled(result: object) -> bytes:
    try:
        return pickle.dumps(result)
    except Exception as error:
        return pickle.dumps(Failure(f"its result cannot be sent back: {describe(error)}"))


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
