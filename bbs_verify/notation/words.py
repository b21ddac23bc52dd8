"""Digits as a state: 0110, and words with exponents such as 0 1^a 0^a 1^b or (01)^k."""

import re
from typing import Any

from ..python.applying import apply
from ..terms.symbols import Symbol, term_of
from ..terms.system import PAPERS
from ..terms.terms import Sort, Term, literal
from .grammar import Node, ungrouped
from .pieces import Piece
from .reader import CONVERSIONS, Reader, script

_LONGEST = 10_000
"""Of a word that is written out, in cells."""


def _digits(node: Node) -> str:
    found = (
        re.fullmatch(r"""["']?([0-9]+)["']?""", node.children[0].text)
        if node.rule in ("number", "string")
        else None
    )
    return found[1] if found else ""


def factors_of(node: Node) -> list[Node]:
    if node.rule == "juxtaposed":
        return [*factors_of(node.children[0]), node.children[1]]
    return [node]


def is_block(node: Node) -> bool:
    """Digits, or a word in parentheses, with or without an exponent."""
    base = node.children[0] if node.rule == "power" else node
    return (
        all(map(is_block, factors_of(ungrouped(base))))
        if base.rule == "group"
        else bool(_digits(base))
    )


def is_surely_word(node: Node) -> bool:
    """No product of numbers is written so: it has digits side by side, or a leading 0."""
    first, *others = factors_of(node)
    if not is_block(first):
        return False
    leading = (
        x for x in first.walk() if x.rule == "number" and x.place.start <= first.place.start + 1
    )
    if any(re.fullmatch("0[0-9]+", _digits(x)) for x in leading):
        return True
    last = others[-1] if others else first
    bases = [x.children[0] if x.rule == "power" else x for x in others]
    return any(map(_digits, bases)) or (last is not first and last.name in ("u", "v", "w"))


def ends_in_zero(node: Node) -> bool:
    """Whether it is a word that may end in an empty box, which the state does not keep."""
    last = factors_of(ungrouped(node))[-1]
    if not is_block(last):
        return False
    base = last.children[0] if last.rule == "power" else last
    return ends_in_zero(base) if base.rule == "group" else _digits(base).endswith("0")


def word(r: Reader, node: Node) -> Piece:
    """The last factor may be any state, as in 0^k u."""
    blocks = factors_of(node)
    rest, texts = Symbol(literal(r.system.read("0"), Sort.STATE)), list[str]()
    if not is_block(blocks[-1]):
        last = r(blocks.pop())
        rest, texts = Symbol(r.term(last, Sort.STATE)), [last.text]
    read = [_block(r, block) for block in blocks]
    text = " ".join([*(shown for _, _, shown in read), *texts])
    is_constant = not texts and all(type(times) is int for _, times, _ in read)
    if is_constant and sum(len(cells) * times for cells, times, _ in read) <= _LONGEST:
        state = r.system.read("".join(cells * times for cells, times, _ in read) or "0")
        return Piece(node, text, literal(state, Sort.STATE))
    if r.system.name != PAPERS:
        raise node.mistake(f"in the system {r.system.name}, a word's exponents must be numbers")
    for cells, times, _ in reversed(read):
        block = r.system.read(cells)
        if "1" in cells:
            rest = Symbol(term_of(apply("prefixed", rest, block, len(cells), times)))
        else:
            rest = Symbol(
                term_of(apply("shift", rest, times if len(cells) == 1 else len(cells) * times))
            )
    return Piece(node, text, rest.term)


def _block(r: Reader, node: Node) -> tuple[str, Any, str]:
    """Its cells, how often they stand, and its echo."""
    if not is_block(node):
        raise node.mistake("a word has only digits with exponents; use ++ to join states")
    base, exponent = node.children if node.rule == "power" else (node, None)
    cells = shown = _digits(base)
    if base.rule == "group":
        inside = [_block(r, x) for x in factors_of(ungrouped(base))]
        if any(type(times) is not int or times > _LONGEST for _, times, _ in inside):
            raise base.mistake("inside the parentheses of a word, each exponent must be a number")
        cells = "".join(part * times for part, times, _ in inside)
        shown = f"({' '.join(text for _, _, text in inside)})"
    if exponent is None:
        return cells, 1, shown
    if len(cells) > 1 and base.rule != "group":
        raise node.mistake(f"write ({cells})^… for the whole, or {cells[:-1]} {cells[-1]}^…")
    if exponent.rule == "power" or len(cells) > _LONGEST:
        raise node.mistake("put a space between the parts of a word, as in 0^2 1^3")
    times = r(exponent_of(exponent))
    if type(count := r.integer(times)) is int and count < 0:
        raise exponent.mistake("an exponent in a word cannot be negative")
    return cells, count, f"{shown}^{script(times)}"


def exponent_of(node: Node) -> Node:
    """The braces of LaTeX's x^{2} only group."""
    return (
        node.like("group", *node.children)
        if node.rule == "braces" and len(node.children) == 1
        else node
    )


def _as_state(r: Reader, given: Piece) -> Term | None:
    """Digits such as 101 or 1^a are a number until a state is needed."""
    inside = ungrouped(given.node)
    if given.sort is not Sort.STATE and all(map(is_block, factors_of(inside))):
        return word(r, inside).term
    return None


CONVERSIONS[Sort.STATE] = _as_state
