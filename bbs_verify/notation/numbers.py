"""Arithmetic. Every number is exact: a fraction is an integer term over a constant."""

import operator
import re
from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from math import ceil, floor, lcm
from typing import Any

from ..terms.operators import applied
from ..terms.symbols import BUILTINS, TUPLES, Symbol, build, opposite, term_of
from ..terms.terms import Sort
from . import objects
from .grammar import Node, ungrouped
from .lists import entries_of, refuse_interval
from .pieces import MOST_DIGITS, NUMBERS, Piece, of_wrong_kind, piece
from .reader import Reader, rule, script
from .spellings import PRINTED
from .tokens import Token
from .words import ends_in_zero, exponent_of, is_surely_word, word

_HIGHEST_POWER = 8
_WIDE_GAP = re.compile(r"[\n\t$]|\s\s|quad|\\[][()]|tag")


@rule("number")
def _number(r: Reader, node: Node, digits: Token) -> Piece:
    if is_surely_word(node):
        return word(r, node)
    text, exponent = digits.text, re.search(r"(?<=[\d.])[eE]([-+]?\d+)$", digits.text)
    if exponent and "e" in r.scope:
        raise node.mistake("this may be a power of 10; write 10^…, or · before e")
    is_decimal = not re.match("0[xob]", text)
    if len(text) > MOST_DIGITS or (is_decimal and exponent and abs(int(exponent[1])) > MOST_DIGITS):
        raise node.mistake(f"this has more than {MOST_DIGITS:,} digits, which is the limit")
    try:
        value = Fraction(text if is_decimal else int(text, 0))
    except ValueError:
        raise node.mistake("this is no number") from None
    return piece(node, text, *value.as_integer_ratio())


def scaled(factor: int, value: Any) -> Any:
    return value if factor == 1 else factor * value


def on_one_denominator(numbers: Sequence[Piece]) -> tuple[list[Any], int]:
    common = lcm(*(x.below for x in numbers))
    return [scaled(common // x.below, x.value) for x in numbers], common


def in_python(node: Node, text: str, reason: str, function: Any, *given: Piece) -> Piece:
    return Piece(node, text, objects.call(reason, function, *(x.as_object for x in given)))


def combined(r: Reader, node: Node, text: str, left: Piece, sign: str, right: Piece) -> Piece:
    """By one of + − · / // %."""
    left, right = r.number(left), r.number(right)
    if sign in ("/", "//", "%") and right.is_constant and not right.value:
        raise right.node.mistake("this divides by 0")
    if Sort.OBJECT not in (left.sort, right.sort):
        (x, y), common = on_one_denominator([left, right])
        if sign in ("+", "-"):
            return piece(node, text, x + y if sign == "+" else x - y, common)
        if sign == "*":
            return piece(node, text, left.value * right.value, left.below * right.below)
        if sign == "/" and type(divisor := right.value) is int:
            factor = right.below if divisor > 0 else -right.below
            return piece(node, text, scaled(factor, left.value), left.below * abs(divisor))
        if sign != "/" and type(y) is int:
            return piece(node, text, objects.SIGNS[sign](x, y), common if sign == "%" else 1)
        if sign != "/" and r.lowest(term_of(y)) >= 1:
            name = "remainder" if sign == "%" else "quotient"
            return piece(node, text, build(name, x, y), common if sign == "%" else 1)
    reason = "a divisor that is no constant" if sign in ("/", "//", "%") else ""
    return in_python(node, text, reason, objects.SIGNS[sign], left, right)


def added(r: Reader, node: Node, text: str, summands: Sequence[Piece]) -> Piece:
    """From 0 on, as Python's `sum` does."""
    return reduce(lambda x, y: combined(r, node, text, x, "+", y), summands, piece(node, text, 0))


def is_remainder(node: Node, *signs: str) -> bool:
    return node.rule == "product" and node.children[1].kind in signs


@rule("sum")
def _sum(r: Reader, node: Node, first: Node, sign: Token, second: Node) -> Piece:
    if is_remainder(first, "mod") or is_remainder(second, "mod"):
        raise node.mistake("use parentheses to say how much of this sum `mod` applies to")
    left, right = r(first), r(second)
    text = f"{left.text} {PRINTED.get(sign.kind, sign.kind)} {right.text}"
    printed = [x.sort in TUPLES and not x.is_python for x in (left, right)]
    if sign.kind == "+" and all(printed) and left.sort is right.sort is Sort.SEQUENCE:
        return piece(node, text, build("add_parts", left.term, right.term))
    if sign.kind == "+" and any(printed) and Sort.INTEGER not in (left.sort, right.sort):
        advice = "add_parts(a, b) to add entry by entry, or [*a, *b] to join them"
        raise node.mistake(f"+ has two meanings here; write {advice}")
    is_joined = all(x.is_list or x.sort is Sort.OBJECT for x in (left, right))
    if is_joined and not any(printed) and (left.is_list or right.is_list):
        join = (lambda x, y: (*x, *y)) if sign.kind == "+" else operator.sub
        return in_python(node, text, f"`{sign.kind}` on lists", join, left, right)
    return combined(r, node, text, left, sign.kind, right)


@rule("product")
def _product(r: Reader, node: Node, first: Node, sign: Token, second: Node) -> Piece:
    if is_remainder(first, "mod") or (
        sign.kind != "*" and second.rule == "summed" and _is_product(second.children[-1])
    ):
        raise node.mistake("use parentheses to say whether the last factor is in the divisor")
    left, right = r(first), r(second)
    for one, other in ((left, right), (right, left)) if sign.text == "*" else ():
        if (one.items is not None or one.is_python) and other.sort is Sort.INTEGER:
            text = f"{left.text} * {right.text}"
            return in_python(node, text, "a repeated list", operator.mul, left, right)
    between = {"*": "·", "/": "/"}.get(sign.kind, f" {sign.kind} ")
    return combined(
        r, node, left.text + between + right.text, left, sign.kind.replace("mod", "%"), right
    )


def _is_product(node: Node) -> bool:
    return node.rule in ("product", "juxtaposed")


@rule("juxtaposed")
def _juxtaposed(r: Reader, node: Node, first: Node, second: Node) -> Piece:
    """2k, k(k + 1) and k balls(u) are products."""
    if is_surely_word(node) and not _WIDE_GAP.search(second.gap):
        return word(r, node)
    if ungrouped(first).rule == "function" and second.rule in ("group", "tuple"):
        return r(node.like("called", ungrouped(first), *second.children))
    left, right = r(first), r(second)  # An unknown name is the likelier mistake.
    base = second.children[0] if second.rule == "power" else second
    if is_remainder(first, "/", "//", "%", "mod"):
        raise node.mistake("use parentheses to say whether the last factor is in the divisor")
    if right.sort is Sort.BOOLEAN:
        raise second.mistake("write `for` before a condition, or · to multiply by it")
    for label in (x for x in (second, first) if x.rule == "group"):
        inside = label.children[0]
        is_tag = inside.name or (
            inside.rule == "juxtaposed" and inside.children[0].rule == "number"
        )
        if inside.rule == "number" or (is_tag and label is second and label.gap):
            raise label.mistake("leave out an equation's number, or write · to multiply by it")
    is_mixed_number = (
        first.rule == "number" and second.rule == "fraction" and type(right.value) is int
    )
    if (
        base.rule in ("number", "string")
        or right.is_list
        or is_mixed_number
        or _WIDE_GAP.search(second.gap)
    ):
        raise second.mistake("a sign such as ·, +, = or `and` is missing before this")
    last = first.children[-1] if _is_product(first) or first.rule == "signed" else first
    is_open = last.rule == "power" and last.children[1].rule not in ("group", "braces")
    if is_open and not second.gap and second.rule != "group":
        raise node.mistake("use parentheses to say whether the last factor is in the exponent")
    if first.rule == "bare_builtin":
        raise node.mistake(f"write {left.text}(…), with parentheses")
    if left.sort is Sort.BOOLEAN:
        raise of_wrong_kind(left, "an integer", "; write · to multiply by it")
    return combined(r, node, f"{left.text}·{right.text}", left, "*", right)


@rule("signed")
def _signed(r: Reader, node: Node, sign: Token, operand: Node) -> Piece:
    made = r(operand)
    text = PRINTED.get(sign.kind, sign.kind) + made.text
    if sign.kind == "~":
        if made.sort is not Sort.BOOLEAN:
            raise node.mistake("~ is for a condition in parentheses; write `not`, or −x − 1")
        return piece(node, text, opposite(made.value))
    if sign.kind == "+":
        return r.number(made).at(node, text)
    return combined(r, node, text, piece(node, "0", 0), "-", made)


@rule("power")
def _power(r: Reader, node: Node, base: Node, exponent: Node) -> Piece:
    if is_surely_word(node):
        return word(r, node)
    if base.rule == "total":
        raise node.mistake("write (Σ x)^2, or sum(j^2 for j in x)")
    left, right = r(base), r(exponent_of(exponent))
    if left.sort is right.sort is Sort.BOOLEAN:  # Python's exclusive or.
        return piece(node, f"{left.text} ^ {right.text}", left.value != right.value)
    return raised(r, node, left, right)


def raised(r: Reader, node: Node, base: Piece, exponent: Piece) -> Piece:
    text = f"{base.text}^{script(exponent)}"
    base, exponent = r.number(base), r.number(exponent)
    if exponent.below > 1 and type(exponent.value) is int:
        advice = "raise both sides to a power that makes it one"
        raise exponent.node.mistake(f"an exponent must be an integer, to keep all exact; {advice}")
    if exponent.is_constant and type(base.value) is int:
        if max(abs(base.value), base.below) > 1 and abs(exponent.value) > 4 * MOST_DIGITS:
            raise node.mistake(f"this has more than {MOST_DIGITS:,} digits, which is the limit")
        if base.value or exponent.value >= 0:
            value = objects.power(Fraction(base.value, base.below), exponent.value)
            return piece(node, text, *value.as_integer_ratio())
    if exponent.is_constant and base.sort is Sort.INTEGER and 1 <= exponent.value <= _HIGHEST_POWER:
        return piece(node, text, base.value**exponent.value, base.below**exponent.value)
    reason = f"a power other than 1 to {_HIGHEST_POWER}"
    return in_python(node, text, reason, objects.power, base, exponent)


@rule("fraction")
def _fraction(r: Reader, node: Node, *parts: Node) -> Piece:
    above, below = (
        r(x if x.rule in ("name", "number", "applied") else x.like("group", x)) for x in parts
    )
    return combined(r, node, f"({above.text}/{below.text})", above, "/", below)


@rule("floor", "ceiling")
def _rounded(r: Reader, node: Node, inside: Node) -> Piece:
    made, up = r(inside), node.rule == "ceiling"
    return rounded(r, node, f"⌈{made.text}⌉" if up else f"⌊{made.text}⌋", made, up)


def rounded(r: Reader, node: Node, text: str, given: Piece, up: bool) -> Piece:
    if (given := r.number(given)).sort is Sort.OBJECT:
        return Piece(
            node, text, objects.call("", ceil if up else floor, given.term, sort=Sort.INTEGER)
        )
    x, below = given.value, given.below
    return piece(node, text, x if below == 1 else -(-x // below) if up else x // below)


def extreme(r: Reader, node: Node, text: str, name: str, given: Sequence[Piece]) -> Piece:
    """`min` or `max` of numbers."""
    values, common = on_one_denominator([*map(r.number, given)])
    return piece(node, text, reduce(BUILTINS[name], values), common)


def absolute(r: Reader, node: Node, text: str, given: Piece) -> Piece:
    if (given := r.number(given)).sort is Sort.OBJECT:
        return in_python(node, text, "", abs, given)
    return piece(node, text, BUILTINS["abs"](given.value), given.below)


def measured(r: Reader, node: Node, text: str, name: str, given: Piece) -> Piece:
    """`len` or `sum` of a list."""
    if given.sort in (*NUMBERS, Sort.STATE):
        hint = "write balls(u) or length(u)" if given.sort is Sort.STATE else "try Σ_j μ_j"
        raise given.node.mistake(
            f"this is {given.kind}, which has no entries to count or add; {hint}"
        )
    if (items := entries_of(given)) is not None:
        return piece(node, text, len(items)) if name == "len" else added(r, node, text, items)
    if given.sort in TUPLES or (given.is_rows and name == "len"):
        return piece(node, text, BUILTINS[name](Symbol(given.term, given.is_rows)))
    if name == "len":
        return Piece(
            node, text, objects.call("`len` in this way", len, given.as_object, sort=Sort.INTEGER)
        )
    return in_python(node, text, "`sum` in this way", sum, given)


@rule("size", "total")
def _measure(r: Reader, node: Node, operand: Node) -> Piece:
    sign, name = ("#", "len") if node.rule == "size" else ("Σ ", "sum")
    if operand.rule in ("generator", "list_of", "set_builder"):
        return r(node.like("folded", name, operand, f"{sign}{{}}"))
    made = r(operand)
    return measured(r, node, sign + made.text, name, made)


@rule("bars")
def _bars(r: Reader, node: Node, inside: Node) -> Piece:
    if inside.rule == "set_builder":
        return r(node.like("folded", "len", inside, "|{}|"))
    made = r(inside)
    text = f"|{made.text}|"
    if made.sort is Sort.INTEGER or (made.sort is Sort.OBJECT and inside.rule in _ARITHMETIC):
        return absolute(r, node, text, made)
    if made.sort in (Sort.SEQUENCE, Sort.SITES, Sort.ARCS) or inside.rule == "of_sets":
        return measured(r, node, text, "sum" if made.sort is Sort.SEQUENCE else "len", made)
    advice = "#x for a number of entries, Σ x for their sum, abs(x), or balls(u)"
    raise node.mistake(f"|…| has several meanings here; write {advice}")


_ARITHMETIC = ("sum", "product", "juxtaposed", "power", "signed")


@rule("bitwise", "of_sets")
def _bitwise(r: Reader, node: Node, first: Node, between: Token, second: Node) -> Piece:
    left, right, sign = r(first), r(second), between.kind
    text, sorts = f"{left.text} {sign} {right.text}", {left.sort, right.sort}
    if node.rule == "of_sets":
        for side in (left, right):
            refuse_interval(side)
            if side.sort not in (Sort.SITES, Sort.ARCS, Sort.OBJECT):
                raise side.node.mistake(f"{sign} is for sets, and this is {side.kind}")
    elif sorts == {Sort.BOOLEAN} and sign in ("&", "|"):
        return piece(node, text, joined(sign == "&", [left.value, right.value]))
    elif Sort.BOOLEAN in sorts:
        raise node.mistake(f"{sign} binds before a comparison does; write `and` or `or`")
    elif sign == "|" and Sort.INTEGER in sorts:
        is_alone = re.search(r"\(\s*$", node.place.text.characters[: node.place.start])
        if not (is_alone and re.match(r"\s*\)", node.place.text.characters[node.place.end :])):
            advice = f"`{left.text} divides {right.text}`, or ({text}) for Python's union of bits"
            raise node.mistake(f"| has two meanings here; write {advice}")
        return Piece(
            node,
            text,
            objects.call("`|`", operator.or_, left.as_object, right.as_object, sort=Sort.INTEGER),
        )
    return in_python(node, text, f"`{sign}`", objects.SIGNS[sign], left, right)


def joined(every: bool, parts: Sequence[Any]) -> Any:
    """All the conditions, or any. A constant that settles the matter ends the list."""
    whole: Any = every
    for part in parts:
        whole = part if whole is every else build("both" if every else "either", whole, part)
        if part is (not every):
            break
    return whole


@rule("joined")
def _concatenated(r: Reader, node: Node, first: Node, second: Node) -> Piece:
    before = first.children[1] if first.rule == "joined" else first
    if ends_in_zero(before) and (before is not first or r(first).text != "0"):
        raise before.mistake(
            "a state ends at its last ball, so these zeros would be lost; "
            "put them in front of what follows, as in u ++ 0^k v"
        )
    left, right = r(first), r(second)
    states = [r.term(x, Sort.STATE) for x in (left, right)]
    text = f"({left.text})" if first.rule == "joined" else left.text
    return piece(node, f"{text} ++ {right.text}", applied(r.system.operator("concat"), *states))
