"""What the kernels are written in: machine words, integers and tables, with their overflow checks.

A word uses bits 0 to SITES - 1. The three above them stay free, for the sign and for carries inside
a kernel. The functions marked "primitive" are plain Python here. When kernels are compiled, they
and SITES are replaced by the processor's own, for one width of word.

Bit j is site j, so a binary literal reads from the right: the state 0011 is 0b1100. Some idioms:

| expression | meaning |
|---|---|
| `u << 1`, `u >> 1` | at each site, the cell on its left, or on its right |
| `w & (w - 1)` | w without its first set bit; a loop over this visits each set bit in turn |
| `w & -w` | that first set bit alone |
"""

SITES = 1021
"""The sites of a word, uncompiled. Compiled, it is 61, 125 or 253."""

LOW_BITS = 62
"""So many bits of any word fit in a signed integer of 64 bits."""

LARGEST = 1 << 30
"""No integer is further from 0, so that the product of two fits 64 bits."""

UNBOUNDED = LARGEST
"""Stands for the capacity None, since no word has so many balls."""


def word(n: int) -> int:
    """Primitive: an integer as a word. Compiled, a wide word is another type than an integer."""
    return n


def low_bits(w: int) -> int:
    """Primitive: the first LOW_BITS bits of a word, as an integer."""
    return w & ((1 << LOW_BITS) - 1)


def popcount(w: int) -> int:
    """Primitive: the number of bits that are set."""
    return w.bit_count()


def bit_length(w: int) -> int:
    """Primitive: one more than the last bit that is set, and 0 if there is none."""
    return w.bit_length()


def lowest(w: int) -> int:
    """Primitive: the first bit that is set, in a word that has one."""
    return (w & -w).bit_length() - 1


def delete(w: int, sites: int) -> int:
    """Take these sites out and close the gaps. That is one instruction where `pext` is fast.

    >>> bin(delete(0b11010, 0b00110))
    '0b110'
    """
    w, gaps = w & ~sites, popcount(sites)
    while sites:
        w += w & (sites - 1) & ~sites  # Doubling what is below the first gap moves it up into it.
        sites &= sites - 1
    return w >> gaps


def fitting(w: int) -> int:
    """The word itself, unless it has a bit past the last site."""
    if w >> SITES:
        raise OverflowError
    return w


def shifted(w: int, places: int) -> int:
    """w << places, unless that would push a bit past the last site."""
    # Asking first whether w is 0 would be a branch that the processor cannot predict.
    if bit_length(w) + places <= SITES:
        return w << places
    if w:
        raise OverflowError
    return w


def bit(site: int) -> int:
    """The word with this one site set."""
    if site >= SITES:
        raise OverflowError
    return word(1) << site


def below(site: int) -> int:
    """The word with every site before this one set: below(3) is 0b111. It never overflows."""
    return (word(1) << min(site, SITES + 1)) - 1


def checked(n: int) -> int:
    """The integer itself, unless it is further from 0 than LARGEST."""
    if n > LARGEST or n < -LARGEST:
        raise OverflowError
    return n


def require(defined: bool) -> None:
    """Raise ValueError unless there is a value. Unlike an overflow, a wider word cannot help."""
    if not defined:
        raise ValueError


def narrow(w: int) -> int:
    """A word as an integer. One of more than LOW_BITS bits raises ValueError, at every width."""
    require(bit_length(w) <= LOW_BITS)
    return low_bits(w)


# Arithmetic. Comparisons and logic need no kernel: each value has just one packed form.


def plus(x: int, y: int) -> int:
    return checked(x + y)


def minus(x: int, y: int) -> int:
    return checked(x - y)


def times(x: int, y: int) -> int:
    return checked(x * y)


def quotient(x: int, divisor: int) -> int:
    require(divisor >= 1)
    return x // divisor


def remainder(x: int, divisor: int) -> int:
    require(divisor >= 1)
    return x % divisor


def choose(condition: bool, then: int, otherwise: int) -> int:
    return then if condition else otherwise


def minimum(x: int, y: int) -> int:
    return x if x < y else y


def maximum(x: int, y: int) -> int:
    return y if x < y else x


# Tables, for values that do not fit a word: arcs, and the rows of a rigged configuration.


Table = list[int]
"""The number of entries, and then the entries, largest first: [2, 7, 4, ...] holds 7 and 4.

Kernels allocate nothing. The caller passes in each table, of TABLE_SIZE integers, to write in.
"""

TABLE_SIZE = SITES + 3
"""No kernel stores more entries than a word has sites, and one more."""


def pair(x: int, y: int) -> int:
    """An arc or a row as one entry, with x in the high half. Entries compare as the pairs do."""
    return (checked(x) << 32) + checked(y) + (1 << 31)


def first(entry: int) -> int:
    return entry >> 32


def second(entry: int) -> int:
    return (entry & ((1 << 32) - 1)) - (1 << 31)


def add(table: Table, entry: int) -> None:
    """Insert an entry at its place, so that the table stays largest first."""
    place = table[0] + 1
    if place == TABLE_SIZE:
        raise OverflowError
    table[0] = place
    while place > 1 and table[place - 1] < entry:
        table[place] = table[place - 1]
        place -= 1
    table[place] = entry


def remove(table: Table, place: int) -> None:
    for later in range(place, table[0]):
        table[later] = table[later + 1]
    table[0] -= 1


def equal_tables(left: Table, right: Table) -> bool:
    place = 0
    while place <= left[0] and left[place] == right[place]:
        place += 1
    return place > left[0]
