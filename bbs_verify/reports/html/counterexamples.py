"""The errata, and each counterexample with both sides worked out."""

from ...engines.records import ClaimRecord, Results
from ..glossary import rules_for
from ..statements import Erratum, errata
from ..wording import place, scope
from ..working import Side, sides
from .markup import Html, anchor, badge, claim_link, definitions, joined, prose, tag, value
from .mathml import formula
from .states import drawing


def errata_cards(results: Results) -> Html:
    return joined(map(_erratum, errata(results)))


def other_cards(results: Results) -> Html:
    return joined(
        tag(
            "article.card", tag("h3", claim_link(record["id"]), " ", badge(record)), _worked(record)
        )
        for record in results["claims"]
        if "counterexample" in record and "erratum" not in record
    )


def _erratum(erratum: Erratum) -> Html:
    notes = [
        (
            tag("dt", "As printed"),
            tag("dd", prose(note["printed"], erratum.records[0])),
            tag("dt", "Repair"),
            tag("dd", prose(note["repair"], erratum.records[0])),
        )
        for note in erratum.notes
    ]
    verdicts = [
        tag("div", claim_link(r["id"]), " ", badge(r), " ", scope(r)) for r in erratum.records
    ]
    return tag(
        "article.card",
        tag("h3", f"Erratum {erratum.number}: {erratum.places} ", tag("small", erratum.kind)),
        tag("dl", notes, tag("dt", "Claims"), tag("dd", verdicts)),
        map(_worked, erratum.records),
        id=f"erratum-{erratum.number}",
    )


def _worked(record: ClaimRecord) -> Html:
    if not (found := record.get("counterexample")):
        return Html()
    relation = found.get("relation", record["statement"])
    statement = formula(record["statement_latex"], record["statement"])
    part = ("The part that fails is ", tag("code", relation), ".")
    rules = definitions(rules_for(record))
    return tag(
        "div.worked",
        tag("h4", f"Counterexample: {place(found)}"),
        tag("p", statement),
        tag("p", part) if relation != record["statement"] else None,
        tag("div.sides", map(_side, sides(record))),
        rules and tag("details.rules", tag("summary", "How to do each step"), rules),
        id=anchor("counterexample", record["id"]),
    )


def _side(side: Side) -> Html:
    steps = [
        tag(
            "li",
            formula(line.step["latex"], line.step["term"]),
            " = ",
            tag("code", value(line.step["value"])),
            drawing(line.step["value"], line.pair) if line.drawable else None,
        )
        for line in side.lines
    ]
    if steps and not side.value:
        return tag("div.side.wide", f"{side.name.capitalize()}:", tag("ol", steps))
    result = tag("p.result", f"{side.name.capitalize()}: ", tag("code", value(side.value)))
    return tag("div.side", tag("ol", steps) if steps else None, result)
