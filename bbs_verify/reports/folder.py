"""The folder of reports that a run writes: the files of each format, replaced together."""

import copy
import json
import platform
from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path

from ..digests import digest
from ..errors import InputError
from ..files import check_writable, replace_files
from ..results.facts import PROOFS_PAGE
from ..results.records import Results, certificate_name
from ..results.storage import read_results, results_text
from ..version import __version__
from .enumerations import enumerations
from .html import page
from .html.proofs import proofs_page
from .junit import junit
from .latex import latex_document, latex_table
from .markdown import markdown_files
from .ownership import check_replaceable, is_ours
from .spreadsheet import claims_csv, table_csv


def _whole_tables(results: Results) -> dict[str, str]:
    """The pages show a part of each table of classes, and link to these."""
    files = {}
    for found in enumerations(results):
        files[found.file("csv")] = table_csv(found.whole)
        files[found.file("tex")] = latex_table(found)
    return files


FORMATS: dict[str, Callable[[Results], dict[str, str]]] = {
    "html": lambda results: {"index.html": page(results)} | _whole_tables(results),
    "markdown": lambda results: markdown_files(results) | _whole_tables(results),
    "latex": lambda results: {"report.tex": latex_document(results)},
    "csv": lambda results: {"claims.csv": claims_csv(results)},
    "junit": lambda results: {"junit.xml": junit(results)},
}
"""For each format, what renders its files."""

FILES = (
    *("index.html", "summary.md", "errata.md", "fermionic.md"),
    *(PROOFS_PAGE, "run.json", "results.json"),
)
FOLDERS = ("certificates", "tables")
"""What a run writes."""

_LIBRARIES = ("z3-solver", "hypothesis", "sympy", "numba", "numpy", "tabulate")


def check_folder(folder: Path, ids: Collection[str] = ()) -> None:
    """Refuse now what `write_folder` would after the run. `ids` may get certificates."""
    for name in FILES:
        check_replaceable(folder / name)
    check_writable(folder / "certificates/ID.smt2")
    for path in (folder / "tables").glob("classes-*"):
        if path.stem.removeprefix("classes-") in ids and path.suffix in (".csv", ".tex"):
            check_replaceable(path)
    needed = {name.casefold() for name in ids}
    for path in _scripts(folder):
        if path.stem.casefold() in needed:
            check_replaceable(path)


def write_folder(
    folder: Path,
    results: Results,
    certificates: Mapping[str, str],
    seconds: float,
    proofs: Mapping[str, str],
    remembered: Collection[str] = (),
) -> None:
    """`certificates` are z3's, by id. `proofs` are Coq's files, by name."""
    texts = {
        f"certificates/{certificate_name(record)}": certificates[record["id"]]
        for record in results["claims"]
        if record["id"] in certificates and "certificate" in record
    }
    texts |= FORMATS["html"](results) | FORMATS["markdown"](results)
    texts |= {PROOFS_PAGE: proofs_page(results, proofs)} if proofs else {}
    texts["run.json"] = _circumstances(seconds, remembered)
    texts["results.json"] = results_text(results)
    files = {folder / name: text for name, text in texts.items()}
    # Where case does not count, removing Old.smt2 would remove the new old.smt2.
    kept = [path for path in files if path.exists()]
    stale = [p for p in _earlier_files(folder) if not any(map(p.samefile, kept))]
    _replace_ours(files, stale)


def write_format(folder: Path, results: Results, source: Path, name: str) -> list[Path]:
    """Render the results stored in the folder `source`, and give the files that were written.

    Pages that go to another folder take along the proofs that they link to.
    """
    copies, proofs = {}, source / PROOFS_PAGE
    if name in ("html", "markdown") and earlier_results(folder) is None:
        linked = _certificates_of(source, results)
        copies = {folder / "certificates" / path.name: _text(path) for path in linked}
        copies |= {folder / PROOFS_PAGE: _text(proofs)} if is_ours(proofs) else {}
    shown = copies.get(folder / PROOFS_PAGE) or _text(folder / PROOFS_PAGE)
    results = copy.deepcopy(results)
    for coq in (record["coq"] for record in results["claims"] if "coq" in record):
        if f'id="{coq.get("theorem")}"' not in shown:  # A link to it would lead nowhere.
            coq.pop("theorem", None)
    files = {folder / file: text for file, text in FORMATS[name](results).items()}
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


def _earlier_files(folder: Path) -> list[Path]:
    """Those that a run wrote there, and that the next may have no need of."""
    results = earlier_results(folder)
    tables = (
        [x.file(kind) for x in enumerations(results) for kind in ("csv", "tex")] if results else []
    )
    pages = (folder / name for name in (*tables, PROOFS_PAGE))
    return [*filter(is_ours, pages), *_earlier_certificates(folder)]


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


def _circumstances(seconds: float, remembered: Collection[str]) -> str:
    """run.json. It holds all that differs between two runs, so that no other file does."""
    facts = {
        "finished": datetime.now(UTC).isoformat(timespec="seconds"),
        "seconds": round(seconds, 1),
        "platform": platform.platform(),
        "versions": {"bbs_verify": __version__, "python": platform.python_version()}
        | {name: _version(name) for name in _LIBRARIES},
        "remembered_comparisons": list(remembered),
    }
    return json.dumps(facts, indent=1) + "\n"


def _version(library: str) -> str:
    try:
        return metadata.version(library)
    except metadata.PackageNotFoundError:
        return "unknown"
