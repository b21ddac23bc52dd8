"""What the reports print reads back as the same term."""

import random

import pytest

from bbs_verify import State
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import paper_claims
from bbs_verify.systems.line.system import LINE
from bbs_verify.terms.laws import Law
from bbs_verify.terms.printing import write, write_domain
from bbs_verify.terms.terms import (
    STATE,
    TRUE,
    UNBOUNDED,
    Sort,
    Term,
    literal,
    number,
    parameter,
    subterms,
)

LAWS = {
    name: claim.content
    for name, claim in paper_claims().items()
    if isinstance(claim.content, Law)
    and all(term.operator != "python" for term in subterms(*claim.content.terms))
}


def read(text, over="U"):
    return Conjecture(text, over).claim().read()


@pytest.mark.parametrize("name", LAWS)
def test_each_claim_of_the_paper(name):
    law = LAWS[name]
    statement, domain = write(law.statement), write_domain(law)
    for again in (read(statement, domain), read(f"{statement}   for {domain}")):
        assert again.statement == law.statement
        assert (write_domain(again), again.parameters) == (domain, law.parameters)
    assert read(statement).statement == law.statement


def test_those_are_most_of_the_claims():
    assert sum(law.statement != TRUE for law in LAWS.values()) > 60


CONSTANTS = {
    Sort.STATE: [State("0"), State("1"), State("011"), State("101")],
    Sort.SEQUENCE: [(), (2,), (1, 2)],
    Sort.RIGGING: [(), (-1,), (3, 3, 0)],
    Sort.SITES: [(), (4, 1)],
    Sort.CONFIGURATION: [(), ((2, 0), (1, -1))],
}
GROUPED = {"plus": ("plus", "minus"), "times": ("times",), "both": ("both",), "either": ("either",)}


def random_term(rng, sort, depth):
    """It depends on u or on a parameter, since the reader works out whatever is constant."""
    if sort is Sort.STATE and depth <= 0:
        return STATE
    if sort is Sort.INTEGER and depth <= 0 and rng.random() < 0.5:
        return parameter(rng.choice("MLkn"))
    rows = [row for row in LINE.rows().values() if row.result is sort]
    row = rng.choice([x for x in rows if depth > 0 or x.arguments == (Sort.STATE,)])
    sorts = (
        (rng.choice([x for x in Sort if x is not Sort.OBJECT]),) * 2
        if row.name == "equal"
        else row.arguments
    )
    parts = [random_term(rng, x, depth - 1) for x in sorts]
    if row.name in ("quotient", "remainder"):
        parts[1] = number(rng.randint(2, 5))
    elif row.name == "solve":  # A capacity that may be negative is checked in plain Python.
        parts[2] = parameter("L")
    elif len(parts) > 1 and rng.random() < 0.4:
        if sorts[-1] is Sort.INTEGER:
            least = -3 if row.least is None else 2
            parts[-1] = UNBOUNDED if row.may_be_unbounded else number(rng.randint(least, 12))
        elif row.name == "equal" and sorts[-1] in CONSTANTS:
            parts[-1] = literal(rng.choice(CONSTANTS[sorts[-1]]), sorts[-1])
    elif row.name == "minus" and rng.random() < 0.4:
        parts[0] = number(0)
    return Term(row.name, sort, tuple(parts))


def is_printed_one_way(term):
    """a + (b + c) is printed as a + b + c, and the reader drops a double negation."""
    if term.operator == "part" and term.arguments[0].operator in ("lambda01", "lambda10"):
        return False  # λ_i is read as its definition.
    if term.operator == "choose":
        return False  # A comparison is split into its cases.
    last = term.arguments[-1].operator if term.arguments else ""
    return last not in (GROUPED | {"negation": ("negation",)}).get(term.operator, ())


def test_random_terms():
    rng, seen = random.Random(12), set()
    for _ in range(600):
        term = random_term(rng, Sort.BOOLEAN, rng.randint(1, 4))
        if all(map(is_printed_one_way, subterms(term))):
            assert write(read(write(term)).statement) == write(term)
            assert read(write(term)).statement == term, write(term)
            seen |= {part.operator for part in subterms(term)}
    assert seen >= set(LINE.rows()) - {"choose"}
