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

from .arithmetic import maximum, minimum, minus, plus, times
from .configurations import (
    add_boxes,
    charge,
    eliminations,
    moved_riggings_of,
    riggings_of,
    scatter,
    separation_time,
    shape,
    solve,
    takagi,
    unscatter,
)
from .elimination import (
    in_u,
    in_u_plus,
    in_u_tilde,
    in_u_tilde_plus,
    lambda01,
    lambda10,
    phi01,
    phi10,
    psi01,
    psi10,
    psi10_as_printed,
    rho01,
    rho10,
)
from .evolution import after, arcs01, arcs10, carrier, evolve, evolve_by_arcs, kappa, shift
from .riggings import rigging_size, rigging_sum, sigma, within
from .sequences import add_parts, conjugate, first_parts, sequence_size, sequence_sum, vacancy
from .solitons import separated, soliton_lengths, soliton_speeds
from .statistics import (
    asc,
    ascents,
    balls,
    block_lengths,
    cell,
    comaj,
    des,
    descents,
    empty_boxes_before,
    from_edges,
    interlaced,
    length,
    maj,
    renumber,
    sites_size,
    sites_sum,
)
from .tables import equal_tables

__all__ = [
    "add_boxes",
    "add_parts",
    "after",
    "arcs01",
    "arcs10",
    "asc",
    "ascents",
    "balls",
    "block_lengths",
    "carrier",
    "cell",
    "charge",
    "comaj",
    "conjugate",
    "des",
    "descents",
    "eliminations",
    "empty_boxes_before",
    "equal_tables",
    "evolve",
    "evolve_by_arcs",
    "first_parts",
    "from_edges",
    "in_u",
    "in_u_plus",
    "in_u_tilde",
    "in_u_tilde_plus",
    "interlaced",
    "kappa",
    "lambda01",
    "lambda10",
    "length",
    "maj",
    "maximum",
    "minimum",
    "minus",
    "moved_riggings_of",
    "phi01",
    "phi10",
    "plus",
    "psi01",
    "psi10",
    "psi10_as_printed",
    "renumber",
    "rho01",
    "rho10",
    "rigging_size",
    "rigging_sum",
    "riggings_of",
    "scatter",
    "separated",
    "separation_time",
    "sequence_size",
    "sequence_sum",
    "shape",
    "shift",
    "sigma",
    "sites_size",
    "sites_sum",
    "soliton_lengths",
    "soliton_speeds",
    "solve",
    "takagi",
    "times",
    "unscatter",
    "vacancy",
    "within",
]
