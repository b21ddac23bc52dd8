"""The machines that count: statistics of a stream, and arithmetic on them.

Most need no register for their result. They only say what each tick adds, and a comparison keeps
one running total, for the difference of its two sides. That difference often stays small where the
sides grow without bound, which is what makes an invariant easy to find.
"""

from ...machines.circuit import Circuit, NoMachine, Number, Stream, shared
from ...machines.wires import ZERO, Wire, add, choose, count
from .streams import after_ball, after_box, kappa, owed_ball, sites_left


@shared
def running_total(circuit: Circuit, number: Number) -> Wire:
    """The value of the number before this tick, kept in a counter if it varies."""
    if not number.varies:
        return number.start
    total = circuit.counter("total", number.start)
    circuit.following[total] = total + number.step
    return total


@shared
def next_site(circuit: Circuit, cells: Stream) -> Wire:
    """The site of the next cell."""
    site = circuit.counter("site")
    circuit.following[site] = site + count(cells.any)
    return site


@shared
def next_position(circuit: Circuit, rigging: Stream) -> Wire:
    """The entry that a 1 of a rigging stands for now. Each 0 moves on to the next."""
    position = circuit.counter("position", -1)
    circuit.following[position] = position + count(rigging.zero)
    return position


@shared
def next_part(circuit: Circuit, parts: Stream) -> Wire:
    """The part that a 1 of a sequence stands for now: one more than the zeros just before it."""
    part = circuit.counter("part", 1)
    circuit.following[part] = choose(parts.one, 1, part + count(parts.zero))
    return part


def balls(circuit: Circuit, cells: Stream) -> Number:
    return Number(ZERO, count(cells.one))


rigging_size = sites_size = sequence_size = balls


def energy(circuit: Circuit, cells: Stream, capacity: Number) -> Number:
    return balls(circuit, kappa(circuit, cells, capacity))


def asc(circuit: Circuit, cells: Stream) -> Number:
    return Number(ZERO, count(after_box(circuit, cells) & cells.one))


def des(circuit: Circuit, cells: Stream) -> Number:
    """Counted where a block begins, since every block ends."""
    return Number(ZERO, count(~after_ball(circuit, cells) & cells.one))


def comaj(circuit: Circuit, cells: Stream) -> Number:
    """The ascent j shows when the ball on site j + 1 is read, so that tick adds the site less 1."""
    ascent = after_box(circuit, cells) & cells.one
    return Number(ZERO, choose(ascent, next_site(circuit, cells) - 1, 0))


def maj(circuit: Circuit, cells: Stream) -> Number:
    descent = owed_ball(circuit, cells) & cells.zero
    return Number(ZERO, choose(descent, next_site(circuit, cells) - 1, 0))


def sites_sum(circuit: Circuit, sites: Stream) -> Number:
    return Number(ZERO, choose(sites.one, next_site(circuit, sites), 0))


def rigging_sum(circuit: Circuit, rigging: Stream) -> Number:
    return Number(ZERO, choose(rigging.one, next_position(circuit, rigging), 0))


def sequence_sum(circuit: Circuit, parts: Stream) -> Number:
    """A part n is n cells, so the sum is the number of cells."""
    return Number(ZERO, count(parts.any))


def cell(circuit: Circuit, cells: Stream, n: Number) -> Number:
    """u_n: add 1 if there is a ball when the countdown to site n is at 0."""
    return Number(ZERO, count(cells.one & sites_left(circuit, cells, n.fixed()).equals(0)))


def renumber(circuit: Circuit, sites: Stream, n: Number) -> Number:
    """f_c(n) is n, less one for each c_k and c_k + 1 up to n."""
    skipped = sites.one | (sites.zero & owed_ball(circuit, sites))
    return Number(n.fixed(), count(skipped & (sites_left(circuit, sites, n.fixed()) >= 0)) * -1)


def plus(circuit: Circuit, a: Number, b: Number) -> Number:
    return Number(a.start + b.start, a.step + b.step)


def minus(circuit: Circuit, a: Number, b: Number) -> Number:
    return Number(a.start - b.start, a.step - b.step)


def times(circuit: Circuit, a: Number, b: Number) -> Number:
    """(a + da)(b + db) = ab + a db + b da + da db. So asc² is a running sum of odd numbers."""
    step = _product(a.step, b.step)
    for first, second in ((a, b), (b, a)):
        if second.varies:
            step += _product(running_total(circuit, first), second.step)
    return Number(_product(a.start, b.start), step)


def _product(a: Wire, b: Wire) -> Wire:
    """A product in linear arithmetic: x · (2 if c else 0) becomes 2x if c else 0."""
    for first, second in ((a, b), (b, a)):
        if _takes_few_values(second):
            return _distribute(first, second)
    raise NoMachine("it multiplies two numbers that both grow by unbounded steps")


def _takes_few_values(wire: Wire) -> bool:
    """Whether it is built from constants and choices alone, with no counter as a value."""
    numbers = [source for source in wire.inputs if not source.boolean]
    return wire.kind != "variable" and all(map(_takes_few_values, numbers))


def _distribute(wire: Wire, few: Wire) -> Wire:
    """wire · few, with the multiplication moved inside as far as the constants of `few`."""
    if few.kind == "constant":
        return wire * few.value
    parts = [_distribute(wire, source) for source in few.inputs if not source.boolean]
    if few.kind == "choose":
        return choose(few.inputs[0], *parts)
    return parts[0] * few.value if few.kind == "scale" else add(parts)


@shared
def excess_step(circuit: Circuit, a: Number, b: Number) -> Wire:
    """What a tick adds to max(a - b, 0)."""
    difference = minus(circuit, a, b)
    if not difference.varies:
        return ZERO
    now = running_total(circuit, difference)
    then = now + difference.step
    return choose(then >= 0, then, 0) - choose(now >= 0, now, 0)


def minimum(circuit: Circuit, a: Number, b: Number) -> Number:
    start = choose(a.start <= b.start, a.start, b.start)
    return Number(start, a.step - excess_step(circuit, a, b))


def maximum(circuit: Circuit, a: Number, b: Number) -> Number:
    start = choose(a.start <= b.start, b.start, a.start)
    return Number(start, b.step + excess_step(circuit, a, b))
