import random
from dataclasses import replace
from pathlib import Path

import pytest

from bbs_verify import U_PLUS, U_TILDE, U_TILDE_PLUS, WORDS, State, U, block_lengths, shift, solve
from bbs_verify.catalogue.finding import ClaimFile, claims_in, paper_claims
from bbs_verify.engines.fuzz import drawing
from bbs_verify.engines.fuzz.cases import _shift_into_family
from bbs_verify.engines.fuzz.engine import fuzz
from bbs_verify.engines.fuzz.states import BYTES, Dice, colliding
from bbs_verify.engines.jobs import Settings
from bbs_verify.engines.replay import LONGEST_CLASS, shrink_and_replay
from bbs_verify.systems.line.definitions.sets import words
from bbs_verify.systems.line.library.state import from_cells
from bbs_verify.terms.evaluation import Evaluation

LATE_FILE = Path(__file__).with_name("late_claims.py")
LATE = list(claims_in(ClaimFile(LATE_FILE.name, LATE_FILE.read_text(encoding="utf-8"))))

RECORDING = """
    @claim(over=U_PLUS)
    def records(u):
        records.function.seen.append(str(u))
        return True
"""


def test_a_seed_fixes_the_cases_and_nothing_is_written(own_claims, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    claim = own_claims(RECORDING)[0].load()

    def cases(seed):
        claim.function.seen = []
        assert fuzz(claim.content, Settings(seed=seed, fuzz_cases=50))["cases"] == 50
        return claim.function.seen

    first = cases(1)
    assert len(set(first)) == 50
    assert max(map(len, first)) > 200
    assert first == cases(1) != cases(2)
    drawing.strings.cache_clear()  # As in another process.
    assert first == cases(1)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "statement",
    ["max(block_lengths(u), default=0) < 30", "asc(u) < 50", "len(str(u)) < 300", "balls(u) < 150"],
)
def test_faults_that_need_long_states_are_found(statement, own_claims):
    law = own_claims(f"@claim(over=U)\ndef f(u): return {statement}")[0].load().content
    assert fuzz(law, Settings())["outcome"] == "refuted"


@pytest.mark.parametrize("domain", [WORDS, U, U_PLUS, U_TILDE, U_TILDE_PLUS])
def test_the_search_for_a_shift_starts_at_the_edge_of_the_family(domain):
    for u in map(from_cells, words(7)):
        inside = [Evaluation(shift(u, k), {}, "definitions")(domain.membership) for k in range(11)]
        assert _shift_into_family(u, domain.family) == inside.index(True)


def test_a_crash_is_shrunk(own_claims):
    text = "@claim(over=U)\ndef f(u):\n  assert '11' not in str(u), str(u)\n  return True"
    with pytest.raises(AssertionError) as crash:
        fuzz(own_claims(text)[0].load().content, Settings())
    assert len(str(crash.value)) < 12


def test_a_counterexample_is_shrunk():
    found = fuzz(paper_claims()["rho-shift-as-printed"].content, Settings())["counterexample"]
    assert State(found["state"]) == State("011")


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("claim", LATE, ids=lambda claim: claim.id)
def test_fuzzing_alone_finds_a_counterexample_past_the_sweep(claim, seed):
    outcome = fuzz(claim.content, Settings(seed=seed))
    assert outcome["outcome"] == "refuted"
    assert len(outcome["counterexample"]["state"]) - 1 > 16


@pytest.mark.parametrize("capacity", [None, 3])
def test_aimed_solitons_collide_at_the_moment_asked_for(capacity):
    hidden = 0
    for seed in range(20):
        dice = Dice(random.Random(seed).randbytes(BYTES), [])
        u = colliding(dice, (5, 1), (30, capacity))
        assert block_lengths(u) == block_lengths(solve(u, 25, capacity)) == (1, 5)
        assert solve(u, 35, capacity).blocks[0][1] == 1
        hidden += sorted(block_lengths(solve(u, 30, capacity))) != [1, 5]
    assert hidden >= 18


def test_a_parameter_is_shrunk_too(own_claims):
    law = own_claims("@claim(over=U)\ndef f(u, M): return M < 3 * balls(u) + 7")[0].load().content
    found = shrink_and_replay(law, (0, 1, 1, 0, 1), {"M": 90})["counterexample"]
    assert (found["state"], found["parameters"]) == ("0", {"M": 7})


def wrong_from(length):
    """Theorem 28, with a closed form that is wrong from this N on."""
    law = paper_claims()["fermionic"].content
    right = law.counting.formula.closed_form
    formula = replace(
        law.counting.formula, closed_form=lambda n, *key: (*right(n, *key), *[1] * (n >= length))
    )
    return replace(law, counting=replace(law.counting, formula=formula))


def test_a_wrong_class_is_shrunk_until_it_can_be_replayed():
    assert fuzz(wrong_from(6), Settings())["counterexample"]["parameters"]["N"] in (6, 7)


def test_a_wrong_class_that_is_too_large_to_replay_is_unknown():
    outcome = fuzz(wrong_from(LONGEST_CLASS + 1), Settings())
    assert outcome["outcome"] == "unknown"
    assert "disagrees, and is too large to replay" in outcome["reason"]
