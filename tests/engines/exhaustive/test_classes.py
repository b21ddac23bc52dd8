import pickle
import random
from collections import Counter

import pytest

from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.exhaustive import Sweep
from bbs_verify.engines.exhaustive.histogram import Histogram
from bbs_verify.engines.jobs import Settings, perform
from bbs_verify.engines.replay import polynomial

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


def test_a_wrong_length_ends_the_sweep_at_once(swept, own, short_ranges):
    outcome = swept(own(COUNTING.format(closed="comb(N, k) + (N == 5)", options="")), 14, jobs=3)
    assert outcome["counterexample"]["parameters"] == {"N": 5, "k": 0}
    assert outcome["states"] == 40


def test_each_length_is_dropped_as_it_ends_with_the_same_outcome(swept, request):
    at_once = swept("fermionic-carrier", 9)
    request.getfixturevalue("short_ranges")
    job, held = Sweep(Reference("fermionic-carrier"), Settings(max_n=9)), []
    while job.result is None:
        task = job.next_task()
        job.accept(task, pickle.loads(pickle.dumps(perform(task))))
        held.append(len(job._found.histograms))
    assert job.result == at_once
    assert max(held[1:]) == 2


def test_a_histogram_adds_as_counters_do():
    rng, whole = random.Random(0), Histogram()
    wanted = {key: Counter() for key in [(), (-1, (2, 1)), (True, (3,))]}
    for _ in range(50):
        part = Histogram()
        for key in rng.sample([*wanted], 2):
            weights = rng.sample(range(rng.randrange(30), 40), 3)
            counts = {weight: 1 + rng.getrandbits(40) for weight in weights}
            part.add(key, [*counts], [*counts.values()])
            wanted[key].update(counts)
        whole.update(part.packed())
        whole = rng.choice([whole, whole.packed()])
    assert dict(whole.sums([(7,)])) == {
        key: polynomial(counts) for key, counts in {(7,): {}, **wanted}.items()
    }
