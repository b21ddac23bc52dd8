"""The search for a derivation. Nothing here is trusted: it gives a plan for `trusted.of_plan`.

1. `guesses` lists lemmas that seem true.
2. Assume them, the paper's claims and the facts, and ask `matching` for instances that give the
   law: outright, or by induction on a parameter, or by induction along Φ10 or Φ01.
3. Prove the lemmas that were used: by an invariant if they have machines, and else as in step 2,
   from the lemmas before them. If one fails, drop it and go back to step 2.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import product

from ...catalogue.claims import Claim
from ...kernel.plans import Derivation, Invariant, Lemma, Plan, Step
from ...kernel.trusted import given_by, holds
from ...systems.machines.circuit import NoMachine
from ...terms.laws import Law
from ...terms.operators import OPERATORS
from ...terms.symbols import Symbol, build
from ...terms.terms import STATE, Sort, Term, Variable, number, parameter, subterms
from .by_invariant import invariant_of
from .guesses import LEVELS, exponent, guesses, has_machines
from .matching import Matcher, rules_of_facts, rules_of_law
from .samples import Samples

_QUERY_BUDGET, _WHOLE_BUDGET = 400_000, 7_000_000
"""z3's steps for one attempt, and for all the attempts of one search."""
_SETUP = 60_000
"""What an attempt is charged besides z3's steps."""
_MOST_FAILURES = 3
"""After so many lemmas for which no invariant was found, none is looked for."""
_MOST_PARAMETERS = 3
"""Along Φ each parameter may fall or stay, so only so many are varied."""

_ALWAYS = {"state", "parameter", "constant", "in_u", "asc", "des", "balls", "shift", "sigma"}
_ALWAYS |= {"equal", "less", "at_most", "both", "either", "negation"}
_ALWAYS |= {"plus", "minus", "times", "minimum", "maximum"}
_BRINGS = {
    "after": {"evolve", "carrier"},
    "phi10": {"shift"},
    "phi01": {"phi10", "shift"},
    "rho01": {"rho10"},
    "maj": {"comaj"},
    "comaj": {"maj"},
}
_BRINGS |= {name: {phi, *_BRINGS[phi]} for phi, names in LEVELS.items() for name in names}
"""A claim is of use only if its operators are the goal's, those of its lemmas, or these."""
_MOVES = {name for name, row in OPERATORS.items() if row.result is Sort.STATE}


Usable = Callable[[Law], bool]
"""Whether a lemma may be proved by an invariant of its machines."""


def search(
    law: Law, samples: Samples, claims: Mapping[str, Claim], usable: Usable = lambda _: True
) -> Plan | None:
    """`claims` are those that a step may cite."""
    searching = _Search(law, samples, claims, usable)
    derivation = searching.derive(law, len(searching.guesses))
    return searching.plan(derivation) if derivation else None


class _Search:
    def __init__(
        self, goal: Law, samples: Samples, claims: Mapping[str, Claim], usable: Usable
    ) -> None:
        self.usable = usable
        self.guesses = guesses(goal, samples)
        self.proofs: dict[int, Derivation | Invariant | None] = {}
        """By the number of the guess. None if it could not be proved."""
        self.budget, self.failures, self.matcher = _WHOLE_BUDGET, 0, Matcher()
        self.lemmas = [list(rules_of_law("lemma", str(k), g)) for k, g in enumerate(self.guesses)]
        names = _with_related(_operators(goal, *self.guesses)) | _ALWAYS
        self.rules = rules_of_facts()
        for name, claim in claims.items():
            if isinstance(law := claim.content, Law):
                self.rules += [r for r in rules_of_law("claim", name, law) if r.operators <= names]

    def derive(self, law: Law, before: int) -> Derivation | None:
        """A derivation from the first so many guesses, all of whose lemmas are proved."""
        own = tuple(parameter(p.name) for p in law.parameters)
        bounds = [(Symbol(x) >= p.least).term for x, p in zip(own, law.parameters, strict=True)]
        given = [*bounds, (~holds(law)).term]
        for unfoldings, (measure, hypotheses) in product((1, 2), _inductions(law)):
            assumed = [given_by(step, law, measure).term for step in hypotheses]
            # At first leave out each rule that would bring in another move.
            present = _with_related({t.operator for t in subterms(*given, *assumed)})
            foreign = _MOVES - present if unfoldings == 1 else set()
            budget = _QUERY_BUDGET if hypotheses or unfoldings > 1 else _QUERY_BUDGET // 3
            while self.budget > 0:
                usable = [k for k in range(before) if self.proofs.get(k, True)]
                rules = [*self.rules, *(rule for k in usable for rule in self.lemmas[k])]
                rules = [rule for rule in rules if not rule.operators & foreign]
                steps, spent = self.matcher.steps([*given, *assumed], rules, unfoldings, budget)
                self.budget -= spent + _SETUP
                if steps is None:
                    break
                if all(map(self.prove, sorted(_lemmas_of(steps), reverse=True))):
                    return Derivation((*hypotheses, *steps), measure)
        return None

    def prove(self, k: int) -> bool:
        if k not in self.proofs:
            law, proof = self.guesses[k], None
            machines = has_machines(law.domain, law.statement) and self.usable(law)
            if machines and self.failures < _MOST_FAILURES:
                proof = _invariant_for(law)
                self.failures += proof is None
            self.proofs[k] = proof or self.derive(law, k)
        return self.proofs[k] is not None

    def plan(self, last: Derivation) -> Plan:
        """With only the lemmas that it rests on, numbered from 1."""
        needed = _lemmas_of(last.steps)
        for k in reversed(range(len(self.guesses))):
            if k in needed and isinstance(proof := self.proofs[k], Derivation):
                needed |= _lemmas_of(proof.steps)
        names = {str(k): f"Lemma {n}" for n, k in enumerate(sorted(needed), 1)}

        def renamed(derivation: Derivation) -> Derivation:
            steps = (
                Step(s.kind, names[s.name], s.values) if s.kind == "lemma" else s
                for s in derivation.steps
            )
            return Derivation(tuple(steps), derivation.measure)

        lemmas = []
        for k in sorted(needed):
            proof = self.proofs[k]
            assert proof is not None
            proof = renamed(proof) if isinstance(proof, Derivation) else proof
            lemmas.append(Lemma(names[str(k)], self.guesses[k], proof))
        return Plan(tuple(lemmas), renamed(last))


def _invariant_for(lemma: Law) -> Invariant | None:
    try:
        return invariant_of(lemma)
    except NoMachine:
        return None


def _lemmas_of(steps: Iterable[Step]) -> set[int]:
    return {int(step.name) for step in steps if step.kind == "lemma"}


def _operators(*laws: Law) -> set[str]:
    return {term.operator for term in subterms(*(term for law in laws for term in law.terms))}


def _with_related(names: set[str]) -> set[str]:
    return names.union(*(_BRINGS.get(name, ()) for name in names))


def _inductions(law: Law) -> Iterator[tuple[Term, list[Step]]]:
    """Each measure to try, with the instances of the law that its induction may assume."""
    own = [parameter(p.name) for p in law.parameters]
    terms, names = list(subterms(*law.terms)), _operators(law)

    def itself(state: Term, *lowered: Variable) -> Step:
        values = ((Symbol(x) - 1).term if x in lowered else x for x in own)
        return Step("itself", "", (state, *values))

    def on(x: Variable, least: int) -> tuple[Term, list[Step]]:
        powers = [
            t
            for t in terms
            if t.sort is Sort.STATE and x in subterms(exponent(t) or t) and exponent(t)
        ]
        firsts = dict.fromkeys(_one_step(power) for power in powers)
        return (Symbol(x) - least).term, [itself(state, x) for state in (STATE, *firsts)]

    yield number(0), []
    counts = {x for t in terms if (k := exponent(t)) for x in subterms(k)}
    yield from (on(x, p.least) for x, p in zip(own, law.parameters, strict=True) if x in counts)
    for phi, recursive in LEVELS.items():
        if names & {phi, *recursive} or (phi == "phi10" and "energy" in names):
            choices = product(*([(), (x,)] for x in own[:_MOST_PARAMETERS]))
            steps = [itself(build(phi, STATE, 1).term, *sum(lowered, ())) for lowered in choices]
            yield build("balls", STATE).term, steps
    rules = {Sort.SEQUENCE: "entry by entry", Sort.CONFIGURATION: "length by length"}
    sides = [t.arguments for t in subterms(law.statement) if t.operator == "equal"]
    if steps := [Step("fact", rules[a.sort], (a, b)) for a, b in sides if a.sort in rules]:
        yield number(0), steps
    yield from (on(x, p.least) for x, p in zip(own, law.parameters, strict=True) if x not in counts)


def _one_step(power: Term) -> Term:
    if power.operator != "after":
        return build(power.operator, STATE, 1).term
    capacity = power.arguments[2]
    return (
        build("evolve", STATE) if capacity == number(None) else build("carrier", STATE, capacity)
    ).term
