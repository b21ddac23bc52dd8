"""What follows a value: an attribute, an entry, a slice, an index or a prime."""

from functools import partial
from math import inf

from ..terms.operators import OPERATORS
from ..terms.symbols import TUPLES, Method, NotATerm, Symbol, build, field
from ..terms.terms import UNBOUNDED, Sort, Term
from . import objects
from .calls import Arguments, conjugate_of, indexed_by, operate
from .grammar import Node
from .lists import listed
from .pieces import NUMBERS, Piece, piece
from .reader import Reader, rule
from .tokens import Token


@rule("attribute")
def _attribute(r: Reader, node: Node, base: Node, token: Token, arguments: Node | None) -> Piece:
    owner, name = r(base), token.text
    if name.startswith("_"):
        raise node.mistake("an attribute that begins with _ is not read")
    given = Arguments(r, arguments.nodes if arguments else [])
    text = f"{owner.text}.{name}{given.text if arguments else ''}"
    try:
        found = field(Symbol(owner.term, owner.is_rows), name)
        if isinstance(found, Method) and arguments and not (given.named or given.is_spread):
            sorts = tuple(x.sort for x in given.listed)
            if sorts == OPERATORS[found.operator].arguments[1:]:
                made = found(*map(r.integer, given.listed)).term
                return Piece(node, text, made, is_python=made.sort in TUPLES)
        if isinstance(found, Symbol) and not arguments:
            return Piece(node, text, found.term, is_rows=found.is_rows, is_python=not found.is_rows)
    except NotATerm:
        pass
    term: Term = objects.call(
        f"the attribute .{name}", partial(objects.method, name=name), owner.as_object
    )
    return Piece(node, text, given.passed_to("", term) if arguments else term)


@rule("entry")
def _entry(r: Reader, node: Node, base: Node, inside: Node) -> Piece:
    owner = r(base)
    if owner.sort in NUMBERS:
        raise node.mistake("only a list or a state has entries; to multiply, use parentheses")
    if inside.rule == "span":
        first, last = map(r, inside.children)
        if not first.is_constant or first.value != 1:
            raise node.mistake(
                "the first parts are written [1..k]; for others use a slice such as [1:3]"
            )
        return piece(
            node, f"{owner.text}[1..{last.text}]", operate(r, node, "first_parts", [owner, last])
        )
    if inside.rule == "slice":
        ends = [r(x) if x else None for x in inside.children]
        text = f"{owner.text}[{':'.join(x.text if x else '' for x in ends).removesuffix(':')}]"
        start, stop, step = ends
        from_start = not step and (not start or (start.is_constant and start.value == 0))
        count = stop.term if stop and stop.sort is Sort.INTEGER and stop.below == 1 else None
        if owner.sort is Sort.SEQUENCE and from_start and count and 0 <= r.lowest(count) < inf:
            return Piece(node, text, build("first_parts", owner.term, count).term, is_python=True)
        parts = (r.term(x, Sort.INTEGER) if x else UNBOUNDED for x in ends)
        return Piece(
            node, text, objects.call("a slice", lambda x, *y: x[slice(*y)], owner.as_object, *parts)
        )
    index = r(inside)
    text = f"{owner.text}[{index.text}]"
    if owner.sort in TUPLES or owner.sort is Sort.STATE:
        return piece(node, text, Symbol(owner.term)[r.integer(index)])
    if owner.is_rows:  # A row is its length, which has a term, and its rigging, which has none.
        length = piece(node, "", build("shape", owner.term)[r.integer(index)])
        rigging = objects.call(
            "the rigging of a row",
            lambda x, k: x[k][1],
            owner.term,
            r.term(index, Sort.INTEGER),
            sort=Sort.INTEGER,
        )
        return listed(node, text, [length, piece(node, "", rigging)], "()")
    items = owner.items if owner.brackets != "{}" else None
    if items and index.is_constant and -len(items) <= index.value < len(items):
        return items[int(index.value)].at(node, text)
    place = r.term(index, Sort.INTEGER)
    return Piece(
        node,
        text,
        objects.call("the entries of a value", lambda x, k: x[k], owner.as_object, place),
    )


@rule("conjugate")
def _conjugate(r: Reader, node: Node, parts: Node) -> Piece:
    return conjugate_of(r, node, r(parts))


@rule("indexed")
def _indexed(r: Reader, node: Node, owner: Node, index: Node) -> Piece:
    return indexed_by(r, node, r(owner), r(index))
