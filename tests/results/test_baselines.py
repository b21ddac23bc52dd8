import copy

import pytest

from bbs_verify.results.baselines import compare
from bbs_verify.results.verdicts import meaning_of

GONE = object()
ERROR = {"outcome": "error", "reason": "it crashed"}


def edited(results, path, value):
    """`0.verdict` is the verdict of the first claim."""
    results = copy.deepcopy(results)
    *keys, last = [int(key) if key.isdigit() else key for key in path.split(".")]
    holder = results if path.startswith("readings") else results["claims"]
    for key in keys:
        holder = holder[key]
    holder[last] = value
    if value is GONE:
        del holder[last]
    return results


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("0", GONE, "rho-shift: vanished; it was proved"),
        ("0.verdict", "checked", "the proof fell back to a bounded check"),
        ("0.verdict", "refuted", "was proved and is refuted, against expectation"),
        ("2.verdict", "inconclusive", "was checked and is inconclusive"),
        ("1.verdict", "checked", "was refuted as printed and is checked, against expectation"),
        ("1.verdict", "error", "was refuted as printed and is error"),
        ("0.statement", "u = u", "the statement changed from 'ρ10(u) = σ(ρ01(u))' to 'u = u'"),
        ("0.statement", "", "the statement changed"),
        ("0.domain", "u ∈ U⁺", "the domain changed from 'u ∈ U(2)' to 'u ∈ U⁺'"),
        ("2.fingerprint", "0", "another fingerprint"),
        ("2.fingerprint", GONE, "another fingerprint"),
        ("0.expected", "refuted", "the expectation changed"),
        ("0.certificate", GONE, "its certificate is gone"),
        ("1.counterexample", GONE, "its counterexample is gone"),
        ("0.engines.bounded", GONE, "bounded: passed is now not run"),
        ("0.engines.bounded", {"outcome": "unknown"}, "bounded: passed is now unknown"),
        ("2.engines.induction", ERROR, "induction: unknown is now error: it crashed"),
        ("1.engines.fuzz", {"outcome": "passed", "cases": 200}, "fuzz: refuted is now passed"),
        ("0.engines.bounded.max_n", 7, "bounded: the bound N shrank from 8 to 7"),
        ("0.engines.exhaustive.states", 170, "the count of states shrank from 171 to 170"),
        ("0.engines.exhaustive.states", GONE, "the count of states was 171 and is not stated"),
        ("0.engines.exhaustive.parameters.M", [2, 99], "M shrank from 1..9 to 2..99"),
        ("0.engines.exhaustive.parameters.M", [1, 8], "M shrank from 1..9 to 1..8"),
        ("0.engines.exhaustive.parameters", GONE, "the range of M was 1..9 and is not stated"),
        ("0.engines.fuzz.cases", 199, "the count of cases shrank"),
        ("2.engines.exhaustive.classes", 1, "the count of classes shrank"),
        ("readings", GONE, "the runs back end: it is no longer compared"),
        ("readings.runs.outcome", "error", "now differs"),
        ("readings.runs.max_n", 8, "the runs back end: the bound N shrank from 12 to 8"),
        ("readings.runs.long_states", 0, "long states shrank"),
        ("readings.runs.operators", ["rho10"], "no longer compared for rho01"),
    ],
)
def test_what_got_worse_is_said(results, path, value, message):
    lines = compare(results, edited(results, path, value)).lines()
    assert any(line.startswith("WORSE") and message in line for line in lines), lines


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("0.says", "In other words."),
        ("0.engines.fuzz.longest", 1),
        ("0.engines.induction.obligations", 1),
        ("0.certificate.sha256", "0"),
        ("1.engines.exhaustive.states", 1),
        ("1.engines.fuzz.cases", 1),
        ("2.engines.induction", {"outcome": "not-applicable", "reason": "another"}),
    ],
)
def test_what_is_no_evidence_may_change(results, path, value):
    assert compare(results, edited(results, path, value)).changes == []


@pytest.mark.parametrize(
    ("path", "value", "line"),
    [
        ("0", GONE, "new    rho-shift: proved"),
        ("0.verdict", "checked", "better rho-shift: the verdict was checked and is proved"),
        ("0.engines.bounded", GONE, "better rho-shift: bounded: not run is now passed (N ≤ 8)"),
        ("0.engines.bounded.max_n", 4, "better rho-shift: bounded: the bound N grew from 4 to 8"),
        (
            "1.engines.fuzz",
            {"outcome": "passed", "cases": 200},
            "better rho-shift-as-printed: fuzz: passed is now refuted (2 random cases)",
        ),
    ],
)
def test_stronger_evidence_passes_and_is_listed(results, path, value, line):
    assert compare(edited(results, path, value), results).lines() == [line]


def test_a_bound_is_not_excused_by_a_better_verdict(results):
    old = edited(edited(results, "0.verdict", "checked"), "0.engines.bounded.max_n", 9)
    assert compare(old, results).summary.startswith("1 regression, 1 improvement")


def test_a_run_of_some_claims_answers_for_those_alone(results):
    new = edited(edited(results, "1", GONE), "readings.runs.max_n", 8)
    new["claims"][0] |= {"as_premise": True}
    del new["claims"][0]["engines"]["exhaustive"]

    def some():
        return compare(results, new, lambda record: record["id"] == "fermionic")

    assert some().summary == "no regression (2 claims compared, 2 not asked for)"
    assert len(compare(results, new).of("worse")) == 3
    new["claims"][0]["statement"] = "u = u"
    assert [change.subject for change in some().of("worse")] == ["rho-shift"]


@pytest.mark.parametrize("cause", ["a term", "a premise"])
def test_a_run_that_needs_fewer_operators_may_compare_fewer(results, cause):
    new = edited(results, "readings.runs.operators", ["rho10"])
    assert compare(results, new).of("worse")
    if cause == "a term":
        results["claims"][0]["statement"] = "the same claim, in plain Python"
        new["claims"][0]["file"] = "mine.py"
        new["claims"][0]["same_as"] = [meaning_of(results["claims"][0])]
    else:
        results["claims"].append(results["claims"][0] | {"id": "lemma", "as_premise": True})
    assert not compare(results, new).of("worse")
