"""Compiled code on disk, in the user's cache directory. Losing any of it costs only time."""

import hashlib
import os
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

_CHECKSUM = hashlib.sha256().digest_size


def folder() -> Path:
    chosen = os.environ.get("XDG_CACHE_HOME", "")
    if os.path.isabs(chosen):
        return Path(chosen, "bbs_verify")
    usual = {"darwin": "Library/Caches", "win32": "AppData/Local"}.get(sys.platform, ".cache")
    if not Path.home().is_absolute():
        raise RuntimeError("there is no home directory")
    return Path.home() / usual / "bbs_verify"


def load(key: str) -> bytes | None:
    """None unless it is whole, and was saved under this very key."""
    try:
        data = (folder() / key).read_bytes()
    except (OSError, RuntimeError):
        return None
    content = data[_CHECKSUM:]
    return content if data[:_CHECKSUM] == _checksum(key, content) else None


def save(key: str, content: bytes) -> None:
    """Two workers may save the same key at once: each renames a file of its own."""
    with suppress(OSError, RuntimeError):
        folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        handle, temporary = tempfile.mkstemp(dir=folder(), suffix=".tmp")
        try:
            with open(handle, "wb") as file:
                file.write(_checksum(key, content) + content)
            os.replace(temporary, folder() / key)
        finally:
            Path(temporary).unlink(missing_ok=True)


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()
