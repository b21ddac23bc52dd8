"""A sweep that is resumed gives what an unbroken one gives, and never reuses the wrong record."""

import errno
import json
import os
import signal
import subprocess
import sys
import time

import pytest

from bbs_verify import InputError
from bbs_verify.catalogue import fingerprints
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.exhaustive import Sweep, checkpoint, scanner
from bbs_verify.engines.exhaustive.histogram import Histogram
from bbs_verify.engines.jobs import Settings, perform
from bbs_verify.files import FileInUse

pytestmark = pytest.mark.usefixtures("short_ranges")

FERMIONIC = Reference("fermionic-carrier")


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "checkpoints"


@pytest.fixture
def start(folder):
    return lambda claim, max_n=8: Sweep(claim, Settings(max_n=max_n, checkpoint=str(folder)))


def advance(job, ranges):
    for _ in range(ranges):
        job.accept(task := next_range(job), perform(task))
    return job


def next_range(job):
    """After any comparison of lengths that is due."""
    while (task := job.next_task()).function is not scanner.scan_range:
        job.accept(task, perform(task))
    return task


@pytest.mark.parametrize("name", ["fermionic-carrier", "rho-shift", "kappa-arcs-as-printed"])
def test_resuming(name, start, swept, folder):
    advance(start(Reference(name)), 1 if "printed" in name else 5).close()
    assert start(Reference(name)).states_done == (0 if "printed" in name else 50)
    for _ in range(2):
        assert swept(name, 8, checkpoint=str(folder)) == swept(name, 8)


def test_a_counterexample_is_found_again(start, swept, own, folder):
    claim = own("@claim(over=U)\ndef mine(u):\n  return balls(u) < 6")
    first = swept(claim, 8, checkpoint=str(folder))
    assert start(claim).states_done == 60
    assert first == swept(claim, 8, checkpoint=str(folder)) == swept(claim, 8)


def test_an_interrupted_merge_is_not_saved(start, monkeypatch):
    monkeypatch.setattr(checkpoint, "_INTERVAL", 0)
    monkeypatch.setattr(checkpoint, "_WORK_PER_SAVE", 0)
    job = advance(start(FERMIONIC), 3)
    result = perform(task := next_range(job))
    monkeypatch.setattr(Histogram, "update", lambda *_: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        job.accept(task, result)
    job.close()
    assert start(FERMIONIC).states_done == 30


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[: len(text) // 2],
        lambda text: text.replace('"words": 50', '"words": 60'),
        lambda text: "[]",
        lambda text: '{"format": "one"}',
        lambda text: "",
    ],
)
def test_a_damaged_record_is_redone(damage, start, folder):
    advance(start(FERMIONIC), 5).close()
    (file,) = folder.iterdir()
    file.write_text(damaged := damage(file.read_text()))
    job = start(FERMIONIC)
    assert job.states_done == 0
    assert job.notes[0].endswith("it is damaged")
    advance(job, 1).close()
    assert file.with_suffix(".refused-1").read_text() == damaged


def test_a_record_of_another_sweep_is_redone_even_under_the_right_name(start, folder):
    advance(start(FERMIONIC, 8), 5).close()
    advance(start(FERMIONIC, 9), 2).close()
    shorter, longer = sorted(folder.iterdir())
    shorter.replace(longer)
    assert start(FERMIONIC, 9).states_done == 0


def test_a_newer_record_is_left_alone(start, folder):
    advance(start(FERMIONIC), 5).close()
    (file,) = folder.iterdir()
    file.write_text(newer := json.dumps({"format": checkpoint.FORMAT + 1}))
    with pytest.raises(InputError, match="newer version"):
        start(FERMIONIC)
    assert file.read_text() == newer


@pytest.mark.parametrize(
    ("old", "new"),
    [("99", "98"), ("over=U", "over=U_PLUS"), ("over=U", "over=U(2)"), ("'M': 1", "'M': 0")],
)
@pytest.mark.parametrize("count", ["balls(u)", "str(u).count('1')"])
def test_another_statement_starts_afresh(old, new, count, start, own):
    text = f"@claim(over=U, at_least={{'M': 1}})\ndef mine(u, M):\n  return {count} < 99 + M"
    advance(start(own(text)), 2).close()
    assert start(own(text)).states_done == 20
    assert start(own(text.replace(old, new))).states_done == 0


@pytest.mark.parametrize("name", ["lambda01", "sweep", "counting"])
def test_a_corrected_operator_starts_afresh(name, start, monkeypatch, folder):
    advance(start(FERMIONIC), 2).close()
    (file,) = folder.iterdir()
    saved = file.read_bytes()
    monkeypatch.setitem(fingerprints.REVISIONS, name, 99)
    job = start(FERMIONIC)
    assert job.states_done == 0
    assert f"`{name}` have been corrected" in job.notes[0]
    advance(job, 3).close()
    assert file.read_bytes() == saved


PLAIN = "@claim(over=U)\ndef mine(u):\n  return str(u).count('1') < 99\n"


def test_only_plain_python_depends_on_every_operator(start, own, monkeypatch):
    for claim in (FERMIONIC, own(PLAIN)):
        advance(start(claim), 2).close()
    monkeypatch.setattr(fingerprints, "code_digest", lambda: "edited")
    assert start(FERMIONIC).states_done == start(own(PLAIN)).states_done == 20
    monkeypatch.setitem(fingerprints.REVISIONS, "kappa", 99)
    assert (start(FERMIONIC).states_done, start(own(PLAIN)).states_done) == (20, 0)


@pytest.mark.parametrize(
    "edited",
    [
        PLAIN.replace("  return", '  """Few balls."""\n\n  # Counted as text.\n  return'),
        PLAIN.replace("'1'", '\n"1"'),
        PLAIN + "from bbs_verify.authoring import lambda01",
        PLAIN + "from bbs_verify import asc\n@claim(over=U)\ndef other(u):\n  return asc(u) < 9",
    ],
)
def test_an_edit_that_keeps_the_meaning_resumes(edited, start, own):
    advance(start(own(PLAIN)), 2).close()
    assert start(own(edited)).states_done == 20


def test_an_edit_to_a_claim_that_is_called_starts_afresh(start, own):
    text = PLAIN.replace("mine", "other") + "@claim(over=U)\ndef mine(u):\n  return other(u)"
    advance(start(own(text)), 2).close()
    job = start(own(text.replace("99", "3")))
    assert job.states_done == 0
    assert "the statement has changed" in job.notes[0]


def test_a_resumed_sweep_says_so_and_warns_of_data_files(start, own, quick_run, folder, capsys):
    for claim in (FERMIONIC, own(PLAIN)):
        advance(start(claim), 2).close()
        quick_run(claim, max_n=8, engines=("exhaustive",), checkpoint=str(folder))
        printed, said = capsys.readouterr()
        assert not printed
        assert f"{claim.id}: resumed from {folder}" in said
        assert "with 20 of" in said
        assert ("data files" in said) == (claim != FERMIONIC)


def test_an_edit_to_a_module_that_the_claim_imports_starts_afresh(start, own, tmp_path):
    (tmp_path / "outer_helper.py").write_text("from inner_helper import LIMIT")
    (tmp_path / "inner_helper.py").write_text("LIMIT = 99")
    claim = own("""
        @claim(over=U)
        def mine(u):
            text = str(u)
            import outer_helper
            return len(text) < outer_helper.LIMIT
    """)
    advance(start(claim), 2).close()
    assert start(claim).states_done == 20
    (tmp_path / "inner_helper.py").write_text("LIMIT = 3")
    fingerprints._read_once.cache_clear()  # As in a new run.
    assert start(claim).states_done == 0


def test_a_full_disk_loses_nothing_earlier(start, folder, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    advance(start(FERMIONIC), 2).close()
    job = advance(start(FERMIONIC), 2)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left on device"):
        job.close()
    assert start(FERMIONIC).states_done == 20
    assert len(list(folder.iterdir())) == 1


def test_a_file_in_use_does_not_end_the_sweep(start, monkeypatch, capsys):
    def in_use(files, durable):
        raise FileInUse(*files, "it is held")

    job = advance(start(FERMIONIC), 2)
    with monkeypatch.context() as patch:
        patch.setattr(checkpoint, "replace_files", in_use)
        job.close()
        job.close()
    assert capsys.readouterr().err.count("is in use") == 1
    job.close()
    assert start(FERMIONIC).states_done == 20


def test_lengths_compared_with_another_closed_form_do_not_count(start, own, swept, folder):
    text = "@counting(over=U)\ndef mine(N):\n  return 2**N + (N == 99)"
    advance(start(own(text)), 5).close()
    assert start(own(text)).states_done == 50
    wrong = own(text.replace("99", "2"))
    assert "the closed form has changed" in start(wrong).notes[0]
    assert swept(wrong, 8, checkpoint=str(folder))["counterexample"]["parameters"] == {"N": 2}


def test_a_file_is_no_directory(start, folder):
    folder.touch()
    with pytest.raises(InputError, match="cannot keep checkpoints"):
        start(FERMIONIC)


GATED = """
import os, pathlib, time
from bbs_verify import U, claim

@claim(over=U)
def mine(u):
    if str(u) == "01111111111111" and "GATE" in os.environ:
        time.sleep(2.1)  # So that this range is saved.
    if str(u) == "011111111111111" and "GATE" in os.environ:
        pathlib.Path(os.environ["GATE"]).touch()
        time.sleep(600)
    return True
"""


@pytest.mark.skipif(os.name != "posix", reason="signals")
@pytest.mark.parametrize("ending", ["SIGINT", "SIGKILL"])
def test_the_command_resumes(ending, tmp_path, folder):
    (tmp_path / "gated.py").write_text(GATED.replace("2.1", "0" if ending == "SIGINT" else "2.1"))
    command = [sys.executable, "-m", "bbs_verify", "check", "gated.py", "--engines", "exhaustive"]
    command += ["--max-n", "14", "--jobs", "1"]
    resuming, gate = [*command, "--checkpoint", folder, "--out", "resumed"], tmp_path / "gate"
    with subprocess.Popen(resuming, cwd=tmp_path, env=os.environ | {"GATE": str(gate)}) as run:
        while not gate.exists():
            assert run.poll() is None
            time.sleep(0.02)
        run.send_signal(getattr(signal, ending))
    (record,) = folder.iterdir()
    assert 8192 <= json.loads(record.read_text())["words"] < 16384
    with subprocess.Popen([*command, "--out", "unbroken"], cwd=tmp_path):
        subprocess.run(resuming, cwd=tmp_path, check=True)
    results = [(tmp_path / name / "results.json").read_bytes() for name in ("resumed", "unbroken")]
    assert results[0] == results[1]
    assert b'"states": 16384' in results[0]


def test_no_folder_escapes_the_digest_of_the_code(tmp_path, monkeypatch):
    (module := tmp_path / "new/room/module.py").parent.mkdir(parents=True)
    monkeypatch.setattr(fingerprints, "PACKAGE", tmp_path)
    digests = set()
    for text in ("LIMIT = 1", "LIMIT = 2"):
        module.write_text(text)
        digests.add(fingerprints.code_digest.__wrapped__())
    assert len(digests) == 2
