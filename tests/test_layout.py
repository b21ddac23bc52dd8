"""Imports between folders, and between modules, go one way, also those inside a function."""

import ast
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

PACKAGE = Path(__file__).resolve().parents[1] / "bbs_verify"
ORDER = [
    "terms",
    "systems",
    "python",
    "notation",
    "catalogue",
    "results",
    "compat",
    "kernel",
    "engines",
    "coq",
    "runner",
    "reports",
    "cli",
]


def imported_names(file):
    """The full dotted name of all that this file imports from the package."""
    package = ".".join(file.parent.relative_to(PACKAGE.parent).parts)
    names = []
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names += [f"{module}.{alias.name}" for alias in node.names]
    return {name for name in names if name.startswith("bbs_verify.")}


def imported(file):
    """The folders and top modules of the package that this file imports."""
    return {name.split(".")[1] for name in imported_names(file)}


def test_every_folder_has_its_place():
    assert {file.parent.name for file in PACKAGE.glob("*/__init__.py")} == set(ORDER)


@pytest.mark.parametrize("folder", ORDER)
def test_no_import_of_a_later_folder(folder):
    later = set(ORDER[ORDER.index(folder) + 1 :])
    for file in (PACKAGE / folder).rglob("*.py"):
        assert not imported(file) & later, file


def test_the_definitions_import_nothing_else():
    files = list(PACKAGE.glob("systems/*/definitions/*.py")) + list(
        PACKAGE.glob("systems/*/definitions.py")
    )
    assert files
    for file in files:
        assert all(".definitions." in f"{name}." for name in imported_names(file)), file


def test_no_circle_among_the_modules():
    files = {}
    for file in PACKAGE.rglob("*.py"):
        path = file.parent if file.stem == "__init__" else file.with_suffix("")
        files[".".join(path.relative_to(PACKAGE.parent).parts)] = file
    graph = {}
    for module, file in files.items():
        needed = {x if x in files else x.rpartition(".")[0] for x in imported_names(file)}
        graph[module] = needed - {module}  # Code sent to a worker may import its own module.
    assert (
        "bbs_verify.systems.line.library.state" in graph["bbs_verify.systems.line.library.pictures"]
    )
    TopologicalSorter(graph).prepare()  # Its CycleError lists the modules of a circle.
