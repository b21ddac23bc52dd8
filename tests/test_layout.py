"""Imports between the folders of the package go one way, also those inside a function."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

PACKAGE = Path(__file__).resolve().parents[1] / "bbs_verify"
ORDER = [
    "definitions",
    "boxball",
    "backends",
    "language",
    "results",
    "engines",
    "runner",
    "reports",
    "cli",
]


def imported(file):
    """The folders and top modules of the package that this file imports."""
    package = ".".join(file.parent.relative_to(PACKAGE.parent).parts)
    names = []
    for node in ast.walk(ast.parse(file.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names += [f"{module}.{alias.name}" for alias in node.names]
    return {name.split(".")[1] for name in names if name.startswith("bbs_verify.")}


def test_every_folder_has_its_place():
    assert {file.parent.name for file in PACKAGE.glob("*/__init__.py")} == set(ORDER)


@pytest.mark.parametrize("folder", ORDER)
def test_no_import_of_a_later_folder(folder):
    later = set(ORDER[ORDER.index(folder) + 1 :])
    for file in (PACKAGE / folder).rglob("*.py"):
        assert not imported(file) & later, file


def test_the_definitions_import_nothing_else():
    for file in (PACKAGE / "definitions").rglob("*.py"):
        assert imported(file) <= {"definitions"}, file
