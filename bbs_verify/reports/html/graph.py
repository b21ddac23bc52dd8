"""The graph of premises, drawn from left to right."""

from itertools import pairwise

from markupsafe import Markup

from ...results.records import ClaimRecord, Results
from ...results.wording import standing, verdict_label
from ..graph_layout import layered
from .markup import SIGNS, anchor, tag

_LETTER, _GAP, _NODE, _LANE, _MARGIN = 6.7, 110, 34, 5, 7
_LONGEST_LABEL = 32


def graph(results: Results) -> Markup:
    records = {record["id"]: record for record in results["claims"]}
    premises = {name: record.get("premises", []) for name, record in records.items()}
    columns, routes = layered(premises)
    if not routes:
        return Markup()
    heights = [sum((_NODE if isinstance(s, str) else _LANE) + _MARGIN for s in c) for c in columns]
    boxes, x = {}, 2
    for column, height in zip(columns, heights, strict=True):
        labels = [
            line for slot in column if isinstance(slot, str) for line in _label(records[slot])
        ]
        width = round(_LETTER * max(map(len, labels))) + 14
        y = 2 + (max(heights) - height) // 2
        for slot in column:
            size = _NODE if isinstance(slot, str) else _LANE
            boxes[slot] = (x, y + size // 2, width)
            y += size + _MARGIN
        x += width + _GAP
    edges = [
        tag(
            "path",
            d=_path([boxes[slot] for slot in route]),
            marker_end="url(#arrow)",
            data_premise=anchor("claim", premise),
            data_claim=anchor("claim", claim),
        )
        for (premise, claim), route in routes.items()
    ]
    nodes = [_node(records[slot], *box) for slot, box in boxes.items() if isinstance(slot, str)]
    tip = tag("polygon", points="0,0 7,3 0,6")
    arrow = tag(
        "marker",
        tip,
        id="arrow",
        markerWidth=7,
        markerHeight=6,
        refX=7,
        refY=3,
        markerUnits="userSpaceOnUse",
    )
    width, height = x - _GAP + 2, max(heights) + 2
    picture = tag(
        "svg.graph",
        arrow,
        edges,
        nodes,
        viewBox=f"0 0 {width} {height}",
        width=width,
        role="group",
        aria_label="Which claim rests on which",
    )
    return tag("div.scrolls", picture)


def _label(record: ClaimRecord) -> list[str]:
    lines = [record["id"], f"{SIGNS[standing(record)]} {record['paper'] or record['verdict']}"]
    return [s if len(s) <= _LONGEST_LABEL else f"{s[: _LONGEST_LABEL - 1]}…" for s in lines]


def _path(boxes: list[tuple[int, int, int]]) -> str:
    """Out of the first box, straight through the lanes, and into the last."""
    moves = [f"M{boxes[0][0] + boxes[0][2]} {boxes[0][1]}"]
    for (left, start, width), (right, end, _) in pairwise(boxes):
        bend = (left + width + right - 6) // 2
        moves.append(f"H{left + width}C{bend} {start} {bend} {end} {right - 6} {end}H{right}")
    return "".join(moves)


def _node(record: ClaimRecord, x: int, y: int, width: int) -> Markup:
    name, place = _label(record)
    return tag(
        f"a.{standing(record)}" + (".placed" if record["paper"] else ""),
        tag("title", f"{record['id']}: {verdict_label(record)}"),
        tag("rect", x=x, y=y - _NODE // 2, width=width, height=_NODE, rx=5),
        tag("text", name, x=x + 7, y=y - 3),
        tag("text.second", place, x=x + 7, y=y + 11),
        href=f"#{anchor('claim', record['id'])}",
    )
