"""The machines that read the entries of a sequence, a rigging or a set of sites.

In each of these streams a 1 completes an entry, and the last entry comes first. They differ only in
what the 1 is worth, so each machine is written once and is given that value as a wire.
"""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from ...machines.circuit import Circuit, Number, Stream, Truth, shared
from ...machines.wires import ZERO, Wire, choose, count
from .numbers import next_part, next_position, next_site
from .streams import repeats

Output = TypeVar("Output", Number, Truth)


def _kept(circuit: Circuit, register: Wire, following: Wire) -> Number:
    """The number that a register holds."""
    circuit.following[register] = following
    return Number(circuit.start[register], following - register)


@shared
def has_entries(circuit: Circuit, cells: Stream) -> Wire:
    flag = circuit.flag("has_entries")
    circuit.following[flag] = flag | cells.one
    return flag


def _entry(circuit: Circuit, cells: Stream, value: Wire, index: Number) -> Number:
    """Entry -k is the k-th to arrive. For entry i ≥ 0, keep the last i + 1 that have arrived."""
    i = index.fixed()
    if i.kind == "constant" and i.value < 0:
        left = circuit.counter("entries_left", -i.value)
        circuit.following[left] = left - count(cells.one & (left >= 1))
        return Number(ZERO, choose(cells.one & left.equals(1), value, 0))
    for _ in range(repeats(index) + 1):
        kept = circuit.counter("entry")
        result, value = _kept(circuit, kept, choose(cells.one, value, kept)), kept
    return result


def _extreme(
    circuit: Circuit, cells: Stream, value: Wire, default: Number | None = None, *, largest: bool
) -> Number:
    """With no default the register starts at 0, and `Assembly.has_value` asks for an entry."""
    best = circuit.counter("largest" if largest else "smallest", default.fixed() if default else 0)
    better = (value >= best + 1 if largest else value + 1 <= best) | ~has_entries(circuit, cells)
    return _kept(circuit, best, choose(cells.one & better, value, best))


def _count(circuit: Circuit, cells: Stream, value: Wire, x: Number) -> Number:
    return Number(ZERO, count(cells.one & value.equals(x.fixed())))


def _count_from(circuit: Circuit, cells: Stream, value: Wire, least: Number) -> Number:
    return Number(ZERO, count(cells.one & (value >= least.fixed())))


def _capped_sum(circuit: Circuit, cells: Stream, value: Wire, cap: Number) -> Number:
    return Number(ZERO, choose(cells.one, choose(value <= cap.fixed(), value, cap.fixed()), 0))


def _has(circuit: Circuit, cells: Stream, value: Wire, x: Number) -> Truth:
    found = circuit.flag("found")
    circuit.following[found] = found | (cells.one & value.equals(x.fixed()))
    return Truth(found, ~found)


def _for_each_sort(machine: Callable[..., Output]) -> list[Callable[..., Output]]:
    """The machine for a sequence, for a rigging, and for a set of sites."""

    def reading(worth: Callable[[Circuit, Stream], Wire]) -> Callable[..., Output]:
        return lambda circuit, cells, *more: machine(circuit, cells, worth(circuit, cells), *more)

    return [reading(worth) for worth in (next_part, next_position, next_site)]


sequence_entry, rigging_entry, sites_entry = _for_each_sort(_entry)
sequence_max, rigging_max, sites_max = _for_each_sort(partial(_extreme, largest=True))
sequence_min, rigging_min, sites_min = _for_each_sort(partial(_extreme, largest=False))
sequence_max_or, rigging_max_or, sites_max_or = sequence_max, rigging_max, sites_max
sequence_min_or, rigging_min_or, sites_min_or = sequence_min, rigging_min, sites_min
sequence_count, rigging_count, sites_count = _for_each_sort(_count)
sequence_count_from, rigging_count_from, sites_count_from = _for_each_sort(_count_from)
sequence_capped_sum, rigging_capped_sum, sites_capped_sum = _for_each_sort(_capped_sum)
sequence_has, rigging_has, sites_has = _for_each_sort(_has)
