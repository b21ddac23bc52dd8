"""Each fact that a derivation may assume is true of the definitions, and a wrong one is noticed."""

import random
from contextlib import suppress
from dataclasses import replace

import pytest

from bbs_verify.errors import InputError
from bbs_verify.kernel.facts import AUXILIARY, FACTS
from bbs_verify.systems.line.definitions import configurations
from bbs_verify.systems.line.definitions.words import word
from bbs_verify.systems.line.library.state import from_cells
from bbs_verify.terms.evaluation import Evaluation, compute
from bbs_verify.terms.operators import OPERATORS
from bbs_verify.terms.terms import Sort, Term, Variable, substitute, subterms

CASES = 400


def value_of(sort, rng):
    """Small values, so that the cases of a fact all occur: equal, empty, sorted and not."""
    size = rng.choice([0, 1, 1, 2, 3, 4])
    entries = [rng.randint(0, 4) for _ in range(size)]
    match sort:
        case Sort.STATE:
            return from_cells(word(rng.randint(0, 1) for _ in range(3 * size)))
        case Sort.SEQUENCE:
            return tuple(entries if rng.random() < 0.4 else sorted(entries, reverse=True))
        case Sort.RIGGING:
            return tuple(sorted((x - 3 for x in entries), reverse=True))
        case Sort.SITES:
            return tuple(sorted(set(entries), reverse=True))
        case Sort.CONFIGURATION:
            return configurations.diagram((x // 2 + 1, rng.randint(-1, 1)) for x in entries)
        case Sort.BOOLEAN:
            return rng.random() < 0.5
    return rng.randint(-3, 5)


class Anything(Evaluation):
    """Where an operator has no value it gives an arbitrary one, as it may for z3."""

    def _evaluate(self, term):
        if term.operator in AUXILIARY:
            return AUXILIARY[term.operator].definition(*map(self, term.arguments))
        if term.operator.endswith(".has_value"):
            name, values = term.operator.removesuffix(".has_value"), [*map(self, term.arguments)]
            with suppress(InputError):
                return compute(name, values, "definitions") is not None
            return False
        try:
            return super()._evaluate(term)
        except InputError:
            seed = repr((term.operator, *map(self, term.arguments)))
            return value_of(term.sort, random.Random(seed))


def counterexample(statement):
    rng = random.Random(0)
    variables = [term for term in subterms(statement) if isinstance(term, Variable)]
    for _ in range(CASES):
        values = {variable.name: value_of(variable.sort, rng) for variable in variables}
        if not Anything(from_cells(()), values, "definitions")(statement):
            return values
    return None


@pytest.mark.parametrize("name", FACTS)
def test_a_fact_holds_on_the_definitions(name):
    assert counterexample(FACTS[name].statement) is None


@pytest.mark.parametrize("name", FACTS)
def test_the_cases_reach_the_conclusion_of_each_fact(name):
    last = statement = FACTS[name].statement
    while last.operator == "either":
        last = last.arguments[1]
    denied = substitute(statement, {last: Term("negation", Sort.BOOLEAN, (last,))})
    assert counterexample(denied) is not None


@pytest.mark.parametrize(
    "name",
    [
        "phi10, the last step",
        "T_M, no step",
        "lambda10, a part",
        "scatter, the rows of one length",
        "an entry",
        "an entry from the end",
        "conjugate twice",
        "the largest part",
        "the first columns",
        "entry by entry",
        "the least sum",
        "energy is never negative",
    ],
)
def test_a_fact_without_its_first_condition_is_noticed(name):
    statement = FACTS[name].statement
    choice = next(term for term in subterms(statement) if term.operator == "either")
    kept = choice.arguments[0 if name.endswith("negative") else 1]
    assert counterexample(substitute(statement, {choice: kept})) is not None


@pytest.mark.parametrize(
    ("operator", "wrong"),
    [
        ("lambda10", configurations.lambda01),
        ("scatter", configurations.eliminations),
        ("conjugate", lambda parts: configurations.conjugate(parts)[:-1]),
        ("first_parts", lambda parts, count: parts[: count + 1]),
        ("sigma", lambda rigging, k: tuple(x + abs(k) for x in rigging)),
        ("after", lambda u, steps, capacity: u),
    ],
)
def test_a_changed_definition_breaks_a_fact(operator, wrong, monkeypatch):
    monkeypatch.setitem(OPERATORS, operator, replace(OPERATORS[operator], definition=wrong))
    statements = (fact.statement for fact in FACTS.values())
    about = (s for s in statements if operator in {term.operator for term in subterms(s)})
    assert any(counterexample(statement) is not None for statement in about)
