"""Where tasks run: in worker processes on this machine, or in this very process."""

import multiprocessing
import os
import signal
import threading
from collections import Counter
from multiprocessing.connection import Connection, wait
from typing import Any, Protocol

from .jobs import Failure, Task, perform

Finished = list[tuple[Task, Any]]

_ATTEMPTS = 3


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
    """concurrent.futures can neither stop a running task nor survive a killed worker."""

    def __init__(self, size: int) -> None:
        self._size = size
        self._processes: dict[Connection, multiprocessing.process.BaseProcess] = {}
        self._busy: dict[Connection, Task] = {}
        self._deaths = Counter[Task]()

    def free(self) -> int:
        return self._size - len(self._busy)

    def submit(self, task: Task) -> None:
        idle = [pipe for pipe in self._processes if pipe not in self._busy]
        pipe = idle[0] if idle else self._start()
        self._busy[pipe] = task
        try:
            pipe.send(task)
        except OSError:  # The worker has died, which `wait` will find.
            self._processes[pipe].kill()

    def wait(self, timeout: float) -> Finished:
        finished = []
        ready = wait(list(self._busy), timeout)
        for pipe in [pipe for pipe in self._busy if pipe in ready]:
            task = self._busy.pop(pipe)
            try:
                finished.append((task, pipe.recv()))
            except (EOFError, OSError):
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
        # A worker inherits this, so Ctrl-C cannot reach it even while it starts.
        main = threading.current_thread() is threading.main_thread()
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN) if main else None
        try:
            process.start()
            self._processes[ours] = process
        finally:
            if main:
                signal.signal(signal.SIGINT, handler)
        theirs.close()
        return ours

    def _stop(self, pipe: Connection) -> None:
        process = self._processes.pop(pipe)
        process.kill()
        process.join()
        pipe.close()


def _serve(pipe: Connection) -> None:
    # One core a worker: NumPy would otherwise start a thread for each core in each of them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    try:
        while True:
            pipe.send(perform(pipe.recv()))
    except (EOFError, OSError):
        os._exit(0)


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
