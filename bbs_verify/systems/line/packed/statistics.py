"""Sequences of parts, ascents and descents, and what is read off them.

A set of sites is the word with those bits. A sequence of positive parts is written in unary: from
bit 0 on, a part p is p - 1 zeros and then a one.

>>> bin(append(append(0, 3), 1))  # The sequence (3, 1).
'0b1100'
"""

from .words import below, bit, bit_length, checked, lowest, popcount, require, shifted, word


def append(parts: int, part: int) -> int:
    require(part >= 1)
    return parts | bit(bit_length(parts) + part - 1)


def prepend(part: int, parts: int) -> int:
    require(part >= 1)
    return shifted(parts << 1 | 1, part - 1)


def first_part(parts: int) -> int:
    """The first part, or 0 if there is none. `parts >> first_part(parts)` is the other parts."""
    return lowest(parts) + 1 if parts else 0


def sequence_size(parts: int) -> int:
    return popcount(parts)


def sequence_sum(parts: int) -> int:
    return bit_length(parts)


def conjugate(parts: int) -> int:
    """Each bit of the word is a box of the diagram, row after row, and a set bit ends its row.

    `column` marks one box in each row. The marks move right together, and drop off at a row's end.
    """
    column = (parts << 1 | 1) & below(bit_length(parts))  # The first box of each row.
    columns = word(0)
    while column:
        columns = append(columns, popcount(column))
        column = (column & ~parts) << 1
    return columns


def first_parts(parts: int, count: int) -> int:
    """Clear the first `count` ones. The bits that were cleared are the answer."""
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


def ascents(u: int) -> int:
    """The sites that are empty and have a ball on their right."""
    return ~u & u >> 1


def descents(u: int) -> int:
    """The sites that have a ball and are empty on their right."""
    return u & ~(u >> 1)


def sites_size(sites: int) -> int:
    return popcount(sites)


def sites_sum(sites: int) -> int:
    total = 0
    while sites:
        total += lowest(sites)
        sites &= sites - 1
    return total


def asc(u: int) -> int:
    return popcount(ascents(u))


def des(u: int) -> int:
    return popcount(descents(u))


def balls(u: int) -> int:
    return popcount(u)


def maj(u: int) -> int:
    return sites_sum(descents(u))


def comaj(u: int) -> int:
    return sites_sum(ascents(u))


def length(u: int) -> int:
    return bit_length(u >> 1)


def cell(u: int, n: int) -> int:
    require(n >= 0)
    return popcount(u & below(n + 1) & ~below(n))


def block_lengths(u: int) -> int:
    """Shift off a gap, and then a block. Each length goes in front, since ν starts at the right."""
    parts = word(0)
    while u:
        u >>= lowest(u)
        block = lowest(~u)
        parts = prepend(block, parts)
        u >>= block
    return parts


def run_lengths(u: int) -> int:
    """The distance from each change of cell to the next."""
    parts, changes = word(0), u ^ u << 1
    while changes & (changes - 1):
        site = lowest(changes)
        changes &= changes - 1
        parts = append(parts, lowest(changes) - site)
    return parts


def empty_boxes_before(u: int) -> int:
    """The word of u already is this rigging: each ball is an entry, and each empty box moves on."""
    return u


def renumber(sites: int, n: int) -> int:
    """f_c(n) is n, less one for each c_k and c_k + 1 up to n."""
    return n if n < 0 else n - popcount((sites | sites << 1) & below(n + 1))


def interlaced(a: int, d: int) -> bool:
    previous = -1
    while a and d and previous < lowest(a) < lowest(d):
        previous = lowest(d)
        a &= a - 1
        d &= d - 1
    return not a | d


def from_edges(a: int, d: int) -> int:
    u = word(0)
    while a and d:
        last_a, last_d = bit_length(a) - 1, bit_length(d) - 1
        u |= below(last_d + 1) & ~below(last_a + 1)
        a &= below(last_a)
        d &= below(last_d)
    return u
