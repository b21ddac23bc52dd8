"""Digests of what a sweep's findings depend on, for checkpoints and for a cluster's workers."""

import ast
import hashlib
import site
import sys
import sysconfig
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from ...boxball.state import State
from ...language.catalogue import ClaimFile, Reference, paper_folder
from ...language.laws import Law
from ...language.terms import Term, subterms

_PACKAGE = Path(__file__).resolve().parents[2]


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode(errors="backslashreplace")).hexdigest()


@cache
def code_digest() -> str:
    """Of the operators, the language, this engine and the paper's claims."""
    folders = [_PACKAGE / name for name in ("boxball", "language", "engines/exhaustive")]
    files = [
        (path.relative_to(folder).as_posix(), path)
        for folder in (*folders, paper_folder())
        for path in folder.rglob("*.py")
    ]
    return digest(sorted((name, path.read_text("utf-8")) for name, path in files))


def fingerprint(reference: Reference, law: Law) -> str:
    """Terms say all that a law means, unless it has plain Python in it or a closed form."""
    terms = list(subterms(law.condition, *law.terms))
    numbers = {term: number for number, term in enumerate(terms)}
    written = [
        (term.operator, term.sort.name, [numbers[x] for x in term.arguments], _constant(term))
        for term in terms
    ]
    roles = [numbers[term] for term in (law.condition, *law.terms)]
    # Read in every case, so that they are remembered as they were when they were imported.
    texts = _texts(reference)
    if not law.tally and all(term.operator != "python" for term in terms):
        texts = []
    return digest(code_digest(), reference.id, law.family, law.parameters, written, roles, texts)


def _constant(term: Term) -> object:
    if term.operator == "python":
        return None
    return term.value.edges if isinstance(term.value, State) else term.value


def _texts(reference: Reference) -> list[str]:
    """The claim files, and the user's own modules that they import, also inside a function."""
    texts = [s.text if isinstance(s, ClaimFile) else repr(s) for s in reference.sources]
    seen: set[str] = set()
    for text in texts:
        for name in sorted(_imported(text) - seen):
            seen.add(name)
            texts += _own_module(name)
    return texts


@cache
def _imported(text: str) -> frozenset[str]:
    try:
        nodes = list(ast.walk(ast.parse(text)))
    except (SyntaxError, ValueError):
        return frozenset()
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    names += [n.module for n in nodes if isinstance(n, ast.ImportFrom) and n.module and not n.level]
    return frozenset(name.partition(".")[0] for name in names)


def _own_module(name: str) -> list[str]:
    """Its text, or that of each file of a package. Nothing for one that is installed."""
    try:
        spec = None if name in sys.stdlib_module_names else find_spec(name)
    except (ImportError, ValueError):
        spec = None
    places = (spec.submodule_search_locations or [spec.origin or ""]) if spec else []
    return [text for place in places if place for text in _read_once(Path(place).resolve())]


@cache
def _read_once(place: Path) -> list[str]:
    """Python does not import a module again when its file changes."""
    installed = [*site.getsitepackages(), site.getusersitepackages(), sysconfig.get_path("stdlib")]
    if any(place.is_relative_to(Path(folder).resolve()) for folder in (*installed, str(_PACKAGE))):
        return []
    files = sorted(place.rglob("*.py")) if place.is_dir() else [place]
    return [file.read_text("utf-8-sig", "backslashreplace") for file in files if file.is_file()]
