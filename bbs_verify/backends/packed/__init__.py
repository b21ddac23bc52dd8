"""The packed reading: each operator of the table as a kernel of its name, on machine words.

Kernels are plain integer code. They run as they stand on Python's integers, and the exhaustive
engine compiles the same functions for words of 64, 128 and 256 bits.

| sort | packed as | module |
|---|---|---|
| state, set of sites | the word whose bit j is site j | `statistics` |
| rigging | a word in unary, from position -1 | `riggings` |
| sequence | a word in unary, part by part | `sequences` |
| arcs, rigged configuration | a table of pairs | `tables` |

A kernel's arguments are its operator's, and then any tables that it may write in. It never returns
a value that was cut short: it raises OverflowError where a word is too narrow, and ValueError
where the operator is undefined or no word can hold its value.
"""

from .. import functions_of
from . import configurations, elimination, evolution, statistics, words

KERNELS = functions_of(words, statistics, elimination, evolution, configurations)
