"""From the engines' outcomes to a claim's record, and from the records to an exit status."""

import hashlib
from dataclasses import asdict
from typing import cast

from ..language.claims import Claim
from ..language.laws import Law
from ..language.notation import write, write_domain
from ..language.sides import source_of
from ..language.terms import TRUE, PlainPython, subterms
from .records import ClaimRecord, Counterexample, ErratumRecord, Outcome, Results

AS_EXPECTED, AGAINST_EXPECTATION, INCONCLUSIVE = 0, 1, 3


def blank_record(claim: Claim) -> ClaimRecord:
    """What is known of a claim before it is read."""
    record: ClaimRecord = {
        "id": claim.id,
        "paper": claim.paper,
        "says": claim.says,
        "statement": claim.says,
        "statement_latex": "",
        "domain": "",
        "domain_latex": "",
        "expected": claim.expected,
        "verdict": "inconclusive",
        "engines": {},
        "command": "",
    }
    if claim.erratum:
        record["erratum"] = cast(ErratumRecord, asdict(claim.erratum))
    if claim.beyond_paper:
        record["beyond_paper"] = True
    if claim.file:
        record["file"] = claim.file
    return record


def describe_claim(claim: Claim) -> ClaimRecord:
    """The same with its statement and domain, printed from the very terms that are checked."""
    record, law = blank_record(claim), claim.content
    if not isinstance(law, Law):
        record["domain"] = "each N" if law.takes_n else "the listed values"
        record["fingerprint"] = _digest(source_of(law.comparisons))
        return record
    _describe_law(record, claim, law)
    if claim.guarded and law.plainer_forms:
        forms = (_describe_law(blank_record(claim), claim, form) for form in law.plainer_forms)
        record["same_as"] = [*map(meaning_of, forms)]
    return record


def meaning_of(record: ClaimRecord) -> str:
    """A hash of all that a record says of its statement."""
    said = [record["statement"], record["domain"], record.get("fingerprint", "")]
    return hashlib.sha256(ascii(said).encode()).hexdigest()[:16]


def _describe_law(record: ClaimRecord, claim: Claim, law: Law) -> ClaimRecord:
    text, latex = [], []
    if law.counting:
        text, latex = [law.counting.formula.text], [law.counting.formula.latex]
    if law.statement != TRUE or not law.counting:
        text.append(write(law.statement))
        latex.append(write(law.statement, latex=True))
    record["statement"], record["statement_latex"] = "; ".join(text), r";\quad ".join(latex)
    record["domain"], record["domain_latex"] = write_domain(law), write_domain(law, latex=True)
    plain = [term for term in subterms(*law.terms) if isinstance(term, PlainPython)]
    if plain:
        record["plain_python"] = "; ".join(dict.fromkeys(part.reason for part in plain))
    if isinstance(law.statement, PlainPython):
        body = source_of(claim.function).partition("\n")[2].strip()
        one_line = body.removeprefix("return ") if body and "\n" not in body else ""
        record["statement"] = one_line or f"{record['statement']}, in plain Python"
        record["statement_latex"] = ""
    if plain or law.counting:
        sources = [*(source_of(part.function) for part in plain), *map(write, law.terms[2:])]
        record["fingerprint"] = _digest("\n".join(sources))
    return record


def _digest(source: str) -> str:
    # Python versions differ in the brackets, quotes and spaces that they print.
    bare = "".join(character for character in source if character not in "()'\" ")
    return hashlib.sha256(bare.encode()).hexdigest()[:16]


def give_verdict(record: ClaimRecord, witness: Outcome | None, proved: bool) -> None:
    """`proved` comes from `induction.trusted`, and from nowhere else."""
    outcomes = dict(record["engines"]) | ({"witness": witness} if witness else {})
    errors = [f"{name}: {o['reason']}" for name, o in outcomes.items() if o["outcome"] == "error"]
    # The sweep's counterexample is the first. Next comes the witness, and then the shortest.
    found = sorted(
        ((name, o["counterexample"]) for name, o in outcomes.items() if "counterexample" in o),
        key=lambda pair: (pair[0] != "exhaustive", pair[0] != "witness", _length(pair[1])),
    )
    if found:
        record["counterexample"] = found[0][1]
        errors += [
            f"{name}: it passed, although a counterexample lies within its reach"
            for name, outcome in record["engines"].items()
            if outcome["outcome"] == "passed"
            and any(_within_reach(example, name, outcome) for _, example in found)
        ]
    for outcome in record["engines"].values():
        outcome.pop("counterexample", None)
    if errors:
        record["verdict"], record["reason"] = "error", errors[0]
    elif found:
        record["verdict"] = "refuted"
    elif proved:
        record["verdict"] = "proved"
    elif any(outcome["outcome"] == "passed" for outcome in record["engines"].values()):
        record["verdict"] = "checked"
    else:
        reasons = [f"{name}: {o['reason']}" for name, o in outcomes.items() if "reason" in o]
        record["verdict"], record["reason"] = "inconclusive", "; ".join(reasons)


def _length(found: Counterexample) -> int:
    return (
        int(found["parameters"].get("N", 0)) if found["state"] is None else len(found["state"]) - 1
    )


def _within_reach(found: Counterexample, engine: str, outcome: Outcome) -> bool:
    if "max_n" not in outcome:
        return engine == "induction"
    return _length(found) <= outcome["max_n"] and all(
        first <= int(found["parameters"][name]) <= last
        for name, (first, last) in outcome.get("parameters", {}).items()
    )


def against_expectation(record: ClaimRecord) -> bool:
    """A replayed counterexample counts even if another engine then failed."""
    if record["expected"] == "holds":
        return "counterexample" in record
    return record["verdict"] in ("proved", "checked")


def exit_status(results: Results) -> int:
    if any(map(against_expectation, results["claims"])):
        return AGAINST_EXPECTATION
    undecided = any(record["verdict"] in ("inconclusive", "error") for record in results["claims"])
    disagree = any(found["outcome"] != "passed" for found in results.get("readings", {}).values())
    return INCONCLUSIVE if undecided or disagree else AS_EXPECTED
