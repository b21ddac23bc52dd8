import errno
import os
import signal
from pathlib import Path

import pytest

from bbs_verify import InputError
from bbs_verify.digests import digest, digest_of_data
from bbs_verify.files import replace_files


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
