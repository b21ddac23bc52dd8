"""SageMath's convention, and a comparison with SageMath itself if BBS_VERIFY_SAGEMATH=1."""

import importlib
import os
import random

import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import sets
from bbs_verify.systems.line.library import runs
from bbs_verify.systems.line.library.enumeration import LatticeWords
from bbs_verify.systems.line.library.formulas import q_binomial, q_catalan
from bbs_verify.systems.line.library.sagemath import from_sage, to_sage
from bbs_verify.systems.line.library.scattering import scatter
from bbs_verify.systems.line.library.state import State, from_cells

STATES = [from_cells(u) for u in sets.words(8) if sets.in_u(u)]


def test_round_trip():
    for u in STATES:
        assert from_sage(to_sage(u)) == from_sage(to_sage(u, 12)) == u


@pytest.mark.parametrize(
    "path", ["2211", "22..", "１２２１１", "[2, 2, 1, 1]", [[2], [2], [1], [1]]]
)
def test_spellings(path):
    assert from_sage(path) == State("00011")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: from_sage("0110"), "character 1 of the path: a letter is 1 or 2"),
        (lambda: from_sage("221..."), "character 4"),
        (lambda: from_sage(" "), "empty"),
        (lambda: from_sage([1, 3]), "letter 2"),
        (lambda: to_sage(State("1")), "no site 0"),
        (lambda: to_sage(State("001"), 1), "N must be at least 2"),
        (lambda: to_sage(State("001"), 10**12), "past the limit"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.fixture
def sage():
    if os.environ.get("BBS_VERIFY_SAGEMATH") != "1":
        pytest.skip("set BBS_VERIFY_SAGEMATH=1 to compare with an installed SageMath")
    importlib.import_module("sage.all__sagemath_combinat")
    return lambda name: importlib.import_module(f"sage.{name}")


def path_of(sage, u, n):
    module = sage("combinat.rigged_configurations.tensor_product_kr_tableaux")
    paths = module.TensorProductOfKirillovReshetikhinTableaux(["A", 1, 1], [[1, 1]] * n)
    return paths(pathlist=[[letter] for letter in to_sage(u, n)])


def test_real_rigged_configurations(sage):
    rng = random.Random(0)
    long_ones = [(LatticeWords(60, k).sample(rng), 60) for k in range(31)]
    for u, n in [(u, 8) for u in STATES] + long_ones:
        path = path_of(sage, u, n)
        assert from_sage(path) == from_sage(str(path)) == u
        assert path.is_highest_weight([1]) == runs.in_u_tilde_plus(u)
        theirs, ours = path.to_rigged_configuration(), scatter(u)
        assert tuple(zip(theirs[0], theirs[0].rigging, strict=True)) == ours.rows
        assert dict(zip(theirs[0], theirs[0].vacancy_numbers, strict=True)) == ours.vacancies(n)
        if runs.in_u_tilde_plus(u):
            assert theirs.cc() == runs.comaj(u)


@pytest.mark.parametrize("capacity", [None, 1, 2, 3])
def test_real_evolution(sage, capacity):
    solitons = sage("dynamics.cellular_automata.solitons")
    for u in STATES:
        # With room for every ball, so that the carrier ends empty.
        automaton = solitons.SolitonCellularAutomata("".join(map(str, to_sage(u, 16))), 2)
        automaton.evolve(capacity)
        expected = runs.evolve(u) if capacity is None else runs.carrier(u, capacity)
        assert from_sage(automaton._states[-1]) == expected


def test_real_q_analogues(sage):
    theirs = sage("combinat.q_analogues")
    for n in range(12):
        assert q_catalan(n).all_coeffs()[::-1] == list(map(int, theirs.q_catalan_number(n)))
        for k in range(n + 1):
            assert q_binomial(n, k).all_coeffs()[::-1] == list(map(int, theirs.q_binomial(n, k)))
