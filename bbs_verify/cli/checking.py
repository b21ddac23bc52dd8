"""The commands that check claims, `all` and `check`, and the options of a run."""

import argparse
import math
import os
import sys
import time
from collections.abc import Callable

from ..engines.jobs import LARGEST_N, USUAL_SMT_N, Settings
from ..engines.registry import ENGINES, engines_named
from ..errors import InputError
from ..results.records import Results
from ..terms.system import PAPERS, system_named
from . import publishing, selection
from .library.options import Subparsers, add_system_option

_LARGEST_SMT_N = 512
_MOST_JOBS = 1024
_FULL_AGREEMENT_N = 12
"""`all` compares the back ends with the definitions on every state up to this length."""


def _integer(least: int, most: int, past: str = "") -> Callable[[str], int]:
    """The type of an option with this range. `past` tells why a larger value is refused."""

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


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < math.inf:
        raise argparse.ArgumentTypeError(f"must be a number of seconds above 0, not {text!r}")
    return seconds


def _engines(text: str) -> tuple[str, ...]:
    try:
        return engines_named([name.strip().lower() for name in text.split(",")])
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def add_run_options(parser: argparse.ArgumentParser) -> None:
    """The options of every command that runs claims, and of the pytest plugin."""
    add = parser.add_argument
    add(
        "--max-n",
        type=_integer(0, LARGEST_N, "; each site doubles the sweep, and proofs need no bound"),
        metavar="N",
        help=f"sweep every state with no ball past site N (default: {Settings.max_n}, and less "
        "in another system)",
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
        default=tuple(ENGINES),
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
        "--timeout",
        type=_seconds,
        metavar="SECONDS",
        help="for one claim; past it the claim is inconclusive (default: no limit)",
    )
    add(
        "--compare-again",
        action="store_true",
        help="compare the back ends with the definitions now, even if they agreed in an earlier "
        "run of the same code",
    )
    add_sweep_options(parser)


def add_sweep_options(parser: argparse.ArgumentParser) -> None:
    """Where the work is done. A table takes these too."""
    add = parser.add_argument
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
    usual_n = system_named(getattr(options, "system", PAPERS)).usual_n
    max_n = usual_n if options.max_n is None else options.max_n
    return Settings(
        max_n=max_n,
        smt_n=min(max_n, USUAL_SMT_N) if options.smt_n is None else options.smt_n,
        engines=options.engines,
        seed=options.seed,
        fuzz_cases=options.fuzz_cases,
        jobs=options.jobs,
        checkpoint=options.checkpoint,
        scheduler=options.scheduler,
        agreement_n=agreement_n,
        timeout=options.timeout,
        compare_again=options.compare_again,
    )


def add_command(
    commands: Subparsers, name: str, run: Callable[..., int], summary: str
) -> argparse.ArgumentParser:
    parser = commands.add_parser(name, help=summary, description=f"{summary.capitalize()}.")
    parser.set_defaults(run=run)
    add_run_options(parser)
    add_system_option(parser)
    publishing.add_report_options(parser, out="reports" if name == "all" else None)
    add_coq_options(parser)
    return parser


def add_coq_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--certify", action="store_true", help="also run Coq now, in place of reading its record"
    )
    parser.add_argument(
        "--export",
        type=publishing.path_option,
        metavar="DIR",
        help="as --certify, and write a Coq project of just these theorems there",
    )
    parser.add_argument(
        "--proofs",
        type=publishing.path_option,
        action="append",
        default=[],
        metavar="PATH",
        help="as --certify, with your own Coq file, or a folder of them",
    )


def add_commands(commands: Subparsers) -> None:
    add_command(commands, "all", _all, "check every claim of the paper, and write the reports")
    add_command(commands, "check", _check, "check some claims").add_argument(
        "names",
        nargs="+",
        metavar="NAME",
        help="an id, a place in the paper such as 'Lemma 5', your own FILE.py or a folder of them, "
        "or FILE.py::ID",
    )


def _all(options: argparse.Namespace) -> int:
    settings = settings_of(options, _FULL_AGREEMENT_N)
    return run_and_print(selection.whole(options.system), options, settings, every_operator=True)


def _check(options: argparse.Namespace) -> int:
    settings = settings_of(options)
    chosen = selection.named(options.names, settings.timeout, options.system)
    return run_and_print(chosen, options, settings)


def _log(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def run_and_print(
    chosen: selection.Selection,
    options: argparse.Namespace,
    settings: Settings,
    *,
    every_operator: bool = False,
    lines: Callable[[Results], list[str]] | None = None,
) -> int:
    from ..results.verdicts import exit_status
    from ..results.wording import remembered
    from ..runner.coq_results import CoqOptions
    from ..runner.run import run
    from .progress import progress
    from .terminal import answer_lines, result_lines

    options.out = publishing.folder_for(options)
    publisher = publishing.Publisher(options, chosen)
    started = time.monotonic()
    now = bool(options.certify or options.export or options.proofs)
    coq = CoqOptions(options.out, now, options.export, options.proofs, _log)
    with progress(limited=settings.timeout is not None) as observe:
        finished = run(
            chosen.references, settings, every_operator=every_operator, coq=coq, observe=observe
        )
    # The files come first, since the reader of the output may stop early, as `head` does.
    done, results = publisher.publish(finished, time.monotonic() - started), finished.results
    if finished.remembered:
        _log(remembered(finished.remembered, "--compare-again"))
    *details, summary = lines(results) if lines else result_lines(results, brief=every_operator)
    ending = answer_lines(results, done.page) if every_operator else []
    if options.export:
        stated = any("statement" in record.get("coq", ()) for record in results["claims"])
        done.lines += [
            f"wrote {options.export}; `make` there builds it" if stated else "nothing to export"
        ]
    print("\n".join([*details, *done.lines, summary, *ending]), flush=True)
    if done.failure:
        raise done.failure
    return publishing.REGRESSED if done.regressed else exit_status(results)
