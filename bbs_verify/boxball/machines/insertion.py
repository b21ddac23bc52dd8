"""The machines for Ψ10 and Ψ01, which read a state and a rigging side by side."""

from .circuit import Circuit, Stream
from .queues import Queue
from .streams import letters
from .wires import YES, add, count, some


def _insert(circuit: Circuit, cells: Stream, rigging: Stream, pair: str) -> Stream:
    """A gap gets a pair for each rigging there, and one more if it lies inside a pair."""
    cell_queue, rigging_queue = Queue(circuit, circuit.room), Queue(circuit, circuit.room)
    cell, entry = cell_queue.join(cells), rigging_queue.join(rigging)
    first, second = letters(cell, pair)
    half_written, after_first = circuit.flag("half_written"), circuit.flag("after_first")

    for_rigging = ~half_written & entry.one
    gap_ends = ~half_written & entry.zero & cell.any
    for_pair = gap_ends & after_first & second
    copies = gap_ends & ~for_pair
    circuit.following[half_written] = for_rigging | for_pair
    circuit.following[after_first] = (copies & first) | (after_first & ~gap_ends)

    overflowed = circuit.flag("overflowed")
    takes = {cell_queue: copies, rigging_queue: copies | for_rigging}
    circuit.following[overflowed] = overflowed | some(q.overflows(t) for q, t in takes.items())
    circuit.overflows.append(overflowed)
    for queue, taken in takes.items():
        queue.advance(taken, kept=~circuit.following[overflowed])

    # Any weights serve that make each tick lower the debt, since z3 checks that they do.
    waiting = [count(one) * (4 * k) for queue in takes for k, one in enumerate(queue.ones, 1)]
    pair_ahead = after_first & (YES if pair == "10" else some(cell_queue.ones))
    circuit.debts.append(add([*waiting, count(pair_ahead) * 3, count(half_written)]))
    written = Stream(for_rigging | for_pair | (copies & first), half_written | (copies & second))
    return Stream(*letters(written, pair))


def psi10(circuit: Circuit, cells: Stream, rigging: Stream) -> Stream:
    return _insert(circuit, cells, rigging, "10")


def psi01(circuit: Circuit, cells: Stream, rigging: Stream) -> Stream:
    return _insert(circuit, cells, rigging, "01")
