"""The search for a derivation. Nothing here is trusted: `trusted.of_plan` checks it.

1. `guesses` lists lemmas that seem true.
2. Assume them, the paper's claims and the facts, and ask `matching` for instances that give the
   law: outright, or by induction on a parameter, or by induction along Φ10 or Φ01.
3. Prove the lemmas that were used: by an invariant if they have machines, and else as in step 2,
   from the lemmas before them. If one fails, drop it and go back to step 2.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import TypeVar

from ...catalogue.claims import Claim
from ...kernel.facts import THEOREMS
from ...kernel.plans import Derivation, Invariant, Step, variables_of
from ...kernel.trusted import allowed, given_by, holds
from ...terms.definedness import has_value
from ...terms.laws import Law
from ...terms.operators import OPERATORS
from ...terms.operators import applied as of
from ...terms.symbols import Symbol, build
from ...terms.terms import (
    STATE,
    UNBOUNDED,
    Constant,
    Sort,
    Term,
    Variable,
    conjuncts,
    number,
    parameter,
    substitute,
    subterms,
)
from .clauses import any_of, negated
from .guesses import LEVELS, exponent, guesses, has_machines, samples_for
from .matching import Matcher, Rule, rules_of_facts, rules_of_law
from .steps import binders_in, fact, on_values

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
_ALWAYS |= {"is_partition", "no_entry_below_minus_one"}
_BRINGS = {
    "after": {"evolve", "carrier"},
    "phi10": {"shift"},
    "phi01": {"phi10", "shift"},
    "rho01": {"rho10"},
    "charge": {"eliminations", "in_u_plus", "in_u_tilde_plus"},
    "highest_load": {"sequence_size"},
    "maj": {"comaj"},
    "comaj": {"maj"},
}
_BRINGS |= {name: {phi, *_BRINGS[phi]} for phi, names in LEVELS.items() for name in names}
"""A claim is of use only if its operators are the goal's, those of its lemmas, or these."""
_NO_MACHINE = {"reverse", "solve", "unscatter"}
"""Only the theorems say anything of these."""
_MOVES = {name for name, row in OPERATORS.items() if row.result is Sort.STATE}


Usable = Callable[[Law], bool]
"""Whether a lemma may be proved by an invariant of its machines."""
Argument = TypeVar("Argument", bound=Derivation | Invariant)


class Searcher:
    """What all the searches for one plan share: the claims that they may cite, and the budget.

    `by_machines` looks for an invariant, and `add` keeps a lemma and gives its name.
    """

    def __init__(
        self,
        claims: Mapping[str, Claim],
        by_machines: Callable[[Law], Derivation | Invariant | None],
        add: Callable[[Law, Derivation | Invariant], str],
    ) -> None:
        self.laws = {n: c.content for n, c in claims.items() if isinstance(c.content, Law)}
        self.by_machines, self.add = by_machines, add
        self.budget, self.failures, self.matcher = _WHOLE_BUDGET, 0, Matcher()

    @cached_property
    def _of_claims(self) -> list[Rule]:
        return [r for name, law in self.laws.items() for r in rules_of_law("claim", name, law)]

    def rules(self, names: set[str], every_theorem: bool) -> list[Rule]:
        """The facts, and the claims and theorems that bring in no operator but these."""
        names = _with_related(names) | _ALWAYS
        facts = [
            rule
            for rule in rules_of_facts()
            if every_theorem or rule.step.name not in THEOREMS or rule.operators <= names
        ]
        return facts + [rule for rule in self._of_claims if rule.operators <= names]

    def justify(self, given: list[Term]) -> list[Step] | None:
        """Steps that contradict these terms, with no lemma. Best of all they cite no claim."""
        names = {term.operator for term in subterms(*given)}
        for citing in (False, True):
            rules = self.rules(names, every_theorem=True) if citing else rules_of_facts()
            steps, _ = self.matcher.steps(given, rules, 1, _QUERY_BUDGET // 3)
            if steps is not None:
                return steps
        return None

    def derive_again(self, law: Law) -> Derivation | None:
        """With a part of the budget, even if all is spent."""
        self.budget, self.failures = _WHOLE_BUDGET // 3, min(self.failures, _MOST_FAILURES - 1)
        return self.derive(law)

    def derive(self, law: Law) -> Derivation | None:
        if self.budget <= 0:
            return None
        search = _Search(law, self)
        derivation = search.derive(law, len(search.guesses))
        return derivation and renamed(derivation, search.names)


def renamed(proof: Argument, names: Mapping[str, str]) -> Argument:
    """With other names for the lemmas that it cites."""
    if not isinstance(proof, Derivation):
        return proof
    steps = (replace(s, name=names[s.name]) if s.kind == "lemma" else s for s in proof.steps)
    return replace(proof, steps=tuple(steps))


class _Search:
    def __init__(self, goal: Law, shared: Searcher) -> None:
        self.shared, self.guesses = shared, guesses(goal, samples_for(goal))
        self.names: dict[str, str] = {}
        """By the number of each guess that was tried, its name as a lemma, or "" if it failed."""
        self.lemmas = [list(rules_of_law("lemma", str(k), g)) for k, g in enumerate(self.guesses)]
        unusual = bool(goal.further or goal.operators & _NO_MACHINE)
        self.rules = shared.rules(_operators(goal, *self.guesses), every_theorem=unusual)
        self.rules += _insertions(shared.laws) if goal.further else []

    def derive(self, law: Law, before: int) -> Derivation | None:
        """A derivation from the first so many guesses, all of whose lemmas are proved."""
        shared, always = self.shared, _always(law)
        given = [allowed(law).term, (~holds(law)).term]
        for unfoldings, (measure, hypotheses) in product((1, 2), _inductions(law)):
            assumed = [given_by(step, law, measure).term for step in (*always, *hypotheses)]
            # At first leave out each rule that would bring in another move.
            present = _with_related({t.operator for t in subterms(*given, *assumed)})
            foreign = _MOVES - present if unfoldings == 1 else set()
            budget = _QUERY_BUDGET if hypotheses or unfoldings > 1 else _QUERY_BUDGET // 3
            while shared.budget > 0:
                usable = [k for k in range(before) if self.names.get(str(k), True)]
                rules = [*self.rules, *(rule for k in usable for rule in self.lemmas[k])]
                rules = [rule for rule in rules if not rule.operators & foreign]
                steps, spent = shared.matcher.steps([*given, *assumed], rules, unfoldings, budget)
                shared.budget -= spent + _SETUP
                if steps is None:
                    break
                if all(map(self.prove, sorted(_lemmas_of(steps), reverse=True))):
                    return Derivation((*always, *hypotheses, *steps), measure)
        return None

    def prove(self, k: int) -> bool:
        if str(k) not in self.names:
            shared, law, proof = self.shared, self.guesses[k], None
            if has_machines(*law.terms, cut=True) and shared.failures < _MOST_FAILURES:
                proof = shared.by_machines(law)
                shared.failures += proof is None
            if proof is None and (derivation := self.derive(law, k)):
                proof = renamed(derivation, self.names)
            self.names[str(k)] = shared.add(law, proof) if proof else ""
        return bool(self.names[str(k)])


def _insertions(laws: Mapping[str, Law]) -> list[Rule]:
    """A claim that f(g(u), ...) = u shows two states equal, so it is tried wherever g is met."""
    return [
        Rule(Step("claim", name, (STATE,)), any_of([negated(law.domain), part]), inner[:1])
        for name, law in laws.items()
        for part in conjuncts(law.statement)
        if not law.parameters and part.operator == "equal" and part.arguments[1] == STATE
        if len(inner := part.arguments[0].arguments) > 1 and inner[0].arguments
    ]


def _always(law: Law) -> list[Step]:
    """The steps that no pattern brings in: on sums, on μ_1, and what undoes each map."""
    sums = [x for x in binders_in(law.statement) if x.operator == "sum" and x.ends == 2]
    steps = [Step("binder", "last summand", (x,)) for x in sums]
    steps += on_values(has_value(law.statement))
    terms = list(subterms(law.statement))
    for term in terms:
        match term.operator, term.arguments:
            case "solve", (x, Constant(-1), Constant(None)):
                steps.append(fact("the past of a lattice word", x=x))
            case "highest_load", (x,) if (mu := of("conjugate", of("lambda10", x))) in terms:
                steps += [fact("the number of levels", x=x), fact("the number of columns", p=mu)]
    undone = law.further or "reverse" in law.operators
    for term in terms if undone else ():
        match term.operator, term.arguments:
            case "evolve" | "carrier" | "after" as name, (x, *rest):
                i, n = rest if name == "after" else (number(1), *(rest or [UNBOUNDED]))
                power = "T" if n == UNBOUNDED else "T_M"
                steps += [fact(f"{power}, undone", x=x, i=i, n=n)]
                if name != "after":
                    steps += [fact(f"{power}, the last step", x=x, i=1, n=n)]
                    steps += [fact(f"{power}, no step", x=x, i=0, n=n)]
            case "shift" | "reverse" as name, (x, i):
                steps.append(fact(f"{name}, undone", x=x, i=i))
            case "scatter", (x,):
                steps.append(fact("scatter, undone", x=x))
            case "concat", (x, y):
                steps.append(fact("concat, undone", x=x, y=y))
    return steps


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
        others = (substitute(state, {STATE: v}) for v in variables_of(law)[1:] if v not in own)
        return Step("itself", "", (state, *others, *values))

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
    counts |= {x for t in binders_in(*terms) if t.ends == 2 for x in subterms(t.arguments[1])}
    yield from (on(x, p.least) for x, p in zip(own, law.parameters, strict=True) if x in counts)
    for phi, recursive in LEVELS.items():
        if names & {phi, *recursive} or (phi == "phi10" and names & {"energy", "highest_load"}):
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
