"""How generated code calls a kernel, and how values are packed for it and unpacked again.

`line.packed` describes the packed form of each sort.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import cast

from ...systems.line import packed
from ...systems.line.library.state import State, bits_of, from_bits, sites
from ...systems.line.packed import words
from ...systems.line.packed.words import SITES, UNBOUNDED, checked, require
from ...terms.operators import OPERATORS
from ...terms.terms import Sort, Value

WORDS = (Sort.STATE, Sort.SITES, Sort.RIGGING, Sort.SEQUENCE)
TABLES = (Sort.ARCS, Sort.CONFIGURATION)

_WRITTEN_OUT = {
    "equal": "{} == {}",
    "less": "{} < {}",
    "at_most": "{} <= {}",
    "negation": "not {}",
    "both": "{} & {}",
    "either": "{} | {}",
}
"""Comparisons and logic need no kernel."""


def has_packed(name: str) -> bool:
    """Whether generated code can compute this operator."""
    return name in OPERATORS and (name in _WRITTEN_OUT or name in packed.KERNELS)


def callable_names() -> Mapping[str, object]:
    """The globals of generated code. They are looked up anew, so that a planted fault is seen.

    Kernels get a prefix, so that an operator may share its name with a variable, such as `rows`.
    """
    return {f"packed_{name}": kernel for name, kernel in packed.KERNELS.items()}


def tables_needed(name: str) -> int:
    """How many tables the kernel takes to write in, after its operator's own arguments."""
    if name in _WRITTEN_OUT:
        return 0
    arguments: int = packed.KERNELS[name].__code__.co_argcount
    return max(arguments - len(OPERATORS[name].arguments), 0)


def write_call(name: str, first: Sort, arguments: Sequence[str]) -> str:
    """Such as `t1 < t2`, or `packed_carrier(u, p1)`. `first` is the sort of the first argument."""
    if name == "equal" and first in TABLES:
        name = "equal_tables"
    if name in _WRITTEN_OUT:
        return _WRITTEN_OUT[name].format(*arguments)
    return f"packed_{name}({', '.join(arguments)})"


def pack(value: Value, sort: Sort) -> int | list[int]:
    """Raises OverflowError or ValueError, as a kernel does, if the value has no packed form."""
    if value is None:
        return UNBOUNDED
    if isinstance(value, int):
        return checked(value) if sort is Sort.INTEGER else value
    if sort in TABLES:
        pairs = cast(Sequence[tuple[int, int]], value)
        return [len(pairs), *sorted((words.pair(*pair) for pair in pairs), reverse=True)]
    return _word(value, sort)


@lru_cache(maxsize=1 << 15)
def _word(value: State | Sequence[int], sort: Sort) -> int:
    """A rigging or a sequence first becomes a set of sites: (2, 3) has its ends at 1 and 4."""
    if isinstance(value, State):
        require(sites(value) <= SITES)
        return bits_of(value)
    if sort is Sort.RIGGING:
        require(min(value, default=0) >= -1)
        value = [entry + 1 + k for k, entry in enumerate(sorted(value))]
    elif sort is Sort.SEQUENCE:
        require(min(value, default=1) >= 1)
        value = [end - 1 for end in accumulate(value)]
    require(len(set(value)) == len(value) and all(0 <= site < SITES for site in value))
    return sum(1 << site for site in value)


def unpack(value: int | Sequence[int], sort: Sort) -> Value:
    if not isinstance(value, int):
        pairs = [(words.first(entry), words.second(entry)) for entry in value[1 : value[0] + 1]]
        return tuple(pairs[::-1] if sort is Sort.ARCS else pairs)
    if sort in WORDS:
        return _value(value, sort)
    return bool(value) if sort is Sort.BOOLEAN else value


@lru_cache(maxsize=1 << 15)
def _value(word: int, sort: Sort) -> State | tuple[int, ...]:
    """The inverse of `_word`."""
    if sort is Sort.STATE:
        return from_bits(word)
    ones = [site for site in range(word.bit_length()) if word >> site & 1]
    if sort is Sort.SEQUENCE:
        return tuple(end - before for before, end in pairwise([-1, *ones]))
    if sort is Sort.RIGGING:
        ones = [site - 1 - k for k, site in enumerate(ones)]
    return tuple(ones[::-1])
