"""The code that a Python function rests on, in a form that changes only if the code does.

Names are followed to the objects that they stand for, so it does not matter which file a function
is in. Comments, docstrings, annotations and layout are left out.
"""

import ast
import importlib
import linecache
import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from types import FunctionType, ModuleType, UnionType

from ..python.canonical import canonical, fields_of, is_docstring
from ..python.syntax import names_in

Names = Mapping[str, object]


class Code:
    """Gathers functions, with all the functions and constants that they mention."""

    def __init__(self) -> None:
        self.texts: list[str] = []
        self._numbers: dict[FunctionType | type, int] = {}
        self._attributes: set[str] = set()
        self._methods: list[tuple[type, ast.FunctionDef]] = []

    @property
    def names(self) -> set[str]:
        return {reached.__name__ for reached in self._numbers}

    def add(self, label: str, value: object) -> None:
        self.texts.append(f"{label}={self._described(value)}")
        # A method counts once something names it: counting states does not rest on drawing them.
        while found := next((m for m in self._methods if self._may_be_called(m[1].name)), None):
            self._methods.remove(found)
            owner, method = found
            module = vars(sys.modules[owner.__module__])
            self._add_code(owner.__name__, [method], module, module)

    def _may_be_called(self, method: str) -> bool:
        return method in self._attributes or method.startswith("__")

    def _add_code(
        self, label: str, trees: Sequence[ast.AST], outside: Names, module: Names
    ) -> None:
        text, nodes = _syntax(tuple(trees))
        self._attributes |= {node.attr for node in nodes if isinstance(node, ast.Attribute)}
        self._attributes |= {str(node.value) for node in nodes if isinstance(node, ast.Constant)}
        self.texts.append(f"{label}:{text}={self._described(_mentions(nodes, outside, module))}")

    def _described(self, value: object) -> str:
        match value:
            case None | int() | float() | str() | bytes() | range():
                return ascii(value)
            case tuple() | list():
                return f"{type(value).__name__}({','.join(map(self._described, value))})"
            case set() | frozenset():
                return f"set{self._described(sorted(value, key=ascii))}"
            case Mapping():
                return f"dict{self._described(list(value.items()))}"
            case partial():
                return f"partial{self._described([value.func, value.args, value.keywords])}"
            case FunctionType() if not _from_library(value.__globals__.get("__name__", "")):
                return self._numbered(value)
            case type() if not _from_library(value.__module__):
                return self._numbered(value)
            case UnionType():
                return f"union{self._described(value.__args__)}"
            case ModuleType():
                return value.__name__ if _from_library(value.__name__) else "module"
        if wrapped := getattr(value, "__wrapped__", None):  # By a cache.
            return self._described(wrapped)
        if name := getattr(value, "__qualname__", None):
            home = getattr(value, "__module__", None) or ""
            return f"{home.partition('.')[0].lstrip('_')}.{name}"
        shown = re.sub(r" at 0x\w+", "", ascii(value))
        return self._described([type(value), getattr(value, "__dict__", None) or shown])

    def _numbered(self, value: FunctionType | type) -> str:
        """Its text is written once, so that recursion ends."""
        if value not in self._numbers:
            self._numbers[value] = len(self._numbers)
            if isinstance(value, type):
                module = vars(sys.modules[value.__module__])
                trees = _declared(module["__file__"], value.__name__, None)
                self._methods += [(value, x) for x in trees if isinstance(x, ast.FunctionDef)]
                others = [x for x in trees if not isinstance(x, ast.FunctionDef)]
                self._add_code(value.__name__, others, module, module)
            else:
                code = value.__code__
                trees = _declared(code.co_filename, code.co_name, code.co_firstlineno)
                defaults = self._described([value.__defaults__, value.__kwdefaults__])
                self._add_code(defaults, trees, _outside(value), value.__globals__)
        return f"#{self._numbers[value]}"


def _from_library(module: str) -> bool:
    package = module.partition(".")[0]
    file = getattr(sys.modules.get(package), "__file__", None) or ""
    installed = "site-packages" in file or "dist-packages" in file
    ours = package.startswith("bbs_verify")
    return not ours and (installed or package in sys.stdlib_module_names)


def _declared(file: str, name: str, line: int | None) -> list[ast.AST]:
    """The parts of the function that starts on this line, or of the class of this name."""
    if parts := _declarations("".join(linecache.getlines(file))).get((name, line)):
        return parts
    raise LookupError(f"the source of `{name}` cannot be read")


@cache
def _declarations(source: str) -> dict[tuple[str, int | None], list[ast.AST]]:
    """A function's decorators are left out, since they show in the object that they make."""
    found: dict[tuple[str, int | None], list[ast.AST]] = {}
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Lambda):
            found.setdefault(("<lambda>", node.lineno), []).extend([node.args, node.body])
        elif isinstance(node, ast.FunctionDef):
            first = node.decorator_list[0].lineno if node.decorator_list else node.lineno
            found[node.name, first] = [node.args, *node.body]
        elif isinstance(node, ast.ClassDef):
            parts = [*node.decorator_list, *node.bases, *node.keywords, *node.body]
            found.setdefault((node.name, None), []).extend(parts)
    return found


@cache
def _syntax(trees: tuple[ast.AST, ...]) -> tuple[str, list[ast.AST]]:
    """Their canonical text, and their nodes."""
    code = [tree for tree in trees if not is_docstring(tree)]
    return canonical(code), list(_nodes(code))


def _nodes(tree: object) -> Iterator[ast.AST]:
    if isinstance(tree, ast.AST):
        yield tree
        tree = [part for _, part in fields_of(tree)]
    if isinstance(tree, list):
        for part in tree:
            yield from _nodes(part)


def _outside(function: FunctionType) -> dict[str, object]:
    """The globals and the enclosing variables that it uses."""
    code, module = function.__code__, function.__globals__
    cells = zip(code.co_freevars, function.__closure__ or (), strict=True)
    used = {name: module[name] for name in names_in(code) if name in module}
    return used | {name: cell.cell_contents for name, cell in cells}


def _mentions(nodes: list[ast.AST], outside: Names, module: Names) -> list[tuple[str, object]]:
    """What the code takes from outside itself, also by an import or as a module's attribute."""
    written = {node.id for node in nodes if isinstance(node, ast.Name)}
    found = {name: outside[name] for name in written & outside.keys()}
    for node in nodes:
        if isinstance(node, ast.ImportFrom):
            path = "." * node.level + (node.module or "")
            if not _from_library(path):
                home = importlib.import_module(path, str(module.get("__package__")))
                found |= {x.asname or x.name: getattr(home, x.name, None) for x in node.names}
    for node in reversed(nodes):  # In a.b.c, first a.b.
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name | ast.Attribute):
            owner = found.get(ast.unparse(node.value))
            if isinstance(owner, ModuleType) and not _from_library(owner.__name__):
                found[ast.unparse(node)] = getattr(owner, node.attr, None)
    return sorted(found.items())
