"""What becomes of a finished run: its reports."""

import argparse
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
            from ..reports.certificates import earlier_certificates
            from ..reports.storage import results_text
            from ..reports.writing import replace_files

            out = Path(self.out)
            files = {out / "certificates" / f"{k}.smt2": v for k, v in run.certificates.items()}
            files[out / "results.json"] = results_text(run.results)
            replace_files(files, [path for path in earlier_certificates(out) if path not in files])
        return status
