"""Standard output and standard error, made safe for pipes, full disks and old code pages."""

import errno
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import TextIO, cast


class OutputLost(BaseException):
    """Standard output takes no more. It is no `Exception`, so no claim gets the blame for it."""

    def __init__(self, error: OSError) -> None:
        super().__init__(f"cannot write to standard output: {error.strerror}")
        # Windows reports a closed pipe as EINVAL.
        self.closed_pipe = error.errno in (errno.EPIPE, errno.EINVAL)


class _Guarded:
    """A stream whose own failures can be told from any other OSError, such as a dead worker's."""

    def __init__(self, stream: TextIO, essential: bool) -> None:
        self._stream, self._essential = stream, essential

    def __getattr__(self, name: str) -> object:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        self._attempt(lambda: self._stream.write(text))
        return len(text)

    def flush(self) -> None:
        self._attempt(self._stream.flush)

    def _attempt(self, action: Callable[[], object]) -> None:
        try:
            action()
        except OSError as error:
            # Python flushes once more as it exits, and would fail again.
            with suppress(OSError), open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())
            if self._essential:
                raise OutputLost(error) from None


@contextmanager
def guarded_streams() -> Iterator[None]:
    """A failure of standard output raises `OutputLost`. One of standard error stops no run."""
    with ExitStack() as stack:

        def guarded(stream: TextIO | None, essential: bool) -> TextIO:
            if stream is None:  # It was closed before the program started.
                stream = stack.enter_context(open(os.devnull, "w", encoding="utf-8"))
            if isinstance(stream, io.TextIOWrapper):
                # A terminal keeps its encoding, even one without Greek letters.
                encoding = None if stream.isatty() else "utf-8"
                stream.reconfigure(encoding=encoding, errors="backslashreplace")
            return cast(TextIO, _Guarded(stream, essential))

        stack.enter_context(redirect_stdout(guarded(sys.stdout, essential=True)))
        stack.enter_context(redirect_stderr(guarded(sys.stderr, essential=False)))
        yield
