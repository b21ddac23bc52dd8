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
from ..terms.binders import slot
from ..terms.laws import Further, Law, Parameter
from ..terms.operators import OPERATORS
from ..terms.symbols import TUPLES
from ..terms.terms import (
    STATE,
    UNBOUNDED,
    Binder,
    Bound,
    Constant,
    Sort,
    Term,
    Value,
    Variable,
    further_state,
    literal,
    parameter,
    subterms,
)
from .facts import AUXILIARY

Kind = Literal["claim", "lemma", "itself", "fact", "binder", "value"]

_LONGEST_QUEUE = 64


@dataclass(frozen=True)
class Step:
    """A claim, an earlier lemma, the induction hypothesis, a fact or a rule, at some values."""

    kind: Kind
    name: str
    values: tuple[Term, ...]
    """For a law u, its further states and its parameters. For a fact its variables. For a rule of
    `binding` the binder and any integer. For a `value` the term that is computed."""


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
    """A law of all states. Each further state in its terms is one of its variables."""
    variables = (x for x in subterms(domain, statement) if isinstance(x, Variable))
    names = sorted(x.name for x in variables if x.sort is Sort.STATE)
    further = tuple(Further(name, WORDS.family) for name in names)
    return Law(WORDS.family, parameters, domain, domain, statement, further=further)


def variables_of(law: Law) -> list[Term]:
    """In the order in which a step gives their values."""
    states = [STATE, *(further_state(v.name) for v in law.further)]
    return [*states, *(parameter(p.name) for p in law.parameters)]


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
        case Bound(name=name):
            return ["slot", term.sort.name, name]
        case Variable(name):
            return ["further" if term.sort is Sort.STATE else "parameter", name]
        case Binder():
            parts = map(_term_data, (term.body, *term.arguments))
            return ["binder", term.operator, term.ends, *parts]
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


_BINDERS = {"sum": Sort.INTEGER, "forall": Sort.BOOLEAN, "exists": Sort.BOOLEAN}


def _binder(operator: str, ends: int, data: Any, parts: list[Any]) -> Binder:
    """Its body must be closed, and a sum must have both its ends."""
    kind = operator.removeprefix("witness.")
    over = [UNBOUNDED if x is None and kind != "sum" else _term(x) for x in parts[:ends]]
    sorts = [x.sort for x in over]
    fits = sorts == [Sort.INTEGER] * 2 or (len(sorts) == 1 and sorts[0] in TUPLES)
    body, outside = _term(data, _BINDERS[kind]), [*map(_term, parts[ends:])]
    slots = {slot(k, x.sort) for k, x in enumerate([UNBOUNDED, *outside])}
    leaves = {x for x in subterms(body) if not x.arguments and not isinstance(x, Constant)}
    if not fits or ends != len(over) or not leaves <= slots:
        raise ValueError(f"a `{operator}` is not well formed")
    sort = _BINDERS[kind] if kind == operator else Sort.INTEGER
    return Binder(operator, sort, (*over, *outside), ends=ends, body=body, shown="i")


def _term(data: Any, sort: Sort | None = None) -> Term:
    term: Term
    match data:
        case "u":
            term = STATE
        case int():
            term = literal(data, Sort.BOOLEAN if isinstance(data, bool) else Sort.INTEGER)
        case ["parameter", str(name)] if name.isidentifier():
            term = parameter(name)
        case ["further", str(name)] if name.isidentifier():
            term = further_state(name)
        case ["slot", str(kind), str(place)]:
            term = slot(int(place), Sort[kind])
        case ["binder", str(operator), int(ends), body, *parts]:
            term = _binder(operator, ends, body, parts)
        case [str(name), *parts] if name.endswith(".has_value"):
            asked = _term([name.removesuffix(".has_value"), *parts])
            term = Term(name, Sort.BOOLEAN, asked.arguments)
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
