"""Where a term has a value, as a condition that a derivation must show. This module is trusted.

In a derivation every operator is a total function, which gives some value or other where the real
one gives none. Wherever the condition holds, no such value is looked at.
"""

from collections.abc import Iterator

from ...language.operators import OPERATORS, Defined
from ...language.terms import TRUE, Sort, Term, conjunction, number, subterms


def has_value(whole: Term) -> Term:
    """`both` and `either` look at their second argument only if the first leaves them open."""
    conditions: dict[Term, Term] = {}
    for term in subterms(whole):
        needed = [conditions[argument] for argument in term.arguments]
        if term.operator in ("both", "either") and needed[1] != TRUE:
            first = term.arguments[0]
            decided = _truth("negation", first) if term.operator == "both" else first
            needed[1] = _truth("either", decided, needed[1])
        conditions[term] = conjunction(*needed, *_own_conditions(term))
    return conditions[whole]


def _own_conditions(term: Term) -> Iterator[Term]:
    """What the operator's row asks of its arguments."""
    if term.operator not in OPERATORS:
        return
    row = OPERATORS[term.operator]
    for argument in term.arguments:
        if row.least is not None and argument.sort is Sort.INTEGER:
            if argument.operator != "constant" or (argument.value or 0) < row.least:
                yield _truth("at_most", number(row.least), argument)
        elif row.defined is Defined.FROM_MINUS_ONE and argument.sort is Sort.RIGGING:
            yield _from_minus_one(argument)
    if row.defined is Defined.NOT_KNOWN:
        # Nothing is known of this predicate, so only a premise can give it.
        yield _truth(f"{row.name}.has_value", *term.arguments)


def facts_of_rigging(term: Term) -> Iterator[Term]:
    """The renumbering that gives ρ starts at -1, and σ^k lowers no entry unless k < 0."""
    if term.operator in ("rho10", "rho01"):
        yield _from_minus_one(term)
    elif term.operator == "sigma":
        rigging, k = term.arguments
        given = conjunction(_from_minus_one(rigging), _truth("at_most", number(0), k))
        yield _truth("either", _truth("negation", given), _from_minus_one(term))


def _from_minus_one(rigging: Term) -> Term:
    return _truth("no_entry_below_minus_one", rigging)


def _truth(name: str, *arguments: Term) -> Term:
    return Term(name, Sort.BOOLEAN, arguments)
