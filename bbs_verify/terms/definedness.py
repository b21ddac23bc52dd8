"""Where a term has a value. The answer is a term, so every engine can use it. Proofs rest on it."""

from collections.abc import Iterator

from .operators import OPERATORS, Defined, applied, row_of
from .terms import TRUE, Constant, Sort, Term, conjunction, number, subterms


def has_value(whole: Term) -> Term:
    """The condition under which the term has a value: for T_(M-3)(u) it is 0 ≤ M - 3.

    To z3 every operator is total, and gives some value or other where the real one gives none.
    Wherever this condition holds, no such value is looked at. As in Python, `a and b` and `a or b`
    need a value of b only where a does not decide.
    """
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
            match argument:
                case Constant(int() | None as value) if (value or 0) >= row.least:
                    pass
                case _:
                    yield _truth("at_most", number(row.least), argument)
        elif row.defined is Defined.FROM_MINUS_ONE and argument.sort is Sort.RIGGING:
            yield _truth("no_entry_below_minus_one", argument)
    if condition := definedness(term):
        yield condition
    elif row.defined is Defined.NOT_KNOWN:
        # Nothing is known of this predicate, so only a premise can give it.
        yield _truth(f"{row.name}.has_value", *term.arguments)


def _truth(name: str, *arguments: Term) -> Term:
    return Term(name, Sort.BOOLEAN, arguments)


def definedness(term: Term) -> Term | None:
    """The row's `defined_if` at the term's arguments: 0 < #ν(u) for max(ν(u))."""
    condition = row_of(term).defined_if
    return condition(applied, *term.arguments) if condition else None


def is_total(term: Term) -> bool:
    """Its operator has a value wherever its arguments have, and no integer is below `least`."""
    return row_of(term).defined is Defined.EVERYWHERE or definedness(term) == TRUE
