"""The entry point: parse the command, run it, and turn what goes wrong into an exit status."""

import argparse
import re
import sys
import traceback
from collections.abc import Sequence
from typing import Any, NoReturn

from ..errors import InputError
from ..version import __version__
from .streams import OutputLost, guarded_streams

BAD_INPUT, CRASHED, INTERRUPTED, BROKEN_PIPE = 2, 3, 130, 141


class _Answered(SystemExit):
    """The end of `--help` or `--version`. Any other `SystemExit` is from a user's file."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see `{self.prog} --help`)")

    def exit(self, status: int = 0, message: str | None = None) -> NoReturn:
        raise _Answered(status)

    def _parse_optional(self, word: str) -> Any:
        """A formula such as -asc(u)<=0 is no option, although it starts with a minus."""
        is_formula = re.search(r"[(=<>≠≤≥∈]", word) and not re.match(r"--[a-z][a-z-]*=", word)
        return None if is_formula else super()._parse_optional(word)


def build_parser() -> argparse.ArgumentParser:
    # Imported here, so that `main` also answers for a broken installation.
    from . import (
        browsing,
        certify,
        checking,
        conjecture,
        distributions,
        library,
        publishing,
        recheck,
    )

    parser: argparse.ArgumentParser = _Parser(
        prog="bbs-verify",
        description="Check and prove the statements of 'Linearization of the box-ball system: an "
        "elementary approach', try your own, and compute with box-ball states.",
        epilog="exit status: 0 all as expected; 1 a claim went against its expectation, or "
        "evidence regressed; 2 bad usage or input; 3 inconclusive, or a crash; "
        "130 interrupted",
    )
    parser.add_argument("--version", action="version", version=f"bbs_verify {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for group in (
        checking,
        conjecture,
        distributions,
        browsing,
        certify,
        recheck,
        publishing,
        library,
    ):
        group.add_commands(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Status 1 says that a claim is false, so nothing that goes wrong here may give it."""
    with guarded_streams():
        try:
            try:
                return _run(arguments)
            finally:
                sys.stdout.flush()
        except InputError as error:
            return _ended(BAD_INPUT, f"error: {error}")
        except OutputLost as error:
            # A reader that has seen enough, such as `head`, needs no message.
            return BROKEN_PIPE if error.closed_pipe else _ended(BAD_INPUT, f"error: {error}")
        except KeyboardInterrupt:
            return _ended(INTERRUPTED, "interrupted")
        except _Answered:
            raise
        except BaseException as error:
            return _ended(CRASHED, f"crashed: {_crash(error)}")


def _run(arguments: Sequence[str] | None) -> int:
    options = build_parser().parse_args(arguments)
    status: int = options.run(options)
    return status


def _ended(status: int, message: str) -> int:
    print(f"bbs-verify: {message}", file=sys.stderr, flush=True)
    return status


def _crash(error: BaseException) -> str:
    """What was raised and where, on one line."""
    if sys.flags.dev_mode:
        traceback.print_exception(error)
    *_, (frame, line) = traceback.walk_tb(error.__traceback__)
    what = " ".join("".join(traceback.format_exception_only(error)).split())
    place = f"{frame.f_code.co_filename}, line {line}"
    return f"{what[:300]} ({place}; PYTHONDEVMODE=1 shows the traceback)"
