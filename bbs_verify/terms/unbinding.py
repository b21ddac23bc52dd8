"""The simplest term for a sum or a quantifier: one with no binder, wherever a rule gives one.

The back ends know operators such as Σ s and min(s), and the prover knows facts about them. So
Σ_{m ∈ s} (m + 1) becomes Σ s + #s, and "every m ≥ 0" becomes "s is empty, or min(s) ≥ 0". The rules
change what is evaluated, so they are used only on a body that has a value at every state.
"""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any, NoReturn

from .binders import Over, bind
from .bounds import Least, lowest_entry
from .definedness import has_value, surely_defined
from .operators import OPERATORS, applied
from .symbols import TUPLES, NotATerm, Symbol, Truth, build, opposite, refuse, term_of
from .terms import (
    TRUE,
    UNBOUNDED,
    Bound,
    Constant,
    Sort,
    Term,
    conjuncts,
    number,
    substitute,
    subterms,
)

_SLOPES = {"minus": (1, -1), "less": (-1, 1), "at_most": (-1, 1), "negation": (-1,)}
_SLOPES |= dict.fromkeys(("plus", "minimum", "maximum", "both", "either"), (1, 1))
"""For each argument, 1 if the value never falls as it rises, and -1 if it never rises."""

Number = Symbol | int


def summed(variable: Bound, over: Over, kept: Term, body: Term, least: Least) -> Term:
    """Σ body, over the values for which `kept` holds. A true body counts as 1."""
    if rules := _rules(variable, over, least, kept, body):
        with suppress(NotATerm):
            return term_of(rules.summed(kept, body))
    if body.sort is Sort.BOOLEAN:
        body = applied("choose", body, 1, 0)
    return bind("sum", variable, over, body if kept == TRUE else applied("choose", kept, body, 0))


def quantified(
    every: bool, variable: Bound, over: Over, kept: Term, body: Term, least: Least
) -> Term:
    """`forall` or `exists`, over the values for which `kept` holds."""
    if rules := _rules(variable, over, least, kept, body):
        with suppress(NotATerm):
            return term_of(rules.quantified(every, kept, body))
    if kept != TRUE:
        body = term_of(opposite(Symbol(kept)) | Symbol(body) if every else Symbol(kept) & body)
    if not every and UNBOUNDED in over:
        over = _narrowed(variable, over, body, least)
    return bind("forall" if every else "exists", variable, over, body)


def _narrowed(variable: Bound, over: Over, body: Term, least: Least) -> Over:
    """An end that was left open, where the body sets one: a witness must meet each of its parts.

    It must also give each part a value: T_(M−1)(u) = u has none for M < 1.
    """
    firsts, lasts, rules = list[Term](), list[Term](), _Entries(Symbol(TRUE), variable)
    for needed in (x for part in conjuncts(body) for x in (part, *conjuncts(has_value(part)))):
        if needed.operator in ("less", "at_most") and surely_defined(needed, least):
            gap, below = int(needed.operator == "less"), rules.is_fixed(needed.arguments[0])
            with suppress(NotATerm):
                end = _plus(rules.solution(*needed.arguments), gap if below else -gap)
                (firsts if below else lasts).append(term_of(end))
    tightest = (
        reduce(partial(_extreme, name), ends) if ends else UNBOUNDED
        for name, ends in (("maximum", firsts), ("minimum", lasts))
    )
    return tuple(
        x if given == UNBOUNDED else given for given, x in zip(over, tightest, strict=True)
    )


def _extreme(name: str, x: Term, y: Term) -> Term:
    if isinstance(x, Constant) and isinstance(y, Constant):
        return number(OPERATORS[name].definition(x.value, y.value))
    return x if x == y else applied(name, x, y)


def _rules(variable: Bound, over: Over, least: Least, *parts: Term) -> "_Entries | None":
    if len(over) == 1:
        inside = {**least, variable.name: lowest_entry(over, least)}
        if all(surely_defined(part, inside) for part in parts):
            return _Entries(Symbol(over[0]), variable)
    return None


@dataclass(frozen=True)
class _Entries:
    """The rules. Each raises NotATerm where it does not fit."""

    values: Symbol
    m: Term
    """The variable that stands for an entry."""

    def summed(self, kept: Term, body: Term) -> Number:
        """sum(body for m in values if kept)"""
        if kept == TRUE:
            return self._total(body)
        if body.sort is Sort.INTEGER and self.is_fixed(body):
            return _times(_number(body), self._count(kept))
        return _no_rule()

    def quantified(self, every: bool, kept: Term, body: Term) -> Truth:
        """all(body for m in values if kept), or the same with `any`."""
        wanted = Symbol(body) if every else opposite(Symbol(body))
        holds = self._every(term_of(wanted if kept == TRUE else opposite(Symbol(kept)) | wanted))
        return holds if every else opposite(holds)

    def _total(self, body: Term) -> Number:
        """Σ body, where True counts as 1."""
        if body.sort is Sort.BOOLEAN:
            return self._count(body)
        if self.is_fixed(body):
            return _times(_number(body), self._of("size"))
        match body.operator, body.arguments:
            case _ if body == self.m:
                return self._of("sum")
            case "plus", (x, y):
                return _plus(self._total(x), self._total(y))
            case "minus", (x, y):
                return _minus(self._total(x), self._total(y))
            case "times", (x, y):
                factor, rest = self._fixed_first(x, y)
                return _times(_number(factor), self._total(rest))
            case "minimum", (x, y):
                # min(m + a, b) = a + min(m, b - a)
                b, rest = self._fixed_first(x, y)
                a = self._offset(rest)
                capped = self._of("capped_sum", _minus(_number(b), a))
                return _plus(capped, _times(a, self._of("size")))
            case "choose", (test, x, Constant(0)) if self.is_fixed(x):
                return _times(_number(x), self._count(test))
            case "maximum", (x, y):
                least = self._total(build("minimum", x, y).term)
                return _minus(_plus(self._total(x), self._total(y)), least)
        return _no_rule()

    def _every(self, body: Term) -> Truth:
        if (slope := self._slope(body)) is not None:
            # The condition fails first at the smallest entry, or at the largest.
            worst = self._of("min" if slope > 0 else "max").term
            return (self._of("size") == 0) | Symbol(substitute(body, {self.m: worst}))
        match body:
            case Term("both", _, (x, y)):
                return self._every(x) & self._every(y)
            case Term("either", _, (x, y)):
                fixed, rest = self._fixed_first(x, y)
                return Symbol(fixed) | self._every(rest)
            case Term("negation", _, (Term("both" | "either" as name, _, parts),)):
                dual = "either" if name == "both" else "both"
                return self._every(build(dual, *(opposite(Symbol(x)) for x in parts)).term)
            case Term("negation", _, (Term("negation", _, (x,)),)):
                return self._every(x)
            case Term("negation", _, (Term("equal", _, (x, y)),)):
                return ~self._of("has", self.solution(x, y))
        return self._of("size") == self._count(body)

    def is_fixed(self, term: Term) -> bool:
        """Whether it is the same for every entry."""
        return self.m not in subterms(term)

    def _count(self, condition: Term) -> Number:
        match condition.operator, condition.arguments:
            case "negation", (x,):
                return _minus(self._of("size"), self._count(x))
            case "equal", (x, y):
                return self._of("count", self.solution(x, y))
            case "less" | "at_most" as name, (x, y):
                bound = self.solution(x, y)
                if self.is_fixed(x):
                    return self._of("count_from", _plus(bound, int(name == "less")))
                above = self._of("count_from", _plus(bound, int(name == "at_most")))
                return _minus(self._of("size"), above)
        return _no_rule()

    def _slope(self, term: Term) -> int | None:
        """1 if it never falls as m rises, -1 if it never rises, 0 if it has no m; else None."""
        if term == self.m or self.is_fixed(term):
            return int(term == self.m)
        match term.operator, term.arguments:
            case "times", (Constant(int(c)), x) | (x, Constant(int(c))):
                parts = [(x, 1 if c >= 0 else -1)]
            case name, arguments if name in _SLOPES:
                parts = list(zip(arguments, _SLOPES[name], strict=True))
            case _:
                return None
        found = {None if (s := self._slope(x)) is None else s * sign for x, sign in parts} - {0}
        return found.pop() if len(found) == 1 else None

    def solution(self, x: Term, y: Term) -> Number:
        """The m at which the two sides are equal."""
        fixed, rest = self._fixed_first(x, y)
        offset = self._offset(rest)
        return _minus(_number(fixed), offset)

    def _offset(self, term: Term) -> Number:
        """The a for which the term is m + a."""
        match term.operator, term.arguments:
            case _ if term == self.m:
                return 0
            case "plus", (x, y):
                fixed, rest = self._fixed_first(x, y)
                return _plus(self._offset(rest), _number(fixed))
            case "minus", (x, y) if self.is_fixed(y):
                return _minus(self._offset(x), _number(y))
        return _no_rule()

    def _fixed_first(self, x: Term, y: Term) -> tuple[Term, Term]:
        return (x, y) if self.is_fixed(x) else (y, x) if self.is_fixed(y) else _no_rule()

    def _of(self, suffix: str, *more: Number) -> Symbol:
        return build(f"{TUPLES[self.values.term.sort]}_{suffix}", self.values, *more)


def _no_rule() -> NoReturn:
    refuse("such an expression for each entry of a value")


# Arithmetic that leaves out what would only clutter the statement, such as + 0.


def _number(term: Term) -> Number:
    return term.value if isinstance(term, Constant) and type(term.value) is int else Symbol(term)


def _is(x: Any, constant: int) -> bool:
    return type(x) is int and x == constant


def _plus(x: Number, y: Number) -> Number:
    return y if _is(x, 0) else x if _is(y, 0) else x + y


def _minus(x: Number, y: Number) -> Number:
    return x if _is(y, 0) else x - y


def _times(x: Number, y: Number) -> Number:
    return 0 if _is(x, 0) else y if _is(x, 1) else x * y
