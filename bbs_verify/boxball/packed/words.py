"""Machine words, and the checks that keep every value inside one.

A word has bits 0 to SITES - 1 and no others. The three bits above them are room for the carries
inside a kernel. When kernels are compiled, SITES and the five primitives are replaced by the
processor's own, for one width.
"""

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
