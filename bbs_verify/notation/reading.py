"""What a text comes to once it is read. A worker needs only this module, and not the parser."""

from dataclasses import replace
from typing import NamedTuple

from ..python.plain.comparisons import comparison_log
from ..terms.evaluation import Evaluation, call_log, current_backend
from ..terms.laws import Law
from ..terms.operators import OPERATORS
from ..terms.terms import (
    STATE,
    PlainPython,
    Sort,
    Term,
    all_parts,
    conjunction,
    conjuncts,
    further_state,
    parameter,
)


class Reading(NamedTuple):
    law: Law
    statement: str
    domain: str
    """The echo. With `for` between them, the two read back as the same law."""
    narrowed: Term
    """The part of the law's domain that is no set of states."""


def reason_for_python(*terms: Term) -> str:
    """What keeps them from being terms for the engines. Empty if nothing does."""
    parts = [
        x
        for x in all_parts(*terms)
        if isinstance(x, PlainPython)
        or x.sort is Sort.OBJECT
        or (x.operator == "choose" and x.sort is not Sort.INTEGER)
    ]
    reasons = [x.reason for x in parts if isinstance(x, PlainPython) and x.reason]
    vague = [x for x in reasons if x.startswith("such")]
    return (
        next(iter([*(x for x in reasons if x not in vague), *vague[::-1], "such a value"]))
        if parts
        else ""
    )


def for_the_engines(reading: Reading) -> Reading:
    """They take plain Python only as a whole statement, or as a whole condition."""
    law, statement, domain, narrowed = reading
    if reason_for_python(law.statement):
        law = replace(law, statement=as_function("conjecture", statement, law.statement, law))
    if reason_for_python(narrowed):
        own, narrowed = conjuncts(narrowed), as_function("condition", domain, narrowed, law)
        sets = ([x for x in conjuncts(y) if x not in own] for y in (law.domain, law.condition))
        whole, condition = (conjunction(*x, narrowed) for x in sets)
        law = replace(law, domain=whole, condition=condition)
    return Reading(law, statement, domain, narrowed)


def as_function(name: str, source: str, term: Term, law: Law) -> PlainPython:
    """One leaf that takes u, the further states and the parameters, and evaluates the term."""
    given = {v.name: further_state(v.name) for v in law.further}
    given |= {p.name: parameter(p.name) for p in law.parameters}

    def function(u: object, *others: object) -> bool:
        value = Evaluation(u, dict(zip(given, others, strict=True)), current_backend.get())
        holds = bool(value(term))
        _log(source, value)
        return holds

    function.__name__ = name
    function.source = source  # type: ignore[attr-defined]
    reason = f"it uses {reason_for_python(term)}"
    return PlainPython(
        "python",
        Sort.BOOLEAN,
        (STATE, *given.values()),
        function=function,
        reason=reason,
        run=function,
    )


def _log(source: str, value: Evaluation) -> None:
    """For a counterexample: the operators that were applied, and the last comparison's sides."""
    calls, comparisons = call_log.get(), comparison_log.get()
    for term, result in (
        value.values.items() if calls is not None or comparisons is not None else ()
    ):
        arguments = [value.values.get(x) for x in term.arguments]
        takes_state = any(x.sort is Sort.STATE for x in term.arguments)
        if (
            calls is not None
            and term.operator in OPERATORS
            and takes_state
            and term.operator not in ("equal", "choose")
        ):
            calls.append((term.operator, arguments, result))
        is_relation = term.operator in ("equal", "less", "at_most") or (
            isinstance(term, PlainPython)
            and term.reason.startswith(("such an equation", "such a comp"))
        )
        if comparisons is not None and is_relation:
            comparisons.append((source, *arguments))  # type: ignore[arg-type]
