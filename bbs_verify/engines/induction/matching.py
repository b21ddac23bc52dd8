"""Finds the instances of some rules from which a goal follows. Nothing here is trusted.

z3 is given each rule for all values of its variables, with a *pattern*: it tries the rule wherever
it meets a term of that shape. If that proves the goal, its proof names the values that it used.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, reduce
from typing import Any

from ...kernel.derivations import BUILT_IN, division, spelled_out
from ...kernel.facts import FACTS
from ...kernel.plans import Kind, Step, variables_of
from ...kernel.smtlib import numeral
from ...terms.definedness import has_value
from ...terms.laws import Law
from ...terms.symbols import Symbol, build
from ...terms.terms import (
    STATE,
    UNBOUNDED,
    Binder,
    Constant,
    Sort,
    Term,
    Variable,
    conjunction,
    conjuncts,
    number,
    parameter,
    substitute,
    subterms,
)
from .guesses import LEVELS, exponent

_DEPTH, _LAST_RESORT = 15, 23
"""A term that a rule brings in is one deeper than those that it matched, and z3 goes past the first
depth only when it has nothing else to try, and never past the second. A recursion would go on for
ever, so its terms are deeper by much more."""
_NEW_STATE = 3
"""How much deeper they are if the rule names a new state, as one that exchanges two moves does."""

_KNOWN = BUILT_IN | {"choose": "ite"}
_INTERPRETED = {*_KNOWN, "minimum", "maximum", "quotient", "remainder"}


@dataclass(frozen=True)
class Rule:
    step: Step
    """Its values are terms in the variables."""
    formula: Term
    pattern: tuple[Term, ...]
    recursive: bool = False

    @cached_property
    def operators(self) -> set[str]:
        return {term.operator for term in subterms(self.formula)}

    @property
    def variables(self) -> list[Term]:
        return [t for t in subterms(*self.pattern) if t == STATE or isinstance(t, Variable)]


@cache
def rules_of_facts() -> list[Rule]:
    rules = []
    for name, fact in FACTS.items():
        # Each of these brings in ever more terms: another level, or a pair of any two parts.
        recursive = name.endswith(("the first step", "the last step", ", a part"))
        recursive |= len(fact.about) > 1
        step = Step("fact", name, fact.variables)
        if fact.about:
            rules.append(Rule(step, fact.statement, fact.about, recursive))
    return rules


def rules_of_law(kind: Kind, name: str, law: Law) -> Iterator[Rule]:
    """One for each part of the statement, and each outermost term in it that can be a pattern."""
    states, own = (
        variables_of(law)[: 1 + len(law.further)],
        variables_of(law)[1 + len(law.further) :],
    )
    bounds = [(Symbol(parameter(p.name)) >= p.least).term for p in law.parameters]
    given = Symbol(conjunction(*bounds, law.domain))
    for part in conjuncts(law.statement):
        formula = (~given | Symbol(conjunction(has_value(part), part))).term
        needed = {t for t in subterms(part) if t == STATE or t in own}
        unused = {
            x: number(p.least) for x, p in zip(own, law.parameters, strict=True) if x not in needed
        }
        for term in _outermost(part):
            larger = [t for t in subterms(part) if _is_larger_instance(t, term)]
            # f(u) = f(Λ(u)) would match its own result for ever. But f(u, L + 1) by f(Φ(u), L) is
            # a recursion on L, and wanted.
            along = all(any(s.operator in LEVELS for s in subterms(t)) for t in larger)
            wanted = not larger or (along and any(x in own for x in subterms(term)))
            if wanted and (found := _pattern(term)):
                pattern, put, conditions = found
                if needed <= {*put, STATE} and {*states} <= {*subterms(pattern)}:
                    put |= unused
                    step = Step(kind, name, (*states, *(put[x] for x in own)))
                    body = ~Symbol(conjunction(*conditions)) | Symbol(substitute(formula, put))
                    yield Rule(step, body.term, (pattern,), bool(larger))


def _outermost(term: Term) -> list[Term]:
    if term.operator in _INTERPRETED:
        return list(dict.fromkeys(t for x in term.arguments for t in _outermost(x)))
    return [term] if term.arguments else []


def _is_larger_instance(term: Term, pattern: Term) -> bool:
    return _is_instance(term, pattern) and not _is_instance(pattern, term)


def _is_instance(term: Term, pattern: Term) -> bool:
    if (pattern.sort is Sort.STATE and pattern.operator in ("state", "parameter")) or (
        pattern.sort is Sort.INTEGER and pattern.operator in (*_INTERPRETED, "parameter")
    ):
        return True
    if term.operator != pattern.operator or not pattern.arguments:
        return term == pattern
    return all(map(_is_instance, term.arguments, pattern.arguments))


def _pattern(whole: Term) -> tuple[Term, dict[Term, Term], list[Term]] | None:
    """The term with a new variable for each integer argument, since z3 cannot match M - 1.

    Gives also each parameter in those variables, and what else they must meet.
    """
    places: dict[Term, Term] = {}

    def visit(term: Term) -> Term:
        arguments = []
        for k, x in enumerate(term.arguments):
            if x.sort is not Sort.INTEGER:
                x = visit(x)
            elif k not in _fixed(term):
                places[place := parameter(f"z{len(places)}.")] = x
                x = place
            arguments.append(x)
        return replace(term, arguments=tuple(arguments))

    pattern, put, others = visit(whole), dict[Term, Term](), []
    for place, x in places.items():
        match x:
            case Variable() if x not in put:
                put[x] = place
            case Term("plus" | "minus", _, (Variable() as p, Constant() as c)) if p not in put:
                put[p] = Term("minus" if x.operator == "plus" else "plus", x.sort, (place, c))
            case _:
                others.append((place, x))
    if any(isinstance(t, Variable) and t not in put for _, x in others for t in subterms(x)):
        return None
    return pattern, put, [(Symbol(place) == Symbol(substitute(x, put))).term for place, x in others]


def _fixed(term: Term) -> list[int]:
    """The arguments that are part of the function's name: Φ10 and Φ10^k match other patterns."""
    single = exponent(term) == number(1) and term.operator not in ("sigma", "after")
    return [k for k, x in enumerate(term.arguments) if x == UNBOUNDED or (single and k == 1)]


class Matcher:
    """Writes rules and goals for z3, and reads terms back from its proofs."""

    def __init__(self) -> None:
        self._declarations = {
            f"(declare-sort {s.name} 0)": None for s in Sort if _sort(s) == s.name
        }
        self._meanings: dict[str, Term] = {}
        """For each declared name, a term that shows its operator and its fixed arguments."""
        self._names: dict[tuple[object, ...], str] = {}
        self._written: dict[Rule, str] = {}
        self._rules: list[Rule] = []
        self._known = [self._quantified(rule) for rule in _known_to_the_check()]

    def _write(self, term: Term, bound: dict[Term, str]) -> str:
        if term in bound:
            return bound[term]
        term = spelled_out(term)
        if isinstance(term, Constant) and isinstance(term.value, int):
            return numeral(term.value)
        fixed = _fixed(term)
        free = [x for k, x in enumerate(term.arguments) if k not in fixed]
        if not (name := division(term) or _KNOWN.get(term.operator, "")):
            key = (term.operator, *fixed) if term.arguments else (term,)
            key += (term.body, *(x.sort for x in free)) if isinstance(term, Binder) else ()
            name = self._names.setdefault(key, f"f{len(self._names)}")
            self._meanings[name] = term
            sorts = " ".join(_sort(x.sort) for x in free)
            self._declarations[f"(declare-fun {name} ({sorts}) {_sort(term.sort)})"] = None
        return f"({name} {' '.join(self._write(x, bound) for x in free)})" if free else name

    def _quantified(self, rule: Rule) -> str:
        if rule not in self._written:
            bound = {x: f"x.{len(self._rules)}.{k}" for k, x in enumerate(rule.variables)}
            self._rules.append(rule)
            variables = " ".join(f"({name} {_sort(x.sort)})" for x, name in bound.items())
            states = {t for t in subterms(rule.formula) if t.sort is Sort.STATE}
            weight = "1" if states <= {*subterms(*rule.pattern)} else str(_NEW_STATE)
            weight = "RECURSION" if rule.recursive else weight
            pattern = " ".join(self._write(term, bound) for term in rule.pattern)
            body = f"(! {self._write(rule.formula, bound)} :pattern ({pattern}) :weight {weight})"
            self._written[rule] = f"(assert (forall ({variables}) {body}))"
        return self._written[rule]

    def steps(
        self, given: Sequence[Term], rules: Sequence[Rule], unfoldings: int, budget: int
    ) -> tuple[list[Step] | None, int]:
        """Instances of the rules that contradict what is given, or None. Also z3's steps.

        Within the first depth, a recursion can be applied `unfoldings` times in a row.
        """
        import z3

        lines = [*self._known, *map(self._quantified, rules)]
        lines += [f"(assert {self._write(term, {})})" for term in given]
        solver = z3.SimpleSolver(z3.Context(proof=True))
        options: dict[str, object] = {
            "rlimit": budget,
            "ctrl_c": False,
            "auto_config": False,
            "mbqi": False,
        }
        options |= {"qi.eager_threshold": float(_DEPTH), "qi.lazy_threshold": float(_LAST_RESORT)}
        options |= {"arith.nl.nra": False, "arith.nl.rounds": 30, "relevancy": 0}
        for option, value in options.items():
            solver.set(option, value)
        script = "\n".join([*self._declarations, *lines])
        try:
            solver.from_string(script.replace("RECURSION", str(_DEPTH // (unfoldings + 1) + 1)))
            answer = str(solver.check())
        except z3.Z3Exception:  # The budget can run out while z3 reads a long statement.
            return None, budget
        spent = int(solver.statistics().get_key_value("rlimit count"))
        if answer != "unsat":
            return None, spent
        steps, terms = [], dict[int, Term]()
        for quantifier, values in _instantiations(solver.proof()):
            rule = self._rules[int(quantifier.var_name(0).split(".")[1])]
            names = [int(quantifier.var_name(k).split(".")[2]) for k in range(len(values))]
            try:
                put = {
                    rule.variables[k]: self._read(x, terms)
                    for k, x in zip(names, values, strict=True)
                }
            except KeyError:  # A term of z3's own making.
                return None, spent
            if rule.step.name:
                at = tuple(substitute(x, put) for x in rule.step.values)
                steps.append(Step(rule.step.kind, rule.step.name, at))
        return list(dict.fromkeys(steps)), spent

    def _read(self, expression: Any, done: dict[int, Term]) -> Term:
        import z3

        if (key := expression.get_id()) not in done:
            name, parts = (
                expression.decl().name(),
                [self._read(x, done) for x in expression.children()],
            )
            if expression.decl().kind() == z3.Z3_OP_ANUM:
                done[key] = number(z3.IntNumRef(expression.as_ast(), expression.ctx).as_long())
            elif name in self._meanings:
                like = self._meanings[name]
                for k in _fixed(like):
                    parts.insert(k, like.arguments[k])
                done[key] = replace(like, arguments=tuple(parts))
            else:
                operator = _ARITHMETIC[name]
                parts = [number(0), *parts] if len(parts) == 1 else parts
                done[key] = reduce(lambda a, b: Term(operator, Sort.INTEGER, (a, b)), parts)
        return done[key]


_ARITHMETIC = {"+": "plus", "-": "minus", "*": "times", "div": "quotient", "mod": "remainder"}


def _sort(sort: Sort) -> str:
    return {Sort.INTEGER: "Int", Sort.BOOLEAN: "Bool"}.get(sort, sort.name)


def _known_to_the_check() -> Iterator[Rule]:
    """What min and max are, and that Φ^1 is Φ. These rules give no step."""
    a, b, none = Symbol(parameter("a")), Symbol(parameter("b")), Step("fact", "", ())
    for name, first in (("minimum", a <= b), ("maximum", a >= b)):
        value = Symbol(Term(name, Sort.INTEGER, (a.term, b.term)))
        yield Rule(none, ((~first | (value == a)) & (first | (value == b))).term, (value.term,))
    for name in ("shift", "phi10", "phi01", "in_u", "in_u_tilde"):
        power, step = build(name, STATE, a), build(name, STATE, 1)
        yield Rule(none, ((a != 1) | (power == step)).term, (power.term,))


def _instantiations(proof: Any) -> Iterator[tuple[Any, list[Any]]]:
    """Each use of a rule in z3's proof: the rule, and the values of its variables."""
    import z3

    context, seen, waiting = proof.ctx.ref(), set(), [proof.as_ast()]
    while waiting:
        node = waiting.pop()
        if (key := z3.Z3_get_ast_id(context, node)) in seen or not z3.Z3_is_app(context, node):
            continue
        seen.add(key)
        if (
            z3.Z3_get_decl_kind(context, z3.Z3_get_app_decl(context, node))
            == z3.Z3_OP_PR_QUANT_INST
        ):
            use = z3.ExprRef(node, proof.ctx)
            yield use.arg(0).arg(0).arg(0), use.decl().params()
        # The last argument of a step is its conclusion, and the others are its reasons.
        reasons = range(z3.Z3_get_app_num_args(context, node) - 1)
        waiting += [z3.Z3_get_app_arg(context, node, k) for k in reasons]
