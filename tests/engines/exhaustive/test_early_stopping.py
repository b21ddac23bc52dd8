"""Stopping early, sharing and hoisting change nothing: on random terms, and on random laws."""

import random
from itertools import product

import pytest

from bbs_verify import WORDS
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.exhaustive.codegen import source_of
from bbs_verify.engines.exhaustive.scanner import PYTHON, scan_words
from bbs_verify.engines.jobs import law_of
from bbs_verify.systems.line import packed
from bbs_verify.systems.line.library.state import from_bits
from bbs_verify.systems.line.system import LINE
from bbs_verify.terms.evaluation import Evaluation
from bbs_verify.terms.laws import Counting, Law, Parameter
from bbs_verify.terms.operators import OPERATORS
from bbs_verify.terms.saturation import Known, always_defined, stopping_test
from bbs_verify.terms.symbols import build
from bbs_verify.terms.terms import STATE, TRUE, Sort, Term, number, parameter, substitute

PARAMETERS = (Parameter("M", 1), Parameter("k", 0))
M, K = parameter("M"), parameter("k")
K_AT_MOST_M = build("at_most", K, M).term
UNDEFINED = object()


def of(name, *arguments):
    return build(name, *arguments).term


COUNTS = [M, M, K, K, number(2), of("minus", M, 1), of("minus", M, K), of("plus", M, K)]
COUNTS += [of("minus", 4, K), of("minimum", M, K), of("times", 2, K), of("minus", K, 1)]


def random_term(rng, sort, depth, name=None):
    if not name and sort is Sort.INTEGER and (depth <= 0 or rng.random() < 0.7):
        return rng.choice(COUNTS)
    if not name and sort is Sort.STATE and (depth <= 0 or rng.random() < 0.4):
        return rng.choice([STATE, of("phi01", STATE, K), of("carrier", STATE, M)])
    choices = [
        row
        for row in LINE.rows().values()
        if row.result is sort and (depth > 0 or row.arguments[0] is Sort.STATE)
    ]
    row = OPERATORS[name] if name else rng.choice(choices)
    return of(row.name, *(random_term(rng, s, depth - 1) for s in row.arguments))


def value(term, u, point):
    try:
        return Evaluation(u, dict(zip("Mk", point, strict=True)), "runs")(term)
    except ValueError:
        return UNDEFINED


def check_term(rng, name):
    """Returns how often the test ended a loop over a parameter of the term."""
    term, stops = random_term(rng, OPERATORS[name].result, 2, name), 0
    guarded = rng.random() < 0.5
    known = Known(tuple((p.name, p.least) for p in PARAMETERS), (K_AT_MOST_M,) * guarded)
    points = [(m, k) for m, k in product(range(1, 7), range(6)) if k <= m or not guarded]
    u = from_bits(rng.getrandbits(rng.randint(0, 8)))
    values = {point: value(term, u, point) for point in points}
    assert not (always_defined(term, known) and UNDEFINED in values.values()), term
    for rising in map(frozenset, ["M", "k", "Mk"]):
        test = stopping_test(term, rising, known)
        for m, k in rng.sample(points, 8):
            if values[m, k] is not UNDEFINED and (found := value(test, u, (m, k))):
                assert found is True, (term, u, m, k)
                stops += test != TRUE
                later = product(
                    range(m, 7 if "M" in rising else m + 1), range(k, 6 if "k" in rising else k + 1)
                )
                assert all(values[p] == values[m, k] for p in later if p in values), (term, u)
    return stops


def test_a_term_keeps_its_value_once_its_test_is_true():
    rng = random.Random(0)
    assert sum(check_term(rng, name) for name in LINE.rows() for _ in range(12)) > 2000


def random_law(rng):
    """Many hold for small parameters, and fail or are undefined only for larger ones."""
    sort = rng.choice([Sort.STATE, Sort.RIGGING, Sort.SEQUENCE, Sort.BOOLEAN, Sort.INTEGER])
    term = random_term(rng, sort, 2)
    capped = {p: of("minimum", p, rng.randint(2, 6)) for p in rng.sample([M, K], rng.randint(1, 2))}
    statement = Term("equal", Sort.BOOLEAN, (term, substitute(term, capped)))
    if rng.random() < 0.3:
        statement = of("either", random_term(rng, Sort.BOOLEAN, 1), statement)
    condition = rng.choice([TRUE, K_AT_MOST_M, of("both", of("in_u", STATE, M), K_AT_MOST_M)])
    if rng.random() < 0.4:
        condition = of("both", condition, random_term(rng, Sort.BOOLEAN, 1))
    counting = None
    if rng.random() < 0.2:
        counting = Counting(
            {"ν": of("block_lengths", of("phi01", STATE, K))}, of("maj", STATE), None
        )
    return Law(WORDS.family, PARAMETERS, condition, condition, statement, counting)


def check_law(law, max_n):
    assert source_of(law)
    fast, plain = (scan_words(law, max_n, 0, 2 << max_n, widths) for widths in [(PYTHON,), ()])
    if plain.ended:
        fast.histograms = plain.histograms
    assert fast == plain, source_of(law).text
    return "error" if plain.error else "refuted" if plain.counterexample else "passed"


def test_random_laws_give_what_the_full_ranges_give():
    rng = random.Random(0)
    outcomes = [check_law(random_law(rng), 3) for _ in range(150)]
    assert all(outcomes.count(outcome) > 10 for outcome in ("passed", "refuted", "error"))


@pytest.mark.parametrize("name", ["carrier-iterated", "general-linearization"])
def test_both_loops_do_stop_early(name, monkeypatch):
    law, calls, carrier = law_of(Reference(name)), [], packed.KERNELS["carrier"]
    monkeypatch.setitem(packed.KERNELS, "carrier", lambda u, M: calls.append(M) or carrier(u, M))
    assert scan_words(law, 40, 0, 16, (PYTHON,)).states == 16
    assert max(calls) <= 5
    assert len(calls) < 16 * 20


@pytest.mark.parametrize("capacity", [None, 2, M, K])
def test_a_power_of_T_that_grows_by_one_step_a_turn(capacity):
    later, next_one = (of("after", STATE, steps, capacity) for steps in (K, of("plus", K, 1)))
    for right, outcome in [(of("after", later, 1, capacity), "passed"), (later, "refuted")]:
        statement = Term("equal", Sort.BOOLEAN, (next_one, right))
        assert check_law(Law(WORDS.family, PARAMETERS, TRUE, TRUE, statement), 3) == outcome
