"""The parts of SageMath's convention that the systems beyond the paper's share."""

import re
from collections.abc import Iterable

from ... import arguments
from ...errors import InputError
from ..line.library.parsing import FULL_WIDTH
from .states import SparseState


def from_the_right(u: SparseState, n: int | None, places: int = 1) -> tuple[int, ...]:
    """u_N, ..., u_1."""
    last = max(u.width - 1, 0)
    n = last if n is None else arguments.integer(n, "N", last)
    if u[0]:
        raise InputError("SageMath's paths have no site 0, and this one holds a ball; shift first")
    arguments.check_size(n * places, arguments.LISTED, "letters to list", "use .pieces")
    return u.cells(n + 1)[:0:-1]


def factors(path: str | Iterable[object], places: int, largest: int) -> list[list[int]]:
    """The letters of each factor, from site 1 to site N. Each has so many places."""
    if isinstance(path, str):
        text = path.translate(FULL_WIDTH).replace("(X)", " ")
        rows = re.findall(r"\[([^][]*)\]", text) if places > 1 and "[" in text else []
        letters = _letters(text if "1" in text else text.replace(".", "1"), largest)
        found = [_letters(row, largest) for row in rows]
        found = found or [letters[k : k + places] for k in range(0, len(letters), places)]
        if not letters or sum(map(len, found)) != len(letters):
            raise InputError("the path has no letters, or has some outside its rows")
    else:
        found = [_letters(str(x), largest) for x in arguments.in_order(path, "the path")]
    for k, row in enumerate(found, 1):
        if len(row) != places or row != sorted(row):
            raise InputError(
                f"factor {k} of the path is {row}, not a rising row of length {places}"
            )
    return found[::-1]


def _letters(text: str, largest: int) -> list[int]:
    letters = re.findall(r"[^][(),\s]" if largest <= 9 else r"[^][(),\s]+", text)
    for letter in letters:
        if not re.fullmatch("[0-9]{1,9}", letter) or not 1 <= int(letter) <= largest:
            raise InputError(f"a letter of this path is from 1 to {largest}, not {letter!r}")
    return list(map(int, letters))
