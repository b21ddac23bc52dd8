"""A claim written on one line: in the paper's notation, in Python, or in a mixture of the two."""

import ast
import builtins
import io
import re
import tokenize
import warnings
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any

from ..errors import InputError
from ..notation.division import POWER, exact
from ..notation.names import BUILTINS, FUNCTIONS, HELPERS, PARAMETERS, SETS, Reading, free_names
from ..python.allowed import OPERATIONS
from ..python.plain.lint import looks_true_or_false, refuse_doubts
from ..python.syntax import check_nesting, remember
from ..terms.operators import OPERATORS
from ..terms.terms import DEEPEST, Sort
from .claims import Claim, claim

LONGEST = 10_000
"""The limit on the characters of a conjecture."""
MOST_DIGITS = 1_000
"""The limit on a constant, also on one that is computed, such as 9**9**9."""

_FIELDS = ("lam", "mu", "soliton_content", "rows", "riggings", "count", "state")
"""The attributes that a term can name."""


@dataclass(frozen=True)
class Conjecture:
    expression: str
    over: str = "U"

    @cached_property
    def reading(self) -> Reading:
        """Runs nothing. It is pickled with the conjecture, so that no worker needs the parser."""
        if (size := len(self.expression) + len(self.over)) > LONGEST:
            raise InputError(f"the conjecture has {size:,} characters; the limit is {LONGEST:,}")
        try:
            found = _read(self.expression, _set_named(self.over) or self.over)
            for part in _parts(found):
                _check_size(part)
                refuse_doubts(_tree(part))
        except (RecursionError, MemoryError, SyntaxError) as error:
            raise _too_large(error) from None
        return found

    def claim(self) -> Claim:
        found = self.reading
        arguments = ", ".join(["u", *found.least])
        function = _define("conjecture", arguments, found.statement)
        function.__doc__ = self.expression
        over = _define("domain", arguments, found.over)
        where = _define("condition", arguments, found.where) if found.where else None
        # A set with no parameter is made at once, so that U(0) is refused here.
        varies = free_names(found.over) & {"u", *found.least}
        fixed = None if varies else over(None, *found.least.values())
        return claim(over=fixed or over, at_least=found.least, where=where)(function)

    def on_lattice_words(self) -> "Conjecture":
        """The same, for the states of its domain that are in U⁺."""
        if self.over == "U" and self.reading.over == "U":
            return Conjecture(self.expression, "U+")
        return Conjecture(self.expression, f"U+, {_set_named(self.over) or self.over}")

    def check_harmless(self) -> None:
        """Making the claim runs it. For a text from a stored file, allow only what terms use."""
        allowed = {*BUILTINS} - {"str"}
        for part in _parts(self.reading):
            for node in ast.walk(_tree(part)):
                match node:
                    case ast.Attribute(_, name) if name not in _FIELDS:
                        pass
                    case ast.Name(name) if name.startswith("__") or (
                        name in vars(builtins) and name not in allowed
                    ):
                        pass
                    case _:
                        continue
                raise InputError(f"the conjecture uses {ast.unparse(node)}, so it was not run")


def _read(text: str, over: str) -> Reading:
    """Python keeps its meaning, and needs no parser."""
    python = _as_python(text.strip(), over)
    if python and not _may_be_notation(python.statement):
        return python
    from ..notation.statements import read

    try:
        return read(text, over)
    except InputError:
        if python is None:
            raise
    return python


def _as_python(text: str, over: str) -> Reading | None:
    try:
        with warnings.catch_warnings(action="ignore"):
            check_nesting(ast.parse(text, mode="eval"), "the conjecture")
            used = free_names(text)
    except (SyntaxError, ValueError):
        return None
    if not _set_named(over):
        return None
    used |= free_names(over) - {*SETS}
    if used - {"u", *FUNCTIONS, *BUILTINS, *PARAMETERS} or _is_not_python(text):
        return None
    return Reading(_with_powers(text), {name: 1 for name in PARAMETERS if name in used}, over)


def _is_not_python(python: str) -> bool:
    """Though Python would compile it: `k(k + 1)`, `rho10(u) == {}`, `asc(u) > 2 #rho10(u)`."""
    for token in tokenize.generate_tokens(io.StringIO(f"({python}\n)").readline):
        if token.type == tokenize.COMMENT and re.search(r"^#\S|\(", token.string):
            return True
    parameters = free_names(python) & {"u", *PARAMETERS}
    for node in ast.walk(_tree(python)):
        match node:
            case ast.Call(ast.Name(name)) if name in parameters:
                return True
            case ast.Call(ast.Constant() | ast.BinOp() | ast.Call()):
                return True
            case ast.Compare(_, _, [ast.Dict([], [])]) | ast.Compare(ast.Dict([], [])):
                return True
    return False


def _may_be_notation(python: str) -> bool:
    """`asc(101)`, `u != 0`, `asc == des`, and the printed `conjugate(a) + conjugate(b)`."""
    functions = free_names(python) & {*FUNCTIONS}
    for node in ast.walk(_tree(python)):
        match node:
            case ast.Call(ast.Name(name), [ast.Constant(int()), *_]) if name in functions:
                return True
            case ast.Compare(a, _, [b]) | ast.BinOp(a, _, b):
                name = ast.unparse(a.func) if isinstance(a, ast.Call) else ""
                sort = OPERATORS[name].result if name in OPERATORS else None
                is_state = sort is Sort.STATE or (isinstance(a, ast.Name) and a.id == "u")
                if (
                    any(isinstance(side, ast.Name) and side.id in functions for side in (a, b))
                    or (is_state and isinstance(b, ast.Constant) and type(b.value) is int)
                    or (name == "conjugate" and isinstance(node, ast.BinOp))
                ):
                    return True
    return False


def _set_named(text: str) -> str:
    """In Python, for the short spellings of `--over`. Empty for any other domain."""
    for spelling, plain in (("⁺", "+"), ("Ũ", "U~"), (" ", ""), ("U~", "U_TILDE")):
        text = text.replace(spelling, plain)
    if (name := text.upper().replace("~", "_TILDE").replace("+", "_PLUS")) in SETS:
        return name
    level = rf"0|[1-9]\d*|[{''.join(PARAMETERS)}](\+[1-9]\d*)?"
    return text if re.fullmatch(rf"U(_TILDE)?\(({level})\)", text) else ""


def _parts(found: Reading) -> list[str]:
    return [part for part in (found.statement, found.over, found.where) if part]


def _tree(python: str) -> ast.Expression:
    with warnings.catch_warnings(action="ignore"):
        return ast.parse(f"({python}\n)", mode="eval")


def _too_large(error: Exception) -> InputError:
    if isinstance(error, SyntaxError) and not re.search("too many|limit", error.msg):
        return InputError(f"cannot read the conjecture: {error.msg}")
    return InputError(
        f"the conjecture is too large: the limits are {DEEPEST} levels of nesting, with each term "
        f"of a sum as one level, and {MOST_DIGITS:,} digits in a constant"
    )


def _check_size(python: str) -> None:
    """Works out the constant parts, the smallest first, and stops before one grows too large."""
    tree = _tree(python)
    check_nesting(tree, "the conjecture")
    values: dict[ast.AST, int] = {}
    for node in reversed(list(ast.walk(tree))):
        match node:
            case ast.Constant(int(value)):
                values[node] = value
            case ast.UnaryOp(ast.USub(), operand) if operand in values:
                values[node] = -values[operand]
            case ast.BinOp(left, operation, right) if left in values and right in values:
                a, b = values[left], values[right]
                grows = isinstance(operation, ast.Pow) and abs(a) > 1
                if (grows or isinstance(operation, ast.LShift)) and b > 4 * MOST_DIGITS:
                    values[node] = 10**MOST_DIGITS
                elif type(operation) in OPERATIONS:
                    with suppress(ArithmeticError, ValueError):
                        if type(result := OPERATIONS[type(operation)](a, b)) is int:
                            values[node] = result
        if abs(values.get(node, 0)) >= _TOO_LARGE:
            raise InputError(
                f"a constant of the conjecture has more than {MOST_DIGITS:,} digits, "
                "which is the limit"
            )


_TOO_LARGE = 10**MOST_DIGITS


def _define(name: str, arguments: str, python: str) -> Any:
    """A function whose source the reader of claims can find."""
    text = f"def {name}({arguments}): return ({exact(python)}\n)\n{POWER}"
    remember(f"<{name}>", text)
    names: dict[str, Any] = {**FUNCTIONS, **SETS, **HELPERS}
    exec(compile(text, f"<{name}>", "exec", dont_inherit=True), names)
    # Stored results hold a fingerprint of this source, so it is the text before `exact`.
    names[name].source = ast.unparse(_tree(python))
    return names[name]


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
