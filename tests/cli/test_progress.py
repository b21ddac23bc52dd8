"""A claim that never ends is named, and `--timeout` ends it."""

from pathlib import Path
from types import SimpleNamespace

from bbs_verify.cli import progress

LOOPS = """from bbs_verify import *
@claim(over=U)
def loops(u):
    str(u)
    while True: pass
"""


def test_a_long_claim_is_named_in_a_log_each_time_that_its_time_doubles(capsys):
    jobs = {
        name: SimpleNamespace(result=result, states_total=0, states_done=0)
        for name, result in (("exhaustive", "passed"), ("fuzz", None))
    }
    work = SimpleNamespace(planned=True, record={"id": "slow"}, jobs=jobs, finished=False)
    with progress.progress() as observe:
        for work.seconds in range(50):
            observe([work])
    assert capsys.readouterr().err.splitlines() == [
        "[0/1] slow is still running after 10 s (fuzz); --timeout sets a limit",
        "[0/1] slow is still running after 20 s (fuzz)",
        "[0/1] slow is still running after 40 s (fuzz)",
    ]


def test_past_the_timeout_a_claim_is_inconclusive(command_line, monkeypatch):
    monkeypatch.setattr(progress, "_NAMED_AFTER", 0.5)
    monkeypatch.setattr("bbs_verify.runner.reading.check_loading", lambda *_: None)
    Path("mine.py").write_text(LOOPS)
    status, out, errors = command_line("check", "mine.py", "--timeout=2", "--engines=exhaustive")
    assert (status, out.splitlines()[-1]) == (3, "1 claim: 1 inconclusive")
    assert "timeout of 2 s" in " ".join(out.split())
    assert "loops is still running" in errors


def test_a_file_that_never_loads_is_refused(command_line):
    Path("mine.py").write_text("while True: pass")
    status, _, errors = command_line("check", "mine.py", "--timeout=0.5")
    assert (status, "mine.py did not load within the timeout" in errors) == (2, True)
