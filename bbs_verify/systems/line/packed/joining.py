"""Joining and mirroring states, the sites of the balls, and the area under the carrier's load."""

from .words import SITES, below, bit, bit_length, checked, lowest, require, shifted, word


def concat(u: int, v: int) -> int:
    return u | shifted(v, max(bit_length(u), 1))


def reverse(u: int, n: int) -> int:
    require(n >= 0)
    inside = u & below(n + 1) & ~word(1)
    mirrored = u ^ inside
    while inside:
        mirrored |= bit(n + 1 - lowest(inside))
        inside &= inside - 1
    return mirrored


def prefixed(u: int, block: int, width: int, times: int) -> int:
    require(width >= 0 and times >= 0)
    # After more copies than a word has sites, it has overflowed or will stay as it is.
    for _ in range(min(times, SITES + 1)):
        u = shifted(u, width) | block & below(width)
    return u


def positions(u: int) -> int:
    return u


def area(u: int) -> int:
    load = total = 0
    while u:
        load = load + 1 if u & 1 else max(load - 1, 0)
        total += load
        u >>= 1
    return checked(total + load * (load - 1) // 2)


def highest_load(u: int) -> int:
    load = highest = 0
    while u:
        load = load + 1 if u & 1 else max(load - 1, 0)
        highest = max(highest, load)
        u >>= 1
    return highest


def sites_before(u: int, n: int) -> int:
    require(n >= 0)
    return u & below(n)


def sites_from(u: int, n: int) -> int:
    require(n >= 0)
    return u >> n if n < bit_length(u) else word(0)
