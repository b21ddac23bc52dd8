"""The options that the commands share, the loop over their input, and writing a state."""

import argparse
import json
import os
import re
from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

from ... import arguments
from ...errors import InputError
from ...systems.common.states import SparseState
from ...systems.line.library.drawing import Picture
from ...systems.line.library.state import State
from ...systems.sagemath import from_sage
from ...terms.system import PAPERS, System, system_named, system_of
from . import tables
from .inputs import File, read_list, read_option

Subparsers: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"

Answer = str | dict[str, object]
"""Text to print, or a record to print as one line of JSON."""

TABLE_FORMATS = ("text", "markdown", "csv", "latex", "json")
"""Those of `reports.rows`, which is imported only when a table is written."""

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
    tables: bool = False,
) -> argparse.ArgumentParser:
    """A command that takes --json and, if it draws `pictures` or writes `tables`, --format."""
    parser = subparsers.add_parser(
        name, help=summary, description=f"Print {summary}.", epilog=f"example: {example}"
    )
    parser.set_defaults(run=run, format="text", system=PAPERS)
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--json", action="store_true", help="print each result as a line of JSON")
    if pictures:
        output.add_argument(
            "--format", choices=["text", "svg", "latex"], default="text", help="the kind of picture"
        )
    if tables:
        output.add_argument(
            "--format", choices=TABLE_FORMATS, default="text", help="the kind of table"
        )
    return parser


def _system_name(text: str) -> str:
    try:
        return system_named(text).name
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def add_system_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--system",
        default=PAPERS,
        type=_system_name,
        help="line (the paper's, and the default), boxes:L, ring, colours:n, or "
        "colours:n:smallest-first for the order in which permutations are moved",
    )


def read_system(args: argparse.Namespace) -> System:
    system = system_named(args.system)
    if system.name != PAPERS and getattr(args, "runs", None) is not None:
        raise InputError(f"--runs is for the paper's system; write out each box of {system.name}")
    return system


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


def read_state(text: str, args: argparse.Namespace) -> Any:
    if args.runs is not None:
        return State.from_runs(read_list(text, "the run lengths", powers=True))
    return from_sage(text, args.system) if args.sage else read_system(args).read(text)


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
    system = read_system(args)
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
    file = File.read(args.file)
    if "runs" in args:  # The command takes states.
        words = not (args.runs or args.sage) and getattr(args, "box_capacity", "1") == "1"
        lines = tables.states_in(file, words and system.parameter <= 9)
    else:
        lines = list(file.lines())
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


def word_or_none(u: Any) -> str | None:
    return str(u) if u.width <= SHORT or system_of(u).fixed_length else None


def state_answer(u: Any, args: argparse.Namespace, **given: object) -> Answer:
    """The word, or for a state that lies far out its blocks or pieces."""
    is_papers = isinstance(u, State)
    if args.word:
        limit = arguments.WRITTEN_SITES if is_papers else arguments.TABLE_CELLS
        instead = "without --word you get the blocks"
        arguments.check_size(u.width, limit, "sites to write out", instead)
    word = str(u) if args.word else word_or_none(u)
    if args.json and is_papers:
        return {"state": word, "blocks": u.blocks, "runs": u.runs, **given}
    if args.json:
        pieces = {"pieces": u.pieces} if isinstance(u, SparseState) else {}
        return {"system": system_of(u).name, "state": word, **pieces, **given}
    if word is not None:
        return word
    if is_papers:
        return "\n".join(f"block of {length} from site {first}" for first, length in u.blocks)
    between = "," * (system_of(u).parameter > 9)
    return "\n".join(f"{between.join(map(str, x))} from site {first}" for first, x in u.pieces)


def in_brackets(numbers: Iterable[int]) -> str:
    return "(" + ", ".join(map(str, numbers)) + ")"
