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
from ..results.records import Results
from ..results.storage import read_results, results_text
from ..version import __version__
from .html import page
from .junit import junit
from .latex import latex_document
from .markdown import markdown_files
from .overview import MARKER
from .spreadsheet import claims_csv

FORMATS: dict[str, Callable[[Results], dict[str, str]]] = {
    "html": lambda results: {"index.html": page(results)},
    "markdown": markdown_files,
    "latex": lambda results: {"report.tex": latex_document(results)},
    "csv": lambda results: {"claims.csv": claims_csv(results)},
    "junit": lambda results: {"junit.xml": junit(results)},
}
"""For each format, what renders its files. They depend on the records alone."""

FILES = ("index.html", "summary.md", "errata.md", "fermionic.md", "run.json", "results.json")
"""What a run writes, besides the certificates."""

_LIBRARIES = ("z3-solver", "hypothesis", "sympy", "numba", "numpy", "tabulate")


def check_folder(folder: Path) -> None:
    """Refuse now what `write_folder` would refuse after the run."""
    for name in (*FILES, "certificates/ID.smt2"):
        check_writable(folder / name)
    _check_ours(folder, FILES)


def _check_ours(folder: Path, names: Iterable[str]) -> None:
    """`--out docs` must not cost anyone their own errata.md or index.html."""
    if (folder / "results.json").exists():
        return
    for path in (folder / name for name in names if name.endswith((".md", ".html"))):
        try:
            with path.open("rb") as file:
                start = file.read(256)
        except OSError:
            continue
        if start and MARKER.encode() not in start:
            raise InputError(
                f"bbs_verify did not write {path} and will not replace it; choose another --out"
            )


def write_folder(
    folder: Path, results: Results, certificates: Mapping[str, str], seconds: float
) -> None:
    texts = {f"certificates/{name}.smt2": text for name, text in certificates.items()}
    texts |= FORMATS["html"](results) | FORMATS["markdown"](results)
    texts |= {"run.json": _circumstances(seconds), "results.json": results_text(results)}
    files = {folder / name: text for name, text in texts.items()}
    stale = [path for path in _earlier_certificates(folder) if path not in files]
    replace_files(files, remove=stale)


def write_format(folder: Path, source: Path, name: str) -> list[Path]:
    """Render the stored results `source` in one format, and give the files that were written.

    Pages that go to another folder take along the certificates that they link to.
    """
    results = read_results(source)
    texts = FORMATS[name](results)
    _check_ours(folder, texts)
    files = {folder / file: text for file, text in texts.items()}
    copies = {}
    if name in ("html", "markdown") and not (folder / "results.json").exists():
        linked = _certificates_of(source.parent, results)
        copies = {folder / "certificates" / path.name: _text(path) for path in linked}
    replace_files(copies | files)
    return list(files)


def _earlier_certificates(folder: Path) -> list[Path]:
    """The certificates that a run wrote there. Any other file is the user's."""
    try:
        return _certificates_of(folder, read_results(folder / "results.json"))
    except InputError:  # With no results to say which are ours, their first lines must tell.
        found = sorted((folder / "certificates").glob("*.smt2"))
        return [path for path in found if _text(path).startswith(f"; Claim: {path.stem}\n")]


def _certificates_of(folder: Path, results: Results) -> list[Path]:
    """The certificates in the folder whose hashes these results record."""
    hashes = {r["id"]: r["certificate"]["sha256"] for r in results["claims"] if "certificate" in r}
    return [
        path
        for path in sorted((folder / "certificates").glob("*.smt2"))
        if hashes.get(path.stem) == digest(_text(path))
    ]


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
