"""A whole statement: its quantifiers in front or behind, its domain, and what it asserts."""

import ast
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import islice

from ..errors import InputError
from ..terms.binders import opened
from ..terms.evaluation import Evaluation
from ..terms.laws import Law, Parameter
from ..terms.searching import NoWitness
from ..terms.symbols import term_of
from ..terms.system import reading_in
from ..terms.terms import (
    DEEPEST,
    LARGEST,
    Binder,
    Constant,
    Sort,
    Term,
    parameter,
    substitute,
)
from . import entries, functions, logic  # noqa: F401  They register their rules.
from .binding import (
    has_two_scopes,
    is_existential,
    quantify,
    refuse_far_reach,
    refuse_near_reach,
    refuse_second_statement,
)
from .distributions import read_equidistribution
from .grammar import Node, names_in, parse
from .marks import marked
from .mistakes import Mistake, Text, pointing_at_mistakes
from .plain import as_it_is, evaluated
from .ranges import Item, clauses_of, items_of
from .reader import Reader
from .reading import Reading, for_the_engines
from .scope import Scope
from .tokens import cleaned, tokens
from .vocabulary import vocabulary_of

LONGEST = 10_000
"""The limit on the characters of a conjecture."""

_FRAMES = 30 * DEEPEST
"""Python's stack, for reading the deepest text that is allowed."""


def read(text: str, over: str, system: str) -> Reading:
    """`over` is a domain as the reports print it, and "U" stands for the system's usual one."""
    try:
        with _reading(system, text, over):
            tree = _tree(text, "the conjecture", system)
            reading, r = _read(tree, over, system, _is_python(text), None)
            if r.doubted and reading.law.plain_parts:  # It must not be run while it is read.
                raise _doubt(r.doubted[0])
            for first in (0, -1) if r.doubted else ():
                other = reading.law
                with suppress(Mistake):  # It has no meaning from there on.
                    other = _read(tree, over, system, r.is_python, first)[0].law
                if not other.plain_parts and _holds_on_short_states(
                    other
                ) != _holds_on_short_states(reading.law):
                    raise _doubt(r.doubted[0])
            return reading
    except InputError:
        python, _, domain = text.partition("   for ")  # As the echo has it.
        if (names := as_it_is(python)) is None or (domain and over != "U"):
            raise
    return _in_python_alone(python, names, domain or over, system)


def read_values(
    texts: Sequence[str], over: str, system: str
) -> tuple[Reading, list[tuple[str, Term]]]:
    """Statistics on one domain: a law that asserts nothing, and each statistic's echo and term."""
    with _reading(system, *texts, over):
        r = Reader(vocabulary_of(system))
        scope = Scope(r, _domain_items(over, system), [])
        made = [r(_tree(text, "the statistic", system)) for text in texts]
        terms = [
            r.term(x, Sort.SEQUENCE)
            if x.items is not None
            else r.term(x, Sort.INTEGER)
            if x.below > 1
            else x.term
            for x in made
        ]
        reading = for_the_engines(scope.law(term_of(True), has_states=True))
        return reading, [(x.text, term) for x, term in zip(made, terms, strict=True)]


@contextmanager
def _reading(system: str, *texts: str) -> Iterator[None]:
    if (size := sum(map(len, texts))) > LONGEST:
        raise InputError(f"the conjecture has {size:,} characters; the limit is {LONGEST:,}")
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(max(before, _FRAMES))
    try:
        with reading_in(system), pointing_at_mistakes():
            yield
    except RecursionError:
        raise InputError(
            f"the conjecture is nested more than {DEEPEST} deep, which is the limit"
        ) from None
    finally:
        sys.setrecursionlimit(before)


def _tree(characters: str, what: str, system: str) -> Node:
    text, vocabulary, is_domain = (
        Text(cleaned(characters), what),
        vocabulary_of(system),
        what == "the domain",
    )
    found = marked(tokens(text, vocabulary), vocabulary, is_domain)
    return parse(found, text, "domain" if is_domain else "statement")


def _is_python(text: str) -> bool:
    with (
        suppress(SyntaxError, ValueError, RecursionError, MemoryError),
        warnings.catch_warnings(action="ignore"),
    ):
        return bool(ast.parse(text.strip(), mode="eval"))
    return False


def _domain_items(over: str, system: str) -> list[Item]:
    if over == "U":  # The usual domain gives way to one that the statement names.
        return []
    short = over.replace(" ", "").upper()
    items = items_of(_tree(short if short in _SHORT_SETS else over, "the domain", system))
    for item in items:
        if item.node.name and len(items) == 1:
            advice = "choose U, U(2), U(M), U+, U~, U~(2), U~+ or WORDS"
            raise item.node.mistake(f"unknown domain {item.node.name!r}; {advice}")
    return items


_SHORT_SETS = ("U", "U+", "U~", "U~+", "WORDS", "U_PLUS", "U_TILDE", "U_TILDE_PLUS")
"""In `--over` their case does not matter."""


def _read(
    tree: Node, over: str, system: str, is_python: bool, other_first: int | None
) -> tuple[Reading, Reader]:
    r = Reader(vocabulary_of(system), is_python)
    r.other_first = other_first
    body, front, behind = tree, list[Item](), list[Item]()
    if tree.rule == "behind" and not is_existential(tree.children[1]):
        body, word, conditions = tree.children
        behind = items_of(conditions)
    while body.rule == "quantified" and body.children[0].kind == "forall":
        _, names, colon, body = body.children
        refuse_second_statement(names, colon)
        refuse_far_reach("forall", clauses_of(items_of(names), (), True), body)
        front += items_of(names)
    if behind:
        declared = {name for item in front for name in names_in(item.node)}
        own = [x for x in behind if not names_in(x.node) or not names_in(x.node) <= declared]
        refuse_near_reach(body, word, conditions, clauses_of(own, (), True))
    scope = Scope(r, _domain_items(over, system), [*behind, *front], body)
    if body.rule == "equidistributed":
        return read_equidistribution(r, scope, body), r
    if scope.inner:
        made = quantify(r, tree, "forall", scope.inner, body)
        statement, text = made.term, made.text[1:-1]
    else:
        statement, text = term_of(r.condition(body)), r.text(body)
    law, _, domain, narrowed = scope.law(statement)
    names_ = {p.name for p in law.parameters} | {v.name for v in law.further}
    if not scope.inner and body.rule == "quantified" and not names_:
        text = text[1:-1]
    elif has_two_scopes(body, names_, True, False) and not (
        body.rule == "quantified" and not scope.inner
    ):
        head, _, _ = text.rpartition(r.text(body))
        text = f"{head}({r.text(body)})"
    law = _with_quantifiers_in_front(law)
    for term in law.terms:
        if term.depth > DEEPEST + 2 or term.size > LARGEST:
            raise tree.mistake(
                f"written out, this passes the limit of {DEEPEST} levels or {LARGEST:,} symbols"
            )
    return for_the_engines(Reading(law, text, domain, narrowed)), r


def _with_quantifiers_in_front(law: Law) -> Law:
    """`A ⇒ forall k: B` says what `forall k: A ⇒ B` does, and the engines know a parameter."""
    parameters = list(law.parameters)

    def pulled(term: Term) -> Term:
        match term:
            case Term("both" | "either", _, parts):
                return replace(term, arguments=tuple(map(pulled, parts)))
            case Binder("forall", _, (Constant(int(least)), Constant(None), *_)) if term.ends == 2:
                variable, _, body = opened(term)
                taken = {"u", *(p.name for p in parameters), *(v.name for v in law.further)}
                names = (term.shown + str(k or "") for k in range(len(taken) + 1))
                parameters.append(Parameter(next(x for x in names if x not in taken), least))
                return pulled(substitute(body, {variable: parameter(parameters[-1].name)}))
        return term

    statement = pulled(law.statement)
    return replace(law, statement=statement, parameters=tuple(parameters))


def _doubt(name: Node) -> Mistake:
    advice = f"give its first value, as in {name.name} ≥ 0 or {name.name} ≥ 1"
    return name.mistake(f"it may matter here where {name.name} starts; {advice}")


def _holds_on_short_states(law: Law) -> bool:
    """Tells two readings apart. `exists M: T_M(u) = u` holds with T_0, but of no real carrier."""
    for u in islice(law.system.states(4), 32 if law.speaks_of_u else 1):
        for case in islice(law.choices(1), 64):
            value = Evaluation(u, case | {v.name: u for v in law.further}, "runs")
            with suppress(InputError, NoWitness):  # The engines will report that.
                if value(law.domain) and not value(law.statement):
                    return False
    return True


def _in_python_alone(text: str, names: Sequence[str], over: str, system: str) -> Reading:
    with _reading(system, text, over):
        r = Reader(vocabulary_of(system))
        scope = Scope(r, _domain_items(over, system), [])
        anywhere = _tree("u", "the conjecture", system)
        given = [
            r(anywhere.like("name", anywhere.children[0]._replace(text=x))).as_object for x in names
        ]
        return for_the_engines(
            scope.law(evaluated(text, names, given))._replace(statement=text.strip())
        )
