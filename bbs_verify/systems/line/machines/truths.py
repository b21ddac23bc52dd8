"""The machines that decide: membership of the paper's sets, comparisons, and logic."""

from collections.abc import Sequence
from functools import reduce

from ...machines.circuit import Circuit, Number, Queue, Stream, Truth, shared
from ...machines.wires import NO, YES, Wire, choose, count, some
from .numbers import minus, running_total
from .streams import eliminate, repeats


def _unless(circuit: Circuit, violation: Wire) -> Truth:
    """True until the first tick with a violation, and false for good from then on."""
    violated = circuit.flag("violated")
    circuit.following[violated] = violated | violation
    return Truth(~violated, violated, lost=violated)


@shared
def begins_empty(circuit: Circuit, cells: Stream, sites: int) -> Truth:
    """No ball is on the first so many sites. The k-th flag is set once k cells are read."""
    seen = YES
    for _ in range(sites):
        before, seen = seen, circuit.flag("seen")
        circuit.following[seen] = seen | (before & cells.any)
    return _unless(circuit, cells.one & ~seen)


def _levels_begin_empty(circuit: Circuit, cells: Stream, levels: Number, sites: int) -> Truth:
    """Each of the first `levels` of u, Φ01 u, Φ01² u, ... begins with so many empty sites."""
    truths = []
    for level in range(repeats(levels)):
        cells = eliminate(circuit, cells, "01") if level else cells
        truths.append(begins_empty(circuit, cells, sites))
    return reduce(lambda a, b: both(circuit, a, b), truths, Truth(YES, NO))


def in_u(circuit: Circuit, cells: Stream, n: Number) -> Truth:
    return _levels_begin_empty(circuit, cells, n, 1)


def in_u_tilde(circuit: Circuit, cells: Stream, n: Number) -> Truth:
    return _levels_begin_empty(circuit, cells, n, 2)


def _lattice(circuit: Circuit, cells: Stream, start: int) -> Truth:
    """The balls never outnumber the empty boxes. The counter is empty boxes less balls so far.

    Starting it at -1 leaves out the empty box at site 0, as Ũ⁺ does.
    """
    spare = circuit.counter("spare_boxes", start)
    circuit.following[spare] = spare + count(cells.zero) - count(cells.one)
    return _unless(circuit, cells.one & (spare <= 0))


def in_u_plus(circuit: Circuit, cells: Stream) -> Truth:
    return _lattice(circuit, cells, 0)


def in_u_tilde_plus(circuit: Circuit, cells: Stream) -> Truth:
    return _lattice(circuit, cells, -1)


def _decided(true: Wire, difference: Number) -> Truth:
    """A comparison. If its difference does not depend on the cells, false is false for good."""
    return Truth(true, ~true, lost=NO if difference.varies else ~true)


def less(circuit: Circuit, a: Number, b: Number) -> Truth:
    difference = minus(circuit, b, a)
    return _decided(running_total(circuit, difference) >= 1, difference)


def at_most(circuit: Circuit, a: Number, b: Number) -> Truth:
    difference = minus(circuit, b, a)
    return _decided(running_total(circuit, difference) >= 0, difference)


def equal_numbers(circuit: Circuit, a: Number, b: Number) -> Truth:
    difference = minus(circuit, b, a)
    return _decided(running_total(circuit, difference).equals(0), difference)


def equal_truths(circuit: Circuit, a: Truth, b: Truth) -> Truth:
    return Truth((a.true & b.true) | (a.false & b.false), (a.true & b.false) | (a.false & b.true))


def equal_streams(circuit: Circuit, left: Stream, right: Stream) -> Truth:
    """Compare cell by cell. The cells of the side that is ahead wait in a queue for the other's.

    Once nothing is owed, the side that is behind goes on with zeros. So they are equal if no cells
    have differed and no 1 is left in the queue. After an overflow they are never called equal.
    """
    differ, overflowed = circuit.flag("differ"), circuit.flag("overflowed")
    left_ahead, queue = circuit.flag("left_ahead"), Queue(circuit)
    left_leads = choose(queue.used[0], left_ahead, left.any)
    leader, other = (
        Stream(choose(left_leads, a.one, b.one), choose(left_leads, a.zero, b.zero))
        for a, b in ((left, right), (right, left))
    )
    mismatch = choose(queue.join(leader).one, other.zero, other.one)
    overflow, comparing = queue.overflows(other.any), ~differ & ~overflowed
    queue.advance(other.any, kept=comparing & ~mismatch & ~overflow)
    circuit.following[left_ahead] = left_leads & circuit.following[queue.used[0]]
    circuit.following[differ] = differ | (comparing & mismatch)
    circuit.following[overflowed] = overflowed | (comparing & overflow)
    return Truth(comparing & ~some(queue.ones), differ | some(queue.ones), lost=differ)


def spells(circuit: Circuit, cells: Stream, ones: Sequence[int]) -> Truth:
    """The stream has its 1s at just these places: it is a given sequence, rigging or set."""
    end = max(ones, default=-1) + 1
    place = circuit.counter("place")
    circuit.following[place] = place + count(cells.any & (place + 1 <= end))
    matches = _unless(circuit, choose(some(map(place.equals, ones)), cells.zero, cells.one))
    complete = matches.true & (place >= end)
    return Truth(complete, ~complete, matches.lost)


def negation(circuit: Circuit, a: Truth) -> Truth:
    return Truth(a.false, a.true)


def both(circuit: Circuit, a: Truth, b: Truth) -> Truth:
    return Truth(a.true & b.true, a.false | b.false, a.lost | b.lost)


def either(circuit: Circuit, a: Truth, b: Truth) -> Truth:
    return Truth(a.true | b.true, a.false & b.false, a.lost & b.lost)
