"""The public pictures: arcs, rigged Young diagrams and orbits, each as text, SVG and LaTeX."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from .... import arguments
from ....arguments import integers
from ....errors import InputError
from ....terms.system import is_state
from .drawing import (
    CELL,
    ArcDrawing,
    Pair,
    Picture,
    YoungDrawings,
    check_side,
    svg_element,
    svg_lines,
    svg_text,
    tikz_picture,
)
from .scattering import RiggedRows
from .state import State, checked_state, sites


class ArcDiagram(ArcDrawing):
    """The arcs that join each `pair`. The k-th arc lines are drawn at height k.

    >>> print(ArcDiagram(State("00111001")))
        ┌─────────────┐
        │ ┌─────┐     │
        │ │ ┌─┐ │ ┌─┐ │
    0 0 1 1 1 0 0 1 0 0
    """

    def __init__(self, u: State, pair: Pair = "10") -> None:
        if pair not in ("10", "01"):
            raise InputError(f"the pair must be '10' or '01', not {pair!r}")
        check_side(sites(checked_state(u)), "sites")
        super().__init__(str(u), pair)


class YoungDiagram(YoungDrawings):
    """The rows with their riggings on the right. Given N, the vacancy numbers are on the left.

    >>> from bbs_verify import RiggedConfiguration
    >>> print(YoungDiagram(RiggedConfiguration([(3, 0), (2, 2), (1, 6), (1, 3)]), n=14))
    0 [ ][ ][ ] 0
    2 [ ][ ] 2
    6 [ ] 6
    6 [ ] 3
    """

    def __init__(self, configuration: RiggedRows, n: int | None = None) -> None:
        if not isinstance(configuration, RiggedRows):
            kind = type(configuration).__name__
            raise TypeError(f"expected a RiggedConfiguration, such as scatter(u), not {kind}")
        vacancies = {} if n is None else configuration.vacancies(n)
        super().__init__(configuration._diagrams(), vacancies)


class SpaceTimeDiagram(Picture):
    """States of any system, or lists of cells, one under the other and aligned at site 0.

    >>> print(SpaceTimeDiagram([State("1101"), State("001011"), State("00010011")]))
    11010000
    00101100
    00010011
    """

    def __init__(self, states: Iterable[Any]) -> None:
        self._rows: list[Sequence[int]] = []
        self._width, self._coloured = 1, False
        for t, row in enumerate(states):
            self._width = max(self._width, row.width if is_state(row) else len(row))
            self._coloured |= hasattr(row, "is_coloured")
            cells = (t + 1) * self._width
            arguments.check_size(
                cells, arguments.TABLE_CELLS, "cells of the orbit", "take fewer steps"
            )
            self._rows.append(row.cells() if is_state(row) else integers(row, f"row {t}", 0))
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
                if self._coloured and self._fullest > 1:
                    # Each hue is a golden angle past the last, so that near colours look unlike.
                    tint = f'fill="hsl({held * 137 % 360}, 70%, 55%)" opacity="0.45"'
                    shapes.append(f'<circle cx="{x:g}" cy="{y:g}" r="{side / 2 - 1:g}" {tint}/>')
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
