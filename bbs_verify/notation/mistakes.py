"""What is wrong with a text, and where."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ..errors import InputError

_SHOWN = 70
"""The characters of a long text that an error shows."""


class Text(NamedTuple):
    """One of the texts that are read together, such as a statement and its domain."""

    characters: str
    what: str
    """For a message, such as `the domain`."""


class Place(NamedTuple):
    text: Text
    start: int
    end: int


class Mistake(Exception):
    def __init__(self, reason: str, place: Place) -> None:
        self.reason, self.place = reason, place


@contextmanager
def pointing_at_mistakes() -> Iterator[None]:
    """Turns a mistake into an error that shows its place."""
    try:
        yield
    except Mistake as found:
        (text, what), start, end = found.place
        first = max(0, min(start - _SHOWN // 2, len(text) - _SHOWN))
        last = first + _SHOWN
        shown = "".join(x if x.isprintable() else " " for x in text[first:last])
        line = "…" * (first > 0) + shown + "…" * (last < len(text))
        carets = " " * (start - first + (first > 0)) + "^" * max(1, min(end, last) - start)
        raise InputError(f"cannot read {what}: {found.reason}\n  {line}\n  {carets}") from None
