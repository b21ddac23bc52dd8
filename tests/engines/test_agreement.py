"""What the comparison of the back ends covers. tests/soundness plants faults against it."""

from dataclasses import replace
from itertools import product

import pytest

from bbs_verify.engines.agreement import Agreements, Request, compare, other_systems
from bbs_verify.engines.agreement.probes import batches, probes, states
from bbs_verify.engines.exhaustive import packed_values
from bbs_verify.engines.jobs import Settings, perform
from bbs_verify.systems.line import packed
from bbs_verify.systems.line.system import LINE
from bbs_verify.terms.operators import OPERATORS

BACKENDS = ("runs", "packed", "machine")


def found(name, length):
    return compare([Request(name, BACKENDS, True)], Settings(max_n=4, agreement_n=length))[name]


@pytest.mark.parametrize("name", LINE.rows())
def test_every_back_end_agrees(name):
    assert {finding.difference for finding in found(name, 4).values()} == {""}


@pytest.mark.parametrize("name", ["carrier", "after"])
def test_a_sample_has_every_state_and_every_choice_at_every_length(name):
    dealt = batches(probes(name)[0], 9, 0, 3)
    assert {u for batch in dealt for u in batch.states} == set(states(9, 0))
    for batch, sites in product(dealt, range(11)):
        assert any(len(u) == sites for u in batch.states)


def test_a_fault_at_one_state_and_one_capacity_is_found(monkeypatch):
    carrier = packed.KERNELS["carrier"]
    faulty = lambda u, M: carrier(u, M) << ((u, M) == (0b1001101110, 7))  # noqa: E731
    monkeypatch.setitem(packed.KERNELS, "carrier", faulty)
    assert "at u = 0111011001, first = 7 is" in found("carrier", 9)["packed"].difference


def test_declined_cases_are_counted(quick_run):
    machine = quick_run("insertion", engines=("induction",))["readings"]["machine"]
    assert 0 < machine["declined"] < machine["cases"]


def test_kernels_compiled_together_each_give_their_own_values():
    names, u = ["arcs10", "balls", "carrier", "charge"], (0, 1, 1, 0, 1)
    for name, case in zip(names, [(u,), (u,), (u, 1), (((2, 0),),)], strict=True):
        assert packed_values(name, [case], 64, names) == [OPERATORS[name].definition(*case)]


@pytest.mark.parametrize("system", ["boxes:3", "boxes:5", "ring", "colours:3:smallest-first"])
def test_the_other_systems_agree(system):
    for name in other_systems.own_rows(system):
        request = Request(name, BACKENDS, True, system)
        for finding in other_systems.compare([request], Settings(agreement_n=2))[name].values():
            assert finding.cases
            assert not finding.difference


def test_a_fault_in_another_system_withdraws_a_pass(monkeypatch):
    row = OPERATORS["boxes_energy"]
    faulty = replace(row, runs=lambda u, M: row.runs(u, M) + (u.box_capacity == 3 == M))
    monkeypatch.setitem(OPERATORS, row.name, faulty)
    agreements = Agreements(Settings(engines=("fuzz",), agreement_n=1), every_operator=False)
    agreements.cover({row.name}, ["boxes:3", "boxes:4"])
    for job in agreements.jobs:
        job.accept(task := job.next_task(), perform(task))
    assert agreements.vet("fuzz", {row.name}, {"outcome": "passed"})["outcome"] == "error"
