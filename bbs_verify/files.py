"""The one way to write files: a reader finds the old content or the new, and never a part."""

import os
import shutil
import signal
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from .digests import as_bytes
from .errors import InputError

_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.5)
"""The seconds between attempts on a file that another program holds."""


class WriteError(InputError):
    def __init__(self, path: Path, reason: str) -> None:
        super().__init__(path, reason)
        self.path, self.reason = path, reason

    def __str__(self) -> str:
        return f"cannot write {self.path}: {self.reason}"


class FileInUse(WriteError):
    """The folder can be written, but this file could not be replaced. It may be possible later."""


def new_folder(prefix: str, parent: Path | None = None) -> Path:
    """A folder with a random name, by default a private one among the system's temporary files.

    Use it in place of `tempfile`, which on Windows takes a refusal for a clash of names, and tries
    two thousand million others.
    """
    folder = (parent or Path(tempfile.gettempdir())) / f"{prefix}{os.urandom(8).hex()}"
    # On Windows a file that is moved out of a private folder would stay private.
    folder.mkdir(mode=0o777 if parent else 0o700)
    return folder


@contextmanager
def temporary_folder(prefix: str = "bbs-verify-", parent: Path | None = None) -> Iterator[Path]:
    """A `new_folder` that is removed afterwards, as far as other programs let it be."""
    folder = new_folder(prefix, parent)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def rename(path: Path, target: Path) -> None:
    """As `os.replace`, but it waits a few seconds for a program that holds either file."""
    _patiently(lambda: os.replace(path, target))


def _patiently(change: Callable[[], None]) -> None:
    """Windows refuses to rename or remove a file that is open, as in a virus scanner."""
    for pause in _PAUSES:
        try:
            return change()
        except PermissionError:
            time.sleep(pause)
    return change()


def check_writable(path: Path) -> None:
    """Raises what writing this file later would, and leaves nothing behind."""
    try:
        if path.is_dir():
            raise WriteError(path, "it is a folder")
        existing = next(folder for folder in path.absolute().parents if os.path.lexists(folder))
        if not existing.is_dir():
            raise WriteError(path, f"{existing} is not a folder")
        if path.exists() and not path.is_file():
            raise WriteError(path, "it is not an ordinary file")
        with temporary_folder(".staging-", existing) as folder:
            (folder / "trial").touch()
    except OSError as error:
        raise WriteError(path, str(error.strerror)) from None


def replace_files(
    files: Mapping[Path, str | bytes], remove: Iterable[Path] = (), *, durable: bool = False
) -> None:
    """Write these files and remove those: all of it, or on a `WriteError` none.

    Everything is first written beside its place and then renamed. So a full disk harms no earlier
    file, and two processes may write one file at once. With `durable`, the content reaches the
    disk before the renaming, so that even a power cut leaves the old file or the new.
    """
    with ExitStack() as cleanup:
        staging: dict[Path, Path] = {}

        def beside(path: Path, role: str) -> Path:
            if path.parent not in staging:
                path.parent.mkdir(parents=True, exist_ok=True)
                folder = temporary_folder(".staging-", path.parent)
                staging[path.parent] = cleanup.enter_context(folder)
                for name in ("new", "replaced", "removed"):
                    (staging[path.parent] / name).mkdir()
            return staging[path.parent] / role / path.name

        path, backups = Path(), dict[Path, Path]()
        try:
            for path, content in files.items():
                check_writable(path)
                beside(path, "new").write_bytes(as_bytes(content))
                if durable:
                    with beside(path, "new").open("rb+") as file:
                        os.fsync(file.fileno())
            with _uninterrupted():
                try:
                    # Remove first: where case is ignored, an old `A` may be the new `a`.
                    for path in (*remove, *files):
                        backup = beside(path, "replaced" if path in files else "removed")
                        if os.path.lexists(path):
                            _keep(path, backup)
                        if path in files:
                            rename(beside(path, "new"), path)
                        else:
                            _patiently(path.unlink)
                        backups[path] = backup
                except BaseException as error:
                    for done, backup in reversed(backups.items()):
                        _restore(done, backup)
                    if isinstance(error, PermissionError):
                        reason = f"{error.strerror}; is it open in another program?"
                        raise FileInUse(path, reason) from None
                    raise
        except OSError as error:
            raise WriteError(path, str(error.strerror)) from None


def _keep(path: Path, backup: Path) -> None:
    """Make a backup. The file stays in its place, so that a reader never finds it absent."""
    try:
        os.link(path, backup)
    except OSError:  # Not every file system has hard links.
        shutil.copy2(path, backup, follow_symlinks=False)


def _restore(path: Path, backup: Path) -> None:
    if os.path.lexists(backup):
        rename(backup, path)
    else:
        _patiently(path.unlink)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C and a request to terminate wait until the renaming is over."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    handlers = {
        number: signal.signal(number, lambda number, _: caught.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
        if signal.getsignal(number) is not None  # A handler set outside Python cannot be put back.
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
