"""Terms as the generated lemmas write them. Nothing here is trusted, since Coq checks the result.

A claim's statement counts in `nat` where it can. In a lemma every integer is a `Z`, so that a term
can be put for a variable with no conversion. `restating` passes between the two forms.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache

from ..digests import digest
from ..kernel.binding import body_at, in_range
from ..kernel.facts import AUXILIARY, FACTS
from ..systems.line.library.state import State
from ..terms.binders import fresh
from ..terms.definedness import has_value
from ..terms.laws import Law
from ..terms.operators import OPERATORS, applied
from ..terms.terms import (
    STATE,
    TRUE,
    UNBOUNDED,
    Binder,
    Constant,
    Sort,
    Term,
    Variable,
    conjunction,
    further_state,
    parameter,
)
from .development import ROOT, CoqFunction, Development
from .expressions import literal, variable_name

FACT_STATEMENTS = "Conjectures.FactStatements"


class NoProof(Exception):
    """No Coq proof can be generated. The message says what is in the way."""


_AND = "/\\"

TYPES = {
    Sort.STATE: "Word",
    Sort.INTEGER: "Z",
    Sort.RIGGING: "list Z",
    Sort.SITES: "list nat",
    Sort.SEQUENCE: "list nat",
    Sort.ARCS: "list Arc",
    Sort.CONFIGURATION: "list Row",
}
RANGES = {Sort.STATE: "state", Sort.CONFIGURATION: "is_diagram"}
"""The types of these sorts have more values than the sorts do."""

_BUILT_IN = {
    "plus": "{} + {}",
    "minus": "{} - {}",
    "times": "{} * {}",
    "minimum": "Z.min {} {}",
    "maximum": "Z.max {} {}",
    "less": "{} < {}",
    "at_most": "{} <= {}",
    "equal": "{} = {}",
    "negation": "~ {}",
    "both": "{} /\\ {}",
    "either": "{} \\/ {}",
    "implies": "{} -> {}",
    "iff": "{} <-> {}",
}
_TESTS = {
    "less": "{} <? {}",
    "at_most": "{} <=? {}",
    "equal": "{} =? {}",
    "negation": "negb {}",
    "both": "{} && {}",
    "either": "{} || {}",
    "iff": "Bool.eqb {} {}",
}
_CONVERSIONS = {
    ("Z", "nat"): "(Z.to_nat {})",
    ("nat", "Z"): "(Z.of_nat {})",
    ("bool", "Z"): "(Z.of_nat (Nat.b2n {}))",
    ("bool", "Prop"): "({} = true)",
    ("list nat", "list Z"): "(map Z.of_nat {})",
    ("list Z", "list nat"): "(map Z.to_nat {})",
}
_AS_THE_MACHINES = {"cell": ("Word", "Z"), "entry": ("list Z", "Z")}
"""For these, Conjectures/Terms.v has NAME_at, which is also right where they have no value."""


def operator(term: Term) -> str:
    """An equation of truth values is `iff`."""
    iff = term.operator == "equal" and term.arguments[0].sort is Sort.BOOLEAN
    return "iff" if iff else term.operator


def is_built_in(term: Term) -> bool:
    return operator(term) in _BUILT_IN


def is_witness(term: Term) -> bool:
    return term.operator.startswith("witness.")


def implies(a: Term, b: Term) -> Term:
    return b if a == TRUE else Term("implies", Sort.BOOLEAN, (a, b))


def variables_of(law: Law) -> list[Term]:
    return [
        *(parameter(p.name) for p in law.parameters),
        STATE,
        *(further_state(v.name) for v in law.further),
    ]


def bounds_of(law: Law) -> Term:
    return conjunction(*(applied("at_most", p.least, parameter(p.name)) for p in law.parameters))


def asserted(law: Law) -> Term:
    """The domain has a value, and inside it the statement has one and is true."""
    inside = implies(law.domain, _and(has_value(law.statement), law.statement))
    return _and(has_value(law.domain), inside)


def content_of(law: Law) -> Term:
    return implies(bounds_of(law), asserted(law))


def _and(a: Term, b: Term) -> Term:
    return b if a == TRUE else applied("both", a, b)


def identifier(name: str) -> str:
    return re.sub(r"\W+", "_", name.replace("σ", "sigma").replace("Lemma", "lemma"))


@cache
def _definitions() -> Mapping[str, CoqFunction]:
    return Development.read().definitions


def twin_of(term: Term) -> CoqFunction:
    """The Coq function of its operator, with a last argument for a power."""
    name, _, question = term.operator.partition(".")
    if name in AUXILIARY:
        kinds = [TYPES[sort] for sort in AUXILIARY[name].arguments]
        return _header(name, kinds, TYPES.get(term.sort, "bool"))
    if name not in OPERATORS:
        raise NoProof(f"a lemma in Coq cannot speak of `{name}`")
    row = OPERATORS[name]
    if row.definition in (len, sum):
        kind = TYPES[row.arguments[0]]
        if row.definition is sum and kind == "list Z":
            return _header("sum_integers", [kind], "Z")
        return _header("length" if row.definition is len else "list_sum", [kind], "nat")
    own = getattr(row.definition, "__name__", name) + ("_defined" if question else "")
    if own in _AS_THE_MACHINES:
        return _header(f"{own}_at", _AS_THE_MACHINES[own], "Z")
    if not (twin := _definitions().get(own)):
        raise NoProof(f"proofs/Definitions has no `{own}`")
    kinds = [kind for _, kind in twin.arguments]
    if row.iterated and kinds == ["Word"]:
        return _header(f"power {twin.name}", ["Word", "nat"], "Word")
    return twin


def _header(name: str, kinds: Sequence[str], result: str) -> CoqFunction:
    return CoqFunction(name, tuple(("", kind) for kind in kinds), result, frozenset())


class LemmaWriter:
    """`values` stand for some terms, and `counts` for some terms where they serve as a `nat`."""

    def __init__(self, values: Mapping[Term, str] | None = None) -> None:
        self.values = dict(values or {})
        self.counts: dict[Term, str] = {}

    def __call__(self, term: Term) -> str:
        if term in self.values:
            return self.values[term]
        match term:
            case Term("state"):
                return "u"
            case Variable(name):
                return variable_name(name, _definitions())
            case Constant():
                return _constant(term)
            case Binder():
                return (
                    f"witness_{digest(self._closed(term))[:8]}"
                    if is_witness(term)
                    else self._closed(term)
                )
        if operator(term) in _BUILT_IN:
            return f"({_BUILT_IN[operator(term)].format(*map(self, term.arguments))})"
        twin = twin_of(term)
        return _converted(self._call(term, twin), twin.result, TYPES.get(term.sort, "Prop"))

    def _call(self, term: Term, twin: CoqFunction) -> str:
        kinds = (kind for _, kind in twin.arguments)
        return f"({twin.name} {' '.join(map(self.argument, term.arguments, kinds))})"

    def _test(self, term: Term) -> str:
        """A truth value as a `bool`."""
        if term in self.values:
            return self.values[term].removeprefix("(").removesuffix(" = true)")
        if isinstance(term, Constant):
            return literal(term.value)
        if operator(term) in _TESTS and term.arguments[0].sort in (Sort.INTEGER, Sort.BOOLEAN):
            parts = (self.argument(x, TYPES.get(x.sort, "bool")) for x in term.arguments)
            return f"({_TESTS[operator(term)].format(*parts)})"
        if isinstance(term, Binder) or is_built_in(term):
            raise NoProof(f"a lemma in Coq cannot compute `{term.operator}` inside a number")
        return self._call(term, twin_of(term))

    def _closed(self, binder: Binder) -> str:
        """A function of its arguments, whose text depends on its body alone."""
        slots = [x if x == UNBOUNDED else fresh("", x.sort) for x in binder.arguments]
        given = {k: slot for k, slot in enumerate(slots) if slot != UNBOUNDED}
        names = {slot: f"given{k}" for k, slot in given.items()}
        inner = LemmaWriter(
            {x: f"({n} = true)" if x.sort is Sort.BOOLEAN else n for x, n in names.items()}
        )
        kind = binder.operator.removeprefix("witness.")
        general = replace(binder, operator=kind, arguments=tuple(slots))
        if kind == "sum":
            text = f"sum_over {' '.join(inner.parts(general))}"
        else:
            variable = fresh("")
            inner.values[variable] = "bound"
            inside, body = inner._inside(general, variable), inner(body_at(general, variable).term)
            text = f"{kind} bound : Z, {inside} {'->' if kind == 'forall' else _AND} {body}"
        kinds = {k: TYPES.get(slot.sort, "bool") for k, slot in given.items()}
        formal = "".join(f" (given{k} : {kind})" for k, kind in kinds.items())
        actual = "".join(
            f" {self.argument(binder.arguments[k], kind)}" for k, kind in kinds.items()
        )
        return f"(closed ({f'fun{formal} => ' if formal else ''}{text}){actual})"

    def _inside(self, binder: Binder, variable: Term) -> str:
        if binder.ends == 1:
            return f"In {self(variable)} {self.argument(binder.arguments[0], 'list Z')}"
        return self(in_range(binder, variable).term)

    def _function(self, write: Callable[["LemmaWriter", Term], str]) -> str:
        variable = fresh("")
        return (
            f"(fun bound : Z => {write(LemmaWriter({**self.values, variable: 'bound'}), variable)})"
        )

    def predicates(self, binder: Binder) -> tuple[str, str]:
        """Whether a value is in its range, and its body, each as a function of that value."""
        inside = self._function(lambda inner, x: inner._inside(binder, x))
        return inside, self._function(lambda inner, x: inner(body_at(binder, x).term))

    def parts(self, binder: Binder) -> tuple[str, str]:
        """The list of its values, and its body as a function."""
        ends = binder.arguments[: binder.ends]
        body = self._function(lambda inner, x: inner(body_at(binder, x).term))
        if binder.ends == 1:
            return self.argument(ends[0], "list Z"), body
        return f"(integers {self(ends[0])} {self(ends[1])})", body

    def argument(self, term: Term, kind: str) -> str:
        if kind == "option nat":
            return "None" if term == UNBOUNDED else f"(Some {self.argument(term, 'nat')})"
        if kind == "bool":
            return self._test(term)
        if kind == "nat" and term in self.counts:
            return self.counts[term]
        return _converted(self(term), TYPES.get(term.sort, "Prop"), kind)


def _converted(text: str, given: str, wanted: str) -> str:
    if given == wanted or "list A" in (given, wanted):
        return text
    if (given, wanted) not in _CONVERSIONS:
        raise NoProof(f"a lemma in Coq cannot use a {given} as a {wanted}")
    return _CONVERSIONS[given, wanted].format(text)


def _constant(term: Constant) -> str:
    value = term.value
    if isinstance(value, bool):
        return str(value)
    if isinstance(value, int):
        return str(value) if value >= 0 else f"({value})"
    if isinstance(value, State):
        return f"({literal(value)} : Word)" if literal(value) == "[]" else literal(value)
    if value == ():
        return f"(@nil ({TYPES[term.sort].removeprefix('list ')}))"
    if isinstance(value, tuple) and term.sort is Sort.CONFIGURATION:
        return "[" + "; ".join(f"({row[0]}%nat, {row[1]})" for row in value) + "]"
    if term.sort is Sort.RIGGING:
        return literal(value)
    if term.sort in (Sort.SITES, Sort.SEQUENCE) and "-" not in literal(value):
        return f"({literal(value)}%nat)"
    raise NoProof(f"a lemma in Coq cannot speak of the constant {value}")


def coq(term: Term) -> str:
    return LemmaWriter()(term)


def binders(variables: Sequence[Term]) -> str:
    return " ".join(f"({coq(x)} : {TYPES[x.sort]})" for x in variables)


def for_all(variables: Sequence[Term], body: str) -> str:
    ranges = "".join(f" {RANGES[x.sort]} {coq(x)} ->" for x in variables if x.sort in RANGES)
    return f"forall {binders(variables)},{ranges}\n  {body}"


def law_text(law: Law) -> str:
    return for_all(variables_of(law), coq(content_of(law)))


def fact_statements() -> str:
    """The text of proofs/Conjectures/FactStatements.v."""
    parts = [
        "(** The statement of each line of the table of facts. *)\n"
        f"From {ROOT} Require Export Conjectures.Terms Rigged.Diagrams.\nLocal Open Scope Z_scope."
    ]
    for name, fact in FACTS.items():
        body = for_all(fact.variables, coq(fact.statement))
        parts.append(f"Definition fact_{(own := identifier(name))} := {body}.")
        if name.endswith("is never negative"):  # These come from the table of operators.
            parts[-1] += f"\nLemma {own}_holds : fact_{own}.\nProof. a_count. Qed."
    return "\n\n".join(parts) + "\n"
