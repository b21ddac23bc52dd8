"""The errata of a run, grouped by how much they matter."""

from dataclasses import dataclass

from ..results.records import ClaimRecord, ErratumRecord, Results
from ..results.wording import count, is_own, listed

_GROUPS = ("substantive", "consequence", "minor")
_KINDS = {"false": "false as printed", "domain": "domain missing or too wide"}


def erratum_label(note: ErratumRecord) -> str:
    """By its group, and by its kind if it has none."""
    if "cause" in note:
        return f"same cause as erratum {note['cause']}"
    group = note.get("group", "")
    return {"minor": "misprint or notation"}.get(group, group) or _KINDS.get(
        note["kind"], note["kind"]
    )


@dataclass(frozen=True)
class ErratumClaims:
    """One erratum, with the claims that carry it."""

    notes: list[ErratumRecord]
    """One erratum may cover two statements, each in its own words."""
    records: list[ClaimRecord]

    @property
    def number(self) -> int:
        return self.notes[0]["number"]

    @property
    def places(self) -> str:
        places = [record["paper"] for record in self.records if record["paper"]]
        return ", ".join(dict.fromkeys(places or (record["id"] for record in self.records)))

    @property
    def repair(self) -> str:
        return " ".join(dict.fromkeys(note["repair"] for note in self.notes))

    @property
    def label(self) -> str:
        return erratum_label(self.notes[0])

    @property
    def heading(self) -> str:
        """That of its group. It is empty if it has none."""
        return self.label.capitalize() if "group" in self.notes[0] else ""


def errata(results: Results) -> list[ErratumClaims]:
    """The substantive ones first. Within a group, by number."""
    found: dict[tuple[int, bool], ErratumClaims] = {}
    for record in results["claims"]:
        if note := record.get("erratum"):
            erratum = found.setdefault((note["number"], is_own(record)), ErratumClaims([], []))
            erratum.records.append(record)
            if note not in erratum.notes:
                erratum.notes.append(note)

    def order(erratum: ErratumClaims) -> tuple[int, int, int]:
        group, cause = erratum.notes[0].get("group"), erratum.notes[0].get("cause", 0)
        return _GROUPS.index(group) if group in _GROUPS else len(_GROUPS), cause, erratum.number

    return sorted(found.values(), key=order)


def errata_sentence(results: Results) -> str:
    """The paper's errata, counted by group."""
    ours = [erratum for erratum in errata(results) if not is_own(erratum.records[0])]
    groups: dict[tuple[str, int], list[str]] = {}
    for erratum in ours:
        note = erratum.notes[0]
        groups.setdefault((note.get("group", ""), note.get("cause", 0)), []).append(
            str(erratum.number)
        )
    if not groups or any(group not in _GROUPS for group, _ in groups):
        return f"The report lists {count(len(ours), 'erratum', 'errata')}." if ours else ""
    parts = []
    for (group, cause), numbers in groups.items():
        one, several = {
            "substantive": ("is substantive", "are substantive"),
            "consequence": (
                f"shares the cause of erratum {cause}",
                f"share the cause of erratum {cause}",
            ),
            "minor": ("is a misprint or notation", "are misprints or notation"),
        }[group]
        parts.append(f"{count(len(numbers), one, several)} ({', '.join(numbers)})")
    return f"Of the errata, {listed(parts)}."
