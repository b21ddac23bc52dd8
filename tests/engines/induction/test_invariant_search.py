import numpy as np
import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import paper_claims
from bbs_verify.engines.induction import invariant_search
from bbs_verify.engines.induction.by_invariant import (
    QUICK,
    Effort,
    Failing,
    invariant_of,
    prove_by_invariant,
)
from bbs_verify.engines.induction.regions import Region, templates
from bbs_verify.kernel import plans, trusted

COMMUTE = "evolve(evolve(u, L), M) == evolve(evolve(u, M), L)"


def law_of(expression):
    return Conjecture(expression).claim().content


@pytest.mark.parametrize(
    "expression",
    [
        COMMUTE,
        "evolve(evolve(u, 20), 30) == evolve(evolve(u, 30), 20)",
        "energy(evolve(u, M), L) == energy(u, L)",
        "2 * energy(u, L + 1) >= energy(u, L) + energy(u, L + 2)",
        "comaj(evolve(u, L)) == comaj(u) + energy(u, L)",
        "max(block_lengths(u), default=0) <= balls(u)",
        "balls(u) > L or balls(u) > M or evolve(u, L) == evolve(u, M)",
    ],
)
def test_laws_of_several_carriers_are_proved(expression):
    assert isinstance(prove_by_invariant("", law_of(expression), {}), trusted.Proof)


def test_a_quick_search_gives_an_invariant_that_the_trusted_check_accepts():
    law = law_of(COMMUTE)
    plan = plans.Plan((), invariant_of(law, QUICK))
    proof = trusted.certify("", law, trusted.of_plan(law, plans.write(plan), {}))
    assert isinstance(proof, trusted.Proof)


def test_more_effort_reaches_the_third_level_of_the_linearization():
    law, effort = paper_claims()["linearization"].content, Effort(5, 14_000_000, 70_000_000)
    assert isinstance(prove_by_invariant("", law, {"n": 3}, effort), trusted.Proof)


def test_a_false_law_has_no_invariant():
    found = invariant_of(law_of(f"M < 40 or {COMMUTE.replace('M), L)', 'M), L + 1)')}"))
    assert isinstance(found, Failing)


def test_a_spent_budget_is_no_proof():
    assert prove_by_invariant("", law_of(COMMUTE), {}, Effort(2, 100, 100))["outcome"] == "unknown"


def test_too_many_guards_get_only_the_first_precision(monkeypatch):
    tried = []

    def give_up(sample, _):
        tried.append(sample.precision)
        return False

    monkeypatch.setattr(invariant_search._Sample, "spread", give_up)
    monkeypatch.setattr(invariant_search, "_MOST_GUARDS", 1)
    assert invariant_of(law_of(COMMUTE)) is None
    assert tried == [invariant_search.PRECISIONS[0]]


def test_a_region_grows_just_when_a_point_lies_outside():
    points = np.array([[0, 1, 1], [2, 3, 1]])
    region = Region(points[0], templates(2, [], combined=False), limit=3)
    assert region.include(points)
    assert region.equations() in ([(1, -1, 1)], [(-1, 1, -1)])
    for point, inside in ([1, 2, 1], True), ([-1, 0, 1], False), ([1, 1, 1], False):
        assert region.holds(np.array(point)) == inside
        assert region.include(np.array([point])) != inside
