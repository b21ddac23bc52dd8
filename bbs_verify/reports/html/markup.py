"""Builds HTML in which every plain `str` is escaped, so that no caller can forget to."""

import re
from collections.abc import Iterable
from html import escape

from ...engines.records import ClaimRecord, Table
from ..text import visible
from ..wording import is_own, standing, verdict_label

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
