"""The folder of reports that a run writes: the files of each format, replaced together."""

import json
import platform
from collections.abc import Callable, Iterable, Mapping
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path

from ..digests import digest
from ..errors import InputError
from ..files import check_writable, replace_files
from ..results.records import Results, certificate_name
from ..results.storage import read_results, results_text
from ..version import __version__
from .certified import UNKNOWN, Certified
from .html import page
from .junit import junit
from .latex import latex_document
from .markdown import markdown_files
from .ownership import check_replaceable, is_ours
from .spreadsheet import claims_csv

FORMATS: dict[str, Callable[[Results, Certified], dict[str, str]]] = {
    "html": lambda results, coq: {"index.html": page(results, coq)},
    "markdown": markdown_files,
    "latex": lambda results, coq: {"report.tex": latex_document(results, coq)},
    "csv": lambda results, coq: {"claims.csv": claims_csv(results, coq)},
    "junit": lambda results, coq: {"junit.xml": junit(results, None, coq)},
}
"""For each format, what renders its files."""

FILES = ("index.html", "summary.md", "errata.md", "fermionic.md", "run.json", "results.json")
"""What a run writes, besides the certificates."""

_LIBRARIES = ("z3-solver", "hypothesis", "sympy", "numba", "numpy", "tabulate")


def check_folder(folder: Path, ids: Iterable[str] = ()) -> None:
    """Refuse now what `write_folder` would after the run. `ids` may get certificates."""
    for name in FILES:
        check_replaceable(folder / name)
    check_writable(folder / "certificates/ID.smt2")
    needed = {name.casefold() for name in ids}
    for path in _scripts(folder):
        if path.stem.casefold() in needed:
            check_replaceable(path)


def write_folder(
    folder: Path,
    results: Results,
    certificates: Mapping[str, str],
    seconds: float,
    coq: Certified = UNKNOWN,
) -> None:
    texts = {
        f"certificates/{certificate_name(record)}": certificates[record["id"]]
        for record in results["claims"]
        if record["id"] in certificates
    }
    texts |= FORMATS["html"](results, coq) | FORMATS["markdown"](results, coq)
    texts |= {"run.json": _circumstances(seconds), "results.json": results_text(results)}
    files = {folder / name: text for name, text in texts.items()}
    # Where case does not count, removing Old.smt2 would remove the new old.smt2.
    kept = [path for path in files if path.exists()]
    stale = [p for p in _earlier_certificates(folder) if not any(map(p.samefile, kept))]
    _replace_ours(files, stale)


def write_format(folder: Path, source: Path, name: str, coq: Certified = UNKNOWN) -> list[Path]:
    """Render the stored results `source` in one format, and give the files that were written.

    Pages that go to another folder take along the certificates that they link to.
    """
    results = read_results(source)
    files = {folder / file: text for file, text in FORMATS[name](results, coq).items()}
    copies = {}
    if name in ("html", "markdown") and earlier_results(folder) is None:
        linked = _certificates_of(source.parent, results)
        copies = {folder / "certificates" / path.name: _text(path) for path in linked}
    _replace_ours(copies | files)
    return list(files)


def _replace_ours(files: Mapping[Path, str], remove: Iterable[Path] = ()) -> None:
    for path in files:
        check_replaceable(path)
    replace_files(files, remove)


def earlier_results(folder: Path) -> Results | None:
    """None if the folder holds none that can be read."""
    try:
        return read_results(folder / "results.json")
    except InputError:
        return None


def _scripts(folder: Path) -> list[Path]:
    return sorted((folder / "certificates").glob("*.smt2"))


def _earlier_certificates(folder: Path) -> list[Path]:
    """The certificates that a run wrote there. Any other file is the user's, even a copy."""
    if results := earlier_results(folder):
        return _certificates_of(folder, results)
    # With no results to say which are ours, their first lines must tell.
    ours = filter(is_ours, _scripts(folder))
    return [path for path in ours if _text(path).startswith(f"; Claim: {path.stem}\n")]


def _certificates_of(folder: Path, results: Results) -> list[Path]:
    """The certificates in the folder whose hashes these results record."""
    proved = [record for record in results["claims"] if "certificate" in record]
    hashes = {certificate_name(record): record["certificate"]["sha256"] for record in proved}
    return [path for path in _scripts(folder) if hashes.get(path.name) == digest(_text(path))]


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def _circumstances(seconds: float) -> str:
    """run.json. It holds all that differs between two runs, so that no other file does."""
    facts = {
        "finished": datetime.now(UTC).isoformat(timespec="seconds"),
        "seconds": round(seconds, 1),
        "platform": platform.platform(),
        "versions": {"bbs_verify": __version__, "python": platform.python_version()}
        | {name: _version(name) for name in _LIBRARIES},
    }
    return json.dumps(facts, indent=1) + "\n"


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return "unknown"
