"""A term in Coq's syntax, with the side conditions under which Python can evaluate it.

Python has one kind of integer, and Coq has `nat` and `Z`. The headers in proofs/Definitions say
which a function takes. Nothing is ever truncated silently: where a difference is used as a `nat`,
or an operator is partial, a side condition says that the argument is in range, and the proof of
the claim has to show it.
"""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

from ..systems.line.library.state import State, cells_of
from ..terms.binders import Over, is_search, opened
from ..terms.bounds import lowest_entry
from ..terms.operators import OPERATORS
from ..terms.terms import (
    FALSE,
    TRUE,
    UNBOUNDED,
    Binder,
    Bound,
    Constant,
    PlainPython,
    Sort,
    Term,
    Variable,
    conjuncts,
)
from .development import CoqFunction


class NoStatement(Exception):
    """The claim cannot be written in Coq. The message says why."""


@dataclass(frozen=True)
class Expression:
    text: str
    type: str
    """A Coq type, or `numeral` for a small constant that can stand as a `nat` or as a `Z`."""
    least: int | None = None
    """A lower bound on an integer, which spares side conditions such as 1 <= M + 1."""

    @property
    def argument(self) -> str:
        return self.text if re.fullmatch(r"[\w'.]+|\[[^]]*\]", self.text) else f"({self.text})"

    @property
    def operand(self) -> str:
        """A function's application needs no brackets beside an infix operator."""
        outside = self.text
        while (shorter := re.sub(r"\([^()]*\)", "", outside)) != outside:
            outside = shorter
        return f"({self.text})" if re.search(r"[-+*/&|]| mod ", outside) else self.text

    @property
    def natural(self) -> bool:
        return self.type in ("nat", "numeral")


_LARGEST_NUMERAL = 1000
_AND = " /\\ "
_ARITHMETIC = {"plus": "+", "minus": "-", "times": "*"}
_EXTREMES = {"minimum": "min", "maximum": "max"}
_ORDERS = {"less": ("<", "ltb"), "at_most": ("<=", "leb"), "equal": ("=", "eqb")}
_EQUALITY_TESTS = {"bool": "Bool.eqb", "list nat": "same_nats", "list Z": "same_integers"}
_EQUALITY_TESTS |= {"Word": "same_words", "list Row": "same_rows"}
_OVER_A_LIST = {"forall": ("for_each", "forallb"), "exists": ("for_some", "existsb")}
"""As a proposition, and as a `bool`."""


def literal(value: object) -> str:
    """An integer, a state, or a tuple of integers."""
    if isinstance(value, State):
        return literal(tuple(map(bool, cells_of(value))))
    if isinstance(value, tuple | list):
        return f"[{'; '.join(map(literal, value))}]"
    return str(value).lower()


def variable_name(name: str, definitions: Mapping[str, object]) -> str:
    """Primed where it would hide a name that the statement or its proof needs."""
    taken = name in definitions or name in "uHINOSZ_" or len(name) > 1
    return f"{name}'" if taken else name


Writing = Callable[["Translation", Term], str]


class Translation:
    """Writes terms, and gathers their side conditions."""

    def __init__(self, definitions: Mapping[str, CoqFunction], variables: Mapping[str, Expression]):
        self.definitions, self.variables = definitions, dict(variables)
        self._conditions: list[str] = []
        self._guards: list[str] = []

    def take_conditions(self) -> list[str]:
        """The side conditions of all that was written since the last call."""
        taken, self._conditions = self._conditions, []
        return list(dict.fromkeys(taken))

    def proposition(self, term: Term) -> str:
        """A truth value as a `Prop`."""
        if term in (TRUE, FALSE):
            return str(term == TRUE)
        if isinstance(term, Binder):
            return self._quantified(term)
        match term.operator, term.arguments:
            case "negation", (inner,):
                return f"~ ({self.proposition(inner)})"
            case "both" | "either", (first, second):
                left = self.clause(first)
                with self._only_if(left if term.operator == "both" else f"~ ({left})"):
                    right = self.clause(second)
                return f"{left} /\\ {right}" if term.operator == "both" else f"{left} \\/ {right}"
            case "equal", (first, second) if first.sort is Sort.BOOLEAN:
                return f"{self.clause(first)} <-> {self.clause(second)}"
            case name, (first, second) if name in _ORDERS:
                a, b = self._alike(self.value(first), self.value(second))
                relation = f"{a.text} {_ORDERS[name][0]} {b.text}"
                return f"({relation})%Z" if a.type == "Z" else relation
        return f"{self.value(term).text} = true"

    def clause(self, term: Term) -> str:
        """A proposition that can stand beside /\\ or ->."""
        text = self.proposition(term)
        iff = term.operator == "equal" and term.arguments[0].sort is Sort.BOOLEAN
        loose = (
            iff or term.operator in ("both", "either") or text.startswith(("forall ", "exists "))
        )
        return f"({text})" if loose else text

    def clauses(self, term: Term) -> list[str]:
        """The parts of a conjunction that is asserted, so that each part gets evaluated."""
        return [self.clause(part) for part in conjuncts(term)]

    def value(self, term: Term) -> Expression:
        match term:
            case Variable(variable):
                return self.variables[variable]
            case Constant(constant):
                return _constant(constant, term.sort)
            case PlainPython():
                raise NoStatement(f"it runs as plain Python, since {term.reason}")
            case Binder():
                return self._folded(term)
        name = term.operator
        match name, term.arguments:
            case "choose", (test, chosen, otherwise):
                condition, cases = self.value(test), []
                for case, when in ((chosen, "true"), (otherwise, "false")):
                    with self._only_if(f"{condition.operand} = {when}"):
                        cases.append(self.convert(self.value(case), "Z").argument)
                return Expression(f"choose {condition.argument} {' '.join(cases)}", "Z")
            case "state", _:
                return Expression("u", "Word")
            case "negation", (inner,):
                return Expression(f"negb {self.value(inner).argument}", "bool")
            case "both" | "either", (first, second):
                a = self.value(first)
                with self._only_if(f"{a.operand} = {literal(name == 'both')}"):
                    b = self.value(second)
                left = a.text if first.operator == name else a.operand
                return Expression(f"{left} {'&&' if name == 'both' else '||'} {b.operand}", "bool")
            case _, (first, second) if name in _ORDERS:
                return self.test(name, self.value(first), self.value(second))
            case _, (first, second) if name in _ARITHMETIC or name in _EXTREMES:
                return self._arithmetic(name, self.value(first), self.value(second))
            case _, (sequence,) if _definition(name) is len:
                return Expression(f"length {self.value(sequence).argument}", "nat", 0)
            case _, (sequence,) if _definition(name) is sum:
                parts = self.value(sequence)
                if parts.type == "list nat":
                    return Expression(f"list_sum {parts.argument}", "nat", 0)
                return Expression(f"sum_integers {parts.argument}", "Z")
        return self._call(term)

    def test(self, name: str, a: Expression, b: Expression) -> Expression:
        """A comparison as a `bool`."""
        a, b = self._alike(a, b)
        if a.natural or a.type == "Z":
            function = f"{'Nat' if a.natural else 'Z'}.{_ORDERS[name][1]}"
        elif a.type in _EQUALITY_TESTS:
            function = _EQUALITY_TESTS[a.type]
        else:
            raise NoStatement(f"Coq's definitions have no test for equality on {a.type}")
        return Expression(f"{function} {a.argument} {b.argument}", "bool")

    def convert(self, x: Expression, wanted: str) -> Expression:
        match x.type, wanted:
            case given, _ if given == wanted or (given == "numeral" and wanted in ("nat", "Z")):
                return Expression(x.text, wanted, x.least)
            case "nat", "Z":
                return Expression(f"Z.of_nat {x.argument}", wanted, x.least)
            case "Z", "nat":
                self._require_at_least(x, 0)
                return Expression(f"Z.to_nat {x.argument}", wanted, max(x.least or 0, 0))
            case "list nat", "list Z":
                return Expression(f"map Z.of_nat {x.argument}", wanted)
            case "list Z", "list nat":
                self._require(f"Forall (Z.le 0) {x.argument}")
                return Expression(f"map Z.to_nat {x.argument}", wanted)
        raise NoStatement(f"`{x.text}` is a {x.type} where Coq needs a {wanted}")

    def within(self, variable: Bound, over: Over) -> "Translation":
        """For the body of a binder, with a name for its variable that hides no other."""
        name = variable_name(re.sub(r"\W", "", variable.shown) or "i", self.definitions)
        while name in (x.text for x in self.variables.values()):
            name += "'"
        bounds = {k: x.least for k, x in self.variables.items() if x.least is not None}
        least = lowest_entry(over, bounds)
        own = Expression(name, "Z", int(least) if math.isfinite(least) else None)
        return Translation(self.definitions, {**self.variables, variable.name: own})

    def _opened(self, binder: Binder, write: Writing) -> tuple[str, str, list[str]]:
        """The name of its variable, its body as `write` gives it, and that body's conditions."""
        variable, over, body = opened(binder)
        inside = self.within(variable, over)
        return inside.variables[variable.name].text, write(inside, body), inside.take_conditions()

    def _values(self, binder: Binder) -> str:
        """The list that its variable runs over."""
        over = binder.arguments[: binder.ends]
        if UNBOUNDED in over or not over:
            raise NoStatement("a quantifier over all integers cannot be computed inside a number")
        if len(over) == 1:
            return self.convert(self.value(over[0]), "list Z").argument
        return f"(integers {' '.join(self.convert(self.value(x), 'Z').argument for x in over)})"

    def _over_a_list(self, binder: Binder, write: Writing) -> tuple[str, str]:
        values = self._values(binder)
        name, body, conditions = self._opened(binder, write)
        if conditions:
            self._require(f"for_each {values} (fun {name} => {_AND.join(conditions)})")
        return values, f"(fun {name} => {body})"

    def _folded(self, binder: Binder) -> Expression:
        if binder.operator in _OVER_A_LIST:
            values, test = self._over_a_list(binder, lambda inside, body: inside.value(body).text)
            return Expression(f"{_OVER_A_LIST[binder.operator][1]} {test} {values}", "bool")
        values, summand = self._over_a_list(
            binder, lambda inside, body: f"({inside.convert(inside.value(body), 'Z').text})%Z"
        )
        return Expression(f"sum_over {values} {summand}", "Z")

    def _quantified(self, binder: Binder) -> str:
        over = binder.arguments[: binder.ends]
        if UNBOUNDED not in over:
            values, holds = self._over_a_list(binder, Translation.proposition)
            return f"{_OVER_A_LIST[binder.operator][0]} {values} {holds}"
        ends = [None if x == UNBOUNDED else self.convert(self.value(x), "Z").text for x in over]
        name, body, conditions = self._opened(binder, Translation.clause)
        pairs = ((ends[0], name), (name, ends[1]))
        bounds = [f"({a} <= {b})%Z" for a, b in pairs if a and b]
        if is_search(binder):  # An integer at which the body has no value is no witness.
            return f"exists {name} : Z, {_AND.join([*bounds, *conditions, body])}"
        start = f"forall {name} : Z, " + "".join(f"{bound} -> " for bound in bounds)
        if conditions:
            self._require(f"({start}{_AND.join(conditions)})")
        return start + body

    def _call(self, term: Term) -> Expression:
        """The twin of an operator's definition."""
        row = OPERATORS[term.operator]
        # Several operators may share one definition, as sites_max and rigging_max do `largest`.
        name = getattr(row.definition, "__name__", row.name)
        if name not in self.definitions:
            raise NoStatement(f"the operator `{row.name}` has no definition in proofs/Definitions")
        twin, least = self.definitions[name], row.least
        types, result = [kind for _, kind in twin.arguments], twin.result
        # As in Φ01^k, the last argument may say how often a step is repeated.
        repeated = row.iterated and types == ["Word"] and result == "Word"
        if repeated:
            types.append("nat")
        if len(types) != len(term.arguments):
            raise NoStatement(f"`{name}` takes other arguments in Coq than in Python")
        values = [self.argument(*pair, least) for pair in zip(term.arguments, types, strict=True)]
        arguments = [value.argument for value in values]
        if repeated and arguments[1] != "1":
            return Expression(f"power {twin.name} {' '.join(arguments)}", result)
        listed = " ".join(arguments[: len(twin.arguments)])
        if f"{name}_defined" in self.definitions:
            self._require(f"{name}_defined {listed} = true")
        if result == "list A":
            result = values[types.index("list A")].type
        call = Expression(f"{twin.name} {listed}", result, 0 if result == "nat" else None)
        if result == "bool" and term.sort is Sort.INTEGER:  # A cell is 0 or 1.
            return Expression(f"Nat.b2n {call.argument}", "nat", 0)
        return call

    def argument(self, term: Term, wanted: str, least: int | None) -> Expression:
        if wanted == "option nat":
            if term == UNBOUNDED:
                return Expression("None", wanted)
            capacity = self.argument(term, "nat", least)
            scope = "" if capacity.text.isidentifier() else "%nat"
            return Expression(f"Some {capacity.argument}{scope}", wanted)
        if wanted == "nat" and term.operator == "minus":
            a, b = map(self.value, term.arguments)
            if a.natural and b.natural:
                return self._natural_difference(a, b, max(least or 0, 0))
        x = self.value(term)
        if least is not None and term.sort is Sort.INTEGER:
            self._require_at_least(x, least)
        return x if wanted == "list A" else self.convert(x, wanted)

    def _natural_difference(self, a: Expression, b: Expression, least: int) -> Expression:
        """Coq's a - b on `nat` is Python's only where it is not negative."""
        if b.type == "numeral":
            self._require_at_least(a, int(b.text) + least)
        else:
            self._require(
                f"{b.operand} + {least} <= {a.text}" if least else f"{b.text} <= {a.text}"
            )
        return Expression(f"{a.operand} - {b.operand}", "nat", least)

    def _arithmetic(self, name: str, a: Expression, b: Expression) -> Expression:
        kind = "nat" if a.natural and b.natural and name != "minus" else "Z"
        least = None
        if a.least is not None and b.least is not None and kind == "nat":
            bounds = {"plus": a.least + b.least, "times": a.least * b.least}
            least = bounds.get(name, min(a.least, b.least))
        elif a.type == "Z" and a.least is not None and b.type == "numeral":  # As in μ_(i - 1).
            least = {"plus": a.least + int(b.text), "minus": a.least - int(b.text)}.get(name)
        a, b = self.convert(a, kind), self.convert(b, kind)
        if name in _EXTREMES:
            function = f"{kind.capitalize()}.{_EXTREMES[name]}"
            return Expression(f"{function} {a.argument} {b.argument}", kind, least)
        return Expression(f"{a.operand} {_ARITHMETIC[name]} {b.operand}", kind, least)

    def _alike(self, a: Expression, b: Expression) -> tuple[Expression, Expression]:
        """Both at the wider of their types."""
        wider = next((kind for kind in ("Z", "list Z", "nat") if kind in (a.type, b.type)), a.type)
        return self.convert(a, wider), self.convert(b, wider)

    def _require_at_least(self, x: Expression, least: int) -> None:
        if x.least is None or x.least < least:
            self._require(f"({least} <= {x.text})%Z" if x.type == "Z" else f"{least} <= {x.text}")

    def _require(self, condition: str) -> None:
        guarded = " -> ".join([*self._guards, condition])
        self._conditions.append(f"({guarded})" if self._guards else condition)

    @contextmanager
    def _only_if(self, guard: str) -> Iterator[None]:
        """`both` and `either` look at their second argument only if they must."""
        self._guards.append(guard)
        try:
            yield
        finally:
            self._guards.pop()


def _definition(name: str) -> object:
    return OPERATORS[name].definition


def _constant(value: object, sort: Sort) -> Expression:
    if isinstance(value, bool):
        return Expression(literal(value), "bool")
    if isinstance(value, int):
        return Expression(str(value), "numeral" if 0 <= value <= _LARGEST_NUMERAL else "Z", value)
    if isinstance(value, State):
        return Expression(literal(value), "Word")
    if isinstance(value, tuple) and sort is Sort.CONFIGURATION:
        rows = "; ".join(f"({length}%nat, ({rigging})%Z)" for length, rigging in value)
        return Expression(f"[{rows}]", "list Row")
    if isinstance(value, tuple) and sort is not Sort.ARCS:
        return Expression(f"{literal(value)}%Z", "list Z")
    raise NoStatement(f"the constant {value!r} has no form in Coq")
