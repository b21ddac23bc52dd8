"""The one way to write files: a reader finds the old content or the new, and never a part."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path

from .digests import as_bytes
from .errors import InputError


class WriteError(InputError):
    def __init__(self, path: Path, reason: str) -> None:
        super().__init__(path, reason)
        self.path, self.reason = path, reason

    def __str__(self) -> str:
        return f"cannot write {self.path}: {self.reason}"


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
        with tempfile.TemporaryFile(dir=existing):
            pass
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
                staging[path.parent] = Path(tempfile.mkdtemp(prefix=".staging-", dir=path.parent))
                cleanup.callback(shutil.rmtree, staging[path.parent], ignore_errors=True)
                for name in ("new", "old"):
                    (staging[path.parent] / name).mkdir()
            return staging[path.parent] / role / path.name

        path, changed = Path(), list[Path]()
        try:
            for path, content in files.items():
                check_writable(path)
                beside(path, "new").write_bytes(as_bytes(content))
                if durable:
                    with beside(path, "new").open("rb+") as file:
                        os.fsync(file.fileno())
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
            raise WriteError(path, str(error.strerror)) from None


def _keep(path: Path, backup: Path) -> None:
    """Make a backup. The file stays in its place, so that a reader never finds it absent."""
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
        if signal.getsignal(number) is not None  # A handler set outside Python cannot be put back.
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
