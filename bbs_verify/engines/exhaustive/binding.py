"""From the source of a function `scan` to a function that runs, at one width of word."""

from collections.abc import Callable
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Any

from ...boxball import packed
from ...boxball.packed import words

PYTHON = 0
"""In place of a width: no compiling, and Python's own integers as words."""

WIDTHS = (64, 128, 256)


def bind(source: str, width: int, arrays: tuple[int, ...]) -> Callable[..., Any]:
    """Compiled, it takes an int64 array of each of these dimensions. Otherwise lists will do.

    The kernels are looked up now, so that a test's faulty one is seen.
    """
    names = {"word": words.word, "low_bits": words.low_bits, "narrow": words.narrow}
    namespace: dict[str, Any] = {"__name__": __name__} | names
    namespace |= {name: getattr(packed, name) for name in packed.__all__}
    exec(_code(source), namespace)
    scan: FunctionType = namespace["scan"]
    if width == PYTHON:
        return scan
    from .compiling import compiled

    return compiled(scan, width, arrays)


@lru_cache(maxsize=256)
def _code(source: str) -> CodeType:
    return compile(source, "<scan>", "exec")
