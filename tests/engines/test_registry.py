"""An engine is one entry in the registry, and everything else follows from that entry."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from bbs_verify.engines import agreement
from bbs_verify.engines.jobs import Settings
from bbs_verify.engines.registry import ENGINES, Engine
from bbs_verify.errors import InputError

TOY = """
from itertools import product

from bbs_verify import State
from bbs_verify.engines.jobs import law_of
from bbs_verify.engines.replay import replay_state
from bbs_verify.terms.evaluation import Evaluation


def run(reference, settings):
    '''Tries the states with one block.'''
    law, cases = law_of(reference), 0
    if law.counting:
        return {"outcome": "not-applicable", "reason": "it counts states"}
    for size, parameters in product(range(1, settings.max_n + 1), law.choices(settings.max_n)):
        u = State("0" * size + "1" * size)
        value = Evaluation(u, parameters, "runs")
        if value(law.domain):
            cases += 1
            if not value(law.statement):
                return replay_state(law, u, parameters)
    if not cases:
        return {"outcome": "unknown", "reason": "no such state is in the domain"}
    return {"outcome": "passed", "cases": cases}
"""

QUICK = ("--max-n", "5", "--jobs", "1")


@pytest.fixture
def toy(monkeypatch, tmp_path):
    (tmp_path / "toy_engine.py").write_text(TOY)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(ENGINES, "toy", Engine("toy", "toy_engine:run", ("runs",)))


def test_a_new_engine_reaches_the_table_and_the_reports(toy, command_line):
    assert "induction, toy" in command_line("check", "des-asc", "--engines", "yot")[2]
    check = ("check", "des-asc", "example-8", "--engines", "toy,exhaustive", *QUICK)
    status, table, _ = command_line(*check, "--out", "out", "--junit", "junit.xml")
    assert status == 0
    assert "toy" in table.splitlines()[0].split()
    law, example = json.loads(Path("out/results.json").read_text("utf-8"))["claims"]
    assert law["verdict"] == "checked"
    assert law["engines"]["toy"] == {"outcome": "passed", "cases": 5}
    assert example["engines"]["toy"]["outcome"] == "not-applicable"
    assert command_line("report", "out/results.json", "--format", "csv")[0] == 0
    for file in ("out/index.html", "out/summary.md", "out/claims.csv", "junit.xml"):
        text = Path(file).read_text("utf-8")
        assert "toy" in text.replace("--engines exhaustive,toy", ""), file

    without = ("check", "des-asc", "example-8", "--engines", "exhaustive", *QUICK)
    status, *printed = command_line(*without, "--baseline", "out/results.json")
    assert status == 1
    assert "toy" in "".join(printed)


def test_a_new_engine_can_refute(toy, command_line):
    status, printed, _ = command_line("conjecture", "balls(u) < 3", "--engines", "toy", *QUICK)
    assert status == 1
    assert "u = 000111" in printed


def test_a_new_engine_runs_by_default(toy):
    assert Settings().engines == ("exhaustive", "fuzz", "bounded", "induction", "toy")


def test_its_pass_is_withdrawn_if_its_back_end_is_wrong(toy, quick_run, monkeypatch):
    wrong = agreement.Finding(difference="at u = 01")
    monkeypatch.setattr(agreement, "compare", lambda *_: {"asc": {"runs": wrong}})
    (record,) = quick_run("des-asc", engines=("toy",))["claims"]
    assert record["verdict"] == "error"
    assert "differs from its definition" in record["reason"]


def test_an_unknown_engine_is_refused():
    with pytest.raises(InputError, match="no engine is called 'inductoin'"):
        Settings(engines=("inductoin",))


def test_the_registry_imports_no_engine():
    code = "import sys, bbs_verify.engines.registry; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert [name for name in loaded if name.startswith("bbs_verify.engines.")] == [
        "bbs_verify.engines.registry"
    ]
