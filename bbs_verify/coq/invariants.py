"""The Coq proof of a law by an invariant of its machines. Nothing here is trusted.

The invariant becomes an inductive predicate, with a case for each of its regions. This module runs
a tick from each case, and splits on a guard when the tick needs it. Each leaf is one call of `lia`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial, reduce
from itertools import product, takewhile
from typing import Any

import z3

from ..kernel import smtlib
from ..kernel.assembly import assemble
from ..kernel.plans import Invariant
from ..systems.machines.wires import NO, YES, Wire, constant, in_order
from ..terms.definedness import definedness
from ..terms.laws import Law
from ..terms.terms import TRUE, Term, conjunction, conjuncts, subterms
from .circuits import GUARDS, gate, is_nested, written_out
from .citing import Citing
from .lemmas import NoProof, asserted, binders, bounds_of, content_of, coq, law_text, variables_of
from .machines import lacking_theorems

Values = Mapping[Wire, Wire]


@dataclass(frozen=True)
class InvariantCase:
    """A region of the invariant: the value of each flag, and some comparisons of the counters."""

    flags: Values
    tests: list[Wire]


def circuit_of(law: Law, proof: Invariant) -> tuple[Citing, list[InvariantCase]]:
    """With the registers that the kernel gives it, so that the invariant can name them."""
    if lacking := lacking_theorems(*law.terms):
        raise NoProof(f"the machine of `{lacking[0]}` has no theorem in Coq")
    made: list[Citing] = []

    def make(parameters: Mapping[str, Wire], queue_length: int) -> Citing:
        made.append(Citing(parameters, queue_length))
        return made[0]

    model = assemble(law, proof.queue_length, make=make)
    flags, cases = [register for register in model.circuit.start if register.boolean], []
    for literals in _products(smtlib.parse(proof.formula, [*model.circuit.start, *model.least])):
        tests = [wire for wire in literals if wire.kind in GUARDS]
        denied = [wire.inputs[0] for wire in literals if wire.kind == "not"]
        choices = [[YES] * (flag not in denied) + [NO] * (flag not in literals) for flag in flags]
        cases += [InvariantCase(dict(zip(flags, x, strict=True)), tests) for x in product(*choices)]
    return made[0], cases


def _products(wire: Wire) -> list[list[Wire]]:
    """Its disjunctive normal form. Only a flag is ever negated."""
    if wire.kind == "or":
        return [literals for source in wire.inputs for literals in _products(source)]
    if wire.kind == "and":
        return reduce(lambda a, b: [x + y for x in a for y in b], map(_products, wire.inputs))
    return [[wire]] if wire.kind != "constant" else [[]] * wire.value


class _Undecided(Exception):
    """The value of a wire depends on this guard, which has become this test."""


def _evaluate(wire: Wire, known: Values) -> Wire:
    """From the left and no further than needed, as Coq computes. A number stays an expression."""
    if wire in known or not wire.inputs:
        return known.get(wire, wire)
    values = (_evaluate(source, known).value for source in wire.inputs)
    match wire.kind:
        case "not":
            return constant(not next(values))
        case "and" | "or":
            return constant((all if wire.kind == "and" else any)(values))
        case "choose":
            return _evaluate(wire.inputs[1 if next(values) else 2], known)
    same = replace(wire, inputs=tuple(_evaluate(source, known) for source in wire.inputs))
    if wire.kind in GUARDS:
        raise _Undecided(wire, same)
    return same


def _put(wire: Wire, values: Values) -> Wire:
    if not wire.inputs:
        return values.get(wire, wire)
    return replace(wire, inputs=tuple(_put(source, values) for source in wire.inputs))


class _Ticks:
    """Writes the tactics that follow the circuit from a region. z3 says which branches exist."""

    def __init__(self, citing: Citing, cases: list[InvariantCase], lost: Wire, law: Law) -> None:
        self.text, self.cases, self.lost = citing.text, cases, lost
        counters = [register for register in citing.circuit.start if not register.boolean]
        self.counters = {r: r.name.replace(".", "") for r in counters}
        self.names = {**self.counters, **self.text.parameters}
        self._context = z3.Context()
        self._solver = z3.SimpleSolver(self._context)
        self._solver.set(ctrl_c=False)
        self._forms: dict[str, Any] = {}
        for p in law.parameters:
            self._solver.add(self._form(citing.parameters[p.name] >= p.least))
        self._alike: dict[str, list[Wire]] = {}
        for guard in self.text.guards:
            if not is_nested(guard):
                self._alike.setdefault(written_out(guard, self.names), []).append(guard)

    def _form(self, wire: Wire) -> Any:
        if (key := written_out(wire, self.names)) not in self._forms:
            parts = [self._form(source) for source in wire.inputs]
            if wire.kind == "variable":
                form = z3.Int(wire.name, self._context)
            elif wire.kind == "constant":
                form = z3.IntVal(wire.value, self._context)
            elif wire.boolean:
                form = parts[0] <= parts[1] if wire.kind == "at_most" else parts[0] == parts[1]
            else:
                form = parts[0] * wire.value if wire.kind == "scale" else z3.Sum(parts)
            self._forms[key] = form
        return self._forms[key]

    def inside(self, case: InvariantCase, tactics: Callable[[Values], str]) -> str:
        self._solver.push()
        self._solver.add(*map(self._form, case.tests))
        found = tactics(case.flags) if self._solver.check() != z3.unsat else "impossible"
        self._solver.pop()
        return found

    def _split(self, test: Wire, go_on: Callable[[bool], str]) -> str:
        branches = []
        for value in (True, False):
            self._solver.push()
            self._solver.add(self._form(test) if value else z3.Not(self._form(test)))
            branches.append("impossible" if self._solver.check() == z3.unsat else go_on(value))
            self._solver.pop()
        rule = "Z.leb_spec" if test.kind == "at_most" else "Z.eqb_spec"
        sides = " ".join(written_out(side, self.names) for side in test.inputs)
        return f"destruct ({rule} {sides}); [{' | '.join(branches)}]"

    def explore(self, known: Values, leaf: Callable[[Values], str]) -> str:
        try:
            return leaf(known)
        except _Undecided as needed:
            guard, test = needed.args
        text, shown = written_out(test, self.names), ""
        if is_nested(guard):
            shown = f"try change (test_{self.text.guards[guard]} _) with {text}; "
        same = [guard, *self._alike.get(text, ())]
        return shown + self._split(
            test,
            lambda value: self.explore({**known, **dict.fromkeys(same, constant(value))}, leaf),
        )

    def step(self, flags: Values) -> str:
        circuit = self.text.circuit
        leaf = partial(self.arrive, circuit.following)
        branches = (self.explore({**flags, circuit.cell: cell}, leaf) for cell in (YES, NO))
        return f"destruct read'; [{' | '.join(branches)}]"

    def end(self, holds: Wire, flags: Values) -> str:
        def leaf(known: Values) -> str:
            if not _evaluate(holds, known).value:
                raise NoProof("the invariant does not give the statement")
            return "conclude"

        return self.explore(flags, leaf)

    def constructor(self, k: int) -> str:
        """The line of the inductive predicate for a case."""
        case, registers = self.cases[k], self.text.circuit.start
        tests = (written_out(test, self.names)[1:-1].replace("?", "") for test in case.tests)
        values = (self.counters.get(r) or self.text.fixed(case.flags[r]) for r in registers)
        condition = " /\\ ".join(tests) or "True"
        variables = "".join(f" ({name} : Z)" for name in self.counters.values())
        return f"| case{k}{variables} : {condition} ->\n    Invariant (Hold {' '.join(values)})"

    def arrive(self, rules: Values, known: Values) -> str:
        """The tactic for the point to which these rules lead."""
        later = {r: _evaluate(rules[r], known) for r in in_order([self.lost]) if r in rules}
        if _evaluate(self.lost, {**known, **later}).value:
            return "leave"
        return self._some_case({r: _evaluate(rule, known) for r, rule in rules.items()})

    def _some_case(self, point: Values) -> str:
        """Splits until one case of the invariant is known to hold."""
        if self._solver.check() != z3.sat:
            raise NoProof("z3 could not follow the invariant")
        model, open_tests = self._solver.model(), {}
        for k, case in enumerate(self.cases):
            if all(point[flag].value == value.value for flag, value in case.flags.items()):
                there = [_put(test, point) for test in case.tests]
                if all(z3.is_true(model.eval(self._form(test), True)) for test in there):
                    open_tests[k] = self._open(there)
                    if not open_tests[k]:
                        return f"reach case{k}"
        if not open_tests:
            raise NoProof("a tick does not keep the invariant")
        return self._split(min(open_tests.values(), key=len)[0], lambda _: self._some_case(point))

    def _open(self, tests: list[Wire]) -> list[Wire]:
        """Those that may fail here."""
        forms = list(map(self._form, tests))
        if self._solver.check(z3.Not(z3.And(*forms, self._context))) == z3.unsat:
            return []
        pairs = zip(tests, forms, strict=True)
        return [test for test, form in pairs if self._solver.check(z3.Not(form)) != z3.unsat]


def _entrance(law: Law) -> Term:
    """The first conditions of the domain, as far as the parameters say that they have a value."""
    parts = conjuncts(law.domain)
    return conjunction(
        *takewhile(lambda part: all(definedness(x) in (None, TRUE) for x in subterms(part)), parts)
    )


def by_invariant(name: str, law: Law, proof: Invariant) -> str:
    citing, cases = circuit_of(law, proof)
    circuit, text, registers = citing.circuit, citing.text, list(citing.circuit.start)
    entrance, whole = citing.known(_entrance(law)), citing.known(asserted(law))
    lost, settled = entrance.truth.lost, gate("and", YES, *(x for x, _ in citing.paid.values()))
    holds = gate("or", lost, gate("not", settled), whole.truth.true)
    following = " ".join(text.at(circuit.following[r], "point") for r in registers)
    conclusion, at_rest = text.at(holds, "(view held' read')"), text.on(settled)
    ticks = _Ticks(citing, cases, lost, law)

    first = ticks.explore({}, partial(ticks.arrive, circuit.start))
    steps = [f"  - {ticks.inside(case, ticks.step)}." for case in cases]
    ends = [f"  - {ticks.inside(case, partial(ticks.end, holds))}." for case in cases]
    read = {**{r: f"({text.field(r)} held')" for r in registers}, **text.parameters}

    def view(guards: list[Wire]) -> str:
        values = (value_of(guard) if guard in guards else "false" for guard in text.guards)
        return f"See held' read' {' '.join(values)}"

    def value_of(guard: Wire) -> str:
        if not is_nested(guard):
            return written_out(guard, read)
        return f"(test_{text.guards[guard]} ({view(list(in_order(guard.inputs)))}))"

    fields = "; ".join(f"{text.field(r)} : {'bool' if r.boolean else 'Z'}" for r in registers)
    bounded = f"{coq(bounds_of(law))} ->"
    unfold = f"cbv [view start lost {' '.join(map(text.field, registers))}]"
    pattern = " | ".join([" ".join([*ticks.counters.values(), "InvariantCase"])] * len(cases))
    paid = reduce(
        lambda a, b: f"both_paid ({a})\n    ({b[1]})", citing.paid.values(), "nothing_owed"
    )
    lines = [
        f"Module Machines_of_{name}.\nSection Run.",
        f"Variables {binders(variables_of(law))}.",
        f"Inductive Registers := Hold {{ {fields} }}.",
        f"Record Point := See {{ held :> Registers; {text.field(circuit.cell)} : bool"
        + "".join(f"; {guard} : bool" for guard in text.guards.values())
        + " }.",
        *text.definitions,
        f"Definition start := Hold {' '.join(text.fixed(circuit.start[r]) for r in registers)}.",
        f"Definition next (point : Point) := Hold {following}.",
        f"Definition view (held' : Registers) read' := {view(list(text.guards))}.",
        f"Definition lost (held' : Registers) := {written_out(lost, read)}.",
        "Fixpoint run tick :=",
        "  match tick with O => start | S before => next (view (run before) (cell u before)) end.",
        "Notation now tick := (view (run tick) (cell u tick)).",
        "",
        "Inductive Invariant : Registers -> Prop :=",
        "\n".join(map(ticks.constructor, range(len(cases)))) + ".",
        "",
        f"Lemma at_start : {bounded} lost start = true \\/ Invariant start.",
        f"Proof. intros Bounds. {unfold}. {first}. Qed.",
        "",
        f"Lemma each_tick held' read' : {bounded} Invariant held' ->",
        "  lost (next (view held' read')) = true \\/ Invariant (next (view held' read')).",
        f"Proof.\n  intros Bounds [{pattern}]; {unfold}.",
        *steps,
        "Qed.\n",
        f"Lemma at_rest held' read' : {bounded} Invariant held' -> {conclusion} = true.",
        f"Proof.\n  intros Bounds [{pattern}]; {unfold}.",
        *ends,
        "Qed.\n",
        f"Lemma law : state u -> {coq(content_of(law))}.",
        f"Proof.\n  intros State_u. with_bounds {coq(bounds_of(law))} Bounds.",
        *(f"  {line}" for line in citing.lines),
        f"  refine (by_invariant (fun tick => lost (run tick)) {at_rest}",
        f"    (fun tick => Invariant (run tick)) {whole} _ ({paid})",
        "    (at_start Bounds) (fun tick => each_tick (run tick) (cell u tick) Bounds)",
        "    (fun tick => at_rest (run tick) (cell u tick) Bounds)).",
        f"  intros tick Lost. outside (given_up {entrance} tick Lost) Bounds.",
        f"Qed.\nEnd Run.\nEnd Machines_of_{name}.",
        f"Lemma {name} : {law_text(law)}.\nProof. exact Machines_of_{name}.law. Qed.",
    ]
    return "\n".join(lines)
