"""Where tasks run: in worker processes on this machine, or in this very process."""

import ctypes
import gc
import io
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from multiprocessing.context import SpawnContext
from types import ModuleType
from typing import Protocol, cast

from ..engines.jobs import Failure, Task, describe, perform
from ..errors import InputError

Finished = list[tuple[Task, object]]

_ATTEMPTS = 3
"""A task fails once so many workers have died while running it."""
_MOST_WATCHED = 60
"""Before Python 3.13, Windows cannot wait on many more pipes at once."""
_GLANCE = 0.002
"""The seconds to wait on some of the pipes, if there are more than that."""
_PR_SET_PDEATHSIG = 1
"""Asks Linux to send a process a signal when its parent dies."""


class Pool(Protocol):
    def free(self) -> int:
        """How many more tasks it should be given now."""

    def submit(self, task: Task) -> None: ...

    def wait(self, timeout: float) -> Finished:
        """The tasks that have finished, each with its result or its Failure."""

    def running(self) -> Collection[Task]:
        """The tasks that are under way, and do not wait for a worker to start."""

    def cancel(self, task: Task) -> None:
        """Stop this task, whatever it is doing. It gives no result."""

    def close(self) -> None:
        """Stop at once."""


class InlinePool:
    """For claims and patches that only this process can see. It cannot stop a task under way."""

    def __init__(self) -> None:
        self._waiting: list[Task] = []

    def free(self) -> int:
        return 1 - len(self._waiting)

    def submit(self, task: Task) -> None:
        self._waiting.append(task)

    def wait(self, timeout: float) -> Finished:
        tasks, self._waiting = self._waiting, []
        return [(task, perform(task)) for task in tasks]

    def running(self) -> Collection[Task]:
        return list(self._waiting)

    def cancel(self, task: Task) -> None:
        self._waiting.remove(task)

    def close(self) -> None:
        self._waiting = []


class WorkerPool:
    """Worker processes, started when first needed. A task whose worker dies is run again.

    Each has a pipe of its own, so any one can be killed at any moment without harm to the others.
    The pools of concurrent.futures and pebble share one channel, which a killed worker can break.
    """

    def __init__(
        self, size: int, preparation: Task | None = None, inherited: Sequence[object] = ()
    ) -> None:
        """Each worker performs `preparation` before it takes a task.

        `inherited` are things that tasks name and that do not pickle, such as a notebook's claims.
        The workers are then forked, so that they have them already.
        """
        if inherited and "fork" not in multiprocessing.get_all_start_methods():
            raise InputError(
                "on this system a timeout needs a text, an id, or a claim file given to "
                "`bbs-verify check`"
            )
        self._inherited = inherited
        self._size, self._preparation = size, preparation
        self._starting: set[Connection] = set()
        self._processes: dict[Connection, multiprocessing.process.BaseProcess] = {}
        self._busy: dict[Connection, Task] = {}
        self._deaths = Counter[Task]()

    def free(self) -> int:
        return self._size - len(self._busy)

    def start(self, workers: int) -> None:
        """Have so many get ready now, while this process does something else.

        A forked worker is ready at once, and the later it starts, the more it inherits.
        """
        while not _may_fork() and len(self._processes) < min(workers, self._size):
            self._start()

    def submit(self, task: Task) -> None:
        for pipe, process in list(self._processes.items()):
            if pipe not in self._busy and not process.is_alive():
                self._stop(pipe)
        idle = [pipe for pipe in self._processes if pipe not in self._busy]
        pipe = idle[0] if idle else self._start()
        self._busy[pipe] = task
        try:
            data = io.BytesIO()
            _Pickler(data, self._inherited).dump(task)
            pipe.send_bytes(data.getvalue())
        except OSError:  # The worker has died, which `wait` will find.
            self._processes[pipe].kill()

    def wait(self, timeout: float) -> Finished:
        finished: list[tuple[Task, object]] = []
        for pipe in self._stirring(timeout):
            task = self._busy[pipe]
            try:
                if not pipe.poll():
                    raise EOFError
                message = pipe.recv()
            except (EOFError, OSError):  # On Windows even `poll` raises once the worker is dead.
                self._stop(pipe)
                self._deaths[task] += 1
                if self._deaths[task] < _ATTEMPTS:
                    self.submit(task)
                else:
                    finished.append((task, Failure(f"its worker died {_ATTEMPTS} times")))
                continue
            if pipe in self._starting:  # Its first message says that it is ready.
                self._starting.remove(pipe)
            else:
                finished.append((self._busy.pop(pipe), message))
        return finished

    def _stirring(self, timeout: float) -> list[Connection]:
        """Waits for busy workers that have sent something or have died, and gives their pipes."""
        pipes = list(self._busy)
        groups = [pipes[k : k + _MOST_WATCHED] for k in range(0, len(pipes), _MOST_WATCHED)]
        found: set[object] = set()
        for group in groups:
            found.update(wait(group, timeout if len(groups) == 1 else _GLANCE))
        # A process that a claim started may hold a dead worker's pipe open.
        return [pipe for pipe in pipes if pipe in found or not self._processes[pipe].is_alive()]

    def running(self) -> Collection[Task]:
        return [task for pipe, task in self._busy.items() if pipe not in self._starting]

    def cancel(self, task: Task) -> None:
        """Only killing its worker stops a task that is inside C, compiled code or z3."""
        self._stop(next(pipe for pipe, its in self._busy.items() if its is task))

    def close(self) -> None:
        for pipe in list(self._processes):
            self._stop(pipe)

    def _start(self) -> Connection:
        context = multiprocessing.get_context("spawn")
        if self._inherited or _may_fork():
            context = cast(SpawnContext, multiprocessing.get_context("fork"))
        ours, theirs = context.Pipe()
        arguments = (theirs, self._preparation, self._inherited)
        process = context.Process(target=_serve, args=arguments, daemon=True)
        with _interrupts_held(), _main_module_hidden():
            process.start()
            self._processes[ours] = process
        theirs.close()
        self._starting.add(ours)
        return ours

    def _stop(self, pipe: Connection) -> None:
        process = self._processes.pop(pipe)
        self._busy.pop(pipe, None)
        self._starting.discard(pipe)
        process.kill()
        process.join()
        pipe.close()


def _may_fork() -> bool:
    """A forked worker need not import the package or read the claims again.

    That is safe only on Linux, and only while this process has one thread, counting those that a
    library starts outside Python: another may hold a lock that the copy would wait for in vain.
    """
    with suppress(OSError):
        return sys.platform == "linux" and len(os.listdir("/proc/self/task")) == 1
    return False


class _Pickler(pickle.Pickler):
    """Writes each inherited thing as its place in the list."""

    def __init__(self, file: io.BytesIO, inherited: Sequence[object]) -> None:
        super().__init__(file)
        self._places = {id(thing): k for k, thing in enumerate(inherited)}

    def persistent_id(self, thing: object) -> int | None:
        return self._places.get(id(thing))


class _Unpickler(pickle.Unpickler):
    def __init__(self, file: io.BytesIO, inherited: Sequence[object]) -> None:
        super().__init__(file)
        self._inherited = inherited

    def persistent_load(self, place: int) -> object:
        return self._inherited[place]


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


@contextmanager
def _main_module_hidden() -> Iterator[None]:
    """A worker would otherwise run the user's script again, and no task needs it."""
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def _serve(pipe: Connection, preparation: Task | None, inherited: Sequence[object]) -> None:
    """A worker's whole life: run each task that comes down the pipe, until the parent is gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # A forked worker would otherwise print through its copy of a progress bar or a notebook.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    # One core a worker: NumPy would otherwise start a thread for each core in each of them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Die with the parent. The thread cannot act while compiled code runs, but Linux's signal can.
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, int(signal.SIGKILL))
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    # By default Python looks for garbage so often that it takes a good part of the time.
    gc.set_threshold(50_000, 20, 20)
    if preparation:
        perform(preparation)  # If it fails, so will the task that needs it, and that is reported.
    try:
        pipe.send(None)
        while True:
            task = _Unpickler(io.BytesIO(pipe.recv_bytes()), inherited).load()
            pipe.send_bytes(_pickled(perform(task)))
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
