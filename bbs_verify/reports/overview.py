"""The opening of every report: the answer, the counts, and what the verdicts rest on."""

from collections import Counter
from dataclasses import dataclass

from ..engines.registry import engines_relying_on
from ..results.facts import coq_notice
from ..results.records import Agreement, ClaimRecord, Results, StoredTable
from ..results.wording import (
    bound,
    claim_totals,
    count,
    disagreements,
    is_own,
    listed,
    problem,
    proved_by,
    scope,
    standing,
    verdict_label,
)
from .errata import errata_sentence
from .statements import PaperStatement, numbered

PAPER = (
    "Kakei, Nimmo, Tsujimoto and Willox, “Linearization of the box-ball system: an elementary "
    "approach”, arXiv:1709.10195"
)

MARKER = "<!-- Written by bbs_verify from results.json. The next run replaces it. -->"
"""At the top of each page, to tell it from a user's own file of the same name."""

MEANINGS = {
    "proved": "True for every length and every value of the parameters, by Coq or by z3. Both rest "
    "on the reading of the claim as the statement shown.",
    "by Coq": "Coq's kernel accepted a proof, with no axiom, of the statement generated from the "
    "claim. Either Coq ran now, or the record of `certify` is current: the statement, the "
    "definitions and the proofs are those that it checked. This rests on the kernel, on the "
    "translation of the claim, and on the Coq definitions and closed forms, whose agreement with "
    "the Python ones is tested.",
    "by z3": "z3 answered every query of a certificate. This rests on z3, on the code that states "
    "the queries, and on the machines' agreement with the paper's definitions, which is checked up "
    "to a bound.",
    "checked": "No counterexample within the stated bounds, or the printed values equal the "
    "computed ones. This is no proof of a statement about every length.",
    "refuted": "There is a counterexample, and it was replayed on the definitions.",
}

NOTATION = (
    "A state is a word of 0s and 1s from site 0, with zeros for ever after. "
    "Length N means no ball past site N."
)

_OTHER_NOTATION = (
    "A state lists its boxes from site 0, each with its number of balls or its colour, or 0 if it "
    "is empty. Length N means no ball past site N, or on a ring N boxes."
)


def notation(results: Results) -> str:
    return _OTHER_NOTATION if any("system" in r for r in results["claims"]) else NOTATION


_MAIN_RESULTS = ("Theorem 12", "Theorem 28", "Theorem 34")


@dataclass(frozen=True)
class Overview:
    question: str
    answer: str
    sentences: list[str]
    coq: str
    """Whether Coq ran now, or its record was used."""
    problems: list[str]
    """Everything that is not as expected."""
    about: str
    """The paper, if any claim is the paper's, and the options of the run."""


def overview(results: Results) -> Overview:
    records = results["claims"]
    problems = [f"{r['id']}: {problem(r)}" for r in records if problem(r)] + disagreements(results)
    if numbered(results):
        question, answer, sentences = "Is the paper right?", *_paper(results)
    elif len(asked := [r for r in records if not r.get("as_premise")]) == 1:
        question, answer, sentences = _single(asked[0])
    else:
        question, answer, sentences = "Do the claims hold?", *_several(records)
    if disagreements(results):
        answer = "This run cannot tell: a back end differs from the definitions."
    return Overview(question, answer, sentences, coq_notice(records), problems, _about(results))


def _paper(results: Results) -> tuple[str, list[str]]:
    every = numbered(results)
    standings = Counter(standing(r) for r in results["claims"] if not is_own(r))
    repaired = sum(statement.label.endswith("repaired") for statement in every)
    with_repairs = f", {repaired} of them with a repair" if repaired else ""
    main = [f"{s.name} is {s.label}" for s in every if s.name in _MAIN_RESULTS]
    sentences = [f"Of the main results, {listed(main)}." if main else "", errata_sentence(results)]
    if standings["failed"]:
        answer = f"Not as recorded: {count(standings['failed'], 'claim')} went against expectation."
    elif standings["undecided"]:
        answer = (
            f"This run cannot tell: it left {count(standings['undecided'], 'claim')} undecided."
        )
    elif any(statement.standing == "refuted" for statement in every):
        answer = "Not as printed, and this run did not check every repair."
    elif all(statement.standing == "proved" for statement in every):
        answer = f"Yes: all {len(every)} numbered statements are proved{with_repairs}."
    else:
        answer = f"Yes, as far as it was checked: all {len(every)} numbered statements stand"
        answer += f"{with_repairs}."
    if any(statement.standing != "proved" for statement in every):
        sentences.insert(0, f"Of the paper's {len(every)} numbered statements, {_counted(every)}.")
    return answer, [sentence for sentence in sentences if sentence]


def _counted(every: list[PaperStatement]) -> str:
    checked = [r for s in every if s.standing == "checked" for r in s.records]
    bounds = [bound(record) for record in checked if record["verdict"] == "checked"]
    reach = "" if None in bounds else f" up to length {min(filter(None, bounds), default=0)}"
    phrases = {
        "proved": "proved for every length",
        "checked": f"checked{reach} but not proved here",
        "refuted": "refuted as printed",
        "failed": "against expectation",
        "undecided": "undecided",
    }
    totals = Counter[str](statement.standing for statement in every)
    parts = [f"{count(totals[k], 'is', 'are')} {text}" for k, text in phrases.items() if totals[k]]
    return listed(parts)


def _single(record: ClaimRecord) -> tuple[str, str, list[str]]:
    name = "the conjecture" if "conjecture" in record else record["id"]
    reach = f" {scope(record)}".rstrip()
    ships = "coq" in record and record["coq"]["result"] in ("stale", "unchecked")
    here = " here" if ships else ""
    answer = {
        "proved": f"Yes: it is proved{reach}, by {proved_by(record)}.",
        "checked": f"As far as it was checked{reach and ','}{reach}. It is not proved{here}.",
        "refuted": f"No: it is refuted{reach}.",
    }.get(record["verdict"], f"This run cannot tell: the verdict is {record['verdict']}.")
    sentences = []
    if standing(record) == "refuted":
        sentences.append(f"It was expected to fail, and is {verdict_label(record)}.")
    elif "erratum" in record and record["expected"] == "holds":
        sentences.append(f"This is the form that erratum {record['erratum']['number']} repairs.")
    return f"Does {name} hold?", answer, sentences


def _several(records: list[ClaimRecord]) -> tuple[str, list[str]]:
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
    else:
        answer = "Yes, as far as they were checked."
    return answer, [f"{claim_totals(records)}."]


def _about(results: Results) -> str:
    recorded = dict(results)
    names = [name for name in ("max_n", "smt_n", "fuzz_cases", "seed") if name in recorded]
    options = " ".join(f"--{name.replace('_', '-')} {recorded[name]}" for name in names)
    systems = dict.fromkeys(r["system"] for r in results["claims"] if "system" in r)
    options += f" --system {next(iter(systems))}" if len(systems) == 1 else ""
    cited = "" if all(map(is_own, results["claims"])) else f"{PAPER}. "
    return f"{cited}Checked by bbs_verify with {options}."


def _cases_of(found: Agreement) -> str:
    """The first release did not count them."""
    if "cases" not in found or "declined" not in found:
        return ""
    return f": {count(found['cases'], 'value')}, and {found['declined']:,} more that it declined"


def backends_table(results: Results) -> StoredTable | None:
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
