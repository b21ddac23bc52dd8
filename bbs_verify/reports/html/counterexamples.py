"""The errata, and each counterexample with both sides worked out."""

from itertools import groupby

from markupsafe import Markup

from ...results.records import ClaimRecord, Results
from ...results.wording import place
from ...systems.line.library.drawing import ArcDrawing, Pair
from ..errata import ErratumClaims, errata
from ..glossary import rules_for
from ..worked_steps import WorkedSide, sides
from .claims import verdict
from .markup import anchor, badge, claim_link, definitions, formula, joined, prose, tag, value


def errata_cards(results: Results) -> Markup:
    return joined(
        (tag("h3.group", heading) if heading else None, [*map(_erratum, group)])
        for heading, group in groupby(errata(results), lambda erratum: erratum.heading)
    )


def other_cards(results: Results) -> Markup:
    return joined(
        tag(
            "article.card", tag("h3", claim_link(record["id"]), " ", badge(record)), _worked(record)
        )
        for record in results["claims"]
        if "counterexample" in record and "erratum" not in record
    )


def _erratum(erratum: ErratumClaims) -> Markup:
    notes = [
        (
            tag("dt", "As printed"),
            tag("dd", prose(note["printed"], erratum.records[0])),
            tag("dt", "Repair"),
            tag("dd", prose(note["repair"], erratum.records[0])),
        )
        for note in erratum.notes
    ]
    verdicts = [tag("div", claim_link(r["id"]), " ", verdict(r)) for r in erratum.records]
    return tag(
        "article.card",
        tag("h3", f"Erratum {erratum.number}: {erratum.places} ", tag("small", erratum.label)),
        tag("dl", notes, tag("dt", "Claims"), tag("dd", verdicts)),
        map(_worked, erratum.records),
        id=f"erratum-{erratum.number}",
    )


def _worked(record: ClaimRecord) -> Markup:
    if not (found := record.get("counterexample")):
        return Markup()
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


def _side(side: WorkedSide) -> Markup:
    steps = [
        tag(
            "li",
            formula(line.step["latex"], line.step["term"]),
            " = ",
            tag("code", value(line.step["value"])),
            _drawing(line.step["value"], line.pair) if line.drawable else None,
        )
        for line in side.lines
    ]
    if steps and not side.value:
        return tag("div.side.wide", f"{side.name.capitalize()}:", tag("ol", steps))
    result = tag("p.result", f"{side.name.capitalize()}: ", tag("code", value(side.value)))
    return tag("div.side", tag("ol", steps) if steps else None, result)


def _drawing(cells: str, pair: Pair | None) -> Markup:
    # One more empty box stands for the zeros that follow.
    svg = ArcDrawing(cells + "0", pair, numbered=True).svg()
    # Within HTML it needs no namespace, and the page then names no address at all.
    picture = Markup(svg.replace(' xmlns="http://www.w3.org/2000/svg"', ""))
    note = f"{pair}-arcs" if pair and pair in cells + "0" else f"no {pair}-arc"
    return tag("div.drawing", picture, tag("small", note) if pair else None)
