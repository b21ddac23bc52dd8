"""The steps of docs/architecture.md for a new operator, tried on a toy."""

from dataclasses import replace
from itertools import pairwise

import pytest

from bbs_verify import authoring
from bbs_verify.python import constructions
from bbs_verify.systems.line import machines, packed
from bbs_verify.systems.line.machines.numbers import asc, balls, des, minus
from bbs_verify.terms.operators import OPERATORS, total

CLAIM = """
from bbs_verify.authoring import pairs
@claim(over=U)
def toy(u):
    return pairs(u) + asc(u) {}
"""


def defined_pairs(u):
    """The number of pairs 11."""
    return sum(a & b for a, b in pairwise(u))


def packed_pairs(u):
    return packed.KERNELS["balls"](u & u >> 1)


def machine_for(blocks):
    return lambda circuit, u: minus(circuit, balls(circuit, u), blocks(circuit, u))


@pytest.fixture
def verdict(monkeypatch, own_claims, quick_run):
    row = total("pairs u -> n", defined_pairs, None, "pairs({0})")
    row = replace(row, cells=OPERATORS["balls"].cells)
    monkeypatch.setitem(OPERATORS, "pairs", row)
    monkeypatch.setattr(constructions, "pairs", None, raising=False)
    typed = compile("def pairs(u): return apply('pairs', u)", constructions.__file__, "exec")
    exec(typed, vars(constructions))
    monkeypatch.setattr(authoring, "pairs", constructions.pairs, raising=False)
    return lambda rest: quick_run(*own_claims(CLAIM.format(rest)))["claims"][0]


def test_a_row_and_a_name_are_enough_to_check_it(verdict):
    record = verdict("== balls(u)")
    assert (record["verdict"], record["statement"]) == ("checked", "pairs(u) + asc(u) = balls(u)")
    assert verdict("< 2")["counterexample"]["state"] == "011"


def test_a_kernel_is_found_by_its_name(verdict, monkeypatch):
    monkeypatch.setitem(packed.KERNELS, "pairs", packed_pairs)
    assert verdict("== balls(u)")["verdict"] == "checked"
    monkeypatch.setitem(packed.KERNELS, "pairs", lambda u: 0)
    assert verdict(">= 0")["verdict"] == "error"


def test_a_machine_is_compared_with_the_definition_before_it_proves(verdict, monkeypatch):
    monkeypatch.setitem(machines.MACHINES, "pairs", machine_for(des))
    assert verdict("== balls(u)")["verdict"] == "proved"
    # asc misses a block at site 0.
    monkeypatch.setitem(machines.MACHINES, "pairs", machine_for(asc))
    record = verdict("== balls(u)")
    assert record["verdict"] == "error"
    assert "pairs" in record["reason"]
