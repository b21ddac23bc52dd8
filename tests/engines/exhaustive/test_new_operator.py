"""A new operator needs its row and its kernel, and no edit to the exhaustive engine."""

from dataclasses import replace

import pytest

from bbs_verify import WORDS, State
from bbs_verify.engines.exhaustive import packed_values
from bbs_verify.engines.exhaustive.codegen import source_of
from bbs_verify.engines.exhaustive.scanner import PYTHON, WIDTHS, scan_words
from bbs_verify.systems.line import packed
from bbs_verify.terms.evaluation import compute
from bbs_verify.terms.laws import Law, Parameter
from bbs_verify.terms.operators import OPERATORS
from bbs_verify.terms.symbols import build
from bbs_verify.terms.terms import STATE, TRUE, parameter


@pytest.fixture
def add(monkeypatch):
    """Adds a copy of an operator under another name, with these fields of its row changed."""

    def operator(name, like, kernel=True, **fields):
        monkeypatch.setitem(OPERATORS, name, replace(OPERATORS[like], name=name, **fields))
        if kernel:
            monkeypatch.setitem(packed.KERNELS, name, packed.KERNELS[like])

    return operator


def of(name, *arguments):
    return build(name, *arguments).term


def check(statement, compiled=True, widths=(PYTHON,)):
    law = Law(WORDS.family, (Parameter("M", 1),), TRUE, TRUE, statement)
    assert bool(source_of(law)) == compiled
    found = scan_words(law, 8, 0, 512, widths)
    assert found.counterexample and found == scan_words(law, 8, 0, 512, ())


def fails_late(name):
    return of("less", of("balls", of(name, STATE, parameter("M"))), 8)


def test_it_may_have_the_name_of_a_generated_variable(add):
    add("rows", "carrier", saturation_test=None)
    check(fails_late("rows"), widths=WIDTHS)


def test_it_needs_no_kernel(add):
    add("slow_carrier", "carrier", kernel=False)
    check(fails_late("slow_carrier"), compiled=False)


def test_its_stopping_test_may_use_an_operator_with_no_kernel(add):
    add("slow_balls", "balls", kernel=False)
    add("toy", "carrier", saturation_test=lambda of, _, u, M: of("less", of("slow_balls", u), M))
    check(fails_late("toy"))


def test_it_may_ignore_its_integer_on_an_empty_sequence(add):
    add("toy_parts", "first_parts", ignores_integers_if_empty=True)
    parts = of("toy_parts", of("block_lengths", STATE), parameter("M"))
    check(of("less", of("sequence_sum", parts), 8))


@pytest.mark.parametrize("width", [PYTHON, 64])
def test_it_may_take_two_tables(width, add, monkeypatch):
    add("same_rows", "equal", kernel=False, arguments=(OPERATORS["scatter"].result,) * 2)
    monkeypatch.setitem(packed.KERNELS, "same_rows", packed.KERNELS["equal_tables"])
    one, other = (compute("scatter", [State(u)], "runs") for u in ("01101", "0111"))
    assert packed_values("same_rows", [(one, one), (one, other)], width) == [True, False]
