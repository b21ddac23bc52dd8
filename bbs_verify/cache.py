"""What is kept on disk between runs. Each key is a digest of all that its content depends on, so
nothing here can be stale, and losing it costs only time."""

import os
import shutil
import time
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

from .digests import digest
from .files import WriteError, replace_files


def folder() -> Path:
    """The cache. Raises RuntimeError if there is no place for it."""
    chosen = os.environ.get("XDG_CACHE_HOME", "")
    if os.path.isabs(chosen):  # On every system, which platformdirs does not promise.
        return Path(chosen, "bbs_verify")
    usual = user_cache_path("bbs_verify", appauthor=False, opinion=False)
    if not usual.is_absolute():  # Code must never be loaded from the working directory.
        raise RuntimeError("there is no home directory")
    return usual


def load(key: str) -> bytes | None:
    """What was saved under this very key. None if it is absent or damaged."""
    try:
        checksum, _, content = (folder() / key).read_bytes().partition(b"\n")
    except (OSError, RuntimeError):
        return None
    with suppress(OSError):
        os.utime(folder() / key)  # So that `prune` knows that it is in use.
    return content if checksum == _checksum(key, content) else None


def save(key: str, content: bytes) -> None:
    """Where nothing can be written, each process just does the work for itself."""
    with suppress(OSError, RuntimeError, WriteError):
        folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        replace_files({folder() / key: _checksum(key, content) + b"\n" + content})


def prune(part: str, days: int) -> None:
    """Removes from this subfolder what was not used for so long, or left by a killed run."""
    with suppress(OSError, RuntimeError):
        for path in (folder() / part).iterdir():
            if time.time() - path.stat().st_mtime > days * 86_400:
                shutil.rmtree(path) if path.is_dir() else path.unlink()


def _checksum(key: str, content: bytes) -> bytes:
    return digest(key.encode() + content).encode()
