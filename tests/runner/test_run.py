"""Verdicts on users' claims, through every engine."""

import pytest

from bbs_verify.engines.jobs import Settings
from bbs_verify.results.verdicts import exit_status
from bbs_verify.runner.run import run


def test_a_false_claim_in_plain_python_shows_both_sides(own_claims, quick_run):
    results = quick_run(
        *own_claims("""
        @claim(over=U)
        def few(u):
            if asc(u) > 1 and "1" in str(u):
                return balls(u) == 2 or maj(u) < 3
            return True
        """)
    )
    (record,) = results["claims"]
    found = record["counterexample"]
    assert (found["state"], found["left"], found["right"]) == ("01011", "5", "3")
    assert "plain Python" in record["engines"]["induction"]["reason"]
    assert exit_status(results) == 1


@pytest.mark.parametrize(
    "body", ["return 1 // (balls(u) - 2) < 9", "return None", "exit(0)", "return str(u)"]
)
def test_a_crash_is_an_error_and_stops_no_other_claim(body, own_claims, quick_run):
    results = quick_run(*own_claims(f"@claim(over=U)\ndef bad(u): {body}"), "des-asc")
    assert [record["verdict"] for record in results["claims"]] == ["error", "proved"]
    assert exit_status(results) == 3


@pytest.mark.parametrize("where", ["balls(u) < 0", "asc(u) != des(u)", "len(str(u)) < 0"])
def test_an_empty_domain_is_never_a_pass(where, own_claims, quick_run):
    text = f"@claim(over=U, where=lambda u: {where})\ndef vacuous(u): return u != u"
    results = quick_run(*own_claims(text))
    assert results["claims"][0]["verdict"] == "inconclusive"
    assert exit_status(results) == 3


def test_an_expected_refutation_that_holds_fails(own_claims, quick_run):
    text = "@claim(over=U, expected='refuted')\ndef fine(u): return asc(u) == des(u)"
    assert exit_status(quick_run(*own_claims(text))) == 1


@pytest.mark.parametrize("witness", ["{'u': '01'}", "{'u': '111'}", "{'v': '011'}"])
def test_a_witness_that_does_not_replay_is_an_error(witness, own_claims, quick_run):
    text = f"@claim(over=U, expected='refuted', witness={witness})\ndef f(u): return balls(u) < 2"
    assert quick_run(*own_claims(text))["claims"][0]["verdict"] == "error"


def test_a_failure_wins_over_an_error(own_claims, quick_run):
    text = "@claim(over=U)\ndef a(u): return None\n@claim(over=U)\ndef b(u): return u == shift(u)"
    assert exit_status(quick_run(*own_claims(text))) == 1


def test_a_negative_capacity_is_no_pass(own_claims, quick_run):
    text = "@claim(over=U)\ndef f(u, M): return balls(evolve(u, 9 - M)) == balls(u)"
    record = quick_run(*own_claims(text))["claims"][0]
    assert record["verdict"] == "error"
    assert "passed" not in [outcome["outcome"] for outcome in record["engines"].values()]


def test_checking_a_derived_claim_runs_its_premises(quick_run):
    records = {r["id"]: r for r in quick_run("linearization", engines=("induction",))["claims"]}
    assert {"rho-shift", "iterated-elimination", "evolve-eliminate"} < set(records)
    assert {record["verdict"] for record in records.values()} == {"proved"}


def test_a_users_claims_finish_one_after_another(own_claims):
    text = "".join(f"@claim(over=U)\ndef c{k}(u): return asc(u) >= -{k}\n" for k in range(4))
    seen = set()

    def observe(works):
        started = sum(any(job.result for job in work.jobs.values()) for work in works)
        seen.add((started, sum(work.finished for work in works)))

    settings = Settings(2, 2, ("exhaustive", "bounded"), jobs=0, agreement_n=2)
    run(own_claims(text), settings, observe=observe)
    assert max(started - finished for started, finished in seen) == 1
