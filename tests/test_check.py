"""The public `check`."""

import subprocess
import sys
from math import comb

import pytest

from bbs_verify import (
    U_PLUS,
    InputError,
    State,
    U,
    asc,
    balls,
    check,
    claim,
    counting,
    evolve,
    shift,
    use,
)
from bbs_verify.authoring import in_u

SWEEP = {"max_n": 5, "engines": ["exhaustive"]}


def test_a_text_is_proved():
    answer = check("Φ10(u) = Λ(Φ01(u))", engines="induction")
    assert (answer.verdict, answer.counterexample, bool(answer)) == ("proved", None, True)
    assert "(check-sat)" in answer.certificate
    assert repr(answer).endswith("\nproved for every length")


def test_a_text_is_refuted():
    answer = check("balls(u) ≤ M", **SWEEP)
    found = answer.counterexample
    assert (answer.verdict, bool(answer)) == ("refuted", False)
    assert (found.state, found.parameters, found["left"]) == (State("011"), {"M": 1}, "2")
    assert "refuted at u = 011, M = 1" in repr(answer)


def test_a_counterexample_shows_only_what_was_evaluated():
    found = check("∃ j ∈ Des(u): j > 0", **SWEEP).counterexample  # max(Des(0)) has no value.
    assert (found.state, found["left"]) == (State("0"), "0")


def test_what_is_only_checked_is_neither_true_nor_false():
    answer = check("λ(T(u)) = λ(u)", over=U_PLUS, **SWEEP)
    assert answer.verdict == "checked"
    with pytest.raises(InputError, match="neither proved nor refuted"):
        bool(answer)
    assert "no counterexample in U⁺" in repr(check("λ(T(u)) = λ(u)", **SWEEP))


@pytest.mark.parametrize("name", ["des-asc", "Theorem 28", "example-8"])
def test_the_papers_claims_by_name(name):
    assert check(name, **SWEEP).verdict == "checked"


def test_a_claim_is_read_again_when_its_helper_changes():
    step = shift

    @claim(over=U)
    def mine(u):
        return balls(step(u)) == balls(u)

    assert check(mine, **SWEEP).verdict == "checked"
    step = lambda u: State("0")  # noqa: E731
    assert check(mine, **SWEEP).verdict == "refuted"


@claim(over=U)
def one_step(u):
    return asc(evolve(u)) == asc(u) and in_u(evolve(u))


@claim(over=U, derivation=lambda u: [use("one-step", u), use("one-step", evolve(u))])
def two_steps(u):
    return asc(evolve(evolve(u))) == asc(u)


def test_a_derivation_finds_the_claims_beside_it():
    answer = check(two_steps, engines="induction")
    assert (answer.verdict, answer.record["premises"]) == ("proved", ["one-step"])


def test_a_counting_claim():
    @counting(over=U, by=balls)
    def subsets(N, k):
        return comb(N, k)

    @counting(over=U, by=balls)
    def one_each(N, k):
        return int(k <= N)

    assert check(subsets, **SWEEP).verdict == "checked"
    found = check(one_each, **SWEEP).counterexample
    assert (found.state, found.parameters["N"], found["left"]) == (None, 2, "2")


def test_a_users_text_stays_text():
    page = check("str(u) == '<script>$x$'", **SWEEP)._repr_html_()
    assert "<script>" not in page
    assert "&lt;script&gt;" in page


@pytest.mark.parametrize(
    ("given", "options", "message"),
    [
        (lambda u: True, {}, "@claim"),
        (True, {}, "quotes"),
        ("linearisation", {}, "did you mean linearization"),
        ("des-asc", {"over": "U+"}, "its own domain"),
        ("u = u", {"max_n": 49}, "at most 48"),
        ("u = u", {"max_n": -1}, "at least 0"),
        ("u = u", {"engines": []}, "empty"),
    ],
)
def test_bad_input_is_named(given, options, message):
    with pytest.raises(InputError, match=message):
        check(given, **options)


SCRIPT = """
from bbs_verify import *
@claim(over=U)
def few(u):
    return balls(u) < 3

print("once", check(few, max_n=5, engines="exhaustive").counterexample.state)
"""


@pytest.mark.parametrize("way", [["script.py"], ["-i"]], ids=["no main guard", "the prompt"])
def test_in_a_script_and_at_the_prompt(way, tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    done = subprocess.run(
        [sys.executable, *way], input=SCRIPT, cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout == "once 0111\n", done.stderr


@pytest.mark.slow
def test_a_timeout_stops_a_claim_that_only_this_process_holds():
    @claim(over=U)
    def endless(u):
        while str(u) == "0101":
            pass
        return True

    answer = check(endless, 4, engines="exhaustive", timeout=1)
    assert answer.verdict == "inconclusive"
    assert "stopped at the timeout of 1 s" in repr(answer)


@pytest.mark.slow
def test_a_text_that_keeps_within_its_timeout_is_answered():
    assert check("balls(u) < 2", 4, engines="exhaustive", timeout=60).verdict == "refuted"


@pytest.mark.parametrize("timeout", [0, -1, "1", True, float("nan")])
def test_a_timeout_is_a_positive_number(timeout):
    with pytest.raises(InputError, match="timeout"):
        check("asc(u) >= 0", timeout=timeout)


def test_it_leaves_the_settings_of_z3_and_hypothesis_alone(tmp_path, monkeypatch):
    import z3
    from hypothesis import configuration

    monkeypatch.setattr(configuration, "__hypothesis_home_directory", tmp_path)
    z3.set_param("rlimit", 12345)
    try:
        assert check("balls(T(u)) = balls(u)", 3, seed=91).verdict == "proved"
        assert z3.get_param("rlimit") == "12345"
    finally:
        z3.set_param("rlimit", 0)
    assert getattr(configuration, "__hypothesis_home_directory") == tmp_path
