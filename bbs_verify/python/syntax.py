"""The syntax tree of a Python function, found so that it is surely the one that runs.

A file may have changed since it was imported, and one line may hold several lambdas. So the text is
compiled again, and a tree counts only if it gives the very code that the function has.
"""

import __future__

import ast
import dis
import inspect
import io
import linecache
import site
import sysconfig
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import CodeType

from ..errors import InputError
from ..terms.terms import DEEPEST

FunctionNode = ast.FunctionDef | ast.Lambda

_TAG = 1_000_000_000
"""Past every real line number."""

_remembered: defaultdict[str, dict[str, None]] = defaultdict(dict)


@dataclass(frozen=True)
class Source:
    filename: str
    text: str
    """Of the whole file, or notebook cell."""
    flags: int
    node: FunctionNode
    excerpt: str
    """The top-level statement that holds it, with every line under its own number."""
    number: int
    """The place of the node among the functions of the excerpt."""

    def place(self, line: int) -> str:
        return f"{'the claim' if self.filename.startswith('<') else self.filename}, line {line}"

    def compiled(self, rewrite: Callable[[FunctionNode], object]) -> CodeType:
        """The function's code, once `rewrite` has changed its tree in place."""
        tree = _parse(self.excerpt)  # The whole file, for each claim, would take quadratic time.
        rewrite(_functions(tree)[self.number])
        _tag(ast.fix_missing_locations(tree))
        codes = _codes(tree, self.filename, self.flags)
        tagged = (code for code in codes if code.co_firstlineno == _TAG + self.number)
        return next(code for code in tagged if _is_body(code, self.node))


def remember(filename: str, text: str) -> None:
    """Keep a text that is about to be run, whatever then becomes of its file."""
    linecache.cache[filename] = (len(text), None, text.splitlines(True), filename)
    _remembered[filename][text] = None


def compile_file(filename: str, text: str) -> CodeType:
    """The code of a file of claims. One that is too deep even for Python is told our limit."""
    try:
        code = compile(text, filename, "exec", dont_inherit=True)
    except (RecursionError, MemoryError):  # Python's parser reports a full stack as the latter.
        raise too_deep("an expression") from None
    remember(filename, text)
    return code


def find_source(code: CodeType) -> Source | None:
    """None where Python kept no text, as at the plain prompt before version 3.13."""
    flags = code.co_flags & __future__.annotations.compiler_flag
    unreadable = False
    # A notebook compiles one statement at a time, which can give other code.
    for text, apart in ((text, apart) for text in _texts(code) for apart in (False, True)):
        try:
            found = _sources(code.co_filename, text, flags, apart).get(code)
        except (RecursionError, MemoryError):  # Perhaps an earlier text of a file since mended.
            unreadable = True
            continue
        if found:
            check_nesting(found.node, found.place(found.node.lineno))
            return found
    if unreadable:
        raise too_deep(code.co_filename)
    return None


def check_nesting(tree: ast.AST, place: str) -> None:
    level = [tree]
    for _ in range(DEEPEST):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
    if level:
        raise too_deep(place)


def too_deep(place: str) -> InputError:
    return InputError(
        f"{place} is nested more than {DEEPEST} deep, which is the limit; "
        "each term of a sum counts as one level"
    )


@cache
def is_users(filename: str) -> bool:
    """Not of Python, of an installed library, or of this package."""
    if filename.startswith("<"):
        return not filename.startswith("<frozen ")
    return filename in _remembered or not is_installed(Path(filename).resolve())


def is_installed(path: Path) -> bool:
    """Whether this resolved path lies in Python, in an installed library, or in this package."""
    ours = str(Path(__file__).parents[1])
    folders = [*site.getsitepackages(), site.getusersitepackages(), sysconfig.get_path("stdlib")]
    return any(path.is_relative_to(Path(folder).resolve()) for folder in (*folders, ours))


def _texts(code: CodeType) -> Iterator[str]:
    yield from _remembered.get(code.co_filename, ())
    yield "".join(linecache.getlines(code.co_filename))
    try:
        lines, _ = inspect.findsource(code)  # It also knows the interactive prompts.
    except (OSError, TypeError):
        return
    yield "".join(lines)


@cache
def _sources(filename: str, text: str, flags: int, apart: bool) -> dict[CodeType, Source]:
    """Compile the text as it is, and again with each function's number for its line."""
    try:
        tree, tagged = _parse(text), _tag(_parse(text))
        real, marked = (_codes(t, filename, flags, apart) for t in (tree, tagged))
        numbers = {a: b.co_firstlineno - _TAG for a, b in zip(real, marked, strict=True)}
    except (SyntaxError, ValueError):
        return {}
    nodes, places = _functions(tree), list(_excerpts(text, tree))
    return {
        code: Source(filename, text, flags, nodes[number], *places[number])
        for code, number in numbers.items()
        if number >= 0 and _is_body(code, nodes[number])
    }


def _excerpts(text: str, tree: ast.Module) -> Iterator[tuple[str, int]]:
    """For each function in order, the `excerpt` and the `number` of its `Source`."""
    groups: list[list[ast.stmt]] = []
    for statement in tree.body:
        if not (groups and statement.col_offset):  # After a semicolon it shares a line.
            groups.append([])
        groups[-1].append(statement)
    lines, start = io.StringIO(text, newline=None).readlines(), 0
    for group in groups:
        end = group[-1].end_lineno or len(lines)
        excerpt, start = "\n" * start + "".join(lines[start:end]), end
        yield from ((excerpt, k) for k in range(len(_functions(ast.Module(group, [])))))


def _is_body(code: CodeType, node: FunctionNode) -> bool:
    """Python may compile a function's annotations as other code that starts on the same line."""
    return code.co_name == (node.name if isinstance(node, ast.FunctionDef) else "<lambda>")


def _parse(text: str) -> ast.Module:
    with warnings.catch_warnings(action="ignore"):  # They were shown when the text first ran.
        return ast.parse(text)


def _functions(tree: ast.Module) -> list[FunctionNode]:
    """In the order of the text, which rewriting leaves alone."""
    nodes = [node for node in ast.walk(tree) if isinstance(node, FunctionNode)]
    return sorted(nodes, key=lambda node: (node.lineno, node.col_offset))


def _tag(tree: ast.Module) -> ast.Module:
    for number, function in enumerate(_functions(tree)):
        # A decorated function starts at its first decorator.
        for node in (function, *getattr(function, "decorator_list", ())[:1]):
            node.lineno = node.end_lineno = _TAG + number
            node.col_offset = node.end_col_offset = 0
    return tree


def _codes(tree: ast.Module, filename: str, flags: int, apart: bool = False) -> list[CodeType]:
    units = [ast.Module([statement], []) for statement in tree.body] if apart else [tree]
    flags |= ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
    with warnings.catch_warnings(action="ignore"):
        modules = [compile(unit, filename, "exec", flags, dont_inherit=True) for unit in units]
    return [code for module in modules for code in nested_codes(module)]


def nested_codes(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from nested_codes(constant)


def names_in(code: CodeType) -> list[str]:
    """The globals and attributes that this code and the functions inside it name, with repeats."""
    return [name for inner in nested_codes(code) for name in inner.co_names]


def constants_in(code: CodeType) -> list[object]:
    """Those written in this code and in the functions inside it, with repeats.

    >>> code = (lambda row: row[4:8] in (5, 6) or row[0] > 7).__code__
    >>> sorted(set(constants_in(code)) - {None})
    [0, 4, 5, 6, 7, 8]
    """
    found: list[object] = []
    for inner in nested_codes(code):
        found += (x for x in inner.co_consts if not isinstance(x, CodeType))
        # From Python 3.14, a small integer is part of the instruction that loads it.
        found += (x.argval for x in dis.get_instructions(inner) if x.opname == "LOAD_SMALL_INT")
    for constant in found:  # The list grows while it is read.
        if isinstance(constant, tuple | frozenset):
            found += constant
        elif isinstance(constant, slice):
            found += constant.start, constant.stop, constant.step
    return [x for x in found if not isinstance(x, tuple | frozenset | slice)]
