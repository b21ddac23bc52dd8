"""Coq's record beside the verdicts. The records here are made up, so no Coq is needed."""

import copy
import json
from functools import cache
from pathlib import Path

import pytest

from bbs_verify.catalogue.finding import paper_claims
from bbs_verify.cli.terminal import answer_lines, result_lines
from bbs_verify.coq.development import Development
from bbs_verify.coq.standing import unchecked_entries
from bbs_verify.reports.certified import certified
from bbs_verify.reports.folder import FORMATS
from bbs_verify.reports.overview import overview, totals_table


@cache
def todays_entries():
    entries = unchecked_entries(paper_claims().values(), Development.read())
    for name, entry in entries.items():
        if "theorem" in entry:
            entry["result"] = "proved" if paper_claims()[name].expected == "holds" else "refuted"
    return list(entries.values())


@pytest.fixture
def record():
    return {"schema": 1, "prover": "Coq 8.16.1", "claims": copy.deepcopy(todays_entries())}


@pytest.fixture
def run(paper, results):
    """Theorem 28 is only checked."""
    named(paper, "fermionic").update(verdict="checked", engines=results["claims"][2]["engines"])
    return paper


def named(document, name):
    return next(claim for claim in document["claims"] if claim["id"] == name)


def texts(results, coq):
    files = {name: x for render in FORMATS.values() for name, x in render(results, coq).items()}
    return files | {"terminal": "\n".join(result_lines(results, coq))}


def test_the_headline_counts_the_record_and_the_verdicts_stay(run, record):
    before, coq = copy.deepcopy(run), certified(run, record)
    opening = overview(run, coq)
    assert (
        opening.answer == "Yes, once 11 errata are repaired: Coq proves all 23 numbered statements."
    )
    assert "22 are proved for every length and 1 is checked up to length 8." in opening.sentences[1]
    assert "Theorem 28 is proved in Coq" in opening.sentences[-1]
    assert totals_table(run, coq)["rows"][0] == ["Numbered statements", "23", "22", "1", "23", "6"]
    files = texts(run, coq)
    assert [name for name, text in files.items() if "certify" not in text] == []
    assert "| checked | proved |" in files["summary.md"]
    assert "Definition claim_fermionic " in files["index.html"]
    assert "the record of <code>certify</code>" in files["index.html"]
    assert run == before


def test_the_table_of_the_whole_paper_fits_with_every_id_on_its_row(run, record):
    coq = certified(run, record)
    lines = result_lines(run, coq) + answer_lines(run, coq, Path("reports/index.html"))
    assert max(map(len, lines)) <= 80
    for line, claim in zip(lines[1:], run["claims"], strict=False):
        assert line.startswith(f"{claim['id']}  ") and line.endswith(f"  {coq.cell(claim)}")
    assert lines[-2:] == [overview(run, coq).answer, f"Read on in {Path('reports/index.html')}"]


@pytest.mark.parametrize("change", ["statement", "definitions", "proofs", "results"])
def test_a_stale_entry_is_shown_and_not_counted(run, record, change):
    if change == "results":
        named(run, "fermionic")["fingerprint"] = "of an older claim"
    else:
        named(record, "fermionic")["digests"][change] = "0"
    coq = certified(run, record)
    opening = overview(run, coq)
    assert opening.answer.startswith("Yes, as far as it was checked")
    assert "22 are proved in Coq" in opening.sentences[0]
    assert "1 stale, and not counted" in opening.coq
    assert "Theorem 28 is checked" in opening.sentences[-1]
    assert "| checked | stale |" in texts(run, coq)["summary.md"]


def test_a_counterexample_outweighs_the_record(run, record):
    named(run, "fermionic")["verdict"] = "refuted"
    opening = overview(run, certified(run, record))
    assert opening.answer.startswith("Not as recorded")
    assert "22 are proved in Coq" in opening.sentences[0]


def test_without_a_record_the_proofs_ship_and_are_not_counted(run):
    coq = certified(run, None)
    files = texts(run, coq)
    del files["errata.md"], files["terminal"]
    assert [name for name, text in files.items() if "not checked here" not in text] == []
    assert not any("proved in Coq" in text for text in files.values())
    assert "Definition claim_fermionic " in files["index.html"]


def test_a_users_claim_borrows_no_proof_by_its_id(run, record):
    named(run, "fermionic")["file"] = "mine.py"
    assert not certified(run, record).proves(named(run, "fermionic"))


def test_text_from_the_record_stays_text(run, record):
    record["prover"] = "<script>|\x1b"
    named(record, "fermionic").update(result="error", reason="<img>")
    files = texts(run, certified(run, record))
    for name in ("index.html", "summary.md", "junit.xml"):
        assert "<img>" not in files[name] and "<script>|" not in files[name]
    assert not any("\x1b" in text for text in files.values())


def test_a_run_reads_the_record_of_its_folder_and_leaves_it_alone(command_line, record):
    check = ("check", "fermionic", "--max-n=3", "--engines=exhaustive", "--jobs=1", "--out=out")
    Path("out").mkdir()
    Path("out/certified.json").write_text("{")
    status, out, errors = command_line(*check)
    assert (status, "warning: Coq's results are left out" in errors) == (0, True)
    assert "a proof ships, and was not checked here" in out
    without = Path("out/results.json").read_bytes()

    Path("out/certified.json").write_text(json.dumps(record))
    heading, row, *_ = command_line(*check)[1].splitlines()
    assert (heading.split()[-1], row.split()[3], row.split()[-1]) == ("Coq", "checked", "proved")
    assert Path("out/results.json").read_bytes() == without
    assert json.loads(Path("out/certified.json").read_text()) == record
    assert "Yes: it is proved in Coq" in Path("out/summary.md").read_text("utf-8")
    command_line("report", "out", "--out=again")
    assert Path("again/index.html").read_bytes() == Path("out/index.html").read_bytes()
