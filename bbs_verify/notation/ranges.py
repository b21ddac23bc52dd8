"""The list after `forall`, `exists` or Σ: which names it introduces, and what each runs over.

This looks only at the shape of the tree. A name has exactly the range that is typed for it.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from .grammar import Node, names_in
from .tokens import STATES, Token
from .vocabulary import PARAMETERS

_RISING, _FALLING = {"<", "<="}, {">", ">="}
_NO_VARIABLES = ("", "u", "True", "False", "None")


class End(NamedTuple):
    node: Node
    is_strict: bool


@dataclass(eq=False)
class Between:
    """An integer, with the ends that were given."""

    name: Node
    lower: list[End] = field(default_factory=list)
    upper: list[End] = field(default_factory=list)


class Loop(NamedTuple):
    target: Node
    values: Node
    is_python: bool = False
    """From Python's `for`, after which [a, b] is two values."""


class Definition(NamedTuple):
    name: Node
    value: Node


class Filter(NamedTuple):
    test: Node


class InSet(NamedTuple):
    name: Node
    family: Node


Clause = Between | Loop | Definition | Filter | InSet


class Item(NamedTuple):
    node: Node
    after: str
    """What stands before it: `,`, `and`, `given` for `such that` and the like, or nothing."""


def items_of(conditions: Node) -> list[Item]:
    """One for each name or condition. A bound that several names share is given to each."""
    parts = conditions.children if conditions.rule == "conditions" else (conditions,)
    afters = ["", *(token.kind for token in parts[1::2])]
    items = [x for part, after in zip(parts[::2], afters, strict=True) for x in _split(part, after)]
    for place in range(len(items)):
        if items[place].node.rule == "comparison":
            _share_with_earlier(items, place)
            _share_with_later(items, place)
    return items


def _split(node: Node, after: str) -> Iterator[Item]:
    """`M and L` and `M L` are two, like `M, L`."""
    are_names = node.rule == "juxtaposed" and all(
        x.rule in ("name", node.rule) for x in node.walk()
    )
    if node.rule == "conjunction" or are_names:
        yield from _split(node.children[0], after)
        yield from _split(
            node.children[1], "given" if after == "given" else "," if are_names else "and"
        )
    else:
        yield Item(node, after)


def _share_with_earlier(items: list[Item], place: int) -> None:
    """In `M, L ≥ 2` and in `u, v ∈ U⁺`, the range is for both names."""
    node = items[place].node
    first, sign, *rest = node.children
    earlier = _run(items, range(place - 1, -1, -1), 1) if first.name and sign.kind != "==" else []
    # u, v and w are states, and so may x and y be in `forall x, y ∈ U⁺`.
    is_set = rest[-1].rule == "family"
    for k in earlier:
        name = items[k].node
        i, j = name.name, first.name
        is_state = i in STATES or (is_set and j not in STATES and i not in PARAMETERS)
        if is_state != (is_set or j in STATES) or i in names_in(node):
            continue
        if sign.kind == "in" and rest[-1].rule not in ("family", "integers"):
            if i.isupper() and j.islower():  # A capacity is no entry.
                continue
            advice = f"`{i} in …, {j} in …` for both, or `forall {i}: forall {j} in …`"
            raise name.mistake(f"{i} may be an entry or any integer; write {advice}")
        is_first_value = sign.kind in _FALLING and len(rest) == 1 and not names_in(rest[0])
        if i.isupper() != j.isupper() and sign.kind != "in" and not is_first_value:
            advice = f"give each its own, or write `forall {i}: forall {j} …`"
            raise name.mistake(f"this bound may be for {i} too; {advice}")
        items[k] = Item(node.like("comparison", name, sign, *rest), items[k].after)


def _share_with_later(items: list[Item], place: int) -> None:
    """So it is in `2 ≤ M, L` and in `0 ≤ i, j ≤ 3`."""
    node = items[place].node
    *start, sign, last = node.children
    direction = _RISING if sign.kind in _RISING else _FALLING if sign.kind in _FALLING else ()
    if not direction or not last.name or (len(start) == 1 and start[0].name):
        return
    places = _run(items, range(place + 1, len(items)), 0)
    end, other_end = place + len(places) + 1, list[Token | Node]()
    match items[end : end + 1]:
        case [Item(Node("comparison", [Node("name") as name, Token(kind), bound]) as later, ",")]:
            if kind in direction and name.name != last.name and len(start) == 1:
                is_unlike = name.name.isupper() != last.name.isupper()
                if names_in(start[0]) or is_unlike or last.name in names_in(bound):
                    advice = "give each name its own bounds, and put `and` between them"
                    raise later.mistake(f"these bounds may be for both names; {advice}")
                other_end, items[end] = [*later.children[1:]], Item(name, ",")
                places.append(end)
    for k in (place, *places):
        name = last if k == place else items[k].node
        items[k] = Item(node.like("comparison", *start, sign, name, *other_end), items[k].after)


def _run(items: list[Item], places: range, joint: int) -> list[int]:
    """The bare names at these places, as far as they stand in one list with no `such that`."""
    found = []
    for k in places:
        if not items[k].node.name or items[k + joint].after == "given":
            break
        found.append(k)
    return [k for k in found if joint or items[k].node.name not in STATES]


def clauses_of(items: list[Item], known: Collection[str], is_outermost: bool) -> list[Clause]:
    """`known` are the names in scope. The outermost list owns each name that it bounds."""
    clauses: list[Clause] = []
    own: dict[str, Clause] = {}

    def is_new(name: Node, item: Item) -> bool:
        """Whether this item may say what the name runs over."""
        earlier = own.get(name.name)
        if earlier is not None:
            return isinstance(earlier, Between) and not (earlier.lower or earlier.upper)
        may_hide = item.after == "" or (item.after != "given" and name.name not in known)
        return name.name not in _NO_VARIABLES and (is_outermost or may_hide)

    def introduce(name: Node, clause: Clause) -> None:
        if name.name in own:
            clauses.remove(own[name.name])
        own[name.name] = clause
        clauses.append(clause)

    for item in items:
        match item.node:
            case Node("name") as name if (
                name.name not in own and name.name not in _NO_VARIABLES[2:]
            ):
                introduce(name, Between(name))
            case Node("name") as name if name.name in own:
                pass
            case Node("family") as family:
                clauses.append(InSet(family.like("implied"), family))
            case Node("comparison", [Node("name") as name, Token("in"), Node("family") as family]):
                if isinstance(own.get(name.name), Between):
                    clauses.remove(own.pop(name.name))
                clauses.append(InSet(name, family))
            case Node("comparison", [Node("name") as name, Token("in"), values]) if is_new(
                name, item
            ):
                introduce(name, Loop(name, values))
            case Node("comparison", [Node("name") as name, Token("=="), Node("span") as values]):
                introduce(name, Loop(name, values))
            case Node("comparison", [Node("tuple") as target, Token("in"), values]) if all(
                x.name and is_new(x, item) for x in target.nodes
            ):
                clauses.append(Loop(target, values))
                own |= {x.name: clauses[-1] for x in target.nodes}
            case Node("comparison", [left, Token("=="), right]) if found := [
                (name, value)
                for name, value in ((left, right), (right, left))
                if is_new(name, item) and name.name not in names_in(value)
            ]:
                introduce(found[0][0], Definition(*found[0]))
            case Node("comparison") as chain if names := _bounded(
                chain, own, known, item, is_outermost
            ):
                _add_bounds(chain, names, own, clauses, is_outermost)
            case test:
                clauses.append(Filter(test))
    return clauses


def _rising(chain: Node) -> tuple[list[Node], list[bool]] | None:
    """Its sides from the smallest, and whether each step is strict."""
    sides, kinds = list(chain.children[::2]), [token.kind for token in chain.children[1::2]]
    strict = [len(kind) == 1 for kind in kinds]
    return (
        (sides, strict)
        if {*kinds} <= _RISING
        else (sides[::-1], strict[::-1])
        if {*kinds} <= _FALLING
        else None
    )


def _bounded(
    chain: Node, own: dict[str, Clause], known: Collection[str], item: Item, is_outermost: bool
) -> list[Node]:
    """The names for which this chain of inequalities gives a range."""
    sides = chain.children[::2] if _rising(chain) else ()
    names = [
        x
        for x in sides
        if x.name not in _NO_VARIABLES and isinstance(own.get(x.name), Between | None)
    ]
    if is_outermost:
        return names
    declared = [x for x in names if x.name in own]
    if item.after == "given" or (item.after and declared == names):
        return declared[-1:] if len(sides) == 2 else declared
    # The name in the middle, or else the first. One at the end of a longer chain is from outside.
    inner = [x for x in names if x in sides[1:-1]] if len(sides) > 2 else names
    if len(inner) > 1 == len(sides) - 1:
        inner = [x for x in inner if x.name not in known and x.name not in own][:1] or inner[:1]
    for other in (x for x in names if x not in inner and x.name not in known and x.name not in own):
        if (
            other.name in ("i", "j", "k", "l") and chain.children[1].kind == "<"
        ) or other.name not in PARAMETERS:
            advice = f"give {other.name} a range of its own, here or after a `forall` in front"
            raise other.mistake(f"{other.name} may belong to this list or not; {advice}")
    return [x for x in inner if not item.after or x.name not in known]


def _add_bounds(
    chain: Node,
    names: list[Node],
    own: dict[str, Clause],
    clauses: list[Clause],
    is_outermost: bool,
) -> None:
    """Each name gets its neighbours for ends. One that is introduced later is passed over."""
    sides, strict = _rising(chain) or ([], [])
    is_plain = len(sides) == 2 and len(names) == 1
    for place, name in enumerate(sides):
        if name not in names:
            continue
        clause = own.setdefault(name.name, Between(name))
        assert isinstance(clause, Between)
        if clause in clauses and not is_outermost:
            clauses.remove(clause)
        clauses += [clause] * (clause not in clauses)
        later = set() if is_outermost else {x.name for x in sides[place + 1 :] if x in names}
        above = [x for x in sides[place + 1 :] if not names_in(x) & later]
        clause.lower += [End(sides[place - 1], strict[place - 1])] if place else []
        clause.upper += [End(above[0], strict[place])] if above else []
    is_first_value = is_plain and names[0] is sides[1] and not names_in(sides[0])
    loose = any(x not in names and y not in names for x, y in pairwise(sides))
    if (is_outermost and not is_first_value) or loose:
        clauses.append(Filter(chain))
