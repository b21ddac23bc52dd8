"""Replaces a set of files together: all of them, or none."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from ..errors import InputError


def check_writable(path: Path) -> None:
    """Raises what writing this file later would, and leaves nothing behind."""
    try:
        if path.is_dir():
            raise InputError(f"cannot write {path}: it is a folder")
        existing = next(folder for folder in path.absolute().parents if os.path.lexists(folder))
        if not existing.is_dir():
            raise InputError(f"cannot write {path}: {existing} is not a folder")
        if path.exists() and not path.is_file():
            raise InputError(f"cannot write {path}: it is not an ordinary file")
        with tempfile.TemporaryFile(dir=existing):
            pass
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None


def replace_files(files: Mapping[Path, str], remove: Iterable[Path] = ()) -> None:
    """Everything is first written beside its place, so that a full disk harms no earlier file."""
    with ExitStack() as cleanup:
        staging: dict[Path, Path] = {}

        def beside(path: Path, role: str) -> Path:
            if path.parent not in staging:
                path.parent.mkdir(parents=True, exist_ok=True)
                staging[path.parent] = Path(tempfile.mkdtemp(prefix=".staging-", dir=path.parent))
                cleanup.callback(shutil.rmtree, staging[path.parent], ignore_errors=True)
                for name in ("new", "old"):
                    (staging[path.parent] / name).mkdir()
            return staging[path.parent] / role / path.name

        path, changed = Path(), list[Path]()
        try:
            for path, text in files.items():
                check_writable(path)
                beside(path, "new").write_bytes(text.encode(errors="backslashreplace"))
            with _uninterrupted():
                try:
                    for path in (*files, *remove):
                        if os.path.lexists(path):
                            _keep(path, beside(path, "old"))
                        if path in files:
                            os.replace(beside(path, "new"), path)
                        else:
                            path.unlink()
                        changed.append(path)
                except BaseException:
                    for done in changed:
                        _restore(done, beside(done, "old"))
                    raise
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror}") from None


def _keep(path: Path, backup: Path) -> None:
    """The file stays in its place meanwhile, so that a reader never finds it absent."""
    try:
        os.link(path, backup)
    except OSError:  # Not every file system has hard links.
        shutil.copy2(path, backup, follow_symlinks=False)


def _restore(path: Path, backup: Path) -> None:
    if os.path.lexists(backup):
        os.replace(backup, path)
    else:
        path.unlink()


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C and a request to terminate wait for the few milliseconds of renaming."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, _: caught.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
