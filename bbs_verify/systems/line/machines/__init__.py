"""The machine back end: each operator reads a state one cell at a time, with a few registers.

T, for example, is one counter, the carrier's load. The output of one machine feeds the next, so a
whole claim becomes one circuit, whose size does not depend on the length of the state. z3 can run
that circuit on N unknown cells, for a bounded proof. Or it can check that each step keeps an
invariant of the registers, which proves the claim for every length.

Read `circuit` first, for the contract that every machine keeps. `wires` has the expressions that
machines are written in. The machines are in `streams`, `numbers` and `truths`, by what they output,
and in `entries`, `loads` and `division`.
"""

from collections.abc import Callable
from typing import Any

from . import division, entries, loads, numbers, streams, truths

_OPERATORS = {
    streams: """
        evolve carrier evolve_by_arcs kappa shift after arcs10 arcs01 phi10 phi01 rho10 rho01
        sigma psi10 psi01 ascents descents block_lengths
    """,
    numbers: """
        energy renumber asc des balls maj comaj cell rigging_size sites_size sequence_size
        rigging_sum sites_sum sequence_sum plus minus times minimum maximum
    """,
    truths: """
        in_u in_u_tilde in_u_plus in_u_tilde_plus less at_most negation both either
    """,
    entries: """
        sequence_entry sequence_max sequence_min sequence_max_or sequence_min_or sequence_has
        sequence_count sequence_count_from sequence_capped_sum rigging_entry rigging_max
        rigging_min rigging_max_or rigging_min_or rigging_has rigging_count rigging_count_from
        rigging_capped_sum sites_entry sites_max sites_min sites_max_or sites_min_or sites_has
        sites_count sites_count_from sites_capped_sum
    """,
    loads: """
        length positions area highest_load sites_before sites_from
    """,
    division: """
        quotient remainder
    """,
}

MACHINES: dict[str, Callable[..., Any]] = {
    name: getattr(module, name) for module, names in _OPERATORS.items() for name in names.split()
}
"""An operator has a machine only if it is listed above."""
