"""What the second release stored for a conjecture still counts, unless it misread the text."""

import json
import shutil
from pathlib import Path

import pytest

TYPED = Path(__file__).parent / "stored/second/typed"


@pytest.fixture
def again(command_line):
    """The same command today, on a copy of the stored checkpoint and against the stored results."""

    def run(name):
        shutil.copytree(TYPED / name, name)
        shutil.copy(TYPED / "wide.py.txt", "wide.py")
        stored = json.loads(Path(name, "results.json").read_bytes())
        (record,) = stored["claims"]
        assert record["verdict"] == "checked"
        what = ("check", "wide.py") if "file" in record else ("conjecture", record["says"])
        options = ["--max-n", str(stored["max_n"]), "--engines", "exhaustive", "--jobs", "1"]
        options += ["--checkpoint", f"{name}/checkpoints", "--baseline", f"{name}/results.json"]
        return command_line(*what, *options)

    return run


@pytest.mark.parametrize("name", ["term", "plain", "now-a-term", "squares"])
def test_it_resumes_and_is_no_regression(name, again):
    status, _, notes = again(name)
    assert status == 0
    assert ": resumed from" in notes


def test_a_numbered_part_is_no_regression(again):
    assert again("part")[0] == 0


@pytest.mark.parametrize("name", ["imaginary", "count", "defined"])
def test_a_misread_text_is_swept_again_and_its_result_is_not_trusted(name, again):
    status, out, notes = again(name)
    assert status == 1
    assert "not resumed from" in notes
    assert "refuted" in out
    assert "the statement changed" in out
