"""The `recheck` command."""

import argparse
from pathlib import Path

from .library.options import Subparsers


def add_commands(commands: Subparsers) -> None:
    parser = commands.add_parser("recheck", help="check the certificates again with cvc5")
    parser.add_argument("folder", metavar="DIR", help="the reports, or their certificates folder")
    parser.set_defaults(run=_recheck)


def _recheck(options: argparse.Namespace) -> int:
    from ..engines.certificates import recheck
    from ..reports.storage import read_results

    folder = Path(options.folder)
    if folder.resolve().name == "certificates" and not (folder / "results.json").exists():
        folder = folder.resolve().parent
    problems = []
    for name, problem in recheck(read_results(folder / "results.json"), folder):
        print(f"{name}: {'FAILED: ' + problem if problem else 'confirmed'}", flush=True)
        problems.append(problem)
    if not problems:
        print(f"{folder} has no certificate, so nothing was checked")
        return 1
    print(f"cvc5 confirms {problems.count('')} of {len(problems)} certificates")
    return int(any(problems))
