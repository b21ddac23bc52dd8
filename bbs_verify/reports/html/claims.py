"""The table of claims, each of which opens to its evidence."""

from collections import Counter
from typing import get_args
from urllib.parse import quote

from markupsafe import Markup

from ...results.records import ClaimRecord, Results, Verdict
from ...results.wording import account, scope, visible
from .markup import Content, anchor, badge, claim_link, commas, formula, joined, prose, tag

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
    says = record["says"] or record["statement"]
    if record["paper"] and says.startswith(f"{record['paper']}: "):
        says = says.removeprefix(f"{record['paper']}: ")
    summary = tag("summary", tag("b", record["id"]), " ", tag("span.says", prose(says, record)))
    facts = [(tag("dt", name), tag("dd", x)) for name, x in _facts(record, records) if x]
    return tag(
        "tr",
        tag(
            "td.place",
            record["paper"]
            or (tag("small", "not in the paper") if record.get("beyond_paper") else ""),
        ),
        tag("td.claim", tag("details", summary, tag("dl", facts), open=opened)),
        tag("td.verdict", badge(record), " ", tag("small", scope(record))),
        id=anchor("claim", record["id"]),
        data_verdict=record["verdict"],
        data_search=" ".join(
            [
                record["id"],
                record["paper"],
                says,
                record["statement"],
                record["domain"],
                record["verdict"],
            ]
        ),
    )


def _facts(record: ClaimRecord, records: list[ClaimRecord]) -> list[tuple[str, Content]]:
    name, known = record["id"], {other["id"] for other in records}
    repeats = not record["statement_latex"] and record["statement"] == record["says"]
    premises = [claim_link(p) if p in known else p for p in record.get("premises", [])]
    users = [claim_link(other["id"]) for other in records if name in other.get("premises", [])]
    facts: list[tuple[str, Content]] = [
        ("Statement", None if repeats else formula(record["statement_latex"], record["statement"])),
        ("Domain", formula(record["domain_latex"], record["domain"])),
        ("Reason", record.get("reason")),
        *(
            (engine, prose(account(outcome), record))
            for engine, outcome in record["engines"].items()
        ),
        ("Note", "It ran only as a premise of another claim." if record.get("as_premise") else ""),
        ("Rests on", commas(premises)),
        ("Used by", commas(users)),
        ("To prove it", prose(record.get("missing", ""), record)),
        ("See", commas(_links(record))),
    ]
    if "certificate" in record:
        # The link is built from the id, since the path in an edited file could lead anywhere.
        link = tag("a", f"{name}.smt2", href=f"certificates/{quote(visible(name), safe='')}.smt2")
        digest = tag("small", f"SHA-256 {record['certificate']['sha256'][:16]}…")
        facts.append(("Certificate", (link, " ", digest)))
    return [*facts, ("Rerun", record["command"] and tag("code.command", record["command"]))]


def _links(record: ClaimRecord) -> list[Markup]:
    links = {}
    if "erratum" in record:
        links[f"erratum {record['erratum']['number']}"] = f"erratum-{record['erratum']['number']}"
    if "counterexample" in record:
        links["the counterexample, worked out"] = anchor("counterexample", record["id"])
    if "table" in record["engines"].get("exhaustive", {}):
        links["the table of classes"] = anchor("table", record["id"])
    return [tag("a", text, href=f"#{target}") for text, target in links.items()]
