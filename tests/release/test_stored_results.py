"""The results, certificates and claim files of the first release open whole."""

import json

import pytest

from bbs_verify.cli.main import main
from bbs_verify.results.baselines import compare
from bbs_verify.results.storage import read_results, results_text


@pytest.mark.parametrize("name", ["results.json", "mine/results.json"])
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
