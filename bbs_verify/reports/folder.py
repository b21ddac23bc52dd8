"""The folder of reports that a run writes."""

import hashlib
import json
import platform
from collections.abc import Mapping
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path

from ..engines.records import Results
from ..errors import InputError
from ..version import __version__
from .formats import FORMATS
from .marker import check_ours
from .storage import read_results, results_text
from .writing import check_writable, replace_files

FILES = ("index.html", "summary.md", "errata.md", "fermionic.md", "run.json", "results.json")

_LIBRARIES = ("z3-solver", "hypothesis", "sympy", "numba", "numpy", "tabulate")


def check_folder(folder: Path) -> None:
    for name in (*FILES, "certificates/ID.smt2"):
        check_writable(folder / name)
    check_ours(folder, FILES)


def write_folder(
    folder: Path, results: Results, certificates: Mapping[str, str], seconds: float
) -> None:
    texts = {f"certificates/{name}.smt2": text for name, text in certificates.items()}
    texts |= FORMATS["html"](results) | FORMATS["markdown"](results)
    texts |= {"run.json": _circumstances(seconds), "results.json": results_text(results)}
    files = {folder / name: text for name, text in texts.items()}
    replace_files(files, remove=[path for path in _earlier(folder) if path not in files])


def write_format(folder: Path, source: Path, name: str) -> list[Path]:
    """Pages that go to a folder of their own take along the certificates that they link to."""
    results = read_results(source)
    texts = FORMATS[name](results)
    check_ours(folder, texts)
    files = {folder / file: text for file, text in texts.items()}
    copies = {}
    if name in ("html", "markdown") and not (folder / "results.json").exists():
        vouched = _vouched(source.parent, results)
        copies = {folder / "certificates" / path.name: _text(path) for path in vouched}
    replace_files(copies | files)
    return list(files)


def _earlier(folder: Path) -> list[Path]:
    """The certificates that a run wrote there. Any other file is the user's."""
    try:
        return _vouched(folder, read_results(folder / "results.json"))
    except InputError:
        found = sorted((folder / "certificates").glob("*.smt2"))
        return [path for path in found if _text(path).startswith(f"; Claim: {path.stem}\n")]


def _vouched(folder: Path, results: Results) -> list[Path]:
    hashes = {r["id"]: r["certificate"]["sha256"] for r in results["claims"] if "certificate" in r}
    return [
        path
        for path in sorted((folder / "certificates").glob("*.smt2"))
        if hashes.get(path.stem) == hashlib.sha256(_text(path).encode()).hexdigest()
    ]


def _text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""


def _circumstances(seconds: float) -> str:
    """All that differs between two runs, kept out of the other files."""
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
