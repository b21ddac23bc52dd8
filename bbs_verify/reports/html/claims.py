"""The table of claims, each of which opens to its evidence."""

from collections import Counter
from typing import get_args

from markupsafe import Markup

from ...results.facts import ClaimFact, Topic, coq_cell, facts_of
from ...results.records import ClaimRecord, Results, Verdict
from ...results.wording import proved_by, scope, visible
from ..errata import erratum_label
from ..glossary import glossary_of
from ..statements import NUMBERED, group_of, says
from .markup import (
    Content,
    anchor,
    badge,
    claim_link,
    commas,
    definitions,
    formula,
    joined,
    prose,
    tag,
    with_code,
)

_VERDICTS = get_args(Verdict)
_FEW = 3
"""So few claims need no filter, and start open."""


def claims_table(results: Results) -> Markup:
    records = results["claims"]
    few = sum(not record.get("as_premise") for record in records) <= _FEW
    head = tag("tr", (tag("th", name, scope="col") for name in ("paper", "claim", "verdict")))
    rows = [_row(record, records, few and not record.get("as_premise")) for record in records]
    placed = any(record["paper"] for record in records)
    return joined(
        _controls(records) if len(records) > _FEW else None,
        tag(
            "table.claims" if placed else "table.claims.unplaced",
            tag("thead", head),
            tag("tbody", rows),
        ),
    )


def _controls(records: list[ClaimRecord]) -> Markup:
    """Hidden until the script that works them has run."""
    totals = Counter[str](record["verdict"] for record in records)
    choices = {"all": len(records)} | {name: totals[name] for name in _VERDICTS if totals[name]}
    radios = [
        tag(
            "label",
            tag("input", type="radio", name="verdict", value=name, checked=name == "all"),
            f" {name} ({total})",
        )
        for name, total in choices.items()
    ]
    hint = "Search: Lemma 5, rho, carrier…"
    return tag(
        "div.controls",
        tag("input", type="search", id="search", placeholder=hint, aria_label="Search the claims"),
        tag("div", radios, role="radiogroup", aria_label="Verdict"),
        tag("output", id="shown"),
        hidden=True,
    )


def _row(record: ClaimRecord, records: list[ClaimRecord], opened: bool) -> Markup:
    said = tag("span.says", prose(says(record), record))
    summary = tag("summary", tag("b", record["id"]), " ", said)
    facts = [(tag("dt", name), tag("dd", x)) for name, x in _facts(record, records) if x]
    return tag(
        "tr",
        tag(
            "td.place",
            record["paper"]
            or (tag("small", "not in the paper") if record.get("beyond_paper") else ""),
        ),
        tag("td.claim", tag("details", summary, tag("dl", facts), open=opened)),
        tag("td.verdict", verdict(record)),
        id=anchor("claim", record["id"]),
        data_verdict=record["verdict"],
        data_search=_searched(record),
    )


def verdict(record: ClaimRecord) -> Markup:
    by = proved_by(record) and f"by {proved_by(record)}"
    worry = coq_cell(record) in ("stale", "error") and tag("small.coq", f"Coq: {coq_cell(record)}")
    return joined(badge(record), " ", tag("small", by or scope(record)), worry or None)


def _searched(record: ClaimRecord) -> str:
    """The words by which a reader may look for the claim."""
    words = [record["id"], record["paper"], says(record), record["statement"], record["domain"]]
    words += [record["verdict"], proved_by(record)]
    if note := record.get("erratum"):
        words.append(f"erratum {note['number']} errata {erratum_label(note)}")
    if "classes" in record["engines"].get("exhaustive", {}):
        words.append("counting formula closed form")
    return " ".join(words)


def _facts(record: ClaimRecord, records: list[ClaimRecord]) -> list[tuple[str, Content]]:
    name, known = record["id"], {other["id"] for other in records}
    users = [claim_link(other["id"]) for other in records if name in other.get("premises", [])]
    repeats = not record["statement_latex"] and record["statement"] == record["says"]

    def laid_out(*topics: Topic) -> list[tuple[str, Content]]:
        facts = [x for x in facts_of(record, *topics) if not (repeats and x.label == "claim")]
        return [(fact.label, _fact(fact, record, known)) for fact in facts]

    return [
        *laid_out("statement"),
        ("notation", definitions(glossary_of([record])) if group_of(record) == NUMBERED else None),
        *laid_out("counterexample", "evidence", "support"),
        ("note", "It ran only as a premise of another claim." if record.get("as_premise") else ""),
        ("used by", commas(users)),
        ("see", commas(_links(record))),
        *laid_out("rerun"),
    ]


def _fact(fact: ClaimFact, record: ClaimRecord, known: set[str]) -> Content:
    if fact.link:
        return tag("a", fact.text, href=fact.link)
    if fact.claims:
        return commas(claim_link(name) if name in known else name for name in fact.claims)
    if fact.topic == "rerun":
        return tag("code.command", fact.text)
    if fact.label in ("claim", "for") or fact.topic == "counterexample":
        return formula(fact.latex, fact.text)
    if fact.label == "Coq":
        return with_code(fact.text), _in_coq(record)
    return prose(fact.text, record)


def _in_coq(record: ClaimRecord) -> Content:
    lines = Markup("\n").join(
        Markup(" " * (len(line) - len(line.lstrip(" ")))) + visible(line)
        for line in record["coq"].get("statement", "").splitlines()
    )
    by_hand = ", ".join(record["coq"].get("hand_written", ()))
    return (
        tag("code.statement", lines) if lines else None,
        tag("small", f"Written by hand, and so trusted: {by_hand}.") if by_hand else None,
    )


def _links(record: ClaimRecord) -> list[Markup]:
    links = {}
    if "erratum" in record:
        links[f"erratum {record['erratum']['number']}"] = f"erratum-{record['erratum']['number']}"
    if "counterexample" in record:
        links["the counterexample, worked out"] = anchor("counterexample", record["id"])
    if "table" in record["engines"].get("exhaustive", {}):
        links["the table of classes"] = anchor("table", record["id"])
    return [tag("a", text, href=f"#{target}") for text, target in links.items()]
