"""Checks on the numbers that callers pass in, and limits on their size."""

import math
from collections.abc import Iterable, Mapping, Set
from contextlib import suppress
from operator import index
from typing import Any, SupportsIndex

from .errors import InputError


def integer(value: object, name: str, minimum: int | None = None) -> int:
    """The value as a plain int. NumPy's, SymPy's and SageMath's integers qualify; floats do not."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InputError(f"{name} must be an integer, not {value!r}")
    number = index(value)
    if minimum is not None and number < minimum:
        raise InputError(f"{name} must be at least {minimum}, not {number}")
    return number


def integers(values: Iterable[SupportsIndex], name: str, minimum: int | None = None) -> list[int]:
    """The same for each entry, naming the first that fails."""
    entries = _entries(values, name)
    plain = [entry for entry in entries if type(entry) is int]
    if len(plain) == len(entries) and (minimum is None or not plain or min(plain) >= minimum):
        return plain
    return [integer(entry, f"entry {k} of {name}", minimum) for k, entry in enumerate(entries, 1)]


def sequence(values: Iterable[SupportsIndex], name: str, minimum: int | None = None) -> list[int]:
    """The same where the order matters, so that a set will not do."""
    return integers(in_order(values, name), name, minimum)


def cells(values: Iterable[object], name: str, minimum: int | None = None) -> list[int]:
    """The same for boxes as arrays hold them: True is 1, and 2.0 is 2.

    >>> cells([False, True, 2.0], "the state")
    [0, 1, 2]
    """
    entries = _entries(in_order(values, name), name)
    if set(map(type, entries)) - {int}:
        entries = [_cell(entry, site, name) for site, entry in enumerate(entries)]
    return integers(entries, name, minimum)


def _cell(entry: Any, site: int, name: str) -> int:
    if isinstance(entry, list | tuple) or getattr(entry, "ndim", 0) > 0:
        raise InputError(f"{name} is one row of cells, and this is a table; give one of its rows")
    with suppress(TypeError, ValueError, ArithmeticError):
        if int(entry) == entry:
            return int(entry)
    raise InputError(f"site {site} of {name} must be an integer, not {entry!r}")


def _entries(values: Any, name: str) -> list[Any]:
    # A table of pandas would give the names of its columns, which may well be 0 and 1.
    if (dimensions := getattr(values, "ndim", 1)) != 1:
        advice = "; give one of its rows" if dimensions else ""
        raise InputError(f"{name} is one row, and this array has {dimensions} dimensions{advice}")
    if isinstance(values, str | bytes | Mapping) or not isinstance(values, Iterable):
        raise InputError(f"{name} must be a sequence of integers, not {values!r}")
    return list(values.tolist() if hasattr(values, "tolist") else values)


def in_order(values: Any, name: str) -> Any:
    if isinstance(values, Set):
        raise InputError(f"{name} cannot be a set, which keeps no order or repeats; use a list")
    return values


def capacity(value: object, minimum: int = 0) -> int | None:
    """A carrier's capacity, or None for one with no bound, which `math.inf` also says."""
    if value is None or (not hasattr(value, "__index__") and value == math.inf):
        return None
    return integer(value, "the capacity", minimum)


def partition(lam: Iterable[int]) -> tuple[int, ...]:
    """λ, with any trailing zeros kept: with a carrier its length is the capacity M."""
    parts = integers(lam, "λ", 0)
    for k in range(1, len(parts)):
        if parts[k] > parts[k - 1]:
            raise InputError(
                f"λ is not a partition: entry {k + 1} is {parts[k]}, "
                f"larger than the {parts[k - 1]} before it"
            )
    return tuple(parts)


def carrier_shape(lam: Iterable[int], nu: Iterable[int]) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """λ = (λ_1, ..., λ_M) and a composition ν of λ_M parts."""
    lam, nu = partition(lam), tuple(sequence(nu, "ν", 1))
    if not lam:
        raise InputError("λ is empty, but its length is the carrier's capacity M, at least 1")
    if len(nu) != lam[-1]:
        raise InputError(f"ν has length {len(nu)}, but must have length {lam[-1]}, the last of λ")
    return lam, nu


# Size limits. Past one, a call refuses at once instead of running out of memory or time.

WRITTEN_SITES = 500_000_000
"""Sites of one state written out as 0s and 1s."""

TABLE_CELLS = 50_000_000
"""Cells of an orbit or of a listed class, all rows together."""

LISTED = 20_000_000
"""Entries of a result that has one for each ball or site: arcs, λ, SageMath's letters."""

STAGE_WORK = 4_000_000_000
"""Solitons handled in all the stages of a transform: at most the balls, and at most blocks² / 2."""

PICTURE_SIDE = 1_000
"""Rows or columns of a picture. TeX's largest dimension allows little more."""

CLASS_SITES = 1_000_000
"""N of a class, and M of a modified rigged configuration."""

DEGREE = 50_000
"""Degree of a polynomial in q."""


def check_size(size: int, limit: int, what: str, instead: str) -> None:
    """Refuse a size that is past the limit, and say what to do instead."""
    if size > limit:
        # Python refuses to write out an integer of thousands of digits.
        shown = f"{size:,}" if size < 10**30 else "over 10^30"
        raise InputError(f"{what}: {shown} is past the limit of {limit:,}; {instead}")
