"""Machine words, the checks that keep every value inside one, and tables of integers."""


# Machine words, and the checks that keep every value inside one.
#
# A word has bits 0 to SITES - 1 and no others. The three bits above them are room for the carries
# inside a kernel. When kernels are compiled, SITES and the five primitives are replaced by the
# processor's own, for one width.

SITES = 1021

LOW_BITS = 62

LARGEST = 1 << 30
"""No integer is further from 0, so that the product of two fits 64 bits."""

UNBOUNDED = LARGEST
"""The capacity None: more than any word has balls."""


def word(n: int) -> int:
    """Primitive: an integer as a word."""
    return n


def low_bits(w: int) -> int:
    """Primitive: the first LOW_BITS bits of a word, as an integer."""
    return w & ((1 << LOW_BITS) - 1)


def popcount(w: int) -> int:
    """Primitive."""
    return w.bit_count()


def bit_length(w: int) -> int:
    """Primitive."""
    return w.bit_length()


def lowest(w: int) -> int:
    """Primitive: the first bit that is set, in a word that has one."""
    return (w & -w).bit_length() - 1


def delete(w: int, sites: int) -> int:
    """Take these sites out and close the gaps. One instruction, where `pext` is fast."""
    w, gaps = w & ~sites, popcount(sites)
    while sites:
        w += w & (sites - 1) & ~sites  # Doubling what is below the first gap moves it up into it.
        sites &= sites - 1
    return w >> gaps


def fitting(w: int) -> int:
    if w >> SITES:
        raise OverflowError
    return w


def shifted(w: int, places: int) -> int:
    # Asking first whether w is 0 would be a branch that the processor cannot predict.
    if bit_length(w) + places <= SITES:
        return w << places
    if w:
        raise OverflowError
    return w


def bit(site: int) -> int:
    if site >= SITES:
        raise OverflowError
    return word(1) << site


def below(site: int) -> int:
    """The sites before this one, as far as any word reaches and one more."""
    return (word(1) << min(site, SITES + 1)) - 1


def checked(n: int) -> int:
    if n > LARGEST or n < -LARGEST:
        raise OverflowError
    return n


def require(defined: bool) -> None:
    """Unlike an overflow, this is not helped by a wider word."""
    if not defined:
        raise ValueError


def narrow(w: int) -> int:
    """A word as an integer, which no wider word would help it to be."""
    require(bit_length(w) <= LOW_BITS)
    return low_bits(w)


# Arithmetic. Comparisons and logic need no kernel: each value has just one packed form.


def plus(x: int, y: int) -> int:
    return checked(x + y)


def minus(x: int, y: int) -> int:
    return checked(x - y)


def times(x: int, y: int) -> int:
    return checked(x * y)


def minimum(x: int, y: int) -> int:
    return x if x < y else y


def maximum(x: int, y: int) -> int:
    return y if x < y else x


# Tables of integers, largest first. Entry 0 of a table is the number of entries after it.


Table = list[int]

TABLE_SIZE = SITES + 3
"""No kernel stores more entries than a word has sites, and one more."""


def pair(x: int, y: int) -> int:
    """An arc or a row as one entry. Entries compare as the pairs do."""
    return (checked(x) << 32) + checked(y) + (1 << 31)


def first(entry: int) -> int:
    return entry >> 32


def second(entry: int) -> int:
    return (entry & ((1 << 32) - 1)) - (1 << 31)


def add(table: Table, entry: int) -> None:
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
