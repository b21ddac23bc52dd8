"""Recognises an operator by its printed notation, so that a new row of the table needs no rule.

A row's text, such as T{2:_}{1:^}({0}), goes through the grammar with a hole for each argument.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from lark import Token, Tree

from ..terms.operators import OPERATORS, Operator
from .grammar import Node, parse
from .names import FUNCTIONS
from .spellings import OTHER_NOTATIONS, SYMBOLS, symbol_of
from .tokens import tokens

Arguments = list[Node | int | None]
"""An exponent that is left out is 1, and a capacity that is left out is None."""

_HOLE = "hole"

_IN_PYTHON = {
    "T": "evolve({0}, {1})",
    "count": "({0}).count({1})",
    "count_from": "sum(_entry >= ({1}) for _entry in ({0}))",
    "capped_sum": "sum(min({1}, _entry) for _entry in ({0}))",
}
"""For the rows with no function of their name, by their symbol."""


class Pattern(NamedTuple):
    row: Operator
    tree: Node
    python: str
    """With {0} for the first argument."""


class _Hole(str):
    def __format__(self, place: str) -> str:
        return f"{place}({self!s})" if place else str(self)


@cache
def patterns() -> list[Pattern]:
    """Those with fewer arguments first: T(u) is `evolve`, though T_M^k(u) could match it too.

    Python itself writes the rows that are left out, such as `+` and `max`.
    """
    found = []
    others = [replace(OPERATORS[name], text=text) for name, text in OTHER_NOTATIONS]
    for row in sorted([*OPERATORS.values(), *others], key=lambda row: len(row.arguments)):
        holes = range(len(row.arguments))
        python = _IN_PYTHON.get(symbol_of(row.text))
        if row.name in FUNCTIONS:
            python = f"{row.name}({', '.join(f'{{{n}}}' for n in holes)})"
        if python:
            tree = parse(tokens(row.text.format(*(_Hole(f"{_HOLE}{n}") for n in holes)))).children[
                0
            ]
            assert isinstance(tree, Tree)
            found.append(Pattern(row, ungrouped(tree), python))
    return found


def ungrouped(node: Node) -> Node:
    while node.data == "group" and isinstance(node.children[0], Tree):
        node = node.children[0]
    return node


def matches(node: Node) -> Iterator[tuple[Pattern, Arguments]]:
    """By shape alone. The caller looks at the kinds of the arguments."""
    for pattern in patterns():
        filled: dict[int, Node | int | None] = {}
        if pattern.tree.data == node.data and _fits(pattern.tree, node, pattern.row, filled):
            yield pattern, [filled[n] for n in range(len(filled))]


def _fits(
    pattern: Node | Token | None,
    given: Node | Token | None,
    row: Operator,
    filled: dict[int, Node | int | None],
    absent: tuple[int | None, ...] = (),
) -> bool:
    """`absent` holds the value of a hole for which nothing is given, if that is allowed."""
    if isinstance(pattern, Token) and isinstance(given, Token):
        if pattern.type == given.type == "OPERATOR":
            return SYMBOLS[pattern] == SYMBOLS[given]
        return pattern.type == given.type and (pattern.type not in _VALUED or pattern == given)
    if not isinstance(pattern, Tree):
        return pattern is None and given is None
    if pattern.data == "name" and (name := str(pattern.children[0])).startswith(_HOLE):
        for value in (given,) if isinstance(given, Tree) else absent:
            filled[int(name.removeprefix(_HOLE))] = value
            return True
        return False
    if not isinstance(given, Tree) or given.data != pattern.data:
        return False
    unbounded = (None,) if row.may_be_unbounded else ()
    defaults: list[tuple[int | None, ...]] = []
    if pattern.data in ("operator", "family"):
        defaults = [(), unbounded, (1,)] if pattern.data == "operator" else [(), (1,)]
    return len(pattern.children) == len(given.children) and all(
        _fits(part, given.children[n], row, filled, defaults[n] if defaults else ())
        for n, part in enumerate(pattern.children)
    )


_VALUED = ("NAME", "NUMBER", "SET", "KEYWORD")


def rows_with(symbol: str) -> list[Pattern]:
    """The notations that begin with this symbol."""
    return [p for p in patterns() if symbol_of(p.row.text) == symbol]


def usage(row: Operator) -> str:
    """
    >>> usage(OPERATORS["after"])
    'T_M^k(u)'
    """
    letters = {"state": "u", "integer": "n", "rigging": "J", "rigged configuration": "scatter(u)"}
    names = [letters.get(sort.value, "…") for sort in row.arguments]
    text = row.text
    for n in range(len(names)):
        text = text.replace(f"{{{n}:_}}", "_M").replace(f"{{{n}:^}}", "^k")
    return text.format(*names)
