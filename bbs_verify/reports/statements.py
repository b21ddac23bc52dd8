"""The paper's statements as its reader counts them, and the table of the numbered ones."""

import re
from dataclasses import dataclass

from ..results.facts import ClaimFact, facts_of, proof_links
from ..results.records import ClaimRecord, Results, StoredTable, provers
from ..results.wording import PROVER_NAMES, Grade, is_own, listed, standing
from ..terms.operators import OPERATORS
from .errata import erratum_label

NUMBERED = "Numbered statements"
RELATIONS = "Relations in the text"
EXAMPLES = "Examples and figures"
BEYOND = "Not in the paper"
OWN = "Your claims"

EVIDENCE = (
    "exhaustive and bounded give the length up to which every state is covered, by a sweep and by "
    "z3. fuzz counts random cases. induction is z3's proof for every length."
)

_NUMBERED_STATEMENTS = 23

_WEAKEST_FIRST: tuple[Grade, ...] = ("failed", "undecided", "checked", "proved", "refuted")
_COLUMNS = {"failed": "against expectation", "undecided": "undecided"}


@dataclass(frozen=True)
class PaperStatement:
    """What a reader of the paper counts as one: Lemma 5 is two claims, as printed and repaired."""

    name: str
    records: list[ClaimRecord]

    @property
    def holding(self) -> list[ClaimRecord]:
        """The claims that should hold. If the run has none, those that it has."""
        return [record for record in self.records if record["expected"] == "holds"] or self.records

    @property
    def standing(self) -> Grade:
        """That of its weakest claim. It is `refuted` only if no repair was checked."""
        return min(map(standing, self.records), key=_WEAKEST_FIRST.index)

    @property
    def refuted_as_printed(self) -> bool:
        return any(standing(record) == "refuted" for record in self.records)

    @property
    def label(self) -> str:
        repaired = self.refuted_as_printed and self.standing in ("proved", "checked")
        return _COLUMNS.get(self.standing, self.standing) + " as repaired" * repaired

    def is_proved_by(self, prover: str) -> bool:
        return self.standing == "proved" and all(prover in provers(r) for r in self.holding)

    @property
    def verdict(self) -> str:
        """Such as `proved as repaired, by Coq and z3`. It names those that prove all of it."""
        if self.standing != "proved":
            return self.label
        names = listed(name for key, name in PROVER_NAMES.items() if self.is_proved_by(key))
        return (
            f"{self.label}{',' * self.refuted_as_printed} by {names or 'Coq or z3, part by part'}"
        )

    def evidence(self, label: str) -> list[str]:
        """What one engine, or Coq, says of each of its claims. The same words stand once."""
        facts = (fact for record in self.holding for fact in facts_of(record, "evidence"))
        return list(dict.fromkeys(x.short for x in facts if x.label == label)) or ["not run"]

    @property
    def repairs(self) -> dict[int, tuple[str, str]]:
        """The label and the repair of each of its errata, by number."""
        notes = (record["erratum"] for record in self.records if "erratum" in record)
        return {note["number"]: (erratum_label(note), note["repair"]) for note in notes}

    @property
    def proofs(self) -> list[tuple[str, list[ClaimFact]]]:
        """The links for each claim that has any, with its id if there are several claims."""
        linked = ((r["id"] * (len(self.holding) > 1), proof_links(r)) for r in self.holding)
        return [(name, links) for name, links in linked if links]


def group_of(record: ClaimRecord) -> str:
    if is_own(record):
        return OWN
    if record.get("beyond_paper") or not record["paper"]:
        return BEYOND
    if re.fullmatch(r"(Lemma|Theorem|Proposition) \d{1,3}", record["paper"]):
        return NUMBERED
    return EXAMPLES if record["id"].startswith(("example-", "figure-")) else RELATIONS


def statements(results: Results) -> dict[str, list[PaperStatement]]:
    """By group. A claim as printed and its repair are one statement."""
    groups: dict[str, dict[str, list[ClaimRecord]]] = {
        name: {} for name in (NUMBERED, RELATIONS, EXAMPLES, BEYOND, OWN)
    }
    for record in results["claims"]:
        group = group_of(record)
        names = {NUMBERED: record["paper"], RELATIONS: record["id"].removesuffix("-as-printed")}
        groups[group].setdefault(names.get(group, record["id"]), []).append(record)
    return {
        group: [PaperStatement(name, records) for name, records in named.items()]
        for group, named in groups.items()
        if named
    }


def numbered(results: Results) -> list[PaperStatement]:
    """All of them, by number. A run that lacks one has none here, and counts claims instead."""
    found = statements(results).get(NUMBERED, [])
    complete = len(found) == _NUMBERED_STATEMENTS
    return sorted(found, key=lambda statement: int(statement.name.split()[1])) if complete else []


def evidence_columns(records: list[ClaimRecord]) -> list[str]:
    """The engines that ran, and Coq if it has a result."""
    facts = (fact for record in records for fact in facts_of(record, "evidence"))
    return sorted(dict.fromkeys(x.label for x in facts if x.brief), key=lambda name: name == "Coq")


def says(record: ClaimRecord) -> str:
    """Its docstring, without its place in the paper."""
    text = re.sub(f"^{re.escape(record['paper'])}[:,] ", "", record["says"] or record["statement"])
    return text if text == record["says"] else re.sub(r"^([a-z]{2,}|a)(?= )", _capital, text)


def _capital(word: re.Match[str]) -> str:
    return word[0] if word[0] in OPERATORS else word[0].capitalize()


def totals_table(results: Results) -> StoredTable | None:
    """A row for each group of statements. None unless the run covers the whole paper."""
    if not numbered(results):
        return None
    groups = statements(results)
    present = {statement.standing for group in groups.values() for statement in group}
    extra = {key: name for key, name in _COLUMNS.items() if key in present}
    rows = []
    for name, group in groups.items():
        standings: list[str] = [statement.standing for statement in group]
        numbers = [len(group), standings.count("proved")]
        numbers += [sum(s.is_proved_by(prover) for s in group) for prover in PROVER_NAMES]
        numbers += [standings.count(key) for key in ("checked", *extra)]
        rows.append([name, *map(str, [*numbers, sum(s.refuted_as_printed for s in group)])])
    columns = ["", "all", "proved", *(f"by {name}" for name in PROVER_NAMES.values()), "checked"]
    return {"columns": [*columns, *extra.values(), "with a repair"], "rows": rows}
