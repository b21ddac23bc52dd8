"""A state drawn as numbered boxes, under the arcs that the next step reads."""

from ...boxball import runs
from ...boxball.state import State
from ..working import Pair
from .markup import Html, tag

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
