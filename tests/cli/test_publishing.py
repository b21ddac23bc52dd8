import json
import os
import shlex
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

import pytest

from bbs_verify.cli import selection
from bbs_verify.cli.main import main
from bbs_verify.runner import run as running

HEAD = "from bbs_verify import U, balls, claim, evolve, shift\n"
KEPT = "@claim(over=U)\ndef kept(u):\n    return balls(evolve(u)) == balls(u)\n"
MOVED = "@claim(over=U)\ndef moved(u):\n    return balls(shift(u)) == balls(u)\n"
FALSE = "@claim(over=U)\ndef still(u):\n    return evolve(u) == shift(u)\n"
CRASHES = "@claim(over=U)\ndef crashes(u):\n    return 1 / 0\n"

QUICK = "--engines bounded,induction"


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """The status and the output, in a folder with mine.py, and without worker processes."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("GITHUB_STEP_SUMMARY", raising=False)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    real = running.run
    monkeypatch.setattr(
        running, "run", lambda claims, s, **k: real(claims, replace(s, jobs=0, agreement_n=2), **k)
    )
    Path("mine.py").write_text(HEAD + KEPT + MOVED)

    def command(line):
        status = main(shlex.split(line))
        return status, "".join(capsys.readouterr())

    return command


@pytest.fixture
def baseline(command):
    assert command(f"check mine.py {QUICK} --max-n 3 --out out")[0] == 0
    return contents("out")


def contents(folder):
    files = [path for path in Path(folder).rglob("*.*") if path.name != "run.json"]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_check_writes_nothing_unasked(command):
    assert command(f"check mine.py::kept {QUICK} --max-n 3")[0] == 0
    assert os.listdir() == ["mine.py"]


def test_another_process_writes_the_same_bytes(baseline):
    assert sorted(baseline) == [
        *("certificates/kept.smt2", "certificates/moved.smt2", "errata.md", "fermionic.md"),
        *("index.html", "results.json", "summary.md"),
    ]
    assert "z3-solver" in json.loads(Path("out/run.json").read_text())["versions"]
    for name in ("html", "markdown"):
        words = [
            sys.executable,
            "-m",
            "bbs_verify",
            "report",
            "out",
            "--format",
            name,
            "--out",
            "b",
        ]
        subprocess.run(words, check=True, capture_output=True)
    assert contents("b") == {name: x for name, x in baseline.items() if name != "results.json"}


def test_a_regression_leaves_its_baseline_and_reaches_ci(command, baseline, monkeypatch):
    Path("step.md").write_text("earlier")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "step.md")
    options = "--max-n 2 --out out --baseline out/results.json --junit ci/junit.xml"
    status, output = command(f"check mine.py {QUICK} {options}")
    assert status == 1
    assert "WORSE  kept: bounded: the bound N shrank from 3 to 2\n" in output
    assert contents("out") == baseline
    assert 'failures="2"' in Path("ci/junit.xml").read_text(encoding="utf-8")
    summary = Path("step.md").read_text(encoding="utf-8")
    assert summary.startswith("earlier\n## ") and "shrank from 3 to 2" in summary
    elsewhere = output.split("wrote the reports to ")[1].splitlines()[0]
    assert command(f"diff out {shlex.quote(elsewhere)}")[0] == 1
    assert command(f"diff {shlex.quote(elsewhere)} out")[0] == 0


def test_stronger_evidence_replaces_its_baseline(command, baseline):
    status, output = command(f"check mine.py {QUICK} --max-n 4 --out out --baseline out")
    assert (status, "better kept: bounded: the bound N grew from 3 to 4" in output) == (0, True)
    assert json.loads(contents("out")["results.json"])["max_n"] == 4


def test_a_claim_vanishes_only_if_it_was_asked_for(command, baseline):
    status, output = command(f"check mine.py::kept {QUICK} --max-n 3 --baseline out --out out")
    assert (status, "1 not asked for" in output) == (0, True)
    assert contents("out") == baseline
    Path("mine.py").write_text(HEAD + KEPT)
    status, output = command(f"check ./mine.py {QUICK} --max-n 3 --baseline out")
    assert (status, "WORSE  moved: vanished; it was proved" in output) == (1, True)


def test_a_conjecture_is_compared_too(command):
    assert command(f"conjecture 'balls(shift(u)) == balls(u)' {QUICK} --max-n 2 --out c")[0] == 0
    status, output = command(f"conjecture 'balls(u) >= 0' {QUICK} --max-n 2 --baseline c")
    assert (status, "WORSE  conjecture: the statement changed" in output) == (1, True)


def test_a_counterexample_is_published_and_a_failed_run_is_not(command, baseline):
    Path("mine.py").write_text(HEAD + CRASHES)
    status, output = command(f"check mine.py {QUICK} --max-n 3 --out out")
    assert (status, "out is unchanged" in output, contents("out")) == (3, True, baseline)
    assert command(f"check mine.py {QUICK} --max-n 3 --out fresh")[0] == 3
    assert Path("fresh/index.html").exists()
    Path("mine.py").write_text(HEAD + FALSE)
    assert command(f"check mine.py {QUICK} --max-n 3 --out out")[0] == 1
    assert b"fails at u = 011" in contents("out")["errata.md"]
    assert os.listdir("out/certificates") == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--out mine.py", "mine.py is not a folder"),
        ("--out ''", "the path is empty"),
        ("--junit .", "it is a folder"),
        ("--junit mine.py/junit.xml", "mine.py is not a folder"),
        ("--junit reports/results.json", "would replace"),
        ("--junit reports", "would replace"),
        ("--baseline ''", "the path is empty"),
        ("--baseline gone.json", "cannot read gone.json"),
        ("--baseline mine.py", "mine.py is damaged"),
    ],
)
def test_an_unusable_option_is_refused_before_the_run(command, monkeypatch, options, cause):
    monkeypatch.setattr(running, "run", None)
    status, output = command(f"all {options}")
    assert (status, cause in output, os.listdir()) == (2, True, ["mine.py"])


def test_an_unwritable_step_summary_changes_no_status(command, monkeypatch):
    Path("r.json").write_text('{"schema": 1, "max_n": 1, "claims": []}')
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "gone/step.md")
    status, output = command("diff r.json r.json")
    assert (status, "warning: cannot append to gone/step.md" in output) == (0, True)


def test_the_parser_does_not_import_the_reports():
    code = "import sys, bbs_verify.cli.main as m; m.build_parser(); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], check=True, capture_output=True).stdout
    assert b"bbs_verify.cli.publishing" in modules and b"bbs_verify.reports" not in modules


USERS = '{"schema": 1, "finished": "id,paper"}\n'


@pytest.mark.parametrize(
    "name",
    [
        *("results.json", "run.json", "index.html", "summary.md", "errata.md", "fermionic.md"),
        *("certificates/kept.smt2", "certificates/KEPT.smt2"),
    ],
)
def test_a_users_file_is_refused_before_the_run_even_among_ours(
    command, baseline, monkeypatch, name
):
    Path("out", name).write_text(USERS)
    before = contents("out")
    monkeypatch.setattr(running, "run", None)
    status, output = command("check mine.py --out out")
    assert (status, f"did not write {Path('out', name)}" in output) == (2, True)
    assert contents("out") == before


def test_the_certificate_of_a_premise_is_guarded_and_an_unrelated_script_is_no_obstacle(command):
    Path("out/certificates").mkdir(parents=True)
    Path("out/certificates/mine.smt2").write_text(USERS)
    line = "check iterated-elimination --engines induction --out out"
    assert command(line)[0] == 0
    premise = json.loads(contents("out")["results.json"])["claims"][-1]
    assert premise["as_premise"]
    Path("out", premise["certificate"]["file"]).write_text(USERS)
    status, output = command(line)
    assert (status, output.count("\n")) == (2, 1)
    assert Path("out/certificates/mine.smt2").read_text() == USERS


@pytest.mark.parametrize("target", ["mine.py", "out/results.json", "out/index.html", "link.xml"])
def test_junit_replaces_no_other_file(command, baseline, monkeypatch, target):
    os.link("mine.py", "link.xml")
    monkeypatch.setattr(running, "run", None)
    status, output = command(f"check mine.py --baseline out --junit {target}")
    assert (status, "choose another --junit" in output) == (2, True)
    assert (Path("mine.py").read_text(), contents("out")) == (HEAD + KEPT + MOVED, baseline)


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("latex", "report.tex"),
        ("csv", "claims.csv"),
        ("junit", "junit.xml"),
        ("html", "index.html"),
    ],
)
def test_report_replaces_its_own_file_and_no_other(command, baseline, name, file):
    assert [command(f"report out --format {name}")[0] for _ in range(2)] == [0, 0]
    Path("out", file).write_text(USERS)
    assert command(f"report out --format {name}")[0] == 2
    assert Path("out", file).read_text() == USERS


def test_a_file_that_comes_during_the_run_is_kept_and_the_verdicts_are_shown(command, monkeypatch):
    def meanwhile(*arguments, real=running.run, **options):
        Path("out").mkdir()
        Path("out/summary.md").write_text(USERS)
        return real(*arguments, **options)

    monkeypatch.setattr(running, "run", meanwhile)
    status, output = command(f"check mine.py {QUICK} --max-n 3 --out out")
    assert (status, "2 claims: 2 proved" in output) == (2, True)
    assert contents("out") == {"summary.md": USERS.encode()}


def test_replacing_a_report_of_more_claims_is_said(command, baseline):
    line = f"check mine.py::kept {QUICK} --max-n 3 --out out --junit junit.xml"
    assert "replaced a report of 2 claims, of which 1 is not in this run" in command(line)[1]
    status, output = command(line)
    assert (status, "replaced" in output) == (0, False)


@pytest.mark.parametrize(
    "stored", ["ideas\\mine.py", ".\\ideas\\mine.py", "C:\\me\\ideas\\mine.py"]
)
@pytest.mark.parametrize("name", ["ideas", "ideas/mine.py"])
def test_a_baseline_from_windows_hides_no_deleted_claim(command, results, stored, name):
    results["claims"] = [results["claims"][0] | {"file": stored}]
    Path("old.json").write_text(json.dumps(results))
    Path("ideas").mkdir()
    Path("ideas/mine.py").write_text(HEAD + KEPT)
    status, output = command(f"check {name} --engines induction --baseline old.json")
    assert (status, "WORSE  rho-shift: vanished" in output) == (1, True)


def test_hidden_files_in_a_folder_are_ignored(command):
    Path("._mine.py").write_bytes(b"\0\5\26\7\xff bbs_verify")
    Path(".ipynb_checkpoints").mkdir()
    Path(".ipynb_checkpoints/mine-checkpoint.py").write_text(HEAD + KEPT + FALSE)
    status, output = command("check . --engines induction")
    assert (status, "2 claims: 2 proved" in output) == (0, True)


@pytest.mark.parametrize("earlier", [0, 2**20 - 3000, 2**20 - 5])
def test_the_step_summary_stays_within_githubs_bytes(command, results, monkeypatch, earlier):
    record = results["claims"][2] | {"verdict": "error", "reason": "𝒰&" * 2000}
    results["claims"] = [record | {"id": f"claim-{number}"} for number in range(250)]
    Path("r.json").write_text(json.dumps(results))
    Path("step.md").write_text("x" * earlier)
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "step.md")
    status, output = command("diff r.json r.json")
    summary = Path("step.md").read_bytes()
    assert (status, len(summary) <= 2**20) == (0, True)
    assert "250 in error" in summary.decode() or "as large as GitHub allows" in output
    assert ("warning" in output) == (earlier == 2**20 - 5)


def test_all_ends_with_the_answer_of_its_report_and_the_path(command, monkeypatch):
    monkeypatch.setattr(selection, "whole_paper", lambda: selection.named(["Lemma 5"]))
    status, output = command("all --engines bounded --max-n 3")
    *_, answer, path = output.partition("[1/2]")[0].splitlines()
    assert (status, path) == (0, f"Read on in {Path('reports/index.html')}")
    assert answer == "Do the claims hold? As expected: 1 is refuted."
    assert "**As expected: 1 is refuted.**" in Path("reports/summary.md").read_text("utf-8")
    assert "as-printed" not in output.partition("[1/2]")[0]


def test_ids_that_differ_only_in_case_keep_their_own_certificates(command):
    Path("mine.py").write_text(HEAD + KEPT + MOVED.replace("moved", "Kept"))
    assert command("check mine.py --engines induction --out out")[0] == 0
    names = os.listdir("out/certificates")
    assert len({name.casefold() for name in names}) == 2
    assert all(
        f"certificates/{quote(name)}".encode() in contents("out")["index.html"] for name in names
    )
    Path("mine.py").write_text(HEAD + KEPT)
    assert command("check mine.py --engines induction --out out")[0] == 0
    assert os.listdir("out/certificates") == ["kept.smt2"]
