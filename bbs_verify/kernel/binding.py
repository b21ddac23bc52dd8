"""What a derivation may assume of a sum, a `forall` or an `exists`. This module is trusted.

To z3 a binder is one more function, of its ends and of what its body takes from outside. Each rule
here gives one statement about it that has no quantifier.

A *search* is an `exists` with an open end. It passes over the integers at which its body has no
value, so it needs care in two places, `surely_has_value` and `_witness`.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ..terms.binders import bind, fresh, is_search, opened
from ..terms.definedness import has_value
from ..terms.symbols import TUPLES, Symbol, build
from ..terms.terms import (
    TRUE,
    UNBOUNDED,
    Binder,
    Sort,
    Term,
    all_parts,
    conjunction,
    number,
    substitute,
    subterms,
)


def surely_has_value(term: Term) -> Term:
    """As `has_value`, but a search also needs a value of all that it takes from outside.

    Without one it finds no witness, while z3 would give that argument some value or other.
    """
    return has_value(_looking_at_arguments(term))


def _looking_at_arguments(whole: Term) -> Term:
    """The same, with x = x in front of each search for each x that it takes from outside."""
    done: dict[Term, Term] = {}
    for old in subterms(whole):
        done[old] = term = replace(old, arguments=tuple(done[x] for x in old.arguments))
        if isinstance(term, Binder):
            looked_at = term.arguments[term.ends :] if is_search(term) else ()
            term = replace(term, body=_looking_at_arguments(term.body))
            same = [(Symbol(x) == Symbol(x)).term for x in looked_at]
            done[old] = conjunction(*same, term) if same else term
    return done[whole]


def body_at(binder: Binder, value: Term) -> Symbol:
    """In a search, an integer at which the body has no value is no witness."""
    variable, _, body = opened(binder)
    body = conjunction(surely_has_value(body), body) if is_search(binder) else body
    return Symbol(substitute(body, {variable: value}))


def in_range(binder: Binder, value: Term) -> Symbol:
    first, last = binder.arguments[:2]
    pairs = [(first, value)] * (first != UNBOUNDED) + [(value, last)] * (last != UNBOUNDED)
    return Symbol(conjunction(*(build("at_most", a, b).term for a, b in pairs)))


def witness_of(binder: Binder) -> Binder:
    """Some integer that shows an `exists` true or a `forall` false, if there is one."""
    return replace(binder, operator=f"witness.{binder.operator}", sort=Sort.INTEGER)


def by_index(binder: Binder) -> Binder:
    """For a binder over the entries of s, the same over 0 ≤ i < #s with s[i] for the entry."""
    (entries,), i = binder.arguments[:1], fresh("i")
    size, entry = (f"{TUPLES[entries.sort]}_{name}" for name in ("size", "entry"))
    body = body_at(binder, build(entry, entries, i).term).term
    return bind(binder.operator, i, (number(0), (build(size, entries) - 1).term), body)


def _decided_at(binder: Binder, value: Term) -> tuple[Symbol, Symbol]:
    """That this value is a witness or a counterexample, and what the binder then comes to."""
    inside, body = in_range(binder, value), body_at(binder, value)
    if binder.operator == "exists":
        return inside & body, Symbol(binder)
    return inside & ~body, ~Symbol(binder)


def _instance(binder: Binder, value: Term) -> Symbol:
    shown, decided = _decided_at(binder, value)
    return ~shown | decided


def _witness(binder: Binder) -> Symbol:
    """A body may be true where `has_value` does not say so, since it stops at its first answer."""
    place = witness_of(binder)
    if not is_search(binder):
        shown, decided = _decided_at(binder, place)
        return ~decided | shown
    if any(isinstance(x, Binder) and is_search(x) for x in all_parts(binder.body)):
        return Symbol(TRUE)
    variable, _, body = opened(binder)
    return ~Symbol(binder) | (in_range(binder, place) & Symbol(substitute(body, {variable: place})))


def _last_summand(binder: Binder) -> Symbol:
    first, last, *outside = binder.arguments
    shorter = replace(binder, arguments=(first, (Symbol(last) - 1).term, *outside))
    total, empty = Symbol(binder), Symbol(last) < Symbol(first)
    return (~empty | (total == 0)) & (empty | (total == Symbol(shorter) + body_at(binder, last)))


def _by_index(binder: Binder) -> Symbol:
    return Symbol(binder) == Symbol(by_index(binder))


_RULES: dict[str, tuple[Callable[..., Symbol], set[str], int, int]] = {
    "instance": (_instance, {"forall", "exists"}, 2, 1),
    "witness": (_witness, {"forall", "exists"}, 2, 0),
    "last summand": (_last_summand, {"sum"}, 2, 0),
    "by index": (_by_index, {"forall", "exists", "sum"}, 1, 0),
}
"""Each with the binders that it is for, their number of ends, and the integers that it takes."""


def given_by_binder(name: str, values: Sequence[Term]) -> Term:
    """The values are the binder and then the rule's integers. ValueError if they do not fit."""
    if name in _RULES and values and isinstance(binder := values[0], Binder):
        rule, operators, ends, integers = _RULES[name]
        sorts = [value.sort for value in values[1:]]
        if (binder.operator in operators, binder.ends) == (True, ends) and (
            sorts == [Sort.INTEGER] * integers
        ):
            return rule(*values).term
    raise ValueError(f"it uses {name}, which is no rule for these values")
