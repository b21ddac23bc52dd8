"""The errata, and each counterexample with both sides worked out."""

from ...boxball import runs
from ...boxball.state import State
from ...results.records import ClaimRecord, Results
from ...results.wording import place, scope
from ..glossary import rules_for
from ..overview import Erratum, errata
from ..worked_steps import Pair, Side, sides
from .markup import Html, anchor, badge, claim_link, definitions, formula, joined, prose, tag, value

# A state drawn as numbered boxes, under the arcs that the next step reads.


_BOX, _RISE = 22, 7


def drawing(cells: str, pair: Pair | None) -> Html:
    arcs = {"10": runs.arcs10, "01": runs.arcs01}[pair](State(cells)) if pair else ()
    heights: dict[tuple[int, int], int] = {}
    for left, right in sorted(arcs, key=lambda arc: arc[1] - arc[0]):
        inner = [height for (a, b), height in heights.items() if left < a and b < right]
        heights[left, right] = 1 + max(inner, default=0)
    # One more empty box stands for the zeros that follow.
    boxes = cells.ljust(max([len(cells) + 1, *(right + 1 for _, right in arcs)]), "0")
    top = _RISE * max(heights.values(), default=0) + 2
    shapes = [
        tag("path", d=f"M{_centre(a)} {top}v{-_RISE * height}H{_centre(b)}V{top}")
        for (a, b), height in heights.items()
    ]
    for site, cell in enumerate(boxes):
        x, middle = _centre(site), top + _BOX // 2
        shapes += [
            tag("rect", x=x - _BOX // 2, y=top, width=_BOX, height=_BOX),
            tag("circle", cx=x, cy=middle, r=7) if cell == "1" else Html(),
            tag("text", str(site), x=x, y=top + _BOX + 12),
        ]
    width, height = _BOX * len(boxes) + 2, top + _BOX + 15
    label = f"{cells} with its {pair}-arcs" if pair else cells
    picture = tag("svg.state", shapes, width=width, height=height, role="img", aria_label=label)
    note = f"{pair}-arcs" if arcs else f"no {pair}-arc"
    return tag("div.drawing", picture, tag("small", note) if pair else None)


def _centre(site: int) -> int:
    return 1 + _BOX * site + _BOX // 2


# The errata, and each counterexample with both sides worked out.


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
