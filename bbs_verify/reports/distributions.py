"""The table of a distribution, as text, Markdown, CSV, LaTeX, JSON, HTML or a picture."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape
from itertools import groupby
from typing import Any, NamedTuple

from ..errors import InputError
from ..systems.line.library.formulas import write_polynomial
from ..terms.laws import Coefficients, Key
from ..terms.system import PAPERS, system_named
from . import charts
from .rows import FORMATS, Mathematics, as_data, as_text, write_rows

SCHEMA = 1

_WIDEST_TRIANGLE = 2000
"""A statistic whose values lie further apart is listed, and not laid out with all its zeros."""
_MOST_SHOWN = 200
"""Rows in a notebook."""

Layout = tuple[list[str], list[list[object]]]
"""Headings and rows."""


class Entry(NamedTuple):
    """One class at one N."""

    n: int
    labels: Key
    coefficients: Coefficients
    """Of Σ q^weight over its states, from q^0 up."""


@dataclass(frozen=True, repr=False)
class Table:
    """What `table` gives. It displays itself, and `pandas.DataFrame` takes it or its `rows`."""

    names: tuple[str, ...]
    """The statistics as they were typed."""
    statistics: tuple[str, ...]
    """The same as they were read."""
    weight: str | None
    domain: str
    system: str
    lengths: tuple[int, ...]
    entries: tuple[Entry, ...]
    factored: bool = False

    @property
    def rows(self) -> list[dict[str, Any]]:
        """For each N and class: `n`, each statistic, `count`, and with a weight its polynomial."""
        rows = []
        for n, labels, coefficients in self.entries:
            row: dict[str, Any] = {"n": n, **dict(zip(self.names, labels, strict=True))}
            row["count"] = sum(coefficients)
            if self.weight:
                row["polynomial"] = self._polynomial(coefficients, "*").text
                row["coefficients"] = coefficients
            rows.append(row)
        return rows

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.entries)

    @cached_property
    def totals(self) -> dict[int, int]:
        """The number of states at each N."""
        totals = dict.fromkeys(self.lengths, 0)
        for entry in self.entries:
            totals[entry.n] += sum(entry.coefficients)
        return totals

    @cached_property
    def triangle(self) -> dict[int, dict[int, int]] | None:
        """For one integer statistic: at each N, the count of each value, least to greatest."""
        values: list[Any] = [x for entry in self.entries for x in entry.labels]
        if len(self.names) != 1 or {*map(type, values)} != {int}:
            return None
        if max(values) - min(values) > _WIDEST_TRIANGLE:
            return None
        triangle: dict[int, dict[int, int]] = {n: {} for n in self.lengths}
        for n, group in groupby(zip(self.entries, values, strict=True), lambda x: x[0].n):
            counts = {value: sum(entry.coefficients) for entry, value in group}
            triangle[n] = {k: counts.get(k, 0) for k in range(min(counts), max(counts) + 1)}
        return triangle

    @property
    def oeis(self) -> str | None:
        """The triangle read by rows, to paste into a search of the OEIS."""
        rows = (self.triangle or {}).values()
        return ", ".join(str(count) for row in rows for count in row.values()) or None

    @property
    def title(self) -> str:
        what = f"Σ q^({self.weight})" if self.weight else "States"
        by = f" by {', '.join(self.statistics)}" * bool(self.statistics)
        ring = system_named(self.system).fixed_length
        size = "on N boxes" if ring else "with no ball past site N"
        system = f", in {self.system}" * (self.system != PAPERS)
        return f"{what}{by}, for {self.domain} {size}{system}"

    def write(self, format: str = "text") -> str:
        """As `text`, `markdown`, `csv`, `latex`, `json` or `svg`."""
        if format not in (*FORMATS, "svg"):
            raise InputError(f"no format is called {format!r}; there are {', '.join(FORMATS)}, svg")
        if format == "json":
            return json.dumps(self._as_data(), ensure_ascii=False)
        if format == "svg":
            return self._picture()
        if format == "csv":
            return write_rows(*self._listed("n", "*"), format)
        body = write_rows(*self._layout(), format)
        if format != "text":
            return body
        return "\n".join([self.title, "", body, "", *(f"{a}: {b}" for a, b in self._sequences())])

    def picture(self) -> charts.Chart:
        """A notebook shows it, and its `svg()` is a whole file."""
        return charts.Chart(self._picture())

    def __repr__(self) -> str:
        return self.write()

    def _repr_html_(self) -> str:
        headings, rows = self._layout()

        def line(tag: str, cells: Sequence[object]) -> str:
            sides = ("left" if isinstance(x, tuple | Mathematics) else "right" for x in rows[0])
            shown = (
                f'<{tag} style="text-align: {side}; padding: 0.2em 0.6em">{_html(x)}</{tag}>'
                for x, side in zip(cells, sides, strict=True)
            )
            return f"<tr>{''.join(shown)}</tr>"

        notes = [f"{a}: <code>{b}</code>" for a, b in self._sequences()]
        if len(rows) > _MOST_SHOWN:
            notes.insert(0, f"{_MOST_SHOWN} of {len(rows):,} rows; <code>.rows</code> has them all")
        # The classes keep Jupyter from taking a user's $...$ for LaTeX.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><p>{escape(self.title)}</p><table>'
            f"<thead>{line('th', headings)}</thead>"
            f"<tbody>{''.join(line('td', row) for row in rows[:_MOST_SHOWN])}</tbody></table>"
            f"{''.join(f'<p>{note}</p>' for note in notes)}</div>"
        )

    def _sequences(self) -> list[tuple[str, str]]:
        totals = ("totals", ", ".join(map(str, self.totals.values())))
        return [totals, *([("OEIS, by rows", self.oeis)] if self.oeis else [])]

    def _layout(self) -> Layout:
        if not self.triangle or self.weight:
            return self._listed("N", "")
        values = self._values(self.triangle)
        rows: list[list[object]] = [
            [n, *map(row.get, values), self.totals[n]] for n, row in self.triangle.items()
        ]
        return ["N", *map(str, values), "total"], rows

    @staticmethod
    def _values(triangle: dict[int, dict[int, int]]) -> range:
        values = [k for row in triangle.values() for k in row]
        return range(min(values), max(values) + 1)

    def _listed(self, n: str, times: str) -> Layout:
        rows: list[list[object]] = [[x.n, *x.labels, sum(x.coefficients)] for x in self.entries]
        for row, entry in zip(rows, self.entries if self.weight else (), strict=False):
            row.append(self._polynomial(entry.coefficients, times))
        return [n, *self.names, "count", *["polynomial"] * bool(self.weight)], rows

    def _polynomial(self, coefficients: Coefficients, times: str) -> Mathematics:
        text = (_factored if self.factored else write_polynomial)(coefficients, times=times)
        return Mathematics(text, re.sub(r"\^(\d+)", r"^{\1}", text))

    def _as_data(self) -> dict[str, object]:
        rows = []
        for n, labels, coefficients in self.entries:
            row = {"n": n, "labels": as_data(labels), "count": sum(coefficients)}
            if self.weight:
                row["coefficients"] = coefficients
            if self.factored:
                row["factored"] = _factored(coefficients, times="*")
            rows.append(row)
        return {
            "schema": SCHEMA,
            "statistics": self.statistics,
            "weight": self.weight,
            "domain": self.domain,
            "system": self.system,
            "rows": rows,
            "totals": [{"n": n, "count": count} for n, count in self.totals.items()],
            "oeis": self.oeis,
        }

    def _picture(self) -> str:
        """Every N for one integer statistic, and otherwise the last N that has a state."""
        if self.triangle:
            return charts.histograms(self.title, self.names[0], self.triangle)
        n = self.entries[-1].n
        title, last = f"{self.title}; N = {n}", [x for x in self.entries if x.n == n]
        counts: dict[Any, int] = {x.labels: sum(x.coefficients) for x in last}
        if not self.names:
            return charts.histograms(title, "power of q", {n: dict(enumerate(last[0][2]))})
        if all([*map(type, labels)] == [int, int] for labels in counts):
            return charts.grid(title, self.names, counts)
        return charts.bars(title, {", ".join(map(as_text, x)): counts[x] for x in counts})


def _html(cell: object) -> str:
    text = escape(as_text(cell))
    return re.sub(r"\^(\d+)", r"<sup>\1</sup>", text) if isinstance(cell, Mathematics) else text


def _factored(coefficients: Coefficients, times: str) -> str:
    """Into irreducible factors over the integers.

    >>> _factored((0, 0, 2, 4, 2), ""), _factored((0, 1, 1), "*"), _factored((1, 1, 1), "")
    ('2q^2 (1 + q)^2', 'q*(1 + q)', '1 + q + q^2')
    """
    import sympy

    lowest = next(power for power, x in enumerate(coefficients) if x)
    content, found = sympy.Poly(coefficients[lowest:][::-1], sympy.Symbol("q")).factor_list()
    factors = [(tuple(map(int, x.all_coeffs()[::-1])), power) for x, power in found]
    factors.sort(key=lambda factor: (len(factor[0]), factor))
    first = write_polynomial((0,) * lowest + (int(content),), times=times)
    if not factors or (first == "1" and [power for _, power in factors] == [1]):
        return write_polynomial(coefficients, times=times)
    texts = [f"({write_polynomial(x, times=times)})" + f"^{k}" * (k > 1) for x, k in factors]
    return (times or " ").join([first] * (first != "1") + texts)
