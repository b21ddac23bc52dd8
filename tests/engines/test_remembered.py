"""A comparison of the back ends is remembered only if it agreed, and only for the same code."""

import json
import subprocess
import sys
from dataclasses import replace

import pytest

from bbs_verify import check
from bbs_verify.engines.agreement import Request, compare, memory, other_systems
from bbs_verify.engines.jobs import Settings
from bbs_verify.systems.line import packed
from bbs_verify.systems.line.definitions import evolution
from bbs_verify.systems.line.library.state import State
from bbs_verify.systems.line.packed import words
from bbs_verify.terms.operators import OPERATORS

SETTINGS = Settings(max_n=4, agreement_n=3)
CARRIER = Request("carrier", ("runs", "packed", "machine"), True)


@pytest.fixture(autouse=True)
def empty_cache(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


def compared(request=CARRIER, **settings):
    return memory.recall_or_compare(compare, [request], replace(SETTINGS, **settings))


def test_the_second_time_gives_the_same_findings():
    first, second = compared(), compared()
    assert (first.remembered, second.remembered) == (set(), {"carrier"})
    assert first.found == second.found


@pytest.mark.parametrize("system", ["boxes:2", "ring", "colours:2"])
def test_so_it_does_in_another_system(system):
    request = Request(other_systems.own_rows(system)[-1], ("runs",), True, system)
    first, second = (
        memory.recall_or_compare(other_systems.compare, [request], SETTINGS) for _ in range(2)
    )
    assert second == (first.found, {request.name})


def test_other_cases_are_compared_anew(monkeypatch):
    compared()
    for settings in [{"seed": 1}, {"agreement_n": 4}, {"compare_again": True}]:
        assert not compared(**settings).remembered
    assert not compared(CARRIER._replace(used=False)).remembered
    monkeypatch.setenv("BBS_VERIFY_PORTABLE", "1")
    assert not compared().remembered


CHANGES = {
    "a kernel": lambda patch: patch.setitem(packed.KERNELS, "carrier", lambda u, M: u),
    "a kernel for another": lambda patch: patch.setitem(
        packed.KERNELS, "carrier", packed.KERNELS["shift"]
    ),
    "a row": lambda patch: patch.setitem(
        OPERATORS, "carrier", replace(OPERATORS["carrier"], runs=OPERATORS["shift"].runs)
    ),
    "a helper's code": lambda patch: patch.setattr(words.below, "__code__", (lambda n: 0).__code__),
    "a global": lambda patch: patch.setattr(evolution, "carry", evolution.evolve),
    "a method": lambda patch: patch.setattr(State, "edges", property(lambda u: ()), raising=False),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_in_memory_is_found_each_time(change):
    compared()
    with pytest.MonkeyPatch.context() as patch:
        CHANGES[change](patch)
        for _ in range(2):
            assert any(x.difference for x in compared().found["carrier"].values())
    assert compared().remembered


def test_a_difference_that_a_repeat_finds_drops_the_agreement(monkeypatch):
    monkeypatch.setattr(memory, "_code", lambda compare, system: "blind")
    compared()
    CHANGES["a kernel"](monkeypatch)
    assert compared(compare_again=True).found["carrier"]["packed"].difference
    assert compared().found["carrier"]["packed"].difference


def test_check_says_so():
    first, second, again = (
        check("balls(T(u)) = balls(u)", 4, engines="exhaustive", compare_again=x)
        for x in (False, False, True)
    )
    assert first.record == second.record == again.record
    assert ["remembered" in repr(x) for x in (first, second, again)] == [False, True, False]


def test_another_process_says_so_and_writes_the_same_results(tmp_path):
    def run(*more):
        command = [
            sys.executable,
            "-m",
            "bbs_verify",
            "check",
            "phi-shift",
            "--out",
            tmp_path / "o",
        ]
        options = ["--max-n=4", "--engines=exhaustive", "--jobs=1", *more]
        done = subprocess.run(command + options, capture_output=True, check=True)
        names = json.loads((tmp_path / "o/run.json").read_bytes())["remembered_comparisons"]
        return b"remembered" in done.stderr, bool(names), (tmp_path / "o/results.json").read_bytes()

    results = (first := run())[2]
    assert [first, run(), run("--compare-again")] == [(x, x, results) for x in (False, True, False)]
