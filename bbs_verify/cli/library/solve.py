"""`bbs-verify solve`: the state after any number of steps."""

import argparse

from ...boxball.scattering import solve
from . import options, states
from .numbers import read_number


def add_command(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "solve",
        run,
        summary="the state after any number of steps, through the linearization",
        example="bbs-verify solve 0111001 --steps 10^12",
    )
    options.add_state_options(parser)
    parser.add_argument(
        "--steps", metavar="K", required=True, help="such as 5 or 10^12; --steps=-5 goes back"
    )
    options.add_capacity_option(parser)
    states.add_word_option(parser)


def run(args: argparse.Namespace) -> int:
    steps = read_number(args.steps, "--steps")
    capacity = options.read_capacity(args)

    def answer(text: str) -> options.Answer:
        later = solve(options.read_state(text, args), steps, capacity)
        return states.state_answer(later, args, steps=steps, capacity=capacity)

    return options.answer_each(args, options.typed_state(args), answer, "a STATE, --runs")
