"""Each kernel, as plain Python, against its operator's definition."""

import random
from contextlib import nullcontext
from functools import cache

import pytest

from bbs_verify.engines.exhaustive.packing import WORDS, pack, tables_needed, unpack
from bbs_verify.systems.line import packed
from bbs_verify.systems.line.library.state import from_bits
from bbs_verify.systems.line.packed import words
from bbs_verify.systems.line.packed.words import TABLE_SIZE, add
from bbs_verify.systems.line.system import LINE
from bbs_verify.terms.definedness import definedness
from bbs_verify.terms.evaluation import Evaluation, compute
from bbs_verify.terms.operators import OPERATORS
from bbs_verify.terms.terms import Sort, Term, literal, parameter

KERNELS = [name for name in OPERATORS if name in packed.KERNELS]
GROWING = ["evolve", "carrier", "evolve_by_arcs", "shift", "after", "solve", "sigma", "psi01"]


def defined(name, *arguments):
    return compute(name, arguments, "definitions")


@cache
def values(sort):
    rng = random.Random(0)
    states = [from_bits(w) for w in [*range(256), *(rng.getrandbits(70) for _ in range(4))]]
    made_by = {
        Sort.RIGGING: "empty_boxes_before",
        Sort.SITES: "descents",
        Sort.SEQUENCE: "block_lengths",
        Sort.CONFIGURATION: "scatter",
    }
    if sort is Sort.INTEGER:
        return [-2, -1, 0, 0, 1, 1, 2, 2, 3, 4, 5, 9, 12]
    if sort is Sort.BOOLEAN:
        return [False, True]
    return states if sort is Sort.STATE else [defined(made_by[sort], u) for u in states]


def cases(name):
    rng, (first, *others) = random.Random(1), OPERATORS[name].arguments
    repeats = range(3 if others else 1)
    return [(x, *(rng.choice(values(s)) for s in others)) for x in values(first) for _ in repeats]


def kernel_value(name, arguments):
    given = map(pack, arguments, OPERATORS[name].arguments)
    tables = [[7] * TABLE_SIZE for _ in range(tables_needed(name))]  # Left over from another word.
    return packed.KERNELS[name](*given, *tables)


def has_no_word(value, sort):
    least = {Sort.RIGGING: -1, Sort.SEQUENCE: 1}.get(sort)
    return least is not None and min(value, default=least) < least


def test_every_operator_has_a_kernel_but_for_logic_and_comparisons():
    written_out = {"equal", "less", "at_most", "negation", "both", "either"}
    assert set(LINE.rows()) - set(KERNELS) == written_out


@pytest.mark.parametrize("name", KERNELS)
def test_a_kernel_agrees_or_raises_just_where_there_is_no_value(name):
    result = OPERATORS[name].result
    for arguments in cases(name):
        try:
            wanted = defined(name, *arguments)
        except ValueError:
            wanted = None
        if wanted is None or has_no_word(wanted, result):
            with pytest.raises(ValueError):
                kernel_value(name, arguments)
        else:
            assert unpack(kernel_value(name, arguments), result) == wanted, arguments


@pytest.mark.parametrize("name", [name for name, row in OPERATORS.items() if row.defined_if])
def test_a_partial_operator_has_a_value_just_where_its_row_says(name):
    row, outcomes = OPERATORS[name], set()
    for arguments in cases(name):
        # A constant index or divisor gets a condition of its own.
        for last in (literal(arguments[-1], row.arguments[-1]), parameter("x")):
            terms = (*map(literal, arguments[:-1], row.arguments), last)
            value = Evaluation(from_bits(0), {"x": arguments[-1]}, "definitions")
            has_value = value(definedness(Term(name, row.result, terms)))
            with nullcontext() if has_value else pytest.raises(ValueError):
                result = defined(name, *arguments)
                assert result >= 0 or not row.never_negative
            outcomes.add(has_value)
    assert outcomes == {True, False}


def test_the_edges_of_a_state_interlace_and_give_it_back():
    for u in values(Sort.STATE):
        edges = defined("ascents", u), defined("descents", u)
        for name in ("interlaced", "from_edges"):
            value = unpack(kernel_value(name, edges), OPERATORS[name].result)
            assert value == defined(name, *edges)


@pytest.mark.parametrize("name", ["after", "solve", "soliton_lengths", "soliton_speeds"])
def test_no_capacity(name):
    for u in values(Sort.STATE)[:256]:
        value = kernel_value(name, (u, 5, None))
        assert unpack(value, OPERATORS[name].result) == defined(name, u, 5, None)


def test_riggings_below_the_first_position_can_be_moved_up():
    for rows in values(Sort.CONFIGURATION):
        for i in (1, 2, 3):
            J = packed.KERNELS["moved_riggings_of"](pack(rows, Sort.CONFIGURATION), i, i)
            assert unpack(J, Sort.RIGGING) == defined("sigma", defined("riggings_of", rows, i), i)


@pytest.mark.parametrize("name", [*GROWING, "psi10", "add_parts", "unscatter"])
def test_a_word_that_is_too_narrow_raises_and_is_never_cut_short(name, monkeypatch):
    sites, operator, overflows = 8 - (name == "unscatter"), OPERATORS[name], 0
    fitting = [
        arguments
        for arguments in cases(name)
        if all(
            pack(x, sort) < 1 << sites if sort in WORDS else sort is not Sort.INTEGER or x >= 0
            for x, sort in zip(arguments, operator.arguments, strict=True)
        )
    ]
    monkeypatch.setattr(words, "SITES", sites)
    for arguments in fitting:
        try:
            value = kernel_value(name, arguments)
        except OverflowError:
            overflows += 1
        else:
            assert value < 1 << sites
            assert unpack(value, operator.result) == defined(name, *arguments)
    assert 0 < overflows < len(fitting)


@pytest.mark.parametrize(
    "kernel",
    [packed.KERNELS["plus"], packed.KERNELS["times"], lambda x, y: packed.KERNELS["minus"](-x, y)],
)
def test_integers_stay_where_a_product_fits(kernel):
    with pytest.raises(OverflowError):
        kernel(words.LARGEST, 2)


def test_a_full_table_raises():
    with pytest.raises(OverflowError):
        add([TABLE_SIZE - 1] * TABLE_SIZE, 1)
