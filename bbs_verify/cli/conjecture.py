"""The `conjecture` command."""

import argparse

from ..results import wording
from ..results.records import Results
from . import checking, selection
from .library.options import Subparsers


def add_commands(commands: Subparsers) -> None:
    parser = checking.add_command(
        commands, "conjecture", _conjecture, "prove or refute a statement about u"
    )
    parser.add_argument(
        "expression",
        help="such as 'phi10(u) == shift(phi01(u))'; M, L, k, n and i mean every integer from 1 on",
    )
    parser.add_argument(
        "--over",
        default="U",
        metavar="DOMAIN",
        help="U (default), U(2), U(M), U+, U~, U~+ or WORDS",
    )


def _conjecture(options: argparse.Namespace) -> int:
    chosen = selection.conjecture(options.expression, options.over)
    return checking.run_and_print(chosen, options, checking.settings_of(options), lines=_lines)


def _lines(results: Results) -> list[str]:
    """What `conjecture` prints. The last line is the answer."""
    from .terminal import details, disagreements

    (record,) = results["claims"]
    lines = details(record, title=f"{record['statement']}   for {record['domain']}")
    answer = {
        "proved": f"proved, {wording.scope(record)}",
        "checked": f"checked {wording.scope(record)}, and not proved",
    }.get(record["verdict"], record["verdict"])
    return [*lines, *disagreements(results), "", answer]
