"""There is no way to admit a claim."""

import pytest

from bbs_verify.kernel.trusted import well_founded

TEMPLATE = """
    @claim(over={over}, at_least={{"k": 0}}, derivation=lambda u, k: [{steps}])
    def mine(u, k):
        return {statement}
"""

TRUE = "asc(shift(u, k)) == asc(u)"
# False, but only on states that no search reaches.
FALSE = "balls(shift(u, k)) < 10**9"


@pytest.fixture
def verdicts(own_claims, quick_run):
    def run(steps, statement, over="U", more=""):
        references = own_claims(TEMPLATE.format(over=over, steps=steps, statement=statement) + more)
        records = quick_run(references[0], engines=("induction",), agreement_n=0)["claims"]
        return {record["id"]: record["verdict"] for record in records}

    return run


def test_a_users_induction_is_proved(verdicts):
    steps = 'use("mine", shift(u), k=k - 1), use("shift-statistics", u), use("first-sites", u, M=1)'
    assert verdicts(steps, TRUE)["mine"] == "proved"


@pytest.mark.parametrize(
    ("steps", "statement", "over"),
    [
        ("", TRUE, "U"),
        ('use("mine", u, k=k)', FALSE, "U"),
        ('use("mine", u, k=k + 1)', "balls(u) < 10**9", "U"),
        ('use("mine", u, k=k - 1)', "balls(u) < 10**9", "U"),  # No base case.
        ('use("mine", shift(u), k=k - 1), use("shift-statistics", u)', TRUE, "U"),  # Λu ∈ U?
        ('use("rho-shift", u)', "rho10(u) == sigma(rho01(u))", "U"),
        ('use("kappa-riggings", u, M=k)', "rho01(kappa(u, k)) == rho01(u)", "U"),
        ("", "shift(u, 5 - k) == shift(u, 5 - k)", "U"),  # Undefined from k = 6 on.
        ('use("rho-shift-as-printed", u)', "rho10(u) == sigma(rho01(u))", "U(2)"),
        ('use("nowhere", u)', TRUE, "U"),
        ('use("shift-powers", u)', TRUE, "U"),
    ],
)
def test_a_gap_is_never_a_proof(steps, statement, over, verdicts):
    assert verdicts(steps, statement, over)["mine"] != "proved"


def test_two_claims_cannot_prove_each_other(verdicts):
    other = TEMPLATE.format(over="U", steps='use("mine", u, k=k)', statement=FALSE)
    found = verdicts('use("other", u, k=k)', FALSE, more=other.replace("def mine", "def other"))
    assert found == {"mine": "inconclusive", "other": "inconclusive"}


def test_contradictory_premises_are_an_error(verdicts):
    more = "\n    @claim(over=WORDS)\n    def absurd(u): return u != u\n"
    assert verdicts('use("absurd", u)', FALSE, more=more)["mine"] == "error"


def test_only_what_rests_on_proved_claims_is_proved():
    certified = {"a": [], "b": ["a"], "c": ["b", "x"], "d": ["e"], "e": ["d"], "f": ["c"]}
    assert well_founded(certified) == {"a", "b"}


def test_what_follows_from_a_false_premise_can_still_be_refuted(own_claims, quick_run):
    steps, statement = 'use("rho-shift-as-printed", u)', "rho10(u) == sigma(rho01(u))"
    mine = own_claims(TEMPLATE.format(over="U", steps=steps, statement=statement))
    assert quick_run(*mine)["claims"][0]["verdict"] == "refuted"


LOWERED = "psi10(u, sigma(rho10(u), 200 - k))"  # No value at u = 01 from k = 202 on.


@pytest.mark.parametrize(
    ("steps", "statement"),
    [
        ("", f"{LOWERED} == {LOWERED}"),
        ("", f"(balls({LOWERED}) == balls({LOWERED})) | (k >= 0)"),
        ("", f"(k == 2) | ({LOWERED} == {LOWERED})"),
        ('use("insertion", u)', f"{LOWERED} == {LOWERED}"),
        ('use("mine", u, k=k - 1)', f"{LOWERED} == {LOWERED}"),
        ("", "psi01(u, sigma(rho01(u), 200 - k)) == psi01(u, sigma(rho01(u), 200 - k))"),
    ],
)
def test_a_statement_without_a_value_is_not_derived(steps, statement, verdicts):
    assert verdicts(steps, statement)["mine"] == "inconclusive"


@pytest.mark.parametrize(
    ("steps", "statement"),
    [
        ('use("insertion", u)', "psi10(phi10(u), rho10(u)) == u"),
        ("", "psi10(u, sigma(rho01(u), k)) == psi10(u, sigma(rho01(u), k))"),
        ("", f"(k > 200) | ({LOWERED} == {LOWERED})"),
        ("", f"~((k <= 200) & ({LOWERED} != {LOWERED}))"),
        ("", "(k > 200) | (shift(u, 200 - k) == shift(u, 200 - k))"),
        ("", "-2 * min(k + 1, 3 - 2 * (k - 1)) >= 0 - 2 * (k + 1)"),
    ],
)
def test_what_has_a_value_wherever_it_is_reached_is_derived(steps, statement, verdicts):
    assert verdicts(steps, statement)["mine"] == "proved"


def test_a_domain_without_a_value_is_not_derived(verdicts):
    over = f"U, where=lambda u, k: {LOWERED} == {LOWERED}"
    assert verdicts("", "k >= 0", over)["mine"] == "inconclusive"
