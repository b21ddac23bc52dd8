"""Commands and file names that every system accepts."""

import re
import shlex
import subprocess
import sys

import pytest

from bbs_verify.runner.naming import certificate_files, quoted

WORDS = [
    "T(u) != u & balls(u) < 2 | asc(u) > 1",
    "u' = T^2(u)",
    "ρ10(u) = σ(ρ01(u))",
    'str(u) != "01"',
    "balls(u) % 2 == 0",
    "my claims/a (1).py::b",
    "U~+",
    "",
]


def as_cmd_reads(line):
    """cmd.exe acts on some signs outside double quotes. The C runtime then takes the quotes off."""
    assert not re.search(r"[&|<>^() ']", "".join(line.split('"')[::2]))
    return re.sub(r'\\(")|"', r"\1", line)


@pytest.mark.parametrize("word", WORDS)
def test_a_word_reads_back_in_both_shells(word):
    assert as_cmd_reads(quoted(word)) == word
    assert shlex.split(quoted(word)) == [word]


@pytest.mark.skipif(sys.platform == "win32", reason="a POSIX shell")
def test_a_posix_shell_expands_nothing():
    words = [*WORDS, "$HOME", "`pwd`", "a\\\\b\\", '\\"', "*", "~", "!x", "a\nb", "\\rho"]
    line = "printf '%s\\0' " + " ".join(map(quoted, words))
    assert subprocess.check_output(line, shell=True).decode().split("\0")[:-1] == words


def test_no_two_certificates_share_a_file_and_none_is_a_device():
    ids = ["rho", "Rho", "RHO", "CON", "nul", "com1", "ρ" * 300 + "a", "ρ" * 300 + "b", "console"]
    files = certificate_files(ids)
    assert len({file.casefold() for file in files.values()}) == len(ids)
    assert max(len(file.encode()) for file in files.values()) < 255
    assert [name for name in ids if files[name] == f"certificates/{name}.smt2"] == ["console"]


def test_a_run_records_those_files(own_claims, quick_run):
    text = "".join(f"@claim(over=U)\ndef {name}(u): return asc(u) == des(u)\n" for name in "aA")
    records = quick_run(*own_claims(text), engines=("induction",))["claims"]
    assert len({record["certificate"]["file"].casefold() for record in records}) == 2
