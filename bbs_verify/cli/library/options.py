"""The options that the commands share, the loop over their input, and writing a state."""

import argparse
import json
import os
import re
from collections.abc import Callable, Iterable
from typing import TypeAlias

from ... import arguments
from ...errors import InputError
from ...systems.line.library.drawing import Picture
from ...systems.line.library.sagemath import from_sage
from ...systems.line.library.state import State, sites
from . import tables
from .inputs import read_lines, read_list, read_option

Subparsers: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"

Answer = str | dict[str, object]
"""Text to print, or a record to print as one line of JSON."""

SHORT = 1_000_000
"""The most sites that are written out as a word unasked."""


def new_command(
    subparsers: Subparsers,
    name: str,
    run: Callable[[argparse.Namespace], int],
    *,
    summary: str,
    example: str,
    pictures: bool = False,
) -> argparse.ArgumentParser:
    """A command that takes --json and, if it draws `pictures`, --format."""
    parser = subparsers.add_parser(
        name, help=summary, description=f"Print {summary}.", epilog=f"example: {example}"
    )
    parser.set_defaults(run=run, format="text")
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print each result as a line of JSON")
    if pictures:
        output.add_argument(
            "--format", choices=["text", "svg", "latex"], default="text", help="the kind of picture"
        )
    return parser


def add_state_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "words", nargs="*", metavar="STATE", help="from site 0: 0011010, ..11.1 or '[0, 0, 1, 1]'"
    )
    spelling = parser.add_mutually_exclusive_group()
    spelling.add_argument(
        "--runs",
        nargs="?",
        const=True,
        metavar="LENGTHS",
        help="lengths of balls, gaps, balls, ... from site 0; with --file, those of each line",
    )
    spelling.add_argument(
        "--sage", action="store_true", help="read SageMath's convention: 1s and 2s, reversed"
    )
    parser.add_argument("--file", metavar="F", help="one state a line; - is standard input")


def add_capacity_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--capacity", metavar="M", help="the carrier's (default: unbounded)")


def read_capacity(args: argparse.Namespace) -> int | None:
    return None if args.capacity in ("inf", "∞") else read_option(args.capacity, "--capacity", 1)


def read_state(text: str, args: argparse.Namespace) -> State:
    if args.runs is not None:
        return State.from_runs(read_list(text, "the run lengths", powers=True))
    return from_sage(text) if args.sage else State(text)


def typed_state(args: argparse.Namespace) -> str | None:
    """The state on the command line. The shell splits an unquoted 0 0 1 1 into several words."""
    if isinstance(args.runs, str):
        if args.words:
            raise InputError("--runs takes one list without spaces, such as 2,2,1, and no STATE")
        return args.runs
    numbers = [word for word in args.words if re.search(r"\d", word)]
    if len(numbers) > 1 and any(re.search(r"[\d.]\d", word) for word in numbers):
        raise InputError("that may be several states: quote it if it is one, or else use --file")
    return " ".join(args.words) if args.words else None


def answer_each(
    args: argparse.Namespace, typed: str | None, answer: Callable[[str], Answer], what: str
) -> int:
    """Answer what was typed, or each line of --file. Nothing is printed unless all succeed."""
    if (typed is None) == (args.file is None):
        raise InputError(f"give {what}, or --file" + ("" if typed is None else ", but not both"))
    if typed is not None:
        try:
            result = answer(typed)
        except InputError:
            if os.path.isfile(typed) or re.fullmatch(r".*\w\.(txt|csv|tsv|dat|jsonl?)", typed):
                raise InputError(f"{typed} is a file's name; write --file {typed}") from None
            raise
        show(result)
        return 0
    lines = read_lines(args.file)
    if "runs" in args:  # The command takes states.
        words = not (args.runs or args.sage) and getattr(args, "box_capacity", "1") == "1"
        lines = tables.states_in(lines, words)
    if args.format == "svg" and len(lines) > 1:
        raise InputError(f"an SVG file holds one picture, but there are {len(lines)} states")
    answers = []
    for line in lines:
        header = line is lines[0] and len(lines) > 1 and tables.numbers_the_columns(line.text)
        try:
            answers.append(answer(line.text))
        except InputError as error:
            cause = f"{tables.NUMBERED_HEADER} ({error})" if header else error
            raise InputError(f"{line.place}: {cause}") from None
        if header:
            tables.tell("warning", f"{line.place}: {tables.NUMBERED_HEADER}")
    tall = any(isinstance(result, str) and "\n" in result for result in answers)
    for k, result in enumerate(answers):
        if k and tall:
            print()
        show(result)
    return 0


def show(answer: Answer) -> None:
    print(answer if isinstance(answer, str) else json.dumps(answer))


def drawn(picture: Picture, args: argparse.Namespace) -> str:
    return {"text": picture.text, "svg": picture.svg, "latex": picture.latex}[args.format]()


def add_word_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--word",
        action="store_true",
        help=f"write out a state of over {SHORT:,} sites too, instead of only its blocks",
    )


def word_or_none(u: State) -> str | None:
    return str(u) if sites(u) <= SHORT else None


def state_answer(u: State, args: argparse.Namespace, **given: object) -> Answer:
    if args.word:
        arguments.check_size(
            sites(u),
            arguments.WRITTEN_SITES,
            "sites to write out",
            "without --word you get the blocks",
        )
    word = str(u) if args.word else word_or_none(u)
    if args.json:
        return {"state": word, "blocks": u.blocks, "runs": u.runs, **given}
    if word is not None:
        return word
    return "\n".join(f"block of {length} from site {first}" for first, length in u.blocks)


def in_brackets(numbers: Iterable[int]) -> str:
    return "(" + ", ".join(map(str, numbers)) + ")"
