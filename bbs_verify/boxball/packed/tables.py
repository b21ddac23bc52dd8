"""Tables of integers, largest first. Entry 0 of a table is the number of entries after it."""

from .words import SITES, checked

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
