"""The `table` command."""

import argparse

from . import checking
from .library.options import TABLE_FORMATS, Subparsers, add_system_option


def add_commands(commands: Subparsers) -> None:
    parser = commands.add_parser(
        "table",
        help="the distribution of any statistics, for each N",
        description="Count the states with no ball past site N by the values of some statistics.",
        epilog="example: bbs-verify table asc --over U+ --n 1..10 --weight comaj",
    )
    parser.set_defaults(run=_table)
    add_statistics(parser, "as in a conjecture, such as asc, mu or 'maj - comaj'")
    add = parser.add_argument
    add("--n", metavar="N", help="such as 8, 1..12 or 2,4,6 (default: 1..12, or less if slow)")
    add("--weight", metavar="STATISTIC", help="give the sum of q to this power over each class")
    add("--factor", action="store_true", help="factor those polynomials")
    add("--format", choices=(*TABLE_FORMATS, "svg"), default="text", help="svg is a picture")
    add_system_option(parser)
    checking.add_sweep_options(parser)


def add_statistics(parser: argparse.ArgumentParser, about: str) -> None:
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
