"""The only way to a proof by z3. Audit this module, `derivations`, `binding`, `facts` and `plans`.

Whatever made a plan is not trusted. A proof takes three steps here:

1. `of_plan` states the *obligations*: what must be true for the plan to prove the claim. It applies
   one of the two rules, `of_invariant` and `_of_derivation`, to each lemma and then to the claim.
2. `certify` writes them as an SMT-LIB script, and makes a `Proof` if z3 answers unsat to every
   query of that very script. The script is the certificate.
3. `proved_claims` accepts a proof once all its premises are proved.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Literal, Protocol

from ..errors import InputError
from ..results.records import Outcome, Undecided
from ..systems.line.library.state import State
from ..systems.machines.wires import Wire
from ..terms.evaluation import Evaluation
from ..terms.laws import Law
from ..terms.operators import OPERATORS
from ..terms.printing import write, write_domain
from ..terms.symbols import Symbol
from ..terms.system import PAPERS, Family
from ..terms.terms import (
    TRUE,
    Constant,
    Sort,
    Term,
    all_parts,
    literal,
    parameter,
    substitute,
    subterms,
)
from . import plans, smtlib
from .assembly import Model, assemble
from .binding import given_by_binder, surely_has_value
from .derivations import Formulas
from .facts import FACTS, THEOREMS, is_in_range

FORMAT = 4
"""The version of the certificates. Raise it whenever the script of a claim changes: `recheck`
writes that script again, and compares."""

_BUDGET = 20_000_000
"""z3's steps for a query. Unlike seconds, they give the same answer on a slow machine."""

Method = Literal["invariant", "derivation"]


class Citable(Protocol):
    """A claim. A plan can cite it if its content is a law."""

    @property
    def content(self) -> object: ...


@dataclass(frozen=True)
class Obligations:
    method: Method
    logic: str
    setting: list[str]
    """The declarations and assumptions that all the queries share, as lines of SMT-LIB."""
    negations: dict[str, str]
    """Maps each obligation's description to its negation, which must be unsat."""
    premises: frozenset[str] = frozenset()
    """The ids of the other claims that the setting assumes."""
    lemmas: tuple[tuple[str, Law, "Obligations"], ...] = ()
    """Each with its name and its own obligations. The setting assumes these laws too."""
    plan: str = ""
    """As text, so that `recheck` can state the obligations again."""

    @property
    def meanings(self) -> list[str]:
        """The description of each query, in the order of the script."""
        earlier = [f"{name}: {m}" for name, _, own in self.lemmas for m in own.meanings]
        return [*earlier, *self.negations]


@dataclass(frozen=True)
class Proof:
    """z3 has shown that the claim holds for every length, provided that the premises do."""

    claim_id: str
    premises: frozenset[str]
    method: Method
    obligations: int
    certificate: str
    """The script that z3 answered."""
    operators: frozenset[str] = frozenset()
    """Those of its lemmas. The proof rests on their machines too."""
    plan: str = ""
    """As text. Coq can check the same plan."""


def outcome_of(answer: Proof | Outcome) -> Outcome:
    """What results.json records of an engine's answer. A certificate gets a file of its own."""
    if not isinstance(answer, Proof):
        return answer
    return {
        "outcome": "passed",
        "obligations": answer.obligations,
        "certificate_format": FORMAT,
        "method": answer.method,
    }


def script(claim_id: str, law: Law, obligations: Obligations) -> str:
    """The certificate: a heading, the setting, and then one query for each obligation."""
    heading = [f"Claim: {claim_id}", f"For {write_domain(law)}:", write(law.statement)]
    heading += [f"Certificate format: {FORMAT}", "Every query below must answer unsat."]
    lines = list(map(smtlib.comment, heading))
    lines += [smtlib.comment(f"Plan: {obligations.plan}")] if obligations.plan else []
    lines.append(f"(set-logic {obligations.logic})")
    for name, lemma, own in obligations.lemmas:
        title = smtlib.comment(f"{name}. For {write_domain(lemma)}: {write(lemma.statement)}")
        lines += ["", title, "(push 1)", *_queries(own), "(pop 1)"]
    lines += ["", "; The claim."] if obligations.lemmas else []
    return "\n".join([*lines, *_queries(obligations)]) + "\n"


def _queries(obligations: Obligations) -> list[str]:
    lines = list(obligations.setting)
    for meaning, formula in obligations.negations.items():
        lines += ["", f"; {meaning}", "(push 1)", f"(assert {formula})", "(check-sat)", "(pop 1)"]
    return lines


def certify(claim_id: str, law: Law, obligations: Obligations) -> Proof | Undecided:
    """A proof, if z3 meets every obligation. Nothing else may construct a `Proof`."""
    text = script(claim_id, law, obligations)
    for meaning, answer in zip(obligations.meanings, smtlib.answers(text, _BUDGET), strict=True):
        if answer != "unsat":
            return {"outcome": "unknown", "reason": f"z3 could not show this: {meaning}"}
    queries = len(obligations.meanings)
    terms = all_parts(*(term for _, lemma, _ in obligations.lemmas for term in lemma.terms))
    operators = frozenset(term.operator for term in terms)
    premises, method, plan = obligations.premises, obligations.method, obligations.plan
    return Proof(claim_id, premises, method, queries, text, operators, plan)


def proved_claims(proofs: Iterable[Proof]) -> set[str]:
    """The ids of the claims whose proofs rest on proved claims alone."""
    return well_founded({proof.claim_id: proof.premises for proof in proofs})


def well_founded(premises: Mapping[str, Collection[str]]) -> set[str]:
    """Of some claims with their premises, those whose premises all lead back to claims with none.

    The set starts empty and grows, so two claims that cite each other never get in.
    """
    founded: set[str] = set()
    while more := {c for c in premises if c not in founded and founded.issuperset(premises[c])}:
        founded |= more
    return founded


def of_invariant(model: Model, invariant: Wire) -> Obligations:
    """The first rule: induction on the cells that the machines have read.

    A state is some cells and then zeros for ever. The invariant holds at the start and after each
    tick. In the zeros every machine comes to owe nothing: a carrier, for one, puts down its load.
    The invariant then implies the law, so the law holds for every state.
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

    # Each function's value at the start, at any point, and one tick after that point.
    first = at([f"{register.name}.first" for register in circuit.start])
    now = at([register.name for register in circuit.start])
    then = at([f"{register.name}.next" for register in circuit.start])
    inside = f"{now['invariant']} (not {now['lost']})"
    stays = f"{inside} (not {then['lost']})"
    # The debts fall in lexicographic order. `paid` says that those before this one are 0, and each
    # part of `unpaid` that this one then neither falls nor stays at 0.
    paid, unpaid = "true", []
    for debt in debts:
        falls = f"(<= 0 {then[debt]}) (or (< {then[debt]} {now[debt]}) (= 0 {then[debt]}))"
        unpaid.append(f"(and {paid} (not (and {falls})))")
        paid += f" (= 0 {now[debt]})"
    negations = {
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
    return Obligations("invariant", "QF_LIA", setting, negations)


def _named(name: str, wire: Wire, names: Mapping[Wire, str]) -> list[str]:
    """Gives the wire's value a name.

    An integer is declared and not defined: the invariant may multiply it, and QF_LIA allows a
    coefficient only on a declared constant.
    """
    body = smtlib.expression(wire, names)
    if wire.boolean:
        return [f"(define-fun {name} () Bool {body})"]
    return [f"(declare-const {name} Int)", f"(assert (= {name} {body}))"]


def of_plan(law: Law, text: str, claims: Mapping[str, Citable]) -> Obligations:
    """The obligations of a plan: of each lemma by one of the two rules, and then of the claim.

    A lemma may use only those before it. ValueError if the text is no such plan.
    """
    plan, earlier, lemmas = plans.read(text), dict[str, Law](), []

    def by_its_rule(law: Law, proof: plans.Derivation | plans.Invariant) -> Obligations:
        if isinstance(proof, plans.Derivation):
            return _of_derivation(law, proof, earlier, claims)
        model = assemble(law, proof.queue_length, encoded=True)
        return of_invariant(
            model, smtlib.parse(proof.formula, [*model.circuit.start, *model.least])
        )

    for lemma in plan.lemmas:
        stated = replace(lemma.law, family=Family(system=law.family.system))
        lemmas.append((lemma.name, stated, by_its_rule(stated, lemma.proof)))
        earlier[lemma.name] = stated
    last = by_its_rule(law, plan.proof)
    every = [last, *(own for _, _, own in lemmas)]
    # If the plan cites the claim itself, that is a premise like any other, and is never founded.
    premises = frozenset(name for own in every for name in own.premises)
    logic = max((own.logic for own in every), key=["QF_LIA", "QF_UFLIA", "QF_UFNIA"].index)
    return replace(last, logic=logic, premises=premises, lemmas=tuple(lemmas), plan=text)


def _of_derivation(
    law: Law, derivation: plans.Derivation, lemmas: Mapping[str, Law], claims: Mapping[str, Citable]
) -> Obligations:
    """The second rule: the law follows from instances of facts, of other laws, and of itself.

    An instance of itself counts only where the measure is smaller, and not negative, so that is
    induction. z3 knows nothing of the operators but what the steps give.

    A law also says that its domain has a value, and that its statement has one in the domain. That
    must be shown of this law, and may be assumed of the instances.
    """
    facts = {"the parameters": allowed(law)}
    for k, step in enumerate(derivation.steps, 1):
        source = "proved in Coq" if step.name in THEOREMS else "by definition"
        what = {"itself": "the induction hypothesis", "fact": f"{source}: {step.name}"}
        what |= {"binder": f"of a sum or quantifier: {step.name}", "value": "computed"}
        premise = None if step.kind in what else _cited(step, lemmas, claims)
        # boxes:2 and boxes:3 share their rows, and not their laws.
        about = premise.system.name if premise else PAPERS
        if about != law.system.name and step.kind not in ("itself", "binder"):
            raise ValueError(f"it uses {step.name}, which is about another system")
        facts[f"{k}. {what.get(step.kind, step.name)}"] = given_by(
            step, premise or law, derivation.measure
        )
    return _follows(law, facts, frozenset(s.name for s in derivation.steps if s.kind == "claim"))


def given_by(step: plans.Step, law: Law, measure: Term) -> Symbol:
    """What a step lets a derivation assume. `law` is the one that it names, if it names one."""
    if step.kind == "binder":
        return Symbol(given_by_binder(step.name, step.values))
    if step.kind == "value":
        return _computed(*step.values) if len(step.values) == 1 else Symbol(TRUE)
    if step.kind == "fact":
        if step.name not in FACTS:
            raise ValueError(f"it uses {step.name}, which is no fact")
        fact = FACTS[step.name]
        _check_sorts(step, [variable.sort for variable in fact.variables])
        put: dict[Term, Term] = dict(zip(fact.variables, step.values, strict=True))
        return Symbol(substitute(fact.statement, put))
    _check_sorts(step, [variable.sort for variable in plans.variables_of(law)])
    put = dict(zip(plans.variables_of(law), step.values, strict=True))
    given = Symbol(substitute(allowed(law).term, put))
    if step.kind == "itself":
        smaller = Symbol(substitute(measure, put))
        given &= (smaller >= 0) & (smaller < Symbol(measure))
    return ~given | Symbol(substitute(holds(law).term, put))


def _computed(term: Term) -> Symbol:
    """A term with no variable and no binder equals its value on the definitions."""
    if not all(x.operator in OPERATORS or isinstance(x, Constant) for x in subterms(term)):
        raise ValueError("it computes a term that has a variable")
    if not all(is_in_range(x.value, x.sort) for x in subterms(term) if isinstance(x, Constant)):
        raise ValueError("it computes with a constant that is no value of its sort")
    try:
        value = Evaluation(State("0"), {}, "definitions")(term)
    except InputError as error:
        raise ValueError(f"it computes a term that has no value: {error}") from None
    return Symbol(term) == Symbol(literal(value, term.sort))


def _cited(step: plans.Step, lemmas: Mapping[str, Law], claims: Mapping[str, Citable]) -> Law:
    if step.kind == "lemma" and step.name in lemmas:
        return lemmas[step.name]
    if step.kind == "claim" and step.name in claims:
        law = claims[step.name].content
        if isinstance(law, Law):
            return law
    raise ValueError(f"it uses {step.name}, which is no claim and no earlier lemma")


def _check_sorts(step: plans.Step, sorts: list[Sort]) -> None:
    if [value.sort for value in step.values] != sorts:
        raise ValueError(f"it gives {step.name} values of the wrong sorts")


def _follows(law: Law, facts: Mapping[str, Symbol], premises: frozenset[str]) -> Obligations:
    """The law follows from these facts, which are listed by where they come from."""
    formulas = Formulas()
    asserted = [(why, f"(assert {formulas(fact.term)})") for why, fact in facts.items()]
    domain, statement = formulas(law.domain), formulas(law.statement)
    negations = {
        "each operator in the claim has a value wherever it is applied": (
            f"(not {formulas(_meaningful(law).term)})"
        ),
        "the claim follows": f"(and in_domain (not {statement}))",
    }
    lines = [line for why, fact in asserted for line in (smtlib.comment(why), fact)]
    lines.append(f"(define-fun in_domain () Bool {domain})")
    setting = [*formulas.declarations, *lines]
    return Obligations("derivation", formulas.logic, setting, negations, premises)


def holds(law: Law) -> Symbol:
    return _meaningful(law) & (~Symbol(law.domain) | Symbol(law.statement))


def _meaningful(law: Law) -> Symbol:
    """The domain has a value, and inside the domain so has the statement."""
    outside, inside = (Symbol(surely_has_value(x)) for x in (law.domain, law.statement))
    return outside & (~Symbol(law.domain) | inside)


def allowed(law: Law) -> Symbol:
    """No parameter is below its least value."""
    bounds = (Symbol(parameter(p.name)) >= p.least for p in law.parameters)
    return reduce(Symbol.__and__, bounds, Symbol(TRUE))
