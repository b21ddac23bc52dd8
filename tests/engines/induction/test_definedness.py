"""No operator is total unless its row says so, and no proof passes over a missing value."""

from dataclasses import replace
from itertools import product

import pytest

from bbs_verify import State
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.bounded.engine import prove_to_bound
from bbs_verify.engines.induction.by_invariant import prove_by_invariant
from bbs_verify.engines.induction.engine import derive, prove
from bbs_verify.kernel.plans import Derivation, Plan
from bbs_verify.kernel.trusted import outcome_of
from bbs_verify.systems.line.definitions.sets import words
from bbs_verify.systems.line.library.state import from_cells
from bbs_verify.systems.line.system import LINE
from bbs_verify.terms.evaluation import compute
from bbs_verify.terms.operators import OPERATORS, Defined
from bbs_verify.terms.operators import row as new_row
from bbs_verify.terms.symbols import Symbol, build
from bbs_verify.terms.terms import STATE, Sort, number, parameter

VALUES = {
    Sort.STATE: [from_cells(u) for u in words(5)],
    Sort.RIGGING: [(), (0,), (3, -1, -1), (2, -2)],
    Sort.SITES: [(), (0,), (4, 1), (2, 1, 0)],
    Sort.SEQUENCE: [(), (1,), (3, 1), (1, 2)],
    Sort.CONFIGURATION: [(), ((1, -5),), ((2, 0), (1, 3))],
    Sort.INTEGER: [-3, 0, 1, 4],
    Sort.BOOLEAN: [False, True],
}


def reference(expression):
    return Reference("conjecture", (Conjecture(expression),))


def test_a_row_that_says_nothing_is_not_total():
    assert new_row("new u -> n", len, None, "new({0})").defined is Defined.NOT_KNOWN


@pytest.mark.parametrize(
    "name", [n for n, r in LINE.rows().items() if r.defined.name != "NOT_KNOWN"]
)
def test_an_operator_has_a_value_exactly_where_its_row_says(name):
    row = OPERATORS[name]
    for arguments in product(*(VALUES[sort] for sort in row.arguments)):
        low = row.least is not None and any(type(x) is int and x < row.least for x in arguments)
        outside = row.defined is Defined.FROM_MINUS_ONE and min(arguments[1], default=0) < -1
        if low or outside:
            with pytest.raises(ValueError):
                compute(name, arguments, "definitions")
        else:
            assert compute(name, arguments, "definitions") is not None


@pytest.mark.parametrize(
    ("name", "arguments"), [("solve", (State("01"), -5, 1)), ("unscatter", (((1, -5),),))]
)
def test_the_partial_operators_are_not_called_total(name, arguments):
    with pytest.raises(ValueError):
        compute(name, arguments, "definitions")
    assert OPERATORS[name].defined is Defined.NOT_KNOWN


def test_no_kind_of_proof_takes_an_operator_that_is_not_known_to_be_total(monkeypatch):
    claim = reference("balls(evolve(u)) == balls(evolve(u))")
    law = claim.load().content

    def outcomes():
        answers = (
            prove(claim),
            prove_to_bound(law, 4),
            derive("", law, Plan((), Derivation((), number(0))), {}),
        )
        return [outcome_of(answer)["outcome"] for answer in answers]

    assert outcomes() == ["passed"] * 3
    monkeypatch.setitem(
        OPERATORS, "evolve", replace(OPERATORS["evolve"], defined=Defined.NOT_KNOWN)
    )
    assert outcomes() == ["unknown", "not-applicable", "unknown"]


@pytest.mark.parametrize(
    ("statement", "has_value"),
    [
        (lambda M, balls, kept: (M < 3) | kept, True),
        (lambda M, balls, kept: ~((M >= 3) & ~kept), True),
        (lambda M, balls, kept: (balls >= 0) | kept, True),
        (lambda M, balls, kept: kept, False),
        (lambda M, balls, kept: kept | (M < 3), False),
        (lambda M, balls, kept: (M < 2) | kept, False),
        (lambda M, balls, kept: (balls != 2) | kept, False),
    ],
)
def test_the_machines_ask_for_a_value_only_where_it_is_reached(statement, has_value):
    M, balls = Symbol(parameter("M")), build("balls", STATE)
    kept = build("balls", build("carrier", STATE, M - 3)) == balls
    law = replace(reference("M >= 1").load().content, statement=statement(M, balls, kept).term)
    assert (outcome_of(prove_by_invariant("", law, {}))["outcome"] == "passed") == has_value
    if has_value:
        assert prove_to_bound(law, 5)["outcome"] == "passed"
    else:
        with pytest.raises(ValueError, match="below 0"):
            prove_to_bound(law, 5)
