"""The entry point: parse the command, run it, and turn what goes wrong into an exit status."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from ..errors import InputError
from ..version import __version__
from . import browsing, certify, checking, conjecture, library, publishing, recheck

BAD_INPUT, INTERRUPTED, BROKEN_PIPE = 2, 130, 141


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see `{self.prog} --help`)")


def build_parser() -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = _Parser(
        prog="bbs-verify",
        description="Check and prove the statements of 'Linearization of the box-ball system: an "
        "elementary approach', try your own, and compute with box-ball states.",
        epilog="exit status: 0 all as expected; 1 a claim went against its expectation, or "
        "evidence regressed; 2 bad usage or input; 3 inconclusive, or an engine failed; "
        "130 interrupted",
    )
    parser.add_argument("--version", action="version", version=f"bbs_verify {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for group in (checking, conjecture, browsing, certify, recheck, publishing, library):
        group.add_commands(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A terminal without Greek letters.
            stream.reconfigure(errors="backslashreplace")
    try:
        options = build_parser().parse_args(arguments)
        status: int = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print(f"bbs-verify: error: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("bbs-verify: interrupted", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more as it exits, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    return status
