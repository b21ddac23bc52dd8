"""The modified rigged configuration, against the definitions."""

import random

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import configurations, sets
from bbs_verify.systems.line.library import runs
from bbs_verify.systems.line.library.scattering import (
    ModifiedRiggedConfiguration,
    modified_scatter,
    solve,
)
from bbs_verify.systems.line.library.state import from_cells


@pytest.mark.parametrize("capacity", [1, 2, 3, 6])
def test_agrees_with_the_definition_on_its_domain_and_refuses_the_rest(capacity):
    for word in sets.words(8):
        u = from_cells(word)
        if not sets.in_u(word, capacity):
            with pytest.raises(InputError, match=rf"not in U\({capacity}\)"):
                modified_scatter(u, capacity)
            continue
        found = modified_scatter(u, capacity)
        expected = configurations.modified_kkr(word, capacity)
        assert (found.lam, found.riggings, found.nu, found.a) == expected
        assert found.state() == u
        assert found.soliton_content == runs.block_lengths(solve(u, 100, capacity))


def test_every_configuration_that_is_accepted_has_its_state():
    rng = random.Random(0)
    for _ in range(500):
        riggings = [rng.choices(range(-1, 4), k=rng.randrange(3)) for _ in range(rng.randrange(4))]
        edges = sorted(rng.sample(range(9), 2 * rng.randrange(3)), reverse=True)
        nu = [d - a for d, a in zip(edges[::2], edges[1::2], strict=True)]
        found = ModifiedRiggedConfiguration(riggings, nu, edges[1::2])
        assert modified_scatter(found.state(), found.capacity) == found


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([[-2]], [], []), "entry 1 of J_1 must be at least -1"),
        (([], [1, 1], [4]), "ν has length 2 and a has length 1"),
        (([], [1, 2], [4, 2]), "blocks 1 and 2 touch"),
    ],
)
def test_configurations_that_no_state_has(arguments, message):
    with pytest.raises(InputError, match=message):
        ModifiedRiggedConfiguration(*arguments)
