"""The commands that check claims, `all`, `check` and `conjecture`, and their options."""

import argparse
import os
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from ..engines.jobs import LARGEST_N, USUAL_SMT_N, Settings
from ..errors import InputError
from ..language.catalogue import ClaimFile, Reference, catalogue, claims_in, find, paper_claims
from ..language.conjectures import Conjecture
from ..results.records import ENGINES, Results
from . import publishing
from .library.options import Subparsers

# The options that `all`, `check` and `conjecture` share.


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


# The commands that check claims: `all`, `check` and `conjecture`.


_FULL_AGREEMENT_N = 12


def add_commands(commands: Subparsers) -> None:
    def command(name: str, run: Callable[..., int], summary: str) -> argparse.ArgumentParser:
        parser = commands.add_parser(name, help=summary, description=f"{summary.capitalize()}.")
        parser.set_defaults(run=run)
        add_run_options(parser)
        publishing.add_report_options(parser, out="reports" if name == "all" else None)
        return parser

    command("all", _all, "check every claim of the paper, and write the reports")
    command("check", _check, "check some claims").add_argument(
        "names",
        nargs="+",
        metavar="NAME",
        help="an id, a place in the paper such as 'Lemma 5', your own FILE.py or a folder of them, "
        "or FILE.py::ID",
    )
    conjecture = command("conjecture", _conjecture, "prove or refute a statement about u")
    conjecture.add_argument(
        "expression",
        help="such as 'phi10(u) == shift(phi01(u))'; M, L, k, n and i mean every integer from 1 on",
    )
    conjecture.add_argument(
        "--over",
        default="U",
        metavar="DOMAIN",
        help="U (default), U(2), U(M), U+, U~, U~+ or WORDS",
    )


def _all(options: argparse.Namespace) -> int:
    references = [Reference(name) for name in paper_claims()]
    return _run(references, options, settings_of(options, _FULL_AGREEMENT_N), every_operator=True)


def _check(options: argparse.Namespace) -> int:
    return _run(select(options.names), options, settings_of(options))


def _conjecture(options: argparse.Namespace) -> int:
    from .terminal import conjecture_lines

    reference = Reference("conjecture", (Conjecture(options.expression, options.over),))
    _try_out(reference)
    return _run([reference], options, settings_of(options), lines=conjecture_lines)


def _try_out(reference: Reference) -> None:
    """An expression that cannot be evaluated at all is bad input, and no failure of an engine."""
    from ..boxball.state import State
    from ..language.evaluation import Evaluation
    from ..language.laws import Law

    law = reference.load().content
    assert isinstance(law, Law)
    value = Evaluation(State("00000011001"), {p.name: 2 for p in law.parameters}, "runs")
    try:
        if value(law.domain):
            value(law.statement)
    except (TypeError, AttributeError, NameError) as error:
        raise InputError(f"the conjecture cannot be evaluated: {error}") from None


def select(names: Sequence[str]) -> list[Reference]:
    """The claims that these ids, places in the paper, files and folders name, each once."""
    names = _joined(names)
    files = {name: _files(name.partition("::")[0]) for name in names}
    by_place = {Path(file.path).resolve(): file for found in files.values() for file in found}
    sources = tuple(by_place.values())
    claims, chosen = catalogue(sources), []
    for name in names:
        found = [claim for file in files[name] for claim in claims_in(file)]
        if "::" in name and found:
            found = find(name.partition("::")[2], {claim.id: claim for claim in found})
        chosen += found or find(name, claims)
    return [Reference(name, sources) for name in dict.fromkeys(claim.id for claim in chosen)]


def _joined(names: Sequence[str]) -> list[str]:
    """`check Lemma 5`, typed without its quotes."""
    joined: list[str] = []
    for name in names:
        if joined and name.replace(".", "").isdigit() and joined[-1].isalpha():
            joined[-1] += f" {name}"
        else:
            joined.append(name)
    return joined


def _files(name: str) -> list[ClaimFile]:
    if name.lower().endswith(".py"):
        return [ClaimFile.read(name)]
    if not name or name in paper_claims() or not Path(name).is_dir():
        return []
    files = [ClaimFile.read(path) for path in sorted(Path(name).rglob("*.py"))]
    if files := [file for file in files if file.seems_to_hold_claims]:
        return files
    raise InputError(f"no .py file under {name} holds a claim")


def _run(
    references: Sequence[Reference],
    options: argparse.Namespace,
    settings: Settings,
    *,
    every_operator: bool = False,
    lines: Callable[[Results], list[str]] | None = None,
) -> int:
    from ..results.verdicts import exit_status
    from ..runner.run import run
    from .terminal import progress, result_lines

    publisher = publishing.Publisher(options)
    started = time.monotonic()
    with progress() as observe:
        finished = run(references, settings, every_operator=every_operator, observe=observe)
    *details, summary = (lines or result_lines)(finished.results)
    print("\n".join(details), flush=True)
    status = publisher.publish(finished, exit_status(finished.results), time.monotonic() - started)
    print(summary, flush=True)
    return status
