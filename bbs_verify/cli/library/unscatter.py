"""`bbs-verify unscatter`: the state of a rigged configuration."""

import argparse

from . import options, states
from .numbers import read_rows


def add_command(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "unscatter",
        run,
        summary="the state that has a rigged configuration",
        example="bbs-verify unscatter 3:0,2:2,1:6,1:3",
    )
    parser.add_argument(
        "rows",
        nargs="*",
        metavar="ROWS",
        help="length:rigging pairs, '[[3, 0], [2, 2]]', or a line of scatter --json",
    )
    parser.add_argument("--file", metavar="F", help="one configuration a line; - is standard input")
    states.add_word_option(parser)


def run(args: argparse.Namespace) -> int:
    def answer(text: str) -> options.Answer:
        configuration = read_rows(text)
        return states.state_answer(configuration.state(), args, rows=configuration.rows)

    return options.answer_each(args, " ".join(args.rows) if args.rows else None, answer, "ROWS")
