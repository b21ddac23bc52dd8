"""The operators on edges against the paper's procedures."""

import random
from itertools import combinations_with_replacement

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import elimination, evolution, sets, words
from bbs_verify.systems.line.library import runs
from bbs_verify.systems.line.library.state import State, cells_of, from_cells

RNG = random.Random(1)
WORDS = [
    *sets.words(8),
    *(
        words.word(int(RNG.random() < density) for _ in range(70))
        for density in [0.2, 0.5, 0.8] * 8
    ),
]
DEFINED_IN = {
    words: "shift asc des balls maj comaj length ascents descents block_lengths",
    elimination: "phi10 phi01 rho10 rho01",
    evolution: "evolve arcs10 arcs01",
    sets: "in_u_plus in_u_tilde_plus",
}


def as_defined(value):
    if not isinstance(value, State):
        return value
    assert value == from_cells(cells_of(value)), "the edges are not in their one normal form"
    return cells_of(value)


@pytest.mark.parametrize(
    ("module", "name"), [(m, name) for m, names in DEFINED_IN.items() for name in names.split()]
)
def test_agrees_with_the_definition(module, name):
    for u in WORDS:
        assert as_defined(getattr(runs, name)(from_cells(u))) == getattr(module, name)(u), u


@pytest.mark.parametrize("name", ["carrier", "kappa"])
@pytest.mark.parametrize("capacity", [0, 1, 2, 3, 5, 100])
def test_carrier_agrees_with_the_definition(name, capacity):
    for u in WORDS:
        found = getattr(runs, name)(from_cells(u), capacity)
        assert as_defined(found) == getattr(evolution, name)(u, capacity), u


@pytest.mark.parametrize("name", ["psi10", "psi01"])
def test_insertion_agrees_with_the_definition_for_any_rigging(name):
    for size in range(4):
        for rigging in combinations_with_replacement(range(6, -2, -1), size):
            for u in sets.words(4):
                found = getattr(runs, name)(from_cells(u), rigging)
                assert as_defined(found) == getattr(elimination, name)(u, rigging), (u, rigging)


@pytest.mark.parametrize("insert", [runs.psi10, runs.psi01])
def test_no_insertion_before_position_minus_one(insert):
    with pytest.raises(InputError, match="position -2"):
        insert(State("011"), (3, -2))


def test_arcs_do_not_walk_through_empty_sites():
    far = 10**30
    u = State.from_runs([0, far, 1, far, 1])
    assert runs.arcs10(u) == ((far, far + 1), (2 * far + 1, 2 * far + 2))
    assert runs.arcs01(u) == ((far - 1, far), (2 * far, 2 * far + 1))


@pytest.mark.parametrize("arcs", [runs.arcs10, runs.arcs01])
def test_too_many_arcs_are_refused(arcs):
    with pytest.raises(InputError, match="past the limit"):
        arcs(State.from_runs([10**12]))
