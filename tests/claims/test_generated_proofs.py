"""The generated files of proofs/ are those of today's claims. No test here needs Coq."""

import re
from pathlib import Path

import pytest

from bbs_verify.coq.standalone import COMMAND, generated_files

PROOFS = Path(__file__).resolve().parents[2] / "proofs"

NUMBERED = {
    "Lemma": [1, 2, 5, 6, 21, 25, 27, 36],
    "Theorem": [3, 4, 7, 9, 10, 12, 17, 18, 20, 22, 26, 28, 34],
    "Proposition": [15, 16],
}


@pytest.fixture(scope="module")
def generated():
    return generated_files()


def test_the_committed_files_are_current(generated):
    stale = [
        name
        for name, text in generated.items()
        if not (PROOFS / name).exists() or (PROOFS / name).read_text("utf-8") != text
    ]
    assert not stale, f"run `{COMMAND}`, and commit proofs/"


def test_the_project_lists_every_file_and_the_paper_last(generated):
    listed = re.findall(r"^\S+\.v$", generated["_CoqProject"], re.MULTILINE)
    assert sorted(listed) == sorted(p.relative_to(PROOFS).as_posix() for p in PROOFS.rglob("*.v"))
    assert listed[-1] == "Paper.v"


def test_the_paper_states_each_numbered_statement_and_prints_its_assumptions(generated):
    stated = re.findall(r"^Theorem (\w+)", generated["Paper.v"], re.MULTILINE)
    assert stated == re.findall(r"^Print Assumptions (\w+)", generated["Paper.v"], re.MULTILINE)
    in_order = sorted((n, kind) for kind, numbers in NUMBERED.items() for n in numbers)
    assert [name for name in stated if name[-1].isdigit()] == [f"{k}_{n}" for n, k in in_order]
    refuted = [int(name.split("_")[1]) for name in stated if name.endswith("_as_printed_fails")]
    assert refuted == [4, 5, 7, 20, 22, 34]
