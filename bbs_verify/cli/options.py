"""The options that `all`, `check` and `conjecture` share."""

import argparse
import os
from collections.abc import Callable

from ..engines.records import ENGINES
from ..engines.settings import LARGEST_N, USUAL_SMT_N, Settings
from ..errors import InputError

_LARGEST_SMT_N = 512
_MOST_JOBS = 1024


def _integer(least: int, most: int, past: str = "") -> Callable[[str], int]:
    def read(text: str) -> int:
        try:
            value = int(text)
        except ValueError:
            raise argparse.ArgumentTypeError(f"{text!r} is not an integer") from None
        if not least <= value <= most:
            reason = past if value > most else ""
            raise argparse.ArgumentTypeError(f"must be {least} to {most:,}, not {value}{reason}")
        return value

    return read


def _engines(text: str) -> tuple[str, ...]:
    names = [name.strip().lower() for name in text.split(",")]
    if unknown := [name for name in names if name not in ENGINES]:
        choices = ", ".join(ENGINES)
        raise argparse.ArgumentTypeError(f"no engine is called {unknown[0]!r}; there are {choices}")
    return tuple(engine for engine in ENGINES if engine in names)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def add_run_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--max-n",
        type=_integer(0, LARGEST_N, "; each site doubles the sweep, and proofs need no bound"),
        default=Settings.max_n,
        metavar="N",
        help="sweep every state with no ball past site N (default: %(default)s)",
    )
    add(
        "--smt-n",
        type=_integer(0, _LARGEST_SMT_N),
        metavar="N",
        help=f"the length for bounded proofs (default: --max-n, and at most {USUAL_SMT_N})",
    )
    add(
        "--engines",
        type=_engines,
        default=ENGINES,
        metavar="A,B",
        help=f"some of {','.join(ENGINES)} (default: all of them)",
    )
    add("--seed", type=_integer(0, 2**63), default=0, help="for the random cases (default: 0)")
    add(
        "--fuzz-cases",
        type=_integer(1, 10**7),
        default=Settings.fuzz_cases,
        metavar="K",
        help="valid random cases for each claim (default: %(default)s)",
    )
    add(
        "--jobs",
        type=_integer(1, _MOST_JOBS),
        default=_cores(),
        metavar="K",
        help="worker processes (default: one for each core)",
    )
    add("--checkpoint", metavar="DIR", help="record a sweep's progress there, and resume from it")
    add("--scheduler", metavar="ADDRESS", help="send the sweeps to this Dask cluster")


def settings_of(options: argparse.Namespace, agreement_n: int = Settings.agreement_n) -> Settings:
    for name in ("checkpoint", "scheduler"):
        if getattr(options, name) is not None and "exhaustive" not in options.engines:
            raise InputError(f"--{name} serves the exhaustive engine, which --engines leaves out")
    return Settings(
        max_n=options.max_n,
        smt_n=min(options.max_n, USUAL_SMT_N) if options.smt_n is None else options.smt_n,
        engines=options.engines,
        seed=options.seed,
        fuzz_cases=options.fuzz_cases,
        jobs=options.jobs,
        checkpoint=options.checkpoint,
        scheduler=options.scheduler,
        agreement_n=agreement_n,
    )
