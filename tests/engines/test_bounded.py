import pytest

from bbs_verify.engines import bounded
from bbs_verify.engines.induction.trusted import outcome_of
from bbs_verify.language.catalogue import paper_claims
from bbs_verify.language.conjectures import Conjecture


def outcome(expression, n, over="U"):
    return bounded.prove_to_bound(Conjecture(expression, over).claim().content, n)


@pytest.mark.parametrize(
    ("expression", "first_failure"),
    [
        ("evolve(u) == evolve(u, capacity=8)", 9),
        ("balls(u) < 12", 12),
        ("maj(u) < 36", 11),  # 010101010101.
        ("maj(evolve(evolve(u))) < 24", 7),  # 01010101, two sites on.
        ("asc(u) * asc(u) * -3 > -48", 7),
    ],
)
def test_the_bound_is_exact(expression, first_failure):
    assert outcome(expression, first_failure - 1)["outcome"] == "passed"
    assert outcome(expression, first_failure)["outcome"] == "refuted"


def test_phi_shift_reaches_64():
    law = paper_claims()["phi-shift"].content
    assert bounded.prove_to_bound(law, 64) == {"outcome": "passed", "max_n": 64}


def test_a_spent_budget_is_no_pass(monkeypatch):
    monkeypatch.setattr(bounded, "_BUDGET", 100)
    assert outcome("evolve(phi10(u), 20) == phi01(evolve(u))", 16)["outcome"] == "unknown"
    proved = outcome("evolve(phi10(u)) == phi01(evolve(u))", 16)
    assert proved["outcome"] == "passed"
    assert "invariant" in proved["note"]


def test_the_fallback_reaches_the_third_level_of_the_linearization():
    law = paper_claims()["linearization"].content
    assert outcome_of(bounded.prove_by_invariant("", law, {"n": 3}))["outcome"] == "passed"
