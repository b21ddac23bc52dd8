"""Writing a state that may be far too long to write out."""

import argparse
from collections.abc import Iterable

from ...boxball import limits
from ...boxball.state import State, sites
from .options import Answer

SHORT = 1_000_000
"""The most sites that are written out as a word unasked."""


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
        limits.check_size(
            sites(u),
            limits.WRITTEN_SITES,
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
