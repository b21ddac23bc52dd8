"""The ways to write a sum, a quantifier or a comprehension. `folds` makes the term of each."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf

from ..terms.binders import bind
from ..terms.terms import Sort
from . import objects
from .folds import Fold, assigned, shown_target
from .grammar import Node, names_in, ungrouped
from .lists import listed
from .numbers import is_remainder
from .pieces import Piece, piece
from .ranges import (
    Between,
    Clause,
    Definition,
    End,
    Filter,
    InSet,
    Item,
    Loop,
    clauses_of,
    items_of,
)
from .reader import Reader, rule
from .tokens import STATES, Token


def names_of(clauses: Sequence[Clause]) -> list[Node]:
    """Those that the clauses introduce."""
    targets = [
        x.target if isinstance(x, Loop) else x.name
        for x in clauses
        if isinstance(x, Between | Loop | Definition)
    ]
    return [x for target in targets for x in target.walk() if x.name]


def _inner_clauses(r: Reader, conditions: Node) -> list[Clause]:
    clauses = clauses_of(items_of(conditions), r.scope, is_outermost=False)
    if not clauses or isinstance(clauses[0], Filter):
        raise conditions.mistake(
            "begin with a name and its range, as in `j ∈ Des(u)` or `1 ≤ j ≤ n`"
        )
    return clauses


def _reach(r: Reader, clauses: Sequence[Clause]) -> None:
    r.reaching |= {name.name: name for name in names_of(clauses)}


def quantify(r: Reader, node: Node, word: str, clauses: Sequence[Clause], body: Node) -> Piece:
    fold = Fold(r, node, word, lambda: piece(body, "", r.condition(body)))
    term = fold.over(clauses).term
    shown = "".join(
        (" with " if isinstance(x, Filter) else ", ") * bool(k) + fold.shown(x)
        for k, x in enumerate(clauses)
    )
    return Piece(node, f"({word} {shown}: {r.text(body)})", term, is_enclosed=True)


@rule("quantified")
def _quantified(
    r: Reader, node: Node, word: Token, conditions: Node, colon: Token, body: Node
) -> Piece:
    refuse_second_statement(conditions, colon)
    clauses = _inner_clauses(r, conditions)
    refuse_far_reach(word.kind, clauses, body)
    _reach(r, clauses)
    return quantify(r, node, word.kind, clauses, body)


def refuse_far_reach(word: str, clauses: Sequence[Clause], body: Node) -> None:
    """In `exists j ∈ D: j > 3 ⇒ B`, the `exists` may end before the ⇒."""
    names = {name.name for name in names_of(clauses)}
    doubtful = (
        ("implies", "iff")
        if word == "exists"
        else ("iff",) * any(isinstance(x, Loop) for x in clauses)
    )
    if body.rule in doubtful and not names & names_in(body.children[1]):
        advice = f"({word} …: A) {'⇒' if body.rule == 'implies' else '⇔'} B, or {word} …: (…)"
        raise body.mistake(f"it is not clear where `{word}` ends; write {advice}")


def refuse_second_statement(conditions: Node, colon: Token) -> None:
    """With no colon, `for all M, A, B` may say A and B, or B given A."""
    if colon.text == ",":
        _refuse_statements(items_of(conditions)[1:], "with")


def _refuse_statements(items: Sequence[Item], word: str, may_bound: bool = False) -> None:
    """After a mere comma or `and`, only a name, its range or a state's set can stand.

    With `may_bound`, the range may depend on the state, as in `M ≥ balls(u)`.
    """
    for item in items:
        sides = item.node.children[::2] if item.node.rule == "comparison" else [item.node]
        is_range = any(x.name not in ("", *STATES) for x in sides)
        is_range &= may_bound or not names_in(item.node) & {*STATES}
        names_set = sides[-1].rule == "family" and (len(sides) == 1 or sides[0].name)
        if item.after != "given" and not (is_range or names_set or item.node.name):
            advice = f"`and` before a second statement, or `{word}` before a condition"
            raise item.node.mistake(f"this may be either; write {advice}")


def refuse_near_reach(body: Node, word: Token, conditions: Node, clauses: Sequence[Clause]) -> None:
    """A quantifier behind a statement may govern all of it, or only its last part."""
    items = items_of(conditions)
    says_all = word.text.lower() not in ("for", "where", "on", "over", ",", "with", "such that")
    between = {token.text for token in conditions.children[1::2]}
    # A printed domain begins with the state's set, which is of the whole. Conditions follow.
    begins_with_set = (
        items[0].node.rule == "comparison" and items[0].node.children[-1].rule == "family"
    )
    is_printed = begins_with_set and not says_all and not any(x.startswith("for") for x in between)
    if word.text == ",":
        _refuse_statements(items, "for")
    elif not is_printed and (says_all or word.text == "for"):
        _refuse_statements(items[1:], "with", may_bound=True)
    if begins_with_set and isinstance(next(iter(clauses), None), InSet):
        return
    names = {x.name for x in names_of([c for c in clauses if not isinstance(c, Definition)])}
    is_restricted = any(isinstance(x, Loop | Filter) for x in clauses)
    if has_two_scopes(body, names - {"u"}, is_restricted, says_all):
        advice = "put the quantifier in front, or in parentheses with the part that it governs"
        raise conditions.mistake(
            f"it is not clear how much of the statement this governs; {advice}"
        )


def has_two_scopes(body: Node, names: set[str], is_restricted: bool, says_all: bool) -> bool:
    """Whether a quantifier over these names means something else on the last part alone."""
    match body:
        case Node("quantified", [word, _, _, inside]):
            if word.kind == "exists":
                return bool(names) or says_all
            return has_two_scopes(inside, names, is_restricted, says_all)
        case Node("negated", [inside]):
            return (says_all and bool(names)) or has_two_scopes(
                inside, names, is_restricted, says_all
            )
        case Node(kind, [left, right]) if kind in _CONNECTIVES:
            only_last = names & names_in(right) - names_in(left)
            if only_last and (
                kind in ("iff", "provided") or (kind == "conjunction" and is_restricted)
            ):
                return True
            return has_two_scopes(right, names, is_restricted, says_all)
    return False


_CONNECTIVES = ("iff", "provided", "implies", "if_then", "conjunction", "disjunction")


def is_existential(word: Token) -> bool:
    return word.text.lower().startswith(("for some", "there", "exists", "∃", r"\exists"))


@rule("behind")
def _behind(r: Reader, node: Node, body: Node, word: Token, conditions: Node) -> Piece:
    clauses = _inner_clauses(r, conditions)
    refuse_near_reach(body, word, conditions, clauses)
    kind = "exists" if is_existential(word) else "forall"
    if kind == "exists" and body.rule in (
        "implies",
        "iff",
        "if_then",
        "provided",
        "quantified",
        "negated",
    ):
        raise conditions.mistake("put `exists` in front of the part that it governs")
    return quantify(
        r,
        node,
        kind,
        clauses,
        body.like("group", body) if body.rule in ("implies", "iff") else body,
    )


@rule("summed")
def _summed(r: Reader, node: Node, subscript: Node, top: Node | None, body: Node) -> Piece:
    factor = body
    while factor.rule in ("product", "juxtaposed"):
        if is_remainder(factor, "mod", "%", "//"):
            raise factor.mistake("use parentheses to say whether the sum or each term is divided")
        factor = factor.children[0]
    if (
        top
        and top.rule != "group"
        and not body.gap
        and body.rule in ("signed", "name", "juxtaposed", "product")
    ):
        raise top.mistake("put the upper end in braces, or a space after it")
    clauses = _inner_clauses(r, subscript)
    match clauses, top:
        case [Definition(name, first)], Node():
            clauses = [Between(name, [End(first, False)], [End(ungrouped(top), False)])]
        case _ if top or isinstance(clauses[0], Definition):
            raise node.mistake("a sum with two ends is written Σ_{i=1}^L")
    _reach(r, clauses)
    fold = Fold(r, node, "sum", lambda: r(body))
    made = fold.over(clauses)
    text = f"(Σ_{{{', '.join(map(fold.shown, clauses))}}} {r.text(body)})"
    return replace(r.number(made), node=node, text=text, is_enclosed=True)


def _comprehension(r: Reader, node: Node, kind: str, folded_by: str = "") -> Piece:
    """Python's own, or a set such as {j ∈ Des(u) : j > 3}."""
    if node.rule == "set_builder":
        member, conditions = node.children
        match member:
            case Node("comparison", [Node("name") as body, Token("in"), _]):
                given = Token("given", ":", node.place)
                clauses = _inner_clauses(
                    r, node.like("conditions", member, given, *conditions.children)
                )
            case _:
                raise node.mistake(
                    "a set is written {j ∈ Des(u) : j > 3}, or {j + 1 for j in Des(u)}"
                )
        if folded_by and r(member.children[2]).sort in (Sort.SEQUENCE, Sort.RIGGING):
            raise node.mistake(
                "entries may repeat here; write sum(1 for j in … if …), or len({j for j in …})"
            )
    else:
        body, *parts = (node if node.rule == "generated" else node.children[0]).children
        clauses = [
            Loop(_target(x.children[0]), x.children[1], is_python=True)
            if x.rule == "loop"
            else Filter(x.children[0])
            for x in parts
        ]

    def innermost() -> Piece:
        made = piece(body, "", r.condition(body)) if kind in ("forall", "exists") else r(body)
        return piece(body, "", 1) if folded_by == "len" else made

    fold = Fold(r, node, kind, innermost)
    made = fold.over(clauses)
    if node.rule == "set_builder":
        first, *others = map(fold.shown, clauses)
        return made.at(node, f"{{{first} : {', '.join(others)}}}")
    shown = (("for " if isinstance(x, Loop) else "if ") + fold.shown(x) for x in clauses)
    around = {"generator": "()", "list_of": "[]", "set_of": "{}"}.get(node.rule, "")
    return made.at(node, f"{around[:1]}{r.text(body)} {' '.join(shown)}{around[1:]}")


def _target(targets: Node) -> Node:
    return targets.nodes[0] if len(targets.nodes) == 1 else targets


@rule("generated", "generator", "list_of", "set_of", "set_builder")
def _listed(r: Reader, node: Node, *_: object) -> Piece:
    made = _comprehension(r, node, "list")
    if node.rule in ("set_of", "set_builder"):
        return Piece(node, made.text, objects.call("a set", set, made.as_object), brackets="{}")
    return made


@rule("folded")
def _folded(r: Reader, node: Node, name: str, loop: Node, around: str) -> Piece:
    """`sum`, `len`, `all` or `any` of a comprehension, with no list in between."""
    kind = {"all": "forall", "any": "exists"}.get(name, "sum")
    made = _comprehension(r, loop, kind, name)
    made = r.number(made) if kind == "sum" else made
    return made.at(node, around.replace("{}", made.text))


@rule("function")
def _function(r: Reader, node: Node, targets: Node | None, body: Node) -> Piece:
    names = targets or node.like("targets")
    first = next(
        (x for x in names.walk() if x.name), node.like("name", Token("NAME", "_", node.place))
    )
    with (
        r.binding(first, -inf, Sort.OBJECT) as variable,
        assigned(r, names, Piece(node, "", variable)),
    ):
        result = r(body)
    function = bind("function", variable, (), result.as_object)
    text = f"lambda {shown_target(names)[1:-1]}: {result.text}"
    return Piece(node, text, objects.call("a lambda", lambda f: lambda *x: f(x), function))


@rule("called")
def _called(r: Reader, node: Node, function: Node, *arguments: Node) -> Piece:
    """A lambda that is applied at once."""
    targets, body = function.children
    names, given = targets or node.like("targets"), [*map(r, arguments)]
    with assigned(r, names, listed(node, "", given, "()")):
        made = r(body)
    return made.at(
        node,
        f"(lambda {shown_target(names)[1:-1]}: {made.text})({', '.join(x.text for x in given)})",
    )
