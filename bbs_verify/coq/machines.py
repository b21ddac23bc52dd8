"""For each operator, how to cite the theorem of its machine. Nothing here is trusted.

The theorems are in proofs/Conjectures. Ψ, the arcs and division have none. A shared machine that is
called again here gives the wires that it gave the kernel.
"""

from collections.abc import Callable, Sequence
from typing import cast

from ..kernel.assembly import ones_of
from ..systems.line.library.state import State
from ..systems.line.machines import entries, numbers, streams, truths
from ..systems.machines.circuit import Number, Truth
from ..systems.machines.wires import NO, YES, ZERO, Wire, constant, in_order
from ..terms.terms import Constant, Sort, Term, subterms
from .circuits import MachineOutput, gate
from .citing import THEOREMS, Citing, Machine, Theorem
from .expressions import literal
from .lemmas import NoProof, coq

_IN_CITING = {"both", "either", "prefixed"}


def lacking_theorems(*terms: Term) -> list[str]:
    """The operators in these terms that a Coq proof by an invariant cannot use."""
    names = {term.operator for term in subterms(*terms) if term.arguments}
    return sorted(names - THEOREMS.keys() - _IN_CITING)


def _theorem(*names: str) -> Callable[[Theorem], Theorem]:
    def register(theorem: Theorem) -> Theorem:
        THEOREMS.update(dict.fromkeys(names, theorem))
        return theorem

    return register


def _of_entries(name: str) -> list[str]:
    return [f"{kind}_{name}" for kind in ("rigging", "sites", "sequence")]


def _eliminated(c: Citing, x: MachineOutput, pair: str) -> MachineOutput:
    out, ball = streams.eliminate(c.circuit, x.cells, pair), pair == "10"
    proof = f"eliminate_machine {literal(ball)} {x} {c.remembers(x, ball)}"
    return c.cite(out, f"(phi{pair} {x.value})", Sort.STATE, proof)


def _load(c: Citing, x: MachineOutput, capacity: MachineOutput | None = None) -> str:
    """The rule of the carrier's load."""
    bound = capacity.number.fixed() if capacity else None
    load, takes, _ = streams.carrier_registers(c.circuit, x.cells, bound)
    room = takes.inputs[1] if capacity else YES
    rule = c.text.follows("Loads", x.cells.one, x.cells.zero, room, load)
    c.paid[load] = load.equals(0), f"paid_load (unloaded {x} {rule})"
    return rule


def _carried(
    c: Citing, x: MachineOutput, capacity: MachineOutput | None, name: str = "carrier"
) -> MachineOutput:
    """T, T_M or κ_M."""
    rule = _load(c, x, capacity)
    if not capacity:
        out, proof = streams.evolve(c.circuit, x.cells), f"evolve_machine {x} {rule}"
        return c.cite(out, f"(evolve {x.value})", Sort.STATE, proof)
    out = getattr(streams, name)(c.circuit, x.cells, capacity.number)
    proof = f"proj{2 if name == 'kappa' else 1} (carrier_machine {x} {capacity} {rule})"
    return c.cite(out, f"({name} {x.value} (Z.to_nat {capacity.value}))", Sort.STATE, proof)


@_theorem("evolve", "carrier", "kappa")
def _carrier(
    c: Citing, m: Machine, x: MachineOutput, capacity: MachineOutput | None = None
) -> MachineOutput:
    return _carried(c, x, capacity, m.term.operator)


@_theorem("energy")
def _energy(c: Citing, m: Machine, x: MachineOutput, capacity: MachineOutput) -> str:
    return f"energy_machine (balls_machine {_carried(c, x, capacity, 'kappa')})"


@_theorem("after", "phi10", "phi01", "shift", "sigma")
def _power(
    c: Citing,
    m: Machine,
    x: MachineOutput,
    times: MachineOutput,
    capacity: MachineOutput | None = None,
) -> str:
    name = m.term.operator
    for _ in range(steps := streams.repeats(times.number)):
        if name == "after":
            x = _carried(c, x, capacity)
        elif name in ("phi10", "phi01"):
            x = _eliminated(c, x, name[3:])
        else:
            value = f"(shift {x.value})" if name == "shift" else f"(sigma {x.value} 1)"
            proof = f"{name}_machine {x} {c.remembers(x, True)}"
            x = c.cite(streams.delay(c.circuit, x.cells), value, x.sort, proof)
    if name == "sigma":
        same = "?sigma_sigma" if steps else f"(sigma_0 {x.value})"
        return f"ltac:(generalize {x}; rewrite {same}; exact (fun Same => Same))"
    return str(x)


@_theorem("rho10", "rho01")
def _rigging(c: Citing, m: Machine, x: MachineOutput) -> str:
    pair, (waiting,) = m.term.operator[3:], m.named("waiting_pair")
    held, kept = c.remembers(x, pair == "10"), c.remembers(_eliminated(c, x, pair), pair == "10")
    given = f"(waiting := {c.text.on(waiting)}) {literal(pair == '10')} {x} {held} {kept}"
    c.paid[waiting] = ~waiting, f"paid_flag (not_waiting {given} ltac:(follows))"
    return f"rigging_machine {given} ltac:(follows)"


@_theorem("ascents", "descents")
def _edges(c: Citing, m: Machine, x: MachineOutput) -> str:
    falling = literal(m.term.operator == "descents")
    return f"edges_machine {x} {c.remembers(x, True)} {falling} {c.remembers(x, False)}"


@_theorem("block_lengths", "des", "asc")
def _with_the_last_cell(c: Citing, m: Machine, x: MachineOutput) -> str:
    return f"{m.term.operator}_machine {x} {c.remembers(x, m.term.operator != 'asc')}"


@_theorem("balls", "positions", "negation")
def _with_no_register(c: Citing, m: Machine, x: MachineOutput) -> str:
    return f"{m.term.operator}_machine {x}"


@_theorem("maj", "comaj")
def _major(c: Citing, m: Machine, x: MachineOutput) -> str:
    ball, site = m.term.operator == "maj", numbers.next_site(c.circuit, x.cells)
    return f"major_machine {x} {literal(ball)} {c.remembers(x, ball)} {c.text.tracks(site)}"


@_theorem("cell", "renumber")
def _at_a_site(c: Citing, m: Machine, x: MachineOutput, n: MachineOutput) -> str:
    left = c.text.tracks(streams.sites_left(c.circuit, x.cells, n.number.fixed()))
    ball = c.remembers(x, True) if m.term.operator == "renumber" else ""
    return f"{m.term.operator}_machine {x} {n} {ball} {left}"


@_theorem("length")
def _length(c: Citing, m: Machine, x: MachineOutput) -> str:
    rule = c.text.follows("Distances", x.cells.one, x.cells.zero, *m.named("distance"))
    return f"length_machine {x} {rule}"


@_theorem("area", "highest_load")
def _of_the_loads(c: Citing, m: Machine, x: MachineOutput) -> str:
    highest = "".join(map(c.text.tracks, m.named("highest")))
    return f"{m.term.operator}_machine {x} {_load(c, x)} {highest}"


@_theorem("sites_before", "sites_from")
def _cut(c: Citing, m: Machine, x: MachineOutput, n: MachineOutput) -> str:
    left = streams.sites_left(c.circuit, x.cells, n.number.fixed())
    c.paid[left] = left <= 0, f"counted_down {x} {c.text.tracks(left)}"
    return f"{m.term.operator}_machine {x} {n} {c.text.tracks(left)}"


def _listed(c: Citing, x: MachineOutput) -> tuple[str, Wire]:
    """The proof that a register is worth each entry as it arrives, and that register."""
    if x.sort is Sort.SEQUENCE:
        value = numbers.next_part(c.circuit, x.cells)
        rule = c.text.follows("Parts", x.cells.one, x.cells.zero, value)
        return f"(sequence_listed {x} {rule})", value
    kind = "sites" if x.sort is Sort.SITES else "rigging"
    value = (numbers.next_site if kind == "sites" else numbers.next_position)(c.circuit, x.cells)
    return f"({kind}_listed {x} {c.text.tracks(value)})", value


@_theorem(*_of_entries("size"))
def _size(c: Citing, m: Machine, x: MachineOutput) -> str:
    return f"size_machine {x}" if x.sort is Sort.RIGGING else f"natural_size (size_machine {x})"


@_theorem(*_of_entries("sum"))
def _sum(c: Citing, m: Machine, x: MachineOutput) -> str:
    if x.sort is Sort.SEQUENCE:
        return f"natural_sum (sequence_sum_machine {x})"
    proof = f"sum_machine {_listed(c, x)[0]}"
    return proof if x.sort is Sort.RIGGING else f"natural_sum ({proof})"


@_theorem(*_of_entries("count"), *_of_entries("count_from"), *_of_entries("capped_sum"))
def _over_entries(c: Citing, m: Machine, x: MachineOutput, n: MachineOutput) -> str:
    return f"{m.term.operator.partition('_')[2]}_machine {_listed(c, x)[0]} {n}"


@_theorem(*_of_entries("has"))
def _has(c: Citing, m: Machine, x: MachineOutput, n: MachineOutput) -> str:
    (found,) = m.named("found")
    rule = c.text.follows("Latches", found, c.circuit.following[found].inputs[1])
    return f"has_machine {_listed(c, x)[0]} {n} {rule}"


@_theorem(*_of_entries("entry"))
def _entry(c: Citing, m: Machine, x: MachineOutput, index: MachineOutput) -> str:
    (listed, value), one = _listed(c, x), x.cells.one
    for left in m.named("entries_left"):
        rule = c.text.follows("CountsDown", left, c.text.fixed(c.circuit.start[left]), one)
        return f"entry_from_the_end_machine {listed} {index} {rule}"
    kept = ""
    for register in m.named("entry"):
        rule = c.text.follows("Copies", register, one, value)
        kept, value = f"(keeps_next {kept} {rule})" if kept else f"(keeps_first {rule})", register
    return f"entry_machine {listed} (i := {len(m.named('entry')) - 1}) {index} {kept}"


@_theorem(*(name for end in ("max", "min", "max_or", "min_or") for name in _of_entries(end)))
def _extreme(c: Citing, m: Machine, x: MachineOutput, default: MachineOutput | None = None) -> str:
    largest, (listed, value) = "max" in m.term.operator, _listed(c, x)
    (best,), one = m.named("largest" if largest else "smallest"), x.cells.one
    seen, start = entries.has_entries(c.circuit, x.cells), c.text.fixed(c.circuit.start[best])
    rules = c.text.follows("Latches", seen, one) + " "
    rules += c.text.follows("Improves", literal(largest), best, start, one, seen, value)
    return f"extreme_machine {listed} {literal(largest)} {default or '(fixed_machine 0)'} {rules}"


def _combined(
    c: Citing,
    function: str,
    a: MachineOutput,
    b: MachineOutput,
    out: Number,
    totals: tuple[Wire, ...] = (),
) -> MachineOutput:
    read = "".join(f"by_register (tracked {c.text.tracks(total)} tick); " for total in totals)
    proof = f"arithmetic_machine {function} {c.text.fixed(out.start)} {c.text.on(out.step)} "
    proof += f"{a} {b} ltac:(starts_right) ltac:(intros tick; {read}keeps_up)"
    return c.cite(out, f"({function} {a.value} {b.value})", Sort.INTEGER, proof)


def _difference(c: Citing, a: MachineOutput, b: MachineOutput) -> MachineOutput:
    return _combined(c, "Z.sub", a, b, numbers.minus(c.circuit, a.number, b.number))


@_theorem("plus", "minus", "times")
def _arithmetic(c: Citing, m: Machine, a: MachineOutput, b: MachineOutput) -> MachineOutput:
    assert isinstance(m.output, Number)
    product = m.term.operator == "times" and a.number.varies and b.number.varies
    totals = tuple(numbers.running_total(c.circuit, x.number) for x in (a, b) if product)
    function = {"plus": "Z.add", "minus": "Z.sub", "times": "Z.mul"}[m.term.operator]
    return _combined(c, function, a, b, m.output, totals)


@_theorem("minimum", "maximum")
def _least_or_most(
    c: Citing, m: Machine, a: MachineOutput, b: MachineOutput
) -> MachineOutput | str:
    assert isinstance(m.output, Number)
    least, difference = m.term.operator == "minimum", _difference(c, a, b)
    if not difference.number.varies:
        return _combined(c, "Z.min" if least else "Z.max", a, b, m.output)
    step = numbers.excess_step(c.circuit, a.number, b.number)
    total = max(filter(c.circuit.start.__contains__, in_order([step])), key=[*c.owners].index)
    start = f"(Z.max {c.text.fixed(difference.number.start)} 0)"
    excess = f"(excess_machine {difference} {c.text.tracks(total)}"
    excess += f" : Sums {start} {c.text.on(step)} (Z.max {difference.value} 0))"
    function, first = ("Z.sub", a) if least else ("Z.add", b)
    given = f"{c.text.fixed(m.output.start)} {c.text.on(m.output.step)} {first} {excess}"
    proof = f"arithmetic_machine {function} {given} ltac:(starts_right) ltac:(intro; keeps_up)"
    return f"ltac:(refine (same_sum ({proof}) _); lia)"


@_theorem("less", "at_most")
def _comparison(c: Citing, m: Machine, a: MachineOutput, b: MachineOutput) -> MachineOutput:
    name, difference, totals = m.term.operator, _difference(c, b, a), m.named("total")
    read, least = totals[0] if totals else difference.number.start, constant(int(name == "less"))
    test = gate("equals", read, ZERO) if name == "equal" else gate("at_most", least, read)
    given = "(fun d => d =? 0)" if name == "equal" else f"(Z.leb {least.value})"
    given += f" {coq(m.term)} {difference} {''.join(map(c.text.tracks, totals))}"
    proof = f"{'' if totals else 'fixed_'}comparison_machine {given} ({name}_test _ _)"
    out = Truth(test, gate("not", test), NO if totals else gate("not", test))
    return c.cite(out, coq(m.term), Sort.BOOLEAN, proof)


@_theorem("equal")
def _equal(c: Citing, m: Machine, *sides: MachineOutput) -> MachineOutput | str:
    left, right = m.term.arguments
    if left.sort is Sort.INTEGER:
        return _comparison(c, m, *sides)
    if not sides:
        raise NoProof("the machine that compares two constants has no theorem in Coq")
    given = left if isinstance(left, Constant) else right
    if isinstance(given, Constant) and isinstance(given.value, State):
        sides = sides[0], c.spelled(given.value)
    if isinstance(given, Constant) and len(sides) == 1:
        proof = _is_given(c, m, sides[0], given)
    else:
        pairs = zip(m.named("queue_used"), m.named("queue_one"), strict=True)
        flags = [m.named(name)[0] for name in ("differ", "overflowed", "left_ahead")]
        slots = "; ".join(f"({', '.join(c.text.at(x, '(now tick)') for x in p)})" for p in pairs)
        state = " ".join(c.text.at(flag, "(now tick)") for flag in flags)
        wires = [wire for x in sides for wire in (x.cells.one, x.cells.zero)]
        comparer = f"{c.circuit.queue_length} (fun tick => Build_Comparer {state} [{slots}])"
        proof = f"(equal_machine {c.text.follows('Compares', comparer, *wires)})"
        if left.sort is Sort.STATE:
            proof = f"{proof} _ _ {sides[0]} {sides[1]}"
        else:
            proof = f"equal_entries_machine {sides[0]} {sides[1]} {proof}"
    if left.sort in (Sort.SITES, Sort.SEQUENCE):
        lists = (right, left) if isinstance(left, Constant) else (left, right)
        proof = f"same_truth ({proof}) (same_naturals {' '.join(map(coq, lists))})"
    return f"same_truth ({proof}) turned" if isinstance(left, Constant) else proof


def _is_given(c: Citing, m: Machine, x: MachineOutput, given: Constant) -> str:
    ones = ones_of(cast(Sequence[int], given.value), given.sort)
    if ones is None:
        raise NoProof(f"no stream stands for the constant {coq(given)}")
    cells = [k in ones for k in range(max(ones, default=-1) + 1)]
    (place,), (violated,) = m.named("place"), m.named("violated")
    rules = c.text.follows("Advances", place, x.cells.one, x.cells.zero, str(len(cells))) + " "
    rules += c.text.follows("Latches", violated, c.circuit.following[violated].inputs[1])
    state = f"(ltac:(vm_compute; reflexivity) : word {literal(cells)} = {literal(cells)})"
    return f"given_entries_machine _ {x} {state} (given_machine _ {state} {rules})"


@_theorem("in_u", "in_u_tilde")
def _levels(c: Citing, m: Machine, x: MachineOutput, count: MachineOutput) -> MachineOutput:
    name, levels = m.term.operator, []
    sites = 1 if name == "in_u" else 2
    for level in range(streams.repeats(count.number)):
        x = _eliminated(c, x, "01") if level else x
        out = truths.begins_empty(c.circuit, x.cells, sites)
        violation = c.circuit.following[out.lost].inputs[1]
        last = violation.inputs[1].inputs[0]
        flags = [c.circuit.following[last].inputs[1].inputs[0], last] if sites == 2 else [last]
        seen = f"(seen_none {c.text.on(x.cells.one, x.cells.zero)})"
        for flag in flags:
            rule = c.text.follows("Latches", flag, c.circuit.following[flag].inputs[1])
            seen = f"(seen_more {seen} {rule})"
        proof = f"begins_empty_machine {x} {seen} {c.text.follows('Latches', out.lost, violation)}"
        levels.append((x, c.cite(out, f"(begins_empty {sites} {x.value})", Sort.BOOLEAN, proof)))
    rest = c.cite(Truth(YES, NO), "(true = true)", Sort.BOOLEAN, "no_level_machine")
    for further, (x, first) in enumerate(reversed(levels)):
        both = c.connect("both", first, rest, f"({first.value} /\\ {rest.value})")
        proof = f"same_truth {both} ({name}_levels {x.value} {further})"
        rest = c.cite(both.output, f"({name} {x.value} {further + 1} = true)", Sort.BOOLEAN, proof)
    return rest


@_theorem("in_u_plus", "in_u_tilde_plus")
def _lattice(c: Citing, m: Machine, x: MachineOutput) -> str:
    (spare,), (violated,) = m.named("spare_boxes"), m.named("violated")
    start = c.text.fixed(c.circuit.start[spare])
    rules = c.text.follows("Spares", x.cells.one, x.cells.zero, spare, start) + " "
    rules += c.text.follows("Latches", violated, c.circuit.following[violated].inputs[1])
    return f"same_truth (lattice_machine {x} {rules}) ({m.term.operator}_spared _)"
