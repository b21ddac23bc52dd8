"""A claim written as one expression on the command line."""

import ast
import difflib
import re
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from ..boxball.rigging import Rigging
from ..boxball.state import State
from ..errors import InputError
from . import domains, functions
from .applying import functions_defined_in
from .claims import Claim, claim
from .rewriting import looks_true_or_false
from .syntax import check_nesting, remember

_DOMAINS: dict[str, domains.Domain] = {
    "U": domains.U,
    "U+": domains.U_PLUS,
    "U~": domains.U_TILDE,
    "U~+": domains.U_TILDE_PLUS,
    "WORDS": domains.WORDS,
}

_PARAMETERS = ("M", "L", "k", "n", "i")
"""Each means every integer from 1 on."""

_NAMES: dict[str, Any] = {"State": State, "Rigging": Rigging}
_NAMES |= {name: getattr(functions, name) for name in functions_defined_in(vars(functions))}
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
        body, names = _with_powers(self.expression.strip()), dict(_NAMES)
        text = f"def conjecture({arguments}): return ({body}\n)\n"
        remember("<conjecture>", text)
        exec(compile(text, "<conjecture>", "exec", dont_inherit=True), names)
        function: Any = names["conjecture"]
        function.__doc__, function.source = self.expression, ast.unparse(_parse(body))
        return claim(over=_domain(over, self.over, arguments))(function)


def _parse(expression: str) -> ast.Expression:
    try:
        tree = ast.parse(expression.strip(), mode="eval")
    except (SyntaxError, ValueError) as error:
        hint = "; equality is written ==" if re.search(r"\)\s*=[^=]", expression) else ""
        reason = getattr(error, "msg", error)
        raise InputError(f"cannot read {expression!r}: {reason}{hint}") from None
    check_nesting(tree, "the conjecture")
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
        text = f"lambda {arguments}: chain({match[2]})"
        remember("<domain>", text)
        return eval(compile(text, "<domain>", "eval", dont_inherit=True), {"chain": chain})
    raise InputError(f"unknown domain {typed!r}; choose U, U(2), U(M), U+, U~, U~(2), U~+ or WORDS")


def _with_powers(expression: str) -> str:
    """`^` as a power, with a power's precedence. Between two conditions it stays exclusive or."""
    tree, lines = ast.parse(expression, mode="eval"), expression.encode().splitlines(True)
    starts = [0, *accumulate(map(len, lines))]
    carets = [
        b"".join(lines).index(
            b"^", starts[(node.left.end_lineno or 1) - 1] + (node.left.end_col_offset or 0)
        )
        for node in ast.walk(tree)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitXor)
        if not (looks_true_or_false(node.left) and looks_true_or_false(node.right))
    ]
    text = bytearray(b"".join(lines))
    for caret in sorted(carets, reverse=True):
        text[caret : caret + 1] = b"**"
    return text.decode()
