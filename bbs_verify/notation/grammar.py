"""The grammar: Python's precedence, with the paper's notation among its expressions.

It knows that an operator may have an index, an exponent and arguments, but none by name. Lark is
told to refuse any conflict. A quantifier and a sum reach as far right as they can, so each level
has a second rule, `open_…`, for a phrase that ends in one.
"""

import io
import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import lark
from lark.lexer import Lexer

from ..cache import load, save
from ..digests import digest_of_data
from ..terms.terms import DEEPEST
from .marks import CLOSING, OPENING
from .mistakes import Mistake, Place, Text
from .tokens import Token

_GRAMMAR = r"""
?statement: test | behind
behind: test TRAILING conditions
?domain: conditions
!conditions: disjunction (("," | "given") disjunction)*

?test: choice | open_or
    | choice "implies" (choice | open_or) -> implies
    | choice "iff" (choice | open_or) -> iff
    | "if" disjunction "then" test -> if_then
    | "lambda" [targets] ":" test -> function
?choice: disjunction
    | disjunction "if" disjunction "else" choice
    | disjunction "if" disjunction -> provided
?disjunction: conjunction | disjunction "or" conjunction
?conjunction: negation | conjunction "and" negation
?negation: comparison | "not" negation -> negated
?open_or: open_and | disjunction "or" open_and -> disjunction
?open_and: open_not | conjunction "and" open_not -> conjunction
?open_not: "not" open_not -> negated | (FORALL | EXISTS) conditions COLON test -> quantified

?comparison: span (relation span)*
    | span relation span ("(mod" union ")" | "modulo" union) -> congruence
    | span parity -> has_parity
    | span "divides" span -> divides
!?relation: "==" | "!=" | "<" | ">" | "<=" | ">=" | "≡" | "in" | "not in" | "⊂" | "is" | "is not"
!?parity: "is even" | "is odd"
?span: union | union ".." union

!?union: bits | union "|" bits -> bitwise | union "∪" bits -> of_sets
!?bits: shifted | bits "&" shifted -> bitwise | bits "∩" shifted -> of_sets
!?shifted: joined | shifted ("<<" | ">>") joined -> bitwise
?joined: sum | joined "++" sum
!?sum: term | sum ("+" | "-") term
?term: product | open_product
!?product: factor | product times factor | product power -> juxtaposed
?open_product: open_factor | product times open_factor -> product | product summed -> juxtaposed
!?times: "*" | "/" | "//" | "%" | "mod"
!?factor: power | ("+" | "-" | "~") factor -> signed
!?open_factor: summed | ("+" | "-") open_factor -> signed
summed: "Σ" "_" subscript ["^" script] term
?subscript: name | "{" conditions "}" | "(" conditions ")"
?power: measured | measured "^" exponent
!?exponent: power | ("+" | "-") exponent -> signed
?measured: primary | "#" measured -> size | "Σ" measured -> total
?primary: atom
    | applied
    | primary "." NAME ["call(" arguments ")"] -> attribute
    | primary "index[" (test | slice) "]" -> entry
    | primary "′" -> conjugate
    | primary "_" script -> indexed
slice: [test] ":" [test] [":" [test]]

applied: head ("call(" arguments ")" | "apply" (applied | name) | implied)
    | BUILTIN ("call(" arguments ")" | "apply" applied) -> builtin
head: OPERATOR (prime | index | raised)*
prime: "own ′"
index: "own _" script
raised: "own ^" script
implied: "implied"
?script: name | number | infinity | "(" test ")" -> group | "{" test "}" -> group | negative
!negative: "-" (name | number) -> signed
arguments: (argument (("," | ";") argument)* ","?)? | generated
generated: test loop (loop | filter)*
?argument: element | KEYWORD "==" test -> keyword

?atom: name | number | infinity
    | BUILTIN -> bare_builtin
    | STRING -> string
    | SET ["level(" test ")" | "level{" test "}"] -> family
    | "ℤ" -> integers
    | "(" (test | behind) ")" -> group
    | "(" (element "," _elements?)? ")" -> tuple
    | "[" _elements? "]" -> list
    | "{" _elements? "}" -> braces
    | "∅" -> braces
    | "(" generated ")" -> generator
    | "[" generated "]" -> list_of
    | "{" generated "}" -> set_of
    | "{" test ":" conditions "}" -> set_builder
    | "opening |" union "closing |" -> bars
    | "⌊" sum "⌋" -> floor
    | "⌈" sum "⌉" -> ceiling
    | "frac" "{" sum "}" "{" sum "}" -> fraction
    | "equidistributed" "(" test "," test ")" -> equidistributed
    | "binom" "{" sum "}" "{" sum "}" -> binomial
name: NAME
number: NUMBER
infinity: "∞"
?element: test | "*" union -> starred
_elements: element ("," element)* ","?
loop: "loop" targets "in" disjunction
filter: "if" disjunction
targets: target ("," target)*
?target: name | "(" targets ")"

FORALL: "forall"
EXISTS: "exists"
TRAILING: "trailing"
COLON: "body:"
%declare NAME NUMBER STRING SET OPERATOR BUILTIN KEYWORD
"""


@dataclass(frozen=True, eq=False)
class Node:
    rule: str
    children: tuple[Any, ...]
    """Nodes, tokens, and None for a part that is left out."""
    place: Place
    gap: str = ""
    """The space before its first token."""

    __match_args__ = ("rule", "children")

    @property
    def nodes(self) -> list["Node"]:
        return [child for child in self.children if isinstance(child, Node)]

    @property
    def name(self) -> str:
        """Empty unless it is just a name."""
        return self.children[0].text if self.rule == "name" else ""

    def walk(self) -> Iterator["Node"]:
        waiting = [self]
        for node in waiting:
            yield node
            waiting += node.nodes

    def like(self, rule: str, *children: object) -> "Node":
        """Another node at the same place."""
        return replace(self, rule=rule, children=children)

    def mistake(self, reason: str) -> Mistake:
        return Mistake(reason, self.place)


def ungrouped(node: Node) -> Node:
    while node.rule == "group":
        node = node.children[0]
    return node


def names_in(node: Node) -> set[str]:
    """With u for each operator that has no argument."""
    return {"u" if x.rule == "implied" else x.name for x in node.walk()} - {""}


class _GivenTokens(Lexer):
    """The tokens are fed to the parser one by one, so Lark needs no lexer."""

    def __init__(self, _: object) -> None:
        pass

    def lex(self, *_: object) -> Iterator[lark.Token]:
        return iter(())


_OPTIONS: dict[str, Any] = {
    "parser": "lalr",
    "strict": True,
    "start": ["statement", "domain"],
    "propagate_positions": True,
}


def built_parser() -> lark.Lark:
    """Raises if the grammar has a conflict."""
    return lark.Lark(_GRAMMAR, lexer=_GivenTokens, **_OPTIONS)


@cache
def _parser() -> tuple[lark.Lark, dict[str, str]]:
    """With Lark's own name for each sign. Its tables take longer to build than most proofs."""
    key = f"grammar-{digest_of_data(_GRAMMAR, _OPTIONS, lark.__version__, sys.version)}"
    if saved := load(key):
        parser = lark.Lark.load(io.BytesIO(saved))
    else:
        parser, tables = built_parser(), io.BytesIO()
        parser.save(tables)
        save(key, tables.getvalue())
    return parser, {terminal.pattern.value: terminal.name for terminal in parser.terminals}


def parse(found: list[Token], text: Text, start: str) -> Node:
    parser, names = _parser()
    feeding, opened = parser.parse_interactive("", start=start), []
    for k, token in enumerate(found):
        try:
            # Lark's positions count our tokens, so that each leads back to its token.
            feeding.feed_token(lark.Token(names.get(token.kind, token.kind), "", k, 1, 1, 1, 1, k))
        except lark.UnexpectedToken:
            raise Mistake(_unexpected(found[:k], token), token.place) from None
        if token.kind in OPENING or token.kind == "opening |":
            opened.append(token)
        elif token.kind in CLOSING or token.kind == "closing |":
            opened.pop()
    try:
        tree = feeding.feed_token(lark.Token("$END", ""))
    except lark.UnexpectedToken:
        if opened:
            raise Mistake(f"this {opened[-1].text} is never closed", opened[-1].place) from None
        end = found[-1].place.end if found else 0
        raise Mistake("something is missing at the end", Place(text, end, end + 1)) from None
    return _nodes(tree, found)


def _nodes(tree: lark.Tree[lark.Token], found: list[Token]) -> Node:
    """The leaves first, so that no recursion goes deep."""
    made: dict[int, Node] = {}
    depths: dict[int, int] = {}
    for part in tree.iter_subtrees():
        first, last = (found[getattr(part.meta, end, 0)] for end in ("start_pos", "end_pos"))
        children = tuple(
            made[id(x)] if isinstance(x, lark.Tree) else x if x is None else found[x.start_pos or 0]
            for x in part.children
        )
        place = first.place._replace(end=last.place.end)
        made[id(part)] = node = Node(str(part.data), children, place, first.gap)
        # A chain of comparisons is one node here, and a level each as a term.
        own = len(children) // 2 if part.data == "comparison" else part.data != "arguments"
        depths[id(part)] = own + max((depths.get(id(x), 0) for x in part.children), default=0)
        if depths[id(part)] > DEEPEST:
            reason = f"it is nested more than {DEEPEST} deep, which is the limit"
            raise node.mistake(f"{reason}; each term of a sum counts as one level")
    return made[id(tree)]


def _unexpected(before: list[Token], token: Token) -> str:
    if not before:
        return f"a statement cannot begin with {token.text}"
    if token.kind in ("implies", "iff"):
        return f"{token.text} needs a statement on each side, and parentheses if it is in a chain"
    if token.kind in ("forall", "exists"):
        return f"put {token.text} at the front, or in parentheses with what it governs"
    if token.kind in ("~", "equidistributed"):
        advice = "for the same distribution, write equidistributed(a, b)"
        return f"{token.text} was not expected after {before[-1].text}; {advice}"
    if token.kind == "if":
        return "use parentheses to say how much of the statement this condition governs"
    return f"{token.text} was not expected after {before[-1].text}"
