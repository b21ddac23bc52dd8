import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from bbs_verify.catalogue.finding import paper_claims, paper_folder

PLUGIN = Path(__file__).parents[1] / "bbs_verify/pytest_plugin.py"

MINE = """
from bbs_verify import U, balls, claim, evolve, shift

@claim(over=U, paper="Lemma 99")
def balls_kept(u):
    return balls(evolve(u)) == balls(u)

@claim(over=U)
def false_from_two(u):
    return evolve(u) == shift(u)

@claim(over=U, expected="refuted")
def known_false(u):
    return evolve(u) == u

@claim(over=U)
def plain_python(u):
    return str(u).startswith("0")
"""


@pytest.fixture
def run_pytest(tmp_path):
    """With the plugin as the wheel installs it, in a project of the user's."""
    shutil.copy(PLUGIN, tmp_path / "top_level_plugin.py")
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/ideas.py").write_text(MINE)

    def run(*words):
        command = [sys.executable, "-m", "pytest", "-p", "top_level_plugin", "-rA", "-q", *words]
        environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTEST_ADDOPTS": ""}
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, check=False
        )
        return done.returncode, (done.stdout + done.stderr).decode(errors="replace")

    return run


def test_each_claim_is_a_test_and_inconclusive_is_no_pass(run_pytest, tmp_path):
    (tmp_path / "mine/script.py").write_text("import bbs_verify\nraise SystemExit('it was run')")
    status, output = run_pytest("mine", "--bbs-max-n", "3", "--bbs-engines", "bounded")
    assert status == 1
    for mark, name in [
        ("PASSED", "balls-kept"),
        ("FAILED", "false-from-two"),
        ("PASSED", "known-false"),
        ("FAILED", "plain-python"),
    ]:
        assert f"{mark} mine/ideas.py::{name}" in output
    assert "u = 011" in output and "1 inconclusive" in output


def test_the_length_and_the_selection_are_obeyed(run_pytest):
    options = ["--bbs-max-n", "1", "--bbs-engines", "bounded"]
    status, output = run_pytest("mine/ideas.py", "-k", "from_two or lemma99", *options)
    assert (status, "2 passed, 2 deselected" in output) == (0, True)


def test_the_papers_claims_are_collected_once_and_not_as_doctests(run_pytest):
    options = ["-o", "addopts=--doctest-modules", "--collect-only"]
    status, output = run_pytest(str(paper_folder()), *options)
    names = [line.partition("::")[2] for line in output.splitlines() if "::" in line]
    assert (status, names) == (0, list(paper_claims()))


def test_a_broken_file_is_an_error_with_its_line(run_pytest, tmp_path):
    (tmp_path / "mine/ideas.py").write_text(MINE.replace("over=U)", "over=V)"))
    status, output = run_pytest("mine")
    assert (status, "ideas.py, line 8: NameError" in output) == (2, True)


def test_a_bad_option_is_a_usage_error(run_pytest):
    status, output = run_pytest("mine", "--bbs-engines", "z4")
    assert (status, "--bbs-engines: no engine is called 'z4'" in output) == (4, True)


@pytest.mark.parametrize("paths", [[], ["other"]])
def test_an_unrelated_run_neither_collects_claims_nor_imports_them(run_pytest, tmp_path, paths):
    (tmp_path / "other").mkdir()
    (tmp_path / "other/insurance.py").write_text("@claim\ndef flood(): ...")
    test = "import sys\ndef test_alone():\n    assert 'bbs_verify' not in sys.modules"
    (tmp_path / "other/test_other.py").write_text(test)
    status, output = run_pytest(*paths)
    assert (status, "1 passed in" in output) == (0, True)


def test_hidden_files_are_ignored(run_pytest, tmp_path):
    (tmp_path / "mine/._ideas.py").write_bytes(b"\0\5\26\7\xff bbs_verify")
    status, output = run_pytest("mine", "--collect-only")
    assert (status, "4 tests collected" in output) == (0, True)


@pytest.mark.parametrize(("version", "hooks"), [("7.1.3", 0), ("unknown", 0), ("10.0.0", 3)])
def test_an_older_pytest_finds_no_hook(monkeypatch, version, hooks):
    monkeypatch.setattr(pytest, "__version__", version)
    assert sum(name.startswith("pytest_") for name in runpy.run_path(str(PLUGIN))) == hooks
