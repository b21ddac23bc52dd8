"""Puts the ways of proving a law together into one plan. Nothing here is trusted.

A law is restated, and each goal that this gives is tried in turn, the cheapest way first: by
arithmetic, by a simple invariant, by the search for a derivation, and by a finer invariant.
"""

from collections.abc import Iterable, Mapping

from ...catalogue.claims import Claim
from ...kernel.derivations import BUILT_IN
from ...kernel.plans import Derivation, Invariant, Lemma, Plan, Step
from ...kernel.trusted import given_by
from ...systems.machines.circuit import NoMachine
from ...terms.laws import Law
from ...terms.terms import Term
from .by_invariant import QUICK, THOROUGH, Effort, Failing, invariant_of
from .derivation_search import Searcher, Usable, renamed
from .for_machines import for_machines
from .guesses import has_machines
from .restating import restate
from .steps import NO_LAW, NO_MEASURE, Goal, ask, given, signs

Argument = Derivation | Invariant


_PLAIN = {*BUILT_IN, "constant"}


def plan_for(
    law: Law, claims: Mapping[str, Claim], usable: Usable = lambda _: True, *, tried: bool = False
) -> Plan | Failing | None:
    """A plan, or else perhaps a case at which one of the goals is false.

    `claims` are those that a step may cite. `tried` says that the law has no simple invariant.
    """
    planner = _Planner(claims, usable)
    proof = planner.restated(law, tried)
    if not proof and planner.reworded and not planner.failing:
        # A claim of the paper may match the law only in the words that were typed.
        proof = planner.searcher.derive_again(law)
    return planner.plan(proof) if proof else planner.failing


def outright(law: Law) -> Derivation | None:
    """From arithmetic and logic, and that no count is negative."""
    steps = signs(*law.terms)
    answer, _ = ask(law, map(given, steps))
    return Derivation(tuple(steps), NO_MEASURE) if answer == "unsat" else None


class _Planner:
    def __init__(self, claims: Mapping[str, Claim], usable: Usable) -> None:
        self.claims, self.usable = claims, usable
        self.lemmas: list[Lemma] = []
        """All that are proved so far, by names that count from 0."""
        self.searcher = Searcher(claims, self._of_a_guess, self.add)
        self.reworded = False
        self.failing: Failing | None = None
        """Once a goal is false, nothing more is tried."""
        self._invariants: dict[object, Invariant | Failing | None] = {}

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

    def restated(self, law: Law, tried: bool = False) -> Argument | None:
        if at_once := outright(law):
            return at_once
        if (found := restate(law, self.searcher.justify, self.says)) is None:
            return self._slowly(law) if tried else self._quickly(law) or self._slowly(law)
        steps, laws = list(found.steps), [goal.law for goal in found.goals]
        self.reworded |= not law.operators - _PLAIN <= {n for x in laws for n in x.operators}
        same = tried and len(laws) == 1 and not self.reworded
        # Every goal gets its quick try first, since one of them may turn out to be false.
        proofs = [None if same else self._quickly(x) for x in laws]
        for induction in found.sums:
            if (one := self.restated(induction.summand.law)) is None:
                return None
            summand = self.cite(induction.summand, one)
            steps.append(self.cite(induction.whole, induction.derivation(summand)))
        for goal, proof in zip(found.goals, proofs, strict=True):
            if (proof := proof or self._slowly(goal.law)) is None:
                return None
            steps.append(self.cite(goal, proof))
        return Derivation(tuple(steps), NO_MEASURE)

    def _quickly(self, law: Law) -> Argument | None:
        return outright(law) or self._of_a_goal(law, QUICK)

    def _slowly(self, law: Law) -> Argument | None:
        if known := next((x.proof for x in self.lemmas if _key(x.law) == _key(law)), None):
            return known
        proof = None if self.failing else self.searcher.derive(law)
        # The machines for μ_j take three carriers, and the finer guesses for them never end well.
        return proof or (None if "part" in law.operators else self._of_a_goal(law, THOROUGH))

    def _of_a_goal(self, law: Law, effort: Effort) -> Argument | None:
        found = None if self.failing else self._by_machines(law, effort)
        if isinstance(found, Failing):
            self.failing = found
            return None
        return found

    def _of_a_guess(self, law: Law) -> Argument | None:
        found = self._by_machines(law, QUICK)
        return None if isinstance(found, Failing) else found

    def _by_machines(self, law: Law, effort: Effort) -> Argument | Failing | None:
        if (general := for_machines(law)) is None:
            return self._invariant(law, effort)
        goal, steps = general
        if isinstance(found := self._invariant(goal.law, effort), Invariant):
            return Derivation((self.cite(goal, found), *steps), NO_MEASURE)
        return None if law.further else found

    def _invariant(self, law: Law, effort: Effort) -> Invariant | Failing | None:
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
