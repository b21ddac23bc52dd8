"""The commands `table` and `discover`."""

import argparse
import sys

from . import checking
from .library.options import TABLE_FORMATS, Subparsers, add_system_option

UNDECIDED = 3


def add_commands(commands: Subparsers) -> None:
    _add_table(commands)
    _add_discover(commands)


def _add_table(commands: Subparsers) -> None:
    parser = commands.add_parser(
        "table",
        help="the distribution of any statistics, for each N",
        description="Count the states with no ball past site N by the values of some statistics.",
        epilog="example: bbs-verify table asc --over U+ --n 1..10 --weight comaj",
    )
    parser.set_defaults(run=_table)
    _add_statistics(parser, "as in a conjecture, such as asc, mu or 'maj - comaj'")
    add = parser.add_argument
    add("--n", metavar="N", help="such as 8, 1..12 or 2,4,6 (default: 1..12, or less if slow)")
    add("--weight", metavar="STATISTIC", help="give the sum of q to this power over each class")
    add("--factor", action="store_true", help="factor those polynomials")
    add("--format", choices=(*TABLE_FORMATS, "svg"), default="text", help="svg is a picture")
    add_system_option(parser)
    checking.add_sweep_options(parser)


def _add_discover(commands: Subparsers) -> None:
    parser = commands.add_parser(
        "discover",
        help="find and prove the laws among statistics",
        description="Find the affine relations among statistics, and the equidistributed pairs. "
        "Each is printed with its verdict.",
        epilog="example: bbs-verify discover comaj balls --under T",
    )
    parser.set_defaults(run=_discover)
    _add_statistics(parser, "as in a conjecture (default: the built-in ones)")
    add = parser.add_argument
    add("--under", metavar="MAP", help="also take them at the image of u: T, T_M, Phi01, ...")
    add("--format", choices=TABLE_FORMATS, default="text", help="the kind of table")
    add_system_option(parser)
    checking.add_run_options(parser)
    checking.add_coq_options(parser)


def _add_statistics(parser: argparse.ArgumentParser, about: str) -> None:
    parser.add_argument("statistics", nargs="*", metavar="STATISTIC", help=about)
    parser.add_argument(
        "--over",
        default="U",
        metavar="SET",
        help="U (default), U(2), U+, U~, U~+ or WORDS, with any conditions: 'U+, balls = 3'",
    )


def _table(options: argparse.Namespace) -> int:
    from ..tables import table
    from .progress import progress

    with progress() as observe:
        made = table(
            *options.statistics,
            over=options.over,
            n=options.n,
            weight=options.weight,
            factor=options.factor,
            system=options.system,
            jobs=options.jobs,
            checkpoint=options.checkpoint,
            scheduler=options.scheduler,
            observe=observe,
        )
    print(made.write(options.format))
    return 0


def _discover(options: argparse.Namespace) -> int:
    from ..discovery import discover_with
    from ..runner.coq_results import CoqOptions
    from .progress import progress

    settings = checking.settings_of(options)
    now = bool(options.certify or options.export or options.proofs)
    coq = CoqOptions(None, now, options.export, options.proofs, _log)
    with progress(limited=settings.timeout is not None) as observe:
        asked = options.statistics, options.under, options.over, options.system
        made = discover_with(*asked, settings, coq, observe)
    print(made.write(options.format))
    if options.export:
        stated = any("statement" in x.record.get("coq", ()) for x in made.found)
        _log(f"wrote {options.export}; `make` there builds it" if stated else "nothing to export")
    return 0 if made.is_decided else UNDECIDED


def _log(line: str) -> None:
    print(line, file=sys.stderr, flush=True)
