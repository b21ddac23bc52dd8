"""The words of a family, numbered from 0: shortest first, and then in lexicographic order.

A word's bit j is site j, so the state 011 is 0b110. In a lattice word no prefix has more balls
than empty boxes. The *height* after a prefix is its empty boxes less its balls: so many balls may
come next. In the other families the height starts so large that it never matters.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import Any

from ...systems.line.library.state import from_bits
from ...terms.system import PAPERS, Family, system_named

_ENDING_SITES = 14
"""The last sites of a word come from a table, so that a batch has up to 2^14 words."""

_ANY_HEIGHT = 1000


@dataclass(frozen=True)
class Batch:
    """Consecutive words: `prefix` on the first `sites` sites, and then each of some endings."""

    prefix: int
    sites: int
    table: tuple[int, int]
    """The arguments of `endings`. The batch takes its entries from `start` up to `stop`."""
    start: int
    stop: int

    def __len__(self) -> int:
        return self.stop - self.start

    @property
    def length(self) -> int:
        """The number of sites in each word."""
        return self.sites + self.table[0]

    def word(self, index: int) -> int:
        return self.prefix | endings(*self.table)[self.start + index] << self.sites

    def without_first(self, count: int) -> "Batch":
        return Batch(self.prefix, self.sites, self.table, self.start + count, self.stop)

    def words(self) -> list[int]:
        return [self.word(index) for index in range(len(self))]


@cache
def endings(sites: int, height: int) -> list[int]:
    """The ways to fill so many sites from this height, the last with a ball."""
    if sites <= 1:
        return [sites] if height >= sites else []
    empty = [rest << 1 for rest in endings(sites - 1, min(height + 1, sites - 1))]
    full = [rest << 1 | 1 for rest in endings(sites - 1, height - 1)] if height else []
    return empty + full


@cache
def _count(sites: int, height: int) -> int:
    """The length of `endings(sites, height)`, without building it."""
    if sites <= 1:
        return int(height >= sites)
    return _count(sites - 1, height + 1) + (_count(sites - 1, height - 1) if height else 0)


def _lengths(family: Family, max_n: int) -> list[tuple[int, int]]:
    """For each length, the sites left to fill after the family's leading 0s, and the height."""
    height = 0 if family.lattice else _ANY_HEIGHT
    return [(sites, height) for sites in range(max(max_n + 1 - family.zeros, 0) + 1)]


def word_count(family: Family, max_n: int) -> int:
    if family.system != PAPERS:
        return family.size(max_n)
    return sum(_count(*length) for length in _lengths(family, max_n))


def batches(family: Family, max_n: int, start: int, stop: int) -> Iterator[Batch]:
    """The words numbered from `start` up to `stop`, in order."""
    for sites, height in _lengths(family, max_n):
        yield from _batches(0, family.zeros, sites, height, start, stop)
        start, stop = start - _count(sites, height), stop - _count(sites, height)


def states_of(family: Family, max_n: int, start: int = 0, stop: int | None = None) -> Iterator[Any]:
    """The same as states, in any system. Another system numbers its states as it lists them."""
    if family.system != PAPERS:
        return islice(system_named(family.system).generate(family, max_n), start, stop)
    found = batches(family, max_n, start, word_count(family, max_n) if stop is None else stop)
    return (from_bits(word) for batch in found for word in batch.words())


def _batches(
    prefix: int, site: int, left: int, height: int, start: int, stop: int
) -> Iterator[Batch]:
    """The same among the words with this prefix of `site` sites, and `left` more sites."""
    start, stop = max(start, 0), min(stop, _count(left, height))
    if start >= stop:
        return
    if left <= _ENDING_SITES:
        yield Batch(prefix, site, (left, min(height, left)), start, stop)
        return
    yield from _batches(prefix, site + 1, left - 1, height + 1, start, stop)
    if height:
        empty = _count(left - 1, height + 1)
        prefix |= 1 << site
        yield from _batches(prefix, site + 1, left - 1, height - 1, start - empty, stop - empty)
