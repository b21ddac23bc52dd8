"""The only way to the verdict `proved`.

Whatever found an invariant or wrote a derivation is not trusted. This module states what must
hold of it, as an SMT-LIB script, and accepts it if z3 answers unsat to every query of that very
script. The script is the certificate.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce

from ...backends.machines.wires import Wire
from ...language.laws import Law
from ...language.notation import write, write_domain
from ...language.operators import OPERATORS, Defined, row_of
from ...language.symbols import Symbol, build
from ...language.terms import STATE, TRUE, Sort, Term, parameter, substitute, subterms
from ...results.records import Outcome
from ..circuits import smtlib
from ..circuits.assembly import Model
from .derivations import Formulas, Instance, facts_of_rigging, has_value

FORMAT = 2
"""The version of the certificates. Raise it whenever the script of a claim changes: `recheck`
writes that script again, and compares."""

_BUDGET = 20_000_000


@dataclass(frozen=True)
class Obligations:
    logic: str
    setting: list[str]
    impossible: dict[str, str]
    """Under what each shows, a formula that must have no model."""


def script(claim_id: str, law: Law, obligations: Obligations) -> str:
    heading = [f"Claim: {claim_id}", f"For {write_domain(law)}:", write(law.statement)]
    heading += [f"Certificate format: {FORMAT}", "Every query below must answer unsat."]
    lines = list(map(smtlib.comment, heading))
    lines += [f"(set-logic {obligations.logic})", *obligations.setting]
    for meaning, formula in obligations.impossible.items():
        lines += ["", f"; {meaning}", "(push 1)", f"(assert {formula})", "(check-sat)", "(pop 1)"]
    return "\n".join(lines) + "\n"


def certify(claim_id: str, law: Law, obligations: Obligations) -> Outcome:
    """An outcome with `certificate_text`, if z3 meets every obligation."""
    text = script(claim_id, law, obligations)
    for meaning, answer in zip(obligations.impossible, smtlib.answers(text, _BUDGET), strict=True):
        if answer != "unsat":
            return {"outcome": "unknown", "reason": f"z3 could not show this: {meaning}"}
    return {
        "outcome": "passed",
        "obligations": len(obligations.impossible),
        "certificate_format": FORMAT,
        "certificate_text": text,
    }


def proved_claims(certified: Mapping[str, Sequence[str]]) -> set[str]:
    """Of the certified claims with their premises, those that rest on proved claims alone.

    It is built up from nothing, so a cycle never gets in.
    """
    proved: set[str] = set()
    while more := {c for c in certified if c not in proved and proved.issuperset(certified[c])}:
        proved |= more
    return proved


def of_invariant(model: Model, invariant: Wire) -> Obligations:
    """Every state is some cells and then zeros. The invariant holds all the way, the zeros pay
    every debt, and the law then holds: so it holds for every state.
    """
    circuit, variables = model.circuit, [*model.circuit.start, *model.least]
    plain = {wire: wire.name for wire in variables}
    formal = " ".join(f"({wire.name} {smtlib.sort_of(wire)})" for wire in variables)
    setting = [f"(declare-const {w.name} {smtlib.sort_of(w)})" for w in [circuit.cell, *variables]]
    setting += [f"(assert (>= {p.name} {smtlib.numeral(x)}))" for p, x in model.least.items()]

    debts = {f"debt.d{k}": debt for k, debt in enumerate(circuit.debts)}
    functions = {"invariant": invariant, "lost": model.lost, "holds": model.holds} | debts
    for name, wire in functions.items():
        body = smtlib.expression(wire, plain)
        setting.append(f"(define-fun {name} ({formal}) {smtlib.sort_of(wire)} {body})")

    setting.append("; One tick: the registers after reading `cell`.")
    names = plain | {circuit.cell: circuit.cell.name}
    setting += smtlib.define_shared(circuit.following.values(), names)
    for register, wire in circuit.following.items():
        setting += _named(f"{register.name}.next", wire, names)
    setting.append("; The registers before the first cell.")
    for register, wire in circuit.start.items():
        setting += _named(f"{register.name}.first", wire, plain)

    def at(point: list[str]) -> dict[str, str]:
        arguments = " ".join([*point, *(p.name for p in model.least)])
        return {name: f"({name} {arguments})" if arguments else name for name in functions}

    first = at([f"{register.name}.first" for register in circuit.start])
    now = at([register.name for register in circuit.start])
    then = at([f"{register.name}.next" for register in circuit.start])
    inside = f"{now['invariant']} (not {now['lost']})"
    stays = f"{inside} (not {then['lost']})"
    paid, unpaid = "true", []
    for debt in debts:
        falls = f"(<= 0 {then[debt]}) (or (< {then[debt]} {now[debt]}) (= 0 {then[debt]}))"
        unpaid.append(f"(and {paid} (not (and {falls})))")
        paid += f" (= 0 {now[debt]})"
    impossible = {
        "the invariant holds at the start": f"(not (or {first['lost']} {first['invariant']}))",
        "a tick keeps the invariant": f"(and {stays} (not {then['invariant']}))",
        "cells that have left the domain stay outside it, where the claim asks nothing": (
            f"(and {now['lost']} (not (and {then['lost']} {now['holds']})))"
        ),
        "an empty box lowers the first debt that is left, and adds none before it": (
            f"(and {stays} (not cell) (or false false {' '.join(unpaid)}))"
        ),
        "the claim holds when nothing is owed": f"(and {inside} {paid} (not {now['holds']}))",
    }
    return Obligations("QF_LIA", setting, impossible)


def _named(name: str, wire: Wire, names: Mapping[Wire, str]) -> list[str]:
    """An integer becomes a constant, since QF_LIA lets the invariant multiply nothing else."""
    body = smtlib.expression(wire, names)
    if wire.boolean:
        return [f"(define-fun {name} () Bool {body})"]
    return [f"(declare-const {name} Int)", f"(assert (= {name} {body}))"]


def of_derivation(claim_id: str, law: Law, instances: Sequence[Instance]) -> Obligations:
    """The law follows from instances of other laws, and of itself at a smaller sum of parameters.

    Parameters are bounded below, so that is induction. A law also says that its domain has a value,
    and that its statement has one in the domain. That is shown of this law, and used of the others.
    """
    formulas, own = Formulas(), {p.name: parameter(p.name) for p in law.parameters}
    facts = {"the parameters": _allowed(law, own)}
    for k, instance in enumerate(instances, 1):
        use, premise = instance.use, instance.law
        put = {STATE: use.state} | {parameter(name): t for name, t in use.parameters.items()}
        given = _allowed(premise, use.parameters)
        if use.id == claim_id:
            given &= _sum(use.parameters) < _sum(own)
        what = "the induction hypothesis" if use.id == claim_id else use.id
        holds = _meaningful(premise) & (~Symbol(premise.domain) | Symbol(premise.statement))
        facts[f"{k}. {what}, at {write(use.state)}"] = ~given | Symbol(substitute(holds.term, put))
    terms = list(subterms(law.domain, law.statement, *(fact.term for fact in facts.values())))
    rows = [OPERATORS[term.operator] for term in terms if term.operator in OPERATORS]
    inserts = any(row.defined is Defined.FROM_MINUS_ONE for row in rows)
    for term in terms:
        known = [*_unfoldings(term), *map(Symbol, facts_of_rigging(term) if inserts else ())]
        for k, fact in enumerate(known, 1):
            facts[f"by the definition of {write(term)} ({k})"] = fact

    asserted = [(why, f"(assert {formulas(fact.term)})") for why, fact in facts.items()]
    domain, statement = formulas(law.domain), formulas(law.statement)
    impossible = {
        "each operator in the claim has a value wherever it is applied": (
            f"(not {formulas(_meaningful(law).term)})"
        ),
        "the claim follows": f"(and in_domain (not {statement}))",
    }
    lines = [line for why, fact in asserted for line in (smtlib.comment(why), fact)]
    lines.append(f"(define-fun in_domain () Bool {domain})")
    return Obligations("QF_UFLIA", [*formulas.declarations, *lines], impossible)


def _meaningful(law: Law) -> Symbol:
    return Symbol(has_value(law.domain)) & (~Symbol(law.domain) | Symbol(has_value(law.statement)))


def _allowed(law: Law, values: Mapping[str, Term]) -> Symbol:
    bounds = (Symbol(values[p.name]) >= p.least for p in law.parameters)
    return reduce(Symbol.__and__, bounds, Symbol(TRUE))


def _sum(values: Mapping[str, Term]) -> Symbol:
    return reduce(Symbol.__add__, map(Symbol, values.values()), build("plus", 0, 0))


def _unfoldings(term: Term) -> Iterator[Symbol]:
    """A power is its operator repeated, and U(n) is defined by recursion."""
    name, whole = term.operator, Symbol(term)
    if row_of(term).iterated:
        x, k = map(Symbol, term.arguments)
        if term.sort is Sort.BOOLEAN:
            rest = build(name, x, 1) & build(name, build("phi01", x, 1), k - 1)
            yield ((k != 0) | whole) & ((k < 1) | (whole == rest))
        else:
            yield (k != 0) | (whole == x)
            yield (k < 1) | (whole == build(name, build(name, x, k - 1), 1))
            yield (k < 1) | (whole == build(name, build(name, x, 1), k - 1))
