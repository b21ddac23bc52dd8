"""The speed of the exhaustive engine, beside hand-tuned C and beside the definitions.

    python benchmarks/sweep.py [baseline] [definitions] [far] [fermionic] [paper]

With no name it runs them all, in about ten minutes on two cores. Commands are timed as whole
processes, with a cache of their own. The baseline needs a C compiler and x86-64.
"""

import argparse
import json
import os
import platform
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Container, Sequence
from contextlib import chdir
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from tabulate import tabulate

from bbs_verify import U_PLUS
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.exhaustive.scanner import scan_range
from bbs_verify.engines.exhaustive.words import batches
from bbs_verify.engines.jobs import law_of
from bbs_verify.systems.line.definitions.elimination import phi01, rho01, sigma
from bbs_verify.systems.line.definitions.evolution import evolve
from bbs_verify.systems.line.library.state import cells_of, from_bits

BASELINE = Path(__file__).resolve().with_name("baseline.c")
LINEARIZATION = Reference("linearization")


@dataclass(frozen=True)
class Timing:
    seconds: float
    cpu: float
    megabytes: float
    """Of the largest process."""
    load: float
    """The machine's load average, just before."""
    output: str

    def __str__(self) -> str:
        cost = f"{self.seconds:.1f} s, {self.cpu:.1f} s of CPU, {self.megabytes:.0f} MB"
        return f"{cost} (load {self.load:.1f})"


def timed(command: Sequence[str], statuses: Container[int] = (0,), /, **environment: str) -> Timing:
    load, start = os.getloadavg()[0], time.perf_counter()
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        process = subprocess.Popen(command, stdout=log, stderr=log, env=os.environ | environment)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode, seconds = os.waitstatus_to_exitcode(status), time.perf_counter() - start
        log.seek(0)
        output = log.read()
    if process.returncode not in statuses:
        sys.exit(f"{' '.join(command)} ended with status {process.returncode}:\n{output}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Timing(seconds, usage.ru_utime + usage.ru_stime, megabytes, load, output)


def verify(arguments: str, **environment: str) -> Timing:
    command = [sys.executable, "-m", "bbs_verify", *arguments.split(), "--out", "out"]
    return timed(command, **environment)


def check(name: str, n: int, jobs: int, **environment: str) -> Timing:
    """One claim, already compiled, with a check that every state was swept."""
    arguments = f"check {name} --engines exhaustive --jobs {jobs} --max-n"
    verify(f"{arguments} {min(n, 20)}", **environment)
    timing = verify(f"{arguments} {n}", **environment)
    (record,) = json.loads(Path("out/results.json").read_bytes())["claims"]
    if record["engines"]["exhaustive"]["states"] != law_of(Reference(name)).family.size(n):
        sys.exit(f"{name} was not swept over its whole domain")
    return timing


def best(measure: Callable[[], Timing], times: int = 3) -> Timing:
    return min((measure() for _ in range(times)), key=lambda timing: timing.seconds)


def in_c(n: int) -> Timing:
    if not Path("baseline").exists():
        subprocess.run(["cc", "-O3", "-march=native", BASELINE, "-o", "baseline"], check=True)
    timing = timed(["./baseline", str(n)])
    if timing.output != f"{U_PLUS.family.size(n)} states, 0 failures\n":
        sys.exit(f"the baseline says: {timing.output}")
    return timing


def baseline(n: int = 30) -> None:
    states, by_hand = U_PLUS.family.size(n), best(partial(in_c, n))
    print(f"linearization to N = {n}, {states:,} states, best of 3")
    one, two = (best(partial(check, "linearization", n, jobs)) for jobs in (1, 2))
    portable = check("linearization", n, 1, BBS_VERIFY_PORTABLE="1")
    rows = {"baseline.c": by_hand, "1 job": one, "2 jobs": two, "1 job, portable": portable}
    table = [
        (name, t.seconds / states * 1e9, t.seconds, t.cpu, round(t.megabytes), t.load)
        for name, t in rows.items()
    ]
    print(tabulate(table, ("", "ns a state", "s", "s of CPU", "MB", "load"), floatfmt=".1f"))
    print(f"  1 job takes {one.seconds / by_hand.seconds:.2f} times the baseline's time")
    print(f"  2 jobs are {one.seconds / two.seconds:.2f} times as fast as 1")
    print(f"  at N = 20, 1 job takes {check('linearization', 20, 1).megabytes:.0f} MB")


def compiled_rate(n: int, ranges: int = 16, size: int = 1 << 20) -> float:
    """CPU seconds a state, on ranges spread evenly over the sweep to this length."""
    starts = [U_PLUS.family.size(n) * k // ranges for k in range(ranges)]
    for start in starts:  # Whatever needs compiling.
        scan_range(LINEARIZATION, n, start, start + size)
    before = time.process_time()
    states = sum(scan_range(LINEARIZATION, n, start, start + size).states for start in starts)
    return (time.process_time() - before) / states


def definitions(n: int = 28, sample: int = 300) -> None:
    """The loop of baseline.c, on a random sample of the same states."""
    law, rng = law_of(LINEARIZATION), random.Random(0)
    numbers = [rng.randrange(law.family.size(n)) for _ in range(sample)]
    words = [
        w for k in numbers for batch in batches(law.family, n, k, k + 1) for w in batch.words()
    ]
    states = [cells_of(from_bits(word)) for word in words]
    before = time.process_time()
    for u in states:
        later, level = evolve(u), 1
        while u or later:
            if rho01(later) != sigma(rho01(u), level):
                sys.exit("Theorem 12 fails on the definitions")
            u, later, level = phi01(u), phi01(later), level + 1
    slow, fast = (time.process_time() - before) / sample, compiled_rate(n)
    print(f"linearization at N = {n}, CPU time a state")
    print(f"  definitions {slow * 1e6:.0f} µs, sweep {fast * 1e9:.1f} ns: {slow / fast:,.0f} times")


def far() -> None:
    print("linearization on 16 ranges of 2^20 states, and the whole sweep by extrapolation")
    rows = []
    for n in (36, 40, 48):
        rate, states = compiled_rate(n), U_PLUS.family.size(n)
        rows.append((n, float(states), rate * 1e9, rate * states / 3600))
    headers = "N", "states", "ns a state", "core-hours"
    print(tabulate(rows, headers, floatfmt=("", ".2e", ".1f", ".2f")))


def fermionic() -> None:
    print(f"fermionic to N = 30, 2 jobs: {check('fermionic', 30, 2)}")


def paper() -> None:
    empty = str(Path("cache for N = 24").resolve())
    timing = verify("all --engines exhaustive --jobs 2 --max-n 24", XDG_CACHE_HOME=empty)
    print(f"all --engines exhaustive --max-n 24, 2 jobs, compiling: {timing}")


def processor() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    return names[0] if names else platform.processor()


def main() -> None:
    every = baseline, definitions, far, fermionic, paper
    parts: dict[str, Callable[[], None]] = {part.__name__: part for part in every}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(parts))
    names = parser.parse_args().names or list(parts)
    if unknown := [name for name in names if name not in parts]:
        parser.error(f"there is no benchmark {unknown[0]}")
    print(f"{processor()}, {os.cpu_count()} cores, Python {platform.python_version()}", flush=True)
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        os.environ["XDG_CACHE_HOME"] = str(Path(folder, "cache"))
        for name in names:
            parts[name]()
            sys.stdout.flush()


if __name__ == "__main__":
    main()
