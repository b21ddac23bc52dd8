"""The machine back end: each operator reads a state one cell at a time, with a few registers.

T, for example, is one counter, the carrier's load. The output of one machine feeds the next, so a
whole claim becomes one circuit, whose size does not depend on the length of the state. z3 can run
that circuit on N unknown cells, for a bounded proof. Or it can check that each step keeps an
invariant of the registers, which proves the claim for every length.

Read `circuit` first, for the contract that every machine keeps. `wires` has the expressions that
machines are written in. The machines are in `streams`, `numbers` and `truths`, by what they output,
and in `entries` and `division`.
"""

from .. import functions_of
from . import division, entries, numbers, streams, truths

MACHINES = functions_of(streams, numbers, truths, entries, division)
