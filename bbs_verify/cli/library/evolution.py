"""The commands that move a state or draw its arcs: `evolve`, `solve` and `arcs`."""

import argparse
from collections.abc import Callable
from functools import partial
from typing import Any

from ... import arguments
from ...errors import InputError
from ...python.functions import evolve, solve
from ...systems.line.library import runs
from ...systems.line.library.capacities import checked_boxes, evolve_boxes
from ...systems.line.library.parsing import read_boxes
from ...systems.line.library.pictures import ArcDiagram, SpaceTimeDiagram
from ...terms.system import PAPERS, is_state
from . import options
from .inputs import read_number


def add_evolve(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "evolve",
        run_evolve,
        summary="the orbit of a state, one row a step",
        example="bbs-verify evolve 0111001 --steps 3 --capacity 2",
        pictures=True,
    )
    options.add_state_options(parser)
    parser.add_argument("--steps", metavar="K", default="1", help="time steps (default: 1)")
    options.add_capacity_option(parser)
    options.add_system_option(parser)
    parser.add_argument(
        "--box-capacity", metavar="L", default="1", help="the same boxes as --system boxes:L"
    )
    parser.add_argument("--dots", action="store_true", help="show an empty box as a dot")


def run_evolve(args: argparse.Namespace) -> int:
    steps = read_number(args.steps, "--steps")
    if steps < 0:
        raise InputError(f"--steps is {steps}, but evolve goes forward; solve also goes back")
    capacity = options.read_capacity(args)
    box_capacity = read_number(args.box_capacity, "--box-capacity", 1)
    system = options.read_system(args)
    if box_capacity > 1 and system.name != PAPERS:
        raise InputError("give either --box-capacity or --system")
    if box_capacity > 1 and (args.sage or args.runs is not None):
        raise InputError("--runs and --sage describe boxes of one ball; write out each box")

    def answer(text: str) -> options.Answer:
        if box_capacity == 1:
            start = options.read_state(text, args)
            orbit = _orbit(start, partial(evolve, capacity=capacity), steps, system.fixed_length)
        else:
            cells = checked_boxes(read_boxes(text, box_capacity), box_capacity)
            step = partial(evolve_boxes, box_capacity=box_capacity, capacity=capacity)
            orbit = _orbit(cells, step, steps, fixed_width=False)
        if args.json:
            rows = [str(row) if is_state(row) else row for row in orbit]
            given: dict[str, object]
            given = {"steps": steps, "capacity": capacity, "box_capacity": box_capacity}
            if system.name != PAPERS:
                given = {"system": system.name, "steps": steps, "capacity": capacity}
            return {"state": rows[0], **given, "orbit": rows}
        picture = SpaceTimeDiagram(orbit)
        if args.dots and args.format == "text":
            return picture.text(empty=".")
        return options.drawn(picture, args)

    return options.answer_each(args, options.typed_state(args), answer, "a STATE, --runs")


def _orbit(start: Any, step: Callable[[Any], Any], steps: int, fixed_width: bool) -> list[Any]:
    """A row is a state, or the numbers of balls that `evolve_boxes` takes."""
    orbit = [start]
    while True:
        row = orbit[-1]
        width = row.width if is_state(row) else len(row)
        # On a line the table ends up about `steps` wide, since the balls move on. Counting on
        # that refuses a long orbit before it is begun.
        arguments.check_size(
            (steps + 1) * (width if fixed_width else max(width, steps)),
            arguments.TABLE_CELLS,
            "cells of the orbit",
            "take fewer steps, or use solve for the last state alone",
        )
        if len(orbit) > steps:
            return orbit
        orbit.append(step(row))


def add_solve(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "solve",
        run_solve,
        summary="the state after any number of steps, through the linearization",
        example="bbs-verify solve 0111001 --steps 10^12",
    )
    options.add_state_options(parser)
    parser.add_argument(
        "--steps", metavar="K", required=True, help="such as 5 or 10^12; --steps=-5 goes back"
    )
    options.add_capacity_option(parser)
    options.add_system_option(parser)
    options.add_word_option(parser)


def run_solve(args: argparse.Namespace) -> int:
    steps = read_number(args.steps, "--steps")
    capacity = options.read_capacity(args)

    def answer(text: str) -> options.Answer:
        later = solve(options.read_state(text, args), steps, capacity)
        return options.state_answer(later, args, steps=steps, capacity=capacity)

    return options.answer_each(args, options.typed_state(args), answer, "a STATE, --runs")


def add_arcs(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "arcs",
        run_arcs,
        summary="the 10-arcs or the 01-arcs of a state",
        example="bbs-verify arcs 00111001 --format latex",
        pictures=True,
    )
    options.add_state_options(parser)
    parser.add_argument("--pair", choices=["10", "01"], default="10", help="default: 10")


def run_arcs(args: argparse.Namespace) -> int:
    def answer(text: str) -> options.Answer:
        u = options.read_state(text, args)
        if not args.json:
            return options.drawn(ArcDiagram(u, args.pair), args)
        arcs = runs.arcs10(u) if args.pair == "10" else runs.arcs01(u)
        return {"state": options.word_or_none(u), "pair": args.pair, "arcs": arcs}

    return options.answer_each(args, options.typed_state(args), answer, "a STATE, --runs")
