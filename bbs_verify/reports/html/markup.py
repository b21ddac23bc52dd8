"""Builds HTML in which every plain `str` is escaped, so that no caller can forget to."""

import re
from collections.abc import Iterable, Iterator, Sequence

from markupsafe import Markup, escape

from ...results.records import ClaimRecord, StoredTable
from ...results.wording import is_own, standing, verdict_label, visible
from ..tex import LETTERS, NOTHING, OPERATORS, RELATIONS, SPACES, TexNode, parse, parse_polynomial

SIGNS = {"proved": "✓", "checked": "○", "refuted": "✗", "failed": "!", "undecided": "?"}
"""So that no verdict is told by its colour alone."""

# A line break after these changes nothing on the page, and keeps a diff of it short.
_BLOCKS = {"p", "tr", "li", "dd", "h1", "h2", "h3", "h4", "div", "section", "summary", "g", "path"}


Content = str | Iterable["Content"] | None


def joined(*contents: Content) -> Markup:
    """Text, markup and nested lists of them, one after another. None stands for nothing."""
    return Markup().join(map(_flattened, contents))


def _flattened(content: Content) -> str:
    if isinstance(content, Markup):
        return content
    if isinstance(content, str):
        return visible(f"|{content}|")[1:-1]  # Without the bars it would lose its outer spaces.
    return joined(*content or ())


def tag(name: str, /, *contents: Content, **attributes: str | float | bool | None) -> Markup:
    """`name` may carry classes, and an underscore in an attribute stands for a hyphen.

    >>> print(tag("td.number", "1 < 2", aria_label="true", hidden=False))
    <td class="number" aria-label="true">1 &lt; 2</td>
    """
    name, *classes = name.split(".")
    given = {"class": " ".join(classes) or None} | attributes
    written = "".join(
        f" {key.replace('_', '-')}" + ("" if x is True else f'="{escape(visible(str(x)))}"')
        for key, x in given.items()
        if x is not None and x is not False
    )
    closing = "" if name in ("input", "meta") else f"{joined(*contents)}</{name}>"
    return Markup(f"<{name}{written}>{closing}" + "\n" * (name in _BLOCKS))


def anchor(kind: str, name: str) -> str:
    """An id for a link to lead to. Different names give different ids, whatever they hold."""
    return f"{kind}-{re.sub('[^A-Za-z0-9-]', lambda sign: f'_{ord(sign[0]):x}_', name)}"


def claim_link(name: str) -> Markup:
    return tag("a", name, href=f"#{anchor('claim', name)}")


def commas(items: Iterable[Content]) -> Markup:
    return Markup(", ").join(map(joined, items))


def sign(kind: str) -> Markup:
    return tag("span.sign", SIGNS[kind], aria_hidden="true")


def badge(record: ClaimRecord) -> Markup:
    return tag(f"span.badge.{standing(record)}", sign(standing(record)), verdict_label(record))


def prose(text: str, record: ClaimRecord | None = None) -> Markup:
    """A sentence of ours, with T_M, Φ01 and `an-id` typeset. A user's text is left alone."""
    markup: str = joined(text)
    if record is None or not is_own(record):
        markup = re.sub(r"(?<=[ΦΨρ])(10|01)|(?<=q)\^([a-z]+)", _script, markup)
        markup = re.sub(r"(?<=\b\w)_(?:\{([^{}]+)\}|(\w)\b)", r"<sub>\1\2</sub>", markup)
        return with_code(Markup(markup))
    return Markup(markup)


def with_code(text: str) -> Markup:
    """With each `name` set as code."""
    return Markup(re.sub(r"`([\w-]+)`", r"<code>\1</code>", str(joined(text))))


def _script(found: re.Match[str]) -> str:
    return f"<sub>{found[1]}</sub>" if found[1] else _raised(found[2])


def _raised(exponent: str) -> Markup:
    """The caret has no width. With it, a copy of q⁴ reads q^4 and not q4."""
    return joined(tag("span.caret", "^"), tag("sup", exponent))


def definitions(entries: dict[str, str]) -> Markup:
    rows = [(tag("dt", prose(name)), tag("dd", prose(text))) for name, text in entries.items()]
    return tag("dl.glossary", rows) if rows else Markup()


def value(text: str) -> Markup:
    """A printed value. If it is a polynomial, its exponents are raised."""
    if not (nodes := parse_polynomial(text)):
        return joined(text)
    return joined(
        ("q", _raised(node.parts[2].text)) if node.parts else node.text.replace("+", " + ")
        for node in nodes
    )


def table(content: StoredTable | None, kind: str) -> Markup:
    if content is None:
        return Markup()
    head = tag("tr", (tag("th", name, scope="col") for name in content["columns"]))
    # On a narrow screen a table of classes has no columns, and each cell shows its own label.
    labels = [name if kind == "classes" else None for name in content["columns"]]
    rows = (
        tag("tr", (tag("td", value(x), data_label=k) for k, x in zip(labels, row, strict=True)))
        for row in content["rows"]
    )
    return tag("div.scrolls", tag(f"table.{kind}", tag("thead", head), tag("tbody", rows)))


# Formulas as MathML.


_SCRIPT_CAPITALS = "𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵"
_OPENING, _CLOSING = ("(", "[", r"\{"), (")", "]", r"\}")


def formula(latex: str, text: str) -> Markup:
    """The formula if it is understood, and else the text."""
    if not (nodes := parse(latex)):
        return tag("code", text) if text else Markup()
    clauses = [Markup()]
    for piece in _pieces(nodes):
        clauses[-1] = joined(clauses[-1], tag("math", map(_element, piece)))
        if piece[-1].kind == "space":
            clauses.append(Markup())
    return tag("span.formula", (tag("span", clause) for clause in clauses if clause), title=text)


def _pieces(nodes: Sequence[TexNode]) -> Iterator[list[TexNode]]:
    """Browsers do not wrap MathML, so a formula is cut wherever a line may break.

    Those are the relations and sums outside all brackets, and the wide spaces between clauses.
    """
    piece, depth = list[TexNode](), 0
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


def _element(node: TexNode) -> Markup:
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
