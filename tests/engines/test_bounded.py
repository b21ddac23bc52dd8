from dataclasses import replace

import pytest

from bbs_verify import U, asc, balls, claim
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import paper_claims
from bbs_verify.engines.bounded import engine as bounded
from bbs_verify.kernel.assembly import assemble


@pytest.fixture(params=["cuts", "z3"])
def each_method(request, monkeypatch):
    """Takes the other methods away."""
    monkeypatch.setattr(
        bounded, *(("find_input", None) if request.param == "cuts" else ("_POINTS", 0))
    )
    monkeypatch.setattr(bounded, "prove_by_invariant", None)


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
        ("M < 9 or evolve(u) == evolve(u, M)", 10),
        ("evolve(u, 3, steps=4)[17] == 0", 5),  # Its ball arrives in the tail.
        ("u[n] == 0 or n < 9", 9),
        ("arcs10(u) == arcs10(kappa(u, 5))", 6),
    ],
)
def test_the_bound_is_exact(expression, first_failure, each_method):
    assert outcome(expression, first_failure - 1)["outcome"] == "passed"
    assert outcome(expression, first_failure)["outcome"] == "refuted"


def test_phi_shift_reaches_64(each_method):
    law = paper_claims()["phi-shift"].content
    assert bounded.prove_to_bound(law, 64) == {"outcome": "passed", "max_n": 64}


def test_a_spent_budget_is_no_pass(monkeypatch):
    monkeypatch.setattr(bounded, "_POINTS", 0)
    monkeypatch.setattr(bounded, "_BUDGET", 100)
    assert outcome("evolve(phi10(u), 20) == phi01(evolve(u))", 16)["outcome"] == "unknown"
    proved = outcome("evolve(phi10(u)) == phi01(evolve(u))", 16)
    assert proved["outcome"] == "passed"
    assert "invariant" in proved["note"]


@pytest.mark.parametrize(
    ("name", "n"),
    [
        ("arc-coincidence", 32),
        ("carrier-iterated", 24),
        ("carrier-commutes", 32),
        ("phi10-steps", 32),
        ("carrier-eliminate", 32),
        ("linearization", 32),
    ],
)
def test_the_hardest_claims_need_no_invariant(name, n):
    found = bounded.prove_to_bound(paper_claims()[name].content, n)
    assert (found["outcome"], found.get("note")) == ("passed", None)


def test_a_domain_that_begins_past_the_bound_is_no_pass(each_method):
    @claim(over=U, where=lambda u: balls(u) >= 6)
    def crowded(u):
        return asc(u) >= 1

    assert "no state" in bounded.prove_to_bound(crowded.content, 5)["reason"]
    assert bounded.prove_to_bound(crowded.content, 6)["outcome"] == "passed"


def test_a_tail_grows_until_the_machines_have_paid(each_method):
    assert outcome("balls(shift(u, 40)) == balls(u)", 4)["outcome"] == "passed"
    assert outcome("shift(u, 40)[44] == 0", 4)["outcome"] == "refuted"


def test_a_machine_that_never_pays_is_no_pass(each_method, monkeypatch):
    def stalling(*arguments):
        model = assemble(*arguments)
        return replace(model, settled=model.settled & ~model.circuit.debts[0].equals(0))

    monkeypatch.setattr(bounded, "assemble", stalling)
    assert outcome("balls(evolve(u)) == balls(u)", 3)["outcome"] == "unknown"
