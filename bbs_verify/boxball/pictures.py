"""Arcs, rigged Young diagrams and orbits, each as terminal text, SVG and LaTeX."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Literal

from ..errors import InputError
from . import arguments, runs
from .arguments import integers
from .scattering import RiggedConfiguration
from .state import State, cells_of, checked_state, sites

# What the pictures share.


CELL = 18
"""The side of one box in an SVG picture, in pixels."""


class Picture(ABC):
    """`print` shows the text, and Jupyter the SVG."""

    @abstractmethod
    def text(self) -> str:
        """For a terminal."""

    @abstractmethod
    def svg(self) -> str:
        """An <svg> element in the colour of the text around it. It is also a whole SVG file."""

    @abstractmethod
    def latex(self) -> str:
        """An environment to paste into a paper. A comment names the package it needs."""

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return self.text()

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg()
        except InputError:  # Too large to draw: Jupyter then shows the text.
            return None


def check_side(size: int, what: str) -> None:
    arguments.check_size(
        size, arguments.PICTURE_SIDE, f"{what} to draw", "draw a part, or read the numbers instead"
    )


def svg_element(width: int, height: int, title: str, shapes: Iterable[str]) -> str:
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" fill="currentColor" '
        'font-family="monospace" font-size="14">'
    )
    return "\n".join([head, f"<title>{title}</title>", *shapes, "</svg>"])


def svg_text(x: float, y: float, content: object, anchor: str = "middle") -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{content}</text>'


def svg_lines(path: Iterable[str], opacity: float = 1) -> str:
    return f'<path d="{" ".join(path)}" fill="none" stroke="currentColor" opacity="{opacity:g}"/>'


def tikz_picture(options: str, commands: Iterable[str]) -> str:
    body = [f"  {command}" for command in commands]
    return "\n".join(
        [r"% \usepackage{tikz}", rf"\begin{{tikzpicture}}[{options}]", *body, r"\end{tikzpicture}"]
    )


# A state under its 10-arcs or its 01-arcs (section 2.1).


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


# A rigged Young diagram (section 2.3).


_DIGIT = 9
"""Pixels for one character of a label."""


class YoungDiagram(Picture):
    """The rows with their riggings on the right. Given N, the vacancy numbers are on the left.

    >>> print(YoungDiagram(RiggedConfiguration([(3, 0), (2, 2), (1, 6), (1, 3)]), n=14))
    0 [ ][ ][ ] 0
    2 [ ][ ] 2
    6 [ ] 6
    6 [ ] 3
    """

    def __init__(self, configuration: RiggedConfiguration, n: int | None = None) -> None:
        if not isinstance(configuration, RiggedConfiguration):
            kind = type(configuration).__name__
            raise TypeError(f"expected a RiggedConfiguration, such as scatter(u), not {kind}")
        rows = configuration.rows
        check_side(len(rows), "rows")
        check_side(rows[0][0] if rows else 0, "columns")
        vacancies = {} if n is None else configuration.vacancies(n)
        self._rows = [(str(vacancies.get(i, "")), i, str(rigging)) for i, rigging in rows]
        self._margin = max((len(vacancy) for vacancy, _, _ in self._rows), default=0)

    def text(self) -> str:
        lines = [
            (f"{vacancy:>{self._margin}} " if vacancy else "") + f"{'[ ]' * length} {rigging}"
            for vacancy, length, rigging in self._rows
        ]
        return "\n".join(lines) or "∅"

    def svg(self) -> str:
        title = "A rigged Young diagram"
        if not self._rows:
            return svg_element(CELL, CELL, title, [svg_text(CELL / 2, 14, "∅")])
        left = _DIGIT * self._margin + 5
        lines, labels, width = [], [], 0
        for k, (vacancy, length, rigging) in enumerate(self._rows):
            # Half a pixel keeps the lines sharp.
            top, right = CELL * k + 0.5, left + CELL * length
            lines.append(f"M{left + 0.5} {top} h{CELL * length} m0 {CELL} h{-CELL * length}")
            lines += [f"M{x + 0.5} {top} v{CELL}" for x in range(left, right + 1, CELL)]
            labels.append(svg_text(right + 5, top + 14, rigging, "start"))
            if vacancy:
                labels.append(svg_text(left - 4, top + 14, vacancy, "end"))
            width = max(width, right + 6 + _DIGIT * len(rigging))
        return svg_element(width, CELL * len(self._rows) + 1, title, [svg_lines(lines), *labels])

    def latex(self) -> str:
        if not self._rows:
            return r"\ensuremath{\emptyset}"
        lines = []
        for vacancy, length, rigging in self._rows:
            # A label sits against its row, so that one of many digits grows away from the boxes.
            before = [rf"\none[{{\makebox[1em][r]{{${vacancy}$}}}}]"] if vacancy else []
            after = rf"\none[{{\makebox[1em][l]{{${rigging}$}}}}]"
            lines.append("  " + " & ".join([*before, *["{}"] * length, after]))
        body = " \\\\\n".join(lines)
        return "\n".join([r"% \usepackage{ytableau}", r"\begin{ytableau}", body, r"\end{ytableau}"])


# An orbit: one row of boxes for each time step.


class SpaceTimeDiagram(Picture):
    """States one under the other, aligned at site 0. A row may also be a result of `evolve_boxes`.

    >>> print(SpaceTimeDiagram([State("1101"), State("001011"), State("00010011")]))
    11010000
    00101100
    00010011
    """

    def __init__(self, states: Iterable[State | Sequence[int]]) -> None:
        self._rows: list[Sequence[int]] = []
        self._width = 1
        for t, row in enumerate(states):
            self._width = max(self._width, sites(row) if isinstance(row, State) else len(row))
            cells = (t + 1) * self._width
            arguments.check_size(
                cells, arguments.TABLE_CELLS, "cells of the orbit", "take fewer steps"
            )
            self._rows.append(
                cells_of(row) if isinstance(row, State) else integers(row, f"row {t}", 0)
            )
        if not self._rows:
            raise InputError("a space-time diagram needs at least one state")
        self._fullest = max(max(row, default=0) for row in self._rows)

    def text(self, empty: str = "0") -> str:
        """For a terminal, with `empty` for an empty box."""
        digits = len(str(self._fullest))
        shown = {held: str(held or empty).rjust(digits) for held in {0}.union(*self._rows)}
        padded = ([*row, *[0] * (self._width - len(row))] for row in self._rows)
        between = " " if digits > 1 else ""
        return "\n".join(between.join(map(shown.__getitem__, row)) for row in padded)

    def svg(self) -> str:
        balls = self._stretches()
        side = max(CELL, 9 * len(str(self._fullest)) + 4) if self._fullest > 1 else 12
        width, height = side * self._width, side * len(self._rows)
        grid = [f"M{x + 0.5} 0 v{height + 1}" for x in range(0, width + 1, side)]
        grid += [f"M0 {y + 0.5} h{width + 1}" for y in range(0, height + 1, side)]
        shapes = [svg_lines(grid, opacity=0.25)]
        for t, first, last, held in balls:
            y = side * (t + 0.5) + 0.5
            for x in (side * (site + 0.5) + 0.5 for site in range(first, last + 1)):
                ball = f'<circle cx="{x:g}" cy="{y:g}" r="4"/>'
                shapes.append(svg_text(x, y + 5, held) if self._fullest > 1 else ball)
        title = "A space-time diagram: sites run to the right, and time down"
        return svg_element(width + 1, height + 1, title, shapes)

    def latex(self) -> str:
        commands = [rf"\draw[black!25, step=1] (0,0) grid ({self._width},{-len(self._rows)});"]
        for t, first, last, held in self._stretches():
            centre = rf"(\j+0.5,{-t - 0.5})"
            ball = rf"\fill {centre} circle (0.33);"
            number = rf"\node at {centre} {{$\scriptstyle {held}$}};"
            places = f"{first},...,{last}" if last > first else first
            commands.append(rf"\foreach \j in {{{places}}} {number if self._fullest > 1 else ball}")
        return tikz_picture("x=0.9em, y=0.9em", commands)

    def _stretches(self) -> list[tuple[int, int, int, int]]:
        """(time, first site, last site, balls in each) for each stretch of equally filled boxes."""
        check_side(self._width, "sites")
        check_side(len(self._rows), "rows")
        found = []
        for t, row in enumerate(self._rows):
            site = 0
            for held, boxes in groupby(row):
                first, site = site, site + len(list(boxes))
                if held:
                    found.append((t, first, site - 1, held))
        return found
