"""The check takes a plan from anyone, so no plan may prove a false law."""

from dataclasses import replace

import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import paper_claims
from bbs_verify.kernel import plans, trusted
from bbs_verify.kernel.plans import Derivation, Invariant, Lemma, Plan, Step
from bbs_verify.systems.machines.circuit import NoMachine
from bbs_verify.terms.symbols import Symbol, build
from bbs_verify.terms.terms import STATE, Sort, literal, number, parameter

K, ZERO = parameter("k"), number(0)
BELOW, ABOVE = (Symbol(K) - 1).term, (Symbol(K) + 1).term
NOTHING = Derivation((), ZERO)


def law(text, over="U"):
    return Conjecture(text, over).claim().content


def check(goal, *steps, measure=ZERO, lemmas=()):
    text = plans.write(Plan(lemmas, Derivation(steps, measure)))
    return trusted.certify("mine", goal, trusted.of_plan(goal, text, paper_claims()))


def proves(*arguments, **options):
    return isinstance(check(*arguments, **options), trusted.Proof)


def test_an_induction_needs_a_measure_that_falls_and_is_bounded():
    false = law("balls(u) + 0*k < 9")
    for value, measure in [(K, K), (ABOVE, K), (ABOVE, (-Symbol(K)).term), (BELOW, K)]:
        assert not proves(false, Step("itself", "", (STATE, value)), measure=measure)
    later = build("shift", STATE, 1).term
    true = law("asc(Λ^k(u)) = asc(u)")
    steps = [
        Step("itself", "", (later, BELOW)),
        Step("fact", "shift, the first step", (K, STATE)),
        Step("fact", "shift, no step", (BELOW, later)),
        Step("claim", "shift-statistics", (STATE,)),
        Step("claim", "shift-powers", (STATE, number(1))),
    ]
    assert check(true, *steps, measure=K).premises == {"shift-statistics", "shift-powers"}
    assert not proves(true, *steps, measure=ZERO)
    assert not proves(true, *steps[:-1], measure=K)  # The hypothesis needs Λ(u) ∈ U.


def test_a_lemma_is_proved_before_it_is_used():
    false, use = law("balls(u) < 9"), Step("lemma", "A", (STATE,))
    for proof in (NOTHING, Invariant(1, "true"), Invariant(1, "false")):
        assert not proves(false, use, lemmas=(Lemma("A", false, proof),))
    circular = Lemma("A", false, Derivation((use,), ZERO))
    ahead = Lemma("B", false, Derivation((use,), ZERO)), Lemma("A", false, NOTHING)
    for lemmas in ((), (circular,), ahead):
        with pytest.raises(ValueError, match="no earlier lemma"):
            check(false, use, lemmas=lemmas)


def test_the_premises_of_a_lemma_are_premises_of_the_proof():
    goal = law("ρ10(u) = σ(ρ01(u))")
    cites = Derivation((Step("claim", "rho-shift-as-printed", (STATE,)),), ZERO)
    proof = check(goal, Step("lemma", "A", (STATE,)), lemmas=(Lemma("A", goal, cites),))
    assert proof.premises == {"rho-shift-as-printed"}
    assert {"rho10", "rho01"} <= proof.operators
    assert trusted.proved_claims([proof]) == set()


def test_a_lemma_counts_only_in_its_domain():
    narrow, use = law("ρ10(u) = σ(ρ01(u))", "U(2)"), Step("lemma", "A", (STATE,))
    lemma = Lemma("A", narrow, Derivation((Step("claim", "rho-shift", (STATE,)),), ZERO))
    assert proves(narrow, use, lemmas=(lemma,))
    assert not proves(law("ρ10(u) = σ(ρ01(u))"), use, lemmas=(lemma,))


@pytest.mark.parametrize(
    ("partial", "guard"),
    [
        ("scatter(u).lam[0] = scatter(u).lam[0]", "len(scatter(u).lam) > 0"),
        ("scatter(u).lam[-k] = scatter(u).lam[-k]", "len(scatter(u).lam) >= k"),
        ("max(scatter(u).mu) = max(scatter(u).mu)", "len(scatter(u).mu) > 0"),
        ("T^(3 - k)(u) = T^(3 - k)(u)", "k <= 3"),
    ],
)
def test_a_partial_operator_must_have_a_value(partial, guard):
    assert not proves(law(partial))
    assert proves(law(f"{guard} => {partial}"))


def test_division_rounds_down():
    assert proves(law("(0 - 2*balls(u) - 1) // 2 = 0 - balls(u) - 1"))
    assert not proves(law("(0 - 2*balls(u) - 1) % 2 = -1"))


def test_a_fact_is_not_applied_to_a_value_that_it_does_not_speak_of():
    negative = Step("fact", "sequence_sum is never negative", (literal((-1,), Sort.SEQUENCE),))
    with pytest.raises(NoMachine, match="negative part"):
        check(law("balls(u) < 9"), negative)
    with pytest.raises(ValueError, match="wrong sorts"):
        check(law("balls(u) < 9"), replace(negative, values=(literal((-1,), Sort.RIGGING),)))


@pytest.mark.parametrize(
    "term",
    [
        '["balls", 1]',
        '["balls", "u", "u"]',
        '["carrier", "u", null]',
        '["equal", "u", 1]',
        '["solve.has_value", "u"]',
        '["parameter", "k) (assert false"]',
        "1.5",
    ],
)
def test_only_a_well_formed_term_is_read(term):
    template = '{"lemmas": [], "proof": {"measure": 0, "steps": [["itself", "", TERM]]}}'
    assert plans.read(template.replace("TERM", '"u"')).proof.steps[0].values == (STATE,)
    with pytest.raises(ValueError):
        plans.read(template.replace("TERM", term))
