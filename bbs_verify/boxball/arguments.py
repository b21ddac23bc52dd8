"""Checks on the numbers that callers pass in, and limits on their size."""

from collections.abc import Iterable
from operator import index
from typing import SupportsIndex

from ..errors import InputError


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
    if isinstance(values, str | bytes | dict) or not hasattr(values, "__iter__"):
        raise InputError(f"{name} must be a sequence of integers, not {values!r}")
    entries = list(values)
    plain = [entry for entry in entries if type(entry) is int]
    if len(plain) == len(entries) and (minimum is None or not plain or min(plain) >= minimum):
        return plain
    return [integer(entry, f"entry {k} of {name}", minimum) for k, entry in enumerate(entries, 1)]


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
    lam, nu = partition(lam), tuple(integers(nu, "ν", 1))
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
