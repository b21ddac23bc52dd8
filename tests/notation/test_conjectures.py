import pickle
import subprocess
import sys
from itertools import product
from pathlib import Path

import pytest

from bbs_verify import InputError, State
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.engines.replay import fails
from bbs_verify.systems.line.definitions.sets import words
from bbs_verify.terms.printing import write, write_domain


@pytest.mark.parametrize(
    ("expression", "over", "statement", "domain"),
    [
        ("0 <= asc(u) <= M", "U+", "0 ≤ asc(u) and asc(u) ≤ M", "u ∈ U⁺, M ≥ 1"),
        ("not u == u or asc(u) > 0", "Ũ(2)", "u ≠ u or 0 < asc(u)", "u ∈ Ũ(2)"),
        ("u == u", "U(M + 1)", "u = u", "u ∈ U(M + 1), M ≥ 1"),
        ("all(i * i > i for i in rho01(u))", "U_PLUS", "(forall i ∈ ρ01(u): i < i²)", "u ∈ U⁺"),
        ("u = u", "u~+", "u = u", "u ∈ Ũ⁺"),
        ("u = u", "U~(k)", "u = u", "u ∈ Ũ(k), k ≥ 1"),
        ("u = u", "words", "u = u", "every u"),
        ("asc(u) < b", "u in U(b), b >= 0", "asc(u) < b", "u ∈ U(b), b ≥ 0"),
        ("u = u for u in U(2)", "U+", "u = u", "u ∈ U⁺, u ∈ U(2)"),
    ],
)
def test_an_expression_becomes_a_law(expression, over, statement, domain):
    law = Conjecture(expression, over).claim().content
    assert (write(law.statement), write_domain(law)) == (statement, domain)


def table(text):
    return [[cell.strip() for cell in line.split("  ⟶  ")] for line in text.strip().splitlines()]


READINGS = r"""
Phi_10(u) = Lambda(phi01(u))                 ⟶  Φ10(u) = Λ(Φ01(u))
$\Phi_{10}(u) \ne \Lambda(\Phi_{01}(u))$     ⟶  Φ10(u) ≠ Λ(Φ01(u))
Φ₀₁²(u) = T₂(u).                             ⟶  Φ01^2(u) = T_2(u)
lambda(u) = conjugate(mu(u))                 ⟶  λ(u) = conjugate(μ(scatter(u)))
λ(u)' = (2)                                  ⟶  conjugate(λ(u)) = (2,)
λ_2(u) = |ν(u)| + |Asc(u)|                   ⟶  asc(Φ01(u)) = Σ ν(u) + #Asc(u)
TΛ = (Λ∘T)(u)                                ⟶  T(Λ(u)) = Λ(T(u))
maj = comaj + balls T u                      ⟶  maj(u) = comaj(u) + balls(T(u))
T^{-1}(u) = T_∞(u)                           ⟶  solve(u, -1) = T(u)
E_2(u) = energy(evolve(u, capacity=2), 2)    ⟶  energy(u, 2) = energy(T_2(u), 2)
asc(u)(asc(u) - 1)^2 <= 2 comaj(u)           ⟶  asc(u)·(asc(u) − 1)² ≤ 2·comaj(u)
asc(u) >= 2 #rho10(u)                        ⟶  2·#ρ10(u) ≤ asc(u)
asc(u) <= length(u)/2 + des(u)/3             ⟶  6·asc(u) ≤ 3·length(u) + 2·des(u)
asc(u) ≤ ⌊length(u)/2⌋                       ⟶  asc(u) ≤ length(u) // 2
maj(u) ≡ asc(u) + 1 mod 3                    ⟶  maj(u) % 3 = (asc(u) + 1) % 3
maj(u) = asc(u) (mod 2)                      ⟶  maj(u) % 2 = asc(u) % 2
maj(u) is odd or 3 divides asc(u)            ⟶  maj(u) % 2 = 1 or asc(u) % 3 = 0
u != 0 <=> T(u) != 011                       ⟶  (u ≠ 0) = (T(u) ≠ 011)
max ν(u) ≥ 2 min ν(u)                        ⟶  2·min(ν(u)) ≤ max(ν(u))
u != 0                                       ⟶  u ≠ 0
rho01(u) == {}                               ⟶  ρ01(u) = {}
asc(u) = 1 and u = 01 => T(u) ∉ U+           ⟶  not (asc(u) = 1 and u = 01) or not (T(u) ∈ U⁺)
if asc(u) = 0, then T(u) = u                 ⟶  asc(u) ≠ 0 or T(u) = u
T(u) = u if asc(u) = 0                       ⟶  asc(u) ≠ 0 or T(u) = u
T(u) = u only if asc(u) = 0                  ⟶  T(u) ≠ u or asc(u) = 0
in_u_plus(u) ^ (asc(u) > 0)                  ⟶  (u ∈ U⁺) ≠ (0 < asc(u))
asc(u) <= 0.3 * balls(u)                     ⟶  10·asc(u) ≤ 3·balls(u)
asc(u) <= 2^(1 + 1)                          ⟶  asc(u) ≤ 4
(asc(u) = 0) ^ (des(u) = 1)                  ⟶  (asc(u) = 0) ≠ (des(u) = 1)
"""

QUANTIFIED = r"""
forall L, M: T_M T_L = T_L T_M               ⟶  u ∈ U, L ≥ 1, M ≥ 1
∀a ∀b. T_a(u) = T_b(u)                       ⟶  u ∈ U, a ≥ 1, b ≥ 1
for all M, L >= 2, T_M(u) = T_L(u)           ⟶  u ∈ U, M ≥ 2, L ≥ 2
for all w in U+ and k > -1: T^k(w) = w       ⟶  u ∈ U⁺, k ≥ 0
T_{M-1}(u) = u, M ≥ 2                        ⟶  u ∈ U, M ≥ 2
T_M(u) = u for u ∈ U^{(M)} with asc(u) > 1   ⟶  u ∈ U(M), 1 < asc(u), M ≥ 1
forall steps: evolve(u, steps=steps) = u     ⟶  u ∈ U, steps ≥ 1
∀j ∈ Des(u), k ≥ 0: j ≥ k                    ⟶  u ∈ U, k ≥ 0
∀j ∈ Des(u): ∀a, u ∈ U⁺: j ≥ a               ⟶  u ∈ U⁺, a ≥ 1
forall k forall j in Des(u): j ≥ k           ⟶  u ∈ U, k ≥ 1
forall M, j in Des(u): j ≥ M                 ⟶  u ∈ U, M ≥ 1
T(u) = u on U~+                              ⟶  u ∈ Ũ⁺
"""


@pytest.mark.parametrize(("text", "statement"), table(READINGS))
def test_what_a_mathematician_types(text, statement):
    law = Conjecture(text).reading.law
    assert (write(law.statement), write_domain(law)) == (statement, "u ∈ U")


@pytest.mark.parametrize(("text", "domain"), table(QUANTIFIED))
def test_quantifiers_give_the_domain(text, domain):
    assert write_domain(Conjecture(text).reading.law) == domain


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("Σ_j μ_j^2", 15),
        ("Σ_{m ∈ μ(u)} min(2, m) + 1", 7),
        ("sum_{i=2}^{5} λ_i(u)", 3),
        ("μ_1 + 10·μ(u)_4 + 100·μ(u)_5", 13),
        ("#(Asc(u) ∪ Des(u)) + #(Asc(u) ∩ Des(u))", 8),
        ("int(forall j in ρ10(u), j < 7: j = 4) + int(exists j in ρ10(u): j = 5)", 1),
        ("sorted(ν(u), key=lambda x: -x)[0]", 2),
        ("max([1, 2], key=lambda M: -E_M(u))", 1),
        ("sum(mu^2 for mu in μ(u) if mu ≠ 1)", 13),
        ("len(block_lengths(u) + (1,)) + #ν(u)[1:]", 8),
        ("49^(-1)·49 + 0.1·3·10", 4),
        ("(1/49)·49 + ⌈balls(u)/2⌉ + 1/balls(u)·7", 6),
    ],
)
def test_notation_mixes_with_python(text, value):
    u = State("000011011001101")  # μ = (3, 2, 1, 1), and ρ10 = {7, 4}.
    for other in (value, value + 1):
        made = Conjecture(f"{text} = {other}").claim()
        assert made(u, *[1] * len(made.parameters)) is (other == value)


MISTAKES = r"""
phi1(u) == u                 ⟶  phi1          ⟶  did you mean phi
balls(u) <= N                ⟶  N             ⟶  length(u)
T(asc(u)) = u                ⟶  asc(u)        ⟶  an integer, where a state is needed
asc(T(u) = 1                 ⟶  (             ⟶  never closed
asc(u) = = 1                 ⟶  =             ⟶  not expected
asc(u)! = 1                  ⟶  !             ⟶  no meaning
asc(u) => 0                  ⟶  asc(u) => 0   ⟶  ≥ is written >=
u = 0 => u = 1 iff u = u     ⟶  iff           ⟶  parentheses
T(u, 2) = u                  ⟶  T(u, 2)       ⟶  T_M^k(u)
λ_10(u) = λ(u)               ⟶  λ_10          ⟶  two meanings
ν(u) + (1,) = ν(u)           ⟶  ν(u) + (1,)   ⟶  two meanings
|ρ10(u)| = 1                 ⟶  |ρ10(u)|      ⟶  several meanings
k ≤ 1/2 M                    ⟶  1/2 M         ⟶  divisor
k = M mod 2                  ⟶  k = M mod 2   ⟶  congruence
k + M mod 2 = 0              ⟶  k + M mod 2   ⟶  parentheses
k ∈ [0, 3]                   ⟶  [0, 3]        ⟶  interval
Σ λ(u)^2 ≥ 0                 ⟶  Σ λ(u)^2      ⟶  (Σ x)^2
asc(u) = 2 (M ≥ 2)           ⟶  (M ≥ 2)       ⟶  `for`
u = 0, asc(u) = 1            ⟶  asc(u) = 1    ⟶  `and`
energy(u, L=2) ≥ 1           ⟶  L=2           ⟶  no option L
T2(u) = u                    ⟶  T2            ⟶  T_2
Σ min(L, μ_j) > 0            ⟶  min(L, μ_j)   ⟶  Σ_j
k ∈ (0, 3)                   ⟶  (0, 3)        ⟶  interval
∀k ∈ [0, 3]: k ≠ 1           ⟶  [0, 3]        ⟶  interval
∀i, j ∈ Des(u): i ≤ j        ⟶  i             ⟶  an entry or any integer
asc(u) >= 2 # a comment      ⟶  #             ⟶  a comment
#(2·λ(u)) = #λ(u)            ⟶  λ(u)          ⟶  a sequence, where an integer is needed
u = u on V                   ⟶  V             ⟶  does not use
u = 0 or exists v in U: u=v  ⟶  v             ⟶  at the very front
"""


@pytest.mark.parametrize(("text", "place", "reason"), table(MISTAKES))
def test_a_mistake_is_shown_at_its_place(text, place, reason):
    with pytest.raises(InputError) as refusal:
        Conjecture(text).claim()
    said, shown, carets = str(refusal.value).splitlines()
    assert reason in said
    assert shown[carets.index("^") : len(carets)] == place


@pytest.mark.parametrize(
    ("expression", "over", "message"),
    [
        ("", "U", "cannot read"),
        ("u == u", "V", "unknown domain 'V'"),
        ("u == u", "U+(2)", "only U and Ũ have levels"),
        ("u == u", "U(0)", "at least 1"),
        ("asc(u) = 1 or 2 => u = u", "U", "is always true"),
        ("T(u) is not u", "U", "write = or ≠"),
        ("2 | balls(u) iff u = u", "U", "2 divides balls"),
        ("not k | asc(u) or u == u", "U", "k divides asc"),
    ],
)
def test_mistakes_are_named(expression, over, message):
    with pytest.raises(InputError, match=message):
        Conjecture(expression, over).claim()


LARGE = {
    "sum": "+".join(["asc(u)"] * 400),
    "long sum": "+".join(["asc(u)"] * 100_000),
    "ones": "+".join("1" * 4000),
    "parentheses": "(" * 1000 + "k" + ")" * 1000,
    "tower": "9**9**9",
    "tower in plain Python": "len(str(u)) + 9^9^9",
    "digits": "9" * 5000,
}


@pytest.mark.parametrize("sign", ["==", "="])
@pytest.mark.parametrize("name", LARGE)
def test_too_much_is_refused_with_the_limit(name, sign):
    with pytest.raises(InputError, match="limit"):
        Conjecture(f"{LARGE[name]} {sign} 0").claim()


TYPED = Path(__file__).with_name("conjectures.tsv").read_text("utf-8").splitlines()[1:]


@pytest.mark.parametrize(("truth", "over", "text"), [line.split("\t") for line in TYPED])
def test_natural_conjectures_have_their_truth_as_typed(truth, over, text):
    law = Conjecture(text, over).claim().read()
    cases = product(words(6), law.choices(2))
    assert any(fails(law, *case) for case in cases) == (truth == "false")


def test_a_worker_does_not_load_the_parser():
    parsed = Conjecture("T(u) = Λ(u)")
    parsed.claim()
    script = (
        "import pickle, sys; sent = pickle.load(sys.stdin.buffer); sent.claim();"
        "print('lark' in sys.modules)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], input=pickle.dumps(parsed), capture_output=True, check=True
    )
    assert done.stdout.strip() == b"False"


def test_a_stored_conjecture_may_name_only_what_terms_use():
    Conjecture("scatter(T(u)).lam = λ(u)", "u ∈ U, u ≠ 0").check_harmless()
    for text, over in [("u.blocks == ()", "U"), ("u = u", "u.blocks = ()"), ("str(u) = ''", "U")]:
        with pytest.raises(InputError, match="so it was not run"):
            Conjecture(text, over).check_harmless()
