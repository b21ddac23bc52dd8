import json
import random
from itertools import combinations

import pytest
import sympy

from bbs_verify import InputError, check, discover
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.engines.discovery import linear, samples
from bbs_verify.engines.discovery.columns import read_question
from bbs_verify.engines.discovery.guessing import equidistributed_pairs, relations
from bbs_verify.engines.discovery.samples import Observations
from bbs_verify.terms.evaluation import Evaluation


def sampled(*statistics, under=None, over="U", system="line"):
    return Observations(read_question(statistics, under, over, system), 0)


def rank(vectors):
    return sympy.Matrix(vectors).rank() if vectors else 0


@pytest.mark.parametrize("most_sets", [0, 1000])
@pytest.mark.parametrize("seed", range(8))
def test_the_basis_is_a_basis_with_the_fewest_terms(seed, most_sets, monkeypatch):
    monkeypatch.setattr(linear, "_MOST_SETS", most_sets)
    rng = random.Random(seed)
    columns = [[rng.choice((0, 0, 1, -2)) for _ in range(3)] for _ in range(6)]
    basis = linear.simplest_basis(columns, lambda relation: 0)
    assert len(basis) == rank(basis) == len(columns) - rank(columns)
    assert (sympy.Matrix(basis) * sympy.Matrix(columns)).is_zero_matrix
    for size in range(1, 5) if most_sets else ():
        short = [
            [x[chosen.index(k)] if k in chosen else 0 for k in range(6)]
            for chosen in combinations(range(6), size)
            for x in sympy.Matrix([columns[k] for k in chosen]).T.nullspace()
        ]
        assert sum(sum(map(bool, x)) <= size for x in basis) == rank(short)


def test_the_built_in_statistics_give_the_papers_laws():
    assert {
        "balls(T(u)) = balls(u)",
        "asc(T(u)) = asc(u)",
        "E_2(T(u)) = E_2(u)",
        "μ(T(u)) = μ(u)",
        "comaj(T(u)) = comaj(u) + balls(u)",
    } <= {*relations(sampled(under="T"))}
    recursion = "comaj(u) = comaj(Φ01(u)) + Σ ρ01(u) + asc(u)^2"
    assert recursion in relations(sampled(under="Φ01"))


@pytest.mark.parametrize(
    ("statistics", "options", "expected"),
    [
        (["2*asc + 3", "4*des"], {}, ["(4·des(u)) = 2·(2·asc(u) + 3) − 6"]),
        (["balls"], {"over": "balls = 3"}, ["balls(u) = 3"]),
        (["u_0", "asc"], {}, ["u_0 = 0"]),
        (["u_1", "u_2"], {"under": "Λ"}, ["Λ(u)_1 = 0", "Λ(u)_2 = u_1"]),
        (["asc", "asc(u)"], {}, []),
        (["asc", "min(asc, 25)", "μ_1", "min(μ_1, 40)"], {}, []),
        (["E_L"], {"under": "T_M"}, ["E_L(T_M(u)) = E_L(u)"]),
        (["asc > 0", "balls > 0"], {}, ["(balls(u) > 0) = (asc(u) > 0)"]),
        (["period"], {"under": "T", "system": "ring"}, ["period(T(u)) = period(u)"]),
    ],
)
def test_relations_and_how_they_read_back(statistics, options, expected):
    found = relations(sampled(*statistics, **options))
    assert found == expected
    for statement in found:
        law = Conjecture(statement, system=options.get("system", "line")).reading.law
        case = {p.name: 2 for p in law.parameters}
        assert Evaluation(law.system.read("0110100"), case, "definitions")(law.statement)


def test_pairs_are_unequal_and_do_not_drift_apart():
    first, last = "ν_1(u)", "ν_1(reverse(u))"
    late = f"{last} + 9*(length > 60)"
    pairs = equidistributed_pairs(sampled(first, last, late, "asc", "des", "min(asc, 9)"))
    assert [(a.text, b.text) for a, b in pairs] == [(first, last)]


@pytest.mark.slow
def test_a_counterexample_joins_the_samples(monkeypatch):
    """On short states all three are equal, and the law between the last two is found second."""
    monkeypatch.setattr(samples, "_LONG_STATES", 0)
    monkeypatch.setattr(samples, "_SHORT_STATES", 8)
    monkeypatch.setattr(samples, "_FEW_STATES", 1)
    made = discover("min(asc, 2)", "asc", "des", max_n=6)
    assert [(x["statement"], x["verdict"]) for x in made.laws] == [("des(u) = asc(u)", "proved")]


@pytest.mark.slow
def test_the_command(command_line):
    status, out, _ = command_line(
        "discover", "comaj", "balls", "--under=T", "--max-n=6", "--jobs=1", "--format=json"
    )
    found = json.loads(out)
    assert (status, found["schema"], found["equidistributed"]) == (0, 1, [])
    assert [(x["statement"], x["verdict"]) for x in found["laws"]] == [
        ("balls(T(u)) = balls(u)", "proved"),
        ("comaj(T(u)) = comaj(u) + balls(u)", "proved"),
    ]


@pytest.mark.slow
def test_a_statement_carries_its_domain():
    made = discover("ν_1", "ν_1(reverse(u))", over="balls < 5", max_n=6)
    (pair,) = made.equidistributed
    assert pair["statement"].endswith("for u ∈ U, balls(u) < 5")
    assert pair["verdict"] == check(pair["statement"], 6).verdict == "checked"
    assert "balls(u) &lt; 5" in made._repr_html_()


@pytest.mark.parametrize(
    ("statistics", "options", "said"),
    [
        (["asc"], {"under": "balls"}, "is no state"),
        (["asc"], {"over": "N = 2*balls"}, "cannot name one"),
        (["asc(v)"], {}, "another state"),
        (["max(ν)"], {}, "has no value at u = 0"),
        (["asc"], {"over": "balls < 0"}, "no state was found"),
        ([lambda u: 1], {}, "as a text"),
    ],
)
def test_refusals(statistics, options, said, monkeypatch):
    monkeypatch.setattr(samples, "_MOST_SHORT_STATES", 64)
    monkeypatch.setattr(samples, "_DRAWS", 10)
    with pytest.raises(InputError, match=said):
        discover(*statistics, **options)
