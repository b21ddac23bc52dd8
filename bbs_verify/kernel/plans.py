"""A plan is the one proof object: lemmas in order, each with an invariant or a derivation.

The search finds it, or it comes from the derivation that an author wrote. z3 checks it in
`trusted`, and Coq checks the file that `coq.scripts` writes from it.

The check takes a plan only as text, also in the run that found it. `read` is trusted for one thing:
every term that it gives is well formed, with arguments of the right sorts.
"""

import json
from dataclasses import dataclass
from typing import Any, Literal

from ..systems.line.domains import WORDS
from ..systems.line.library.state import State
from ..terms.laws import Law, Parameter
from ..terms.operators import OPERATORS
from ..terms.terms import (
    STATE,
    UNBOUNDED,
    Constant,
    Sort,
    Term,
    Value,
    Variable,
    literal,
    parameter,
)
from .facts import AUXILIARY

Kind = Literal["claim", "lemma", "itself", "fact"]

_LONGEST_QUEUE = 64


@dataclass(frozen=True)
class Step:
    """A claim, an earlier lemma, the induction hypothesis or a fact, at some values."""

    kind: Kind
    name: str
    values: tuple[Term, ...]
    """For a law the state and then the parameters. For a fact its variables."""


@dataclass(frozen=True)
class Derivation:
    steps: tuple[Step, ...]
    measure: Term
    """The induction is on this integer, such as k or balls(u)."""


@dataclass(frozen=True)
class Invariant:
    queue_length: int
    formula: str
    """In SMT-LIB, over the registers of the lemma's machines."""


@dataclass(frozen=True)
class Lemma:
    name: str
    law: Law
    proof: Derivation | Invariant


@dataclass(frozen=True)
class Plan:
    lemmas: tuple[Lemma, ...]
    """Each may use those before it."""
    proof: Derivation | Invariant
    """Of the claim itself."""

    @property
    def steps(self) -> list[Step]:
        """Those of all its derivations."""
        proofs = [*(lemma.proof for lemma in self.lemmas), self.proof]
        return [step for proof in proofs if isinstance(proof, Derivation) for step in proof.steps]


def law_for(parameters: tuple[Parameter, ...], domain: Term, statement: Term) -> Law:
    return Law(WORDS.family, parameters, domain, domain, statement)


def write(plan: Plan) -> str:
    """One line of JSON. A term is a list of its operator and its arguments."""
    lemmas = [
        {
            "name": lemma.name,
            "parameters": {p.name: p.least for p in lemma.law.parameters},
            "domain": _term_data(lemma.law.domain),
            "statement": _term_data(lemma.law.statement),
            "proof": _proof_data(lemma.proof),
        }
        for lemma in plan.lemmas
    ]
    return json.dumps({"lemmas": lemmas, "proof": _proof_data(plan.proof)})


def _proof_data(proof: Derivation | Invariant) -> object:
    if isinstance(proof, Invariant):
        return {"queue_length": proof.queue_length, "invariant": proof.formula}
    steps = [[step.kind, step.name, *map(_term_data, step.values)] for step in proof.steps]
    return {"measure": _term_data(proof.measure), "steps": steps}


def _term_data(term: Term) -> object:
    match term:
        case Variable(name):
            return ["parameter", name]
        case Constant(State() as u):
            return ["constant", term.sort.name, str(u)]
        case Constant(value):
            return ["constant", term.sort.name, value] if isinstance(value, tuple) else value
    return [term.operator, *map(_term_data, term.arguments)] if term.arguments else "u"


def read(text: str) -> Plan:
    """ValueError unless the text is a plan."""
    try:
        data = json.loads(text)
        return Plan(tuple(map(_lemma, data["lemmas"])), _proof(data["proof"]))
    except (KeyError, TypeError, AttributeError, RecursionError) as error:
        raise ValueError(f"a part is missing or misplaced: {error}") from None


def _lemma(data: Any) -> Lemma:
    parameters = tuple(Parameter(name, int(x)) for name, x in data["parameters"].items())
    domain, statement = (_term(data[part], Sort.BOOLEAN) for part in ("domain", "statement"))
    return Lemma(str(data["name"]), law_for(parameters, domain, statement), _proof(data["proof"]))


def _proof(data: Any) -> Derivation | Invariant:
    if "invariant" in data:
        if not 1 <= data["queue_length"] <= _LONGEST_QUEUE:
            raise ValueError(f"no queue has the length {data['queue_length']}")
        return Invariant(int(data["queue_length"]), str(data["invariant"]))
    steps = (Step(kind, str(name), tuple(map(_term, xs))) for kind, name, *xs in data["steps"])
    return Derivation(tuple(steps), _term(data["measure"], Sort.INTEGER))


def _term(data: Any, sort: Sort | None = None) -> Term:
    term: Term
    match data:
        case "u":
            term = STATE
        case int():
            term = literal(data, Sort.BOOLEAN if isinstance(data, bool) else Sort.INTEGER)
        case ["parameter", str(name)] if name.isidentifier():
            term = parameter(name)
        case ["constant", "STATE", str(cells)]:
            term = literal(State(cells), Sort.STATE)
        case ["constant", "SEQUENCE" | "RIGGING" | "SITES" as kind, list(entries)]:
            term = literal(tuple(map(int, entries)), Sort[kind])
        case ["constant", "CONFIGURATION" | "ARCS" as kind, list(pairs)]:
            value: Value = tuple((int(a), int(b)) for a, b in pairs)
            term = literal(value, Sort[kind])
        case ["equal", left, right]:
            first = _term(left)
            term = Term("equal", Sort.BOOLEAN, (first, _term(right, first.sort)))
        case [str(name), *parts, None] if OPERATORS[name].may_be_unbounded:
            row = OPERATORS[name]
            given = (_term(x, s) for x, s in zip(parts, row.arguments[:-1], strict=True))
            term = Term(name, row.result, (*given, UNBOUNDED))
        case [str(name), *parts]:
            function = AUXILIARY.get(name) or OPERATORS[name]
            given = (_term(x, s) for x, s in zip(parts, function.arguments, strict=True))
            term = Term(name, function.result, tuple(given))
        case _:
            raise ValueError(f"{data!r} is no term")
    if sort not in (None, term.sort):
        raise ValueError(f"{data!r} is of the wrong sort")
    return term
