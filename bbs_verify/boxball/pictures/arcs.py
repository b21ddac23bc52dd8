"""A state under its 10-arcs or its 01-arcs (section 2.1)."""

from typing import Literal

from ...errors import InputError
from .. import runs
from ..state import State, checked_state, sites
from .picture import CELL, Picture, check_side, svg_element, svg_lines, svg_text, tikz_picture

_RISE = 8
"""Pixels from one height of arc to the next, and the radius of the corners."""


class ArcDiagram(Picture):
    """The arcs that join each `pair`. The k-th arc lines are drawn at height k.

    >>> print(ArcDiagram(State("00111001")))
        ┌─────────────┐
        │ ┌─────┐     │
        │ │ ┌─┐ │ ┌─┐ │
    0 0 1 1 1 0 0 1 0 0
    """

    def __init__(self, u: State, pair: Literal["10", "01"] = "10") -> None:
        if pair not in ("10", "01"):
            raise InputError(f"the pair must be '10' or '01', not {pair!r}")
        check_side(sites(checked_state(u)), "sites")
        arcs = runs.arcs10(u) if pair == "10" else runs.arcs01(u)
        self._title = f"The {pair}-arcs of {u}"
        self._cells = str(u).ljust(max((right + 1 for _, right in arcs), default=0), "0")
        self._arcs = _with_heights(arcs)
        self._height = max((height for _, _, height in self._arcs), default=0)

    def text(self) -> str:
        lines = [[" "] * (2 * len(self._cells)) for _ in range(self._height)]
        for left, right, height in self._arcs:
            lines[height - 1][2 * left : 2 * right + 1] = f"┌{'─' * (2 * (right - left) - 1)}┐"
            for line in lines[: height - 1]:
                line[2 * left] = line[2 * right] = "│"
        return "\n".join([*("".join(line).rstrip() for line in lines[::-1]), " ".join(self._cells)])

    def svg(self) -> str:
        base = _RISE * self._height + 2
        corner = f"a{_RISE} {_RISE} 0 0 1 {_RISE}"
        lines = [
            f"M{CELL * left + CELL // 2} {base} v{-_RISE * (height - 1)} {corner} {-_RISE} "
            f"h{CELL * (right - left) - 2 * _RISE} {corner} {_RISE} V{base}"
            for left, right, height in self._arcs
        ]
        cells = [svg_text(CELL * (j + 0.5), base + 14, cell) for j, cell in enumerate(self._cells)]
        width = CELL * len(self._cells)
        return svg_element(width, base + CELL, self._title, [svg_lines(lines), *cells])

    def latex(self) -> str:
        cells = ",".join(self._cells)
        return tikz_picture(
            "x=0.9em, y=0.45em, rounded corners=0.4em",
            [
                rf"\foreach \u [count=\j from 0] in {{{cells}}} \node[below] at (\j,0) {{$\u$}};",
                *(rf"\draw ({a},0) -- ({a},{h}) -| ({b},0);" for a, b, h in self._arcs),
            ],
        )


def _with_heights(arcs: runs.Arcs) -> list[tuple[int, int, int]]:
    """(left, right, height): an arc is one higher than the highest arc under it."""
    drawn, outermost = [], list[tuple[int, int]]()
    for left, right in sorted(arcs, key=lambda arc: arc[1]):
        height = 1
        while outermost and outermost[-1][0] > left:
            height = max(height, outermost.pop()[1] + 1)
        outermost.append((left, height))
        drawn.append((left, right, height))
    return drawn
