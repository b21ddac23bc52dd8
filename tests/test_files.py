import errno
import os
import signal
from pathlib import Path

import pytest

from bbs_verify import InputError, files
from bbs_verify.digests import digest, digest_of_data
from bbs_verify.files import FileInUse, check_writable, replace_files, temporary_folder


def contents(folder):
    return {str(p.relative_to(folder)): p.is_dir() or p.read_bytes() for p in folder.rglob("*")}


@pytest.fixture
def replace(tmp_path):
    """Replaces a and c, makes b, and removes d."""
    for name in "acd":
        (tmp_path / name).write_text("old")
    return lambda: replace_files({tmp_path / name: "new" for name in "abc"}, [tmp_path / "d"])


@pytest.mark.parametrize(("owner", "step"), [(Path, "write_bytes"), (os, "replace")])
def test_a_failure_at_the_last_file_leaves_all_as_it_was(
    tmp_path, replace, monkeypatch, owner, step
):
    before, real = contents(tmp_path), getattr(owner, step)

    def failing(path, other):
        if path.name == "c":
            raise OSError(errno.ENOSPC, "No space left on device")
        return real(path, other)

    monkeypatch.setattr(owner, step, failing)
    with pytest.raises(InputError, match=r"cannot write .*c: No space left"):
        replace()
    assert contents(tmp_path) == before


def test_ctrl_c_waits_until_every_file_is_replaced(tmp_path, replace, monkeypatch):
    real = os.replace
    monkeypatch.setattr(os, "replace", lambda *a: (real(*a), signal.raise_signal(signal.SIGINT)))
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        replace()
    signal.signal(signal.SIGINT, handler)
    assert contents(tmp_path) == dict.fromkeys("abc", b"new")


def test_the_digests_that_stored_files_hold():
    assert digest("abc") == digest(b"abc")
    assert digest("abc").startswith("ba7816bf8f01cfea414140de5dae2223")  # The standard's example.
    assert digest_of_data({"b": 1, "a": (2,)}, "ρ") == digest('[{"a": [2], "b": 1}, "\\u03c1"]')


def test_a_text_has_the_digest_of_its_file(tmp_path):
    text, path = "ρ \udcff\n", tmp_path / "new" / "file"
    replace_files({path: text}, durable=True)
    assert digest(path.read_bytes()) == digest(text)
    assert contents(path.parent) == {"file": "ρ \\udcff\n".encode()}


def hold(monkeypatch, owner, step, name, times):
    """As a virus scanner does on Windows. Gives the list of the refusals."""
    real, refusals = getattr(owner, step), []

    def held(path, *more):
        if path.name == name and len(refusals) < times:
            refusals.append(path)
            raise PermissionError(errno.EACCES, "Access is denied")
        return real(path, *more)

    monkeypatch.setattr(owner, step, held)
    monkeypatch.setattr(files.time, "sleep", lambda _: None)
    return refusals


@pytest.mark.parametrize("step", [(os, "replace", "c"), (Path, "unlink", "d")])
def test_a_file_that_is_held_for_a_while_is_waited_for(tmp_path, replace, monkeypatch, step):
    refusals = hold(monkeypatch, *step, times=5)
    replace()
    assert len(refusals) == 5
    assert contents(tmp_path) == dict.fromkeys("abc", b"new")


def test_a_file_that_stays_held_leaves_all_as_it_was(tmp_path, replace, monkeypatch):
    before = contents(tmp_path)
    hold(monkeypatch, os, "replace", "c", times=1000)
    with pytest.raises(FileInUse, match="open in another program"):
        replace()
    assert contents(tmp_path) == before


def test_an_unwritable_folder_is_tried_once(tmp_path, monkeypatch):
    attempts = []

    def refuse(path, *_, **__):
        attempts.append(path)
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", refuse)
    with pytest.raises(InputError, match="Access is denied"):
        check_writable(tmp_path / "file")
    assert len(attempts) == 1


def test_a_stale_file_goes_before_a_new_one_that_may_share_its_name(tmp_path, monkeypatch):
    (tmp_path / "A").write_text("old")
    real = os.replace
    monkeypatch.setattr(os, "replace", lambda *a: (tmp_path / "A").exists() or real(*a))
    replace_files({tmp_path / "a": "new"}, [tmp_path / "A"])
    assert contents(tmp_path) == {"a": b"new"}


def test_a_temporary_folder_is_removed():
    with temporary_folder() as folder:
        (folder / "file").touch()
    assert not folder.exists()
