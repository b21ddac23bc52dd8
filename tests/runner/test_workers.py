"""A worker that dies never hangs a run, and none outlives it."""

import errno
import os
import signal
import subprocess
import sys
import time
from multiprocessing.connection import Connection
from pathlib import Path

import pytest

from bbs_verify.catalogue.finding import ClaimFile, Reference
from bbs_verify.engines.exhaustive import Sweep, sweep
from bbs_verify.engines.jobs import Failure, Settings, SingleTask, Task
from bbs_verify.runner import workers
from bbs_verify.runner.scheduler import scheduler_for
from bbs_verify.runner.workers import WorkerPool

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="signals and /proc")


@pytest.fixture
def pool():
    opened = WorkerPool(1)
    yield opened
    opened.close()


def result(pool, function, *arguments):
    pool.submit(Task(function, arguments))
    deadline = time.monotonic() + 60
    while not (finished := pool.wait(0.05)):
        assert time.monotonic() < deadline
    return finished[0][1]


def running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def test_a_task_that_always_kills_its_worker_fails_and_the_pool_goes_on(pool):
    assert result(pool, os._exit, 1) == Failure("its worker died 3 times")
    assert result(pool, abs, -2) == 2


def test_a_worker_that_is_killed_while_idle_is_replaced(pool):
    os.kill(first := result(pool, os.getpid), signal.SIGKILL)
    assert result(pool, os.getpid) != first


def test_ctrl_c_is_for_the_parent_alone(pool):
    os.kill(first := result(pool, os.getpid), signal.SIGINT)
    assert result(pool, os.getpid) == first


def test_a_result_that_cannot_be_sent(pool):
    assert "cannot be sent back" in result(pool, eval, "lambda: 0").reason


def test_closing_stops_a_busy_worker(pool):
    pid = result(pool, os.getpid)
    pool.submit(Task(time.sleep, (600,)))
    pool.close()
    assert not running(pid)


def test_a_dead_worker_whose_child_holds_its_pipe(pool, tmp_path):
    note = tmp_path / "child"
    script = f"""
import os, pathlib, time
if not (note := pathlib.Path({str(note)!r})).exists():
    if child := os.fork():
        note.write_text(str(child))
        os._exit(1)
    time.sleep(90)
    os._exit(0)
"""
    try:
        assert result(pool, exec, script) is None
    finally:
        os.kill(int(note.read_text()), signal.SIGKILL)


def test_no_state_is_lost_or_counted_twice_when_a_worker_is_killed(tmp_path, monkeypatch):
    monkeypatch.setattr(sweep, "_PLAIN_RANGE", 50)
    text = f"""
import os, pathlib, signal
from bbs_verify import U, claim

@claim(over=U)
def mine(u):
    if str(u) == "011011011" and not (note := pathlib.Path({str(tmp_path / "killed")!r})).exists():
        note.touch()
        os.kill(os.getpid(), signal.SIGKILL)
    return True
"""
    settings = Settings(max_n=9, jobs=2)
    job = Sweep(Reference("mine", (ClaimFile(str(tmp_path / "mine.py"), text),)), settings)
    with scheduler_for(settings) as scheduler:
        scheduler.run([job], lambda: None, {})
    assert (tmp_path / "killed").exists()
    assert job.result == {"outcome": "passed", "max_n": 9, "states": 512}


def test_no_worker_outlives_a_killed_parent_even_if_it_holds_the_interpreter():
    script = """
from bbs_verify.engines.jobs import Task
from bbs_verify.runner.workers import WorkerPool
pool = WorkerPool(1)
pool.submit(Task(exec, ("import os; print(os.getpid(), flush=True); sum(range(10**12))",)))
while not pool.wait(600): pass
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as parent:
        worker = int(parent.stdout.readline())
        parent.kill()
    deadline = time.monotonic() + 30
    while running(worker) and time.monotonic() < deadline:
        time.sleep(0.02)
    if running(worker):
        os.kill(worker, signal.SIGKILL)
        pytest.fail("the worker outlived its parent")


@pytest.mark.parametrize("error", [BrokenPipeError(), OSError(errno.EINVAL, "Invalid argument")])
@pytest.mark.parametrize("method", ["poll", "recv", "send_bytes"])
def test_a_pipe_that_breaks_as_on_windows_costs_only_its_worker(pool, monkeypatch, method, error):
    first = result(pool, os.getpid)

    def broken(*_):
        monkeypatch.undo()
        os.kill(first, signal.SIGKILL)
        raise error

    monkeypatch.setattr(Connection, method, broken)
    assert result(pool, os.getpid) not in (first, os.getpid())


def test_more_workers_than_windows_can_wait_on_at_once(monkeypatch):
    real = workers.wait

    def wait(pipes, timeout):
        assert len(pipes) <= 2
        return real(pipes, timeout)

    monkeypatch.setattr(workers, "wait", wait)
    monkeypatch.setattr(workers, "_MOST_WATCHED", 2)
    jobs = [SingleTask(os.getpid) for _ in range(3)]
    with scheduler_for(Settings(jobs=3)) as scheduler:
        scheduler.run(jobs, lambda: None, {})
    assert len({job.result for job in jobs}) == 3


def test_a_free_worker_goes_to_the_side_with_fewer_tasks():
    first = [SingleTask(os.getpid), SingleTask(time.sleep, 600)]
    more, others = [SingleTask(os.getpid)], [SingleTask(os.getpid)]
    order = []

    def tick():
        order.extend(job for job in more + others if job.result and job not in order)
        if len(order) == 2:
            first[1].result = "enough"

    with scheduler_for(Settings(jobs=2)) as scheduler:
        scheduler.run(first + more + others, tick, {}, apart=first + more)
        assert scheduler.local.free() == 2  # The sleep of a finished job is not left running.
    assert order == others + more


def test_a_script_needs_no_main_guard(tmp_path):
    (script := tmp_path / "script.py").write_text("""
from bbs_verify.engines.jobs import Settings, SingleTask
from bbs_verify.runner.scheduler import scheduler_for
with scheduler_for(Settings(jobs=1)) as scheduler:
    scheduler.run([job := SingleTask(abs, -2)], lambda: None, {})
print(job.result)
""")
    assert subprocess.check_output([sys.executable, script], text=True) == "2\n"
