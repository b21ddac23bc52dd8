"""Which claims a command means. Baselines and the pytest plugin follow the same choice."""

import os
import re
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from ..catalogue.claims import Claim
from ..catalogue.finding import (
    ClaimFile,
    Reference,
    catalogue,
    claims_in,
    find,
    normalised,
    paper_claims,
    paper_folder,
    sources_of,
    system_claims,
)
from ..errors import InputError
from ..results.records import ClaimRecord
from ..terms.system import PAPERS

_NAMED_AFTER = 10.0
"""Files that are still loading are named after so many seconds."""


@dataclass(frozen=True)
class Selection:
    references: list[Reference]
    asks_for: Callable[[ClaimRecord], bool]
    """Whether a claim of a baseline falls under this choice, even if it no longer exists.

    `check mine.py` asks for a claim that has been deleted from mine.py, and so reports its loss.
    """

    def known_ids(self) -> set[str]:
        """Every claim that the run may prove. Any of them may turn out to be a premise."""
        return {name for reference in self.references for name in catalogue(reference.sources)}


def whole_paper() -> Selection:
    return Selection(references_to(paper_claims()), lambda _: True)


def whole(system: str) -> Selection:
    """The package's own claims about this system."""
    if system == PAPERS:
        return whole_paper()
    return Selection(
        [Reference(x, sources_of(system)) for x in system_claims(system)], lambda _: True
    )


def _named_in(system: str, names: Sequence[str]) -> Selection:
    if any(name.partition("::")[0].lower().endswith(".py") for name in names):
        raise InputError(f'a file names its own system, as in @claim(over=WORDS.of("{system}"))')
    ids = dict.fromkeys(x.id for name in names for x in find(name, system_claims(system)))
    return Selection([Reference(x, sources_of(system)) for x in ids], lambda r: r["id"] in ids)


def named(names: Sequence[str], timeout: float | None = None, system: str = PAPERS) -> Selection:
    """By ids, places in the paper, files, folders and FILE.py::ID."""
    if system != PAPERS:
        return _named_in(system, names)
    names = _joined(names)
    files = {name: _files(name.partition("::")[0]) for name in names}
    sources = _each_once(file for found in files.values() for file in found)
    if sources and timeout:
        from ..runner.reading import check_loading

        check_loading(sources, timeout)
    claims, chosen = _loaded(sources), []
    for name in names:
        found = [claim for file in files[name] for claim in claims_in(file)]
        if "::" in name and found:
            found = find(name.partition("::")[2], {claim.id: claim for claim in found})
        chosen += found or _find(name, claims)

    def asks_for(record: ClaimRecord) -> bool:
        # A claim that is named by its id exists, or `find` would have refused the name.
        if "file" in record:
            return any(_lies_in(record["file"], name) for name in names if files[name])
        return bool(record["paper"]) and normalised(record["paper"]) in map(normalised, names)

    return Selection(references_to((claim.id for claim in chosen), sources), asks_for)


def _loaded(files: tuple[ClaimFile, ...]) -> dict[str, Claim]:
    """The catalogue. Code outside the claims runs here, before there is any progress to show."""
    names = ", ".join(file.path for file in files) or "the paper's claims"
    notice = f"still loading {names} after {_NAMED_AFTER:g} s"
    timer = threading.Timer(_NAMED_AFTER, lambda: print(notice, file=sys.stderr, flush=True))
    timer.start()
    try:
        return catalogue(files)
    finally:
        timer.cancel()
        timer.join()


def _find(name: str, claims: dict[str, Claim]) -> list[Claim]:
    """As `find`, but a name that was meant as a file or a statement gets that as the cause."""
    try:
        return find(name, claims)
    except InputError:
        path, separator, wanted = name.partition("::")
        if os.path.isfile(f"{path}.py"):
            advice = f"did you mean {path}.py{separator}{wanted}?"
        elif os.path.isfile(path):
            advice = "the name of a file of claims must end in .py, or in .txt for conjectures"
        elif re.search(r"[=<>≠≤≥∈]|\(u\)", name):
            advice = "give a statement of your own to `bbs-verify conjecture`"
        else:
            raise
        raise InputError(f"no claim is called {name!r}; {advice}") from None


def _lies_in(stored: str, name: str) -> bool:
    """Whether a baseline's path is the file of this name, or lies in that folder.

    An absolute path of another machine counts if it goes through the same name.

    >>> _lies_in("D:/notes/ideas/a.py", "ideas"), _lies_in("old/ideas/a.py", "ideas")
    (True, False)
    """
    here, wanted = Path(os.path.abspath(stored)), Path(os.path.abspath(name.replace("\\", "/")))
    if PureWindowsPath(stored).root and not here.exists():
        return wanted == Path.cwd() or wanted.name in PureWindowsPath(stored).parts
    return here.is_relative_to(wanted)


def references_to(ids: Iterable[str], files: Iterable[ClaimFile] = ()) -> list[Reference]:
    """Each claim once. Each carries all the user's files, since a premise may be in another."""
    sources = _each_once(files)
    return [Reference(name, sources) for name in dict.fromkeys(ids)]


def _each_once(files: Iterable[ClaimFile]) -> tuple[ClaimFile, ...]:
    """`mine.py` and `./mine.py` are one file."""
    return tuple({Path(file.path).resolve(): file for file in files}.values())


def _joined(names: Sequence[str]) -> list[str]:
    """Mends a place that was typed without its quotes.

    >>> _joined(["Lemma", "5", "takagi"])
    ['Lemma 5', 'takagi']
    """
    joined: list[str] = []
    for name in names:
        if joined and name.replace(".", "").isdigit() and joined[-1].isalpha():
            joined[-1] += f" {name}"
        else:
            joined.append(name)
    return joined


def _headed_text_files(folder: str) -> list[Path]:
    """Any other .txt file of a folder may be notes, and need not even be UTF-8."""
    found = (path for path in Path(folder).rglob("*.txt") if path.is_file())
    return [
        path for path in found if b"verify conjectures" in path.read_bytes().replace(b"\0", b"")
    ]


def _files(name: str) -> list[ClaimFile]:
    """The files of claims at this path. There are none if the name is an id or a place."""
    if name.lower().endswith((".py", ".txt")):
        return [ClaimFile.read(name)]
    if not name or name in paper_claims() or not Path(name).is_dir():
        return []
    # Hidden names are not the user's: ._ideas.py from macOS, an editor's .#ideas.py, .venv/.
    files = [
        ClaimFile.read(path)
        for path in sorted([*Path(name).rglob("*.py"), *_headed_text_files(name)])
        if not path.is_dir()
        and not any(p.startswith(".") for p in path.relative_to(name).parts)
        and not path.resolve().is_relative_to(paper_folder() / "systems")
    ]
    if files := [file for file in files if file.seems_to_hold_claims]:
        return files
    raise InputError(f"no .py file under {name} holds a claim")
