"""A circuit's ticks on unknown cells, as one bit-vector formula for z3.

The circuit is *unrolled*: copied once for each cell. A model of the formula is an input.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ...kernel import smtlib
from ...systems.machines.circuit import Circuit
from ...systems.machines.wires import Wire, in_order
from ..simulation import Input, Inputs


def find_input(
    circuit: Circuit, wanted: Wire, inputs: Inputs, budget: int
) -> tuple[str, Input | None]:
    """Is there an input after which the wire holds? z3's answer, and for `sat` such an input."""
    unrolling = Unrolling()
    cells = [unrolling.declare_truth(f"u{site}") for site in range(inputs.cells)]
    parameters = {w: unrolling.declare_number(w.name, r) for w, r in inputs.parameters.items()}
    last = unrolling.run(circuit, parameters, cells + [truth(False)] * inputs.tail)
    (goal,) = unrolling.read([wanted], last)
    script = "\n".join([*unrolling.lines, f"(assert {goal.name})"])
    answer, found = smtlib.solve(script, budget, "QF_BV")
    if answer != "sat":
        return answer, None
    values = [found.get(w.name, r[0]) for w, r in inputs.parameters.items()]
    return answer, Input(values, [int(found.get(cell.name, 0)) for cell in cells])


@dataclass(frozen=True)
class SmtValue:
    """A named SMT-LIB term, with bounds on its value. A truth value counts as 0 or 1."""

    name: str
    low: int
    high: int

    @property
    def width(self) -> int:
        """The bits that hold every value between the bounds, with a sign."""
        return max(self.high, -self.low - 1).bit_length() + 1

    def at(self, width: int) -> str:
        """The term as a bit-vector of this width."""
        if self.low == self.high:
            return f"(_ bv{self.low % (1 << width)} {width})"
        if width < self.width:
            return f"((_ extract {width - 1} 0) {self.name})"
        return f"((_ sign_extend {width - self.width}) {self.name})"


def truth(value: bool) -> SmtValue:
    return SmtValue(str(value).lower(), int(value), int(value))


class Unrolling:
    """Writes a circuit's ticks as SMT-LIB, in bit-vectors that are wide enough never to wrap."""

    def __init__(self) -> None:
        self.lines: list[str] = []

    def declare_truth(self, name: str) -> SmtValue:
        self.lines.append(f"(declare-const {name} Bool)")
        return SmtValue(name, 0, 1)

    def declare_number(self, name: str, values: range) -> SmtValue:
        value = SmtValue(name, values[0], values[-1])
        low, high = (SmtValue("", x, x).at(value.width) for x in (value.low, value.high))
        self.lines.append(f"(declare-const {name} (_ BitVec {value.width}))")
        self.lines.append(f"(assert (and (bvsle {low} {name}) (bvsle {name} {high})))")
        return value

    def run(
        self, circuit: Circuit, parameters: Mapping[Wire, SmtValue], cells: Sequence[SmtValue]
    ) -> dict[Wire, SmtValue]:
        """The registers and parameters after these cells."""
        first = self.read(list(circuit.start.values()), parameters)
        point = dict(zip(circuit.start, first, strict=True)) | dict(parameters)
        order = list(in_order(circuit.following.values()))
        for cell in cells:
            values = self._values(order, point | {circuit.cell: cell})
            point |= {register: values[wire] for register, wire in circuit.following.items()}
        return point

    def read(self, wires: Sequence[Wire], variables: Mapping[Wire, SmtValue]) -> list[SmtValue]:
        values = self._values(in_order(wires), variables)
        return [values[wire] for wire in wires]

    def _values(
        self, order: Iterable[Wire], variables: Mapping[Wire, SmtValue]
    ) -> dict[Wire, SmtValue]:
        values = dict(variables)
        for wire in order:
            if wire.kind == "constant":
                x = wire.value
                values[wire] = truth(bool(x)) if wire.boolean else SmtValue("", x, x)
            elif wire.kind != "variable":
                values[wire] = self._gate(wire, [values[source] for source in wire.inputs])
        return values

    def _gate(self, wire: Wire, inputs: list[SmtValue]) -> SmtValue:
        if wire.kind == "choose" and inputs[0].low == inputs[0].high:
            return inputs[1] if inputs[0].low else inputs[2]
        low, high = _bounds(wire, inputs)
        result = SmtValue(f"v{len(self.lines)}", low, high)
        if low == high:
            return truth(bool(low)) if wire.boolean else result
        # Sums are right modulo 2^width, and the bounds show that the result fits.
        width = max(x.width for x in inputs) if wire.boolean else result.width
        pairs = zip(wire.inputs, inputs, strict=True)
        written = [x.name if source.boolean else x.at(width) for source, x in pairs]
        if wire.kind == "scale":
            written += [SmtValue("", wire.value, wire.value).at(width)] * (wire.value != -1)
            head = "bvneg" if wire.value == -1 else "bvmul"
        else:
            heads = {"choose": "ite", "+": "bvadd", "at_most": "bvsle", "equals": "="}
            head = heads.get(wire.kind, wire.kind)
        sort = "Bool" if wire.boolean else f"(_ BitVec {width})"
        self.lines.append(f"(define-fun {result.name} () {sort} ({head} {' '.join(written)}))")
        return result


def _bounds(wire: Wire, inputs: list[SmtValue]) -> tuple[int, int]:
    """The least and the largest value of a gate, from those of its inputs."""
    lows, highs = [x.low for x in inputs], [x.high for x in inputs]
    match wire.kind:
        case "not":
            return 1 - highs[0], 1 - lows[0]
        case "and":
            return min(lows), min(highs)
        case "or":
            return max(lows), max(highs)
        case "choose":
            return min(lows[1:]), max(highs[1:])
        case "+":
            return sum(lows), sum(highs)
        case "scale":
            ends = (lows[0] * wire.value, highs[0] * wire.value)
            return min(ends), max(ends)
        case "at_most":
            return int(highs[0] <= lows[1]), int(lows[0] <= highs[1])
    return int(min(lows) == max(highs)), int(max(lows) <= min(highs))
