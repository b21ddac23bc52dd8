"""One verdict from Coq and the engines. Most records here are made up, and need no Coq."""

import json
import re
import shutil
from pathlib import Path

import pytest

from bbs_verify import InputError, check
from bbs_verify.coq import compiler
from bbs_verify.results.verdicts import add_coq, exit_status, give_verdict

QUICK = ("--max-n=3", "--engines=exhaustive,induction", "--jobs=1")
STALE = {"digests": {"proofs": "0"}}

needs_coq = pytest.mark.skipif(not shutil.which("coqc"), reason="needs Coq")


def stored(folder):
    return {r["id"]: r for r in json.loads(Path(folder, "results.json").read_bytes())["claims"]}


def test_the_record_proves_in_the_terminal_and_in_every_report(command_line, coq_record):
    coq_record()
    status, out, _ = command_line("check", "fermionic", "phi-shift", *QUICK, "--out=out")
    rows = [line.split() for line in out.splitlines()[1:3]]
    assert (status, [row[-1] for row in rows]) == (0, ["Coq", "Coq+z3"])
    assert "Coq did not run now: its current record was used (Coq 8.16.1)." in out
    assert out.endswith("2 claims: 2 proved\n")
    assert [r["proved_by"] for r in stored("out").values()] == [["coq"], ["coq", "z3"]]
    for name in ("latex", "csv", "junit"):
        command_line("report", "out", f"--format={name}")
    for name, words in {
        "index.html": "by Coq and z3",
        "summary.md": "proved by [Coq](proofs.html#",
        "report.tex": "by Coq and z3",
        "claims.csv": ",coq z3\n",
        "junit.xml": "proved by: Coq and z3",
    }.items():
        text = Path("out", name).read_text("utf-8")
        assert words in text and "current record" in text, name


@pytest.mark.parametrize("folder", ["deep/out", "again"])
def test_every_link_works_in_the_folder_as_written(folder, command_line, coq_record):
    coq_record()
    command_line("check", "fermionic", "phi-shift", *QUICK, "--out=deep/out")
    command_line("report", "deep/out", "--out=again")
    page = Path(folder, "index.html").read_text("utf-8")
    assert page == Path("deep/out/index.html").read_text("utf-8")
    links = set(re.findall(r'href="([^"#]+)#?([^"]*)"', page))
    assert len(links) == 5  # Two proofs in Coq, one by z3, and a table in two formats.
    for file, anchor in links:
        assert (anchor and f'id="{anchor}"') in Path(folder, file).read_text("utf-8")


def test_results_that_lost_their_proofs_do_not_link_to_them(command_line, coq_record):
    coq_record()
    command_line("check", "fermionic", *QUICK, "--out=out")
    Path("out/proofs.html").unlink()
    command_line("report", "out")
    assert "proofs.html" not in Path("out/index.html").read_text("utf-8")


def test_a_later_run_removes_the_proofs_and_tables_that_it_lacks(command_line, coq_record):
    coq_record()
    command_line("check", "fermionic", *QUICK, "--out=out")
    command_line("conjecture", "asc(u) >= 0", *QUICK, "--out=out")
    assert not [*Path("out").glob("tables/*"), *Path("out").glob("proofs.html")]


def test_check_gives_the_same_verdict(coq_record):
    coq_record()
    answer = check("fermionic", 3, engines="exhaustive")
    assert (bool(answer), answer.proved_by) == (True, ["coq"])
    assert "by the current record of `certify`" in repr(answer)


def test_a_stale_record_proves_nothing_and_is_a_regression(command_line, coq_record):
    name = "fermionic"
    coq_record()
    command_line("check", name, *QUICK, "--out=before")
    coq_record(**{name: STALE})
    status, out, _ = command_line("check", name, *QUICK, "--out=after", "--baseline=before")
    assert (status, stored("after")[name]["verdict"]) == (1, "checked")
    assert stored("after")[name]["proved_by"] == []
    assert "Coq's result was proved and is stale" in out
    assert "Coq's record is stale for 1 claim" in out


def test_it_is_a_regression_also_where_z3_has_a_proof(command_line, coq_record):
    coq_record()
    command_line("check", "phi-shift", *QUICK, "--out=before")
    coq_record(**{"phi-shift": STALE})
    assert command_line("check", "phi-shift", *QUICK, "--out=after", "--baseline=before")[0] == 1
    assert stored("after")["phi-shift"]["proved_by"] == ["z3"]


def test_the_folders_record_counts_only_while_it_is_current(command_line, coq_record):
    coq_record()
    coq_record(Path("out"), fermionic=STALE, takagi={"result": "error", "reason": "<img>"})
    command_line("check", "fermionic", "takagi", *QUICK, "--out=out")
    assert [r["verdict"] for r in stored("out").values()] == ["proved", "checked"]
    assert "<img>" not in Path("out/index.html").read_text("utf-8")


def test_a_damaged_record_is_left_out(command_line):
    Path("out").mkdir()
    Path("out/certified.json").write_text("{")
    status, out, errors = command_line("check", "fermionic", *QUICK, "--out=out")
    assert (status, "warning: Coq's results are left out" in errors) == (0, True)
    assert "a proof ships, and was not checked here" in out
    assert Path("out/certified.json").read_text() == "{"


def test_a_users_claim_borrows_no_proof_by_its_id(command_line, coq_record):
    coq_record()
    text = "from bbs_verify import *\n@claim(over=U)\ndef takagi(u): return balls(u) < 9"
    Path("mine.py").write_text(text)
    command_line("check", "mine.py", "--max-n=3", "--engines=exhaustive", "--out=out")
    record = stored("out")["takagi"]
    assert (record["verdict"], "coq" in record) == ("checked", False)


@pytest.mark.parametrize(("claim", "result"), [(1, "proved"), (0, "refuted")])
def test_coq_against_the_engines_is_an_error(results, claim, result):
    record = results["claims"][claim]
    add_coq(record, {"result": result, "source": "record"})
    assert (record["verdict"], record.get("proved_by", [])) == ("error", [])
    assert "Coq" in record["reason"]


def test_coq_may_refute_what_this_run_did_not_reach(results):
    add_coq(results["claims"][2], {"result": "refuted", "source": "record"})
    assert (results["claims"][2]["verdict"], exit_status(results)) == ("refuted", 1)


@pytest.mark.parametrize(("proved", "verdict"), [(False, "inconclusive"), (True, "proved")])
def test_a_missing_witness_is_no_pass(results, proved, verdict):
    record = results["claims"][2]
    record["engines"]["fuzz"] = {"outcome": "unknown", "reason": "none found", "no_witness": True}
    give_verdict(record, None, proved)
    assert record["verdict"] == verdict


def test_without_coq_certify_says_how_to_install_it(command_line, monkeypatch):
    monkeypatch.setattr(compiler, "installed_coq", lambda: None)
    status, _, errors = command_line("conjecture", "asc(u) >= 0", "--certify", "--out=out")
    assert (status, "install" in errors, Path("out").exists()) == (2, True, False)
    with pytest.raises(InputError, match="install"):
        check("phi-shift", certify=True)


@needs_coq
def test_where_coq_gets_no_proof_the_verdict_stays_and_the_status_is_3(command_line):
    text = "str(u).count('1') == balls(u)"
    status, out, _ = command_line("conjecture", text, *QUICK, "--certify")
    assert (status, "Coq         no proof: " in out) == (3, True)
    assert out.endswith("checked up to N = 3, and not proved; Coq did not certify it\n")


@needs_coq
@pytest.mark.slow
def test_certify_runs_coq_now(command_line):
    status, out, _ = command_line("check", "des-asc", *QUICK, "--certify", "--out=out")
    record = stored("out")["des-asc"]
    assert (status, record["proved_by"], record["coq"]["source"]) == (0, ["coq", "z3"], "run")
    assert " ran now." in out
    assert record["command"].endswith(" --certify")


@needs_coq
@pytest.mark.slow
def test_a_conjecture_is_proved_shown_and_exported(command_line):
    options = [*QUICK, "--export=project", "--out=out"]
    status, out, _ = command_line("conjecture", "balls(T(u)) = balls(u)", *options)
    record = stored("out")["conjecture"]
    assert (status, record["proved_by"]) == (0, ["coq", "z3"])
    assert "wrote project; `make` there builds it" in out and Path("project/Makefile").exists()
    assert f'id="{record["coq"]["theorem"]}"' in Path("out/proofs.html").read_text("utf-8")
