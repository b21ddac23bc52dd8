"""The opening of every report: the answer, the counts, and what the verdicts rest on."""

import re
from collections import Counter
from dataclasses import dataclass

from ..engines.registry import engines_relying_on
from ..results.records import Agreement, ClaimRecord, ErratumRecord, Results, Table
from ..results.wording import (
    Standing,
    bound,
    claim_totals,
    count,
    disagreements,
    is_own,
    listed,
    problem,
    scope,
    standing,
    verdict_label,
)
from .certified import MEANING, UNKNOWN, Certified

PAPER = (
    "Kakei, Nimmo, Tsujimoto and Willox, “Linearization of the box-ball system: an elementary "
    "approach”, arXiv:1709.10195"
)

MARKER = "<!-- Written by bbs_verify from results.json. The next run replaces it. -->"
"""At the top of each page, to tell it from a user's own file of the same name."""

MEANINGS = {
    "proved": "True for every length and every value of the parameters. This rests on the reading "
    "of the claim's Python as the statement shown, on the code that states the proof obligations "
    "(bbs_verify/kernel/trusted.py and what it calls), on z3, and on the machines' "
    "agreement with the paper's definitions. That agreement is checked up to a bound, and is not "
    "proved.",
    "checked": "No counterexample within the stated bounds, or the printed values equal the "
    "computed ones. This is no proof of a statement about every length.",
    "refuted": "There is a counterexample, and it was replayed on the definitions.",
}

NOTATION = (
    "A state is a word of 0s and 1s from site 0, with zeros for ever after. "
    "Length N means no ball past site N."
)

_MAIN_RESULTS = ("Theorem 12", "Theorem 28", "Theorem 34")

_COLUMNS = {"failed": "against expectation", "undecided": "undecided"}

_NUMBERED_STATEMENTS = 23

NUMBERED = "Numbered statements"
RELATIONS = "Relations in the text"
EXAMPLES = "Examples and figures"
BEYOND = "Not in the paper"
OWN = "Your claims"

_WEAKEST_FIRST: tuple[Standing, ...] = ("failed", "undecided", "checked", "proved", "refuted")


@dataclass(frozen=True)
class Statement:
    """What a reader of the paper counts as one: Lemma 5 is two claims, as printed and repaired."""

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

    def proved_in(self, coq: Certified) -> bool:
        """Whether Coq proves each of its claims that should hold, and this run refutes none."""
        holding = [record for record in self.records if record["expected"] == "holds"]
        return bool(holding) and all(map(coq.proves, holding)) and self.standing != "failed"

    def label_beside(self, coq: Certified) -> str:
        if self.standing == "proved" or not self.proved_in(coq):
            return self.label
        return "proved in Coq" + " as repaired" * self.refuted_as_printed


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


def _group_of(record: ClaimRecord) -> str:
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
        group = _group_of(record)
        names = {NUMBERED: record["paper"], RELATIONS: record["id"].removesuffix("-as-printed")}
        groups[group].setdefault(names.get(group, record["id"]), []).append(record)
    return {
        group: [Statement(name, records) for name, records in named.items()]
        for group, named in groups.items()
        if named
    }


def covers_the_paper(results: Results) -> bool:
    """Whether every numbered statement is there. A smaller run counts claims, not statements."""
    return len(statements(results).get(NUMBERED, [])) == _NUMBERED_STATEMENTS


def errata(results: Results) -> list[Erratum]:
    found: dict[tuple[int, bool], Erratum] = {}
    for record in results["claims"]:
        if note := record.get("erratum"):
            erratum = found.setdefault((note["number"], is_own(record)), Erratum([], []))
            erratum.records.append(record)
            if note not in erratum.notes:
                erratum.notes.append(note)
    return [found[key] for key in sorted(found)]


@dataclass(frozen=True)
class Overview:
    question: str
    answer: str
    sentences: list[str]
    coq: str
    """What is known of the Coq proofs of these claims."""
    problems: list[str]
    """Everything that is not as expected."""
    about: str
    """The paper, if any claim is the paper's, and the options of the run."""


def overview(results: Results, coq: Certified = UNKNOWN) -> Overview:
    records = results["claims"]
    problems = [f"{r['id']}: {problem(r)}" for r in records if problem(r)] + disagreements(results)
    if covers_the_paper(results):
        question, answer, sentences = "Is the paper right?", *_paper(results, coq)
    elif len(asked := [r for r in records if not r.get("as_premise")]) == 1:
        question, answer, sentences = _single(asked[0], coq)
    else:
        question, answer, sentences = "Do the claims hold?", *_several(records, coq)
    if disagreements(results):
        answer = "This run cannot tell: a back end differs from the definitions."
    return Overview(question, answer, sentences, coq.notice, problems, _about(results))


def meanings(coq: Certified) -> dict[str, str]:
    return MEANINGS | ({"Coq": MEANING} if coq.standings else {})


def _paper(results: Results, coq: Certified) -> tuple[str, list[str]]:
    numbered = statements(results)[NUMBERED]
    standings = Counter(standing(r) for r in results["claims"] if not is_own(r))
    known = sum(not is_own(erratum.records[0]) for erratum in errata(results))
    in_coq = sum(statement.proved_in(coq) for statement in numbered)
    if standings["failed"]:
        answer = f"Not as recorded: {count(standings['failed'], 'claim')} went against expectation."
    elif standings["undecided"]:
        answer = (
            f"This run cannot tell: it left {count(standings['undecided'], 'claim')} undecided."
        )
    elif any(statement.standing == "refuted" for statement in numbered):
        answer = "Not as printed, and this run did not check every repair."
    else:
        repaired = f", once {count(known, 'erratum is', 'errata are')} repaired" if known else ""
        answer = f"Yes, as far as it was checked{repaired}."
        if in_coq == len(numbered):
            answer = f"Yes{repaired}: Coq proves all {in_coq} numbered statements."
    main = [f"{s.name} is {s.label_beside(coq)}" for s in numbered if s.name in _MAIN_RESULTS]
    if coq.provers:
        sentences = [
            f"Of the paper's {len(numbered)} numbered statements, {count(in_coq, 'is', 'are')} "
            "proved in Coq, by the record of `certify`.",
            f"In this run, {_counted(numbered, '')}.",
        ]
    else:
        counted = _counted(numbered, " but not proved here")
        sentences = [f"Of the paper's {len(numbered)} numbered statements, {counted}."]
    sentences.append(_repairs(numbered))
    sentences.append(f"Of the main results, {listed(main)}." if main else "")
    return answer, [sentence for sentence in sentences if sentence]


def _counted(numbered: list[Statement], caveat: str) -> str:
    checked = [r for s in numbered if s.standing == "checked" for r in s.records]
    bounds = [bound(record) for record in checked if record["verdict"] == "checked"]
    reach = "" if None in bounds else f" up to length {min(filter(None, bounds), default=0)}"
    phrases = {
        "proved": "proved for every length",
        "checked": f"checked{reach}{caveat}",
        "refuted": "refuted as printed",
        "failed": "against expectation",
        "undecided": "undecided",
    }
    totals = Counter[str](statement.standing for statement in numbered)
    parts = [f"{count(totals[k], 'is', 'are')} {text}" for k, text in phrases.items() if totals[k]]
    return listed(parts)


def _repairs(numbered: list[Statement]) -> str:
    repaired = sum(statement.label.endswith("repaired") for statement in numbered)
    if not repaired:
        return ""
    return f"Of the {len(numbered)}, {count(repaired, 'holds', 'hold')} only as repaired."


def _single(record: ClaimRecord, coq: Certified) -> tuple[str, str, list[str]]:
    name = "the conjecture" if record["id"] == "conjecture" else record["id"]
    reach = f" {scope(record)}".rstrip()
    here = " here" if coq.has_proof(record) else ""
    answer = {
        "proved": f"Yes: it is proved{reach}.",
        "checked": f"As far as it was checked{reach and ','}{reach}. It is not proved{here}.",
        "refuted": f"No: it is refuted{reach}.",
    }.get(record["verdict"], f"This run cannot tell: the verdict is {record['verdict']}.")
    sentences = []
    if record["verdict"] == "checked" and coq.proves(record):
        answer = "Yes: it is proved in Coq, by the record of `certify`."
        sentences.append(f"This run checked it{reach}.")
    if standing(record) == "refuted":
        sentences.append(f"It was expected to fail, and is {verdict_label(record)}.")
    elif "erratum" in record and record["expected"] == "holds":
        sentences.append(f"This is the form that erratum {record['erratum']['number']} repairs.")
    return f"Does {name} hold?", answer, sentences


def _several(records: list[ClaimRecord], coq: Certified) -> tuple[str, list[str]]:
    totals = Counter[str](map(standing, records))
    if totals["failed"]:
        answer = f"No: {count(totals['failed'], 'claim')} went against expectation."
    elif totals["undecided"] or not records:
        decided = len(records) - totals["undecided"]
        answer = f"This run cannot tell: it decided {decided} of {count(len(records), 'claim')}."
    elif totals["refuted"]:
        answer = f"As expected: {count(totals['refuted'], 'is', 'are')} refuted."
    elif not totals["checked"]:
        answer = "Yes: all are proved."
    elif all(record["verdict"] == "proved" or coq.proves(record) for record in records):
        answer = f"Yes: all are proved, {totals['checked']} only by the record of `certify`."
    else:
        answer = "Yes, as far as they were checked."
    return answer, [f"{claim_totals(records)}."]


def _about(results: Results) -> str:
    recorded = dict(results)
    names = [name for name in ("max_n", "smt_n", "fuzz_cases", "seed") if name in recorded]
    options = " ".join(f"--{name.replace('_', '-')} {recorded[name]}" for name in names)
    cited = "" if all(map(is_own, results["claims"])) else f"{PAPER}. "
    return f"{cited}Checked by bbs_verify with {options}."


def totals_table(results: Results, coq: Certified = UNKNOWN) -> Table | None:
    """A row for each group of statements. None unless the run covers the whole paper."""
    if not covers_the_paper(results):
        return None
    groups = statements(results)
    present = {statement.standing for group in groups.values() for statement in group}
    extra = {key: name for key, name in _COLUMNS.items() if key in present}
    rows = []
    for name, group in groups.items():
        totals = Counter[str](statement.standing for statement in group)
        numbers = [len(group), *(totals[key] for key in ("proved", "checked", *extra))]
        numbers += [sum(s.proved_in(coq) for s in group)] if coq.provers else []
        rows.append([name, *map(str, [*numbers, sum(s.refuted_as_printed for s in group)])])
    columns = ["", "all", "proved", "checked", *extra.values()]
    columns += ["proved in Coq"] if coq.provers else []
    columns.append("refuted as printed" if coq.provers else "of these, refuted as printed")
    return {"columns": columns, "rows": rows}


def _cases_of(found: Agreement) -> str:
    """The first release did not count them."""
    if "cases" not in found or "declined" not in found:
        return ""
    return f": {count(found['cases'], 'value')}, and {found['declined']:,} more that it declined"


def backends_table(results: Results) -> Table | None:
    """How far each back end was compared with the definitions."""
    rows = [
        [
            name,
            ", ".join(engines_relying_on(name)),
            f"{count(len(found['operators']), 'operator')}, on {count(found['states'], 'state')} "
            f"with N ≤ {found['max_n']} and {count(found['long_states'], 'long one')}"
            + _cases_of(found),
            "agrees" if found["outcome"] == "passed" and not found["disagreements"] else "DIFFERS",
        ]
        for name, found in results.get("readings", {}).items()
    ]
    columns = ["back end", "serves", "compared with the definitions", "result"]
    return {"columns": columns, "rows": rows} if rows else None
