"""The commands that check claims: `all`, `check` and `conjecture`."""

import argparse
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from ..engines.records import Results
from ..engines.settings import Settings
from ..errors import InputError
from ..language.catalogue import ClaimFile, Reference, catalogue, claims_in, find, paper_claims
from ..language.conjectures import Conjecture
from . import publishing
from .library.options import Subparsers
from .options import add_run_options, settings_of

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
    from .outcomes import conjecture_lines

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
    from ..engines.run import run
    from ..engines.verdicts import exit_status
    from .outcomes import result_lines
    from .progress import progress

    publisher = publishing.Publisher(options)
    started = time.monotonic()
    with progress() as observe:
        finished = run(references, settings, every_operator=every_operator, observe=observe)
    *details, summary = (lines or result_lines)(finished.results)
    print("\n".join(details), flush=True)
    status = publisher.publish(finished, exit_status(finished.results), time.monotonic() - started)
    print(summary, flush=True)
    return status
