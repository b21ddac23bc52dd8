"""Markdown for a code host: the summary, the errata and the fermionic tables."""

import re
from collections.abc import Iterable, Sequence
from urllib.parse import quote

from tabulate import DataRow, Line, TableFormat, tabulate

from ..boxball.drawing import ArcDrawing
from ..results.baselines import Comparison
from ..results.records import ClaimRecord, Results, Table
from ..results.wording import (
    claim_totals,
    engine_cell,
    engine_names,
    legend,
    place,
    scope,
    standing,
    verdict_label,
    visible,
)
from .enumerations import enumerations
from .glossary import glossary, glossary_of
from .overview import (
    MARKER,
    MEANINGS,
    NOTATION,
    backends_table,
    errata,
    overview,
    totals_table,
)
from .worked_steps import Side, sides

_MOST_LISTED = 200
"""GitHub drops a step summary of more than 1 MiB."""

_ROW = DataRow("| ", " | ", " |")
_UNPADDED = TableFormat(None, Line("| ---", "", " | ---", " |"), None, None, _ROW, _ROW, 0, None)
"""In a padded table, one longer cell would change every line of a committed report."""


def escaped(text: str) -> str:
    r"""
    >>> print(escaped("# a | <b> *c* T_M"))
    \# a \| &lt;b&gt; \*c\* T\_M
    """
    text = re.sub(r"[\\`*_\[\]|~$]|^[#+=-]|#$", r"\\\g<0>", visible(text))
    text = re.sub(r"^(\d+)([.)])", r"\1\\\2", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _table(columns: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """The cells are Markdown already."""
    return tabulate(rows, columns, _UNPADDED, stralign=None, disable_numparse=True) if rows else ""


def _plain_table(table: Table | None) -> str:
    if table is None:
        return ""
    return _table([*map(escaped, table["columns"])], [[*map(escaped, r)] for r in table["rows"]])


def _bullets(lines: Iterable[str]) -> str:
    return "\n".join(f"- {line}" for line in lines)


def _fenced(text: str) -> str:
    fence = "`" * max([3, *(len(ticks) + 1 for ticks in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"


def _page(*blocks: str) -> str:
    return "\n\n".join(filter(None, blocks)) + "\n"


def markdown_files(results: Results) -> dict[str, str]:
    pages = {"summary.md": _summary, "errata.md": _errata, "fermionic.md": _fermionic}
    return {name: _page(MARKER, *blocks(results)) for name, blocks in pages.items()}


def _summary(results: Results) -> list[str]:
    opening, records, engines = overview(results), results["claims"], engine_names(results)
    rows = [
        [
            *map(escaped, (record["id"], record["paper"], _statement(record))),
            _verdict(record),
            *(escaped(engine_cell(record["engines"].get(name))) for name in engines),
        ]
        for record in records
    ]
    missing = [
        f"**{escaped(r['id'])}**: {escaped(r['missing'])}" for r in records if r.get("missing")
    ]
    return [
        f"# {escaped(opening.question)}",
        f"**{escaped(opening.answer)}** {escaped(' '.join(opening.sentences))}".rstrip(),
        _bullets(map(escaped, opening.problems)),
        _plain_table(totals_table(results)),
        escaped(opening.about),
        "See also the [errata and counterexamples](errata.md) and the "
        "[enumeration tables](fermionic.md).",
        "## The claims",
        f"{claim_totals(records)}. {NOTATION}",
        _table(["claim", "paper", "statement", "verdict", *map(escaped, engines)], rows),
        *map(escaped, legend(results)),
        "## What the verdicts rest on",
        _bullets(f"**{verdict}**: {escaped(text)}" for verdict, text in MEANINGS.items()),
        _plain_table(backends_table(results)),
        *(["## What a proof would take", _bullets(missing)] if missing else []),
        *_notation(glossary_of(results)),
    ]


def _notation(entries: dict[str, str]) -> list[str]:
    lines = [f"**{escaped(name)}**: {escaped(meaning)}" for name, meaning in entries.items()]
    return ["## Notation", _bullets(lines)] if lines else []


def _statement(record: ClaimRecord) -> str:
    if not record["domain"] or record["statement"] == record["says"] != "":
        return record["statement"]
    return f"{record['statement']}, for {record['domain']}"


def _verdict(record: ClaimRecord) -> str:
    label = verdict_label(record)
    if standing(record) in ("failed", "undecided"):
        return f"**{label}**"
    if "certificate" in record:
        return f"[{label}](certificates/{quote(visible(record['id']), safe='')}.smt2)"
    return label


def _errata(results: Results) -> list[str]:
    found = errata(results)
    blocks = ["# Errata and counterexamples", escaped(overview(results).about), NOTATION]
    rows = [[str(e.number), *map(escaped, (e.places, e.kind, e.repair))] for e in found]
    blocks.append(_table(["erratum", "where", "kind", "repair"], rows))
    for erratum in found:
        blocks.append(f"## Erratum {erratum.number}: {escaped(erratum.places)}")
        for note in erratum.notes:
            blocks.append(f"**As printed.** {escaped(note['printed'])}")
            blocks.append(f"**Repair.** {escaped(note['repair'])}")
        verdicts = [
            [escaped(r["id"]), f"{_verdict(r)} {escaped(scope(r))}".rstrip()]
            for r in erratum.records
        ]
        blocks.append(_table(["claim", "verdict"], verdicts))
        blocks += [block for record in erratum.records for block in _counterexample(record)]
    others = [r for r in results["claims"] if "counterexample" in r and "erratum" not in r]
    if others:
        blocks.append("## Other counterexamples" if found else "## Counterexamples")
        blocks += [block for record in others for block in _counterexample(record)]
    blocks += _notation(
        glossary(r["statement"] for r in results["claims"] if "counterexample" in r)
    )
    return blocks if found or others else [*blocks[:2], "This run has none."]


def _counterexample(record: ClaimRecord) -> list[str]:
    if not (found := record.get("counterexample")):
        return []
    return [
        f"### {escaped(record['id'])}",
        f"{escaped(found.get('relation', record['statement']))} fails at {escaped(place(found))}.",
        _fenced("\n\n".join(map(_side, sides(record)))),
        _fenced(visible(record["command"])) if record["command"] else "",
    ]


def _side(side: Side) -> str:
    lines = [f"{side.name}: {visible(side.value)}".rstrip()]
    for line in side.lines:
        lines.append(f"  {visible(line.step['term'])} = {visible(line.step['value'])}")
        if line.drawable and line.pair:
            picture = ArcDrawing(line.step["value"], line.pair).text()
            if "\n" in picture:
                lines += [f"      {row}" for row in f"{picture}   ({line.pair}-arcs)".split("\n")]
    return "\n".join(lines)


def _fermionic(results: Results) -> list[str]:
    blocks = []
    for found in enumerations(results):
        blocks += [
            f"## {escaped(found.title)}",
            escaped(found.record["statement"]),
            escaped(found.caption),
            _plain_table(found.table),
        ]
    about = "Each class was enumerated state by state, and is shown beside its closed form."
    return ["# Enumeration tables", about if blocks else "This run has none.", *blocks]


def step_summary(results: Results, comparison: Comparison | None) -> str:
    """For the page of a CI job: what needs a look, and little else."""
    opening = overview(results)
    verdict = "Evidence regressed." if comparison and comparison.of("worse") else ""
    blocks = [
        f"## bbs\\_verify: {claim_totals(results['claims'])}",
        f"**{verdict}**" if verdict else escaped(f"{opening.question} {opening.answer}"),
        _shortened([escaped(line) for line in opening.problems]),
    ]
    if comparison:
        changes = [c for kind in ("worse", "new", "better") for c in comparison.of(kind)]
        blocks += [
            f"### Against the baseline: {comparison.summary}",
            _shortened([f"**{c.kind}** {escaped(f'{c.subject}: {c.text}')}" for c in changes]),
        ]
    # The file is shared with the job's earlier steps, which may not have ended their last line.
    return f"\n{_page(*blocks)}"


def _shortened(lines: list[str]) -> str:
    more = [f"and {len(lines) - _MOST_LISTED:,} more"] if len(lines) > _MOST_LISTED else []
    return _bullets([*(line[:2000] for line in lines[:_MOST_LISTED]), *more])
