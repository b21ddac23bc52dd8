"""Drawing arcs and rigged Young diagrams as terminal text, SVG and LaTeX.

Everything here takes plain text and numbers, so that a `State` and a `RiggedConfiguration` can draw
themselves in Jupyter. The public classes, which check their arguments, are in `pictures`.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from .... import arguments
from ....errors import InputError

Pair = Literal["10", "01"]
"""The cells at the left and right ends of an arc."""

CELL = 18
"""The side of one box in an SVG picture, in pixels."""

_RISE = 8
"""Pixels from one height of arc to the next, and the radius of the corners."""

_DIGIT = 9
"""Pixels for one character of a label."""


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


class ArcDrawing(Picture):
    """A word of 0s and 1s under the arcs that join each `pair` (section 2.1), or under none.

    If it is `numbered`, the SVG puts each cell in a box, with its site below.
    """

    def __init__(self, cells: str, pair: Pair | None, *, numbered: bool = False) -> None:
        self._title = f"The {pair}-arcs of {cells}" if pair else cells
        self._arcs = _arcs_with_heights(cells, pair) if pair else []
        self._cells = cells.ljust(max((right + 1 for _, right, _ in self._arcs), default=0), "0")
        self._height = max((height for _, _, height in self._arcs), default=0)
        self._numbered = numbered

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
        width, shapes = CELL * len(self._cells), [svg_lines(lines), *cells]
        if not self._numbered:
            return svg_element(width, base + CELL, self._title, shapes)
        walls = [f"M{x + 0.5} {base} v{CELL}" for x in range(0, width + 1, CELL)]
        walls += [f"M0 {y + 0.5} h{width}" for y in (base, base + CELL)]
        sites = [svg_text(CELL * (j + 0.5), base + CELL + 11, j) for j in range(len(self._cells))]
        shapes += [svg_lines(walls, opacity=0.25), '<g font-size="9">', *sites, "</g>"]
        return svg_element(width + 1, base + CELL + 14, self._title, shapes)

    def latex(self) -> str:
        cells = ",".join(self._cells)
        return tikz_picture(
            "x=0.9em, y=0.45em, rounded corners=0.4em",
            [
                rf"\foreach \u [count=\j from 0] in {{{cells}}} \node[below] at (\j,0) {{$\u$}};",
                *(rf"\draw ({a},0) -- ({a},{h}) -| ({b},0);" for a, b, h in self._arcs),
            ],
        )


def _arcs_with_heights(cells: str, pair: Pair) -> list[tuple[int, int, int]]:
    """(left, right, height) of each arc. It is one higher than the highest arc under it.

    The two letters of the pair match like brackets.

    >>> _arcs_with_heights("011", "10")
    [(2, 3, 1), (1, 4, 2)]
    """
    arcs, lefts, heights = [], [], []
    for site, cell in enumerate(cells + "0" * cells.count("1")):
        if cell == pair[0]:
            lefts.append(site)
            heights.append(1)
        elif lefts:
            height = heights.pop()
            arcs.append((lefts.pop(), site, height))
            if heights:
                heights[-1] = max(heights[-1], height + 1)
    return arcs


class YoungDrawing(Picture):
    """Rows (length, rigging), longest first. `vacancies` gives a left label for each length."""

    def __init__(self, rows: Sequence[tuple[int, int]], vacancies: Mapping[int, int]) -> None:
        check_side(len(rows), "rows")
        check_side(rows[0][0] if rows else 0, "columns")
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


class YoungDrawings(Picture):
    """A diagram for each colour. `vacancies` labels the first."""

    def __init__(
        self, diagrams: Sequence[Sequence[tuple[int, int]]], vacancies: Mapping[int, int]
    ) -> None:
        check_side(len(diagrams), "partitions")
        self._each = [YoungDrawing(rows, {} if a else vacancies) for a, rows in enumerate(diagrams)]

    def text(self) -> str:
        if len(self._each) == 1:
            return self._each[0].text()
        return "\n".join(f"partition {a}:\n{x.text()}" for a, x in enumerate(self._each, 1))

    def svg(self) -> str:
        if len(self._each) == 1:
            return self._each[0].svg()
        shapes, left, height = [], 0, 0
        for picture in (x.svg() for x in self._each):
            wide, high = map(int, re.findall(r'viewBox="0 0 (\d+) (\d+)"', picture)[0])
            shapes.append(f'<g transform="translate({left} 0)">{picture}</g>')
            left, height = left + wide + CELL, max(height, high)
        return svg_element(left - CELL, height, "Rigged Young diagrams", shapes)

    def latex(self) -> str:
        return "\n\\quad\n".join(x.latex() for x in self._each)
