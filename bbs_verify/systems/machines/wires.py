"""Wires: expressions for a value in one tick, in terms of the registers and the cell being read.

With a counter `load`, `choose(load >= 1, load - 1, 0)` computes nothing. It builds a tree, which
the engines print as Python, to simulate it, or as SMT-LIB, for z3. A wire may be multiplied only by
a constant, so that all stays within linear integer arithmetic, which z3 decides.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from ...trees import parts_first

Kind = Literal[
    "constant", "variable", "not", "and", "or", "choose", "+", "scale", "at_most", "equals"
]


@dataclass(frozen=True, eq=False)
class Wire:
    """One node of an expression. Python's `==` asks for the same node; use `equals` for values."""

    kind: Kind
    boolean: bool
    inputs: tuple["Wire", ...] = ()
    value: int = 0
    """The value of a constant, or the factor of `scale`."""
    name: str = ""

    def __bool__(self) -> bool:
        raise TypeError("a wire has no truth value; use & | ~ or choose")

    def __invert__(self) -> "Wire":
        if self.kind == "constant":
            return constant(not self.value)
        return self.inputs[0] if self.kind == "not" else Wire("not", True, (self,))

    def __and__(self, other: "Wire") -> "Wire":
        return every([self, other])

    def __or__(self, other: "Wire") -> "Wire":
        return some([self, other])

    def __add__(self, other: "Wire | int") -> "Wire":
        return add([self, _wire(other)])

    def __sub__(self, other: "Wire | int") -> "Wire":
        return self + _wire(other) * -1

    def __mul__(self, factor: int) -> "Wire":
        if self.kind == "constant" or factor == 0:
            return constant(self.value * factor)
        return self if factor == 1 else Wire("scale", False, (self,), factor)

    def __le__(self, other: "Wire | int") -> "Wire":
        return _compare("at_most", self, _wire(other))

    def __ge__(self, other: "Wire | int") -> "Wire":
        return _wire(other) <= self

    def equals(self, other: "Wire | int") -> "Wire":
        return _compare("equals", self, _wire(other))


def constant(value: int) -> Wire:
    return Wire("constant", isinstance(value, bool), value=value)


def variable(name: str, *, boolean: bool) -> Wire:
    return Wire("variable", boolean, name=name)


YES, NO, ZERO = constant(True), constant(False), constant(0)


def _wire(x: Wire | int) -> Wire:
    return x if isinstance(x, Wire) else constant(x)


def _compare(kind: Literal["at_most", "equals"], left: Wire, right: Wire) -> Wire:
    if left.kind == right.kind == "constant":
        return constant(
            left.value <= right.value if kind == "at_most" else left.value == right.value
        )
    return Wire(kind, True, (left, right))


def _connect(kind: Literal["and", "or"], wires: Iterable[Wire], deciding: bool) -> Wire:
    """`deciding` is the constant that settles the result: False for "and", True for "or"."""
    open_inputs = []
    for wire in wires:
        if wire.kind != "constant":
            open_inputs.append(wire)
        elif wire.value == deciding:
            return wire
    if len(open_inputs) < 2:
        return open_inputs[0] if open_inputs else constant(not deciding)
    return Wire(kind, True, tuple(open_inputs))


def every(wires: Iterable[Wire]) -> Wire:
    """Their conjunction."""
    return _connect("and", wires, False)


def some(wires: Iterable[Wire]) -> Wire:
    """Their disjunction."""
    return _connect("or", wires, True)


def add(wires: list[Wire]) -> Wire:
    """Their sum, with the constants gathered into one."""
    fixed = sum(wire.value for wire in wires if wire.kind == "constant")
    parts = [wire for wire in wires if wire.kind != "constant"]
    parts += [constant(fixed)] if fixed or not parts else []
    return parts[0] if len(parts) == 1 else Wire("+", False, tuple(parts))


def choose(test: Wire, then: Wire | int, otherwise: Wire | int) -> Wire:
    """`then if test else otherwise`, on wires."""
    then, otherwise = _wire(then), _wire(otherwise)
    if test.kind == "constant":
        return then if test.value else otherwise
    return Wire("choose", then.boolean, (test, then, otherwise))


def count(test: Wire) -> Wire:
    """1 if it holds, and else 0."""
    return choose(test, 1, 0)


def in_order(wires: Iterable[Wire]) -> Iterator[Wire]:
    """Each wire that these depend on, once, after its inputs."""
    return parts_first(list(wires), lambda wire: wire.inputs)
