"""The classes of section 4 against a search through every word."""

import random
from collections import Counter, defaultdict
from itertools import islice

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import configurations, sets
from bbs_verify.systems.line.library import runs
from bbs_verify.systems.line.library.enumeration import (
    CarrierClass,
    LatticeClass,
    LatticeWords,
    compositions,
    partitions,
)
from bbs_verify.systems.line.library.state import cells_of, from_cells


def test_partitions_and_compositions():
    assert [len(set(partitions(k))) for k in range(-1, 9)] == [0, 1, 1, 2, 3, 5, 7, 11, 15, 22]
    assert all(sum(lam) == 8 and sorted(lam, reverse=True) == list(lam) for lam in partitions(8))
    assert [len(set(compositions(5, k))) for k in range(7)] == [0, 1, 4, 6, 4, 1, 0]
    assert list(compositions(0, 0)) == [()]


@pytest.mark.parametrize("n", range(11))
def test_lattice_words_and_classes(n):
    lattice = [u for u in sets.words(n) if sets.in_u_tilde_plus(u)]
    for k in range(n // 2 + 2):
        expected = sorted(u for u in lattice if sum(u) == k)
        assert sorted(map(cells_of, LatticeWords(n, k))) == expected
        assert LatticeWords(n, k).count() == len(expected)
        for lam in partitions(k):
            found = LatticeClass(n, lam)
            members = [u for u in expected if configurations.lambda01(u) == lam]
            assert sorted(map(cells_of, found)) == members
            assert sorted(found.riggings()) == sorted(sets.riggings(n, lam))
            assert found.count() == len(members)


@pytest.mark.parametrize("n", [0, 1, 4, 9])
@pytest.mark.parametrize("capacity", [1, 2, 3])
def test_carrier_classes(n, capacity):
    expected = defaultdict(dict)
    for u in sets.words(n):
        if sets.in_u_tilde(u, capacity):
            lam, riggings, nu, a = configurations.modified_kkr(u, capacity)
            expected[lam, nu][u] = (*riggings, a)
    shapes = {
        (lam, nu)
        for total in range(n + 2)
        for parts in partitions(total)
        if len(lam := parts + (0,) * (capacity - len(parts))) == capacity
        for size in range(n + 2)
        for nu in compositions(size, lam[-1])
    }
    assert shapes > set(expected)
    for lam, nu in shapes:
        found = CarrierClass(n, lam, nu)
        assert dict(zip(map(cells_of, found), found.riggings(), strict=True)) == expected[lam, nu]
        assert found.count() == len(list(found)) == len(expected[lam, nu])


@pytest.mark.parametrize(
    "states", [LatticeWords(7, 3), LatticeClass(9, (3, 1)), CarrierClass(11, (3, 1), (2,))]
)
def test_samples_are_uniform(states):
    rng = random.Random(0)
    seen = Counter(states.sample(rng) for _ in range(200 * states.count()))
    assert set(seen) == set(states)
    assert 150 < min(seen.values()) <= max(seen.values()) < 250


@pytest.mark.parametrize(
    "states",
    [
        LatticeWords(4000, 1500),
        LatticeClass(10**6, (700, 500, *[1] * 300)),
        CarrierClass(10**6, (1498, 2), (1, 1)),
    ],
)
def test_huge_classes_are_lazy(states):
    found = {*islice(states, 3), states.sample(random.Random(0))}
    assert [runs.balls(u) for u in found] == [1500] * 4
    assert all(map(runs.in_u_tilde_plus, found))
    assert all(u in states for u in found)


@pytest.mark.parametrize(
    "states",
    [
        LatticeWords(7, 3),
        LatticeClass(8, (2, 1)),
        CarrierClass(8, (2,), (1, 2)),
        CarrierClass(8, (2, 1), (2,)),
        CarrierClass(8, (2, 1, 0), ()),
    ],
)
def test_membership_is_that_of_the_listing(states):
    assert {u for u in map(from_cells, sets.words(9)) if u in states} == set(states) != set()


@pytest.mark.parametrize(
    "states", [LatticeWords(3, 2), LatticeClass(3, (1, 1)), CarrierClass(3, (1,), (3,))]
)
def test_an_empty_class_has_no_sample(states):
    with pytest.raises(InputError, match="empty"):
        states.sample(random.Random(0))


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: LatticeWords(-1, 0), "N must be at least 0"),
        (lambda: LatticeWords(4, 1.0), "k must be an integer"),
        (lambda: LatticeClass(9, (1, 2)), "not a partition: entry 2"),
        (lambda: LatticeClass(9, "21"), "sequence of integers"),
        (lambda: CarrierClass(9, (), ()), "λ is empty"),
        (lambda: CarrierClass(9, (2, 2), (1,)), "ν has length 1, but must have length 2"),
        (lambda: CarrierClass(9, (2, 2), (1, 0)), "entry 2 of ν must be at least 1"),
    ],
)
def test_bad_arguments(build, message):
    with pytest.raises(InputError, match=message):
        build()
