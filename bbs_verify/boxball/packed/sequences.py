"""Sequences of positive parts. From bit 0 on, a part p is p - 1 zeros and then a one."""

from .words import below, bit, bit_length, checked, lowest, popcount, require, shifted, word


def append(parts: int, part: int) -> int:
    require(part >= 1)
    return parts | bit(bit_length(parts) + part - 1)


def prepend(part: int, parts: int) -> int:
    require(part >= 1)
    return shifted(parts << 1 | 1, part - 1)


def first_part(parts: int) -> int:
    """0 if there is none. Shifting down by it leaves the other parts."""
    return lowest(parts) + 1 if parts else 0


def sequence_size(parts: int) -> int:
    return popcount(parts)


def sequence_sum(parts: int) -> int:
    return bit_length(parts)


def conjugate(parts: int) -> int:
    column = (parts << 1 | 1) & below(bit_length(parts))  # The first box of each row.
    columns = word(0)
    while column:
        columns = append(columns, popcount(column))
        column = (column & ~parts) << 1
    return columns


def first_parts(parts: int, count: int) -> int:
    require(count >= 0)
    rest = parts
    while count and rest:
        rest &= rest - 1
        count -= 1
    return parts ^ rest


def add_parts(left: int, right: int) -> int:
    sums = word(0)
    while left | right:
        x, y = first_part(left), first_part(right)
        sums = append(sums, x + y)
        left >>= x
        right >>= y
    return sums


def vacancy(lengths: int, k: int, i: int) -> int:
    require(k >= 0 and i >= 0)
    while lengths:
        row = first_part(lengths)
        k -= 2 * min(row, i)
        lengths >>= row
    return checked(k)
