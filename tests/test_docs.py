"""The examples in the README and the docs run, and print what they show."""

import doctest
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from bbs_verify import __version__
from bbs_verify.coq.compiler import installed_coq

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, *languages):
    """A block whose first line is a comment with a file's name is that file."""
    found = re.findall(r"^```(\w+)\n(.*?)^```$", page.read_text(encoding="utf-8"), re.S | re.M)
    return [(language, text) for language, text in found if language in languages]


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.name
    )


@pages_with("pycon")
def test_python_sessions(page):
    text = "\n".join(text for _, text in blocks(page, "pycon"))
    session = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)
    assert results.attempted
    assert not results.failed


@pytest.mark.slow
@pages_with("console")
def test_commands(page, tmp_path):
    program = f"{shlex.quote(sys.executable)} -m bbs_verify"
    for language, text in blocks(page, "console", "python", "text"):
        if language != "console":
            if name := re.match(r"# (\S+\.(?:py|txt))\n", text):
                (tmp_path / name[1]).parent.mkdir(exist_ok=True)
                (tmp_path / name[1]).write_text(text, encoding="utf-8")
            continue
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.M):
            needs_coq = re.search(r"--certify|--export|bbs-verify certify", command)
            if needs_coq and not installed_coq():
                pytest.skip("Coq is not installed")
            done = subprocess.run(
                re.sub(r"bbs-verify|python -m bbs_verify", lambda _: program, command),
                shell=True,
                cwd=tmp_path,
                env=os.environ | {"PYTHONUTF8": "1"},
                capture_output=True,
                encoding="utf-8",
            )
            errors = re.sub(r"^(\[\d+/\d+\]|remembered:) .*\n", "", done.stderr, flags=re.M)
            if needs_coq and done.returncode == 0:
                errors = ""  # What it says of its progress depends on the cache.
            pattern = "".join(
                r"(?:.*\n)*" if line == "..." else re.escape(line.rstrip()) + r" *\n"
                for line in shown.splitlines()
            )
            assert re.fullmatch(pattern, done.stdout + errors), f"{command}\n{done.stdout}{errors}"


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.S)


def anchors(page):
    """Those that GitHub makes of the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_citation_names_this_version():
    assert f"\nversion: {__version__}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")


def test_the_page_of_operators_is_current():
    done = subprocess.run(
        [sys.executable, ROOT / ".ci/operators_page.py"], capture_output=True, check=True
    )
    assert done.stdout.decode() == (ROOT / "docs/operators.md").read_text("utf-8"), "run make docs"
