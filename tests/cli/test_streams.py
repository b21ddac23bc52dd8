"""Whatever happens to the output or inside a command, the status is true and the files are kept."""

import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from bbs_verify.cli import browsing
from bbs_verify.cli.main import main

PROGRAM = [sys.executable, "-m", "bbs_verify"]
CHECK = ["check", "Lemma 5", "--max-n=3", "--engines=bounded", "--jobs=1"]


def test_the_files_are_written_although_nobody_reads_the_output(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    command = [*PROGRAM, *CHECK, "--out=out", "--junit=junit.xml"]
    done = subprocess.run(command, cwd=tmp_path, stdout=writer, stderr=writer)
    os.close(writer)
    assert done.returncode == 141
    assert (tmp_path / "out/index.html").exists() and (tmp_path / "junit.xml").exists()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("command", ["list", "--help", "--version"])
def test_a_full_disk_gets_one_line(command):
    with open("/dev/full", "w") as full:
        done = subprocess.run([*PROGRAM, command], stdout=full, stderr=subprocess.PIPE, text=True)
    line = "bbs-verify: error: cannot write to standard output: No space left on device\n"
    assert (done.returncode, done.stderr) == (2, line)


@pytest.mark.parametrize("number", [errno.EPIPE, errno.EINVAL])
def test_a_closed_pipe_is_known_also_as_windows_reports_it(number, monkeypatch, capsys):
    class Closed(io.StringIO):
        def write(self, text):
            raise OSError(number, os.strerror(number))

    monkeypatch.setattr(sys, "stdout", Closed())
    assert main(["list"]) == 141
    assert capsys.readouterr().err == ""


def test_output_that_is_no_terminal_is_utf8():
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run([*PROGRAM, "show", "rho-shift"], env=environment, capture_output=True)
    assert "ρ10(u) = σ(ρ01(u))" in done.stdout.decode()


@pytest.mark.parametrize(
    "error",
    [
        *(RecursionError(), MemoryError(), SystemExit(1), SystemExit(0), KeyError("two\nlines")),
        *(BrokenPipeError(), OSError(errno.EINVAL, "not from the output"), GeneratorExit()),
    ],
    ids=repr,
)
def test_a_crash_gets_one_line_and_status_3(error, command_line, monkeypatch):
    def crash(options):
        raise error

    monkeypatch.setattr(browsing, "_list", crash)
    status, _, errors = command_line("list")
    assert (status, errors.count("\n")) == (3, 1)
    assert errors.startswith(f"bbs-verify: crashed: {type(error).__name__}")
    assert "test_streams.py, line" in errors


@pytest.mark.parametrize(
    "line",
    ["raise SystemExit(1)", "raise BaseException", "def f(): f()\nf()", "1" + "+1" * 10**4],
    ids=["exit", "base", "recursion", "long"],
)
def test_a_users_file_that_crashes_is_not_called_refuted(line, command_line):
    Path("crashes.py").write_text(line)
    status, _, errors = command_line("check", "crashes.py")
    assert (status in (2, 3), errors.count("\n")) == (True, 1)


def test_help_is_no_crash():
    with pytest.raises(SystemExit) as ended:
        main(["check", "--help"])
    assert ended.value.code == 0
