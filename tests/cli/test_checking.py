import os
import re
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from bbs_verify.cli import selection

QUICK = ("--max-n", "5", "--fuzz-cases", "10", "--jobs", "1")

MINE = """
from bbs_verify import *

@claim(over=U)
def kept(u):
    return balls(evolve(u)) == balls(u)

@claim(over=U)
def a_very_long_name_for_a_claim_that_would_not_fit_in_the_table(u):
    return asc(u) < 2 or des(u) > 2
"""


def test_a_failure_shows_the_state_both_sides_and_a_command_that_repeats_it(command_line):
    Path("my claims.py").write_text(MINE)
    status, out, _ = command_line("check", "my claims.py", *QUICK)
    assert status == 1
    assert "u = 0101\n" in out
    assert "left        2\n  right       2\n" in out
    assert out.endswith("2 claims: 1 proved, 1 AGAINST EXPECTATION\n")
    assert max(len(line) for line in out.splitlines() if "rerun" not in line) <= 80
    assert os.listdir() == ["my claims.py"]

    command = out.partition("rerun")[2].splitlines()[0].strip()
    shell = command.replace("python", sys.executable, 1)
    again = subprocess.run(shell, shell=True, capture_output=True, encoding="utf-8", check=False)
    assert again.returncode == 1
    assert again.stdout.endswith("1 claim: 1 AGAINST EXPECTATION\n")


def test_a_place_in_the_paper_needs_no_quotes(command_line):
    status, out, _ = command_line("check", "lemma", "5", "rho-shift", *QUICK)
    assert (status, out.splitlines()[-1]) == (0, "2 claims: 1 proved, 1 refuted as expected")


def test_a_strangers_claims_folder_is_not_run(command_line):
    Path("claims/x").mkdir(parents=True)
    Path("claims/x/y.py").write_text("raise SystemExit(7)")
    status, out, _ = command_line("list")
    assert status == 0
    assert "linearization" in out
    assert max(map(len, out.splitlines())) <= 80


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["all", "--max-n", "49"], "0 to 48"),
        (["all", "--max-n", "-1"], "0 to 48"),
        (["all", "--max-n", "1e3"], "not an integer"),
        (["all", "--engines", "fuzz,z3"], "no engine is called 'z3'"),
        (["all", "--jobs", "0"], "--jobs"),
        *((["all", f"--timeout={x}"], "seconds above 0") for x in ("0", "-1", "nan", "inf", "5s")),
        (["all", "--fuzz-cases", "0"], "--fuzz-cases"),
        (["all", "--engines", "fuzz", "--checkpoint", "c"], "exhaustive"),
        (["check", "phi-shfit"], "did you mean phi-shift"),
        (["check", "absent.py"], "cannot read absent.py"),
        (["show", "Lemma 99"], "did you mean Lemma"),
        (["conjecture", "sorted(ν(u))"], "True or False"),
        (["conjecture", "sorted(ν(u), 1) == []"], "cannot be evaluated"),
        (["recheck", "."], "results.json"),
        ([], "COMMAND"),
    ],
)
def test_bad_usage_gets_one_line_and_status_2(arguments, message, command_line):
    status, out, errors = command_line(*arguments)
    assert (status, out, errors.count("\n")) == (2, "", 1)
    assert message in errors
    assert os.listdir() == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "mine"], "did you mean mine.py?"),
        (["show", "mine::kept"], "did you mean mine.py::kept?"),
        (["check", "mine.md"], "must end in .py"),
        (["check", "T(u) = u"], "`bbs-verify conjecture`"),
        (["conjecture", "mine.py"], "`bbs-verify check`"),
    ],
)
def test_a_file_or_a_statement_in_the_wrong_place_is_named(arguments, message, command_line):
    Path("mine.py").write_text(MINE)
    Path("mine.md").write_text(MINE)
    status, out, errors = command_line(*arguments)
    assert (status, out) == (2, "")
    assert message in errors


def test_a_file_that_is_slow_to_load_is_named(command_line, monkeypatch):
    monkeypatch.setattr(selection, "_NAMED_AFTER", 0)
    Path("slow.py").write_text(MINE + "\nimport time\ntime.sleep(0.3)\n")
    status, _, errors = command_line("show", "slow.py::kept")
    assert status == 0
    assert "still loading slow.py" in errors


def test_list_imports_no_heavy_library():
    code = (
        "import sys; from bbs_verify.cli.main import main; main(['list']); "
        "sys.exit(any(m in sys.modules for m in 'z3 numba numpy sympy hypothesis rich'.split()))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0


def test_ctrl_c_ends_a_claim_that_never_would(tmp_path):
    (tmp_path / "slow.py").write_text(
        "from bbs_verify import *\n@claim(over=U)\ndef slow(u):\n"
        "    str(u); print('running', flush=True)\n    while True: pass\n"
    )
    process = subprocess.Popen(
        [sys.executable, "-m", "bbs_verify", "check", "slow.py", "--out", "out"],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert process.stdout.readline().startswith(b"running")
    os.killpg(process.pid, signal.SIGINT)
    _, errors = process.communicate(timeout=60)  # The pipes close only when every worker is gone.
    assert (process.returncode, errors) == (130, b"bbs-verify: interrupted\n")
    assert not (tmp_path / "out" / "results.json").exists()


def test_a_conjecture_is_checked_only_as_far_as_every_level_was_tried(command_line):
    conjecture = ("conjecture", "balls(phi01(u, k)) <= balls(u)", *QUICK, "--smt-n", "8")
    answers = {
        "exhaustive,bounded": "checked up to N = 5, and not proved",
        "bounded": "checked for N ≤ 8, 1 ≤ k ≤ 3, and not proved",
        "fuzz": "checked on random cases only, and not proved",
    }
    for engines, answer in answers.items():
        status, out, _ = command_line(*conjecture, "--engines", engines)
        assert (status, out.splitlines()[-1]) == (0, answer)


def test_a_conjecture_may_start_with_a_minus(command_line):
    status, out, _ = command_line("conjecture", "-asc(u)<0", "--max-n=3", "--engines=exhaustive")
    (rerun,) = re.findall(r"rerun +python -m bbs_verify (.*)", out)
    assert (status, command_line(*shlex.split(rerun))[:2]) == (1, (1, out))


@pytest.mark.parametrize("program", [["-m", "bbs_verify"], ["bbs-verify"]])
def test_ctrl_c_during_the_first_imports_gives_no_traceback(program, tmp_path):
    (tmp_path / "bbs-verify").write_text("import bbs_verify.cli.main")
    (tmp_path / "sitecustomize.py").write_text(
        "import signal, sys\n"
        "def hook(event, details):\n"
        "    if event == 'import' and details[0] == 'bbs_verify.terms':\n"
        "        signal.raise_signal(signal.SIGINT)\n"
        "sys.addaudithook(hook)\n"
    )
    command, environment = [sys.executable, *program, "list"], {"PYTHONPATH": str(tmp_path)}
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | environment, capture_output=True)
    assert (done.returncode, done.stderr) == (130, b"bbs-verify: interrupted\n")
