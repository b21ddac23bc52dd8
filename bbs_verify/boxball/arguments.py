"""Checks on the numbers that callers pass in."""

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
