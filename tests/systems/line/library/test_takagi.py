"""Takagi's stages, on lists and on arrays."""

import random
from itertools import accumulate

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import configurations, sets
from bbs_verify.systems.line.library import runs, takagi
from bbs_verify.systems.line.library.scattering import RiggedConfiguration, scatter, solve
from bbs_verify.systems.line.library.state import State, from_cells


def test_stages_agree_with_the_definition():
    for word in sets.words(8):
        found = [
            (s.omega, tuple(e for pair in zip(*s.lowered, strict=True) for e in pair), s.riggings)
            for s in takagi.takagi_stages(from_cells(word))
        ]
        assert found == configurations.takagi_stages(word)


def test_arrays_agree_with_the_definition(monkeypatch):
    monkeypatch.setattr(takagi, "MANY_SOLITONS", 1)
    for word in sets.words(8):
        found = scatter(from_cells(word))
        assert found.rows == configurations.scatter(word)
        assert found.state() == from_cells(word)


@pytest.mark.parametrize("distance", [0, 2**62 - 10**5, 2**62, 2**63 - 10**4, 10**30])
def test_many_solitons_are_exact_on_both_sides_of_a_machine_word(distance):
    rng = random.Random(0)
    u = State.from_runs(rng.randint(1, 6) for _ in range(2 * takagi.MANY_SOLITONS + 1))
    far = runs.shift(u, distance)
    assert scatter(far).rows == tuple((i, j + distance) for i, j in scatter(u).rows)
    assert scatter(far).state() == far
    assert solve(far, 1) == runs.evolve(far)


def test_project_euler_426():
    seeds = accumulate(range(10), lambda s, _: s * s % 50515093, initial=290797)
    u = State.from_runs(s % 64 + 1 for s in seeds)
    assert scatter(u).soliton_content == (75, 51, 24, 10, 3, 1)


def test_one_huge_block_is_one_stage():
    u = State.from_runs([10**18])
    assert [stage.omega for stage in takagi.takagi_stages(u)] == [10**18]
    assert scatter(u).state() == u
    with pytest.raises(InputError, match="soliton_content"):
        _ = scatter(u).lam


def test_too_much_work_is_refused_both_ways():
    lengths = range(10**6, 10**6 + 10**5)
    with pytest.raises(InputError, match="past the limit"):
        scatter(State.from_runs(k for length in lengths for k in (length, length)))
    with pytest.raises(InputError, match="past the limit"):
        RiggedConfiguration((length, 0) for length in lengths).state()
