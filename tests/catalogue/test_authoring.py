"""Users can write what the paper's claims write."""

import ast
import doctest
import inspect
import re
from itertools import product
from pathlib import Path

import pytest

import bbs_verify
from bbs_verify import InputError, RiggedConfiguration, State, authoring, scatter
from bbs_verify.catalogue.finding import paper_folder
from bbs_verify.python import constructions, functions
from bbs_verify.terms.evaluation import Evaluation
from bbs_verify.terms.symbols import Symbol
from bbs_verify.terms.terms import STATE

OPERATORS = {name: getattr(bbs_verify, name) for name in functions.__all__} | {
    name: getattr(authoring, name) for name in constructions.__all__
}
EXAMPLE = State("01101")


def test_the_claims_import_only_the_two_public_modules():
    imported = set()
    for file in paper_folder().glob("*/*.py"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module)
                if node.module == "bbs_verify":
                    assert {a.name for a in node.names} <= {*bbs_verify.__all__, "authoring"}, file
    ours = {name for name in imported if name.startswith("bbs_verify")}
    assert ours == {"bbs_verify", "bbs_verify.authoring"}


def test_a_star_import_gives_only_our_own_names_and_each_once():
    assert not set(bbs_verify.__all__) & set(authoring.__all__)
    for module in (bbs_verify, authoring):
        assert not {"apply", "cast", "TYPE_CHECKING", "Iterable", "typing"} & set(module.__all__)


def test_the_docs_name_all_that_authoring_exports():
    docs = Path(__file__).parents[2] / "docs"
    page = "".join((docs / name).read_text("utf-8") for name in ("claims.md", "operators.md"))
    assert [name for name in authoring.__all__ if not re.search(rf"`@?{name}\b", page)] == []


@pytest.mark.parametrize("name", OPERATORS)
def test_an_operator_has_an_example(name):
    examples = doctest.DocTestParser().get_examples(OPERATORS[name].__doc__)
    assert any(f"{name}(" in example.source and example.want for example in examples)


def valid_arguments(operator):
    by_type = {
        State: EXAMPLE,
        int: 2,
        int | None: 2,
        float | None: 2,
        RiggedConfiguration: scatter(EXAMPLE),
    }
    by_type |= dict.fromkeys([functions.AnyState, functions.SomeState], EXAMPLE)
    by_type[bbs_verify.RingState] = bbs_verify.RingState("01101")
    by_type[constructions.RiggedRows] = scatter(EXAMPLE)
    parameters = inspect.signature(operator).parameters.values()
    return {p.name: by_type.get(p.annotation, [3, 1]) for p in parameters}


@pytest.mark.parametrize("name", OPERATORS)
def test_an_operator_refuses_each_argument_of_a_wrong_kind(name):
    operator = OPERATORS[name]
    valid = valid_arguments(operator)
    operator(**valid)
    for argument, wrong in product(valid, ["011", 1.5, [0.5], True]):
        with pytest.raises((InputError, TypeError), match=r"must be|expected a"):
            operator(**valid | {argument: wrong})


@pytest.mark.parametrize("name", [name for name in OPERATORS if name != "period"])
def test_an_operator_is_the_same_in_a_term_as_on_values(name):
    operator = OPERATORS[name]

    def call(u):
        given = {"u": u, "v": u, "configuration": scatter(u), "J": bbs_verify.rho10(u)}
        given |= dict.fromkeys(["a", "sites"], bbs_verify.ascents(u))
        given |= dict.fromkeys(["parts", "first", "second", "mu"], bbs_verify.block_lengths(u))
        given["d"] = bbs_verify.descents(u)
        return operator(**{key: given.get(key, 2) for key in valid_arguments(operator)})

    term = call(Symbol(STATE)).term
    for u in map(State, product((0, 1), repeat=6)):
        value = call(u)
        assert Evaluation(u, {}, "definitions")(term) == getattr(value, "rows", value), u


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: authoring.cell(EXAMPLE, -1), "the site must be at least 0"),
        (lambda: authoring.after(EXAMPLE, 1, capacity=-1), "the capacity must be at least 0"),
        (lambda: authoring.conjugate([2, -1]), "entry 2 of the parts must be at least 0"),
        (lambda: authoring.first_parts({1, 2}, 1), "not a set"),
        (lambda: authoring.renumber([2, 2], 5), "must all differ"),
        (lambda: authoring.cell(State.from_runs([10**12]), 0), "past the limit"),
        (lambda: authoring.values(dict), r"write @values\(\)"),
        (lambda: authoring.values()(lambda u, M: {}), "may take N and nothing else"),
        (lambda: authoring.values(erratum="3")(lambda n: {}), "is an Erratum"),
    ],
)
def test_the_error_names_the_cause(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_sites_may_come_in_any_order():
    assert authoring.from_edges({1, 4}, [3, 5]) == State("001101")
