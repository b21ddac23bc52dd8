"""This code beside an earlier release: new conjectures, the whole paper, and a sweep beside C.

    python benchmarks/release.py CHECKOUT_OR_COMMIT [conjectures] [paper] [sweep]

It takes about five minutes on two idle cores. The two versions run in turns, so that a slow spell
of the machine falls on both. Each is copied and byte-compiled, as pip would install it, and each
part starts with an empty cache. Both use this Python and its libraries.
"""

import argparse
import compileall
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from contextlib import chdir
from pathlib import Path
from statistics import median

from sweep import Timing, check, in_c, processor, timed
from tabulate import tabulate

ROOT = Path(__file__).resolve().parents[1]
VERSIONS = ("then", "now")

CONJECTURES = [
    "balls(T(u)) = balls(u)",
    "Phi01(T(u)) = T(Phi10(u))",
    "comaj(T^2(u)) = comaj(u) + 2 balls(u)",
    "asc(u)^2 <= balls(u) + 2",
    "T_2(T_3(u)) = T_3(T_2(u))",
    "energy(T(u), L) = energy(u, L)",
    "balls(Φ10^k(u)) ≤ balls(u)",
    "ν(T(u)) = ν(u)",
    "#ρ10(u) = asc(u) − asc(Φ10(u))",
    "sum(scatter(u).lam) = balls(u)",
    "balls(u) ≤ M => T_M(u) = T(u)",
    "maj(u) ≡ comaj(u) + balls(u) (mod 2)",
    "T_M(T_L(u)) = T_L(T_M(u))",
]
"""Two are false. Most bring an operator that none before them has, so little is in the cache."""


def install(release: str) -> None:
    skipped = shutil.ignore_patterns(".*", "__pycache__", "build", "tests")
    shutil.copytree(ROOT, "now", ignore=skipped)
    if os.path.isdir(release):
        shutil.copytree(release, "then", ignore=skipped)
    else:
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", release])
        Path("then").mkdir()
        subprocess.run(["tar", "-x", "-C", "then"], input=archive, check=True)
    for version in VERSIONS:
        compileall.compile_dir(Path(version, "bbs_verify"), quiet=1)


def both(cache: str, *arguments: str, statuses: Sequence[int] = (0,)) -> list[Timing]:
    """One command in each version. It stops the benchmark if this code gives less evidence."""
    command = [sys.executable, "-m", "bbs_verify"]
    timings = []
    for version in VERSIONS:
        shutil.rmtree(out := f"results of {version}", ignore_errors=True)
        timings.append(
            timed(
                [*command, *arguments, "--jobs", "2", "--out", out],
                statuses,
                PYTHONPATH=os.path.abspath(version),
                XDG_CACHE_HOME=os.path.abspath(f"{cache} of {version}"),
            )
        )
    timed([*command, "diff", *(f"results of {version}" for version in VERSIONS)])
    return timings


def ratio(what: str, turns: Sequence[Sequence[Timing]], target: str) -> str:
    """Of the medians. Each turn has first what is compared with, and then this code."""
    sides = list(zip(*turns, strict=True))
    then, now = (median(x.seconds for x in side) for side in sides)
    cpu_then, cpu_now = (median(x.cpu for x in side) for side in sides)
    memory = max(x.megabytes for x in sides[1])
    return (
        f"{what}: {now:.2f} s against {then:.2f} s, ratio {now / then:.2f} ({target})\n"
        f"  CPU {cpu_now:.2f} s against {cpu_then:.2f} s, ratio {cpu_now / cpu_then:.2f}; "
        f"{memory:.0f} MB; load up to {max(x.load for side in sides for x in side):.1f}"
    )


def conjectures() -> list[str]:
    turns = [both("conjectures", "conjecture", text, statuses=(0, 1)) for text in CONJECTURES]
    rows = [
        (text, then.seconds, now.seconds, then.cpu, now.cpu)
        for text, (then, now) in zip(CONJECTURES, turns, strict=True)
    ]
    print(tabulate(rows, ("", "s then", "s now", "CPU then", "CPU now"), floatfmt=".2f"))
    return [ratio(f"median of {len(turns)} new conjectures", turns, "at most 0.5")]


def paper() -> list[str]:
    first, later = (both("paper", "all", "--max-n", "16") for _ in range(2))
    return [
        ratio("all --max-n 16, the first time", [first], "at most 1.3"),
        ratio("all --max-n 16, once compiled", [later], "at most 1"),
    ]


def sweep(n: int = 30) -> list[str]:
    turns = [(in_c(n), check("linearization", n, 1)) for _ in range(2)]
    return [ratio(f"Theorem 12 to N = {n}, beside baseline.c", turns, "about 1")]


def main() -> None:
    parts: dict[str, Callable[[], list[str]]] = {x.__name__: x for x in (conjectures, paper, sweep)}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("release", metavar="CHECKOUT_OR_COMMIT")
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(parts))
    options = parser.parse_args()
    if unknown := [name for name in options.names if name not in parts]:
        parser.error(f"there is no benchmark {unknown[0]}")
    release = options.release
    release = os.path.abspath(release) if os.path.isdir(release) else release
    print(f"{processor()}, {os.cpu_count()} cores, Python {platform.python_version()}", flush=True)
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        install(release)
        os.environ["XDG_CACHE_HOME"] = os.path.abspath("cache")
        os.environ["PYTHONPATH"] = os.path.abspath("now")
        for name in options.names or parts:
            print("\n".join(parts[name]()), flush=True)


if __name__ == "__main__":
    main()
