"""What becomes of a finished run: its reports, and its comparison with a baseline.

The reports are imported only when needed, so that `--help` and `list` stay quick.
"""

import argparse
import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from ..results.records import Results
from ..terms.system import PAPERS
from .library.options import Subparsers
from .selection import Selection

if TYPE_CHECKING:
    from ..results.baselines import Changes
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
    report.add_argument(
        "--out", type=path_option, metavar="DIR", help="(default: beside RESULTS.json)"
    )

    summary = "say what got worse between two results, and exit 1 if anything did"
    diff = commands.add_parser("diff", help=summary, description=f"{summary.capitalize()}.")
    diff.set_defaults(run=_diff)
    for name in ("old", "new"):
        diff.add_argument(
            name, type=_results_file, metavar=name.upper(), help="a results.json, or its folder"
        )


def add_report_options(parser: argparse.ArgumentParser, out: str | None) -> None:
    add = parser.add_argument
    parser.set_defaults(usual_out=out)
    usual = f"default: {out}, or {out}/ring and so on" if out else "by default none are written"
    add(
        "--out",
        type=path_option,
        metavar="DIR",
        help=f"write the reports there ({usual})",
    )
    add(
        "--baseline",
        type=_results_file,
        metavar="FILE",
        help="exit 1 if the evidence is worse than in this results.json",
    )
    add(
        "--junit",
        type=path_option,
        metavar="FILE",
        help="write JUnit XML there, whatever the verdicts",
    )


def folder_for(options: argparse.Namespace) -> Path | None:
    """Another system's reports go to a folder inside the paper's, and never replace those."""
    folder: Path | None = options.out or (options.usual_out and Path(options.usual_out))
    if not folder or options.system == PAPERS:
        return folder
    from ..reports.folder import earlier_results
    from ..results.wording import is_own

    earlier = earlier_results(folder)
    if options.out and (not earlier or all(map(is_own, earlier["claims"]))):
        return folder
    return folder / str(options.system).replace(":", "-")


def path_option(text: str) -> Path:
    # An unset variable in a CI script must not switch a check off, or mean this folder.
    if not text.strip():
        raise argparse.ArgumentTypeError("the path is empty")
    return Path(os.path.expanduser(text))


def _results_file(text: str) -> Path:
    path = path_option(text)
    return path / "results.json" if os.path.isdir(path) else path


def _report(options: argparse.Namespace) -> int:
    from ..compat.results import open_results
    from ..coq.record import FILE_NAME
    from ..reports.folder import write_format

    source, results = options.results.parent, open_results(options.results)
    folder = options.out or source
    recorded = [place for place in (source, folder) if (place / FILE_NAME).exists()]
    if results["schema"] == 1 and recorded:
        from ..runner.coq_results import add_coq_to_stored

        add_coq_to_stored(results, recorded[0])
    for path in write_format(folder, results, source, options.format):
        print(f"wrote {path}")
    return 0


def _diff(options: argparse.Namespace) -> int:
    from ..compat.results import open_results
    from ..results.baselines import compare

    old, new = open_results(options.old), open_results(options.new)
    comparison = compare(old, new)
    _append_step_summary(new, comparison)
    print("\n".join([*comparison.lines(), comparison.summary]))
    return REGRESSED if comparison.of("worse") else 0


def _warn(text: str) -> None:
    print(f"bbs-verify: warning: {text}", file=sys.stderr)


def _append_step_summary(results: Results, comparison: "Changes | None") -> None:
    if not (name := os.environ.get("GITHUB_STEP_SUMMARY")):
        return
    from ..reports.markdown import LARGEST_STEP_SUMMARY, step_summary

    try:
        with open(name, "ab") as file:
            room = LARGEST_STEP_SUMMARY - os.fstat(file.fileno()).st_size
            if not file.write(step_summary(results, comparison, room).encode()):
                _warn(f"cannot append to {name}: it is as large as GitHub allows")
    except OSError as error:  # The verdicts matter more than their summary.
        _warn(f"cannot append to {name}: {error.strerror}")


@dataclass
class Published:
    """What became of a run."""

    regressed: bool
    lines: list[str]
    """For the terminal: the changes from the baseline, and where the reports went."""
    page: Path | None = None
    """The index.html that was written."""
    failure: InputError | None = None
    """Why a file could not be written. The verdicts are printed all the same."""


class Publisher:
    """Carries out `--out`, `--junit` and `--baseline`. It prints nothing to standard output.

    It is made before the run, so that a path that cannot be used is refused at once.
    """

    def __init__(self, options: argparse.Namespace, chosen: Selection) -> None:
        from ..compat.results import open_results

        self._options, self._chosen = options, chosen
        self._out: Path | None = options.out
        self._junit: Path | None = options.junit
        self._baseline = open_results(options.baseline) if options.baseline else None
        if self._out:
            from ..reports.folder import FOLDERS, check_folder

            # Listing the ids loads the paper, and they matter only beside earlier files.
            has_some = any(os.path.lexists(self._out / name) for name in FOLDERS)
            check_folder(self._out, chosen.known_ids() if has_some else ())
        if self._junit:
            self._check_junit(self._junit)

    def _check_junit(self, path: Path) -> None:
        from ..coq.record import FILE_NAME
        from ..reports.folder import FILES, FOLDERS
        from ..reports.ownership import check_replaceable

        def place(path: Path) -> Path:
            # Windows and macOS take Index.html for index.html.
            return Path(os.path.realpath(path).casefold())

        check_replaceable(path, "--junit", kind=".xml")
        if self._out:
            target, out = place(path), place(self._out)
            taken = [out, *out.parents, *(out / name for name in (*FILES, FILE_NAME))]
            if target in taken or any(target.is_relative_to(out / x) for x in FOLDERS):
                raise InputError(f"--junit {path} would replace a report in {self._out}")

    def publish(self, run: "Run", seconds: float) -> Published:
        from ..results.baselines import compare

        comparison, lines = None, []
        if self._baseline:
            comparison = compare(self._baseline, run.results, self._chosen.asks_for)
            lines = [*comparison.lines(), f"against {self._options.baseline}: {comparison.summary}"]
        regressed = bool(comparison and comparison.of("worse"))
        done = Published(regressed, lines)
        _append_step_summary(run.results, comparison)
        try:
            self._write_junit(run.results, comparison)
        except InputError as error:
            done.failure = error
        try:
            self._write_reports(run, comparison, seconds, done)
        except InputError as error:
            done.failure = error
        return done

    def _write_junit(self, results: Results, comparison: "Changes | None") -> None:
        if self._junit:
            from ..files import replace_files
            from ..reports.junit import junit

            self._check_junit(self._junit)  # Again, since a file may have come during the run.
            replace_files({self._junit: junit(results, comparison)})

    def _write_reports(
        self, run: "Run", comparison: "Changes | None", seconds: float, done: Published
    ) -> None:
        if not (folder := self._out):
            return
        from ..reports.folder import earlier_results, write_folder
        from ..runner.coq_results import proof_files

        if reason := self._reason_to_keep(folder, run.results, comparison):
            done.lines.append(f"{folder} is unchanged, because {reason}")
            folder = _temporary_folder()
        earlier = earlier_results(folder)
        proofs = proof_files(run.results, run.generated_proofs)
        write_folder(folder, run.results, run.certificates, seconds, proofs, run.remembered)
        done.lines.append(f"wrote the reports to {folder}")
        done.lines += _claims_dropped(earlier, run.results) if earlier else []
        done.page = folder / "index.html"

    def _reason_to_keep(self, out: Path, results: Results, comparison: "Changes | None") -> str:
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


def _claims_dropped(earlier: Results, results: Results) -> list[str]:
    from ..results.wording import count

    before, now = ({record["id"] for record in r["claims"]} for r in (earlier, results))
    dropped = count(len(before - now), "is", "are")
    note = f"they replaced a report of {count(len(before), 'claim')}, of which {dropped} not"
    return [f"{note} in this run"] if before - now else []


def _temporary_folder() -> Path:
    from ..files import new_folder

    try:
        return new_folder("bbs-verify-")
    except OSError as error:
        raise InputError(f"cannot make a temporary folder: {error.strerror}") from None
