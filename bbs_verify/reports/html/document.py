"""The page as a whole, and its first screen."""

import base64
from importlib.resources import files

from markupsafe import Markup

from ...digests import digest
from ...results.records import Results
from ..certified import MEANING, UNKNOWN, Certified
from ..enumerations import Enumeration, enumerations
from ..glossary import glossary_of
from ..overview import (
    MARKER,
    MEANINGS,
    NOTATION,
    NUMBERED,
    Overview,
    Statement,
    backends_table,
    covers_the_paper,
    errata,
    overview,
    statements,
    totals_table,
)
from .claims import claims_table
from .counterexamples import errata_cards, other_cards
from .graph import graph
from .markup import (
    Content,
    anchor,
    claim_link,
    definitions,
    formula,
    joined,
    prose,
    sign,
    table,
    tag,
    with_code,
)

_GRAPH = (
    "An arrow leads from a premise to a claim that is derived from it. An arrow that a longer "
    "path implies is left out; each claim lists all its premises."
)


def page(results: Results, coq: Certified = UNKNOWN) -> str:
    opening = overview(results, coq)
    style, script = (
        files(__package__).joinpath(n).read_text("utf-8") for n in ("page.css", "page.js")
    )
    policy = f"default-src 'none'; style-src '{_hash(style)}'; script-src '{_hash(script)}'"
    head = [
        tag("meta", charset="utf-8"),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("meta", http_equiv="Content-Security-Policy", content=policy),
        tag("title", f"{opening.question} · bbs_verify"),
        tag("style", Markup(style)),
    ]
    sections = {key: section for key, section in _sections(results, coq).items() if section[1]}
    links = [tag("a", title, href=f"#{key}") for key, (title, _) in sections.items()]
    body = [
        tag("header", _first_screen(results, coq, opening), tag("nav", links)),
        tag("main", (tag("section", tag("h2", t), x, id=key) for key, (t, x) in sections.items())),
        tag("script", Markup(script)),
    ]
    document = tag("html", tag("head", head), tag("body", body), lang="en")
    return f"<!DOCTYPE html>\n{MARKER}\n{document}\n"


def _hash(text: str) -> str:
    """With it, the page's security policy allows this style or script, and no other."""
    return f"sha256-{base64.b64encode(bytes.fromhex(digest(text))).decode()}"


def _sections(results: Results, coq: Certified) -> dict[str, tuple[str, Content]]:
    drawn = graph(results)
    meanings = [
        (tag("dt", tag(f"span.badge.{k}", sign(k), k)), tag("dd", x)) for k, x in MEANINGS.items()
    ]
    if coq.standings:
        meanings.append((tag("dt", "Coq"), tag("dd", with_code(MEANING))))
    return {
        "claims": ("Claims", (tag("p.note", NOTATION), claims_table(results, coq))),
        "counterexamples": ("Counterexamples", other_cards(results)),
        "errata": ("Errata", errata_cards(results, coq)),
        "graph": ("What rests on what", drawn and (tag("p.note", _GRAPH), drawn)),
        "tables": ("Enumeration tables", joined(map(_enumeration, enumerations(results)))),
        "notation": ("Notation", definitions(glossary_of(results))),
        "trust": (
            "What the verdicts mean",
            (tag("dl", meanings), table(backends_table(results), "backends")),
        ),
    }


def _first_screen(results: Results, coq: Certified, opening: Overview) -> Markup:
    problems = tag("ul.problems", (tag("li", line) for line in opening.problems))
    caveat = tag(
        "p.note",
        "A proof in this run is z3's, about machines whose agreement with the paper's definitions "
        "is checked to a bound and not proved. ",
        tag("a", "What the verdicts mean", href="#trust"),
    )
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
        tag("p", with_code(opening.coq)) if opening.coq else None,
        problems if opening.problems else None,
        _paper(results, coq) if covers_the_paper(results) else None,
        caveat if any(record["verdict"] == "proved" for record in results["claims"]) else None,
    )


def _paper(results: Results, coq: Certified) -> Markup:
    numbered = statements(results)[NUMBERED]
    kinds = dict.fromkeys(_best(statement, coq) for statement in numbered)
    names = {"proved": "proved, in this run or in Coq"} if coq.provers else {}
    legend = [(sign(kind), f"{names.get(kind, kind)}\u2003") for kind in kinds]
    repaired = "* only as repaired" if any(s.refuted_as_printed for s in numbered) else ""
    items = [
        tag(
            "li",
            tag("a", e.places, href=f"#erratum-{e.number}"),
            " ",
            tag(
                "small",
                f"{e.kind}. ",
                tag("span.repair", "Repair: ", prose(e.repair, e.records[0])),
            ),
            value=e.number,
        )
        for e in errata(results)
    ]
    counts = [
        table(totals_table(results, coq), "totals"),
        tag("ul.chips", (_chip(statement, coq) for statement in numbered)),
        tag("p.note", legend, repaired),
    ]
    return tag(
        "div.glance",
        tag("div", counts),
        tag("div", tag("h2", "Errata"), tag("ol", items)) if items else None,
    )


def _best(statement: Statement, coq: Certified) -> str:
    proved = statement.standing == "checked" and statement.proved_in(coq)
    return "proved" if proved else statement.standing


def _chip(statement: Statement, coq: Certified) -> Markup:
    link = tag(
        f"a.badge.{_best(statement, coq)}",
        sign(_best(statement, coq)),
        statement.name + "*" * statement.refuted_as_printed,
        href=f"#{anchor('claim', statement.records[0]['id'])}",
        aria_label=f"{statement.name}: {statement.label_beside(coq)}",
    )
    return tag("li", link)


def _enumeration(found: Enumeration) -> Markup:
    record = found.record
    return tag(
        "details.card",
        tag("summary", tag("b", found.title), " ", tag("small", found.caption)),
        tag("p", formula(record["statement_latex"], record["statement"])),
        table(found.table, "classes"),
        tag("p.note", "The evidence: ", claim_link(record["id"])),
        id=anchor("table", record["id"]),
        open=record["id"] == "fermionic",
    )
