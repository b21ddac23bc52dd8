"""Making a sum, `forall` or `exists` from a variable and a body, and taking it apart again."""

from itertools import count

from .terms import UNBOUNDED, Binder, Bound, Constant, Sort, Term, substitute, subterms

Over = tuple[Term, ...]
"""What a variable runs over: (entries,), or (first, last) with UNBOUNDED for no end."""

_SORTS = {"sum": Sort.INTEGER, "forall": Sort.BOOLEAN, "exists": Sort.BOOLEAN}
_serial = count()


def fresh(shown: str, sort: Sort = Sort.INTEGER) -> Bound:
    """A variable that differs from every other, whatever it is shown as."""
    return Bound("parameter", sort, name=f"#{next(_serial)}", shown=shown)


def slot(place: int, sort: Sort) -> Bound:
    return Bound("parameter", sort, name=str(place))


def bind(kind: str, variable: Bound, over: Over, body: Term) -> Binder:
    """Two binders that differ only in the names of their variables come out equal.

    >>> from .operators import applied
    >>> i, j, over = fresh("i"), fresh("j"), applied("plus", 1, 9).arguments
    >>> bind("sum", i, over, applied("times", i, i)) == bind("sum", j, over, applied("times", j, j))
    True
    """
    varying: dict[Term, None] = {}
    for part in subterms(body):
        if part == variable or any(x in varying for x in part.arguments):
            varying[part] = None
    used = [x for part in varying for x in part.arguments] if varying else [body]
    outside = [x for x in dict.fromkeys(used) if x not in varying and not isinstance(x, Constant)]
    slots: dict[Term, Term] = {x: slot(k, x.sort) for k, x in enumerate([variable, *outside])}
    return Binder(
        kind,
        _SORTS.get(kind, Sort.OBJECT),
        (*over, *outside),
        ends=len(over),
        body=substitute(body, slots),
        shown=variable.shown,
    )


def opened(binder: Binder, shown: str = "") -> tuple[Bound, Over, Term]:
    """What `bind` was given, with a fresh variable."""
    variable = fresh(shown or binder.shown, Sort.INTEGER if binder.ends else Sort.OBJECT)
    given = [variable, *binder.arguments[binder.ends :]]
    body = substitute(binder.body, {slot(k, x.sort): x for k, x in enumerate(given)})
    return variable, binder.arguments[: binder.ends], body


def is_search(binder: Binder) -> bool:
    """An `exists` over infinitely many integers. One with no value of the body is no witness."""
    return binder.operator == "exists" and UNBOUNDED in binder.arguments[: binder.ends]
