"""The machines that write a stream: evolutions, eliminations, insertions, riggings and arcs."""

from collections.abc import Callable

from .circuit import Circuit, NoMachine, Number, Queue, Stream, shared
from .wires import YES, Wire, add, choose, count, some

_MOST_REPEATS = 64


class SymbolicCount(NoMachine):
    """An operator is repeated a number of times that depends on a parameter."""


def repeats(times: Number) -> int:
    wire = times.fixed()
    if wire.kind != "constant":
        raise SymbolicCount("it repeats an operator a varying number of times")
    if not 0 <= wire.value <= _MOST_REPEATS:
        raise NoMachine(f"it repeats an operator {wire.value} times")
    return wire.value


def _power(
    machine: Callable[[Circuit, Stream], Stream],
) -> Callable[[Circuit, Stream, Number], Stream]:
    def repeated(circuit: Circuit, cells: Stream, times: Number) -> Stream:
        for _ in range(repeats(times)):
            cells = machine(circuit, cells)
        return cells

    return repeated


def in_step(cells: Stream, one: Wire) -> Stream:
    """One cell written for each cell read."""
    return Stream(cells.any & one, cells.any & ~one)


@shared
def after_ball(circuit: Circuit, cells: Stream) -> Wire:
    """Whether the last cell read was a 1. A machine that has yet to act on it owes it."""
    flag = circuit.flag("after_ball")
    circuit.following[flag] = cells.one | (flag & ~cells.zero)
    return flag


@shared
def after_box(circuit: Circuit, cells: Stream) -> Wire:
    flag = circuit.flag("after_box")
    circuit.following[flag] = cells.zero | (flag & ~cells.one)
    return flag


@shared
def owed_ball(circuit: Circuit, cells: Stream) -> Wire:
    circuit.debts.append(count(after_ball(circuit, cells)))
    return after_ball(circuit, cells)


@shared
def sites_left(circuit: Circuit, cells: Stream, site: Wire) -> Wire:
    """0 while that site is the next to be read."""
    left = circuit.counter("sites_left", site)
    circuit.following[left] = left - count(cells.any)
    return left


@shared
def _delay(circuit: Circuit, cells: Stream) -> Stream:
    return in_step(cells, owed_ball(circuit, cells))


shift = sigma = _power(_delay)


def _up_or_down(counter: Wire, up: Wire, down: Wire) -> Wire:
    """It stops at 0."""
    return choose(up, counter + 1, choose(down, choose(counter >= 1, counter - 1, 0), counter))


@shared
def _carry(circuit: Circuit, cells: Stream, capacity: Wire | None) -> tuple[Wire, Wire, Wire]:
    """The load, and whether the carrier takes a ball or leaves one in this tick."""
    load = circuit.counter("load")
    takes = cells.one & (YES if capacity is None else load + 1 <= capacity)
    leaves = cells.zero & (load >= 1)
    circuit.following[load] = _up_or_down(load, takes, cells.zero)
    return load, takes, leaves


def evolve(circuit: Circuit, cells: Stream) -> Stream:
    load, _, leaves = _carry(circuit, cells, None)
    circuit.debts.append(load)
    return in_step(cells, leaves)


def carrier(circuit: Circuit, cells: Stream, capacity: Number) -> Stream:
    load, takes, leaves = _carry(circuit, cells, capacity.fixed())
    circuit.debts.append(load)
    return in_step(cells, leaves | (cells.one & ~takes))


def kappa(circuit: Circuit, cells: Stream, capacity: Number) -> Stream:
    return in_step(cells, _carry(circuit, cells, capacity.fixed())[1])


def evolve_by_arcs(circuit: Circuit, cells: Stream, capacity: Number) -> Stream:
    """The carrier only underlines. The other cells are joined like brackets, and exchanged."""
    underlined = cells.one & ~_carry(circuit, cells, capacity.fixed())[1]
    open_arcs = circuit.counter("open_arcs")
    closes = cells.zero & (open_arcs >= 1)
    circuit.following[open_arcs] = _up_or_down(open_arcs, cells.one & ~underlined, cells.zero)
    circuit.debts.append(open_arcs)
    return in_step(cells, underlined | closes)


def letters(cells: Stream, pair: str) -> tuple[Wire, Wire]:
    """The first letter of the pair, and the second."""
    return (cells.one, cells.zero) if pair == "10" else (cells.zero, cells.one)


@shared
def _held(circuit: Circuit, cells: Stream, pair: str) -> Wire:
    """A first letter is held back until the next cell shows whether it begins a pair."""
    if pair == "10":
        return owed_ball(circuit, cells)
    # In the zero tail a 0 is always held, and only then is a cell written in every tick.
    circuit.debts.append(count(~after_box(circuit, cells)))
    return after_box(circuit, cells)


@shared
def eliminate(circuit: Circuit, cells: Stream, pair: str) -> Stream:
    (first, second), held = letters(cells, pair), _held(circuit, cells, pair)
    return Stream(*letters(Stream(first & held, second & ~held), pair))


phi10 = _power(lambda circuit, cells: eliminate(circuit, cells, "10"))
phi01 = _power(lambda circuit, cells: eliminate(circuit, cells, "01"))


def _rigging(circuit: Circuit, cells: Stream, pair: str) -> Stream:
    """Each removed pair is recorded, but for one between two survivors that form that pair."""
    (first, second), held = letters(cells, pair), _held(circuit, cells, pair)
    survivors = eliminate(circuit, cells, pair)
    after_first = (after_ball if pair == "10" else after_box)(circuit, survivors)
    removed = second & held
    # Such a pair waits a tick: it goes unrecorded if a second letter comes next.
    waiting = circuit.flag("waiting_pair")
    circuit.following[waiting] = (removed & after_first) | (waiting & ~cells.any)
    circuit.debts.append(count(waiting))
    return Stream((removed & ~after_first) | (waiting & first & ~held), survivors.any)


def rho10(circuit: Circuit, cells: Stream) -> Stream:
    return _rigging(circuit, cells, "10")


def rho01(circuit: Circuit, cells: Stream) -> Stream:
    return _rigging(circuit, cells, "01")


def _between_cells(circuit: Circuit, cells: Stream, marked: Wire) -> Stream:
    """Site j is written when cell j + 1 is read."""
    started = after_ball(circuit, cells) | after_box(circuit, cells)
    circuit.debts.append(count(~started))
    return Stream(marked, cells.any & started & ~marked)


def ascents(circuit: Circuit, cells: Stream) -> Stream:
    return _between_cells(circuit, cells, after_box(circuit, cells) & cells.one)


def descents(circuit: Circuit, cells: Stream) -> Stream:
    return _between_cells(circuit, cells, owed_ball(circuit, cells) & cells.zero)


def block_lengths(circuit: Circuit, cells: Stream) -> Stream:
    ball = owed_ball(circuit, cells)
    return Stream(ball & cells.zero, ball & cells.one)


def _arc_end(circuit: Circuit, cells: Stream, site: Wire, pair: str) -> Stream:
    """A 1 at the right end of the arc that begins at this site, if there is one."""
    first, second = letters(cells, pair)
    depth = circuit.counter("depth")
    begins = first & sites_left(circuit, cells, site).equals(0)
    inside = choose(depth >= 1, _up_or_down(depth, first, second), 0)
    circuit.following[depth] = choose(begins, 1, inside)
    if pair == "10":  # The zero tail closes every 10-arc, and no 01-arc.
        circuit.debts.append(depth)
    return in_step(cells, second & depth.equals(1))


def arcs10(circuit: Circuit, cells: Stream, site: Wire) -> Stream:
    return _arc_end(circuit, cells, site, "10")


def arcs01(circuit: Circuit, cells: Stream, site: Wire) -> Stream:
    return _arc_end(circuit, cells, site, "01")


# The machines for Ψ10 and Ψ01, which read a state and a rigging side by side.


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
