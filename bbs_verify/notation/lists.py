"""Brackets, and the lists that are written in them. Where a list stands decides what it is."""

import ast
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ..terms.symbols import TUPLES, term_of
from ..terms.terms import UNBOUNDED, Sort, Term, literal
from ..terms.values import Braces
from . import objects
from .grammar import Node
from .pieces import Piece
from .reader import CONVERSIONS, Reader, rule
from .tokens import Token

_BRACKETS = {"tuple": "()", "list": "[]", "braces": "{}"}
_TYPES: dict[str, Any] = {"()": tuple, "[]": list, "{}": set}


@rule("group")
def _group(r: Reader, node: Node, inside: Node) -> Piece:
    made = r(inside)
    return replace(made, node=node, text=made.text if made.is_enclosed else f"({made.text})")


@rule("tuple", "list", "braces")
def _written(r: Reader, node: Node, *parts: Node) -> Piece:
    brackets = _BRACKETS[node.rule]
    if len(parts) == 1 and parts[0].rule == "span":
        return r(parts[0])
    if any(part.rule == "span" for part in parts):
        raise node.mistake("a range has just its two ends, as in {1..n}")
    made = [r(part.children[0] if part.rule == "starred" else part) for part in parts]
    stars = [part.rule == "starred" for part in parts]
    shown = ", ".join("*" * star + x.text for star, x in zip(stars, made, strict=True))
    text = brackets[0] + shown + "," * (brackets == "()" and len(parts) == 1) + brackets[1]
    if not any(stars):
        return listed(node, text, made, brackets)

    def spread(*values: Any) -> Any:
        return _TYPES[brackets](
            x for star, y in zip(stars, values, strict=True) for x in (y if star else [y])
        )

    return Piece(node, text, objects.call("`*`", spread, *(x.as_object for x in made)))


def listed(node: Node, text: str, items: Sequence[Piece], brackets: str) -> Piece:
    term = objects.call(
        "such a list", partial(_of, _TYPES[brackets]), *(x.as_object for x in items)
    )
    return Piece(node, text, term, items=tuple(items), brackets=brackets)


def _of(kind: type, *values: object) -> object:
    return kind(values)


def with_repeats(given: Piece) -> Term:
    """As a Python value. Braces keep a repeated entry, as a rigging does."""
    if given.brackets != "{}":
        return given.as_object
    if given.items is None:  # A comprehension, whose set is made from a list.
        return objects.call("", Braces, *given.term.arguments)
    return objects.call("such braces", partial(_of, Braces), *(x.as_object for x in given.items))


def entries_of(given: Piece) -> Sequence[Piece] | None:
    """Those of a written list, to be counted or added. Braces may be a set, so none may repeat."""
    if given.items is None or given.brackets != "{}":
        return given.items
    if len({(x.term, x.below) for x in given.items}) < len(given.items):
        raise given.node.mistake("write […] to keep the repeated entries, or leave them out")
    return given.items if all(x.is_constant for x in given.items) or len(given.items) < 2 else None


def refuse_exponents(given: Piece) -> None:
    """In a partition, (2^3, 1) often means three parts of size 2."""
    for item in given.items or ():
        if item.node.rule == "power":
            advice = "((a^k),) for one part that is a power, or (a,) * k for k parts equal to a"
            raise item.node.mistake(f"this may be a power or a repeated part; write {advice}")


def is_interval(values: Piece) -> bool:
    """Whether it is [a, b] or (a, b), and so may be an interval as well as two values."""
    ends = values.items if values.brackets in ("[]", "()") else None
    return (
        ends is not None
        and len(ends) == 2
        and all(not x.is_list and x.sort in (Sort.INTEGER, Sort.OBJECT) for x in ends)
    )


def refuse_interval(values: Piece) -> None:
    if is_interval(values) and not (values.brackets == "[]" and are_neighbours(values)):
        raise values.node.mistake(
            "write a ≤ x ≤ b or {a..b} for an interval, or {a, b} for two values"
        )


def are_neighbours(values: Piece) -> bool:
    first, last = values.items or ()
    return first.is_constant and last.is_constant and last.value == first.value + 1


def as_list(given: Piece) -> Piece:
    """(2) is a sequence of one entry, where a sequence is needed."""
    if (
        given.node.rule == "group"
        and not given.is_list
        and given.sort in (Sort.INTEGER, Sort.OBJECT)
    ):
        inside = replace(given, node=given.node.children[0])
        if given.sort is Sort.INTEGER or inside.node.rule == "power":
            return listed(given.node, given.text, [inside], "()")
    return given


def _as_entries(sort: Sort, _: Reader, given: Piece) -> Term | None:
    given = as_list(given)
    refuse_exponents(given)
    if given.brackets == "{}" and sort is Sort.SEQUENCE and len(given.items or "..") > 1:
        raise given.node.mistake("the parts have an order, and braces have none; write (…)")
    if given.items is not None and all(x.is_constant for x in given.items):
        values = [x.value for x in given.items]
        if sort is Sort.RIGGING or (min(values, default=1) >= (sort is Sort.SEQUENCE)):
            kept = {*values} if sort is Sort.SITES else values
            return literal(
                tuple(kept if sort is Sort.SEQUENCE else sorted(kept, reverse=True)), sort
            )
    if given.items is not None or given.brackets == "{}":
        return objects.checked(with_repeats(given), sort, given.text)
    return None


CONVERSIONS.update({sort: partial(_as_entries, sort) for sort in TUPLES})


@rule("span")
def _span(r: Reader, node: Node, first: Node, last: Node) -> Piece:
    ends = r.term(first, Sort.INTEGER), r.term(last, Sort.INTEGER)
    return between(node, f"{{{r.text(first)}..{r.text(last)}}}", *ends)


@rule("integers")
def _integers(_: Reader, node: Node) -> Piece:
    return between(node, "ℤ", UNBOUNDED, UNBOUNDED)


def between(node: Node, text: str, first: Any, last: Any) -> Piece:
    ends = term_of(first), term_of(last)
    return Piece(node, text, objects.call("a range in this way", _range, *ends), ends=ends)


def _range(first: int, last: int) -> range:
    return range(first, last + 1)


@rule("string")
def _string(_: Reader, node: Node, token: Token) -> Piece:
    try:
        return Piece(node, token.text, objects.constant("a text", ast.literal_eval(token.text)))
    except (SyntaxError, ValueError):
        raise node.mistake("this text has a wrong escape") from None


@rule("infinity")
def _infinity(_: Reader, node: Node) -> Piece:
    raise node.mistake("∞ serves only as a capacity, or as the end of a sum")


@rule("family")
def _family(_: Reader, node: Node, *__: object) -> Piece:
    raise node.mistake("a set of states can only follow ∈, as in T(u) ∈ U⁺")
