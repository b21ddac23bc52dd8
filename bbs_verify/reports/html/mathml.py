"""Formulas as MathML."""

from collections.abc import Iterator, Sequence

from ..symbols import LETTERS, OPERATORS, RELATIONS
from ..tex import NOTHING, SPACES, Node, parse
from .markup import Html, joined, tag

_SCRIPT_CAPITALS = "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵"
_OPENING, _CLOSING = ("(", "[", r"\{"), (")", "]", r"\}")


def formula(latex: str, text: str) -> Html:
    """The formula if it is understood, and else the text."""
    if not (nodes := parse(latex)):
        return tag("code", text) if text else Html()
    clauses = [Html()]
    for piece in _pieces(nodes):
        clauses[-1] = joined(clauses[-1], tag("math", map(_element, piece)))
        if piece[-1].kind == "space":
            clauses.append(Html())
    return tag("span.formula", (tag("span", clause) for clause in clauses if clause), title=text)


def _pieces(nodes: Sequence[Node]) -> Iterator[list[Node]]:
    """Browsers do not wrap MathML, so a formula is cut wherever a line may break.

    A piece that ends in a space ends a clause, which is the better place.
    """
    piece, depth = list[Node](), 0
    for node in nodes:
        sign = node.parts[0].text if node.kind == "scripts" else node.text
        depth += (sign in _OPENING) - (sign in _CLOSING)
        breaks = sign in RELATIONS or sign in ("+", r"\cdot")
        if piece and not depth and node.kind == "operator" and breaks:
            yield piece
            piece = []
        piece.append(node)
        if not depth and node.kind == "space" and sign in ("\\ ", r"\quad"):
            yield piece
            piece = []
    if piece:
        yield piece


def _element(node: Node) -> Html:
    parts = [_element(part) for part in node.parts if part != NOTHING or node.kind != "scripts"]
    match node.kind:
        case "row":
            return parts[0] if len(parts) == 1 else tag("mrow", parts)
        case "scripts":
            base, below, above = node.parts
            name = "m" + "sub" * (below != NOTHING) + "sup" * (above != NOTHING)
            return tag("mrow" if name == "m" or base == NOTHING else name, parts)
        case "stack":
            stacked = tag("mfrac", parts, linethickness="0", displaystyle="true")
            return tag("mrow", tag("mo", node.text[0]), stacked, tag("mo", node.text[1]))
        case r"\tilde":
            return tag("mover", parts, tag("mo", "~", stretchy="false"), accent="true")
        case "letter":
            letter = LETTERS.get(node.text, node.text)
            upright = node.text in LETTERS and letter.isupper()
            return tag("mi", letter, mathvariant="normal" if upright else None)
        case "number":
            return tag("mn", node.text)
        case "operator":
            fence = node.text in (*_OPENING, *_CLOSING, "|")
            sign = RELATIONS.get(node.text) or OPERATORS[node.text]
            if fence or sign in "/′":
                return tag("mo", sign, stretchy="false", lspace="0", rspace="0")
            return tag("mo", sign, form="infix" if node.text in RELATIONS or sign in "+·" else None)
        case "space":
            return tag("mspace", width=SPACES[node.text])
        case r"\mathcal":
            return tag("mi", _SCRIPT_CAPITALS[ord(node.text) - ord("A")])
        case r"\text":
            return tag("mtext", node.text.replace(" ", "\xa0"))
    return tag("mi", node.text, mathvariant="normal" if len(node.text) == 1 else None)
