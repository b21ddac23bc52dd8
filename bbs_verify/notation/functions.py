"""Python's own functions and a few more, such as `max` and `binomial`: as terms if possible."""

from collections.abc import Callable, Mapping
from functools import partial
from math import factorial, prod
from typing import Any

from ..terms.operators import applied
from ..terms.symbols import BUILTINS as ON_SYMBOLS
from ..terms.symbols import TUPLES, Symbol, negation
from ..terms.system import STATE_TYPES
from ..terms.terms import UNBOUNDED, Sort, Term
from . import objects
from .calls import Arguments
from .grammar import Node
from .lists import between, entries_of, listed
from .numbers import absolute, combined, extreme, joined, measured, rounded
from .pieces import NUMBERS, Piece, of_wrong_kind, piece
from .reader import Reader, rule
from .tokens import Token
from .vocabulary import BUILTINS


@rule("bare_builtin")
def _bare_builtin(_: Reader, node: Node, name: Token) -> Piece:
    return Piece(node, name.text, objects.constant(f"`{name.text}`", BUILTINS[name.text]))


@rule("builtin")
def _builtin(r: Reader, node: Node, token: Token, operand: Node) -> Piece:
    name, nodes = token.text, operand.nodes if operand.rule == "arguments" else [operand]
    if name in ("sum", "len", "all", "any") and [x.rule for x in nodes] in (
        ["generated"],
        ["generator"],
        ["list_of"],
    ):
        return r(node.like("folded", name, nodes[0], f"{name}({{}})"))
    given = Arguments(r, nodes, name)
    made = (
        None
        if given.is_spread
        else _as_term(r, node, name + given.text, name, given.listed, given.named)
    )
    if made:
        return made
    term = given.passed_to(f"`{name}`", objects.constant("", BUILTINS[name]))
    if name in ("all", "any") and len(given.listed) == 1:
        test = partial(_of_conditions, BUILTINS[name])
        term = objects.call(
            f"`{name}` in this way", test, given.listed[0].as_object, sort=Sort.BOOLEAN
        )
    return Piece(node, name + given.text, term)


def _of_conditions(fold: Callable[[Any], bool], values: Any) -> bool:
    return fold([objects.truth(x, "each entry") for x in values])


@rule("binomial")
def _binomial(r: Reader, node: Node, *parts: Node) -> Piece:
    return _builtin(
        r, node, Token("BUILTIN", "binomial", node.place), node.like("arguments", *parts)
    )


_OF_LOADS = {"max": "highest_load", "sum": "area"}


def _carried(r: Reader, node: Node) -> Term | None:
    """The x of `carrier_loads(x)`. The loads are no term, but their largest and their sum are."""
    match node:
        case Node("builtin", [Token(text="carrier_loads"), Node("arguments", [x])]):
            return r.term(x, Sort.STATE)
    return None


def _as_term(
    r: Reader, node: Node, text: str, name: str, given: list[Piece], named: Mapping[str, Piece]
) -> Piece | None:
    """None where only Python can compute it."""
    if name in _OF_LOADS and len(given) == 1 and (state := _carried(r, given[0].node)):
        is_default = {*named} == {"default"} and name == "max"  # There is always a load.
        if is_default or not named:
            return piece(node, text, applied(r.system.operator(_OF_LOADS[name]), state))
    are_numbers = bool(given) and all(x.sort in NUMBERS for x in given)
    if (
        name in ("min", "max")
        and len(given) == 1
        and given[0].sort in TUPLES
        and {*named} <= {"default"}
    ) and all(
        x.sort is Sort.INTEGER and x.below == 1 and x.term != UNBOUNDED for x in named.values()
    ):
        options = {key: x.value for key, x in named.items()}
        return piece(node, text, ON_SYMBOLS[name](Symbol(given[0].term), **options))
    if named or any(x.term == UNBOUNDED for x in given):
        return None
    match name, given:
        case (("len" | "sum"), [values]):
            return measured(r, node, text, name, values)
        case (("min" | "max"), [values]) if values.items and all(
            x.sort in NUMBERS for x in values.items
        ):
            return extreme(r, node, text, name, values.items)
        case (("min" | "max"), [_, _, *_]) if are_numbers:
            return extreme(r, node, text, name, given)
        case (("all" | "any"), [values]) if values.items is not None:
            tests = [piece(node, "", r.term(x, Sort.BOOLEAN)).value for x in values.items]
            return piece(node, text, joined(name == "all", tests))
        case (("all" | "any"), [values]) if values.sort is not Sort.OBJECT:
            raise of_wrong_kind(values, "a list of conditions")
        case "abs", [x]:
            return absolute(r, node, text, x)
        case (("floor" | "ceil"), [x]):
            return rounded(r, node, text, x, name == "ceil")
        case "int", [x] if are_numbers and x.below == 1:
            return r.number(x).at(node, text)
        case "bool", [x] if are_numbers or x.sort in TUPLES:
            size = x.value if are_numbers else ON_SYMBOLS["len"](x.value)
            return piece(node, text, size if x.sort is Sort.BOOLEAN else negation(size == 0))
        case "Fraction", [above, below]:
            return combined(r, node, text, above, "/", below)
        case "range", [*first, last] if are_numbers and len(first) < 2:
            return between(node, text, r.integer(first[0]) if first else 0, r.integer(last) - 1)
        case (("list" | "tuple"), [values]) if (items := entries_of(values)) is not None:
            return listed(node, text, items, "[]" if name == "list" else "()")
        case (("binomial" | "comb"), [n, k]) if are_numbers and k.is_constant and 1 <= k.value <= 4:
            if r.lowest(r.term(n, Sort.INTEGER)) >= 0:
                x = r.integer(n)
                return piece(
                    node,
                    text,
                    prod((x - j for j in range(1, k.value)), start=x),
                    factorial(k.value),
                )
        case "Rigging", [values] if values.items is not None:
            return piece(node, text, r.term(values, Sort.RIGGING))
        case _, [cells] if BUILTINS[name] is r.system.state_type and cells.node.rule in (
            "number",
            "string",
        ):
            digits = cells.node.children[0].text.strip("'\"")
            return piece(node, text, r.system.read(digits))
        case _ if BUILTINS[name] in STATE_TYPES and BUILTINS[name] is not r.system.state_type:
            raise node.mistake(f"{name} is no state of the system {r.system.name}; see --system")
    return None
