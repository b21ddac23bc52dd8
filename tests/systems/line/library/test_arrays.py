"""States to and from arrays, and what code on arrays computes by hand."""

import math
import random

import numpy
import pytest

from bbs_verify import InputError, State, carrier_loads, evolve_boxes, time_to_separate
from bbs_verify.systems.line.definitions import evolution
from bbs_verify.systems.line.definitions.sets import words
from bbs_verify.systems.line.library.state import from_cells


@pytest.mark.parametrize("kind", [bool, float, numpy.float32, numpy.uint8, object])
def test_any_kind_of_array(kind):
    cells = numpy.array([0, 1, 1, 0, 1, 0], kind)
    assert State(cells) == State(list(cells)) == State(iter(cells)) == State("01101")
    assert evolve_boxes(cells, box_capacity=1, capacity=math.inf) == (0, 0, 0, 1, 0, 1, 1)


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({0, 1}, "cannot be a set"),
        ({0: 1}.keys(), "cannot be a set"),
        (numpy.zeros((2, 3), int), "2 dimensions"),
        (numpy.array(1), "0 dimensions"),
        ([[0, 1], [1, 0]], "a table"),
        ([0, 0.5], "site 1 .* not 0.5"),
        ([math.nan], "not nan"),
        ([math.inf], "not inf"),
        (["0", "1"], "not '0'"),
        (numpy.ma.array([0, 1], mask=[0, 1]), "site 1"),
        ([0, 2.0], "0 or 1, not 2"),
    ],
)
def test_what_is_no_row_of_cells(cells, message):
    with pytest.raises(InputError, match=message):
        State(cells)


def test_run_lengths_have_an_order():
    with pytest.raises(InputError, match="cannot be a set"):
        State.from_runs({3, 1, 2})


def test_cells_come_back():
    for cells in words(6):
        u, padded = from_cells(cells), cells + (0,) * 9
        assert tuple(u[n] for n in range(9)) == padded[:9]
        assert all(u.cells(width) == padded[:width] for width in range(9))
        assert "".join(map(str, numpy.array(u))) == str(u)
    assert State.from_runs([0, 10**20, 10**20]).cells(2) == (0, 0)


def test_a_state_has_no_end():
    assert State("0")
    with pytest.raises(TypeError, match="not iterable"):
        list(State("01"))
    with pytest.raises(InputError, match="at least 0"):
        State("01")[-1]


@pytest.mark.parametrize("capacity", [0, 1, 2, math.inf])
def test_the_loads_are_those_of_the_carrier_rule(capacity):
    for cells in words(6):
        loads = carrier_loads(from_cells(cells), capacity)
        padded = (*evolution.carry(cells, min(capacity, 99))[1], *[0] * 20)
        assert loads == padded[: len(loads)]
        assert loads[-1] == 0 == sum(padded[len(loads) :])
        assert carrier_loads(from_cells(cells), capacity, width=9) == padded[:9]


@pytest.mark.parametrize("capacity", [None, 1, 2, 3])
def test_the_time_to_separate_is_the_least(capacity):
    rng = random.Random(0)
    for _ in range(60):
        cells = tuple(int(rng.random() < 0.4) for _ in range(14))
        time, apart = time_to_separate(State(cells), capacity), []
        for _ in range(time + 20):
            apart.append(evolution.separated(cells, capacity))
            cells = evolution.after(cells, 1, capacity)
        assert apart == [False] * time + [True] * 20


@pytest.mark.parametrize("dtype", [bool, "int8", "uint64", "float32"])
def test_an_array_is_read_as_its_list_is(dtype):
    rng = numpy.random.default_rng(0)
    for size in (0, 1, 2, 3, 200):
        cells = rng.integers(0, 2, size).astype(dtype)
        assert repr(State(cells).edges) == repr(State(cells.tolist()).edges)
