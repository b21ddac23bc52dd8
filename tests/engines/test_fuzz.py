import pytest

from bbs_verify import State
from bbs_verify.engines.fuzz import fuzz
from bbs_verify.engines.settings import Settings
from bbs_verify.language.catalogue import paper_claims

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
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "statement",
    ["max(block_lengths(u), default=0) < 30", "asc(u) < 50", "len(str(u)) < 300", "balls(u) < 150"],
)
def test_faults_that_need_long_states_are_found(statement, own_claims):
    law = own_claims(f"@claim(over=U)\ndef f(u): return {statement}")[0].load().content
    assert fuzz(law, Settings())["outcome"] == "refuted"


def test_a_counterexample_is_shrunk():
    found = fuzz(paper_claims()["rho-shift-as-printed"].content, Settings())["counterexample"]
    assert State(found["state"]) == State("011")
