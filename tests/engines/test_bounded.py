from dataclasses import replace

import pytest

from bbs_verify import U, asc, balls, claim
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import paper_claims
from bbs_verify.engines.bounded import engine as bounded
from bbs_verify.engines.bounded import frontiers, reachability
from bbs_verify.kernel.assembly import assemble


@pytest.fixture(params=["frontiers", "z3"])
def each_method(request, monkeypatch):
    """Takes the other methods away."""
    monkeypatch.setattr(
        bounded, *(("find_input", None) if request.param == "frontiers" else ("_POINTS", 0))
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
    assert bounded.prove_to_bound(law, 64) == {"outcome": "passed", "max_n": 64, "by": "z3"}


def test_a_spent_budget_is_no_pass(monkeypatch):
    monkeypatch.setattr(bounded, "_POINTS", 0)
    monkeypatch.setattr(bounded, "_BUDGET", 100)
    assert outcome("evolve(phi10(u), 20) == phi01(evolve(u))", 16)["outcome"] == "unknown"
    proved = outcome("evolve(phi10(u)) == phi01(evolve(u))", 16)
    assert proved["outcome"] == "passed"
    assert proved["by"] == "induction"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "n"),
    [
        ("arc-coincidence", 20),
        ("carrier-iterated", 20),
        ("carrier-commutes", 20),
        ("phi10-steps", 20),
        ("carrier-eliminate", 20),
        ("linearization", 20),
    ],
)
def test_the_hardest_claims_need_no_invariant(name, n):
    found = bounded.prove_to_bound(paper_claims()[name].content, n)
    assert (found["outcome"], found["by"]) == ("passed", "z3")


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


def with_row(proposed, k, **fields):
    rows = list(proposed.rows)
    rows[k] = replace(rows[k], **fields)
    return replace(proposed, rows=rows)


def last_inner(proposed):
    return max(k for k, row in enumerate(proposed.rows) if row.cells_to_come)


FAULTS = {
    "a wrong start": lambda x: replace(x, starts=[len(x.rows) - 1 for _ in x.starts]),
    "a point left out": lambda x: with_row(x, last_inner(x), after_ball=0),
    "a site too few": lambda x: replace(
        x, rows=[replace(row, cells_to_come=max(row.cells_to_come - 1, 0)) for row in x.rows]
    ),
    "a frontier not followed": lambda x: with_row(x, last_inner(x), cells_to_come=-1),
    "a tail that need not end": lambda x: replace(
        x, rows=[replace(row, boxes_to_settle=0) for row in x.rows]
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_z3_rejects_a_wrong_frontier(fault, monkeypatch):
    assert outcome("balls(T_M(u)) = balls(u)", 5)["by"] == "z3"

    def faulty(model, inputs, proposed):
        return frontiers.find_fault(model, inputs, FAULTS[fault](proposed))

    monkeypatch.setattr(bounded, "find_fault", faulty)
    assert outcome("balls(T_M(u)) = balls(u)", 5) == {
        "outcome": "error",
        "reason": "z3 rejects the frontiers that the search found",
    }


def test_z3_rejects_a_search_that_overlooks_a_counterexample(monkeypatch):
    honest = reachability.Judge.__call__

    def blind(self, point):
        honest(self, point)
        return reachability.Judgement.TRUE

    monkeypatch.setattr(reachability.Judge, "__call__", blind)
    assert outcome("balls(u) < 6", 5)["outcome"] == "passed"
    assert outcome("balls(u) < 6", 6)["outcome"] == "error"


def test_without_an_answer_from_z3_the_pass_names_the_search(monkeypatch):
    monkeypatch.setattr(frontiers, "_answer", lambda script: "unknown")
    assert outcome("balls(T(u)) = balls(u)", 5)["by"] == "search"


@pytest.mark.slow
def test_z3_decides_every_bounded_proof_of_the_paper():
    laws = [c.content for c in paper_claims().values() if c.parameters is not None]
    passed = [x for law in laws if (x := bounded.prove_to_bound(law, 8))["outcome"] == "passed"]
    assert len(passed) >= 55
    assert {found["by"] for found in passed} == {"z3"}
