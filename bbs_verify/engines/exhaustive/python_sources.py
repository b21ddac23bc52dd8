"""The code that a claim in plain Python runs: its file, and the user's modules that it imports."""

import ast
import re
import site
import sys
import sysconfig
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from ...language.catalogue import ClaimFile, Reference
from ...language.conjectures import Conjecture

PACKAGE = Path(__file__).resolve().parents[2]

_DECORATOR = re.compile(r"(\w+\.)?(claim|counting|values)\(")


def source_texts(reference: Reference) -> list[str]:
    """The run's claim files, and then the modules that they import, also inside a function.

    A checkpoint of format 1 holds a hash of this list, so its order and spelling must stay.
    """
    texts = [_text(source) for source in reference.sources]
    return _with_imports(texts)


def claim_code(reference: Reference) -> list[str]:
    """Those texts without what cannot change this claim's values.

    Layout, comments and docstrings go. So do the other claim files, and the other claims of its
    own file unless something names them.
    """
    path = reference.load().file
    own = [s for s in reference.sources if not isinstance(s, ClaimFile) or s.path == path]
    texts = _with_imports([_text(source) for source in own])
    whole = "\n".join(texts)
    if re.search(r"__doc__|getdoc|getsource", whole):
        return texts
    return [_essentials(text, reference.id, whole) for text in texts]


def _text(source: object) -> str:
    if isinstance(source, Conjecture):
        return f"Conjecture(expression={source.expression!r}, over={source.over!r})"
    return source.text if isinstance(source, ClaimFile) else repr(source)


def _essentials(text: str, claim_id: str, whole: str) -> str:
    try:
        tree = ast.parse(text)
    except (SyntaxError, ValueError):
        return text
    tree.body = [node for node in tree.body if not _is_other_claim(node, claim_id, whole)]
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            node.body = node.body[ast.get_docstring(node) is not None :]
    # A new claim often comes with a new name in the import from this package.
    imports = [n for n in tree.body if isinstance(n, ast.ImportFrom) and n.module == "bbs_verify"]
    for line in imports:
        every, line.names = sorted(line.names, key=ast.unparse), []
        words = {"*", *re.findall(r"\w+", ast.unparse(tree))}
        line.names = [alias for alias in every if (alias.asname or alias.name) in words]
    tree.body = [node for node in tree.body if node not in imports or getattr(node, "names", [])]
    return ast.unparse(tree)


def _is_other_claim(node: ast.stmt, claim_id: str, whole: str) -> bool:
    return (
        isinstance(node, ast.FunctionDef)
        and node.name.replace("_", "-") != claim_id
        and len(node.decorator_list) == 1
        and bool(_DECORATOR.match(ast.unparse(node.decorator_list[0])))
        and len(re.findall(rf"\b{node.name}\b", whole)) == 1
    )


def _with_imports(texts: list[str]) -> list[str]:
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
    if any(place.is_relative_to(Path(folder).resolve()) for folder in (*installed, str(PACKAGE))):
        return []
    files = sorted(place.rglob("*.py")) if place.is_dir() else [place]
    return [file.read_text("utf-8-sig", "backslashreplace") for file in files if file.is_file()]
