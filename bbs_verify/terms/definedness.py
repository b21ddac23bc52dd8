"""Where a term has a value. The answer is a term, so every engine can use it. Proofs rest on it."""

from collections.abc import Iterator, Sequence

from .binders import bind, is_search, opened
from .bounds import Least, lowest, lowest_entry
from .operators import OPERATORS, Defined, applied, row_of
from .terms import (
    TRUE,
    UNBOUNDED,
    Binder,
    Constant,
    PlainPython,
    Sort,
    Term,
    conjunction,
    conjuncts,
    number,
    subterms,
)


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
        elif term.operator == "choose":
            test = term.arguments[0]
            cases = zip((_truth("negation", test), test), needed[1:], strict=True)
            needed[1:] = [_truth("either", unless, x) for unless, x in cases if x != TRUE]
        elif isinstance(term, Binder) and term.ends:
            needed[term.ends :] = [_body_has_value(term)]
        conditions[term] = conjunction(*needed, *_own_conditions(term))
    return conditions[whole]


def _body_has_value(binder: Binder) -> Term:
    """At each value of the variable. A search passes over the values at which it has none."""
    variable, over, body = opened(binder)
    inside = has_value(body)
    return TRUE if inside == TRUE or is_search(binder) else bind("forall", variable, over, inside)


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


def may_be_undefined(term: Term, least: Least, truths: Sequence[Term] = ()) -> bool:
    """Whether `has_value` asks more of its last step than the bounds and the truths show."""
    if isinstance(term, Binder) and term.ends:
        variable, over, body = opened(term)
        inside = {**least, variable.name: lowest_entry(over, least)}
        return UNBOUNDED in over or not surely_defined(body, inside)
    if isinstance(term, Binder | PlainPython):
        return True
    for needed in (part for x in _own_conditions(term) for part in conjuncts(x)):
        if needed.operator not in ("less", "at_most"):
            return True
        gap = applied("minus", *needed.arguments[::-1])
        if lowest(gap, least, truths) < (needed.operator == "less"):
            return True
    return False


def surely_defined(term: Term, least: Least) -> bool:
    return not any(may_be_undefined(part, least) for part in subterms(term))
