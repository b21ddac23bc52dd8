"""The one list of a claim's facts. The terminal, `check` and each report only lay it out."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal
from urllib.parse import quote

from ..terms.terms import Sort
from .records import ClaimRecord, Counterexample, certificate_name
from .wording import (
    account,
    count,
    engine_cell,
    further_reason,
    listed,
    place,
    proved_by,
    runs_as,
    side_names,
    visible,
)

PROOFS_PAGE = "proofs.html"

Topic = Literal["statement", "counterexample", "evidence", "support", "rerun"]
"""`support` is what only a folder of reports can show in full: premises, and files."""


@dataclass(frozen=True)
class ClaimFact:
    topic: Topic
    label: str
    text: str
    brief: str = ""
    short: str = ""
    """For a table, where `text` is too long, and for a table with many columns."""
    latex: str = ""
    claims: tuple[str, ...] = ()
    """The ids that the text lists."""
    link: str = ""
    """Relative to the folder of the reports."""


def facts_of(record: ClaimRecord, *topics: Topic) -> list[ClaimFact]:
    """In the order of reading. With no topics, all of them."""
    premises = tuple(record.get("premises", ()))
    facts = [
        ClaimFact("statement", "claim", record["statement"], latex=record["statement_latex"]),
        ClaimFact("statement", "for", record["domain"], latex=record["domain_latex"]),
        ClaimFact("statement", "runs as", runs_as(record)),
        *(_failure(record["counterexample"], record) if "counterexample" in record else ()),
        *(
            ClaimFact(
                "evidence", name, account(outcome), (cell := engine_cell(outcome)).full, cell.short
            )
            for name, outcome in record["engines"].items()
        ),
        ClaimFact("evidence", "reason", further_reason(record)),
        ClaimFact("evidence", missing_label(record), record.get("missing", "")),
        ClaimFact("evidence", "Coq", coq_account(record), coq_cell(record), coq_cell(record)),
        ClaimFact("evidence", "proved by", proved_by(record)),
        ClaimFact("support", "rests on", ", ".join(premises), claims=premises),
        *proof_links(record),
        ClaimFact("rerun", "rerun", record["command"]),
    ]
    return [fact for fact in facts if fact.text and (not topics or fact.topic in topics)]


def _failure(found: Counterexample, record: ClaimRecord) -> list[ClaimFact]:
    part = found.get("relation", record["statement"])
    fields = [("fails at", place(found)), ("in", part if part != record["statement"] else "")]
    sides = [(name, found[side]) for side, name in side_names(found).items()]
    steps = (step for step in found.get("steps", ()) if step["kind"] != Sort.BOOLEAN.value)
    values = ("where", "; ".join(f"{step['term']} = {step['value']}" for step in steps))
    return [ClaimFact("counterexample", *field) for field in (*fields, *(sides or [values]))]


def missing_label(record: ClaimRecord) -> str:
    """What z3 lacks is no gap in the evidence if there is a proof in Coq."""
    has_proof = "coq" in record and record["coq"]["result"] not in ("no-proof", "error")
    return "z3's limit" if has_proof else "missing"


def proof_links(record: ClaimRecord) -> list[ClaimFact]:
    """To each proof that the folder of the reports holds. `brief` names the prover."""
    links = []
    if (coq := record.get("coq")) and "theorem" in coq:
        text = f"{coq['theorem']} in {coq.get('file', PROOFS_PAGE)}"
        link = f"{PROOFS_PAGE}#{_quoted(coq['theorem'])}"
        links.append(ClaimFact("support", "Coq proof", text, "Coq", link=link))
    if "certificate" in record:
        name = certificate_name(record)
        text = f"{name}, SHA-256 {record['certificate']['sha256'][:16]}…"
        links.append(
            ClaimFact("support", "z3 proof", text, "z3", link=f"certificates/{_quoted(name)}")
        )
    return links


def _quoted(name: str) -> str:
    return quote(visible(name), safe="")


def coq_cell(record: ClaimRecord) -> str:
    """For a table."""
    result = record["coq"]["result"] if "coq" in record else "n/a"
    return {"no-proof": "none", "unchecked": "not run"}.get(result, result)


def coq_account(record: ClaimRecord) -> str:
    """What Coq says of the claim, and whether it ran now."""
    if not (coq := record.get("coq")):
        return ""
    reason, prover = coq.get("reason", ""), coq.get("prover", "Coq")
    ran, how = coq.get("source") == "run", coq.get("how", "")
    source = f"{prover} ran now" if ran else f"by the current record of `certify`, with {prover}"
    return {
        "proved": f"proved for every length{how and ', '}{how}; {source}",
        "refuted": f"refuted {how or 'at a counterexample'}; {source}",
        "error": f"error: {reason}; {source}",
        "stale": f"the record is stale, and proves nothing: {reason}",
        "no-proof": f"no proof: {reason}",
    }.get(coq["result"], reason)


def coq_notice(records: Iterable[ClaimRecord]) -> str:
    """Whether Coq ran now or its record was used, and which claims that leaves out."""
    found = [record["coq"] for record in records if "coq" in record]
    totals = Counter[str](coq["result"] for coq in found)
    counted = [coq for coq in found if coq["result"] in ("proved", "refuted", "error")]
    prover = listed(sorted({coq.get("prover", "Coq") for coq in counted})) or "Coq"
    sentences = []
    if any(coq.get("source") == "run" for coq in found):
        sentences.append(f"{prover} ran now." if counted else "Coq gave no proof.")
    elif counted:
        sentences.append(f"Coq did not run now: its current record was used ({prover}).")
    if totals["stale"]:
        stale = count(totals["stale"], "claim")
        sentences.append(f"Coq's record is stale for {stale}, and proves nothing there.")
    if totals["unchecked"]:
        ship = count(totals["unchecked"], "claim")
        sentences.append(f"Coq proofs ship for {ship}, and were not checked here.")
    if totals["stale"] or totals["unchecked"]:
        sentences.append("`--certify` runs Coq, and `certify` writes its record.")
    return " ".join(sentences)
