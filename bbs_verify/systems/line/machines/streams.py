"""The machines that write a stream: evolutions, eliminations, insertions, riggings and arcs.

Each declares its registers, says in `circuit.following` what they hold in the next tick, records
what it owes, and returns what it writes. A register, as a wire, is its value before this tick.
`after_ball` is the smallest example, and `evolve` is the first of the paper's operators to read.
"""

from collections.abc import Callable

from ...machines.circuit import Circuit, NoMachine, Number, Queue, Stream, shared
from ...machines.wires import YES, Wire, add, choose, count, some

_MOST_REPEATS = 64


class SymbolicCount(NoMachine):
    """An operator is repeated a number of times that depends on a parameter."""


def repeats(times: Number) -> int:
    """The k of a power such as Φ01^k. It must be a known number: each step is its own machine."""
    wire = times.fixed()
    if wire.kind != "constant":
        raise SymbolicCount("it repeats an operator a varying number of times")
    if not 0 <= wire.value <= _MOST_REPEATS:
        raise NoMachine(f"it repeats an operator {wire.value} times")
    return wire.value


def _power(
    machine: Callable[[Circuit, Stream], Stream],
) -> Callable[[Circuit, Stream, Number], Stream]:
    """From the machine of an operator, that of its k-th power: k of them in a row."""

    def repeated(circuit: Circuit, cells: Stream, times: Number) -> Stream:
        for _ in range(repeats(times)):
            cells = machine(circuit, cells)
        return cells

    return repeated


def in_step(cells: Stream, one: Wire) -> Stream:
    """Write a cell just when one is read: a 1 if `one` holds, and else a 0."""
    return Stream(cells.any & one, cells.any & ~one)


@shared
def after_ball(circuit: Circuit, cells: Stream) -> Wire:
    """Whether the last cell read before this tick was a 1."""
    flag = circuit.flag("after_ball")
    circuit.following[flag] = cells.one | (flag & ~cells.zero)
    return flag


@shared
def after_box(circuit: Circuit, cells: Stream) -> Wire:
    """Whether it was a 0. Before the first cell, neither this nor `after_ball` holds."""
    flag = circuit.flag("after_box")
    circuit.following[flag] = cells.zero | (flag & ~cells.one)
    return flag


@shared
def owed_ball(circuit: Circuit, cells: Stream) -> Wire:
    """`after_ball`, for a machine that acts on a ball one cell late, and owes 1 until then."""
    circuit.debts.append(count(after_ball(circuit, cells)))
    return after_ball(circuit, cells)


@shared
def sites_left(circuit: Circuit, cells: Stream, site: Wire) -> Wire:
    """A countdown to a site: 0 while that site is the next to be read, and negative after it."""
    left = circuit.counter("sites_left", site)
    circuit.following[left] = left - count(cells.any)
    return left


@shared
def delay(circuit: Circuit, cells: Stream) -> Stream:
    """Write a 0, and then each cell one cell late. That is Λ on a state, and σ on a rigging."""
    return in_step(cells, owed_ball(circuit, cells))


shift = sigma = _power(delay)


def _up_or_down(counter: Wire, up: Wire, down: Wire) -> Wire:
    """The next value of a counter that goes up by 1, or down by 1 but never below 0."""
    return choose(up, counter + 1, choose(down, choose(counter >= 1, counter - 1, 0), counter))


@shared
def carrier_registers(
    circuit: Circuit, cells: Stream, capacity: Wire | None
) -> tuple[Wire, Wire, Wire]:
    """The carrier's load, whether it takes a ball in this tick, and whether it leaves one.

    `load + 1 <= capacity` is a guard: a comparison of counters on which the next tick depends. The
    search for an invariant splits cases on the guards.
    """
    load = circuit.counter("load")
    takes = cells.one & (YES if capacity is None else load + 1 <= capacity)
    leaves = cells.zero & (load >= 1)
    circuit.following[load] = _up_or_down(load, takes, cells.zero)
    return load, takes, leaves


@shared
def evolve(circuit: Circuit, cells: Stream) -> Stream:
    """T: a box is full afterwards just if the carrier leaves a ball there. It owes its load."""
    load, _, leaves = carrier_registers(circuit, cells, None)
    circuit.debts.append(load)
    return in_step(cells, leaves)


@shared
def carrier(circuit: Circuit, cells: Stream, capacity: Number) -> Stream:
    """T_M: as T, but a ball that the full carrier cannot take stays in its box."""
    load, takes, leaves = carrier_registers(circuit, cells, capacity.fixed())
    circuit.debts.append(load)
    return in_step(cells, leaves | (cells.one & ~takes))


def after(circuit: Circuit, cells: Stream, steps: Number, capacity: Number | None) -> Stream:
    """T^k or T_M^k: k carriers in a row."""
    for _ in range(repeats(steps)):
        cells = evolve(circuit, cells) if capacity is None else carrier(circuit, cells, capacity)
    return cells


def kappa(circuit: Circuit, cells: Stream, capacity: Number) -> Stream:
    """κ_M: keep just the balls that the carrier takes. Nothing is owed, since none moves."""
    return in_step(cells, carrier_registers(circuit, cells, capacity.fixed())[1])


def evolve_by_arcs(circuit: Circuit, cells: Stream, capacity: Number) -> Stream:
    """Proposition 16. The carrier serves only to underline balls, which stay where they are.

    Any other ball opens an arc, an empty box closes one, and the ends of each arc are exchanged.
    """
    underlined = cells.one & ~carrier_registers(circuit, cells, capacity.fixed())[1]
    open_arcs = circuit.counter("open_arcs")
    closes = cells.zero & (open_arcs >= 1)
    circuit.following[open_arcs] = _up_or_down(open_arcs, cells.one & ~underlined, cells.zero)
    circuit.debts.append(open_arcs)
    return in_step(cells, underlined | closes)


def letters(cells: Stream, pair: str) -> tuple[Wire, Wire]:
    """Whether the cell is the first letter of the pair, and whether it is the second.

    This lets one machine serve both 10 and 01. Applied again, it turns letters back into cells.
    """
    return (cells.one, cells.zero) if pair == "10" else (cells.zero, cells.one)


@shared
def _held(circuit: Circuit, cells: Stream, pair: str) -> Wire:
    """Whether a first letter is held back, until the next cell shows if it begins a pair."""
    if pair == "10":
        return owed_ball(circuit, cells)
    # Past the last ball a 0 is always held, so holding one cannot count as a debt. Holding none
    # does: the next 0 would write nothing, and the machines after this one need a cell each tick.
    circuit.debts.append(count(~after_box(circuit, cells)))
    return after_box(circuit, cells)


@shared
def eliminate(circuit: Circuit, cells: Stream, pair: str) -> Stream:
    """Φ10 or Φ01: drop each first letter that a second letter follows, together with that one.

    Φ10 on 0110: write the 0; hold the 1; write it and hold the next 1; drop that one with the 0.
    """
    (first, second), held = letters(cells, pair), _held(circuit, cells, pair)
    return Stream(*letters(Stream(first & held, second & ~held), pair))


phi10 = _power(lambda circuit, cells: eliminate(circuit, cells, "10"))
phi01 = _power(lambda circuit, cells: eliminate(circuit, cells, "01"))


def _rigging(circuit: Circuit, cells: Stream, pair: str) -> Stream:
    """ρ10 or ρ01: a 1 for each removed pair that is recorded, and a 0 for each surviving cell.

    A pair is recorded if removing it lowers the number of pairs. That fails only where the
    survivors on its two sides form the pair anew: removing the 10 of 1100 leaves another 10.
    """
    (first, second), held = letters(cells, pair), _held(circuit, cells, pair)
    survivors = eliminate(circuit, cells, pair)
    after_first = (after_ball if pair == "10" else after_box)(circuit, survivors)
    removed = second & held
    # A pair removed after a surviving first letter waits for the next cell. If that is a second
    # letter, the two form a new pair and nothing is recorded.
    waiting = circuit.flag("waiting_pair")
    circuit.following[waiting] = (removed & after_first) | (waiting & ~cells.any)
    circuit.debts.append(count(waiting))
    return Stream((removed & ~after_first) | (waiting & first & ~held), survivors.any)


def rho10(circuit: Circuit, cells: Stream) -> Stream:
    return _rigging(circuit, cells, "10")


def rho01(circuit: Circuit, cells: Stream) -> Stream:
    return _rigging(circuit, cells, "01")


def _between_cells(circuit: Circuit, cells: Stream, marked: Wire) -> Stream:
    """A set of sites, where site j is decided, and so written, when cell j + 1 is read."""
    started = after_ball(circuit, cells) | after_box(circuit, cells)
    circuit.debts.append(count(~started))
    return Stream(marked, cells.any & started & ~marked)


def ascents(circuit: Circuit, cells: Stream) -> Stream:
    return _between_cells(circuit, cells, after_box(circuit, cells) & cells.one)


def descents(circuit: Circuit, cells: Stream) -> Stream:
    return _between_cells(circuit, cells, owed_ball(circuit, cells) & cells.zero)


def block_lengths(circuit: Circuit, cells: Stream) -> Stream:
    """For each ball, a 0 if its block goes on and a 1 if it ends: 0111010 gives 0011."""
    ball = owed_ball(circuit, cells)
    return Stream(ball & cells.zero, ball & cells.one)


def _arc_end(circuit: Circuit, cells: Stream, site: Wire, pair: str) -> Stream:
    """A 1 at the right end of the arc that begins at this site, if there is one.

    No few registers hold all the arcs. So the site is a further parameter of the claim, and `depth`
    counts the arcs that have opened from there on and are not yet closed.
    """
    first, second = letters(cells, pair)
    depth = circuit.counter("depth")
    begins = first & sites_left(circuit, cells, site).equals(0)
    inside = choose(depth >= 1, _up_or_down(depth, first, second), 0)
    circuit.following[depth] = choose(begins, 1, inside)
    if pair == "10":  # The zeros past the last ball close every 10-arc, and no 01-arc.
        circuit.debts.append(depth)
    return in_step(cells, second & depth.equals(1))


def arcs10(circuit: Circuit, cells: Stream, site: Wire) -> Stream:
    return _arc_end(circuit, cells, site, "10")


def arcs01(circuit: Circuit, cells: Stream, site: Wire) -> Stream:
    return _arc_end(circuit, cells, site, "01")


def _insert(circuit: Circuit, cells: Stream, rigging: Stream, pair: str) -> Stream:
    """Ψ10 or Ψ01: copy the cells, and put pairs in the gaps between them.

    A gap gets a pair for each entry of the rigging there, and one more if the cells beside it
    form the pair. Writing a pair takes two ticks, during which the inputs go on arriving. So each
    input waits in a queue.
    """
    cell_queue, rigging_queue = Queue(circuit), Queue(circuit)
    cell, entry = cell_queue.join(cells), rigging_queue.join(rigging)
    first, second = letters(cell, pair)
    half_written, after_first = circuit.flag("half_written"), circuit.flag("after_first")

    # A tick finishes a pair, begins one for an entry, begins the extra one, or copies a cell.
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

    # Once the machines before it owe nothing, each empty box must lower this debt. The weights are
    # chosen to make it so, and need not be trusted: z3 checks that in every proof.
    waiting = [count(one) * (4 * k) for queue in takes for k, one in enumerate(queue.ones, 1)]
    pair_ahead = after_first & (YES if pair == "10" else some(cell_queue.ones))
    circuit.debts.append(add([*waiting, count(pair_ahead) * 3, count(half_written)]))
    written = Stream(for_rigging | for_pair | (copies & first), half_written | (copies & second))
    return Stream(*letters(written, pair))


def psi10(circuit: Circuit, cells: Stream, rigging: Stream) -> Stream:
    return _insert(circuit, cells, rigging, "10")


def psi01(circuit: Circuit, cells: Stream, rigging: Stream) -> Stream:
    return _insert(circuit, cells, rigging, "01")
