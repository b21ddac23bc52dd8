"""A claim written as one expression on the command line."""

import ast
import difflib
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

from ..boxball.rigging import Rigging
from ..boxball.state import State
from ..errors import InputError
from . import domains, functions
from .claims import Claim, claim
from .symbols import Symbol, is_symbolic

_DOMAINS: dict[str, domains.Domain] = {
    "U": domains.U,
    "U+": domains.U_PLUS,
    "U~": domains.U_TILDE,
    "U~+": domains.U_TILDE_PLUS,
    "WORDS": domains.WORDS,
}

_PARAMETERS = ("M", "L", "k", "n", "i")
"""Each means every integer from 1 on."""

_NAMES: dict[str, Any] = {"State": State, "Rigging": Rigging} | {
    name: function
    for name, function in vars(functions).items()
    if getattr(function, "__module__", "") == functions.__name__ and name[0] != "_"
    if name != "apply"
}
_BUILTINS = "abs all any int len list max min range reversed set sorted str sum tuple zip"


@dataclass(frozen=True)
class Conjecture:
    expression: str
    over: str = "U"

    def claim(self) -> Claim:
        tree = _parse(self.expression)
        over = _plain_domain(self.over)
        used = _free_names(tree) | set(re.findall(r"(?<=\()\w", over))
        arguments = ", ".join(["u", *(name for name in _PARAMETERS if name in used)])
        names = _NAMES | {"_both": _both, "_either": _either, "_negation": _negation}
        body = ast.unparse(_Connectives().visit(tree))
        exec(f"def conjecture({arguments}): return {body}", names)
        function: Any = names["conjecture"]
        function.__doc__, function.source = self.expression, ast.unparse(_parse(self.expression))
        return claim(over=_domain(over, self.over, arguments))(function)


def _parse(expression: str) -> ast.Expression:
    try:
        tree = ast.parse(expression.strip(), mode="eval")
    except (SyntaxError, ValueError) as error:
        hint = "; equality is written ==" if re.search(r"\)\s*=[^=]", expression) else ""
        reason = getattr(error, "msg", error)
        raise InputError(f"cannot read {expression!r}: {reason}{hint}") from None
    known = [*_NAMES, "u", *_PARAMETERS, *_BUILTINS.split()]
    if unknown := sorted(_free_names(tree) - set(known)):
        nearest = difflib.get_close_matches(unknown[0], known, 1)
        hint = f"did you mean {nearest[0]}?" if nearest else f"the names are {', '.join(known)}"
        raise InputError(f"unknown name {unknown[0]} in the conjecture; {hint}")
    return tree


def _free_names(tree: ast.AST) -> set[str]:
    names = [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
    bound = {node.id for node in names if isinstance(node.ctx, ast.Store)}
    bound |= {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)}
    return {node.id for node in names} - (bound - {"u", "M", "L"})


def _plain_domain(text: str) -> str:
    for spelling, plain in (("_PLUS", "+"), ("_TILDE", "~"), ("⁺", "+"), ("Ũ", "U~"), (" ", "")):
        text = text.replace(spelling, plain)
    return text


def _domain(plain: str, typed: str, arguments: str) -> Any:
    if plain.upper() in _DOMAINS:
        return _DOMAINS[plain.upper()]
    if match := re.fullmatch(rf"(U~?)\((\d+|[{''.join(_PARAMETERS)}](?:\+\d+)?)\)", plain):
        chain: Any = _DOMAINS[match[1]]
        if match[2].isdigit():
            return chain(int(match[2]))
        return eval(f"lambda {arguments}: chain({match[2]})", {"chain": chain})
    raise InputError(f"unknown domain {typed!r}; choose U, U(2), U(M), U+, U~, U~(2), U~+ or WORDS")


class _Connectives(ast.NodeTransformer):
    """Python cannot overload `and`, `or`, `not` and chains, so they become calls."""

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.expr:
        self.generic_visit(node)
        return _lazily("_both" if isinstance(node.op, ast.And) else "_either", node.values)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.expr:
        self.generic_visit(node)
        if isinstance(node.op, ast.Not):
            return ast.Call(ast.Name("_negation"), [node.operand], [])
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        self.generic_visit(node)
        links = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
        return _lazily("_both", [ast.Compare(left, [op], [right]) for left, op, right in links])


def _lazily(name: str, operands: list[ast.expr]) -> ast.expr:
    def join(first: ast.expr, second: ast.expr) -> ast.expr:
        later = ast.Lambda(ast.arguments([], [], None, [], [], None, []), second)
        return ast.Call(ast.Name(name), [first, later], [])

    return reduce(join, operands)


def _both(first: Any, second: Callable[[], Any]) -> Any:
    return first & second() if is_symbolic(first) else first and second()


def _either(first: Any, second: Callable[[], Any]) -> Any:
    return first | second() if is_symbolic(first) else first or second()


def _negation(value: Any) -> Any:
    return ~value if type(value) is Symbol else not value
