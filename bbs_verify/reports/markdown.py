"""Markdown for a code host: the summary, the errata and the fermionic tables."""

import re
from collections.abc import Iterable, Sequence
from urllib.parse import quote

from tabulate import DataRow, Line, TableFormat, tabulate

from ..results.baselines import Comparison
from ..results.records import ClaimRecord, Results, Table, certificate_name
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
from ..systems.line.library.drawing import ArcDrawing
from .certified import UNKNOWN, Certified
from .enumerations import enumerations
from .glossary import glossary, glossary_of
from .overview import MARKER, NOTATION, backends_table, errata, meanings, overview, totals_table
from .worked_steps import Side, sides

LARGEST_STEP_SUMMARY = 2**20
"""In bytes. GitHub drops a larger one whole."""

_MOST_LISTED, _LONGEST_LISTED = 200, 2000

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


def markdown_files(results: Results, coq: Certified = UNKNOWN) -> dict[str, str]:
    return {
        "summary.md": _page(MARKER, *_summary(results, coq)),
        "errata.md": _page(MARKER, *_errata(results, coq)),
        "fermionic.md": _page(MARKER, *_fermionic(results, coq)),
    }


def _prose(text: str) -> str:
    """A sentence in which `certify` is set as code."""
    return escaped(text).replace(r"\`certify\`", "`certify`")


def _coq_column(coq: Certified, record: ClaimRecord | None = None) -> list[str]:
    """Its heading, or a claim's cell. Without a record there is no such column."""
    if not coq.provers:
        return []
    return [coq.cell(record) if record else "Coq (record of `certify`)"]


def _summary(results: Results, coq: Certified) -> list[str]:
    opening, records, engines = overview(results, coq), results["claims"], engine_names(results)
    rows = [
        [
            *map(escaped, (record["id"], record["paper"], _statement(record))),
            _verdict(record),
            *_coq_column(coq, record),
            *(escaped(engine_cell(record["engines"].get(name))) for name in engines),
        ]
        for record in records
    ]
    missing: dict[str, list[str]] = {}
    for record in (record for record in records if record.get("missing")):
        title = (
            "Why z3 does not prove these" if coq.has_proof(record) else "What a proof would take"
        )
        line = f"**{escaped(record['id'])}**: {escaped(record['missing'])}"
        missing.setdefault(title, []).append(line)
    columns = ["claim", "paper", "statement", "verdict", *_coq_column(coq)]
    return [
        f"# {escaped(opening.question)}",
        f"**{_prose(opening.answer)}** {_prose(' '.join(opening.sentences))}".rstrip(),
        _prose(opening.coq),
        _bullets(map(escaped, opening.problems)),
        _plain_table(totals_table(results, coq)),
        escaped(opening.about),
        "See also the [errata and counterexamples](errata.md) and the "
        "[enumeration tables](fermionic.md).",
        "## The claims",
        f"{claim_totals(records)}. {NOTATION}",
        _table([*columns, *map(escaped, engines)], rows),
        *map(escaped, legend(results)),
        "## What the verdicts rest on",
        _bullets(f"**{verdict}**: {_prose(text)}" for verdict, text in meanings(coq).items()),
        _plain_table(backends_table(results)),
        *(f"## {title}\n\n{_bullets(lines)}" for title, lines in missing.items()),
        *_notation(glossary_of(results)),
    ]


def _in_coq(coq: Certified, record: ClaimRecord) -> str:
    return _prose(f"Coq: {coq.account(record)}.") if coq.has_proof(record) else ""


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
        return f"[{label}](certificates/{quote(visible(certificate_name(record)), safe='')})"
    return label


def _errata(results: Results, coq: Certified) -> list[str]:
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
            [escaped(r["id"]), f"{_verdict(r)} {escaped(scope(r))}".rstrip(), *_coq_column(coq, r)]
            for r in erratum.records
        ]
        blocks.append(_table(["claim", "verdict", *_coq_column(coq)], verdicts))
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


def _fermionic(results: Results, coq: Certified) -> list[str]:
    blocks = []
    for found in enumerations(results):
        blocks += [
            f"## {escaped(found.title)}",
            escaped(found.record["statement"]),
            _in_coq(coq, found.record),
            escaped(found.caption),
            _plain_table(found.table),
        ]
    about = "Each class was enumerated state by state, and is shown beside its closed form."
    return ["# Enumeration tables", about if blocks else "This run has none.", *blocks]


def step_summary(
    results: Results,
    comparison: Comparison | None,
    coq: Certified = UNKNOWN,
    room: int = LARGEST_STEP_SUMMARY,
) -> str:
    """For the page of a CI job: what needs a look, in at most `room` bytes."""
    opening = overview(results, coq)
    answer = _prose(f"{opening.question} {opening.answer}"[:_LONGEST_LISTED])
    top = [
        f"## bbs\\_verify: {claim_totals(results['claims'])}",
        "**Evidence regressed.**" if comparison and comparison.of("worse") else answer,
        _prose(opening.coq),
    ]
    problems = [escaped(line[:_LONGEST_LISTED]) for line in opening.problems]
    heading = f"### Against the baseline: {comparison.summary}" if comparison else ""
    changes = [
        f"**{kind}** {escaped(f'{change.subject}: {change.text}'[:_LONGEST_LISTED])}"
        for kind in ("worse", "new", "better")
        for change in (comparison.of(kind) if comparison else [])
    ]
    most = _MOST_LISTED
    while True:
        # The file is shared with the rest of the step, which may not have ended its last line.
        text = "\n" + _page(*top, _first(most, problems), heading, _first(most, changes))
        if len(text.encode()) <= room:
            return text
        if not most:
            return ""
        most //= 2


def _first(most: int, lines: list[str]) -> str:
    more = [f"and {len(lines) - most:,} more"] if len(lines) > most else []
    return _bullets([*lines[:most], *more])
