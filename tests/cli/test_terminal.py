"""The terminal and the reports say no more than was shown."""

import json
from pathlib import Path

import pytest

from bbs_verify.cli.table import claims_table
from bbs_verify.cli.terminal import result_lines
from bbs_verify.engines.bounded import engine as bounded
from bbs_verify.reports.junit import junit
from bbs_verify.reports.markdown import markdown_files
from bbs_verify.results.wording import legend, marks

# False at 01111 with k = 4, one level past those that a bounded proof tries.
LEVELS = """from bbs_verify import *
@claim(over=U)
def levels(u, k): return balls(u) - balls(phi10(u, k)) <= 3 * asc(u)
"""


def test_every_format_marks_a_bounded_proof_of_some_levels(command_line):
    Path("m.py").write_text(LEVELS)
    options = ["--engines=bounded", "--max-n=6", "--out=reports", "--junit=junit.xml"]
    _, out, _ = command_line("check", "m.py", *options)
    for name in ("latex", "csv"):
        command_line("report", "reports", f"--format={name}")
    assert out.splitlines()[1].endswith("N ≤ 6†")
    assert out.splitlines()[2].startswith("† The bounded proof tried only the first few levels")
    words = "only the first few levels of k were tried"
    for file, texts in {
        "reports/summary.md": ["| N ≤ 6†, 1 ≤ k ≤ 3, by z3 |", "† The bounded proof"],
        "reports/report.tex": [r"6\dag{}", r"\dag{} The bounded proof"],
        "reports/index.html": ["only the first few levels of"],
        "reports/claims.csv": [words],
        "junit.xml": [words],
    }.items():
        assert all(text in Path(file).read_text("utf-8") for text in texts), file
    (record,) = json.loads(Path("reports/results.json").read_bytes())["claims"]
    assert record["engines"]["bounded"]["levels"] == ["k"]


def test_a_fallback_is_marked(quick_run, monkeypatch):
    assert legend(quick_run("carrier-eliminate", engines=("bounded",))["claims"]) == []
    monkeypatch.setattr(bounded, "_POINTS", 0)
    monkeypatch.setattr(bounded, "_BUDGET", 100)
    lines = result_lines(quick_run("evolve-eliminate", engines=("bounded",), smt_n=16))
    assert lines[1].endswith("N ≤ 16‡")
    assert lines[2].startswith("‡")


@pytest.mark.parametrize(
    ("fields", "wanted"),
    [
        ({"parameters": {"M": [1, 18]}}, ""),
        ({"parameters": {"M": [1, 18], "k": [0, 2]}}, "†"),
        ({"parameters": {"k": [0, 2]}, "by": "induction"}, "†‡"),
        ({"parameters": {"k": [0, 2]}, "outcome": "refuted"}, ""),
        ({"states": 5, "note": "another remark"}, ""),
    ],
)
def test_results_that_name_no_levels_are_marked_by_their_ranges(fields, wanted):
    assert marks({"outcome": "passed", "max_n": 16} | fields) == wanted


MINE = """from bbs_verify import *
@claim(over=U(2))
def read(u): return balls(evolve(u)) == balls(u)
@claim(over=U)
def plain(u): return str(u).count("1") == balls(u)
"""
QUICK = ["--max-n=4", "--engines=exhaustive,induction"]


def test_check_shows_what_it_read_of_each_of_a_users_claims(command_line):
    Path("m.py").write_text(MINE)
    _, out, _ = command_line("check", "m.py", "lattice-levels", *QUICK)
    assert "read: proved\n  claim       balls(T(u)) = balls(u)\n  for         u ∈ U(2)\n" in out
    assert out.count("runs as     plain Python, since ") == 1
    assert "plain Python, since " in command_line("show", "m.py::plain")[1]


def test_a_conjecture_says_if_it_runs_as_plain_python(command_line):
    assert "plain Python, since " in command_line("conjecture", "str(u) != '1'", *QUICK)[1]
    assert "runs as" not in command_line("conjecture", "asc(u) >= 0", *QUICK)[1]


def test_an_undecided_fuzz_is_explained_whatever_the_verdict(quick_run):
    results = quick_run("phi-shift", engines=("induction",))
    results["claims"][0]["engines"]["fuzz"] = {"outcome": "unknown", "reason": "a class disagrees"}
    assert "  fuzz        unknown: a class disagrees" in result_lines(results)


def test_the_terminal_and_the_reports_use_the_same_words(results):
    results["claims"][2] |= {"verdict": "error", "reason": "it crashed"}
    results["claims"][1]["id"] = "as-printed"  # Short, so that the table need not abbreviate.
    terminal = "\n".join(result_lines(results))
    reports = markdown_files(results)["summary.md"] + junit(results)
    for words in (
        "n/a",
        "passed (N ≤ 8, 187 classes)",
        "refuted (2 random cases)",
        "3 claims: 1 proved, 1 refuted as expected, 1 in error",
    ):
        assert words in terminal and words in reports, words


@pytest.mark.parametrize("name", ["short", "x" * 34, "x" * 60, "x" * 200])
def test_the_table_fits_and_marks_premises(results, name):
    results["claims"][0] |= {"id": name, "paper": "A long place " * 9, "verdict": "inconclusive"}
    results["claims"][2]["as_premise"] = True
    lines = claims_table(results["claims"])
    assert max(map(len, lines)) <= 80
    assert name in "".join(lines)
    assert [line.split()[0] for line in lines if "premise" in line] == ["fermionic"]
