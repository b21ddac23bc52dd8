"""The `recheck` command."""

import argparse
from pathlib import Path

from .library.options import Subparsers


def add_commands(commands: Subparsers) -> None:
    parser = commands.add_parser(
        "recheck",
        help="check the certificates again with cvc5, and against their claims",
        description="Check the certificates again with cvc5, and against their claims. This runs "
        "the claim files that results.json names.",
    )
    parser.add_argument(
        "folder", metavar="DIR", help="the reports, their results.json, or their certificates"
    )
    parser.add_argument(
        "--strict", action="store_true", help="exit 1 if one cannot be tied to its claim"
    )
    parser.set_defaults(run=_recheck)


def _recheck(options: argparse.Namespace) -> int:
    from ..compat.results import open_results
    from ..engines.certificates import recheck
    from ..results.wording import count, visible

    folder = Path(options.folder)
    if folder.resolve().name == "certificates" and not (folder / "results.json").exists():
        folder = folder.resolve().parent
    results = folder if folder.is_file() else folder / "results.json"
    folder = results.parent
    findings = []
    for name, found in recheck(open_results(results), folder):
        said = "confirmed"
        if found.problem:
            said = f"FAILED: {found.problem}"
        elif found.untied:
            said = f"confirmed by cvc5, but NOT TIED to its claim: {found.untied}"
        print(visible(f"{name}: {said}"), flush=True)
        findings.append(found)
    if not findings:
        print(f"{folder} has no certificate, so nothing was checked")
        return 1
    confirmed = sum(not found.problem for found in findings)
    untied = sum(bool(found.untied) for found in findings)
    summary = f"cvc5 confirms {confirmed} of {len(findings)} certificates"
    if untied:
        print("A certificate that is not tied may be about anything. Check its claim again.")
        summary += f", but {count(untied, 'is', 'are')} not tied to a claim"
    elif confirmed == len(findings):
        print("Each is tied to its claim: the obligations were rebuilt from the claim.")
    print(summary)
    return int(confirmed < len(findings) or (options.strict and untied > 0))
