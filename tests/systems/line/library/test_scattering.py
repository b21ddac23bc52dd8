"""Scattering, its inverse and the solution, against the definitions and repeated evolution."""

import pickle
import random

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import configurations, sets
from bbs_verify.systems.line.library import runs
from bbs_verify.systems.line.library.scattering import RiggedConfiguration, scatter, solve
from bbs_verify.systems.line.library.state import State, cells_of, from_cells

STATES = [from_cells(u) for u in sets.words(8)]


def test_scatter_agrees_with_the_definition_and_round_trips():
    for u in STATES:
        rows = scatter(u).rows
        assert rows == configurations.scatter(cells_of(u))
        assert RiggedConfiguration(reversed(rows)) == scatter(u)
        assert RiggedConfiguration(rows).state() == u


def test_every_configuration_that_is_accepted_has_its_state():
    rng = random.Random(2)
    for _ in range(300):
        lengths = [rng.randint(1, 5) for _ in range(rng.randrange(6))]
        found = RiggedConfiguration((i, rng.randint(-i - 1, 4)) for i in lengths)
        assert cells_of(found.state()) == configurations.unscatter(found.rows)
        assert scatter(found.state()) == found


@pytest.mark.parametrize("capacity", [None, 0, 1, 2, 3])
def test_solve_is_repeated_evolution_both_ways(capacity):
    for u in STATES:
        later = u
        for steps in range(4):
            assert solve(u, steps, capacity) == later
            assert solve(later, -steps, capacity) == u
            later = runs.evolve(later) if capacity is None else runs.carrier(later, capacity)


def test_solve_far_ahead():
    u = State("0111001011")
    far = solve(u, 10**40)
    assert runs.evolve(far) == solve(u, 10**40 + 1)
    assert solve(far, -(10**40)) == u


def test_solve_says_when_a_ball_would_pass_site_0():
    assert solve(State("000011"), -2) == State("11")
    with pytest.raises(InputError, match="pass site 0 on step 3 back"):
        solve(State("000011"), -3)


def test_a_configuration_is_a_value():
    found = scatter(State("0110101"))
    assert {found, pickle.loads(pickle.dumps(found))} == {found}
    with pytest.raises(AttributeError):
        found.rows = ()


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([(1, 0), (2, -4)], "row 2: no state has the rigging -4"),
        ([(0, 1)], "length of row 1 must be at least 1"),
        ([(1, 2, 3)], "row 1 must be a pair"),
        ([(1, 0.5)], "entry 2 of row 1 must be an integer"),
        ([3, 0], "row 1 must be a sequence"),
        (3, "list of"),
    ],
)
def test_bad_rows(rows, message):
    with pytest.raises(InputError, match=message):
        RiggedConfiguration(rows)
