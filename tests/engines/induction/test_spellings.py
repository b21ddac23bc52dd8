"""Whether a statement is proved does not depend on how it is spelled."""

import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.induction.derivation_search import Searcher
from bbs_verify.engines.induction.engine import prove
from bbs_verify.engines.induction.restating import restate
from bbs_verify.engines.induction.steps import given
from bbs_verify.kernel.trusted import Proof, outcome_of

SPELLINGS = {
    "sides and terms": [
        "comaj(T^k(u)) = comaj(u) + k*balls(u)",
        "balls(u)*n + comaj(u) = comaj(T^n(u))",
        "comaj(evolve(u, steps=k)) - k*balls(u) == comaj(u)",
        "2*(comaj(u) - comaj(T^j(u))) + 2*j*balls(u) = 0",
    ],
    "contrapositive": [
        "T(u) = T(v) => u = v",
        "u != v => T(v) != T(u)",
        "not (T(u) = T(v) and v != u)",
    ],
    "iff": [
        "E_L(u) = balls(u) iff mu_1(u) <= L",
        "(E_L(u) = balls(u) => mu_1(u) <= L) and (mu_1(u) <= L => E_L(u) = balls(u))",
        "#λ10(u) > M iff energy(u, M) != sum(scatter(u).mu)",
        "max(μ(u), default=0) < L + 1 <=> balls(u) = sum(min(L, m) for m in μ(u))",
    ],
    "the soliton content": [
        "μ(T(u)) = μ(u)",
        "λ10(u)′ = λ10(T(u))′",
        "scatter(evolve(u)).soliton_content == scatter(u).mu",
        "scatter(u).lam = λ10(T(u))",
    ],
    "the longest soliton": [
        "length(T(u)) <= length(u) + mu_1(u)",
        "length(T(u)) - length(u) <= max(μ(u), default=0)",
        "#λ10(u) + length(u) + 1 > length(T(u))",
        "max(carrier_loads(u)) >= length(evolve(u)) - length(u)",
        "length(T^1(u)) <= length(u) + len(scatter(u).lam)",
    ],
    "powers": [
        "mu_1(T^2(u)) = mu_1(u)",
        "mu_1(T(T(u))) = mu_1(u)",
        "mu_1(T^-1(T^3(u))) = mu_1(u)",
    ],
    "a bounded forall": [
        "forall i in 1..L: λ10_i >= λ10_L",
        "forall i, L: i <= L => λ10_i >= λ10_L",
        "not (exists j in 1..M: λ10_j < λ10_M)",
    ],
    "sums": [
        "E_L(u) = Σ_{i=1}^L λ10(u)_i",
        "Σ_{i=0}^{M-1} des(Φ10^i(u)) = energy(u, M)",
        "E_L(u) = Σ_j min(L, μ_j)",
        "E_L(u) = Σ_{j=1}^{asc(u)} min(L, μ_j)",
        "E_L(u) + balls(Φ10^L(u)) = Σ_n u_n",
    ],
}
SAME_GOALS = ["sides and terms", "contrapositive", "iff", "the longest soliton", "a bounded forall"]


def answer(text, over="U"):
    return prove(Reference("conjecture", (Conjecture(text, over),)))


@pytest.mark.parametrize("text", [text for texts in SPELLINGS.values() for text in texts])
def test_each_spelling_is_proved(text):
    assert isinstance(answer(text), Proof)


@pytest.mark.parametrize("kind", SAME_GOALS)
def test_the_spellings_are_restated_alike(kind):
    def goals(text):
        found = restate(Conjecture(text).claim().content, Searcher({}, None, None).justify, given)
        return {(goal.law.parameters, *goal.law.terms) for goal in found.goals}

    first, *others = map(goals, SPELLINGS[kind])
    # In one spelling the facts may settle a goal on the way.
    assert all(other and other <= first for other in others)


@pytest.mark.parametrize(
    "text",
    [
        "Φ10(u) = Φ10(v) and ρ10(u) = ρ10(v) => u = v",
        "T_M^k(u) = T_M^k(v) => u = v",
        "μ(u) = μ(v) => E_L(u) = E_L(v)",
        "E_L(u ++ v) <= E_L(u) + E_L(v)",
        "asc(u ++ v ++ w) = asc(u) + asc(v) + asc(w)",
        "exists t: ν(T^t(u)) = μ(u)",
        "exists t: T^t(u) in U+",
        "exists M <= balls(u) + 1: T_M(u) = T(u)",
        "exists k: maj(u) - comaj(u) + balls(u) = 2k",
        "balls(u) > 0 => exists n: u_n = 1",
        "asc(reverse(u)) = asc(u)",
        "T^-1(T_M(T(u))) = T_M(u)",
        "u in U+ => balls(T^-1(u)) = balls(u)",
        "forall a: T(0 1^a) = 0^(a+1) 1^a",
        pytest.param("forall a, b: a > b => μ(0 1^a 0^a 1^b) = [a, b]", marks=pytest.mark.slow),
        "sum(positions(T(u))) >= sum(positions(u)) + balls(u)",
        "Σ_j μ_j^2 >= balls(u)",
        "Σ_{k=1}^{μ_1} λ10_k^2 = Σ_k λ10_k^2",
        "Σ_{t=1}^k balls(T^t(u)) = k * balls(u)",
        "forall m in μ(u): m <= balls(u)",
        "μ_1 >= μ_2",
        "forall j: μ_j <= length(u)",
        "μ(0 1 1 0 1) = [2, 1]",
        "forall a, b: a^2 + b^2 >= 2 a b",
        "forall n: Σ_{i=1}^n i = n*(n+1)/2",
    ],
)
def test_the_wider_language_is_proved(text):
    assert isinstance(answer(text), Proof)


@pytest.mark.parametrize(
    "text", ["mu_1(u) <= 20", "forall n: n*n != 10^12", "Φ10(u) = Φ10(v) => u = v"]
)
def test_a_false_goal_refutes_the_law(text):
    assert outcome_of(answer(text))["outcome"] == "refuted"
