"""What is read off a sequence, a rigging or a set of sites, and division. All is as in Python."""

Integers = tuple[int, ...]


def entry(values: Integers, i: int) -> int:
    """Entry 0 is the first, and entry -1 the last."""
    if not -len(values) <= i < len(values):
        raise ValueError(f"there is no entry {i} of a tuple of length {len(values)}")
    return values[i]


def largest(values: Integers) -> int:
    if not values:
        raise ValueError("there is no max of an empty tuple")
    return max(values)


def smallest(values: Integers) -> int:
    if not values:
        raise ValueError("there is no min of an empty tuple")
    return min(values)


def largest_or(values: Integers, default: int) -> int:
    return max(values, default=default)


def smallest_or(values: Integers, default: int) -> int:
    return min(values, default=default)


def has_entry(values: Integers, x: int) -> bool:
    return x in values


def multiplicity(values: Integers, x: int) -> int:
    return values.count(x)


def count_from(values: Integers, least: int) -> int:
    return sum(x >= least for x in values)


def capped_sum(values: Integers, cap: int) -> int:
    return sum(min(x, cap) for x in values)


def quotient(x: int, divisor: int) -> int:
    """Rounded down, also below zero."""
    if divisor < 1:
        raise ValueError(f"the divisor {divisor} is not positive")
    return x // divisor


def remainder(x: int, divisor: int) -> int:
    return x - divisor * quotient(x, divisor)


def part(parts: Integers, i: int) -> int:
    """As in the paper, μ_1 is the first part, and the parts after the last are 0."""
    return parts[i - 1] if 1 <= i <= len(parts) else 0


def choose(condition: bool, then: int, otherwise: int) -> int:
    return then if condition else otherwise
