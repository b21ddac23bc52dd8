"""The compiled kernels against the definitions, on words as wide as they take."""

import random
import subprocess
import sys

import pytest

from bbs_verify import State
from bbs_verify.engines.exhaustive import TOO_WIDE, has_packed, packed_values, widths_for
from bbs_verify.systems.line.library.state import cells_of, from_bits
from bbs_verify.terms.evaluation import compute
from bbs_verify.terms.operators import OPERATORS
from bbs_verify.terms.system import PAPERS, system_named
from bbs_verify.terms.terms import Sort

# Between them these reach every primitive, and every kernel that can outgrow a word.
WIDE = ["after", "solve", "rho01", "arcs10", "soliton_speeds", "evolve_by_arcs", "sigma"]
WIDE += ["add_parts", "renumber"]

MADE_BY = {Sort.RIGGING: "rho10", Sort.SITES: "ascents", Sort.SEQUENCE: "block_lengths"}
MADE_BY[Sort.CONFIGURATION] = "scatter"


def argument(rng, sort, sites):
    if sort in (Sort.INTEGER, Sort.BOOLEAN):
        return rng.choice([1, 2, 3, 5]) if sort is Sort.INTEGER else rng.random() < 0.5
    length = rng.choice([rng.randint(1, sites), sites - rng.randint(0, 12)])
    u = from_bits(rng.getrandbits(length) | 1 << length - 1)
    return u if sort is Sort.STATE else compute(MADE_BY[sort], [u], "runs")


def plain(value):
    return cells_of(value) if isinstance(value, State) else value


def check(name, width, count):
    rng, sorts = random.Random(width), OPERATORS[name].arguments
    cases = [[argument(rng, sort, (width or 64) - 3) for sort in sorts] for _ in range(count)]
    values = packed_values(name, [[*map(plain, case)] for case in cases], width)
    assert values.count(TOO_WIDE) < count * 0.75
    for case, value in zip(cases, values, strict=True):
        assert value is TOO_WIDE or value == plain(compute(name, case, "definitions")), case


@pytest.mark.parametrize("name", system_named(PAPERS).rows())
def test_every_operator_on_python_integers(name):
    assert has_packed(name)
    check(name, 0, 8)


@pytest.mark.parametrize("name", WIDE)
def test_128_bits(name):
    check(name, 128, 40)


@pytest.mark.parametrize("name", ["evolve", "carrier", "rho01", "phi10", "maj"])
@pytest.mark.parametrize("width", [64, 256])
def test_the_other_widths(name, width):
    check(name, width, 30)


@pytest.mark.parametrize("width", [64, 256])
def test_the_last_site_of_a_word(width):
    last_but_one, last, past = (cells_of(from_bits(1 << width - k)) for k in (5, 4, 3))
    cases = [(last_but_one,), (last,), (past,), ((1,),)]
    assert packed_values("evolve", cases, width) == [last, TOO_WIDE, TOO_WIDE, (0, 1)]


def test_widths():
    assert [widths_for(n)[-1] for n in (4, 16, 19, 20, 40, 41)] == [0, 64, 64, 128, 128, 256]


def test_a_small_sweep_imports_no_compiler():
    script = """
import sys
from bbs_verify.engines.exhaustive.scanner import Reference, scan_range
assert scan_range(Reference("fermionic"), 10, 0, 252).states == 252
assert not {"numba", "numpy"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
