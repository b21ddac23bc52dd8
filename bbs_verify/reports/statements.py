"""The claims gathered into the statements that a reader of the paper would count."""

import re
from dataclasses import dataclass

from ..engines.records import ClaimRecord, ErratumRecord, Results
from .wording import Standing, is_own, standing

NUMBERED_STATEMENTS = 23

NUMBERED = "Numbered statements"
RELATIONS = "Relations in the text"
EXAMPLES = "Examples and figures"
BEYOND = "Not in the paper"
OWN = "Your claims"

_WEAKEST_FIRST: tuple[Standing, ...] = ("failed", "undecided", "checked", "proved", "refuted")


@dataclass(frozen=True)
class Statement:
    name: str
    records: list[ClaimRecord]

    @property
    def standing(self) -> Standing:
        """That of its weakest claim. It is `refuted` only if no repair was checked."""
        return min(map(standing, self.records), key=_WEAKEST_FIRST.index)

    @property
    def refuted_as_printed(self) -> bool:
        return any(standing(record) == "refuted" for record in self.records)

    @property
    def label(self) -> str:
        repaired = self.refuted_as_printed and self.standing in ("proved", "checked")
        return f"{self.standing} as repaired" if repaired else self.standing


@dataclass(frozen=True)
class Erratum:
    notes: list[ErratumRecord]
    """One erratum may cover two statements, each in its own words."""
    records: list[ClaimRecord]

    @property
    def number(self) -> int:
        return self.notes[0]["number"]

    @property
    def places(self) -> str:
        return ", ".join(dict.fromkeys(record["paper"] or record["id"] for record in self.records))

    @property
    def repair(self) -> str:
        return " ".join(dict.fromkeys(note["repair"] for note in self.notes))

    @property
    def kind(self) -> str:
        names = {"false": "false as printed", "domain": "domain missing or too wide"}
        return names.get(self.notes[0]["kind"], self.notes[0]["kind"])


def group_of(record: ClaimRecord) -> str:
    if is_own(record):
        return OWN
    if record.get("beyond_paper") or not record["paper"]:
        return BEYOND
    if re.fullmatch(r"(Lemma|Theorem|Proposition) \d+", record["paper"]):
        return NUMBERED
    return EXAMPLES if record["id"].startswith(("example-", "figure-")) else RELATIONS


def statements(results: Results) -> dict[str, list[Statement]]:
    """By group. A claim as printed and its repair are one statement."""
    groups: dict[str, dict[str, list[ClaimRecord]]] = {
        name: {} for name in (NUMBERED, RELATIONS, EXAMPLES, BEYOND, OWN)
    }
    for record in results["claims"]:
        group = group_of(record)
        names = {NUMBERED: record["paper"], RELATIONS: record["id"].removesuffix("-as-printed")}
        groups[group].setdefault(names.get(group, record["id"]), []).append(record)
    return {
        group: [Statement(name, records) for name, records in named.items()]
        for group, named in groups.items()
        if named
    }


def covers_the_paper(results: Results) -> bool:
    """Otherwise a statement may lack some of its claims, and only claims can be counted."""
    return len(statements(results).get(NUMBERED, [])) == NUMBERED_STATEMENTS


def errata(results: Results) -> list[Erratum]:
    found: dict[tuple[int, bool], Erratum] = {}
    for record in results["claims"]:
        if note := record.get("erratum"):
            erratum = found.setdefault((note["number"], is_own(record)), Erratum([], []))
            erratum.records.append(record)
            if note not in erratum.notes:
                erratum.notes.append(note)
    return [found[key] for key in sorted(found)]
