"""Splits a derivation into parts that Coq's own tactics can prove. Nothing here is trusted.

z3 finds the small lemmas of arithmetic and of equality that make the steps contradict the denied
law in propositional logic.
"""

import operator as arithmetic
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial, reduce
from itertools import combinations, product
from typing import Any

import z3

from ..terms.operators import applied
from ..terms.terms import Binder, Constant, Sort, Term, conjunction, subterms
from .lemmas import NoProof, coq, implies, is_witness, operator

_BUDGET, _MOST_LEMMAS = 20_000_000, 2_000

_LOGIC: dict[str, Callable[..., Any]] = {
    "negation": z3.Not,
    "both": z3.And,
    "either": z3.Or,
    "implies": z3.Implies,
    "iff": arithmetic.eq,
}
_THEORY: dict[str, Callable[..., Any]] = {
    "plus": arithmetic.add,
    "minus": arithmetic.sub,
    "times": arithmetic.mul,
    "quotient": arithmetic.truediv,
    "remainder": arithmetic.mod,
    "minimum": lambda a, b: z3.If(a <= b, a, b),
    "maximum": lambda a, b: z3.If(a <= b, b, a),
    "less": arithmetic.lt,
    "at_most": arithmetic.le,
    "equal": arithmetic.eq,
}


def _is_known(term: Term) -> bool:
    """Whether `lia` knows its operator. As for the kernel, a divisor must be a constant."""
    if term.operator in ("quotient", "remainder"):
        return (
            isinstance(term.arguments[1], Constant) and coq(term.arguments[1]).strip("0").isdigit()
        )
    return operator(term) in _LOGIC or term.operator in _THEORY


def _expanded(term: Term) -> Mapping[tuple[Term, ...], int]:
    """As a polynomial: the coefficient of each product."""
    if isinstance(term, Constant) and type(term.value) is int:
        return {(): term.value}
    if term.operator not in ("plus", "minus", "times"):
        return {(term,): 1}
    (first, second), found = map(_expanded, term.arguments), Counter[tuple[Term, ...]]()
    if term.operator == "times":
        for (a, j), (b, k) in product(first.items(), second.items()):
            found[tuple(sorted(a + b, key=coq))] += j * k
    else:
        found.update(first)
        (found.update if term.operator == "plus" else found.subtract)(second)
    return found


class _Oracle:
    """z3, to which each application of another operator is an unknown. So is each comparison,
    unless it has the `theory`. If it is `linear`, so is each product of unknowns, as to `lia`."""

    def __init__(self, theory: bool, linear: bool = False) -> None:
        self._linear = linear
        self._theory, self._context = theory, z3.Context()
        self._forms: dict[Term, Any] = {}
        self._switches: dict[Term, Any] = {}
        self._solver = z3.SimpleSolver(self._context)
        self._solver.set(ctrl_c=False, rlimit=_BUDGET)

    def _form(self, term: Term) -> Any:
        if term not in self._forms:
            name, truth = operator(term), term.sort is Sort.BOOLEAN
            if isinstance(term, Constant) and isinstance(term.value, int):
                form = (z3.BoolVal if truth else z3.IntVal)(term.value, self._context)
            elif self._linear and name == "times":
                summands = (self._product(x) * k for x, k in _expanded(term).items())
                form = z3.Sum(z3.IntVal(0, self._context), *summands)
            elif name in _LOGIC or (self._theory and _is_known(term)):
                form = (_LOGIC | _THEORY)[name](*map(self._form, term.arguments))
            else:
                form = (z3.FreshBool if truth else z3.FreshInt)(ctx=self._context)
            self._forms[term] = form
        return self._forms[term]

    def _product(self, factors: tuple[Term, ...]) -> Any:
        if len(factors) < 2:
            return self._form(factors[0]) if factors else z3.IntVal(1, self._context)
        return z3.Int(" ".join(map(coq, factors)), self._context)

    def consistent(self, terms: Sequence[Term]) -> bool:
        for term in terms:
            if term not in self._switches:
                self._switches[term] = z3.FreshBool(ctx=self._context)
                self._solver.add(z3.Implies(self._switches[term], self._form(term)))
        switches = (z3.Ast * len(terms))(*(self._switches[term].as_ast() for term in terms))
        # `Solver.check` would cast each switch again, which takes longer than the search.
        context, solver = self._context.ref(), self._solver.solver
        answer = z3.Z3_solver_check_assumptions(context, solver, len(terms), switches)
        if answer == z3.Z3_L_UNDEF:
            raise NoProof("z3 could not split a derivation into steps for Coq")
        return bool(answer == z3.Z3_L_TRUE)

    def values(self, terms: Sequence[Term]) -> list[str]:
        """In the model that `consistent` has just found."""
        model = self._solver.model()
        return [model.eval(self._form(term), True).sexpr() for term in terms]

    def contradiction(self, terms: Sequence[Term]) -> list[Term]:
        """A part of these that is contradictory, and is not without any one of them."""
        if self.consistent(terms):
            raise NoProof("the steps of a derivation do not give its law")
        needed = self._core(terms)
        for term in needed[::-1]:
            if term in needed and not self.consistent(rest := [x for x in needed if x is not term]):
                needed = self._core(rest)
        return needed

    def _core(self, terms: Sequence[Term]) -> list[Term]:
        core = {switch.get_id() for switch in self._solver.unsat_core()}
        return [term for term in terms if self._switches[term].get_id() in core]


def atoms_of(*terms: Term) -> list[Term]:
    truths = (x for x in subterms(*terms) if x.sort is Sort.BOOLEAN and x.arguments)
    return [x for x in truths if operator(x) not in _LOGIC]


def _congruences(oracle: _Oracle, terms: Sequence[Term]) -> Iterator[Term]:
    """Equal arguments give equal values. These are the cases of it that z3's model breaks."""
    calls = [x for x in subterms(*terms) if x.arguments and not _is_known(x)]
    calls = [x for x in calls if not is_witness(x) and x.operator != "choose"]
    parts = list(dict.fromkeys(x for call in calls for x in (call, *call.arguments)))
    value, groups = dict(zip(parts, oracle.values(parts), strict=True)), dict[object, list[Term]]()
    for call in calls:
        unbounded = tuple(isinstance(x, Constant) and x.value is None for x in call.arguments)
        key = (
            call.operator,
            isinstance(call, Binder) and (call.ends, call.body),
            unbounded,
            *map(value.get, call.arguments),
        )
        groups.setdefault(key, []).append(call)
    for a, b in (pair for group in groups.values() for pair in combinations(group, 2)):
        if value[a] != value[b]:
            pairs = zip(a.arguments, b.arguments, strict=True)
            same = conjunction(*(applied("equal", x, y) for x, y in pairs if x != y))
            yield implies(same, applied("equal", a, b))


def _base_cases(factors: Sequence[Term]) -> Iterator[Term]:
    """What a product is when one of its factors is 0 or 1."""
    times = partial(reduce, partial(applied, "times"))
    for k, value in product(range(len(factors)), (0, 1)):
        rest = times([*factors[:k], *factors[k + 1 :], value])
        yield implies(applied("equal", factors[k], value), applied("equal", times(factors), rest))


def contradicting(denied: Term, steps: Mapping[Term, str]) -> dict[Term, str]:
    """The steps that are needed and the small lemmas, each with the tactic that proves it."""
    products = dict.fromkeys(f for x in subterms(denied, *steps) for f in _expanded(x) if f[1:])
    if products:
        cases = dict.fromkeys((x for f in products for x in _base_cases(f)), "arithmetic.")
        with suppress(NoProof):  # z3 is slow and fickle on products, so first do without.
            return _contradicting(denied, cases | dict(steps), _Oracle(theory=True, linear=True))
    return _contradicting(denied, dict(steps), _Oracle(theory=True))


def _contradicting(denied: Term, tactics: dict[Term, str], theory: _Oracle) -> dict[Term, str]:
    logic, given = _Oracle(theory=False), [denied, *tactics]
    while theory.consistent([denied, *tactics]) and (broken := list(_congruences(theory, given))):
        tactics |= dict.fromkeys(broken, "equality.")
    needed = theory.contradiction([denied, *tactics])
    atoms = atoms_of(*needed)
    while logic.consistent(needed):
        values = zip(atoms, logic.values(atoms), strict=True)
        clash = theory.contradiction(
            [x if v == "true" else applied("negation", x) for x, v in values]
        )
        needed.append(applied("negation", conjunction(*clash)))
        integers = atoms_of(*clash)[0].arguments[0].sort is Sort.INTEGER
        tactics[needed[-1]] = "arithmetic." if integers else "equality."
        if len(needed) > _MOST_LEMMAS:
            raise NoProof("a derivation needs too many steps of arithmetic")
    return {term: tactics[term] for term in logic.contradiction(needed) if term != denied}
