import pytest

COUNTING = """
    from math import comb

    @counting(over=U, by=balls, {options})
    def mine(N, k):
        return {closed}
"""


@pytest.fixture
def counted(swept, own):
    def outcome(closed="comb(N, k)", options=""):
        return swept(own(COUNTING.format(closed=closed, options=options)), 4)

    return outcome


def test_every_class_at_every_length_and_the_table(counted, short_ranges):
    outcome = counted()
    assert (outcome["outcome"], outcome["states"], outcome["classes"]) == ("passed", 16, 20)
    assert outcome["table"]["columns"] == ["N", "k", "states", "enumerated", "closed form"]
    assert outcome["table"]["rows"][2] == ["4", "2", "6", "6", "6"]
    assert outcome["table"]["rows"][-1] == ["4", "5", "0", "0", "0"]


def test_a_class_that_the_formula_does_not_name(counted):
    outcome = counted("0 if k == 2 else comb(N, k)", "classes=lambda N: []")
    assert outcome["counterexample"]["parameters"] == {"N": 2, "k": 2}


def test_a_class_that_has_no_state(counted):
    outcome = counted("comb(N, k) or 1")
    assert outcome["counterexample"]["parameters"] == {"N": 0, "k": 1}


def test_an_empty_domain_is_still_compared(counted):
    outcome = counted(options="where=lambda u: balls(u) < 0")
    assert (outcome["outcome"], outcome["states"]) == ("refuted", 0)


def test_a_formula_that_is_always_silent_has_not_passed(counted):
    assert counted(options="when=lambda N, k: False")["outcome"] == "unknown"


def test_the_table_is_of_a_small_length(swept):
    rows = swept("fermionic", 12)["table"]["rows"]
    assert {row[0] for row in rows} == {"10"}
    assert len(rows) <= 60 and sum(int(row[2]) for row in rows) == 252
