"""The claims cover the paper, and come out as they should."""

import pytest

from bbs_verify.catalogue.finding import Reference, paper_claims
from bbs_verify.engines.jobs import Settings
from bbs_verify.results.verdicts import exit_status
from bbs_verify.runner.run import run
from bbs_verify.terms.laws import Law
from bbs_verify.terms.terms import subterms

NUMBERED = {
    "Lemma": [1, 2, 5, 6, 21, 25, 27, 36],
    "Theorem": [3, 4, 7, 9, 10, 12, 17, 18, 20, 22, 26, 28, 34],
    "Proposition": [15, 16],
    "Example": [8, 11, 13, 14, 19, 24, 30, 31, 33, 35],
    "Remark": [23, 29, 32],
}

PROVED = """
    arc-coincidence phi-shift evolve-eliminate carrier-eliminate rho-shift rho01-lambda rho10-lambda
    rho-evolve rho-carrier renumbering kappa-riggings maj-comaj comaj-recursion maj-recursion
    iterated-elimination invariants rigging-shift linearization carrier-invariants
    carrier-composition carrier-linearization carrier-arcs insertion carrier-commutes
    general-linearization carrier-linearization-wide
"""

BOUNDED = """
    arc-coincidence phi-shift rho-shift evolve-eliminate carrier-eliminate rho-evolve maj-comaj
    comaj-recursion maj-recursion linearization
"""

FIRST_COUNTEREXAMPLES = {
    "rho-shift": ("011", {}),
    "rho01-lambda": ("011", {}),
    "insertion": ("01001", {}),
    "kappa-arcs": ("0111", {"M": 2}),
    "soliton-content": ("011", {}),
    "rigging-shift": ("011", {"i": 1}),
    "carrier-linearization": ("011", {"M": 1, "k": 1}),
    "carrier-soliton-content": ("0011", {"M": 2}),
    "carrier-riggings": ("01", {"M": 2, "i": 1}),
    "fermionic-carrier": (None, {"N": 2, "M": 1, "λ": "(1)", "ν": "(1)"}),
    "carrier-bijection": (None, {"N": 2, "M": 2, "λ": "(1, 1)", "ν": "(1)"}),
}


@pytest.fixture(scope="module")
def results():
    settings = Settings(max_n=7, smt_n=7, fuzz_cases=20, jobs=2, agreement_n=7)
    return run(list(map(Reference, paper_claims())), settings, every_operator=True).results


@pytest.fixture(scope="module")
def records(results):
    return {record["id"]: record for record in results["claims"]}


def test_every_numbered_statement_and_example_has_a_claim():
    assert sorted(n for numbers in NUMBERED.values() for n in numbers) == list(range(1, 37))
    covered = {claim.paper for claim in paper_claims().values() if claim.expected == "holds"}
    assert {f"{kind} {n}" for kind, numbers in NUMBERED.items() for n in numbers} <= covered


def test_every_erratum_is_claimed_as_printed_and_repaired():
    claims = paper_claims()
    assert {c.erratum.number for c in claims.values() if c.erratum} == set(range(1, 12))
    for name in FIRST_COUNTEREXAMPLES:
        printed, repaired = claims[f"{name}-as-printed"], claims[name]
        assert (printed.expected, repaired.expected) == ("refuted", "holds")
        assert printed.witness
        assert printed.erratum == repaired.erratum


def test_every_erratum_has_one_label():
    labels = {(c.erratum.number, c.erratum.label) for c in paper_claims().values() if c.erratum}
    assert labels == {
        *((n, "substantive") for n in (1, 5, 6)),
        *((n, "same cause as erratum 1") for n in (2, 7, 8)),
        *((n, "misprint or notation") for n in (3, 4, 9, 10, 11)),
    }


def test_no_claim_of_the_paper_is_plain_python():
    laws = [claim.content for claim in paper_claims().values() if isinstance(claim.content, Law)]
    assert "python" not in {term.operator for law in laws for term in subterms(*law.terms)}


def test_all_is_as_expected(results):
    assert exit_status(results) == 0
    assert set(results["readings"]) == {"runs", "packed", "machine"}


def test_the_key_statements_are_proved(records):
    assert [name for name in PROVED.split() if records[name]["verdict"] != "proved"] == []
    assert all(
        records[name]["engines"]["bounded"]["outcome"] == "passed" for name in BOUNDED.split()
    )
    assert records["linearization"]["engines"]["bounded"]["parameters"] == {"n": [1, 3]}


def test_a_statement_that_is_only_checked_says_what_is_missing(records):
    for name, claim in paper_claims().items():
        if isinstance(claim.content, Law) and claim.expected == "holds":
            assert bool(claim.missing) == (records[name]["verdict"] == "checked"), name


@pytest.mark.parametrize("name", FIRST_COUNTEREXAMPLES)
def test_the_sweep_finds_each_erratum_unaided(name, records):
    record = records[f"{name}-as-printed"]
    assert record["engines"]["exhaustive"]["outcome"] == "refuted"
    found = record["counterexample"]
    assert (found["state"], found["parameters"]) == FIRST_COUNTEREXAMPLES[name]


@pytest.mark.parametrize("n", [0, 1, 4])
def test_the_smallest_bounds_are_enough(n, quick_run):
    results = quick_run(*paper_claims(), max_n=n, engines=("exhaustive",), agreement_n=0)
    verdicts = {
        record["verdict"] for record in results["claims"] if record["expected"] == "refuted"
    }
    assert verdicts == {"refuted"}
    assert exit_status(results) != 1
