"""A LaTeX document of tables. Each can be pasted into a paper that loads the same packages."""

from collections.abc import Sequence

from tabulate import DataRow, Line, TableFormat, tabulate

from ..results.facts import facts_of
from ..results.records import ClaimRecord, Results, StoredTable
from ..results.wording import legend, place, proved_by, scope, verdict_label
from .enumerations import Enumeration, enumerations
from .errata import errata
from .overview import MEANINGS, backends_table, notation, overview
from .statements import EVIDENCE, evidence_columns, numbered, totals_table
from .tex import formula_source, parse_polynomial, text_source
from .worked_steps import WorkedSide, sides

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage[margin=18mm]{geometry}
\usepackage{amsmath,amssymb,array,booktabs,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\begin{document}
\raggedright"""

_WIDE_COLUMNS = {"enumerated": 4.0, "closed form": 4.0, "states": 0.9, "λ": 1.8, "ν": 1.3}


def latex_document(results: Results) -> str:
    opening = overview(results)
    blocks = [
        _section(opening.question),
        rf"\textbf{{{_prose(opening.answer)}}} {_prose(' '.join(opening.sentences))}",
        _prose(opening.coq),
        *map(text_source, opening.problems),
        *_numbered(results),
        _plain(totals_table(results), [2.5]),
        text_source(f"{opening.about} {notation(results)}"),
        *(rf"\textbf{{{verdict}.}} {_prose(text)}" for verdict, text in MEANINGS.items()),
        _plain(backends_table(results), [1, 2, 6]),
        _section("The claims"),
        _table(
            ["claim", "statement", "verdict", "evidence"],
            [_claim(record) for record in results["claims"]],
            [2.2, 5, 1.7, 4],
        ),
        *map(text_source, legend(results["claims"])),
        *_errata(results),
        *_counterexamples(results),
    ]
    for found in enumerations(results):
        blocks += _classes(found, found.table, found.caption)
    return _document(blocks)


def latex_table(found: Enumeration) -> str:
    """A document of one whole table of classes."""
    return _document(_classes(found, found.whole, ""))


def _document(blocks: Sequence[str]) -> str:
    return "\n\n".join(filter(None, [_PREAMBLE, *blocks, r"\end{document}"])) + "\n"


def _classes(found: Enumeration, table: StoredTable, caption: str) -> list[str]:
    return [
        _section(found.title),
        formula_source(found.record["statement_latex"], found.record["statement"]),
        text_source(caption),
        _plain(table, [_WIDE_COLUMNS.get(name, 0.6) for name in table["columns"]]),
    ]


def _prose(text: str) -> str:
    source = text_source(text)
    for word in ("certify", "--certify"):
        source = source.replace(text_source(f"`{word}`"), rf"\texttt{{{text_source(word)}}}")
    return source


def _section(title: str) -> str:
    """Near the foot of a page it starts a new one, or its table would move on without it."""
    return rf"\ifdim\pagetotal>0.75\textheight\newpage\fi\section*{{{text_source(title)}}}"


def _table(columns: Sequence[str], rows: Sequence[Sequence[str]], weights: Sequence[float]) -> str:
    """The cells are LaTeX already. The columns share the line by their weights, 1 by default."""
    weights = [*weights, *[1] * (len(columns) - len(weights))]
    layout = "".join(
        r">{\raggedright\arraybackslash}"
        rf"p{{\dimexpr{0.99 * weight / sum(weights):.3f}\linewidth-2\tabcolsep}}"
        for weight in weights
    )
    style = TableFormat(
        lineabove=Line(rf"{{\small\begin{{longtable}}{{{layout}}}", "", "", ""),
        headerrow=DataRow(r"\toprule ", " & ", r" \\ \midrule\endhead"),
        linebelowheader=Line(r"\bottomrule\endfoot", "", "", ""),
        datarow=DataRow("{}", " & ", r" \\ \addlinespace[3pt]"),
        linebetweenrows=None,
        linebelow=Line(r"\end{longtable}}", "", "", ""),
        padding=0,
        with_header_hide=None,
    )
    return tabulate(rows, [*map(text_source, columns)], style, stralign=None, disable_numparse=True)


def _plain(table: StoredTable | None, weights: Sequence[float]) -> str:
    if table is None:
        return ""
    return _table(table["columns"], [[*map(_value, row)] for row in table["rows"]], weights)


def _value(text: str) -> str:
    return formula_source(text, text) if parse_polynomial(text) else text_source(text)


def _lines(*lines: str) -> str:
    return r"\newline ".join(filter(None, lines))


def _statement(record: ClaimRecord) -> str:
    domain = formula_source(record["domain_latex"], record["domain"])
    statement = formula_source(record["statement_latex"], record["statement"])
    return _lines(statement, domain and f"for {domain}")


def _numbered(results: Results) -> list[str]:
    columns, rows = evidence_columns(results["claims"]), []
    for found in numbered(results):
        evidence = ((name, "; ".join(found.evidence(name))) for name in columns)
        rows.append(
            [
                _lines(rf"\textbf{{{found.name}}}", *map(_statement, found.holding)),
                text_source(found.verdict),
                _lines(*(text_source(f"{name}: {x}") for name, x in evidence if x != "n/a")),
                text_source(
                    " ".join(f"Erratum {k}, {a}: {b}" for k, (a, b) in found.repairs.items())
                ),
            ]
        )
    table = _table(["statement", "verdict", "evidence", "repair"], rows, [5, 1.7, 4, 3])
    return [_section("The numbered statements"), table, EVIDENCE] if rows else []


def _claim(record: ClaimRecord) -> list[str]:
    evidence = [fact for fact in facts_of(record, "evidence") if fact.brief not in ("", "n/a")]
    by = proved_by(record) and f", by {proved_by(record)}"
    return [
        _lines(text_source(record["id"]), text_source(record["paper"])),
        _statement(record),
        text_source(f"{verdict_label(record)} {scope(record)}{by}"),
        _lines(*(text_source(f"{fact.label}: {fact.brief}") for fact in evidence)),
    ]


def _errata(results: Results) -> list[str]:
    rows = [
        [
            *map(
                text_source,
                (str(e.number), f"{e.places}: {e.label}", note["printed"], note["repair"]),
            )
        ]
        for e in errata(results)
        for note in e.notes
    ]
    table = _table(["", "where", "as printed", "repair"], rows, [0.6, 2.4, 6, 4])
    return [_section("Errata"), table] if rows else []


def _counterexamples(results: Results) -> list[str]:
    rows = []
    for record in results["claims"]:
        if found := record.get("counterexample"):
            worked = [*map(_side, sides(record))]
            *calls, left, right = (
                worked if len(worked) > 1 else [*worked, "The condition is false."]
            )
            where = _lines(text_source(record["id"]), text_source(place(found)), *calls)
            rows.append([where, left, right])
    table = _table(["claim", "left", "right"], rows, [3, 4, 4])
    return [_section("Counterexamples"), table] if rows else []


def _side(side: WorkedSide) -> str:
    steps = [line.step for line in side.lines]
    lines = [f"{formula_source(s['latex'], s['term'])} = {_value(s['value'])}" for s in steps]
    return _lines(*lines, side.value and rf"\emph{{{side.name}:}} {_value(side.value)}")
