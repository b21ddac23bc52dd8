"""SageMath's convention: the letters 1 (empty) and 2 (ball), from site N down to site 1.

Its paths leave out u_0, so that its highest-weight paths are Ũ⁺, its riggings are those of
`scatter` and its `cc()` is comaj. SageMath itself is not imported.
"""

from collections.abc import Iterable

from .... import arguments
from ....arguments import integer
from ....errors import InputError
from . import runs
from .parsing import FULL_WIDTH
from .state import State, cells_of, checked_state, from_cells


def to_sage(u: State, n: int | None = None) -> list[int]:
    """The letters of u_N, ..., u_1. N is the site of the last ball unless `n` is given.

    >>> to_sage(State("00101"), 5)
    [1, 2, 1, 2, 1]
    """
    last = runs.length(checked_state(u))
    n = last if n is None else integer(n, "N", last)
    if u.edges[:1] == (-1,):
        raise InputError("SageMath's paths have no site 0, and this one holds a ball; shift first")
    arguments.check_size(n, arguments.LISTED, "letters to list", "use .blocks or .runs")
    cells = cells_of(u)[1:]
    return [1] * (n - len(cells)) + [cell + 1 for cell in reversed(cells)]


def from_sage(path: str | Iterable[object]) -> State:
    """The state of a path: its letters, a `pathlist`, SageMath's own element, or text of those.

    In text that has no 1 a dot stands for it, as SageMath prints its soliton automata.

    >>> print(from_sage([1, 2, 1, 2, 1]), from_sage([[2], [1]]), from_sage("[[2]] (X) [[1]]"))
    00101 001 001
    """
    if isinstance(path, str):
        text = path.translate(FULL_WIDTH).replace("(X)", "   ")
        if not text.strip():
            raise InputError("the path is empty; write the vacuum as 1")
        # Beside 1s, dots are an ellipsis, and reading them as letters would move every ball.
        unit, letters = "character", list(text if "1" in text else text.replace(".", "1"))
    else:
        letters_given = arguments.in_order(path, "the path")
        unit, letters = "letter", [str(factor).strip("[]") for factor in letters_given]
    cells = []
    for place, letter in enumerate(letters, 1):
        if letter in ("1", "2"):
            cells.append(int(letter) - 1)
        elif unit == "letter" or not (letter.isspace() or letter in "[](),"):
            raise InputError(f"{unit} {place} of the path: a letter is 1 or 2, not {letter!r}")
    return from_cells([0, *reversed(cells)])
