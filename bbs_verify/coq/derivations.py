"""The Coq proof of a law by a derivation. Nothing here is trusted.

The steps contradict the denied law. z3 finds the small lemmas of arithmetic and of equality that
make this a contradiction of propositional logic, and Coq decides that by computation.
"""

import operator as arithmetic
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any

import z3

from ..kernel.derivations import spelled_out
from ..kernel.facts import FACTS
from ..kernel.plans import Derivation, Step
from ..kernel.trusted import given_by
from ..terms.laws import Law
from ..terms.operators import applied
from ..terms.terms import TRUE, Binder, Constant, Sort, Term, conjunction, substitute, subterms
from .lemmas import (
    RANGES,
    NoProof,
    content_of,
    coq,
    for_all,
    identifier,
    implies,
    is_witness,
    law_text,
    operator,
    variables_of,
)
from .quantifiers import binder_step, naming_witnesses, searches_in

_BUDGET, _MOST_LEMMAS = 20_000_000, 2_000

_CONNECTIVES = {"negation": "Not", "both": "And", "either": "Or", "implies": "Imp", "iff": "Iff"}
_LOGIC: dict[str, Callable[..., Any]] = {
    "negation": z3.Not,
    "both": z3.And,
    "either": z3.Or,
    "implies": z3.Implies,
    "iff": arithmetic.eq,
}
_THEORY: dict[str, Callable[..., Any]] = {
    "plus": arithmetic.add,
    "minus": arithmetic.sub,
    "times": arithmetic.mul,
    "quotient": arithmetic.truediv,
    "remainder": arithmetic.mod,
    "minimum": lambda a, b: z3.If(a <= b, a, b),
    "maximum": lambda a, b: z3.If(a <= b, b, a),
    "less": arithmetic.lt,
    "at_most": arithmetic.le,
    "equal": arithmetic.eq,
}


def _is_known(term: Term) -> bool:
    """Whether `lia` knows its operator. As for the kernel, a divisor must be a constant."""
    if term.operator in ("quotient", "remainder"):
        return (
            isinstance(term.arguments[1], Constant) and coq(term.arguments[1]).strip("0").isdigit()
        )
    return operator(term) in _LOGIC or term.operator in _THEORY


class _Oracle:
    """z3, to which each application of another operator is an unknown. So is each comparison,
    unless it has the `theory`."""

    def __init__(self, theory: bool) -> None:
        self._theory, self._context = theory, z3.Context()
        self._forms: dict[Term, Any] = {}
        self._switches: dict[Term, Any] = {}
        self._solver = z3.SimpleSolver(self._context)
        self._solver.set(ctrl_c=False, rlimit=_BUDGET)

    def _form(self, term: Term) -> Any:
        if term not in self._forms:
            name, truth = operator(term), term.sort is Sort.BOOLEAN
            if isinstance(term, Constant) and isinstance(term.value, int):
                form = (z3.BoolVal if truth else z3.IntVal)(term.value, self._context)
            elif name in _LOGIC or (self._theory and _is_known(term)):
                form = (_LOGIC | _THEORY)[name](*map(self._form, term.arguments))
            else:
                form = (z3.FreshBool if truth else z3.FreshInt)(ctx=self._context)
            self._forms[term] = form
        return self._forms[term]

    def consistent(self, terms: Sequence[Term]) -> bool:
        for term in terms:
            if term not in self._switches:
                self._switches[term] = z3.FreshBool(ctx=self._context)
                self._solver.add(z3.Implies(self._switches[term], self._form(term)))
        switches = (z3.Ast * len(terms))(*(self._switches[term].as_ast() for term in terms))
        # `Solver.check` would cast each switch again, which takes longer than the search.
        context, solver = self._context.ref(), self._solver.solver
        answer = z3.Z3_solver_check_assumptions(context, solver, len(terms), switches)
        if answer == z3.Z3_L_UNDEF:
            raise NoProof("z3 could not split a derivation into steps for Coq")
        return bool(answer == z3.Z3_L_TRUE)

    def values(self, terms: Sequence[Term]) -> list[str]:
        """In the model that `consistent` has just found."""
        model = self._solver.model()
        return [model.eval(self._form(term), True).sexpr() for term in terms]

    def contradiction(self, terms: Sequence[Term]) -> list[Term]:
        """A part of these that is contradictory, and is not without any one of them."""
        if self.consistent(terms):
            raise NoProof("the steps of a derivation do not give its law")
        needed = self._core(terms)
        for term in needed[::-1]:
            if term in needed and not self.consistent(rest := [x for x in needed if x is not term]):
                needed = self._core(rest)
        return needed

    def _core(self, terms: Sequence[Term]) -> list[Term]:
        core = {switch.get_id() for switch in self._solver.unsat_core()}
        return [term for term in terms if self._switches[term].get_id() in core]


def _atoms(*terms: Term) -> list[Term]:
    truths = (x for x in subterms(*terms) if x.sort is Sort.BOOLEAN and x.arguments)
    return [x for x in truths if operator(x) not in _LOGIC]


def _congruences(oracle: _Oracle, terms: Sequence[Term]) -> Iterator[Term]:
    """Equal arguments give equal values. These are the cases of it that z3's model breaks."""
    calls = [x for x in subterms(*terms) if x.arguments and not _is_known(x)]
    calls = [x for x in calls if not is_witness(x) and x.operator != "choose"]
    parts = list(dict.fromkeys(x for call in calls for x in (call, *call.arguments)))
    value, groups = dict(zip(parts, oracle.values(parts), strict=True)), dict[object, list[Term]]()
    for call in calls:
        unbounded = tuple(isinstance(x, Constant) and x.value is None for x in call.arguments)
        key = (
            call.operator,
            isinstance(call, Binder) and (call.ends, call.body),
            unbounded,
            *map(value.get, call.arguments),
        )
        groups.setdefault(key, []).append(call)
    for a, b in (pair for group in groups.values() for pair in combinations(group, 2)):
        if value[a] != value[b]:
            pairs = zip(a.arguments, b.arguments, strict=True)
            same = conjunction(*(applied("equal", x, y) for x, y in pairs if x != y))
            yield implies(same, applied("equal", a, b))


def _spelled_out(term: Term) -> Term:
    """With each constant sequence as the kernel reads it. Coq computes that they are the same."""
    term = spelled_out(term)
    return replace(term, arguments=tuple(map(_spelled_out, term.arguments)))


def _cases(choice: Term) -> Term:
    test, *cases = choice.arguments
    chosen, otherwise = (applied("equal", choice, x) for x in cases)
    return applied("both", implies(test, chosen), implies(applied("negation", test), otherwise))


def _instance(step: Step, law: Law, measure: Term, cited: Mapping[Step, Law]) -> tuple[Term, str]:
    """What the step says, and the tactic that proves it."""
    own: Sequence[Term]
    if step.kind == "binder":
        return binder_step(step)
    if step.kind == "value":
        return given_by(step, law, measure).term, "computation."
    if step.kind == "fact":
        own, content, values = FACTS[step.name].variables, FACTS[step.name].statement, step.values
    else:
        other = cited.get(step, law)
        states = len(step.values) - len(other.parameters)
        own, content = variables_of(other), content_of(other)
        values = (*step.values[states:], *step.values[:states])
    put = dict(zip(own, values, strict=True))
    instance = substitute(content, put)
    given = " ".join([*map(coq, values), *("_" for x in own if x.sort in RANGES)])
    if step.kind != "itself":
        return instance, f"given ({name_of(step)} {given})."
    less = substitute(measure, put)
    smaller = applied("both", applied("at_most", 0, less), applied("less", less, measure))
    return implies(smaller, instance), f"given (fun Less => Smaller _ Less {given} eq_refl)."


def name_of(step: Step) -> str:
    """Of the lemma in Coq that it cites."""
    name = identifier(step.name)
    return {"fact": f"{name}_holds", "claim": f"cited_{name}"}.get(step.kind, name)


def by_derivation(name: str, law: Law, proof: Derivation, cited: Mapping[Step, Law]) -> str:
    """`cited` has the law of each step that names a claim or a lemma."""
    goal, shown = content_of(law), []
    for k, (search, found, tactic) in enumerate(searches_in(goal, proof.steps)):
        goal = substitute(goal, {search: found})
        shown.append(f"assert (Shows{k} : {coq(found)} -> {coq(search)}) by ({tactic}).")
    if shown:
        shown.append(f"enough {coq(goal)} by tauto.")
    denied = _spelled_out(applied("negation", goal))
    instances = (_instance(step, law, proof.measure, cited) for step in proof.steps)
    tactics = {_spelled_out(instance): tactic for instance, tactic in instances if instance != TRUE}
    tactics |= {_cases(x): "choice." for x in subterms(denied, *tactics) if x.operator == "choose"}
    theory, logic, given = _Oracle(theory=True), _Oracle(theory=False), [denied, *tactics]
    while theory.consistent([denied, *tactics]) and (broken := list(_congruences(theory, given))):
        tactics |= dict.fromkeys(broken, "equality.")
    needed = theory.contradiction([denied, *tactics])
    atoms = _atoms(*needed)
    while logic.consistent(needed):
        values = zip(atoms, logic.values(atoms), strict=True)
        clash = theory.contradiction(
            [x if v == "true" else applied("negation", x) for x, v in values]
        )
        needed.append(applied("negation", conjunction(*clash)))
        integers = _atoms(*clash)[0].arguments[0].sort is Sort.INTEGER
        tactics[needed[-1]] = "arithmetic." if integers else "equality."
        if len(needed) > _MOST_LEMMAS:
            raise NoProof("a derivation needs too many steps of arithmetic")
    needed = [term for term in logic.contradiction(needed) if term != denied]
    numbers = {atom: k for k, atom in enumerate(_atoms(denied, *needed))}

    def formula(term: Term) -> str:
        if isinstance(term, Constant):
            return f"(Const {str(term.value).lower()})"
        if term in numbers:
            return f"(Atom {numbers[term]})"
        return f"({_CONNECTIVES[operator(term)]} {' '.join(map(formula, term.arguments))})"

    variables = variables_of(law)
    names = " ".join(
        [*map(coq, variables), *(f"State_{coq(x)}" for x in variables if x.sort in RANGES)]
    )
    start = f"intros {names}."
    if any("Smaller" in tactics[term] for term in needed):
        measured = for_all(variables, f"{coq(proof.measure)} = bound -> {coq(content_of(law))}")
        start = (
            f"enough (Measured : forall bound, {measured})\n"
            f"    by (intros {names}; exact (Measured _ {names} eq_refl)).\n"
            f"  refine (descending _ _). intros bound Smaller {names} <-."
        )
    conjoined = "".join(f"\n    (And {formula(term)}" for term in [denied, *needed])
    conjoined += " (Const true)" + ")" * (len(needed) + 1)
    listed = ";\n    ".join(map(coq, numbers))
    body = [start, *shown, "deny Denied.", *naming_witnesses(needed)]
    body.append(f"derive Denied ([{listed}] : list Prop){conjoined}.")
    body += [tactics[term] for term in needed]
    return f"Lemma {name} : {law_text(law)}.\nProof.\n  " + "\n  ".join(body) + "\n  exact I.\nQed."
