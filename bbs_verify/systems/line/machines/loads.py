"""The machines for what the paper does not use: the length, the carrier's loads, cuts and words."""

from collections.abc import Sequence

from ...machines.circuit import Circuit, Number, Stream
from ...machines.wires import NO, YES, ZERO, Wire, choose, count, some
from .streams import carrier_registers, in_step, sites_left


def length(circuit: Circuit, cells: Stream) -> Number:
    """A ball adds its distance from the ball before it, or from site 0."""
    distance = circuit.counter("distance")
    circuit.following[distance] = choose(cells.one, 1, distance + count(cells.zero))
    return Number(ZERO, choose(cells.one, distance, 0))


def positions(circuit: Circuit, cells: Stream) -> Stream:
    """A state and the set of its balls' sites have the same stream."""
    return cells


def area(circuit: Circuit, cells: Stream) -> Number:
    """Each cell adds the load with which the carrier leaves it."""
    load, _, _ = carrier_registers(circuit, cells, None)
    circuit.debts.append(load)
    return Number(ZERO, choose(cells.any, circuit.following[load], 0))


def highest_load(circuit: Circuit, cells: Stream) -> Number:
    """It rises by 1 when a carrier that is at its highest takes a ball."""
    load, _, _ = carrier_registers(circuit, cells, None)
    highest = circuit.counter("highest")
    rises = count(cells.one & (load >= highest))
    circuit.following[highest] = highest + rises
    return Number(ZERO, rises)


def periodic(circuit: Circuit, cells: Stream, block: Sequence[int]) -> Wire:
    """Whether the block, repeated for ever, has a ball at the site of the next cell."""
    if len(block) == 1:
        return YES if block[0] else NO
    place = circuit.counter("place")
    following = choose(place >= len(block) - 1, 0, place + 1)
    circuit.following[place] = choose(cells.any, following, place)
    return some(place.equals(j) for j, ball in enumerate(block) if ball)


def sites_before(circuit: Circuit, cells: Stream, n: Number) -> Stream:
    return in_step(cells, cells.one & (sites_left(circuit, cells, n.fixed()) >= 1))


def sites_from(circuit: Circuit, cells: Stream, n: Number) -> Stream:
    """The sites up to the cut are a debt, since the machines after this one need cells."""
    left = sites_left(circuit, cells, n.fixed())
    circuit.debts.append(choose(left >= 1, left, 0))
    return Stream(cells.one & ~(left >= 1), cells.zero & ~(left >= 1))
