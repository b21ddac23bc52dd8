"""Equations, inequalities and membership."""

from collections.abc import Iterator
from typing import Any

from ..python.allowed import check_written_out
from ..terms.binders import fresh
from ..terms.operators import applied
from ..terms.symbols import (
    BUILTINS,
    TUPLES,
    NotATerm,
    Symbol,
    build,
    choice,
    has,
    negation,
    term_of,
)
from ..terms.system import Domain
from ..terms.terms import STATE, TRUE, UNBOUNDED, Binder, Sort, Term, substitute
from ..terms.unbinding import quantified
from ..terms.values import Braces
from ..trees import parts_first
from . import objects
from .grammar import Node, ungrouped
from .lists import (
    are_neighbours,
    as_list,
    entries_of,
    is_interval,
    refuse_exponents,
    refuse_interval,
    with_repeats,
)
from .numbers import combined, is_remainder, joined, on_one_denominator
from .pieces import NUMBERS, Piece, of_wrong_kind, piece
from .reader import Reader, rule
from .spellings import PRINTED
from .tokens import Token

ORDERS = ("<", "<=", ">", ">=")
_MOST_CASES = 4
"""A comparison with at most so many `a if c else b` in it is split into its cases."""


@rule("comparison")
def _comparison(r: Reader, node: Node, *parts: Any) -> Piece:
    sides, signs = parts[::2], parts[1::2]
    for middle in sides[1:-1]:
        if middle.rule == "bitwise" and middle.children[1].kind in ("&", "|"):
            raise middle.mistake("& and | bind before a comparison does; write `and` or `or`")
    left, links = r(sides[0]), []
    text = left.text
    for sign, side in zip(signs, sides[1:], strict=True):
        if is_remainder(side, "mod") and not is_remainder(left.node, "mod", "%"):
            raise node.mistake("write a ≡ b (mod 2) for a congruence, or a = b % 2")
        if sign.kind in ("in", "not in"):
            holds, shown = _membership(r, left, sign, side)
            links.append(holds if sign.kind == "in" else negation(holds))
            left = piece(side, shown, True) if side.rule == "family" else r(side)
        else:
            right = r(side)
            links.append(_related(r, left, sign, right))
            left, shown = right, right.text
        text += f" {PRINTED.get(sign.kind, sign.kind)} {shown}"
    return piece(node, text, joined(True, links))


def _related(r: Reader, left: Piece, sign: Token, right: Piece) -> Any:
    kind = sign.kind
    if kind == "≡":
        raise right.node.mistake("≡ needs a modulus, as in a ≡ b (mod 2)")
    if kind == "⊂":
        return _subset(r, left, right)
    if kind in ("is", "is not"):
        if not any(x.sort is Sort.BOOLEAN or x.term == UNBOUNDED for x in (left, right)):
            raise right.node.mistake("`is` asks for the same object in memory; write = or ≠")
        kind = "==" if kind == "is" else "!="
    if kind in ORDERS:
        return ordered(r, left, kind, right)
    return equal(r, left, right) if kind == "==" else negation(equal(r, left, right))


def _test(reason: str, function: Any, *arguments: Term) -> Symbol:
    return Symbol(objects.call(reason, function, *arguments, sort=Sort.BOOLEAN))


def ordered(r: Reader, left: Piece, kind: str, right: Piece) -> Any:
    if kind in (">", ">="):
        left, kind, right = right, kind.replace(">", "<"), left
    is_list = [x.sort is Sort.OBJECT or x.is_python or x.is_rows for x in (left, right)]
    if not all(is_list):
        left, right = r.number(left), r.number(right)
    if all(is_list) or Sort.OBJECT in (left.sort, right.sort):
        return _test("such a comparison", objects.SIGNS[kind], left.as_object, right.as_object)
    (x, y), _ = on_one_denominator([left, right])
    return _by_cases(x < y if kind == "<" else x <= y)


def equal(r: Reader, left: Piece, right: Piece) -> Any:
    sorts = {left.sort, right.sort}
    if UNBOUNDED in (left.term, right.term):
        return _test("None", lambda x, y: x is y, left.as_object, right.as_object)
    if Sort.STATE in sorts:
        x, y = (r.term(side, Sort.STATE) for side in (left, right))
        return _by_cases(
            Symbol(x) == Symbol(y)
            if x.arguments or x.operator != "constant"
            else Symbol(y) == Symbol(x)
        )
    if sorts == {Sort.BOOLEAN}:
        return left.value == right.value
    if sorts <= {*NUMBERS}:
        for one, other in ((left, right), (right, left)):
            is_bit = other.is_constant and other.value in (0, 1)
            is_known = type(one.value) is bool or other.is_constant
            if one.sort is Sort.BOOLEAN and is_known and not is_bit:
                raise of_wrong_kind(other, "a truth value")
        (x, y), _ = on_one_denominator([r.number(left), r.number(right)])
        return _by_cases(x == y)
    for one, other in ((left, right), (right, left)):
        if one.sort in TUPLES or one.sort is Sort.CONFIGURATION:
            other = as_list(other)
            if other.items is not None:
                return _has_just(r, one, other)
    for one, other in ((left, right), (right, left)):
        if other.sort in NUMBERS and (one.is_list or one.sort is not Sort.OBJECT):
            raise of_wrong_kind(other, one.kind)
    if len(sorts) == 1 and Sort.OBJECT not in sorts:
        return _by_cases(Symbol(left.term) == Symbol(right.term))
    if Sort.OBJECT not in sorts and not sorts <= {*TUPLES}:
        raise of_wrong_kind(right, left.kind)
    if Sort.SITES in sorts:  # A set of sites has no repeats, so braces beside it are a set too.
        return _test("such an equation", objects.equal, left.as_object, right.as_object)
    if left.items is not None and right.items is not None:
        if "{}" not in (left.brackets, right.brackets):
            pairs = zip(left.items, right.items, strict=False)
            return len(left.items) == len(right.items) and joined(
                True, [equal(r, *x) for x in pairs]
            )
        entries_of(left), entries_of(right)
    return _test("such an equation", objects.equal, with_repeats(left), with_repeats(right))


def _has_just(r: Reader, given: Piece, written: Piece) -> Any:
    """Whether a sequence, a rigging, a set of sites or some rows are the written list."""
    refuse_exponents(written)
    value, items = Symbol(given.term, given.is_rows), written.items or ()
    is_unordered = written.brackets == "{}" or given.sort is Sort.RIGGING
    if (constants := _constants(written)) is not None:
        if written.brackets != "{}":
            check_written_out(value, constants, written.text)
        elif given.sort is Sort.SITES:
            constants = [*{*constants}]
        try:
            return value == (Braces(constants) if written.brackets == "{}" else constants)
        except NotATerm:
            pass
    elif given.sort in TUPLES and not (is_unordered and len(items) > 1):
        entries = [equal(r, piece(x.node, "", value[k]), x) for k, x in enumerate(items)]
        return joined(True, [BUILTINS["len"](value) == len(items), *entries])
    other = written.as_object if given.sort is Sort.SITES else with_repeats(written)
    return _test("such an equation", objects.equal, given.as_object, other)


def _constants(written: Piece) -> list[Any] | None:
    """Its entries, if each is a constant or a row of constants."""
    found = [
        x.value if x.is_constant else None if x.items is None else _constants(x)
        for x in written.items or ()
    ]
    return None if None in found else [tuple(x) if isinstance(x, list) else x for x in found]


def _by_cases(relation: Any) -> Any:
    """`(a if c else b) = x` as two equations, which the provers can follow."""
    if not isinstance(relation, Symbol):
        return relation
    choices = [x for x in _outside_conditions(relation.term) if x.operator == "choose"]
    if not 0 < len(choices) <= _MOST_CASES:
        return relation
    test, *values = choices[-1].arguments
    cases = (_by_cases(Symbol(substitute(relation.term, {choices[-1]: x}))) for x in values)
    return choice(Symbol(test), *cases)


def _outside_conditions(relation: Term) -> Iterator[Term]:
    """The parts that are always looked at, the outermost last."""

    def parts(term: Term) -> tuple[Term, ...]:
        is_lazy = isinstance(term, Binder) or term.operator == "choose"
        return (
            ()
            if is_lazy or (term.sort is Sort.BOOLEAN and term is not relation)
            else term.arguments
        )

    return parts_first([relation], parts)


def domain_named(r: Reader, family: Node) -> tuple[Domain, Term | None, str]:
    """The set without its level, the level, and the echo."""
    name, level = family.children[0].text, next(iter(family.nodes), None)
    if name not in r.system.domains:
        sets = ", ".join(map(_shown, r.system.domains))
        raise family.mistake(f"the system {r.system.name} has only the sets {sets}")
    if level is None:
        return r.system.domains[name], None, _shown(name)
    if not callable(r.system.domains[name]):
        raise family.mistake(
            "only U and Ũ have levels" + f", and not in {r.system.name}" * (name == "U")
        )
    return (
        r.system.domains[name],
        r.term(level, Sort.INTEGER),
        f"{_shown(name)}({r.text(ungrouped(level))})",
    )


def _shown(name: str) -> str:
    return name.replace("U_TILDE", "Ũ").replace("_PLUS", "⁺")


def in_family(r: Reader, state: Term, family: Node) -> tuple[Term, str]:
    domain, level, text = domain_named(r, family)
    if level is not None:
        return applied(domain.membership.operator, state, level), text
    if domain.membership == TRUE:  # So that the state must still have a value.
        return applied("at_most", 0, applied(r.system.operator("balls"), state)), text
    return substitute(domain.membership, {STATE: state}), text


def _membership(r: Reader, entry: Piece, sign: Token, side: Node) -> tuple[Any, str]:
    if side.rule == "family":
        term, text = in_family(r, r.term(entry, Sort.STATE), side)
        return _by_cases(Symbol(term)), text
    values = r(side)
    text = values.text
    if is_interval(values) and entry.sort is not Sort.STATE:
        is_tuple = values.brackets == "()" and sign.text in ("in", "not in") and _constants(values)
        if not (is_tuple and (r.is_python or are_neighbours(values))):
            refuse_interval(values)
        text = f"{{{text[1:-1]}}}"
    return member(r, entry, values), text


def member(r: Reader, entry: Piece, values: Piece) -> Any:
    if values.items is not None:
        return joined(False, [equal(r, entry, x) for x in values.items])
    if values.ends and (x := r.number(entry)).sort is Sort.INTEGER:
        first, last = (piece(values.node, "", end) for end in values.ends)
        tests = [
            ordered(r, a, "<=", b)
            for a, b in ((first, x), (x, last))
            if UNBOUNDED not in (a.term, b.term)
        ]
        return joined(True, [*[x.value % x.below == 0] * (x.below > 1), *tests])
    if values.sort in TUPLES and r.number(entry).sort is Sort.INTEGER and entry.below == 1:
        return has(Symbol(values.term), r.integer(entry))
    if values.sort in (*NUMBERS, Sort.STATE):
        raise of_wrong_kind(values, "a list or a set")
    return _test("`in` in this way", objects.has, entry.as_object, values.as_object)


def _subset(r: Reader, left: Piece, right: Piece) -> Any:
    refuse_interval(left)
    if is_interval(right):
        if right.brackets == "()":
            raise right.node.mistake(
                "write [a, b] for an interval with its ends, or {a, b} for two values"
            )
        first, last = (r.term(x, Sort.INTEGER) for x in right.items or ())
        if left.sort is Sort.RIGGING:
            return build("within", left.term, first, last)
        right = Piece(
            right.node,
            "",
            objects.call("", lambda a, b: range(a, b + 1), first, last),
            ends=(first, last),
        )
    elif (
        right.sort in (Sort.RIGGING, Sort.SEQUENCE)
        and left.sort not in (Sort.SITES, Sort.ARCS)
        and len(left.items or "..") > 1
    ):
        raise left.node.mistake("entries may repeat here; write set(a) <= set(b) to disregard that")
    if left.items is not None:
        return joined(True, [member(r, x, right) for x in left.items])
    if left.sort in TUPLES:
        entry = fresh("j")
        inside = term_of(member(r, Piece(left.node, "j", entry), right))
        return Symbol(quantified(True, entry, (left.term,), TRUE, inside, r.least))
    if left.sort in (*NUMBERS, Sort.STATE):
        raise of_wrong_kind(left, "a set")
    return _test(
        "`⊂` in this way",
        lambda xs, ys: all(objects.has(x, ys) for x in xs),
        left.as_object,
        right.as_object,
    )


@rule("congruence")
def _congruence(r: Reader, node: Node, a: Node, sign: Token, b: Node, modulus: Node) -> Piece:
    if sign.kind not in ("≡", "==", "!="):
        raise node.mistake("a modulus goes with ≡, = or ≠")
    if modulus.rule == "braces" and len(modulus.children) == 1:  # LaTeX's \pmod{2}.
        (modulus,) = modulus.children
    holds = equal(r, *(combined(r, node, "", r(x), "%", r(modulus)) for x in (a, b)))
    text = f"{r.text(a)} {'≠' if sign.kind == '!=' else '≡'} {r.text(b)} (mod {r.text(modulus)})"
    return piece(node, text, negation(holds) if sign.kind == "!=" else holds)


@rule("has_parity")
def _has_parity(r: Reader, node: Node, number: Node, parity: Token) -> Piece:
    holds = _by_cases(r.integer(number) % 2 == int(parity.kind == "is odd"))
    return piece(node, f"{r.text(number)} {parity.kind}", holds)


@rule("divides")
def _divides(r: Reader, node: Node, divisor: Node, number: Node) -> Piece:
    a, b = r.integer(divisor), r.integer(number)
    if type(a) is int:
        holds = b % a == 0 if a else b == 0
    elif r.lowest(a.term) >= 1:
        holds = build("remainder", b, a) == 0
    else:  # Only 0 is a multiple of 0.
        holds = choice(a == 0, b == 0, build("remainder", b, BUILTINS["abs"](a)) == 0)
    return piece(node, f"{r.text(divisor)} divides {r.text(number)}", holds)
