"""What becomes of a finished run: its reports."""

import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING

from .library.options import Subparsers

if TYPE_CHECKING:
    from ..engines.run import Run


def add_commands(commands: Subparsers) -> None:
    """The commands that read results.json."""


def add_report_options(parser: argparse.ArgumentParser, out: str | None) -> None:
    parser.add_argument("--out", default=out, metavar="DIR", help="write the reports there")


class Publisher:
    def __init__(self, options: argparse.Namespace) -> None:
        """Before the run, so that bad options cost no time."""
        self.out = options.out

    def publish(self, run: "Run", status: int, seconds: float) -> int:
        """Returns the exit status."""
        if self.out:
            Path(self.out).mkdir(parents=True, exist_ok=True)
            text = json.dumps(run.results, indent=1, ensure_ascii=False)
            Path(self.out, "results.json").write_text(text, encoding="utf-8")
        return status
