"""Three operators that proofs speak of, because a machine can compute each cell by cell."""

from .words import Word, word


def highest_load(u: Word) -> int:
    """The most balls that a carrier of no bound ever holds."""
    load = highest = 0
    for ball in u:
        load = load + 1 if ball else max(load - 1, 0)
        highest = max(highest, load)
    return highest


def sites_before(u: Word, n: int) -> Word:
    """Sites 0 to n - 1."""
    return word(u[:n])


def sites_from(u: Word, n: int) -> Word:
    """Site n becomes site 0."""
    return word(u[n:])
