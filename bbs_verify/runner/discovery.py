"""Puts each guess to the engines. A counterexample joins the samples, and the guessing restarts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..catalogue.finding import ClaimFile, Reference, claims_in
from ..engines.discovery.columns import Question
from ..engines.discovery.guessing import equidistributed_pairs, relations
from ..engines.discovery.samples import Case, Observations
from ..engines.jobs import Settings
from ..results.records import ClaimRecord
from .coq_results import CoqOptions
from .run import Work, run


@dataclass(frozen=True)
class Found:
    statement: str
    """With its domain, unless that is the usual one."""
    record: ClaimRecord
    pair: tuple[str, ...] = ()
    """The two statistics of an equidistribution."""


def search(
    question: Question,
    samples: Observations,
    settings: Settings,
    coq: CoqOptions,
    observe: Callable[[Sequence[Work]], None],
) -> list[Found]:
    """None of them is refuted. This ends, since each counterexample takes away a relation."""
    law, domain = question.law, f"   for {question.domain}" * bool(question.domain)
    records: dict[str, ClaimRecord] = {}
    refuted: set[str] = set()
    while True:
        guesses: dict[str, tuple[str, ...]] = {x + domain: () for x in relations(samples)}
        for a, b in equidistributed_pairs(samples):
            guesses[f"equidistributed({a.text}, {b.text}){domain}"] = a.text, b.text
        offered = [x for x in guesses if x not in refuted]
        # An export must hold all the laws, so Coq gets them together.
        new = [x for x in offered if coq.now or x not in records]
        records |= _checked(new, law.family.system, settings, coq, observe)
        if not (wrong := [x for x in new if records[x]["verdict"] == "refuted"]):
            return [Found(x, records[x], guesses[x]) for x in offered]
        refuted.update(wrong)
        for found in (records[x]["counterexample"] for x in wrong):
            if found["state"] is not None:
                given = found["parameters"]
                choice = {p.name: int(given.get(p.name, p.least)) for p in law.parameters}
                samples.add(Case(law.system.read(found["state"]), choice))


def _checked(
    statements: Sequence[str],
    system: str,
    settings: Settings,
    coq: CoqOptions,
    observe: Callable[[Sequence[Work]], None],
) -> dict[str, ClaimRecord]:
    """They are read from their text, so that each verdict is on just what is printed."""
    if not statements:
        return {}
    heading = f"# bbs-verify conjectures, system {system}"
    file = ClaimFile("law.txt", "\n".join([heading, *statements]))
    references = [Reference(claim.id, (file,)) for claim in claims_in(file)]
    records = run(references, settings, coq=coq, observe=observe).results["claims"]
    return dict(zip(statements, records, strict=False))  # Their premises come after them.
