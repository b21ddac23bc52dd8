"""A derivation's steps on sums and quantifiers, in Coq. Nothing here is trusted.

Coq has no excluded middle. So each step is stated as an implication, a witness is named only after
the goal is denied, and an `exists` with no end is shown by the instances that the steps give.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..kernel.binding import body_at, by_index, in_range, witness_of
from ..kernel.plans import Step
from ..terms.binders import is_search
from ..terms.operators import applied
from ..terms.terms import FALSE, Binder, Sort, Term, subterms
from .lemmas import LemmaWriter, coq, is_witness


def _then(a: Term, b: Term) -> Term:
    return Term("implies", Sort.BOOLEAN, (a, b))


def _shown_at(binder: Binder, value: Term) -> Term:
    """The value is a witness of an `exists`, or a counterexample to a `forall`."""
    body = body_at(binder, value).term
    found = body if binder.operator == "exists" else applied("negation", body)
    return applied("both", in_range(binder, value).term, found)


def binder_step(step: Step) -> tuple[Term, str]:
    """What the step says, and the tactic that proves it."""
    binder, *values = step.values
    assert isinstance(binder, Binder)
    if step.name == "witness":
        decided = binder if binder.operator == "exists" else applied("negation", binder)
        named = witness_of(binder)
        return _then(decided, _shown_at(binder, named)), f"given Named_{coq(named)}."
    if step.name == "instance" and binder.operator == "exists":
        return _then(
            _shown_at(binder, values[0]), binder
        ), f"given (ex_intro_at {_at(binder, values[0])})."
    if step.name == "instance":
        inside = _then(in_range(binder, values[0]).term, body_at(binder, values[0]).term)
        return _then(binder, inside), f"given (forall_at {_at(binder, values[0])})."
    values_text, body = LemmaWriter().parts(binder)
    if step.name == "by index":
        indexed = by_index(binder)
        size = coq(indexed.arguments[1].arguments[0])
        rule = f"{binder.operator}_by_index {values_text} {size} ltac:(same_size) {body}"
        return applied("equal", binder, indexed), f"given ({rule})."
    first, last, *outside = binder.arguments
    shorter = replace(binder, arguments=(first, applied("minus", last, 1), *outside))
    longer = applied("equal", binder, applied("plus", shorter, body_at(binder, last).term))
    empty = _then(applied("less", last, first), applied("equal", binder, 0))
    both = applied("both", empty, _then(applied("at_most", first, last), longer))
    return both, f"given (last_summand {coq(first)} {coq(last)} {body})."


def _at(binder: Binder, value: Term) -> str:
    return " ".join([*LemmaWriter().predicates(binder), coq(value)])


def naming_witnesses(terms: Sequence[Term]) -> Iterator[str]:
    for term in subterms(*terms):
        if isinstance(term, Binder) and is_witness(term):
            binder = replace(term, operator=term.operator.partition(".")[2], sort=Sort.BOOLEAN)
            given = " ".join(LemmaWriter().predicates(binder))
            rule = f"a_witness {given}"
            if binder.operator == "forall":
                rule = f"a_counterexample {given} ltac:(intro; cbv beta; stability)"
            yield f"apply ({rule}). intros {coq(term)} Named_{coq(term)}."


def searches_in(goal: Term, steps: Sequence[Step]) -> Iterator[tuple[Binder, Term, str]]:
    """Each `exists` with no end, with a condition that can be decided and the proof that it is
    enough: that one of the instances in the steps is a witness."""
    for binder in subterms(goal):
        if isinstance(binder, Binder) and is_search(binder):
            # A step may speak of it with equal arguments that are written otherwise.
            instances = (s.values for s in steps if (s.kind, s.name) == ("binder", "instance"))
            values = [x for b, x in instances if isinstance(b, Binder) and b.body == binder.body]
            values = [x for x in values if not any(map(is_witness, subterms(x)))]
            found: Term = FALSE
            for value in values:
                found = applied("either", _shown_at(binder, value), found)
            cases = "".join(
                f"intros [Found|Rest]; [exact (ex_intro_at {_at(binder, x)} Found)|revert Rest]; "
                for x in values[::-1]
            )
            yield binder, found, f"{cases}intros []"
