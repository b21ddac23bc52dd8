"""The carrier rule for larger boxes."""

from itertools import product

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import evolution
from bbs_verify.systems.line.library.capacities import evolve_boxes


@pytest.mark.parametrize("box_capacity", [1, 2, 3])
@pytest.mark.parametrize("capacity", [None, 0, 1, 2, 5])
def test_agrees_with_the_definition(box_capacity, capacity):
    for cells in product(range(box_capacity + 1), repeat=4):
        expected = evolution.carry(cells, 99 if capacity is None else capacity, box_capacity)[0]
        assert evolve_boxes(cells, box_capacity=box_capacity, capacity=capacity) == expected


@pytest.mark.parametrize(
    ("cells", "box_capacity", "message"),
    [([0, 3], 2, "site 1 holds 3"), ([-1], 2, "at least 0"), ([0], 0, "box capacity")],
)
def test_refusals(cells, box_capacity, message):
    with pytest.raises(InputError, match=message):
        evolve_boxes(cells, box_capacity=box_capacity)
