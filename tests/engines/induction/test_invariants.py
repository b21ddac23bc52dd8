import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.induction.engine import prove
from bbs_verify.kernel import trusted
from bbs_verify.kernel.assembly import assemble
from bbs_verify.systems.machines.wires import NO, YES, count


def outcome(expression, over="U"):
    return trusted.outcome_of(prove(Reference("conjecture", (Conjecture(expression, over),))))


@pytest.mark.parametrize(
    "expression",
    [
        "comaj(evolve(u)) == comaj(u) + balls(u)",
        "maj(u) >= asc(u) ** 2",
        "sum(rho10(shift(u))) == sum(rho10(u)) + len(rho10(u))",
        "rho10(evolve(u, M)) == sigma(rho10(u))",
        "evolve(evolve(u, 2), 3) == evolve(evolve(u, 3), 2)",
        "balls(u) > 0 or u == State('0')",
        "balls(phi10(u)) == balls(u) - des(u)",
    ],
)
def test_conjectures_from_outside_the_paper_are_proved(expression):
    assert outcome(expression)["outcome"] == "passed"


@pytest.mark.parametrize(
    ("expression", "sites"),
    [
        ("evolve(u) == evolve(u, capacity=20)", 22),
        ("evolve(u) == evolve(u, capacity=500)", 502),
        ("evolve(u) == evolve(u, capacity=1200)", 1202),
        ("maj(u) != 1000", 1001),
        ("asc(u) < 100", 200),
        ("M < 70 or u == shift(u)", 2),
        ("phi01(evolve(u), k) == phi01(evolve(u, 30), k)", 32),
    ],
)
def test_far_counterexamples_are_found(expression, sites):
    assert len(outcome(expression)["counterexample"]["state"]) == sites


@pytest.mark.parametrize(
    "expression",
    [
        "block_lengths(u) == block_lengths(kappa(u, 0))",  # One side never writes.
        "evolve(u) == kappa(u, 0)",  # Equal until the zero tail, for u = 0111...
        "shift(u, 9) == shift(kappa(u, 0), 9)",
    ],
)
def test_agreeing_so_far_is_not_enough(expression):
    assert outcome(expression)["outcome"] == "refuted"


def certified(expression, invariant, change=lambda model: None):
    law = Conjecture(expression).claim().content
    model = assemble(law, 1)
    change(model)
    obligations = trusted.of_invariant(model, invariant(model))
    return trusted.outcome_of(trusted.certify("c", law, obligations))


def in_step(model):
    (load,) = model.circuit.debts
    *_, difference = model.circuit.start
    return (difference - load).equals(0) & (load >= 0)


def test_each_obligation_can_fail():
    true = "balls(evolve(u)) == balls(u)"
    assert certified(true, in_step)["outcome"] == "passed"
    assert "at the start" in certified(true, lambda model: NO)["reason"]
    assert "keeps" in certified(true, lambda model: model.circuit.debts[0].equals(0))["reason"]
    assert "nothing is owed" in certified(true, lambda model: model.circuit.debts[0] >= 0)["reason"]


def test_a_machine_that_never_pays_proves_nothing():
    def stall(model):
        model.circuit.debts.append(count(YES))

    assert "debt" in certified("asc(u) < 0", lambda model: YES, stall)["reason"]


def test_an_invariant_cannot_look_at_the_next_cell():
    with pytest.raises(KeyError):
        certified("asc(u) < 0", lambda model: model.circuit.cell)
