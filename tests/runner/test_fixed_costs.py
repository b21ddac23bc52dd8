"""What a conjecture is spared, and that sparing it changes no result."""

import subprocess
import sys

import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.exhaustive.scanner import is_compiled
from bbs_verify.engines.fuzz import drawing
from bbs_verify.engines.jobs import Settings
from bbs_verify.notation import grammar
from bbs_verify.runner import run as runner
from bbs_verify.runner.questions import reference_to

LIGHT, HEAVY = "E_L(T(u)) = E_L(u)", "T_M(T_L(u)) = T_L(T_M(u))"


def python(script):
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, check=True, text=True
    )
    return done.stdout.split()


@pytest.mark.parametrize(
    ("texts", "max_n", "compiled"),
    [([LIGHT], 16, False), ([LIGHT], 20, True), ([HEAVY], 16, True), ([LIGHT, HEAVY], 16, True)],
)
def test_compiled_kernels_are_compared_if_a_sweep_uses_them(texts, max_n, compiled, monkeypatch):
    class Planned(Exception):
        pass

    def cover(self, used, systems, compiled):
        raise Planned(compiled)

    monkeypatch.setattr(runner.Agreements, "cover", cover)
    references = [reference_to(Conjecture(text)) for text in texts]
    assert any(is_compiled(x, max_n) for x in references) == compiled
    with pytest.raises(Planned, match=str(compiled)):
        runner.run(references, Settings(max_n, jobs=0))


def test_a_claim_of_the_paper_is_compiled():
    assert is_compiled(Reference("phi-shift"), 16)


@pytest.mark.slow
def test_a_light_conjecture_loads_no_compiler_and_no_paper():
    script = """
import sys, bbs_verify
from bbs_verify.catalogue.finding import paper_claims
answer = bbs_verify.check("balls(T(u)) = balls(u)", compare_again=True)
print(answer.verdict, "numba" in sys.modules, paper_claims.cache_info().currsize)
"""
    assert python(script) == ["proved", "False", "0"]


def test_stored_strings_are_those_that_hypothesis_draws(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    drawn, other = (drawing.strings.__wrapped__(seed, 12) for seed in (0, 1))
    monkeypatch.delattr(drawing, "search")
    assert drawing.strings.__wrapped__(0, 12) == drawn != other


def test_stored_tables_parse_as_those_that_are_built_strictly(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    readings = []
    for _ in range(2):
        grammar._parser.cache_clear()
        readings.append(Conjecture(f"∀ M, L ≥ 1: {HEAVY}").echo)
        monkeypatch.setattr(grammar, "built_parser", None)
    assert readings[0] == readings[1]


@pytest.mark.skipif(sys.platform != "linux", reason="only there are workers forked")
def test_a_process_with_a_second_thread_is_not_forked():
    script = """
import threading
from bbs_verify.runner.workers import _may_fork
print(_may_fork())
threading.Thread(target=threading.Event().wait, daemon=True).start()
print(_may_fork())
"""
    assert python(script) == ["True", "False"]
