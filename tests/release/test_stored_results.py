"""The results, certificates and claim files of both releases open whole."""

import json

import pytest

from bbs_verify.catalogue.finding import paper_claims
from bbs_verify.cli.main import main
from bbs_verify.compat.results import open_results
from bbs_verify.coq.record import read_record
from bbs_verify.results.baselines import compare, same_meaning
from bbs_verify.results.storage import read_results, results_text
from bbs_verify.results.verdicts import describe_claim


@pytest.mark.parametrize(
    "name",
    ["results.json", "mine/results.json", "second/results.json", "second/conjecture/results.json"],
)
def test_results_lose_nothing(name, stored):
    written_again = results_text(read_results(stored / name))
    assert json.loads(written_again) == json.loads((stored / name).read_bytes())


def test_reports_are_made_from_them(stored):
    assert main(["report", "results.json", "--out", "again"]) == 0
    page = (stored / "again/index.html").read_text("utf-8")
    assert all(
        c["id"] in page for c in json.loads((stored / "results.json").read_bytes())["claims"]
    )


def test_certificates_are_confirmed(stored, capsys):
    pytest.importorskip("cvc5")
    count = len(list(stored.glob("mine/certificates/*.smt2")))
    assert main(["recheck", "mine"]) == 0
    assert f"{count} of {count} certificates" in capsys.readouterr().out


def test_a_users_claims_do_no_worse_than_their_baseline(stored):
    options = [
        "--max-n",
        "6",
        "--fuzz-cases",
        "20",
        "--jobs",
        "1",
        "--baseline",
        "mine/results.json",
    ]
    assert main(["check", str(stored / "mine.py"), *options]) == 0


def test_an_edit_to_what_was_plain_python_is_a_regression(own_claims, quick_run):
    def results(first, bound):
        text = f"@claim(over=U)\ndef mine(u):\n    {first}\n    return asc(u) >= {bound}"
        return quick_run(*own_claims(text), engines=("exhaustive",))

    worse = compare(results("str(u)", 0), results("pass", -1)).of("worse")
    assert "the statement changed" in worse[0].text


@pytest.mark.slow
@pytest.mark.parametrize("baseline", ["results.json", "second/results.json"])
def test_they_serve_as_baselines(baseline, stored, coq_record, capsys):
    coq_record()
    names = ["Lemma 5", "Theorem 28", "Lemma 36", "example-8"]
    assert main(["check", *names, "--jobs=1", f"--baseline={baseline}"]) == 0
    assert "better fermionic: the verdict was checked and is proved" in capsys.readouterr().out


def test_the_record_beside_them_counts_only_where_it_is_current(stored, coq_record):
    def summary():
        assert main(["report", "second", "--format=markdown"]) == 0
        return (stored / "second/summary.md").read_text("utf-8")

    record = json.loads((stored / "second/certified.json").read_bytes())
    for entry in record["claims"]:
        entry.get("digests", {}).update(proofs="of that release")
    (stored / "second/certified.json").write_text(json.dumps(record))
    assert "record is stale for 97 claims" in summary()
    coq_record()
    assert "all 23 numbered statements are proved" in summary()
    assert "the first 60 classes" in (stored / "second/fermionic.md").read_text("utf-8")


def test_the_released_record_is_read(stored):
    assert len(read_record(stored / "second")["claims"]) == 115


def test_a_conjecture_gets_its_text_from_its_command(stored):
    record = open_results(stored / "second/conjecture/results.json")["claims"][0]
    assert record["conjecture"] == {"text": "asc(u) <= balls(u)", "over": "U+", "system": "line"}
    options = ["--max-n=4", "--engines=exhaustive,bounded,induction", "--over=U+", "--jobs=1"]
    assert main(["conjecture", "asc(u) <= balls(u)", *options, "--baseline=second/conjecture"]) == 0


@pytest.mark.parametrize("name", ["results.json", "second/results.json"])
def test_every_released_claim_of_the_paper_still_says_the_same(name, stored):
    """Or every user's baseline would report a regression. A new statement needs a new id."""
    today = {name: describe_claim(claim) for name, claim in paper_claims().items()}
    released = read_results(stored / name)["claims"]
    assert [was["id"] for was in released if not same_meaning(was, today[was["id"]])] == []
