"""The Coq proof of a law by a derivation. Nothing here is trusted.

The steps and the small lemmas of `splitting` contradict the denied law in propositional logic, and
Coq decides that by computation.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..kernel.derivations import spelled_out
from ..kernel.facts import FACTS
from ..kernel.plans import Derivation, Step
from ..kernel.trusted import given_by
from ..terms.laws import Law
from ..terms.operators import applied
from ..terms.terms import TRUE, Constant, Term, substitute, subterms
from .lemmas import (
    RANGES,
    content_of,
    coq,
    for_all,
    identifier,
    implies,
    law_text,
    operator,
    variables_of,
)
from .quantifiers import binder_step, naming_witnesses, searches_in
from .splitting import atoms_of, contradicting

_CONNECTIVES = {"negation": "Not", "both": "And", "either": "Or", "implies": "Imp", "iff": "Iff"}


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
    needed = contradicting(denied, tactics)
    numbers = {atom: k for k, atom in enumerate(atoms_of(denied, *needed))}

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
    if any("Smaller" in tactic for tactic in needed.values()):
        measured = for_all(variables, f"{coq(proof.measure)} = bound -> {coq(content_of(law))}")
        start = (
            f"enough (Measured : forall bound, {measured})\n"
            f"    by (intros {names}; exact (Measured _ {names} eq_refl)).\n"
            f"  refine (descending _ _). intros bound Smaller {names} <-."
        )
    conjoined = "".join(f"\n    (And {formula(term)}" for term in [denied, *needed])
    conjoined += " (Const true)" + ")" * (len(needed) + 1)
    listed = ";\n    ".join(map(coq, numbers))
    body = [start, *shown, "deny Denied.", *naming_witnesses(list(needed))]
    body.append(f"derive Denied ([{listed}] : list Prop){conjoined}.")
    body += needed.values()
    return f"Lemma {name} : {law_text(law)}.\nProof.\n  " + "\n  ".join(body) + "\n  exact I.\nQed."
