"""Runs claims as tests: `pytest claims/`.

pytest loads this file in every project on the machine. The wheel therefore installs it as a
top-level module, and it imports bbs_verify only on meeting a file of claims.
"""

from __future__ import annotations

import re
from collections.abc import Generator
from pathlib import Path
from typing import Any

import pytest

_OLDEST_PYTEST = 8


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("bbs_verify", "box-ball claims")
    group.addoption(
        "--bbs-max-n",
        metavar="N",
        help="sweep every state with no ball past site N (default: 10)",
    )
    group.addoption(
        "--bbs-engines",
        metavar="A,B",
        help="some of exhaustive,fuzz,bounded,induction (default: all of them)",
    )


def pytest_configure(config: pytest.Config) -> None:
    if any(config.getoption(name) is not None for name in ("--bbs-max-n", "--bbs-engines")):
        from bbs_verify.cli.pytest_items import settings_for

        settings_for(config)


@pytest.hookimpl(hookwrapper=True)
def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> Generator[None, Any, None]:
    outcome = yield
    if _may_hold_claims(file_path, parent.session):
        from bbs_verify.cli.pytest_items import collector_for

        # In the place of the others, which would import the file as tests or for its doctests.
        if collector := collector_for(file_path, parent):
            outcome.force_result([collector])


def _may_hold_claims(path: Path, session: pytest.Session) -> bool:
    config = session.config
    if path.suffix not in (".py", ".txt") or config.args_source != config.ArgsSource.ARGS:
        return False
    # pytest also offers the neighbours of the paths that it was given.
    given = next(filter(session.isinitpath, [path, *path.parents]), None)
    # Hidden names are not the user's, such as the ._ideas.py that macOS leaves.
    if given is None or any(part.startswith(".") for part in path.relative_to(given).parts):
        return False
    if any(map(path.match, ["conftest.py", *config.getini("python_files")])):
        return False
    try:
        # Without the zero bytes, UTF-16 text reads as ASCII too.
        text = path.read_bytes().replace(b"\0", b"")
    except OSError:
        return False
    if path.suffix == ".py":
        return b"bbs_verify" in text
    # Another project's .txt file may hold doctests or notes.
    seems_typed = (
        given == path and b">>>" not in text and re.search(rb"\(u\b|forall|\bu\s*[=+]", text)
    )
    return bool(seems_typed) or b"verify conjectures" in text


_major = pytest.__version__.partition(".")[0]
if not _major.isdigit() or int(_major) < _OLDEST_PYTEST:
    # An older pytest lacks what the hooks use, and they would fail in unrelated projects.
    del pytest_addoption, pytest_configure, pytest_collect_file
