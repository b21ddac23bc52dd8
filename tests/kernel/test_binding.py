"""The rules for binders, computed values and further states prove nothing false."""

import json
from itertools import product

import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.engines.agreement.machine_values import machine_values
from bbs_verify.kernel import plans, trusted
from bbs_verify.kernel.assembly import is_word
from bbs_verify.kernel.binding import given_by_binder, witness_of
from bbs_verify.kernel.plans import Derivation, Lemma, Plan, Step, law_for
from bbs_verify.systems.line.definitions.sets import words
from bbs_verify.systems.line.library.state import State, cells_of, from_cells
from bbs_verify.terms.binders import bind, fresh
from bbs_verify.terms.evaluation import Evaluation
from bbs_verify.terms.operators import applied as of
from bbs_verify.terms.terms import (
    STATE,
    TRUE,
    UNBOUNDED,
    Binder,
    Sort,
    further_state,
    literal,
    number,
    parameter,
    subterms,
)

ZERO, A, B, V = number(0), parameter("a"), parameter("b"), further_state("v")


def law(text):
    return Conjecture(text).claim().content


def binder_of(goal):
    return [x for x in subterms(goal.statement) if isinstance(x, Binder)][-1]


def proves(goal, *steps, measure=ZERO, lemmas=()):
    text = plans.write(Plan(lemmas, Derivation(steps, measure)))
    return isinstance(trusted.certify("mine", goal, trusted.of_plan(goal, text, {})), trusted.Proof)


def some_binder(kind, over):
    i = fresh("i")
    summand = of("minus", of("times", i, i), of("balls", STATE))
    return bind(kind, i, over, summand if kind == "sum" else of("less", summand, 2))


@pytest.mark.parametrize("kind", ["sum", "forall", "exists"])
def test_each_rule_holds_on_the_definitions(kind):
    ranged = some_binder(kind, (A, B))
    entries = [some_binder(kind, (of(x, STATE),)) for x in ("block_lengths", "rho01", "ascents")]
    always = [given_by_binder("by index", [x]) for x in entries]
    if kind == "sum":
        always.append(given_by_binder("last summand", [ranged]))
    else:
        always += [given_by_binder("instance", [ranged, number(t)]) for t in range(-3, 4)]
    for cells, a, b in product(words(4), range(-2, 3), range(-2, 3)):
        u, parameters = from_cells(cells), {"a": a, "b": b}
        assert all(map(Evaluation(u, parameters, "definitions"), always))
        if kind != "sum":  # Some integer must serve as the witness.
            cases = [Evaluation(u, parameters, "definitions") for _ in range(5)]
            for t, case in enumerate(cases, -2):
                case.values[witness_of(ranged)] = t
            assert any(case(given_by_binder("witness", [ranged])) for case in cases)


@pytest.mark.parametrize(
    ("text", "value", "proved"),
    [
        ("exists i in 1..L: i = L", parameter("L"), True),
        ("exists i in 2..L: i = L", parameter("L"), False),
        ("forall i in 1..L: i = L", parameter("L"), False),
        ("exists t: T_(t-1)(u) = T_(t-1)(u) and t*t = 1", number(1), True),
        ("exists t: T_(t*t-1)(u) = T_(t*t-1)(u) and t*t = 0", number(0), False),
    ],
)
def test_a_witness_must_be_in_range_and_give_the_body_a_value(text, value, proved):
    binder = binder_of(goal := law(text))
    steps = Step("binder", "instance", (binder, value)), Step("binder", "witness", (binder,))
    assert proves(goal, *steps) == proved


def test_a_search_does_not_borrow_the_witness_of_one_whose_arguments_have_values():
    def search(capacity):
        t, nothing = fresh("t"), of("times", 0, of("energy", STATE, capacity))
        return bind("exists", t, (UNBOUNDED, UNBOUNDED), of("equal", t, nothing))

    step = Step("binder", "instance", (search(1), ZERO))
    assert proves(law_for((), TRUE, search(2)), step)
    assert not proves(law_for((), TRUE, search(-1)), step)


def test_a_search_may_find_a_witness_before_its_body_lacks_a_value():
    goal = law("#ν(u) = 1 => not (exists t: exists i in 0..5: ν(u)[i] = t*t)")
    assert not Evaluation(State("01"), {}, "definitions")(goal.statement)
    outer = binder_of(goal)
    said = given_by_binder("witness", [outer])
    inner = [x for x in subterms(said) if isinstance(x, Binder) and x.operator == "forall"]
    steps = [Step("binder", "instance", (x, number(5))) for x in inner]
    assert not proves(goal, Step("binder", "witness", (outer,)), *steps)


def test_sums_with_other_bodies_are_other_functions():
    assert proves(law("Σ_{i=1}^L i*i = Σ_{j=1}^L j*j"))
    assert not proves(law("Σ_{i=1}^L i*i = Σ_{j=1}^L j*j*j"))


@pytest.mark.parametrize(
    "step",
    [
        ["binder", "last summand", ["binder", "sum", 2, ["balls", "u"], 1, 2]],
        ["binder", "last summand", ["binder", "sum", 2, ["parameter", "k"], 1, 2]],
        ["binder", "last summand", ["binder", "sum", 2, ["slot", "INTEGER", "1"], 1, 2, "u"]],
        ["binder", "last summand", ["binder", "sum", 2, 1, None, 2]],
        ["binder", "last summand", ["binder", "sum", 2, True, 1, 2]],
        ["binder", "last summand", ["binder", "witness.sum", 2, 1, 1, 2]],
        ["binder", "last summand", ["binder", "forall", 2, True, 1, 2]],
        ["binder", "by index", ["binder", "sum", 1, 1, "u"]],
        ["binder", "instance", ["binder", "forall", 2, True, 1, 2], "u"],
        ["binder", "witness", 1],
        ["value", "", ["balls", "u"]],
        ["value", "", ["sequence_max", ["constant", "SEQUENCE", []]]],
        ["value", "", ["rigging_size", ["constant", "RIGGING", [0, 3]]]],
    ],
)
def test_a_step_that_does_not_fit_its_rule_is_refused(step):
    text = json.dumps({"lemmas": [], "proof": {"measure": 0, "steps": [step]}})
    with pytest.raises(ValueError):
        trusted.of_plan(law("balls(u) < 9"), text, {})


def test_a_value_is_that_of_the_definitions():
    balls = of("balls", literal(State("0110"), Sort.STATE))
    for count in (2, 3):
        goal = law_for((), TRUE, of("equal", balls, count))
        assert proves(goal, Step("value", "", (balls,))) == (count == 2)


def test_a_step_gives_a_value_to_each_further_state():
    goal, nothing = law("u = v => T(u) = T(v)"), Derivation((), ZERO)
    lemmas = (Lemma("A", goal, nothing),)
    assert not proves(law("T(u) = T(v)"), Step("lemma", "A", (STATE, STATE)), lemmas=lemmas)
    assert not proves(law("u = v"), Step("itself", "", (V, STATE)), measure=of("balls", V))
    with pytest.raises(ValueError, match="wrong sorts"):
        proves(goal, Step("lemma", "A", (STATE,)), lemmas=lemmas)


@pytest.mark.parametrize(
    "text", ["0 1^a 0^b 1", "1^a 0 (011)^b 1^2", "0^a (10)^b 0^2 1^a", "0^a 1"]
)
def test_the_machine_of_a_word_writes_it_whatever_it_reads(text):
    word = law(f"forall a, b >= 0: u = {text}").statement.arguments[1]
    assert is_word(word)
    states = tuple(words(3))
    for a, b in product(range(4), repeat=2):
        wanted = cells_of(Evaluation(State("0"), {"a": a, "b": b}, "definitions")(word))
        assert machine_values(word, {"a": a, "b": b}, states) == [wanted] * len(states)
