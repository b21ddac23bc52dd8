"""`bbs-verify arcs`: a state under its arcs."""

import argparse

from ...boxball import runs
from ...boxball.pictures import ArcDiagram
from . import options, states


def add_command(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "arcs",
        run,
        summary="the 10-arcs or the 01-arcs of a state",
        example="bbs-verify arcs 00111001 --format latex",
        pictures=True,
    )
    options.add_state_options(parser)
    parser.add_argument("--pair", choices=["10", "01"], default="10", help="default: 10")


def run(args: argparse.Namespace) -> int:
    def answer(text: str) -> options.Answer:
        u = options.read_state(text, args)
        if not args.json:
            return options.drawn(ArcDiagram(u, args.pair), args)
        arcs = runs.arcs10(u) if args.pair == "10" else runs.arcs01(u)
        return {"state": states.word_or_none(u), "pair": args.pair, "arcs": arcs}

    return options.answer_each(args, options.typed_state(args), answer, "a STATE, --runs")
