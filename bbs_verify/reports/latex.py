"""A LaTeX document of tables. Each can be pasted into a paper that loads the same packages."""

from collections.abc import Sequence

from tabulate import DataRow, Line, TableFormat, tabulate

from ..results.records import ClaimRecord, Results, Table
from ..results.wording import engine_cell, legend, place, scope, verdict_label
from .certified import UNKNOWN, Certified
from .enumerations import enumerations
from .overview import NOTATION, backends_table, errata, meanings, overview, totals_table
from .tex import formula_source, parse_polynomial, text_source
from .worked_steps import Side, sides

_PREAMBLE = r"""\documentclass[a4paper]{article}
\usepackage[margin=18mm]{geometry}
\usepackage{amsmath,amssymb,array,booktabs,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\begin{document}
\raggedright"""

_WIDE_COLUMNS = {"enumerated": 4.0, "closed form": 4.0, "states": 0.9, "λ": 1.8, "ν": 1.3}


def latex_document(results: Results, coq: Certified = UNKNOWN) -> str:
    opening = overview(results, coq)
    blocks = [
        _PREAMBLE,
        _section(opening.question),
        rf"\textbf{{{_prose(opening.answer)}}} {_prose(' '.join(opening.sentences))}",
        _prose(opening.coq),
        *map(text_source, opening.problems),
        _plain(totals_table(results, coq), [2.5]),
        text_source(f"{opening.about} {NOTATION}"),
        *(rf"\textbf{{{verdict}.}} {_prose(text)}" for verdict, text in meanings(coq).items()),
        _plain(backends_table(results), [1, 2, 6]),
        _section("The claims"),
        _table(
            ["claim", "statement", "verdict", "evidence"],
            [_claim(record, coq) for record in results["claims"]],
            [2.2, 5, 1.7, 4],
        ),
        *map(text_source, legend(results)),
        *_errata(results),
        *_counterexamples(results),
    ]
    for found in enumerations(results):
        record, table = found.record, found.table
        blocks += [
            _section(found.title),
            formula_source(record["statement_latex"], record["statement"]),
            text_source(found.caption),
            _plain(table, [_WIDE_COLUMNS.get(name, 0.6) for name in table["columns"]]),
        ]
    return "\n\n".join(filter(None, [*blocks, r"\end{document}"])) + "\n"


def _prose(text: str) -> str:
    return text_source(text).replace(text_source("`certify`"), r"\texttt{certify}")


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


def _plain(table: Table | None, weights: Sequence[float]) -> str:
    if table is None:
        return ""
    return _table(table["columns"], [[*map(_value, row)] for row in table["rows"]], weights)


def _value(text: str) -> str:
    return formula_source(text, text) if parse_polynomial(text) else text_source(text)


def _lines(*lines: str) -> str:
    return r"\newline ".join(filter(None, lines))


def _claim(record: ClaimRecord, coq: Certified) -> list[str]:
    domain = formula_source(record["domain_latex"], record["domain"])
    ran = {k: o for k, o in record["engines"].items() if o["outcome"] != "not-applicable"}
    recorded = f"Coq's record: {coq.cell(record)}" if coq.provers else ""
    return [
        _lines(text_source(record["id"]), text_source(record["paper"])),
        _lines(
            formula_source(record["statement_latex"], record["statement"]),
            domain and f"for {domain}",
        ),
        _lines(text_source(f"{verdict_label(record)} {scope(record)}"), text_source(recorded)),
        _lines(*(text_source(f"{name}: {engine_cell(outcome)}") for name, outcome in ran.items())),
    ]


def _errata(results: Results) -> list[str]:
    rows = [
        [
            *map(
                text_source,
                (str(e.number), f"{e.places}: {e.kind}", note["printed"], note["repair"]),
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
            *calls, left, right = map(_side, sides(record))
            where = _lines(text_source(record["id"]), text_source(place(found)), *calls)
            rows.append([where, left, right])
    table = _table(["claim", "left", "right"], rows, [3, 4, 4])
    return [_section("Counterexamples"), table] if rows else []


def _side(side: Side) -> str:
    steps = [line.step for line in side.lines]
    lines = [f"{formula_source(s['latex'], s['term'])} = {_value(s['value'])}" for s in steps]
    return _lines(*lines, side.value and rf"\emph{{{side.name}:}} {_value(side.value)}")
