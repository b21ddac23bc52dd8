"""The laws that `discover` found, as text, Markdown, CSV, LaTeX, JSON or HTML."""

import json
from dataclasses import dataclass
from html import escape
from typing import Any

from ..results import wording
from ..results.records import ClaimRecord
from ..results.verdicts import not_certified
from ..runner.discovery import Found
from ..terms.system import PAPERS
from .rows import Mathematics, write_rows

SCHEMA = 1

_HEADINGS = ["verdict", "statement", "evidence"]


@dataclass(frozen=True, repr=False)
class Discovery:
    """What `discover` gives. It displays itself, and `pandas.DataFrame` takes its `rows`."""

    statistics: tuple[str, ...]
    """Those among which laws were sought."""
    under: str | None
    domain: str
    """Empty for the usual one."""
    system: str
    found: tuple[Found, ...]

    @property
    def laws(self) -> list[dict[str, Any]]:
        """Each has a `statement` that `check` reads, and its `verdict`."""
        return [_as_data(x) for x in self.found if not x.pair]

    @property
    def equidistributed(self) -> list[dict[str, Any]]:
        """The same, with the two `statistics`."""
        return [_as_data(x) | {"statistics": list(x.pair)} for x in self.found if x.pair]

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [*map(_as_data, self.found)]

    @property
    def is_decided(self) -> bool:
        """Whether each is proved or checked, and certified if Coq was asked."""
        records = (x.record for x in self.found)
        return all(x["verdict"] in ("proved", "checked") and not not_certified(x) for x in records)

    def write(self, format: str = "text") -> str:
        """As `text`, `markdown`, `csv`, `latex` or `json`."""
        if format == "json":
            about = {"statistics": self.statistics, "under": self.under, "system": self.system}
            lists = {"laws": self.laws, "equidistributed": self.equidistributed}
            return json.dumps({"schema": SCHEMA, **about, **lists}, ensure_ascii=False)
        rows: list[list[object]] = [[x[name] for name in _HEADINGS] for x in self.rows]
        for row, found in zip(rows, self.found if format == "latex" else (), strict=False):
            if latex := _latex(found):
                row[1] = Mathematics(found.statement, latex)
        body = write_rows(_HEADINGS, rows, format)
        if format != "text":
            return body
        return "\n\n".join([self._title, *[body] * bool(rows), self._summary])

    def __repr__(self) -> str:
        return self.write()

    def _repr_html_(self) -> str:
        def line(tag: str, cells: list[str]) -> str:
            style = "text-align: left; padding: 0.2em 0.6em"
            shown = (f'<{tag} style="{style}">{escape(x)}</{tag}>' for x in cells)
            return f"<tr>{''.join(shown)}</tr>"

        rows = "".join(line("td", [x[name] for name in _HEADINGS]) for x in self.rows)
        table = f"<table>{line('th', _HEADINGS)}{rows}</table>" * bool(rows)
        # The classes keep Jupyter from taking a user's $...$ for LaTeX.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><p>{escape(self._title)}</p>{table}'
            f"<p>{self._summary}</p></div>"
        )

    @property
    def _title(self) -> str:
        system = f", in {self.system}" * (self.system != PAPERS)
        domain = f", for {self.domain}" * bool(self.domain)
        image = f", at u and at {self.under}" * bool(self.under)
        return f"Among {', '.join(self.statistics)}{image}{domain}{system}"

    @property
    def _summary(self) -> str:
        proved = sum(x["verdict"] == "proved" for x in self.laws)
        laws = wording.count(len(self.laws), "law") + f", {proved} proved" * bool(self.laws)
        return f"{laws}; {wording.count(len(self.equidistributed), 'equidistributed pair')}"


def _as_data(found: Found) -> dict[str, Any]:
    record = found.record
    return {
        "statement": found.statement,
        "verdict": record["verdict"],
        "proved_by": list(record.get("proved_by", ())),
        "evidence": _evidence(record),
    }


def _evidence(record: ClaimRecord) -> str:
    proved = f"{wording.scope(record)}, by {wording.proved_by(record)}"
    said = proved if record["verdict"] == "proved" else wording.scope(record)
    return "; ".join(filter(None, [said, wording.problem(record)]))


def _latex(found: Found) -> str:
    """Empty where the statement has no such form."""
    latex, domain = (found.record.get(x, "") for x in ("statement_latex", "domain_latex"))
    return rf"{latex} \quad ({domain})" if latex and domain else str(latex)
