"""The grammar: Python's expressions with Python's precedence, and the paper's notation among them.

It knows that an operator may have an index, an exponent and arguments, but none by name.
"""

from functools import cache

import lark
from lark import Lark, Tree

from .names import Mistake
from .tokens import Token

Node = Tree[lark.Token]

_GRAMMAR = r"""
statement: test | "forall" conditions | test (","? ("for" | "forall") conditions)+
    | test "," conditions -> with_comma
domain: "forall"? conditions
conditions: condition ((("," | "such that" | "for") "forall"? | "forall") condition)*
?condition: connected | if_then

?test: connected | quantified | if_then | "lambda" [targets] ":" test -> function
?quantified: "forall" conditions ":" test -> every
    | "exists" member (":" | "such that") test -> some
if_then: "if" disjunction "then" test
member: target "in" union
?connected: choice
    | choice "implies" (choice | quantified) -> implies
    | choice "iff" (choice | quantified) -> iff
?choice: disjunction | disjunction "if" disjunction ["else" choice]
?disjunction: conjunction ("or" conjunction)*
?conjunction: negation ("and" negation)*
?negation: comparison | "not" negation -> negated
?comparison: union (relation union)*
    | union relation union ("(mod" union ")" | "modulo" union) -> congruence
    | union parity -> has_parity
    | union "divides" union -> divides
!relation: "==" | "!=" | "<" | ">" | "<=" | ">=" | "≡" | "in" | "not in" | "⊂" | "is" | "is not"
!parity: "is even" | "is odd"

!?union: bits | union "|" bits -> bitwise | union "∪" bits -> of_sets
!?bits: shifted | bits "&" shifted -> bitwise | bits "∩" shifted -> of_sets
!?shifted: sum | shifted ("<<" | ">>") sum -> bitwise
!?sum: product | sum ("+" | "-") product
!?product: factor | product ("*" | "/" | "//" | "%" | "mod") factor | product power -> juxtaposed
!?factor: power | ("+" | "-" | "~") factor -> signed
?power: measured | measured "^" exponent
!?exponent: power | ("+" | "-") exponent -> signed
?measured: primary
    | "#" measured -> size
    | "Σ" measured -> total
    | "Σ" "_" (target_name | "{" target "}") product -> sum_of_parts
    | "Σ" "_" "{" member "}" product -> sum_over
    | "Σ" "_" "{" target "==" sum "}" "^" script product -> sum_between
?primary: atom
    | applied
    | BUILTIN ["(" arguments ")"] -> builtin
    | BUILTIN applied -> builtin
    | primary "." NAME ["(" arguments ")"] -> attribute
    | primary "[" (test | slice) "]" -> entry
    | primary "[" sum ".." sum "]" -> parts
    | primary "′" -> conjugate
    | primary "_" script -> indexed
slice: [test] ":" [test] [":" [test]]

applied: operator "(" arguments ")" | operator "∘"? applied | operator name | operator
operator: OPERATOR ["_" script] ["^" script] | OPERATOR "^" script "_" script -> exponent_first
?script: name | number | infinity | "(" test ")" | "{" test "}" | negative
!negative: "-" (name | number) -> signed
arguments: (argument (("," | ";") argument)* ","?)? | test clause+ -> generated
?argument: test | KEYWORD "==" test -> keyword | "*" union -> starred

?atom: name | number | infinity
    | STRING -> string
    | SET ["^"? "(" test ")" | "^" "{" "(" test ")" "}"] -> family
    | "(" test ")" -> group
    | "(" (element "," elements?)? ")" -> tuple
    | "[" elements? "]" -> list
    | "{" elements? "}" -> braces
    | "∅" -> braces
    | "(" test clause+ ")" -> generator
    | "[" test clause+ "]" -> list_of
    | "{" test clause+ "}" -> set_of
    | "opening |" sum "closing |" -> bars
    | "⌊" sum "⌋" -> floor
    | "⌈" sum "⌉" -> ceiling
name: NAME
number: NUMBER
infinity: "∞"
?element: test | "*" union -> starred
elements: element ("," element)* ","?
clause: "for" targets "in" disjunction -> loop | "if" disjunction -> filter
targets: target ("," target)*
target_name: NAME -> target
target: NAME | "(" targets ")"

%declare NAME NUMBER STRING SET OPERATOR BUILTIN KEYWORD
"""

_CLOSING = {"(": ")", "[": "]", "{": "}"}


@cache
def _parser() -> tuple[Lark, dict[str, str]]:
    """With lark's own name for each sign."""
    parser = Lark(
        _GRAMMAR,
        parser="lalr",
        lexer="basic",
        start=["statement", "domain"],
        propagate_positions=True,
    )
    return parser, {terminal.pattern.value: terminal.name for terminal in parser.terminals}


def parse(found: list[Token], start: str = "statement") -> Node:
    parser, names = _parser()
    feeding, opened = parser.parse_interactive("", start=start), []
    for place, token in enumerate(found):
        kind, text, first, last = token
        try:
            feeding.feed_token(lark.Token(names.get(kind, kind), text, first, 1, 1, 1, 1, last))
        except lark.UnexpectedToken:
            raise Mistake(_unexpected(found[:place], token), first, last) from None
        if kind in _CLOSING or kind == "(mod":
            opened.append(token)
        elif kind in _CLOSING.values():
            opened.pop()
    try:
        tree: Node = feeding.feed_token(lark.Token("$END", ""))
    except lark.UnexpectedToken:
        if opened:
            raise Mistake(f"this {opened[-1].text} is never closed", *opened[-1][2:]) from None
        end = found[-1].end if found else 0
        raise Mistake("something is missing at the end", end, end + 1) from None
    for node in tree.iter_subtrees():
        _tidy(node)
    return tree


def _tidy(node: Node) -> None:
    """Gives every use of an operator one shape: T Λ, (T∘Λ)(u) and TΛ u all become T(Λ(u))."""
    match node.data, node.children:
        case "exponent_first", [symbol, exponent, index]:
            node.set("operator", [symbol, index, exponent])
        case "applied", [operator]:
            implied: Node = Tree("implied", [], node.meta)
            node.children = [operator, Tree("arguments", [implied], node.meta)]
        case "applied", [operator, Tree("applied" | "name") as operand]:
            node.children = [operator, Tree("arguments", [operand], node.meta)]
        case "builtin", [name, Tree("applied") as operand]:
            node.children = [name, Tree("arguments", [operand], node.meta)]
        case "juxtaposed", [Tree("group", [Tree("applied") as outer]), Tree("group", [operand])]:
            inner = outer
            while inner.data == "applied":
                inner = trees(trees(inner)[1])[0] if trees(inner)[1].children else trees(inner)[1]
            if inner.data == "implied":
                inner.set("group", [operand])
                node.set("applied", outer.children)


def trees(node: Node) -> list[Node]:
    """Its children without the tokens, and without the parts that are left out."""
    return [child for child in node.children if isinstance(child, Tree)]


def mistake(node: Node, reason: str) -> Mistake:
    return Mistake(reason, node.meta.start_pos, node.meta.end_pos)


def sign(token: lark.Token) -> str:
    """In the grammar's spelling: `<=` for ≤."""
    return _signs()[token.type]


@cache
def _signs() -> dict[str, str]:
    return {name: text for text, name in _parser()[1].items()}


def _unexpected(before: list[Token], token: Token) -> str:
    if not before:
        return f"a statement cannot begin with {token.text}"
    if token.kind in ("implies", "iff"):
        return f"{token.text} needs a statement on each side, and parentheses if it is in a chain"
    if token.kind in ("forall", "exists"):
        return f"put {token.text} at the front, or in parentheses with what it governs"
    if any(earlier.kind == "exists" for earlier in before[-2:]):
        return "no search could refute `exists` over all integers; write `exists k in range(9):`"
    return f"{token.text} was not expected after {before[-1].text}"
