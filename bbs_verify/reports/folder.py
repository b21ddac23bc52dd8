"""The folder of reports that a run writes: the files of each format, replaced together."""

import hashlib
import json
import os
import platform
import shutil
import signal
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path

from ..errors import InputError
from ..results.records import Results
from ..results.storage import read_results, results_text
from ..version import __version__
from .html import page
from .junit import junit
from .latex import latex_document
from .markdown import markdown_files
from .overview import MARKER
from .spreadsheet import claims_csv

# Tells a page of the reports from a user's own file of the same name.


def check_ours(folder: Path, names: Iterable[str]) -> None:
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


# Replaces a set of files together: all of them, or none.


def check_writable(path: Path) -> None:
    """Raises what writing this file later would, and leaves nothing behind."""
    try:
        if path.is_dir():
            raise InputError(f"cannot write {path}: it is a folder")
        existing = next(folder for folder in path.absolute().parents if os.path.lexists(folder))
        if not existing.is_dir():
            raise InputError(f"cannot write {path}: {existing} is not a folder")
        if path.exists() and not path.is_file():
            raise InputError(f"cannot write {path}: it is not an ordinary file")
        with tempfile.TemporaryFile(dir=existing):
            pass
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None


def replace_files(files: Mapping[Path, str], remove: Iterable[Path] = ()) -> None:
    """Everything is first written beside its place, so that a full disk harms no earlier file."""
    with ExitStack() as cleanup:
        staging: dict[Path, Path] = {}

        def beside(path: Path, role: str) -> Path:
            if path.parent not in staging:
                path.parent.mkdir(parents=True, exist_ok=True)
                staging[path.parent] = Path(tempfile.mkdtemp(prefix=".staging-", dir=path.parent))
                cleanup.callback(shutil.rmtree, staging[path.parent], ignore_errors=True)
                for name in ("new", "old"):
                    (staging[path.parent] / name).mkdir()
            return staging[path.parent] / role / path.name

        path, changed = Path(), list[Path]()
        try:
            for path, text in files.items():
                check_writable(path)
                beside(path, "new").write_bytes(text.encode(errors="backslashreplace"))
            with _uninterrupted():
                try:
                    for path in (*files, *remove):
                        if os.path.lexists(path):
                            _keep(path, beside(path, "old"))
                        if path in files:
                            os.replace(beside(path, "new"), path)
                        else:
                            path.unlink()
                        changed.append(path)
                except BaseException:
                    for done in changed:
                        _restore(done, beside(done, "old"))
                    raise
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror}") from None


def _keep(path: Path, backup: Path) -> None:
    """The file stays in its place meanwhile, so that a reader never finds it absent."""
    try:
        os.link(path, backup)
    except OSError:  # Not every file system has hard links.
        shutil.copy2(path, backup, follow_symlinks=False)


def _restore(path: Path, backup: Path) -> None:
    if os.path.lexists(backup):
        os.replace(backup, path)
    else:
        path.unlink()


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C and a request to terminate wait for the few milliseconds of renaming."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, _: caught.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])


# The files of each format, by name. All of them are a function of the records alone.


FORMATS: dict[str, Callable[[Results], dict[str, str]]] = {
    "html": lambda results: {"index.html": page(results)},
    "markdown": markdown_files,
    "latex": lambda results: {"report.tex": latex_document(results)},
    "csv": lambda results: {"claims.csv": claims_csv(results)},
    "junit": lambda results: {"junit.xml": junit(results)},
}


# The folder of reports that a run writes.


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
