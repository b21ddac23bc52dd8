"""What becomes of a finished run: its reports, and its comparison with a baseline.

The reports are imported only when needed, so that `--help` and `list` stay quick.
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from ..results.records import Results
from .library.options import Subparsers
from .selection import Selection

if TYPE_CHECKING:
    from ..results.baselines import Comparison
    from ..runner.run import Run

REGRESSED = 1

FORMAT_NAMES = ("html", "markdown", "latex", "csv", "junit")


def add_commands(commands: Subparsers) -> None:
    """The commands that read results.json."""
    summary = "render saved results again, without checking again"
    report = commands.add_parser("report", help=summary, description=f"{summary.capitalize()}.")
    report.set_defaults(run=_report)
    report.add_argument("results", type=_results_file, metavar="RESULTS.json")
    report.add_argument("--format", choices=FORMAT_NAMES, default="html", help="(default: html)")
    report.add_argument("--out", type=_path, metavar="DIR", help="(default: beside RESULTS.json)")

    summary = "say what got worse between two results, and exit 1 if anything did"
    diff = commands.add_parser("diff", help=summary, description=f"{summary.capitalize()}.")
    diff.set_defaults(run=_diff)
    for name in ("old", "new"):
        diff.add_argument(
            name, type=_results_file, metavar=name.upper(), help="a results.json, or its folder"
        )


def add_report_options(parser: argparse.ArgumentParser, out: str | None) -> None:
    add = parser.add_argument
    usual = f"default: {out}" if out else "by default none are written"
    add("--out", type=_path, default=out, metavar="DIR", help=f"write the reports there ({usual})")
    add(
        "--baseline",
        type=_results_file,
        metavar="FILE",
        help="exit 1 if the evidence is worse than in this results.json",
    )
    add("--junit", type=_path, metavar="FILE", help="write JUnit XML there, whatever the verdicts")


def _path(text: str) -> Path:
    # An unset variable in a CI script must not switch a check off, or mean this folder.
    if not text.strip():
        raise argparse.ArgumentTypeError("the path is empty")
    return Path(os.path.expanduser(text))


def _results_file(text: str) -> Path:
    path = _path(text)
    return path / "results.json" if os.path.isdir(path) else path


def _report(options: argparse.Namespace) -> int:
    from ..reports.folder import write_format

    folder = options.out or options.results.parent
    for path in write_format(folder, options.results, options.format):
        print(f"wrote {path}")
    return 0


def _diff(options: argparse.Namespace) -> int:
    from ..results.baselines import compare
    from ..results.storage import read_results

    old, new = read_results(options.old), read_results(options.new)
    comparison = compare(old, new)
    print("\n".join([*comparison.lines(), comparison.summary]))
    _append_step_summary(new, comparison)
    return REGRESSED if comparison.of("worse") else 0


def _append_step_summary(results: Results, comparison: "Comparison | None") -> None:
    if not (name := os.environ.get("GITHUB_STEP_SUMMARY")):
        return
    from ..reports.markdown import step_summary

    try:
        with open(name, "a", encoding="utf-8") as file:
            file.write(step_summary(results, comparison))
    except OSError as error:  # The verdicts matter more than their summary.
        print(f"bbs-verify: warning: cannot append to {name}: {error.strerror}", file=sys.stderr)


class Publisher:
    """Carries out `--out`, `--junit` and `--baseline`.

    It is made before the run, so that a path that cannot be used is refused at once.
    """

    def __init__(self, options: argparse.Namespace, chosen: Selection) -> None:
        from ..files import check_writable
        from ..reports.folder import FILES, check_folder
        from ..results.storage import read_results

        self._options, self._chosen = options, chosen
        self._out: Path | None = options.out
        self._junit: Path | None = options.junit
        self._baseline = read_results(options.baseline) if options.baseline else None
        taken = [options.baseline] if options.baseline else []
        if self._out:
            check_folder(self._out)
            taken += [self._out / name for name in (*FILES, "certificates")]
            taken += [self._out, *self._out.parents]
        if self._junit:
            check_writable(self._junit)
            if self._junit.resolve() in [path.resolve() for path in taken]:
                raise InputError(f"--junit {self._junit} would replace the baseline or a report")

    def publish(self, run: "Run", status: int, seconds: float) -> int:
        """The exit status: the run's own `status`, unless the evidence regressed."""
        from ..files import replace_files
        from ..reports.folder import write_folder
        from ..reports.junit import junit
        from ..results.baselines import compare

        comparison = None
        if self._baseline:
            comparison = compare(self._baseline, run.results, self._chosen.asks_for)
            heading = f"against {self._options.baseline}: {comparison.summary}"
            print("\n".join([*comparison.lines(), heading]))
        _append_step_summary(run.results, comparison)
        if self._junit:
            replace_files({self._junit: junit(run.results, comparison)})
        if folder := self._out:
            if reason := self._reason_to_keep(folder, run.results, comparison):
                print(f"{folder} is unchanged, because {reason}")
                folder = _temporary_folder()
            write_folder(folder, run.results, run.certificates, seconds)
            print(f"wrote the reports to {folder}")
        return REGRESSED if comparison and comparison.of("worse") else status

    def _reason_to_keep(self, out: Path, results: Results, comparison: "Comparison | None") -> str:
        """Why the earlier results in `out` must not be replaced. Empty if they may be.

        They give way only to a run that decided every claim and lost no evidence.
        """
        from ..results.wording import disagreements

        if not (out / "results.json").exists():
            return ""
        if comparison and comparison.of("worse"):
            return "the evidence regressed"
        verdicts = {record["verdict"] for record in results["claims"]}
        if verdicts & {"inconclusive", "error"} or disagreements(results):
            return "a claim was inconclusive or an engine failed"
        replaces_it = (
            comparison and (out / "results.json").resolve() == self._options.baseline.resolve()
        )
        if comparison and replaces_it and comparison.left_out:
            return "it holds the baseline, with claims that this run did not check"
        return ""


def _temporary_folder() -> Path:
    try:
        return Path(tempfile.mkdtemp(prefix="bbs-verify-"))
    except OSError as error:
        raise InputError(f"cannot make a temporary folder: {error.strerror}") from None
