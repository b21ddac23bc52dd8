"""A rigged Young diagram (section 2.3)."""

from ..scattering import RiggedConfiguration
from .picture import CELL, Picture, check_side, svg_element, svg_lines, svg_text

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
