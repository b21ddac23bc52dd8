"""A real scheduler and two workers. Everything, the dashboards too, listens on 127.0.0.1 only."""

import json
import os
import socket
import subprocess
import sys
import time

import pytest

from bbs_verify import InputError, table
from bbs_verify.catalogue.finding import ClaimFile, Reference
from bbs_verify.engines.exhaustive import Sweep, sweep
from bbs_verify.engines.jobs import Failure, Settings, Task
from bbs_verify.runner import cluster
from bbs_verify.runner.cluster import ClusterPool
from bbs_verify.runner.scheduler import Clock, scheduler_for

distributed = pytest.importorskip("distributed")

LOOPBACK = ["--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0"]

OWN = """
from bbs_verify import U, claim

@claim(over=U)
def late(u):
    return str(u).count("1") < 11
"""


class Cluster:
    def __init__(self, folder):
        self.folder, self.processes = folder, []

    def start(self, *arguments):
        command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.processes.append(subprocess.Popen(command, cwd=self.folder, **quiet))
        return self.processes[-1]

    def start_scheduler(self):
        file = self.folder / "scheduler.json"
        self.scheduler = self.start("scheduler", "--port", "0", "--scheduler-file", file)
        while not (file.exists() and file.read_text().endswith("}")):
            assert self.scheduler.poll() is None
            time.sleep(0.05)
        self.address = json.loads(file.read_text())["address"]

    def start_worker(self, *more):
        options = ["--no-nanny", "--nthreads", "1", "--local-directory", self.folder]
        return self.start("worker", self.address, *options, *more)

    def wait_for(self, workers):
        with distributed.Client(self.address, set_as_default=False) as client:
            deadline = time.monotonic() + 60
            while len(client.nthreads()) != workers:
                assert time.monotonic() < deadline
                time.sleep(0.05)

    def keep(self, workers):
        self.workers = [process for process in self.processes[1:] if process.poll() is None]
        self.workers += [self.start_worker() for _ in range(workers - len(self.workers))]
        self.wait_for(len(self.workers))


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    started = Cluster(tmp_path_factory.mktemp("cluster"))
    try:
        started.start_scheduler()
        yield started
    finally:
        for process in started.processes:
            process.kill()
            process.wait()


@pytest.fixture
def pool(dask):
    dask.keep(1)
    opened = ClusterPool(dask.address)
    yield opened
    opened.close()


def outcomes(references, settings, tick=lambda jobs: None):
    jobs = [Sweep(reference, settings) for reference in references]
    with scheduler_for(settings) as scheduler:
        scheduler.run(jobs, lambda: tick(jobs), {})
    return [job.result for job in jobs]


def results(pool, tasks):
    for task in tasks:
        pool.submit(task)
    finished = []
    while len(finished) < len(tasks):
        finished += pool.wait(0.1)
    return [result for _, result in finished]


def test_the_results_are_the_local_ones_though_a_worker_is_killed(dask, monkeypatch):
    monkeypatch.setattr(sweep, "_RANGE", 100)
    monkeypatch.setattr(sweep, "_PLAIN_RANGE", 100)
    own = Reference("late", (ClaimFile("a file that no worker has.py", OWN),))
    references = [*map(Reference, ["fermionic", "rho-shift", "rho-shift-as-printed"]), own]
    dask.keep(2)

    def kill_one(jobs):
        if 1000 < jobs[1].states_done < 3000:
            dask.workers[0].kill()

    remote = outcomes(references, Settings(max_n=12, jobs=0, scheduler=dask.address), kill_one)
    assert dask.workers[0].wait(10)
    assert remote == outcomes(references, Settings(max_n=12, jobs=0))
    assert [outcome["outcome"] for outcome in remote] == ["passed"] * 2 + ["refuted"] * 2


def test_a_table_is_the_local_one(dask, monkeypatch):
    monkeypatch.setattr(sweep, "_RANGE", 100)
    dask.keep(1)
    assert table("μ", n="1..9", scheduler=dask.address) == table("μ", n="1..9")


def test_tasks_run_on_a_worker_and_their_number_is_bounded(dask, pool):
    assert 0 < pool.free() <= 4
    assert results(pool, [Task(os.getpid, ())])[0] in [worker.pid for worker in dask.workers]
    assert isinstance(results(pool, [Task(int, ("x",))])[0], Failure)


def test_a_worker_that_holds_an_old_module_of_the_users_is_not_believed(dask, tmp_path):
    dask.keep(1)
    helper, file = tmp_path / "cluster_helper.py", tmp_path / "mine.py"
    file.write_text("from cluster_helper import LIMIT\n" + OWN.replace("11", "LIMIT"))
    command = [sys.executable, "-B", "-m", "bbs_verify", "check", file, "--max-n", "5"]
    command += ["--engines", "exhaustive", "--scheduler", dask.address]
    helper.write_text("LIMIT = 99")
    assert subprocess.run(command, cwd=tmp_path).returncode == 0
    helper.write_text("LIMIT = 2")
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert run.returncode == 3
    assert "a worker reads this claim differently" in " ".join(run.stdout.split())


def test_a_worker_on_another_version_is_refused_also_if_it_joins_later(dask, pool):
    preload = dask.folder / "other_version.py"
    preload.write_text("import bbs_verify.version\nbbs_verify.version.__version__ = '0.0.0'")
    other = dask.start_worker("--preload", preload)
    try:
        dask.wait_for(len(dask.workers) + 1)
        with pytest.raises(InputError, match=r"joined later has bbs_verify 0\.0\.0"):
            results(pool, [Task(time.sleep, (0.1,)) for _ in range(10)])
        with pytest.raises(InputError, match=r"tcp://127\S* has bbs_verify 0\.0\.0"):
            ClusterPool(dask.address)
    finally:
        other.kill()
        other.wait()


def test_a_worker_on_the_first_release_is_refused_with_its_version(monkeypatch):
    run, wanted = cluster._on_worker(), cluster.version()
    monkeypatch.setattr("bbs_verify.version.__version__", "0.1.0")
    monkeypatch.setitem(sys.modules, "bbs_verify.runner", None)  # It had no such package.
    assert run(wanted, None) == ("bbs_verify 0.1.0", None)


def test_a_sweep_on_the_cluster_is_stopped_at_its_timeout_and_the_next_goes_on(dask, monkeypatch):
    monkeypatch.setattr(sweep, "_PLAIN_RANGE", 100)
    dask.keep(1)
    late = Reference("late", (ClaimFile("mine.py", OWN.replace("< 11", "< 99")),))
    settings = Settings(max_n=30, scheduler=dask.address)
    long, short = Sweep(late, settings), Sweep(late, Settings(max_n=6, scheduler=dask.address))
    with scheduler_for(settings) as scheduler:
        scheduler.run([long, short], lambda: None, {long: Clock(1), short: Clock(60)})
    assert long.result is None
    assert short.result["outcome"] == "passed"


def test_a_cluster_that_loses_its_workers_and_then_its_scheduler(dask, pool, monkeypatch):
    monkeypatch.setattr(cluster, "_FIRST_WORKER_SECONDS", 0)
    for worker in dask.workers:
        worker.kill()
    dask.wait_for(0)
    with pytest.raises(InputError, match="has no workers"):
        ClusterPool(dask.address)
    dask.scheduler.kill()
    with pytest.raises(InputError, match="lost the Dask scheduler"):
        results(pool, [Task(os.getpid, ())])


@pytest.mark.parametrize("silent", [False, True])
def test_an_unreachable_scheduler(silent, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        if silent:
            ours.listen()
        with pytest.raises(InputError, match="cannot reach a Dask scheduler at tcp://127"):
            ClusterPool(f"tcp://127.0.0.1:{ours.getsockname()[1]}")


def test_a_missing_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match="`cluster` extra"):
        ClusterPool("tcp://127.0.0.1:0")
