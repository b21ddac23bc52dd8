"""A claim that hangs, wherever it does, is stopped and never passes. The others go on."""

import time

import pytest

from bbs_verify import InputError
from bbs_verify.catalogue.finding import ClaimFile, Reference
from bbs_verify.engines.jobs import Settings, SingleTask
from bbs_verify.results.verdicts import exit_status
from bbs_verify.runner import reading
from bbs_verify.runner.run import run
from bbs_verify.runner.scheduler import Clock, scheduler_for

QUICK = {"max_n": 12, "agreement_n": 2, "engines": ("exhaustive",), "jobs": 1, "timeout": 2}
HANGS = {
    "a loop, while it is read": "while True: pass",
    "a power in C, while it is read": "return balls(u) < int.__pow__(9, 9**9)",
    "a loop on a short state": "while str(u) == '011': pass\n    return True",
    "a power in C in the sweep": "return len(str(u)) < 12 or 9**9**9 > 0",
}


@pytest.mark.parametrize("body", HANGS.values(), ids=HANGS)
def test_a_hang_is_inconclusive_and_the_next_claim_is_checked(body, own_claims):
    references = own_claims(f"@claim(over=U)\ndef stuck(u):\n    {body}")
    seen = []
    results = run(
        [*references, Reference("des-asc")],
        Settings(**QUICK | {"max_n": 11}),
        observe=lambda works: seen.append((works[0].finished, works[0].seconds)),
    ).results
    stuck, other = results["claims"]
    assert (stuck["verdict"], other["verdict"]) == ("inconclusive", "checked")
    assert "timeout of 2 s" in stuck["reason"]
    assert stuck["command"].endswith("--timeout 2")
    assert "--timeout" not in other["command"]
    assert exit_status(results) == 3
    assert any(not finished and seconds > 1 for finished, seconds in seen)  # It can be named.


@pytest.mark.parametrize(
    "settings",
    [
        {"max_n": 44},
        {"engines": ("exhaustive", "bounded"), "max_n": 4, "smt_n": 512, "jobs": 0},
    ],
    ids=["compiled", "z3"],
)
def test_a_long_engine_is_stopped_and_other_passes_do_not_count(settings):
    results = run([Reference("linearization")], Settings(**QUICK | settings)).results
    (record,) = results["claims"]
    assert record["verdict"] == "inconclusive"
    assert "timeout" in [*record["engines"].values()][-1]["reason"]


def test_a_replayed_counterexample_stands(own_claims):
    references = own_claims("""
    @claim(over=U, expected="refuted", witness={"u": "0" * 30 + "1"})
    def late(u):
        while len(str(u)) == 12:
            pass
        return len(str(u)) < 30
    """)
    (record,) = run(references, Settings(**QUICK)).results["claims"]
    assert record["verdict"] == "refuted"
    assert record["engines"]["exhaustive"]["outcome"] == "unknown"


def test_a_claim_that_was_stopped_is_no_premise(own_claims):
    references = own_claims("""
    from bbs_verify import use
    @claim(over=U)
    def slow(u): return asc(u) == des(u)
    @claim(over=U, derivation=lambda u: [use("slow", u)])
    def follows(u): return des(u) == asc(u)
    """)

    def expire(works):
        if works[0].jobs and works[0].jobs["induction"].result is not None:
            works[0].clock.seconds = 1000

    settings = Settings(**QUICK | {"engines": ("induction",), "timeout": 100})
    finished = run(references, settings, observe=expire)
    assert [record["verdict"] for record in finished.results["claims"]] == ["inconclusive"] * 2
    assert not finished.certificates


def test_waiting_for_a_worker_is_not_counted():
    jobs = [SingleTask(time.sleep, 600), SingleTask(abs, -1)]
    clocks = {job: Clock(1) for job in jobs}
    with scheduler_for(Settings(jobs=1)) as scheduler:
        scheduler.run(jobs, lambda: None, clocks)
    assert [(job.result, clocks[job].expired) for job in jobs] == [(None, True), (1, False)]


def test_a_file_that_hangs_as_it_is_loaded_is_named_and_refused(monkeypatch, capsys):
    monkeypatch.setattr(reading, "_NAMED_AFTER", 0)
    with pytest.raises(InputError, match=r"mine\.py did not load within"):
        reading.check_loading([ClaimFile("mine.py", "while True: pass")], 0.5)
    assert "still reading mine.py" in capsys.readouterr().err


@pytest.mark.parametrize("timeout", [0, -1, float("nan")])
def test_a_timeout_is_positive(timeout):
    with pytest.raises(InputError, match="more than 0"):
        Settings(timeout=timeout)
