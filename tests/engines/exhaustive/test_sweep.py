import pytest

from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.exhaustive import Sweep, scanner, sweep
from bbs_verify.engines.jobs import Failure, Settings, perform
from bbs_verify.systems.line import packed

LATE = """
    @claim(over=U)
    def mine(u, M):
        return evolve(u, capacity=M + 4) == evolve(u)
"""


def test_a_true_claim(swept):
    reach = {"max_n": 8, "states": 126, "parameters": {"n": [1, 10]}}
    assert swept("linearization", 8) == {"outcome": "passed", **reach}


def test_only_the_states_of_the_domain_count(swept):
    assert swept("rho-shift", 16)["states"] == 43_691


@pytest.mark.parametrize("jobs", [1, 5])
def test_the_first_counterexample_whatever_comes_back_first(swept, own, short_ranges, jobs):
    outcome = swept("rho-shift-as-printed", 8, jobs=jobs)
    assert (outcome["counterexample"]["state"], outcome["states"]) == ("011", 4)
    outcome = swept(own(LATE), 9, jobs=jobs)
    assert (outcome["counterexample"]["state"], outcome["states"]) == ("0111111", 64)
    assert outcome["counterexample"]["parameters"] == {"M": 1}


def test_plain_python(swept, own, short_ranges):
    outcome = swept(own("@claim(over=U)\ndef mine(u):\n  return '1101' not in str(u)"), 8)
    assert (outcome["counterexample"]["state"], outcome["states"]) == ("01101", 15)


@pytest.mark.parametrize(
    "statement",
    [
        "balls(u) * 2**40 * 2**40 < 3 * 2**80",
        "balls(u) * 2**29 * 2**29 * 2**6 < 2**29 * 2**29 * 2**6 * 3",
        "len(sigma(rho10(u), -9)) <= des(u) - (balls(u) == 3) * 9",
        "(balls(u) < 3) | (shift(u, 2000) == u)",
    ],
)
def test_values_that_no_word_holds(swept, own, statement):
    outcome = swept(own(f"@claim(over=U)\ndef mine(u):\n  return {statement}"), 6)
    assert outcome["counterexample"]["state"] == "0111"


def test_an_undefined_term_names_the_state_unless_it_is_guarded(swept, own):
    text = "@claim(over=U)\ndef mine(u, n):\n  return {}(balls(phi01(u, 3 - n)) <= balls(u))"
    outcome = swept(own(text.format("")), 6)
    assert outcome["outcome"] == "error"
    assert outcome["reason"].startswith("at u = 0, n = 4: the capacity, count or site of `phi01`")
    assert swept(own(text.format("(n > 3) | ")), 6)["outcome"] == "passed"


def test_an_empty_domain_is_not_a_pass(swept, own):
    text = "@claim(over=U, where=lambda u: balls(u) > 9)\ndef mine(u):\n  return u == u"
    outcome = swept(own(text), 6)
    assert (outcome["outcome"], outcome["states"]) == ("unknown", 0)


def test_a_counterexample_that_does_not_replay_is_an_error(swept, monkeypatch):
    monkeypatch.setitem(packed.KERNELS, "evolve", lambda u: u)
    assert "does not replay" in swept("linearization", 6)["reason"]


def test_a_skipped_batch_is_an_error(swept, monkeypatch):
    batches = scanner.batches
    monkeypatch.setattr(scanner, "batches", lambda *x: list(batches(*x))[:-1])
    assert swept("linearization", 6)["reason"] == "20 words of a range of 35 were swept"


def test_a_skipped_range_is_an_error(swept, monkeypatch):
    monkeypatch.setattr(sweep, "word_count", lambda family, n: family.size(n) - 1)
    assert swept("linearization", 6)["reason"] == "34 words were swept, of 35"


def test_a_failed_task_is_an_error():
    job = Sweep(Reference("linearization"), Settings(max_n=6))
    job.accept(job.next_task(), Failure("its worker died"))
    job.accept(task := job.next_task(), perform(task))
    assert (job.result["outcome"], job.result["reason"]) == ("error", "its worker died")


def test_the_first_range_goes_alone_and_then_a_bounded_number(short_ranges):
    job = Sweep(Reference("linearization"), Settings(max_n=12, jobs=2))
    (first,) = iter(job.next_task, None)
    job.accept(first, perform(first))
    slow, *others = iter(job.next_task, None)
    for task in others:
        job.accept(task, perform(task))
    assert slow.portable and len(others) == 7 and job.next_task() is None
    assert (job.states_done, job.states_total) == (80, 1716)
