"""The table of claims, each of which opens to its evidence."""

from collections import Counter
from typing import get_args
from urllib.parse import quote

from markupsafe import Markup

from ...results.records import ClaimRecord, Results, Verdict, certificate_name
from ...results.wording import account, scope, visible
from ..certified import Certified
from .markup import (
    Content,
    anchor,
    badge,
    claim_link,
    commas,
    formula,
    joined,
    prose,
    tag,
    with_code,
)

_VERDICTS = get_args(Verdict)
_FEW = 3
"""So few claims need no filter, and start open."""


def claims_table(results: Results, coq: Certified) -> Markup:
    records = results["claims"]
    few = sum(not record.get("as_premise") for record in records) <= _FEW
    head = tag("tr", (tag("th", name, scope="col") for name in ("paper", "claim", "verdict")))
    rows = [_row(record, records, coq, few and not record.get("as_premise")) for record in records]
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


def _row(record: ClaimRecord, records: list[ClaimRecord], coq: Certified, opened: bool) -> Markup:
    says = record["says"] or record["statement"]
    if record["paper"] and says.startswith(f"{record['paper']}: "):
        says = says.removeprefix(f"{record['paper']}: ")
    summary = tag("summary", tag("b", record["id"]), " ", tag("span.says", prose(says, record)))
    facts = [(tag("dt", name), tag("dd", x)) for name, x in _facts(record, records, coq) if x]
    return tag(
        "tr",
        tag(
            "td.place",
            record["paper"]
            or (tag("small", "not in the paper") if record.get("beyond_paper") else ""),
        ),
        tag("td.claim", tag("details", summary, tag("dl", facts), open=opened)),
        tag("td.verdict", badge(record), " ", tag("small", scope(record)), recorded(record, coq)),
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
                f"Coq {coq.cell(record)}" if coq.provers else "",
            ]
        ),
    )


def _facts(
    record: ClaimRecord, records: list[ClaimRecord], coq: Certified
) -> list[tuple[str, Content]]:
    name, known = record["id"], {other["id"] for other in records}
    repeats = not record["statement_latex"] and record["statement"] == record["says"]
    premises = [claim_link(p) if p in known else p for p in record.get("premises", [])]
    users = [claim_link(other["id"]) for other in records if name in other.get("premises", [])]
    lacking = "why z3 does not prove it" if coq.has_proof(record) else "to prove it"
    facts: list[tuple[str, Content]] = [
        ("statement", None if repeats else formula(record["statement_latex"], record["statement"])),
        ("domain", formula(record["domain_latex"], record["domain"])),
        ("reason", record.get("reason")),
        *(
            (engine, prose(account(outcome), record))
            for engine, outcome in record["engines"].items()
        ),
        ("note", "It ran only as a premise of another claim." if record.get("as_premise") else ""),
        ("rests on", commas(premises)),
        ("used by", commas(users)),
        (lacking, prose(record.get("missing", ""), record)),
        ("Coq", _coq(record, coq)),
        ("see", commas(_links(record))),
    ]
    if "certificate" in record:
        file = certificate_name(record)
        link = tag("a", file, href=f"certificates/{quote(visible(file), safe='')}")
        digest = tag("small", f"SHA-256 {record['certificate']['sha256'][:16]}…")
        facts.append(("certificate", (link, " ", digest)))
    return [*facts, ("rerun", record["command"] and tag("code.command", record["command"]))]


def recorded(record: ClaimRecord, coq: Certified) -> Markup | None:
    """Coq's result, under the verdict."""
    if not coq.provers or coq.cell(record) == "n/a":
        return None
    result = tag(f"span.badge.{coq.status(record)}", coq.cell(record))
    return tag("small.coq", "Coq's record: ", result)


def _coq(record: ClaimRecord, coq: Certified) -> Content:
    if not (found := coq.standings.get(record["id"])):
        return None
    lines = Markup("\n").join(
        Markup(" " * (len(line) - len(line.lstrip(" ")))) + visible(line)
        for line in found.statement.splitlines()
    )
    by_hand = f"Written by hand, and so trusted: {', '.join(found.hand_written)}."
    return (
        with_code(coq.account(record)),
        tag("code.statement", lines) if lines else None,
        tag("small", by_hand) if found.hand_written else None,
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
