"""Turns a Python function into a term, by walking its syntax tree with symbols for its arguments.

The function itself is not run, so nothing can happen to a symbol unnoticed. It reads only what
`constructs.py` and `allowed.py` list. Anything else raises NotATerm.
"""

import ast
import builtins
import functools
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from inspect import Parameter, Signature
from types import FunctionType
from typing import Any, Literal

from ..errors import InputError
from ..terms.binders import fresh
from ..terms.bounds import lowest_entry
from ..terms.symbols import Symbol, Truth, is_symbolic, opposite, refuse, term_of
from ..terms.terms import DEEPEST, LARGEST, TRUE, Constant, Sort, Term, number
from ..terms.unbinding import quantified, summed
from ..terms.values import Braces
from . import allowed
from .allowed import Once, among, entries, truth, turns
from .branches import Branches
from .constructs import assigned, check_constructs, is_written_out
from .plain import comparisons as meanings
from .plain.rewriting import Forwarding, bare_joins, closure_of, is_users_function, lists_conditions
from .quantifiers import exists
from .syntax import FunctionNode, Source, find_source, too_deep

_MOST_STEPS = 200_000

_Exit = tuple[Literal["return", "break", "continue"], Any] | None
"""How a block of statements ended, if not by reaching its end."""


@dataclass
class _Scope:
    source: Source
    own: set[str]
    """The names that belong to this scope, whether or not they have a value yet."""
    outer: "_Scope | Mapping[str, Any]"
    values: dict[str, Any] = field(default_factory=dict)

    def __getitem__(self, name: str) -> Any:
        return self.values[name] if name in self.own else self.outer[name]


@dataclass(frozen=True)
class _Function:
    node: FunctionNode
    source: Source
    outer: _Scope | Mapping[str, Any]
    defaults: Sequence[Any]
    keyword_defaults: Mapping[str, Any]


class Interpreter:
    def __init__(self, least: Mapping[str, int]) -> None:
        self.branches = Branches(least)
        self._steps = 0

    def call(self, function: Any, arguments: list[Any], options: dict[str, Any]) -> Any:
        if issubclass(type(function), Forwarding):
            return self.call(function.function, arguments, options)
        if type(function) is functools.partial:
            return self.call(
                function.func, [*function.args, *arguments], function.keywords | options
            )
        if function is functools.reduce and not options and len(arguments) in (2, 3):
            step, values, *start = arguments
            return functools.reduce(lambda *x: self.call(step, [*x], {}), entries(values), *start)
        if function is exists:
            return self._exists(*arguments, **options)
        if is_users_function(function):
            function = _read(function)
        if type(function) is not _Function:
            return allowed.call(function, arguments, options, self.branches)
        given = _signature(function).bind(*map(_storable, arguments), **options)
        given.apply_defaults()
        node = function.node
        scope = _Scope(function.source, {*given.arguments, *assigned(node)}, function.outer)
        scope.values.update(given.arguments)
        if isinstance(node, ast.Lambda):
            return self._value(node.body, scope)
        ended = self._block(node.body, scope)
        return ended[1] if ended else None

    # Statements.

    def _block(self, statements: list[ast.stmt], scope: _Scope) -> _Exit:
        for statement in statements:
            if ended := self._statement(statement, scope):
                return ended
        return None

    def _statement(self, node: ast.stmt, scope: _Scope) -> _Exit:
        match node:
            case ast.Return(value):
                return "return", self._value(value, scope) if value else None
            case ast.Break():
                return "break", None
            case ast.Continue():
                return "continue", None
            case ast.If(test, body, otherwise):
                return self._block(body if self._holds(test, scope) else otherwise, scope)
            case ast.For() | ast.While():
                for _ in self._turns(node, scope):
                    if (ended := self._block(node.body, scope)) and ended[0] != "continue":
                        return ended if ended[0] == "return" else None
                return self._block(node.orelse, scope)
            case ast.Assign(targets, value):
                result = self._value(value, scope)
                for target in targets:
                    _assign(target, result, scope)
            case ast.AnnAssign(target, _, ast.expr() as value):
                _assign(target, self._value(value, scope), scope)
            case ast.AugAssign(ast.Name(name) as target, op, value):
                if type(scope[name]) is list:
                    refuse("a list that changes")
                _assign(target, self._operate(op, scope[name], self._value(value, scope)), scope)
            case ast.FunctionDef(name, decorator_list=[]):
                scope.values[name] = self._define(node, scope)
            case ast.Pass() | ast.Expr(ast.Constant()):
                pass
            case _:
                refuse(f"the statement `{ast.unparse(node).splitlines()[0]}`")
        return None

    def _turns(self, loop: ast.For | ast.While, scope: _Scope) -> Iterator[None]:
        if isinstance(loop, ast.While):
            while (test := self._truth(loop.test, scope)) is not False:
                yield None if test is True else refuse("a `while` that depends on the state")
        else:
            for entry in turns(self._evaluate(loop.iter, scope)):
                _assign(loop.target, entry, scope)
                yield None

    def _define(self, node: FunctionNode, scope: _Scope) -> _Function:
        named = zip(node.args.kwonlyargs, node.args.kw_defaults, strict=True)
        defaults = [self._value(default, scope) for default in node.args.defaults]
        keywords = {name.arg: self._value(default, scope) for name, default in named if default}
        return _Function(node, scope.source, scope, defaults, keywords)

    # Conditions.

    def _holds(self, node: ast.expr, scope: _Scope) -> bool:
        return self.branches.decide(self._truth(node, scope))

    def _truth(self, node: ast.expr, scope: _Scope) -> Truth:
        """An expression of which only the truth is asked."""
        meanings.tested(None, scope.source.place(node.lineno), lists_conditions(node))
        if isinstance(node, ast.BoolOp):
            parts = (functools.partial(self._truth, part, scope) for part in node.values)
            return self.branches.join(isinstance(node.op, ast.And), parts)
        return self.branches.cases(lambda: truth(self._value(node, scope)))

    def _true_or_false(self, node: ast.expr, scope: _Scope) -> Truth:
        """Python's `0 or 5` is 5, and not True."""
        value: Truth = self._value(node, scope)
        return value if allowed.is_truth(value) else refuse("`and` or `or` on what is no condition")

    def _compare(self, node: ast.Compare, scope: _Scope) -> Truth:
        sides = [node.left, *node.comparators]
        for place, join in bare_joins(scope.source, node):
            kinds = {allowed.is_truth(self._value(x, scope)) for x in (join.left, join.right)}
            if 0 < place < len(node.ops) or len(kinds) > 1:
                meanings.refuse_precedence(scope.source.place(node.lineno))

        def side(part: ast.expr) -> Any:
            # Braces keep their repeats just where `rewriting` lets them.
            if all(isinstance(op, ast.Eq | ast.NotEq) for op in node.ops):
                match part:
                    case ast.Set(parts) | ast.Dict([], parts):
                        return Braces(self._value(ast.List(parts), scope))
            return self._value(part, scope)

        def link(op: ast.cmpop, left: ast.expr, right: ast.expr) -> Truth:
            if isinstance(op, ast.In | ast.NotIn) and isinstance(right, ast.Set):
                right = ast.Tuple(right.elts)
            a, b = side(left), side(right)
            for value, written, part in ((a, b, right), (b, a, left)):
                if isinstance(op, ast.Eq | ast.NotEq) and is_written_out(part):
                    allowed.check_written_out(value, written, scope.source.place(node.lineno))
            return allowed.compare(op, a, b, self.branches)

        links = zip(node.ops, sides, sides[1:], strict=False)
        return self.branches.join(True, (functools.partial(link, *each) for each in links))

    def _quantified(self, every: bool, node: ast.GeneratorExp, depth: int, scope: _Scope) -> Truth:
        """`all` or `any` of a generator, from its `for` clause of this number on."""
        if depth == len(node.generators):
            return self._truth(node.elt, scope)
        clause = node.generators[depth]
        inner = scope if depth else _inside(node, scope)

        def turn(entry: Any) -> Truth:
            # A scope for each turn, since a turn may be run again for another case.
            own = _Scope(inner.source, inner.own, inner.outer, dict(inner.values))
            _assign(clause.target, entry, own)
            tests = [functools.partial(self._truth, test, own) for test in clause.ifs]
            if every:
                tests = [functools.partial(lambda test: opposite(test()), test) for test in tests]
            rest = functools.partial(self._quantified, every, node, depth + 1, own)
            return self.branches.join(not every, [*tests, rest])

        values = entries(self._evaluate(clause.iter, scope))
        return self.branches.join(every, (functools.partial(turn, entry) for entry in values))

    def _over_values(
        self, function: Any, node: ast.ListComp | ast.GeneratorExp, values: Any, scope: _Scope
    ) -> Term:
        """`sum`, `len`, `all` or `any` of a comprehension over what depends on the state."""
        (clause,), inner = node.generators, _inside(node, scope)
        variable = fresh(clause.target.id if isinstance(clause.target, ast.Name) else "m")
        over, entry = allowed.bound_over(values, Symbol(variable))
        least = self.branches.least
        least[variable.name] = lowest_entry(over, least)
        _assign(clause.target, entry, inner)

        def read(part: Callable[[], Any]) -> Term:
            return self.branches.for_each_entry(lambda: term_of(part()))

        tests = [functools.partial(self._truth, test, inner) for test in clause.ifs]
        kept = read(lambda: self.branches.join(True, tests))
        if among(function, (all, any)):
            body = read(lambda: self._truth(node.elt, inner))
            return quantified(function is all, variable, over, kept, body, least)
        body = read(lambda: self._value(node.elt, inner))
        if body.sort not in (Sort.INTEGER, Sort.BOOLEAN):
            refuse("arithmetic on what is no number")
        return summed(variable, over, kept, number(1) if function is len else body, least)

    def _exists(self, condition: Any, at_least: Any = None, at_most: Any = None) -> Symbol:
        names = condition.node.args.args if type(condition) is _Function else ()
        variable = fresh(names[0].arg if names else "t")
        over = tuple(number(None) if x is None else term_of(x) for x in (at_least, at_most))
        if any(end.sort is not Sort.INTEGER for end in over):
            refuse("an end of `exists` that is no number")
        body = self.branches.searched(lambda: self.call(condition, [Symbol(variable)], {}))
        if body.sort is not Sort.BOOLEAN:
            raise InputError("the function in `exists` must return True or False")
        term = quantified(False, variable, over, TRUE, body, self.branches.least)
        return Symbol(term)

    # Expressions.

    def _value(self, node: ast.expr, scope: _Scope) -> Any:
        return _storable(self._evaluate(node, scope))

    def _evaluate(self, node: ast.expr, scope: _Scope) -> Any:
        self._steps += 1
        if self._steps > _MOST_STEPS:
            refuse(f"more than {_MOST_STEPS:,} steps, over all of its cases")
        match node:
            case ast.Constant(value):
                return allowed.data(value)
            case ast.Name(name):
                return scope[name]
            case ast.Attribute(value, name):
                return allowed.attribute(self._value(value, scope), name)
            case ast.Subscript(value, ast.Slice(lower, upper, step)):
                ends = [self._value(x, scope) if x else None for x in (lower, upper, step)]
                return allowed.subscript(self._value(value, scope), slice(*ends), self.branches)
            case ast.Subscript(value, index):
                operands = self._value(value, scope), self._value(index, scope)
                return allowed.subscript(*operands, self.branches)
            case ast.Tuple(parts) | ast.List(parts):
                values = [*map(_storable, self._spread(parts, scope))]
                return tuple(values) if isinstance(node, ast.Tuple) else values
            case ast.Dict(keys, parts) if all(isinstance(key, ast.Constant) for key in keys):
                pairs = zip(keys, parts, strict=True)
                return {self._value(k, scope): self._value(x, scope) for k, x in pairs if k}
            case ast.ListComp() | ast.GeneratorExp():
                values = [*self._comprehension(node, 0, scope, _inside(node, scope))]
                return values if isinstance(node, ast.ListComp) else Once(values)
            case ast.BinOp(left, op, right):
                return self._operate(op, self._value(left, scope), self._value(right, scope))
            case ast.UnaryOp(ast.Not(), operand):
                return opposite(self._truth(operand, scope))
            case ast.UnaryOp(sign, operand):
                return allowed.unary(sign, self._value(operand, scope), self.branches)
            case ast.BoolOp(connective, parts):
                each = (functools.partial(self._true_or_false, part, scope) for part in parts)
                return self.branches.join(isinstance(connective, ast.And), each)
            case ast.Compare():
                return self._compare(node, scope)
            case ast.IfExp(test, then, otherwise):
                return self._value(then if self._holds(test, scope) else otherwise, scope)
            case ast.Lambda():
                return self._define(node, scope)
            case ast.Call(callee, _, keywords) if all(keyword.arg for keyword in keywords):
                return self._call(self._value(callee, scope), node, scope)
        return refuse(f"`{ast.unparse(node)}`")

    def _call(self, function: Any, node: ast.Call, scope: _Scope) -> Any:
        loop = node.args[0] if len(node.args) == 1 and not node.keywords else None
        folds = (sum, all, any, len) if isinstance(loop, ast.ListComp) else (sum, all, any)
        if isinstance(loop, ast.ListComp | ast.GeneratorExp) and among(function, folds):
            first, *others = loop.generators
            if not others and type(values := self._evaluate(first.iter, scope)) in (
                Symbol,
                allowed.Span,
            ):
                term = self._over_values(function, loop, values, scope)
                return term.value if isinstance(term, Constant) else Symbol(term)
            if function is sum:
                total = 0  # Term by term, so that a sum that is too long is refused at once.
                for x in self._comprehension(loop, 0, scope, _inside(loop, scope)):
                    total = _storable(self._operate(ast.Add(), total, x))
                return total
            if isinstance(loop, ast.GeneratorExp):
                return self._quantified(function is all, loop, 0, scope)
        options = {str(k.arg): self._value(k.value, scope) for k in node.keywords}
        return self.call(function, self._spread(node.args, scope), options)

    def _operate(self, op: ast.operator, left: Any, right: Any) -> Any:
        operation = allowed.OPERATIONS.get(type(op)) or refuse("division, or `@`")
        return allowed.operate(operation, left, right, self.branches)

    def _spread(self, nodes: list[ast.expr], scope: _Scope) -> list[Any]:
        values = []
        for node in nodes:
            if isinstance(node, ast.Starred):
                values += entries(self._evaluate(node.value, scope))
            else:
                values.append(self._evaluate(node, scope))
        return values

    def _comprehension(
        self, node: ast.ListComp | ast.GeneratorExp, depth: int, around: _Scope, scope: _Scope
    ) -> Iterator[Any]:
        if depth == len(node.generators):
            yield self._value(node.elt, scope)
            return
        clause = node.generators[depth]
        # Python evaluates the first iterable outside the comprehension.
        for entry in turns(self._evaluate(clause.iter, scope if depth else around)):
            _assign(clause.target, entry, scope)
            if all(self._holds(test, scope) for test in clause.ifs):
                yield from self._comprehension(node, depth + 1, around, scope)


def _read(function: FunctionType) -> _Function:
    source = find_source(function.__code__) or refuse("a function whose source Python did not keep")
    check_constructs(source.node)
    closure = closure_of(function)
    if len(closure) < len(function.__code__.co_freevars) or type(function.__globals__) is not dict:
        refuse("a variable that has no value yet")
    if getattr(function, "__builtins__", None) is not vars(builtins):
        refuse("built-in functions of its own")
    names = vars(builtins) | function.__globals__ | closure
    defaults = function.__defaults__ or ()
    return _Function(source.node, source, names, defaults, function.__kwdefaults__ or {})


def _inside(comprehension: ast.ListComp | ast.GeneratorExp, scope: _Scope) -> _Scope:
    return _Scope(scope.source, set(assigned(comprehension)), scope)


def _assign(target: ast.expr, value: Any, scope: _Scope) -> None:
    if isinstance(target, ast.Name):
        scope.values[target.id] = _storable(value)
    elif isinstance(target, ast.Tuple | ast.List):
        for part, entry in zip(target.elts, entries(value), strict=True):
            _assign(part, entry, scope)
    else:
        refuse(f"an assignment to `{ast.unparse(target)}`")


def _storable(value: Any) -> Any:
    if type(value) is Once:
        refuse("a generator that is kept for later")
    if is_symbolic(value) and (value.term.depth > DEEPEST or value.term.size > LARGEST):
        # A loop over many conditions is ordinary Python, and runs as such.
        if value.term.depth > DEEPEST and not allowed.is_truth(value):
            raise too_deep(f"the {value.term.sort.value} that the claim builds")
        refuse(f"a term more than {DEEPEST} deep, or of more than {LARGEST:,} symbols")
    return value


def _signature(function: _Function) -> Signature:
    names = function.node.args
    if names.kwarg:
        refuse(f"`**{names.kwarg.arg}`")
    listed = [Parameter(x.arg, Parameter.POSITIONAL_ONLY) for x in names.posonlyargs]
    listed += [Parameter(x.arg, Parameter.POSITIONAL_OR_KEYWORD) for x in names.args]
    for place, default in enumerate(function.defaults, len(listed) - len(function.defaults)):
        listed[place] = listed[place].replace(default=default)
    if names.vararg:
        listed.append(Parameter(names.vararg.arg, Parameter.VAR_POSITIONAL))
    for x in names.kwonlyargs:
        default = function.keyword_defaults.get(x.arg, Parameter.empty)
        listed.append(Parameter(x.arg, Parameter.KEYWORD_ONLY, default=default))
    return Signature(listed)
