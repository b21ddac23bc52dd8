"""The page as a whole, and its first screen."""

import base64
from importlib.resources import files

from markupsafe import Markup

from ...digests import digest
from ...results.records import Results
from ..enumerations import Enumeration, enumerations
from ..glossary import glossary_of
from ..overview import MARKER, MEANINGS, Overview, backends_table, notation, overview
from ..statements import totals_table
from .claims import claims_table
from .counterexamples import errata_cards, other_cards
from .graph import graph
from .markup import (
    SIGNS,
    Content,
    anchor,
    claim_link,
    definitions,
    formula,
    joined,
    sign,
    table,
    tag,
    with_code,
)
from .numbered import numbered_table

_GRAPH = (
    "An arrow leads from a premise to a claim that is derived from it. An arrow that a longer "
    "path implies is left out; each claim lists all its premises."
)


def page(results: Results) -> str:
    opening = overview(results)
    sections = {key: section for key, section in _sections(results).items() if section[1]}
    links = [tag("a", title, href=f"#{key}") for key, (title, _) in sections.items()]
    body = [
        tag("a.skip", "Skip to the search and the claims", href="#claims"),
        tag("header", _first_screen(results, opening), tag("nav", links)),
        tag("main", (tag("section", tag("h2", t), x, id=key) for key, (t, x) in sections.items())),
    ]
    return document(opening.question, body, scripted=True)


def document(title: str, body: Content, scripted: bool) -> str:
    style, script = (
        files(__package__).joinpath(n).read_text("utf-8") for n in ("page.css", "page.js")
    )
    policy = f"default-src 'none'; style-src '{_hash(style)}'; script-src '{_hash(script)}'"
    head = [
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("meta", http_equiv="Content-Security-Policy", content=policy),
        tag("title", f"{title} · bbs_verify"),
        tag("style", Markup(style)),
    ]
    body = tag("body", body, tag("script", Markup(script)) if scripted else None)
    return f"<!DOCTYPE html>\n{MARKER}\n{tag('html', tag('head', head), body, lang='en')}\n"


def _hash(text: str) -> str:
    """With it, the page's security policy allows this style or script, and no other."""
    return f"sha256-{base64.b64encode(bytes.fromhex(digest(text))).decode()}"


def _sections(results: Results) -> dict[str, tuple[str, Content]]:
    drawn, every = graph(results), numbered_table(results)
    meanings = [
        (
            tag("dt", tag(f"span.badge.{k}", sign(k), k) if k in SIGNS else k),
            tag("dd", with_code(x)),
        )
        for k, x in MEANINGS.items()
    ]
    return {
        "numbered": (
            "The numbered statements",
            every and (every, table(totals_table(results), "totals")),
        ),
        "claims": ("Claims", (tag("p.note", notation(results)), claims_table(results))),
        "counterexamples": ("Counterexamples", other_cards(results)),
        "errata": ("Errata", errata_cards(results)),
        "graph": ("What rests on what", drawn and (tag("p.note", _GRAPH), drawn)),
        "tables": ("Enumeration tables", joined(map(_enumeration, enumerations(results)))),
        "notation": ("Notation", definitions(glossary_of(results["claims"]))),
        "trust": (
            "What the verdicts mean",
            (tag("dl", meanings), table(backends_table(results), "backends")),
        ),
    }


def _first_screen(results: Results, opening: Overview) -> Markup:
    problems = tag("ul.problems", (tag("li", line) for line in opening.problems))
    asked = [record for record in results["claims"] if not record.get("as_premise")]
    statement = [
        tag(
            "p.lead",
            formula(r["statement_latex"], r["statement"]),
            " for ",
            formula(r["domain_latex"], r["domain"]),
        )
        for r in asked
        if len(asked) == 1 and r["domain_latex"]
    ]
    return joined(
        tag("h1", opening.question),
        tag("p.note", opening.about),
        statement,
        tag("p.answer", with_code(opening.answer)),
        tag("p.lead", with_code(" ".join(opening.sentences))) if opening.sentences else None,
        tag("p.note", with_code(opening.coq)) if opening.coq else None,
        problems if opening.problems else None,
    )


def _enumeration(found: Enumeration) -> Markup:
    record = found.record
    return tag(
        "details.card",
        tag("summary", tag("b", found.title), " ", tag("small", found.caption)),
        tag("p", formula(record["statement_latex"], record["statement"])),
        definitions(glossary_of([record])),
        tag(
            "p.note",
            "The whole table: ",
            tag("a", "CSV", href=found.file("csv")),
            ", ",
            tag("a", "LaTeX", href=found.file("tex")),
            ". The evidence: ",
            claim_link(record["id"]),
        ),
        table(found.table, "classes"),
        id=anchor("table", record["id"]),
        open=record["id"] == "fermionic",
    )
