"""Text files of conjectures, in `check`, in baselines and in pytest."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

QUICK = ("--max-n", "4", "--engines", "exhaustive", "--jobs", "1")
LINES = ["# My ideas.", "T(u) = T(v) => u = v", "", "#ρ10(u) <= asc(u)", "balls(u) < 3"]


def write(lines, name="ideas.txt", end="\n", encoding="utf-8"):
    Path(name).write_bytes(end.join(lines).encode(encoding))


def records():
    return json.loads(Path("out/results.json").read_bytes())["claims"]


@pytest.mark.parametrize(
    ("end", "encoding"),
    [("\n", "utf-8"), ("\r\n", "utf-8-sig"), ("\r\n", "utf-16"), ("\r", "utf-8")],
)
def test_each_line_is_a_claim_in_its_order(command_line, end, encoding):
    write(LINES, end=end, encoding=encoding)
    assert command_line("check", "ideas.txt", *QUICK, "--out", "out")[0] == 1
    assert [(x["paper"], x["statement"], x["verdict"]) for x in records()] == [
        ("line 2", "T(u) = T(v) ⇒ u = v", "checked"),
        ("line 4", "#ρ10(u) ≤ asc(u)", "checked"),
        ("line 5", "balls(u) < 3", "refuted"),
    ]
    assert command_line(*records()[1]["command"].split()[3:])[0] == 0


def test_a_baseline_follows_a_line_that_moves_and_misses_one_that_goes(command_line):
    write(LINES[:4])
    command_line("check", "ideas.txt", *QUICK, "--out", "out")
    again = ("check", "ideas.txt", *QUICK, "--baseline", "out/results.json")
    write(["asc(u) = des(u)", "#ρ10(u) ≤ asc(u)", LINES[1]])
    assert command_line(*again)[0] == 0
    write([LINES[1], "#ρ10(u) <= asc(u) + 1"])
    status, out, _ = command_line(*again)
    assert status == 1
    assert "vanished" in out


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["u = u", "asc(u) = dess(u)"], "ideas.txt, line 2: cannot read the conjecture"),
        (["# Nothing yet."], "holds no conjecture"),
        (["# bbs-verify conjectures, format 2", "u = u"], "from a newer"),
    ],
)
def test_a_bad_file_is_refused(command_line, lines, message):
    write(lines)
    status, _, error = command_line("check", "ideas.txt", *QUICK)
    assert status == 2
    assert message in error


def test_a_folder_gives_only_files_with_the_heading(command_line):
    Path("mine").mkdir()
    write(["Buy milk."], "mine/notes.txt")
    write(["# bbs-verify conjectures, system ring", "T_1(u) = Λ(u)", "T_1(u) = Λ(u)"], "mine/a.txt")
    assert command_line("check", "mine", *QUICK, "--out", "out")[0] == 0
    assert len({record["id"] for record in records()}) == 2


def test_pytest_runs_a_named_file(command_line):
    write(LINES)
    plugin = ["-p", "bbs_verify.pytest_plugin", "--bbs-max-n=4", "--bbs-engines=exhaustive"]
    command = [sys.executable, "-m", "pytest", "-q", *plugin, "ideas.txt"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    assert "1 failed, 2 passed" in done.stdout
