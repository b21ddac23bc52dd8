"""A whole statement: its quantifiers in front or behind, its domain, and what it asserts."""

import keyword
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise

from lark import Tree

from ..errors import InputError
from ..terms.terms import DEEPEST, Sort
from .grammar import Node, mistake, parse, sign, trees
from .names import PARAMETERS, Mistake, Reading, free_names
from .tokens import Token, tokens
from .translation import Translation, looped_name

_SHOWN = 70
"""The characters of a long text that an error shows."""


def read(text: str, over: str) -> Reading:
    """`over` is a domain as the reports print it. Nothing of either text is run."""
    with _pointing_into(text):
        tree = _tree(text, "statement")
        own, body = _quantifiers(tree)
        _refuse_shared_loop(own, text)
    with _pointing_into(over, "the domain"):
        # The usual domain gives way to one that the statement names.
        domain = _tree(over, "domain") if over != "U" else Tree("domain", [])
    outer = [item for part in trees(domain) for item in _items(part)]
    bounds = {found[0] for item in (*outer, *own) if (found := _lower_bound(item))}
    first_loop = next(
        (n for n, item in enumerate(own) if looped_name(item) not in ("", *bounds)), len(own)
    )
    with _pointing_into(text):
        later, loops = _outside_and_inside(own[first_loop:])
    own = own[:first_loop] + later

    declared = [name for item in (*outer, *own) for name in _declared(item)]
    bound = {*map(looped_name, loops), *_bound_names(body), *_bound_names(domain)}
    bound |= {name for item in (*own, *loops) for name in _bound_names(item)}
    translate = Translation(Tree("both", [tree, domain]), {*PARAMETERS, *declared}, bound)
    scope = _Scope(translate)
    with _pointing_into(over, "the domain"):
        for item in outer:
            if item.data == "name":
                advice = "choose U, U(2), U(M), U+, U~, U~(2), U~+ or WORDS"
                raise mistake(item, f"unknown domain {str(item.children[0])!r}; {advice}")
        scope.add(outer)
    with _pointing_into(text):
        scope.add(own)
        statement = translate.for_each(loops, body).python if loops else translate.condition(body)
        where = " and ".join(f"({condition})" for condition in scope.conditions)
        used = set().union(*map(free_names, (statement, scope.over or "U", where or "True")))
        for item in own:  # Such as the V of `on V`, which was meant as a domain.
            if item.data == "name" and item.children[0] not in {"u", *PARAMETERS, *used}:
                raise mistake(item, "this names an integer that the statement does not use")
    used.update(declared)
    names = dict.fromkeys([*scope.least, *declared, *PARAMETERS])
    least = {name: scope.least.get(name, 1) for name in names if name in used}
    return Reading(statement, least, scope.over or "U", where)


@contextmanager
def _pointing_into(text: str, what: str = "the conjecture") -> Iterator[None]:
    try:
        yield
    except Mistake as found:
        first = max(0, min(found.start - _SHOWN // 2, len(text) - _SHOWN))
        last = first + _SHOWN
        shown = "".join(x if x.isprintable() else " " for x in text[first:last])
        line = "…" * (first > 0) + shown + "…" * (last < len(text))
        indent = " " * (found.start - first + (first > 0))
        carets = "^" * max(1, min(found.end, last) - found.start)
        raise InputError(
            f"cannot read {what}: {found.reason}\n  {line}\n  {indent}{carets}"
        ) from None


def _tree(text: str, start: str) -> Node:
    found = _with_state_named_u(tokens(text))
    for token in found:
        if token.kind == "NAME" and keyword.iskeyword(token.text) and not token.text.istitle():
            raise Mistake(f"{token.text} has no meaning here", token.start, token.end)
    tree = parse(found, start)
    depths: dict[int, int] = {}
    for node in tree.iter_subtrees():
        below = max((depths.get(id(child), 0) for child in node.children), default=0)
        # A chain of `and` or of comparisons is one node here, and a level each as a term.
        chain = node.data in ("conjunction", "disjunction", "comparison")
        depths[id(node)] = below + (len(node.children) if chain else node.data != "arguments")
        if depths[id(node)] > DEEPEST:
            reason = f"it is nested more than {DEEPEST} deep, which is the limit"
            raise mistake(node, f"{reason}; each term of a sum counts as one level")
    return tree


def _with_state_named_u(found: list[Token]) -> list[Token]:
    """`forall w in U` names the state w."""
    names = {
        name.text: name
        for before, name, inside, family in zip(
            found, found[1:], found[2:], found[3:], strict=False
        )
        if before.kind in ("forall", "for") and (inside.kind, family.kind) == ("in", "SET")
    }
    if len(names) != 1 or any(token.text == "u" for token in found):
        return found
    return [x._replace(kind="NAME", text="u") if x.text in names else x for x in found]


def _quantifiers(statement: Node) -> tuple[list[Node], Node]:
    """The names and conditions that stand in front or behind, and the statement without them."""
    body, *behind = trees(statement)
    items: list[Node] = []
    for item in _items(behind[0]) if statement.data == "with_comma" else ():
        if not _family(item) and _speaks_of_u(item):
            raise mistake(
                item, "write `and` before a second statement, or `for` before a condition"
            )
    if body.data == "conditions":  # `for all M, T_M(u) ∈ U`: the last is the statement.
        *front, body = trees(body)
        items = _items(Tree("conditions", [*front]))
    while body.data == "every":
        conditions, body = trees(body)
        items += _items(conditions)
    return [*(item for part in behind for item in _items(part)), *items], body


def _refuse_shared_loop(items: list[Node], text: str) -> None:
    """In `forall i, j in Des(u)`, i may be a site or any integer. M is always the latter."""
    for first, second in pairwise(items):
        name = str(first.children[0]) if first.data == "name" else "u"
        between = text[first.meta.end_pos : second.meta.start_pos].strip()
        listed = first.meta.end_pos <= second.meta.start_pos and between in (",", "and")
        if name != "u" and name.islower() and listed and (other := looped_name(second)):
            advice = (
                f"`{name} in …, {other} in …` for both, or `forall {name}: forall {other} in …`"
            )
            raise mistake(first, f"{name} may be an entry or any integer; write {advice}")


def _outside_and_inside(items: list[Node]) -> tuple[list[Node], list[Node]]:
    """From a bounded quantifier on. A set, a name or a first value is still of the whole domain."""
    looped, outside, inside = {*map(looped_name, items)}, list[Node](), list[Node]()
    for item in items:
        bound = _lower_bound(item)
        names = {str(x.children[0]) for x in item.iter_subtrees() if x.data == "name"}
        if not names & looped and (bound or item.data == "name" or _family(item)):
            outside.append(item)
        elif bound and bound[0] not in looped and bound[1] < 1:
            raise mistake(item, f"give the first value on its own: `{bound[0]} ≥ {bound[1]}`")
        else:
            inside.append(item)
    return outside, inside


def _speaks_of_u(node: Node) -> bool:
    return any(part.data == "implied" or "u" in part.children for part in node.iter_subtrees())


def _items(node: Node) -> list[Node]:
    """`M and L` and `M L` are two, like `M, L`."""
    names = node.data == "juxtaposed" and all(x.data in ("name", node.data) for x in trees(node))
    if node.data in ("conditions", "conjunction") or names:
        return [item for part in trees(node) for item in _items(part)]
    return [node]


def _declared(item: Node) -> list[str]:
    """The integers that it names: M in `M`, and both in `0 ≤ a < b`."""
    parts = trees(item) if item.data == "comparison" else [item]
    if any(part.data == "family" for part in parts):
        return []
    names = [str(part.children[0]) for part in parts if part.data == "name"]
    return [name for name in names if name not in ("u", "True", "False", "None")]


def _bound_names(tree: Node) -> Iterator[str]:
    for node in tree.iter_subtrees():
        if node.data == "target" and not trees(node):
            yield str(node.children[0])
        elif node.data == "every":
            yield from map(looped_name, trees(trees(node)[0]))


def _lower_bound(item: Node) -> tuple[str, int] | None:
    """Of `k ≥ 0` or `k > 1`, or of a chain that starts with `0 ≤ k` or ends with `k ≥ 0`."""
    parts = trees(item) if item.data == "comparison" else []
    for order, signs in ((parts, ("<=", "<")), (parts[::-1], (">=", ">"))):
        match order:
            case [constant, Tree(_, [relation]), Tree("name", [name]), *_] if name != "u":
                between, value = sign(relation), _constant(constant)  # type: ignore[arg-type]
                if between in signs and value is not None:
                    return str(name), value + (between == signs[1])
    return None


def _constant(node: Node) -> int | None:
    match node:
        case Tree("number", [str(digits)]) if digits.isdecimal():
            return int(digits)
        case Tree("signed", [minus, Tree("number", [str(digits)])]) if digits.isdecimal():
            return -int(digits) if sign(minus) == "-" else None  # type: ignore[arg-type]
    return None


class _Scope:
    """What the items of the quantifiers come to: a set, first values, and other conditions."""

    def __init__(self, translate: Translation) -> None:
        self._translate = translate
        self.over = ""
        self.least: dict[str, int] = {}
        self.conditions: list[str] = []

    def add(self, items: list[Node]) -> None:
        last_bound = {found[0]: item for item in items if (found := _lower_bound(item))}
        listed: list[str] = []
        for item in items:
            if item.data == "name":
                listed += _declared(item)
                continue
            bound = _lower_bound(item)
            if bound and last_bound[bound[0]] is item and bound[0] not in self.least:
                # In `M, L ≥ 2` the bound is for both.
                shared = listed if trees(item)[0].data == "name" else []
                self.least |= dict.fromkeys([*shared, bound[0]], bound[1])
                if len(item.children) > 3:
                    self.conditions.append(self._translate.condition(item))
            elif not self.over and (family := _family(item)):
                self.over = self._set(family)
            elif item.data == "family":
                self.conditions.append(self._translate.holds_u(item))
            else:
                self.conditions.append(self._translate.condition(item))
            listed = []

    def _set(self, family: Node) -> str:
        name = str(family.children[0])
        if not trees(family):
            return name
        if name not in ("U", "U_TILDE"):
            raise mistake(family, "only U and Ũ have levels")
        return f"{name}({self._translate.as_kind(trees(family)[0], Sort.INTEGER)})"


def _family(item: Node) -> Node | None:
    """The set in `u ∈ U(2)`, or one that stands alone."""
    match item:
        case Tree(
            "comparison", [Tree("name", ["u"]), Tree(_, [relation]), Tree("family") as found]
        ):
            return found if sign(relation) == "in" else None  # type: ignore[arg-type]
    return item if item.data == "family" else None
