"""Puts the ways of proving a law together into one plan. Nothing here is trusted.

A law is restated, and each goal that this gives is tried in turn, the cheapest way first: by
arithmetic, by a simple invariant, by the search for a derivation, and by a finer invariant.
"""

from collections.abc import Iterable, Mapping

from ...catalogue.claims import Claim
from ...kernel.plans import Derivation, Invariant, Lemma, Plan, Step
from ...kernel.trusted import given_by
from ...systems.machines.circuit import NoMachine
from ...terms.laws import Law
from ...terms.terms import Term
from .by_invariant import QUICK, THOROUGH, Effort, invariant_of
from .derivation_search import Searcher, Usable, renamed
from .for_machines import for_machines
from .guesses import has_machines
from .restating import restate
from .steps import NO_LAW, NO_MEASURE, Goal, ask, given, signs

Argument = Derivation | Invariant


def plan_for(law: Law, claims: Mapping[str, Claim], usable: Usable = lambda _: True) -> Plan | None:
    """`claims` are those that a step may cite."""
    planner = _Planner(claims, usable)
    proof = planner.restated(law)
    return planner.plan(proof) if proof else None


def outright(law: Law, *budget: int) -> Derivation | None:
    """From arithmetic and logic, and that no count is negative."""
    steps = signs(*law.terms)
    answer, _ = ask(law, map(given, steps), *budget)
    return Derivation(tuple(steps), NO_MEASURE) if answer == "unsat" else None


class _Planner:
    def __init__(self, claims: Mapping[str, Claim], usable: Usable) -> None:
        self.claims, self.usable = claims, usable
        self.lemmas: list[Lemma] = []
        """All that are proved so far, by names that count from 0."""
        self.searcher = Searcher(claims, self.by_machines, self.add)
        self._invariants: dict[object, Invariant | None] = {}

    def add(self, law: Law, proof: Argument) -> str:
        for lemma in self.lemmas:
            if _key(lemma.law) == _key(law):
                return lemma.name
        self.lemmas.append(Lemma(str(len(self.lemmas)), law, proof))
        return self.lemmas[-1].name

    def cite(self, goal: Goal, proof: Argument) -> Step:
        return Step("lemma", self.add(goal.law, proof), goal.values)

    def says(self, step: Step) -> Term:
        cited = self.claims[step.name].content if step.kind == "claim" else NO_LAW
        assert isinstance(cited, Law)
        return given_by(step, cited, NO_MEASURE).term

    def restated(self, law: Law) -> Argument | None:
        if proof := outright(law):
            return proof
        if (found := restate(law, self.searcher.justify, self.says)) is None:
            return self.as_it_is(law)
        steps = list(found.steps)
        for induction in found.sums:
            if (one := self.restated(induction.summand.law)) is None:
                return None
            summand = self.cite(induction.summand, one)
            steps.append(self.cite(induction.whole, induction.derivation(summand)))
        for goal in found.goals:
            if (own := self.as_it_is(goal.law)) is None:
                return None
            steps.append(self.cite(goal, own))
        return Derivation(tuple(steps), NO_MEASURE)

    def as_it_is(self, law: Law) -> Argument | None:
        known = next((x.proof for x in self.lemmas if _key(x.law) == _key(law)), None)
        return (
            known
            or outright(law)
            or self.by_machines(law)
            or self.searcher.derive(law)
            or self.by_machines(law, THOROUGH)
        )

    def by_machines(self, law: Law, effort: Effort = QUICK) -> Argument | None:
        if general := for_machines(law):
            goal, steps = general
            proof = self._invariant(goal.law, effort)
            return proof and Derivation((self.cite(goal, proof), *steps), NO_MEASURE)
        return self._invariant(law, effort)

    def _invariant(self, law: Law, effort: Effort) -> Invariant | None:
        if not has_machines(*law.terms) or not self.usable(law):
            return None
        if (key := (_key(law), effort)) not in self._invariants:
            try:
                self._invariants[key] = invariant_of(law, effort)
            except NoMachine:
                self._invariants[key] = None
        return self._invariants[key]

    def plan(self, last: Argument) -> Plan:
        """With only the lemmas that it rests on, numbered from 1."""
        needed = _lemmas_of(last)
        for lemma in reversed(self.lemmas):
            needed |= _lemmas_of(lemma.proof) if lemma.name in needed else set()
        kept = [lemma for lemma in self.lemmas if lemma.name in needed]
        names = {lemma.name: f"Lemma {n}" for n, lemma in enumerate(kept, 1)}
        lemmas = (Lemma(names[x.name], x.law, renamed(x.proof, names)) for x in kept)
        return Plan(tuple(lemmas), renamed(last, names))


def _key(law: Law) -> object:
    return law.parameters, law.domain, law.statement


def _lemmas_of(proof: Argument) -> set[str]:
    steps: Iterable[Step] = proof.steps if isinstance(proof, Derivation) else ()
    return {step.name for step in steps if step.kind == "lemma"}
