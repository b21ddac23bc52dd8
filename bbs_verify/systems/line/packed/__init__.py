"""The packed back end: each operator as a kernel, a small function on the bits of machine words.

Bit j of a word is site j, so that one instruction treats all sites at once: the descents of u are
`u & ~(u >> 1)`. Kernels run as they stand on Python's integers, and the exhaustive engine compiles
the same functions for words of 64, 128 and 256 bits. Read `words` first.

| sort | packed as | explained in |
|---|---|---|
| state, set of sites | the word whose bit j is site j | `words` |
| rigging | a word in unary, from position -1 | `elimination` |
| sequence | a word in unary, part by part | `statistics` |
| arcs, rigged configuration | a table of pairs | `words` |

A kernel's arguments are its operator's, and then any tables that it may write in. It never returns
a value that was cut short. It raises OverflowError where the word is too narrow, so that the sweep
tries a wider one, and ValueError where the operator is undefined or no word can hold its value.
"""

from collections.abc import Callable
from types import FunctionType
from typing import Any

from . import configurations, elimination, entries, evolution, joining, statistics, words

KERNELS: dict[str, Callable[..., Any]] = {
    name: function
    for module in (words, statistics, elimination, evolution, configurations, entries, joining)
    for name, function in vars(module).items()
    if isinstance(function, FunctionType) and function.__module__.startswith(__name__)
    if not name.startswith("_")
}
"""Generated code calls these by name: the operators, and the helpers that pack and compare."""
