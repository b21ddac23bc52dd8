"""The `bounded` engine: z3 shows that no state up to a length is a counterexample.

The law's circuit is *unrolled*: copied once for each cell of an unknown state, and once for each
empty box of a *tail* in which the machines pay what they owe. That gives one bit-vector formula,
and a model of it is a counterexample.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

from ..backends.machines.circuit import Circuit, NoMachine
from ..backends.machines.wires import Wire, in_order
from ..language.catalogue import Reference
from ..language.laws import Law
from ..language.operators import row_of
from ..language.terms import TRUE, Variable, subterms
from ..results.records import BY_INVARIANT, Outcome, Reach, with_reach
from .circuits import smtlib
from .circuits.assembly import Model, assemble
from .circuits.simulation import Simulation
from .induction.by_invariant import prove_by_invariant
from .induction.trusted import Proof
from .jobs import Settings, law_of
from .replay import fails, shrink_and_replay

LEVELS = 3
"""How many values are tried of a *level*: a parameter such as the k of Φ^k, which takes k machines.
Every other parameter stays an unknown of the formula."""

_QUEUE_LENGTHS = (2, 4, 8, 16)
"""Tried in turn, until z3 finds no state on which a queue overflows."""
_BUDGET = 25_000
"""z3's steps for a formula are this times n², for n from 16 on."""


@dataclass(frozen=True)
class Value:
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


def truth(value: bool) -> Value:
    return Value(str(value).lower(), int(value), int(value))


class Unrolling:
    """Writes a circuit's ticks as SMT-LIB, in bit-vectors that are wide enough never to wrap."""

    def __init__(self) -> None:
        self.lines: list[str] = []

    def declare_truth(self, name: str) -> Value:
        self.lines.append(f"(declare-const {name} Bool)")
        return Value(name, 0, 1)

    def declare_number(self, name: str, values: range) -> Value:
        value = Value(name, values[0], values[-1])
        low, high = (Value("", x, x).at(value.width) for x in (value.low, value.high))
        self.lines.append(f"(declare-const {name} (_ BitVec {value.width}))")
        self.lines.append(f"(assert (and (bvsle {low} {name}) (bvsle {name} {high})))")
        return value

    def run(
        self, circuit: Circuit, parameters: Mapping[Wire, Value], cells: Sequence[Value]
    ) -> dict[Wire, Value]:
        """The registers and parameters after these cells."""
        first = self.read(list(circuit.start.values()), parameters)
        point = dict(zip(circuit.start, first, strict=True)) | dict(parameters)
        order = list(in_order(circuit.following.values()))
        for cell in cells:
            values = self._values(order, point | {circuit.cell: cell})
            point |= {register: values[wire] for register, wire in circuit.following.items()}
        return point

    def read(self, wires: Sequence[Wire], variables: Mapping[Wire, Value]) -> list[Value]:
        values = self._values(in_order(wires), variables)
        return [values[wire] for wire in wires]

    def _values(self, order: Iterable[Wire], variables: Mapping[Wire, Value]) -> dict[Wire, Value]:
        values = dict(variables)
        for wire in order:
            if wire.kind == "constant":
                x = wire.value
                values[wire] = truth(bool(x)) if wire.boolean else Value("", x, x)
            elif wire.kind != "variable":
                values[wire] = self._gate(wire, [values[source] for source in wire.inputs])
        return values

    def _gate(self, wire: Wire, inputs: list[Value]) -> Value:
        if wire.kind == "choose" and inputs[0].low == inputs[0].high:
            return inputs[1] if inputs[0].low else inputs[2]
        low, high = _bounds(wire, inputs)
        result = Value(f"v{len(self.lines)}", low, high)
        if low == high:
            return truth(bool(low)) if wire.boolean else result
        # Sums are right modulo 2^width, and the bounds show that the result fits.
        width = max(x.width for x in inputs) if wire.boolean else result.width
        pairs = zip(wire.inputs, inputs, strict=True)
        written = [x.name if source.boolean else x.at(width) for source, x in pairs]
        if wire.kind == "scale":
            written += [Value("", wire.value, wire.value).at(width)] * (wire.value != -1)
            head = "bvneg" if wire.value == -1 else "bvmul"
        else:
            heads = {"choose": "ite", "+": "bvadd", "at_most": "bvsle", "equals": "="}
            head = heads.get(wire.kind, wire.kind)
        sort = "Bool" if wire.boolean else f"(_ BitVec {width})"
        self.lines.append(f"(define-fun {result.name} () {sort} ({head} {' '.join(written)}))")
        return result


def _bounds(wire: Wire, inputs: list[Value]) -> tuple[int, int]:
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


def run(reference: Reference, settings: Settings) -> Outcome:
    return prove_to_bound(law_of(reference), settings.smt_n)


def prove_to_bound(law: Law, n: int) -> Outcome:
    counts = [term.arguments[1] for term in subterms(*law.terms) if row_of(term).iterated]
    levels = {term.name for term in subterms(*counts) if isinstance(term, Variable)}
    ranges = {name: r[:LEVELS] if name in levels else r for name, r in law.ranges(n).items()}
    names = [name for name in ranges if name in levels]
    reach: Reach = {"max_n": n}
    if ranges:
        reach["parameters"] = {name: [r[0], r[-1]] for name, r in ranges.items()}
    if cut_short := [name for name in names if ranges[name] != law.ranges(n)[name]]:
        reach["levels"] = cut_short
    inhabited = False
    for values in product(*(ranges[name] for name in names)):
        try:
            outcome = _instance(law, n, dict(zip(names, values, strict=True)), ranges)
        except NoMachine as reason:
            return {"outcome": "not-applicable", "reason": str(reason)}
        if outcome and outcome["outcome"] != "passed":
            return with_reach(reach, outcome) if outcome["outcome"] == "refuted" else outcome
        if outcome and "note" in outcome:
            reach["note"] = BY_INVARIANT
        inhabited |= outcome is not None
    if not inhabited:
        return {"outcome": "unknown", "reason": f"the domain has no state of length {n} or less"}
    return with_reach(reach, {"outcome": "passed"})


def _instance(law: Law, n: int, fixed: dict[str, int], ranges: dict[str, range]) -> Outcome | None:
    """The outcome for one choice of the levels, or None if the domain is then empty."""
    open_names = [name for name in ranges if name not in fixed]
    # One long block makes a carrier owe the most, so these states set the length of the tail.
    hardest = [[0] * k + [1] * (n + 1 - k) for k in (0, 1, n // 2 + 1)]
    for queue_length in _QUEUE_LENGTHS:
        model = assemble(law, queue_length, fixed)
        tail = _longest_tail(model, hardest, n)
        spans = [ranges[name] for name in open_names]
        domain = assemble(replace(law, statement=TRUE), queue_length, fixed)
        inhabited, _ = _solve(domain, domain.settled & domain.inside, n, tail, spans)
        if inhabited == "unknown":
            return {"outcome": "unknown", "reason": "z3 found no state of the domain in its budget"}
        # Ask for a state that is not shown to satisfy the law. One on which a machine still owes
        # something is such a state, so a tail that is too short cannot give a false pass.
        answer, found = _solve(model, ~(model.lost | (model.settled & model.holds)), n, tail, spans)
        if answer == "unknown":
            return _by_invariant(law, fixed)
        if answer == "unsat":
            return {"outcome": "passed"} if inhabited == "sat" else None

        cells = [int(found.get(f"u{site}", 0)) for site in range(n + 1)]
        chosen = zip(open_names, model.least, strict=False)
        parameters = fixed | {name: found.get(w.name, model.least[w]) for name, w in chosen}
        if _decides_false(model, cells, found) or fails(law, cells, parameters):
            return shrink_and_replay(law, cells, parameters)
        hardest.append(cells)  # It needed a longer queue or a longer tail.
    return {"outcome": "unknown", "reason": "one side runs too far ahead of the other"}


def _by_invariant(law: Law, fixed: dict[str, int]) -> Outcome:
    """The fallback where the unrolled formula is too hard, as it soon is with two carriers."""
    if isinstance(prove_by_invariant("", law, fixed), Proof):
        return {"outcome": "passed", "note": BY_INVARIANT}
    return {"outcome": "unknown", "reason": "z3 used up its budget"}


def _solve(
    model: Model, wanted: Wire, n: int, tail: int, ranges: list[range]
) -> tuple[str, dict[str, int]]:
    """Are there cells u_0 ... u_n and parameters such that the wire holds after the tail?"""
    unrolling = Unrolling()
    cells = [unrolling.declare_truth(f"u{site}") for site in range(n + 1)] + [truth(False)] * tail
    # A law that compares arcs has one more parameter, ARC_SITE. It ranges over all the sites.
    spans = zip(model.least, [*ranges, range(len(cells) + 1)], strict=False)
    parameters = {wire: unrolling.declare_number(wire.name, span) for wire, span in spans}
    (goal,) = unrolling.read([wanted], unrolling.run(model.circuit, parameters, cells))
    script = "\n".join([*unrolling.lines, f"(assert {goal.name})"])
    return smtlib.solve(script, _BUDGET * max(n, 16) ** 2, "QF_BV")


def _longest_tail(model: Model, states: list[list[int]], n: int) -> int:
    """A guess at how many empty boxes it takes until nothing is owed."""
    simulation = Simulation(model.circuit, model.least)
    done = simulation.reader(model.settled | model.lost)
    longest = 0
    for cells, extra in product(states, (0, 1, n // 2, n)):
        point = simulation.start([least + extra for least in model.least.values()])
        for cell in cells:
            point = simulation.tick(point, cell)
        tail = 0
        while not done(point)[0] and tail < 16 * (n + 16):
            point, tail = simulation.tick(point, 0), tail + 1
        longest = max(longest, tail)
    # A margin, which grows with each state on which an earlier guess fell short.
    return longest + 2 * len(states) - 4


def _decides_false(model: Model, cells: list[int], found: Mapping[str, int]) -> bool:
    """Whether the machines call this a counterexample. If so it must replay, or they are wrong."""
    simulation = Simulation(model.circuit, model.least)
    verdict = simulation.reader(model.settled, model.fails)
    point = simulation.start([found.get(w.name, least) for w, least in model.least.items()])
    for cell in cells + [0] * 16 * (len(cells) + 16):
        point = simulation.tick(point, cell)
    return all(verdict(point))
