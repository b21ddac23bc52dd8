"""The machines that divide by a constant c.

Wires cannot divide. So each counter that the dividend reads gets a shadow: a flag for each value of
its remainder, and a counter for its quotient. Both follow the counter's own rule, with carries.
"""

from functools import reduce

from ...machines.circuit import Circuit, NoMachine, Number, shared
from ...machines.wires import ZERO, Wire, add, choose, constant, count, in_order, some
from .streams import SymbolicCount

_LARGEST_DIVISOR = 32
_MOST_PARTS = 300
"""A quotient of a quotient shadows the shadows, so a circuit doubles with each such level."""

_TOO_LARGE = "its divisions need too large a circuit"

Residue = tuple[Wire, ...]
"""For each r below the divisor, whether the remainder is r. Just one of them holds."""


def _divisor(x: Number, divisor: Number) -> int:
    if sum(1 for _ in in_order([x.start, x.step])) > _MOST_PARTS:
        raise NoMachine(_TOO_LARGE)
    c = divisor.fixed()
    if c.kind != "constant" or not 1 <= c.value <= _LARGEST_DIVISOR:
        raise NoMachine(f"it divides by what is no constant from 1 to {_LARGEST_DIVISOR}")
    return c.value


def _summands(wire: Wire) -> dict[Wire, int]:
    """The wire as a sum of constants, counters and choices, each with its coefficient."""
    found: dict[Wire, int] = {}
    waiting = [(wire, 1)]
    while waiting:
        part, factor = waiting.pop()
        if part.kind in ("+", "scale"):
            factor *= part.value if part.kind == "scale" else 1
            waiting += [(source, factor) for source in part.inputs]
        else:
            found[part] = found.get(part, 0) + factor
    return found


def _known(value: int, c: int) -> Residue:
    return tuple(constant(value % c == r) for r in range(c))


def _added(a: Residue, b: Residue) -> Residue:
    c = len(a)
    return tuple(some(a[k] & b[(r - k) % c] for k in range(c)) for r in range(c))


def _scaled(a: Residue, factor: int) -> Residue:
    c = len(a)
    return tuple(some(a[k] for k in range(c) if k * factor % c == r) for r in range(c))


def _value(a: Residue) -> Wire:
    return add([choose(holds, r, 0) for r, holds in enumerate(a) if r] or [ZERO])


def _carry(a: Residue, b: Residue) -> Wire:
    return count(_value(a) + _value(b) >= len(a))


def _new_residue(circuit: Circuit, start: Residue) -> Residue:
    flags = [circuit.flag(f"remainder_{r}", start[r]) for r in range(1, len(start))]
    return (~some(flags), *flags)


def _follow(circuit: Circuit, registers: Residue, following: Residue) -> None:
    circuit.following.update(zip(registers[1:], following[1:], strict=True))


def _rule_of(circuit: Circuit, counter: Wire) -> tuple[Wire, Wire]:
    """A counter's first value, and its value after a tick."""
    if counter not in circuit.start:
        raise SymbolicCount("it divides a number that depends on a parameter")
    return circuit.start[counter], circuit.following[counter]


@shared
def _residue(circuit: Circuit, wire: Wire, c: int) -> Residue:
    if len(circuit.built) > _MOST_PARTS:
        raise NoMachine(_TOO_LARGE)
    if wire.kind == "constant":
        return _known(wire.value, c)
    if wire.kind == "choose":
        test, *cases = wire.inputs
        then, otherwise = (_residue(circuit, case, c) for case in cases)
        return tuple(choose(test, x, y) for x, y in zip(then, otherwise, strict=True))
    if wire.kind == "variable":
        start, following = _rule_of(circuit, wire)
        # Recorded before its rule is read, since that rule reads the counter itself.
        shadow = _new_residue(circuit, _residue(circuit, start, c))
        circuit.remember(_residue, (wire, c), shadow)
        _follow(circuit, shadow, _residue(circuit, following, c))
        return shadow
    parts = (_scaled(_residue(circuit, x, c), k) for x, k in _summands(wire).items() if k % c)
    return reduce(_added, parts, _known(0, c))


@shared
def _quotient(circuit: Circuit, wire: Wire, c: int) -> Wire:
    if wire.kind == "constant":
        return constant(wire.value // c)
    if wire.kind == "choose":
        return choose(wire.inputs[0], *(_quotient(circuit, x, c) for x in wire.inputs[1:]))
    if wire.kind == "variable":
        start, following = _rule_of(circuit, wire)
        shadow = circuit.counter("quotient", _quotient(circuit, start, c))
        circuit.remember(_quotient, (wire, c), shadow)
        circuit.following[shadow] = _quotient(circuit, following, c)
        return shadow
    parts, so_far = [ZERO], _known(0, c)
    for x, k in _summands(wire).items():
        if k % c == 0:
            parts.append(x * (k // c))
            continue
        # With x = c q + r, k x is c (k q + (k r) // c) + (k r) % c.
        residue = _residue(circuit, x, c)
        parts.append(_quotient(circuit, x, c) * k)
        parts += [choose(holds, k * r // c, 0) for r, holds in enumerate(residue) if k * r // c]
        parts.append(_carry(so_far, _scaled(residue, k)))
        so_far = _added(so_far, _scaled(residue, k))
    return add(parts)


@shared
def _running(circuit: Circuit, number: Number, c: int) -> tuple[Residue, Residue]:
    """The remainder of the number before this tick, and after it."""
    now = _residue(circuit, number.start, c)
    if not number.varies:
        return now, now
    now = _new_residue(circuit, now)
    then = _added(now, _residue(circuit, number.step, c))
    _follow(circuit, now, then)
    return now, then


def remainder(circuit: Circuit, x: Number, divisor: Number) -> Number:
    c = _divisor(x, divisor)
    now, then = _running(circuit, x, c)
    start = _value(_residue(circuit, x.start, c))
    return Number(start, _value(then) - _value(now) if x.varies else ZERO)


def quotient(circuit: Circuit, x: Number, divisor: Number) -> Number:
    c = _divisor(x, divisor)
    start = _quotient(circuit, x.start, c)
    if not x.varies:
        return Number(start)
    carry = _carry(_running(circuit, x, c)[0], _residue(circuit, x.step, c))
    return Number(start, _quotient(circuit, x.step, c) + carry)
