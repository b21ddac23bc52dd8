"""Ways to build a state from others, and two statistics, that the paper does not use."""

from .words import Integers, Word, balls, cell, length, word


def concat(u: Word, v: Word) -> Word:
    """Sites 0 to length(u) of u, and then v from its site 0."""
    return word((*(cell(u, j) for j in range(length(u) + 1)), *v))


def reverse(u: Word, n: int) -> Word:
    """Sites 1 to n in the opposite order. Site 0 and the sites past n stay as they are."""
    return word(cell(u, n + 1 - j if 1 <= j <= n else j) for j in range(max(len(u), n + 1)))


def prefixed(u: Word, block: Word, width: int, times: int) -> Word:
    """The first `width` cells of the block, so many times over, and then u."""
    return word((*[cell(block, j) for j in range(width)] * times, *u))


def positions(u: Word) -> Integers:
    """The sites of the balls, largest first."""
    return tuple(j for j in reversed(range(len(u))) if u[j] == 1)


def area(u: Word) -> int:
    """The sum, over all sites, of the load with which a carrier of no bound reaches the site."""
    load = total = 0
    for j in range(len(u) + balls(u)):
        load = load + 1 if cell(u, j) else max(load - 1, 0)
        total += load
    return total
