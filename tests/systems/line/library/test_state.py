"""A state as a value, and its other forms."""

import copy
import pickle

import numpy as np
import pytest

from bbs_verify.errors import InputError
from bbs_verify.systems.line.definitions import sets
from bbs_verify.systems.line.library.state import State, bits_of, cells_of, from_bits, from_cells
from bbs_verify.terms.values import Rigging


def test_every_form_round_trips():
    for word in sets.words(7):
        u = from_cells(word)
        assert cells_of(u) == word
        assert str(u) == ("".join(map(str, word)) or "0")
        assert State(str(u)) == State(word) == State.from_runs(u.runs) == from_bits(bits_of(u)) == u
        assert [first + k for first, length in u.blocks for k in range(length)] == [
            site for site, cell in enumerate(word) if cell
        ]


def test_a_state_is_a_value():
    u = State("0110")
    assert {u, State(u), State(np.array([0, 1, 1])), pickle.loads(pickle.dumps(u))} == {u}
    assert copy.deepcopy(u) == u != "011"
    with pytest.raises(AttributeError, match="immutable"):
        u.edges = ()


@pytest.mark.parametrize(
    ("lengths", "word"),
    [([], "0"), ([0, 5], "0"), ([2, 3], "11"), ([1, 0, 2], "111"), ([0, 1, 0, 1, 1], "001")],
)
def test_runs_of_length_zero_and_a_last_gap(lengths, word):
    assert State.from_runs(lengths) == State(word)


def test_a_long_state_has_a_short_repr_and_no_word():
    far = State.from_runs([0, 10**12, 2])
    assert repr(far) == "State.from_runs([0, 1000000000000, 2])"
    assert repr(State("10" * 1000)) == "<State of 1,000 blocks on 1,999 sites>"
    with pytest.raises(InputError, match=r"past the limit of 500,000,000; use \.blocks"):
        str(far)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: State(11), "a state is text"),
        (lambda: State(b"01"), "sequence of integers"),
        (lambda: State([0, 2]), "site 1 .* SageMath"),
        (lambda: State([0, 1.5]), "site 1"),
        (lambda: State([None]), "site 0"),
        (lambda: State.from_runs([1, -1, 1]), "entry 2 of the run lengths must be at least 0"),
        (lambda: State.from_runs("221"), "sequence of integers"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_rigging_is_a_multiset_largest_first():
    J = Rigging([3, -1, 6, 3])
    assert (list(J), str(J), repr(J)) == ([6, 3, 3, -1], "{6, 3, 3, -1}", "Rigging([6, 3, 3, -1])")
    assert pickle.loads(pickle.dumps(J)) == J
