"""Sums and quantifiers: their statements, their refutations, and a plan for each kind of step."""

import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.coq.certification import certify
from bbs_verify.coq.standing import standings
from bbs_verify.kernel import plans, trusted
from bbs_verify.kernel.binding import by_index, witness_of
from bbs_verify.kernel.plans import Derivation, Plan, Step
from bbs_verify.terms.definedness import has_value
from bbs_verify.terms.operators import applied
from bbs_verify.terms.terms import STATE, Binder, number, parameter, subterms


def claim_of(text):
    return Conjecture(text).claim()


@pytest.mark.parametrize(
    ("text", "part"),
    [
        (
            "exists t >= 0: T^t(u) in U+",
            "(exists t : Z, (0 <= t)%Z /\\ in_u_plus (after u (Z.to_nat t)",
        ),
        ("exists M <= asc(u): T_M(u) = T(u)", "for_some (integers 0 (Z.of_nat (asc u))) (fun M =>"),
        ("sum(m^3 for m in ν(u)) >= 0", "sum_over (block_lengths u) (fun m => ((m * m) * m)%Z)"),
        ("T(u) = T(v) => u = v", "word u = u -> word v = v ->"),
    ],
)
def test_a_statement(text, part):
    assert part in " ".join(standings([claim_of(text)], None)["conjecture"].statement.split())


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        "exists M <= asc(u) + 3: T_M(u) = T(u)",
        "Φ10(u) = Φ10(v) => u = v",
        "forall k >= -3: k + balls(u) >= 0",
        "forall a: area(reverse(u)) = Σ_j μ_j^2 + balls(0 1^a 0)",
    ],
)
def test_a_false_one_is_refuted(text, coq):
    assert certify([claim_of(text)], coq).record["claims"][0]["result"] == "refuted"


def binder(name, *values):
    return Step("binder", name, values)


def fact(name, *values):
    return Step("fact", name, values)


def by_an_instance(b):
    return (
        binder("instance", b, number(1)),
        fact("T, no step", number(0), STATE),
        fact("T, the last step", number(1), STATE),
    )


def by_induction(b):
    k = parameter("k")
    return binder("last summand", b), Step("itself", "", (STATE, applied("minus", k, 1)))


def by_a_witness(b, other):
    return binder("witness", b), binder("instance", other, witness_of(b))


def by_indices(b):
    return binder("by index", b), binder("witness", by_index(b))


PLANS = {
    "exists t >= 0: T^t(u) = T(u)": lambda b: (
        *by_an_instance(b),
        fact("T, no step", applied("minus", 1, 1), STATE),
    ),
    "forall k >= 0: sum(i^3 for i in range(1, k + 1)) >= 0": by_induction,
    "forall k >= 0: sum(1 if i > 2 else u[i] * u[i] for i in range(1, k + 1)) >= 0": by_induction,
    "any(T_M(u) = u for M in range(k)) => any(T_M(u) = u for M in range(9 + k))": by_a_witness,
    "all(m + 1 in ν(u) or not 1 + m in ν(u) for m in ν(u))": by_indices,
    "all(balls(T^(i - 2)(u)) >= 0 or i < 2 for i in range(2, k))": lambda b: (
        binder("witness", b),
        fact(
            "balls is never negative",
            applied("after", STATE, applied("minus", witness_of(b), 2), number(None)),
        ),
    ),
    "balls(T(State('011'))) = 2": lambda: (),
}


@pytest.mark.slow
@pytest.mark.parametrize("text", PLANS)
def test_coq_replays_each_kind_of_step(text, coq):
    claim = claim_of(text)
    law = claim.content
    steps = PLANS[text](*(x for x in subterms(law.statement) if isinstance(x, Binder)))
    conditions = [x for x in subterms(has_value(law.statement)) if x.operator == "forall"]
    steps += tuple(binder("witness", x) for x in conditions if x.ends == 2)
    measure = parameter("k") if law.parameters else number(0)
    plan = Plan((), Derivation(steps or (Step("value", "", law.statement.arguments[:1]),), measure))
    proof = trusted.certify(claim.id, law, trusted.of_plan(law, plans.write(plan), {}))
    assert isinstance(proof, trusted.Proof)
    (entry,) = certify([claim], coq, found={claim.id: proof}).record["claims"]
    assert entry["result"] == "proved", entry["reason"]
