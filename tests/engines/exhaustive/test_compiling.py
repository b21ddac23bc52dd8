"""The cache of compiled code saves time, and can never change a result."""

from pathlib import Path

import pytest

from bbs_verify import cache as compiled_cache
from bbs_verify.engines.exhaustive import compiling, packed_values


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(compiling, "_compiled", {})
    return tmp_path / "cache" / "bbs_verify"


def run_afresh():
    compiling._compiled.clear()
    assert packed_values("balls", [((0, 1, 1, 0, 1),)], 64) == [3]


def test_code_is_loaded_again_unless_it_is_damaged(cache, monkeypatch):
    saved, save = [], compiling.save
    monkeypatch.setattr(compiling, "save", lambda *x: saved.append(save(*x)))
    run_afresh()
    run_afresh()
    assert len(saved) == 1
    (file,) = cache.iterdir()
    data = bytearray(file.read_bytes())
    data[len(data) // 3] ^= 1
    file.write_bytes(data)
    run_afresh()
    run_afresh()
    assert len(saved) == 2


def test_a_cache_that_cannot_be_written(cache):
    cache.parent.write_text("a file, where the directory should be")
    run_afresh()


def test_an_entry_under_another_key_is_not_loaded(cache):
    compiling.save("one", b"code")
    assert compiling.load("one") == b"code"
    (cache / "one").rename(cache / "other")
    assert compiling.load("other") is None


def test_the_cache_is_never_in_the_working_directory(monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", "relative")
    assert compiled_cache.folder().is_absolute()


def test_without_a_home_nothing_is_cached(cache, monkeypatch, tmp_path):
    monkeypatch.delenv("XDG_CACHE_HOME")
    monkeypatch.setattr(
        compiled_cache, "user_cache_path", lambda *_, **__: Path("~/.cache/bbs_verify")
    )
    monkeypatch.chdir(tmp_path)
    run_afresh()
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("processor", "features", "fast"),
    [("znver3", "+bmi,+bmi2", True), ("znver2", "+bmi2", False), ("generic", "-bmi2", False)],
)
def test_pext_is_used_where_it_is_fast(processor, features, fast, monkeypatch):
    monkeypatch.delenv("BBS_VERIFY_PORTABLE", raising=False)
    monkeypatch.setattr(compiling, "_machine", lambda: ("x86_64", processor, features))
    assert compiling.uses_pext() == fast
