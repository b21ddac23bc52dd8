"""Builds HTML in which every plain `str` is escaped, so that no caller can forget to."""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape

from ...results.records import ClaimRecord, Table
from ...results.wording import is_own, standing, verdict_label, visible
from ..tex import LETTERS, NOTHING, OPERATORS, RELATIONS, SPACES, Node, parse

SIGNS = {"proved": "✓", "checked": "○", "refuted": "✗", "failed": "!", "undecided": "?"}
"""So that no verdict is told by its colour alone."""

# A line break after these changes nothing on the page, and keeps a diff of it short.
_BLOCKS = {"p", "tr", "li", "dd", "h1", "h2", "h3", "h4", "div", "section", "summary", "g", "path"}


class Html(str):
    """Markup. Adding to it gives a plain `str` again, which is then escaped."""


Content = str | Iterable["Content"] | None


def joined(*contents: Content) -> Html:
    return Html("".join(map(_markup, contents)))


def _markup(content: Content) -> str:
    if isinstance(content, Html):
        return content
    if isinstance(content, str):
        # The bars keep the spaces at either end.
        return escape(visible(f"|{content}|")[1:-1], quote=False)
    return joined(*content or ())


def tag(name: str, /, *contents: Content, **attributes: str | float | bool | None) -> Html:
    """`name` may carry classes, as in `td.number`. An attribute `aria_label` is `aria-label`."""
    name, *classes = name.split(".")
    given = {"class": " ".join(classes) or None} | attributes
    written = "".join(
        f" {key.replace('_', '-')}" + ("" if x is True else f'="{escape(visible(str(x)))}"')
        for key, x in given.items()
        if x is not None and x is not False
    )
    closing = "" if name in ("input", "meta") else f"{joined(*contents)}</{name}>"
    return Html(f"<{name}{written}>{closing}" + "\n" * (name in _BLOCKS))


def anchor(kind: str, name: str) -> str:
    return f"{kind}-{re.sub('[^A-Za-z0-9-]', lambda sign: f'_{ord(sign[0]):x}_', name)}"


def claim_link(name: str) -> Html:
    return tag("a", name, href=f"#{anchor('claim', name)}")


def commas(items: Iterable[Content]) -> Html:
    return Html(", ".join(map(joined, items)))


def sign(kind: str) -> Html:
    return tag("span.sign", SIGNS[kind], aria_hidden="true")


def badge(record: ClaimRecord) -> Html:
    return tag(f"span.badge.{standing(record)}", sign(standing(record)), verdict_label(record))


def prose(text: str, record: ClaimRecord | None = None) -> Html:
    """The paper's claims write T_M, Φ01 and `an-id` in sentences. A user's text is left alone."""
    markup: str = joined(text)
    if record is None or not is_own(record):
        markup = re.sub(r"(?<=[ΦΨρ])(10|01)|(?<=q)\^([a-z]+)", _script, markup)
        markup = re.sub(r"(?<=\b\w)_(?:\{([^{}]+)\}|(\w)\b)", r"<sub>\1\2</sub>", markup)
        markup = re.sub(r"`([\w-]+)`", r"<code>\1</code>", markup)
    return Html(markup)


def _script(found: re.Match[str]) -> str:
    return f"<sub>{found[1]}</sub>" if found[1] else f"<sup>{found[2]}</sup>"


def definitions(entries: dict[str, str]) -> Html:
    rows = [(tag("dt", prose(name)), tag("dd", prose(text))) for name, text in entries.items()]
    return tag("dl.glossary", rows) if rows else Html()


def value(text: str) -> Html:
    """With the exponents of a polynomial raised."""
    return Html(re.sub(r"q\^([0-9]+)", r"q<sup>\1</sup>", joined(text)))


def table(content: Table | None, kind: str) -> Html:
    if content is None:
        return Html()
    head = tag("tr", (tag("th", name, scope="col") for name in content["columns"]))
    rows = (tag("tr", (tag("td", value(cell)) for cell in row)) for row in content["rows"])
    return tag("div.scrolls", tag(f"table.{kind}", tag("thead", head), tag("tbody", rows)))


# Formulas as MathML.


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
