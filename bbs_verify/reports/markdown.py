"""Markdown for a code host: the summary, the errata and the fermionic tables."""

import re
from collections.abc import Iterable, Sequence

from tabulate import DataRow, Line, TableFormat, tabulate

from ..results.baselines import Changes
from ..results.facts import ClaimFact, coq_cell, facts_of, missing_label, proof_links
from ..results.records import ClaimRecord, Results, StoredTable, provers
from ..results.wording import (
    PROVER_NAMES,
    claim_totals,
    fallbacks,
    legend,
    place,
    scope,
    standing,
    verdict_label,
    visible,
)
from ..systems.line.library.drawing import ArcDrawing
from .enumerations import enumerations
from .errata import errata, errata_sentence
from .glossary import glossary, glossary_of
from .overview import MARKER, MEANINGS, backends_table, notation, overview
from .statements import EVIDENCE, evidence_columns, numbered, totals_table
from .worked_steps import WorkedSide, sides

LARGEST_STEP_SUMMARY = 2**20
"""In bytes. GitHub drops a larger one whole."""

_MOST_LISTED, _LONGEST_LISTED = 200, 2000

_MISSING = {"z3's limit": "Why z3 does not prove these", "missing": "What a proof would take"}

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


def _plain_table(table: StoredTable | None) -> str:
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
    return {
        "summary.md": _page(MARKER, *_summary(results)),
        "errata.md": _page(MARKER, *_errata(results)),
        "fermionic.md": _page(MARKER, *_fermionic(results)),
    }


def _prose(text: str) -> str:
    """A sentence in which `certify` is set as code."""
    return re.sub(r"\\`((?:--)?certify)\\`", r"`\1`", escaped(text))


def _links(facts: Iterable[ClaimFact]) -> str:
    return ", ".join(f"[{fact.brief}]({fact.link})" for fact in facts)


def _numbered(results: Results) -> list[str]:
    columns, rows = evidence_columns(results["claims"]), []
    for found in numbered(results):
        repairs = [
            f"[Erratum {number}](errata.md), {escaped(f'{label}: {repair}')}"
            for number, (label, repair) in found.repairs.items()
        ]
        rows.append(
            [
                f"**{found.name}**: {escaped('; '.join(map(_statement, found.holding)))}",
                found.verdict,
                *(escaped("; ".join(found.evidence(name))) for name in columns),
                " ".join(repairs),
                "; ".join(f"{escaped(name)} {_links(x)}".strip() for name, x in found.proofs),
            ]
        )
    table = _table(["statement", "verdict", *map(escaped, columns), "repair", "proofs"], rows)
    return ["## The numbered statements", table, EVIDENCE] if rows else []


def _summary(results: Results) -> list[str]:
    opening, records = overview(results), results["claims"]
    columns, rows = evidence_columns(records), []
    missing: dict[str, list[str]] = {}
    for record in records:
        brief = {fact.label: fact.brief for fact in facts_of(record, "evidence")}
        rows.append(
            [
                *map(escaped, (record["id"], record["paper"], _statement(record))),
                _verdict(record),
                *(escaped(brief.get(name, "not run")) for name in columns),
            ]
        )
        if "missing" in record:
            title = _MISSING[missing_label(record)]
            line = f"**{escaped(record['id'])}**: {escaped(record['missing'])}"
            missing.setdefault(title, []).append(line)
    return [
        f"# {escaped(opening.question)}",
        f"**{_prose(opening.answer)}** {_prose(' '.join(opening.sentences))}".rstrip(),
        _prose(opening.coq),
        _bullets(map(escaped, opening.problems)),
        *_numbered(results),
        _plain_table(totals_table(results)),
        escaped(opening.about),
        "See also the [errata and counterexamples](errata.md) and the "
        "[enumeration tables](fermionic.md).",
        "## The claims",
        f"{claim_totals(records)}. {notation(results)}",
        _table(["claim", "paper", "statement", "verdict", *map(escaped, columns)], rows),
        *map(escaped, legend(records)),
        "## What the verdicts rest on",
        _bullets(f"**{verdict}**: {_prose(text)}" for verdict, text in MEANINGS.items()),
        _plain_table(backends_table(results)),
        *(f"## {title}\n\n{_bullets(lines)}" for title, lines in missing.items()),
        *_notation(glossary_of(records)),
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
    links = {fact.brief: _links([fact]) for fact in proof_links(record)}
    names = [links.get(PROVER_NAMES[name], PROVER_NAMES[name]) for name in provers(record)]
    return f"{label} by {' and '.join(names)}" if names else label


def _errata(results: Results) -> list[str]:
    found = errata(results)
    blocks = ["# Errata and counterexamples", escaped(overview(results).about), notation(results)]
    blocks.append(errata_sentence(results))
    rows = [[str(e.number), *map(escaped, (e.places, e.label, e.repair))] for e in found]
    blocks.append(_table(["erratum", "where", "weight", "repair"], rows))
    for erratum in found:
        blocks.append(f"## Erratum {erratum.number}: {escaped(erratum.places)}")
        blocks.append(f"{escaped(erratum.label.capitalize())}.")
        for note in erratum.notes:
            blocks.append(f"**As printed.** {escaped(note['printed'])}")
            blocks.append(f"**Repair.** {escaped(note['repair'])}")
        verdicts = [
            [escaped(r["id"]), f"{_verdict(r)} {escaped(scope(r))}".rstrip(), escaped(coq_cell(r))]
            for r in erratum.records
        ]
        blocks.append(_table(["claim", "verdict", "Coq"], verdicts))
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


def _side(side: WorkedSide) -> str:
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
            f"It is {_verdict(found.record)}.",
            f"{escaped(found.caption)} The whole table: [CSV]({found.file('csv')}), "
            f"[LaTeX]({found.file('tex')}).",
            _plain_table(found.table),
        ]
    about = "Each class was enumerated state by state, and is shown beside its closed form."
    blocks += _notation(glossary_of(found.record for found in enumerations(results)))
    return ["# Enumeration tables", about if blocks else "This run has none.", *blocks]


def step_summary(
    results: Results,
    comparison: Changes | None,
    room: int = LARGEST_STEP_SUMMARY,
) -> str:
    """For the page of a CI job: what needs a look, in at most `room` bytes."""
    opening = overview(results)
    answer = _prose(f"{opening.question} {opening.answer}"[:_LONGEST_LISTED])
    top = [
        f"## bbs\\_verify: {claim_totals(results['claims'])}",
        "**Evidence regressed.**" if comparison and comparison.of("worse") else answer,
        _prose(opening.coq),
        *(escaped(line[:_LONGEST_LISTED]) for line in fallbacks(results["claims"])),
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
