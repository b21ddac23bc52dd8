"""The table of the paper's numbered statements, with which the page opens."""

from markupsafe import Markup

from ...results.records import ClaimRecord, Results
from ...results.wording import legend
from ..statements import EVIDENCE, PaperStatement, evidence_columns, numbered, says
from .markup import Content, anchor, claim_link, commas, formula, joined, prose, sign, tag


def numbered_table(results: Results) -> Markup:
    if not (every := numbered(results)):
        return Markup()
    columns = evidence_columns(results["claims"])
    names = ["statement", "verdict", *columns, "repair", "proofs"]
    head = tag("tr", (tag("th", name, scope="col") for name in names))
    rows = (_row(statement, columns) for statement in every)
    marks = legend([record for statement in every for record in statement.holding])
    return joined(
        tag("table.numbered", tag("thead", head), tag("tbody", rows)),
        (tag("p.note", line) for line in (EVIDENCE, *marks)),
    )


def _row(statement: PaperStatement, columns: list[str]) -> Markup:
    first, *others = statement.holding
    numbers = {record["id"]: f"({k}) " for k, record in enumerate(others, 2)}
    also = tag("small", "Also ", commas((k, claim_link(name)) for name, k in numbers.items()))
    name = tag("a", tag("b", statement.name), href=f"#{anchor('claim', first['id'])}")
    word = statement.label.removesuffix(" as repaired")
    badge = tag(f"span.badge.{statement.standing}", sign(statement.standing), word)
    repairs = [
        tag(
            "div",
            tag("a", f"Erratum {number}", href=f"#erratum-{number}"),
            f", {label}. ",
            prose(repair, first),
        )
        for number, (label, repair) in statement.repairs.items()
    ]
    proofs = [
        tag("div", numbers.get(claim), commas(tag("a", x.brief, href=x.link) for x in links))
        for claim, links in statement.proofs
    ]
    return tag(
        "tr",
        tag("td.stated", name, " ", _stated(first), also if others else None),
        tag("td.verdict", badge, " ", tag("small", statement.verdict.removeprefix(word).strip())),
        (
            _cell("evidence", x, [tag("div", text) for text in statement.evidence(x)])
            for x in columns
        ),
        _cell("repair", "repair", repairs),
        _cell("proofs", "proofs", proofs),
        id=anchor("statement", statement.name.replace(" ", "-")),
    )


def _stated(record: ClaimRecord) -> Markup:
    shown = formula(record["statement_latex"], record["statement"])
    domain = formula(record["domain_latex"], record["domain"])
    return tag("div", tag("small", prose(says(record), record)), tag("div", shown, " for ", domain))


def _cell(kind: str, label: str, content: Content) -> Markup:
    """On a narrow screen there are no columns, and each cell shows its own label."""
    return tag(f"td.{kind}", content, data_label=label)
