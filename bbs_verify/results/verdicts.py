"""From the engines' outcomes to a claim's record, and from the records to an exit status."""

from dataclasses import asdict
from typing import cast

from ..catalogue.claims import Claim
from ..catalogue.counting import write_with_lambdas
from ..digests import digest
from ..notation.typed import Typed
from ..python.code_text import code_behind, source_of
from ..terms.laws import Law
from ..terms.operators import applied
from ..terms.printing import write, write_domain
from ..terms.system import PAPERS
from ..terms.terms import TRUE, Constant, PlainPython, Term, substitute, subterms
from .records import (
    ClaimRecord,
    CoqResult,
    Counterexample,
    ErratumRecord,
    Outcome,
    Passed,
    Proved,
    RecordedRefutation,
    Results,
    provers,
)

AS_EXPECTED, AGAINST_EXPECTATION, INCONCLUSIVE = 0, 1, 3


def blank_record(claim: Claim) -> ClaimRecord:
    """What can be said of a claim even if its Python cannot be read as a statement."""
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
        "proved_by": [],
        "engines": {},
        "command": "",
    }
    if claim.erratum:
        given = {name: x for name, x in asdict(claim.erratum).items() if x is not None}
        record["erratum"] = cast(ErratumRecord, given)
    if claim.beyond_paper:
        record["beyond_paper"] = True
    if claim.of_system:
        record["system"] = claim.of_system
    if claim.file:
        record["file"] = claim.file
    elif asked := claim.conjecture:
        record["conjecture"] = {
            "text": asked.expression,
            "over": asked.over,
            "system": asked.system,
        }
    return record


def describe_claim(claim: Claim) -> ClaimRecord:
    """A record with no outcomes yet. Its statement is printed from the terms that are checked."""
    record, law = blank_record(claim), claim.content
    if not isinstance(law, Law):
        record["domain"] = "each N" if law.takes_n else "the listed values"
        record["domain"] += f", in {claim.of_system}" * bool(claim.of_system)
        record["fingerprint"] = _fingerprint(source_of(law.comparisons))
        if claim.formerly:
            record["same_as"] = [meaning_of(record | {"statement": claim.formerly})]
        return record
    _describe_law(record, claim, law)
    if claim.conjecture:
        return _in_its_own_words(record, claim.conjecture, law)
    if claim.guarded and law.plainer_forms:
        forms = (_describe_law(blank_record(claim), claim, form) for form in law.plainer_forms)
        record["same_as"] = [*map(meaning_of, forms)]
    if law.counting:
        if not claim.guarded:  # The first release had these claims, but hashed no closed form.
            record["same_as"] = [meaning_of(record)]
        plain = (part.function for part in law.plain_parts)
        code = [record["fingerprint"], law.counting.formula.code, code_behind(*plain)]
        record["fingerprint"] = digest("\n".join(code))[:16]
    return record


def _in_its_own_words(record: ClaimRecord, conjecture: Typed, law: Law) -> ClaimRecord:
    """The record shows the echo. The printed term still tells a baseline what was checked."""
    printed = meaning_of(record)
    as_released = meaning_of(record | {"statement": write(with_parts_as_sums(law.statement))})
    record["same_as"] = list(dict.fromkeys([printed, as_released]))
    if conjecture.was_read_alike and conjecture.system == PAPERS:
        record["same_as"].append(meaning_of_text(conjecture.expression, conjecture.over))
    record["statement"], record["fingerprint"] = conjecture.reading.statement, printed
    record["domain"] = conjecture.reading.domain
    record["domain"] += f", in {conjecture.system}" * (conjecture.system != PAPERS)
    return record


def with_parts_as_sums(term: Term) -> Term:
    """μ_i as earlier releases printed it: the first i parts, less the first i − 1."""
    for part in [x for x in subterms(term) if x.operator == "part"][::-1]:
        parts, i = part.arguments
        before = (
            i.value - 1
            if isinstance(i, Constant) and isinstance(i.value, int)
            else applied("minus", i, 1)
        )
        sums = (applied("sequence_sum", applied("first_parts", parts, x)) for x in (i, before))
        term = substitute(term, {part: applied("minus", *sums)})
    return term


def meaning_of_text(text: str, over: str) -> str:
    """For a conjecture that an earlier release ran as plain Python, and so never printed."""
    return digest(ascii([text, over]))[:16]


def meaning_of(record: ClaimRecord) -> str:
    """A short hash of the statement, the domain and the fingerprint together."""
    said = [record["statement"], record["domain"], record.get("fingerprint", "")]
    return digest(ascii(said))[:16]


def _describe_law(record: ClaimRecord, claim: Claim, law: Law) -> ClaimRecord:
    text, latex = [], []
    if law.counting:
        text, latex = [law.counting.formula.text], [law.counting.formula.latex]
    if law.statement != TRUE or not law.counting:
        text.append((write_with_lambdas if law.counting else write)(law.statement))
        latex.append(write(law.statement, latex=True))
    record["statement"], record["statement_latex"] = "; ".join(text), r";\quad ".join(latex)
    if not all(latex):
        record["statement_latex"] = ""
    record["domain"], record["domain_latex"] = write_domain(law), write_domain(law, latex=True)
    if law.family.system != PAPERS:  # In the domain, so that every report and baseline has it.
        record["system"] = law.family.system
        record["domain"] += f", in {law.family.system}"
        record["domain_latex"] += rf",\ \text{{in {law.family.system}}}"
    plain = law.plain_parts
    if plain:
        record["plain_python"] = "; ".join(dict.fromkeys(part.reason for part in plain))
    if isinstance(law.statement, PlainPython) and not law.counting:
        body = source_of(claim.function).partition("\n")[2].strip()
        one_line = body.removeprefix("return ") if body and "\n" not in body else ""
        record["statement"] = one_line or f"{record['statement']}, in plain Python"
        record["statement_latex"] = ""
    if plain or law.counting:
        sources = [*(source_of(part.function) for part in plain), *map(write, law.terms[2:])]
        record["fingerprint"] = _fingerprint("\n".join(sources))
    return record


def _fingerprint(source: str) -> str:
    # Python versions differ in the brackets, quotes and spaces that they print.
    bare = "".join(character for character in source if character not in "()'\" ")
    return digest(bare)[:16]


def give_verdict(record: ClaimRecord, witness: Outcome | None, proved: bool) -> None:
    """Combine the engines' outcomes, and move the best counterexample from them to the record.

    `witness` is the outcome of replaying the counterexample that the claim itself names.
    `proved` comes from `kernel.trusted`, and from nowhere else.
    """
    engines = record["engines"]
    outcomes = engines | ({"witness": witness} if witness else {})
    errors = [f"{name}: {o['reason']}" for name, o in outcomes.items() if o["outcome"] == "error"]
    found = {name: o["counterexample"] for name, o in outcomes.items() if "counterexample" in o}
    passed = {name: o for name, o in engines.items() if o["outcome"] == "passed"}
    if found:
        # The sweep's is the smallest there is. Next best is the witness, and then the shortest.
        best = min(found, key=lambda by: (by != "exhaustive", by != "witness", _length(found[by])))
        record["counterexample"] = found[best]
        errors += [
            f"{name}: it passed, although a counterexample lies within its reach"
            for name, outcome in passed.items()
            if any(_within_reach(example, name, outcome) for example in found.values())
        ]
    for name in found.keys() & engines.keys():
        rest = {key: value for key, value in engines[name].items() if key != "counterexample"}
        engines[name] = cast(RecordedRefutation, rest)
    if errors:
        record["verdict"], record["reason"] = "error", errors[0]
    elif found:
        record["verdict"] = "refuted"
    elif proved:
        record["verdict"], record["proved_by"] = "proved", ["z3"]
    elif passed and not any(outcome.get("no_witness") for outcome in engines.values()):
        record["verdict"] = "checked"
    else:
        reasons = [f"{name}: {o['reason']}" for name, o in outcomes.items() if "reason" in o]
        record["verdict"], record["reason"] = "inconclusive", "; ".join(reasons)


def add_coq(record: ClaimRecord, coq: CoqResult) -> None:
    """Joins Coq's result to the verdict of the engines. Where they contradict, one is at fault."""
    record["coq"], verdict = coq, record["verdict"]
    if verdict == "error":
        return
    if coq["result"] == "proved" and verdict != "refuted":
        record["verdict"], record["proved_by"] = "proved", ["coq", *provers(record)]
        record.pop("reason", None)
    elif coq["result"] == "proved":
        record["verdict"] = "error"
        record["reason"] = "Coq proves it, and yet the counterexample replays on the definitions"
    elif coq["result"] == "refuted" and verdict == "proved":
        record["verdict"], record["proved_by"] = "error", []
        record["reason"] = "Coq refutes it, and yet z3 proves it"
        record.pop("certificate", None)
    elif coq["result"] == "refuted":  # Its counterexample may lie past the reach of this run.
        record["verdict"] = "refuted"
        record.pop("reason", None)


def _length(found: Counterexample) -> int:
    """The site of the last ball, or the N of a wrong class."""
    return (
        int(found["parameters"].get("N", 0)) if found["state"] is None else len(found["state"]) - 1
    )


def _within_reach(found: Counterexample, engine: str, outcome: Passed | Proved) -> bool:
    """Whether an engine that passed says that it covered this counterexample."""
    if "max_n" not in outcome:
        return engine == "induction"
    lengths = {name: len(state) - 1 for name, state in found.get("states", {}).items()}
    short = all(
        length <= outcome.get("bounds", {}).get(name, outcome["max_n"])
        for name, length in ({"u": _length(found)} | lengths).items()
    )
    return short and all(
        first <= int(found["parameters"][name]) <= last
        for name, (first, last) in outcome.get("parameters", {}).items()
    )


def against_expectation(record: ClaimRecord) -> bool:
    """A replayed counterexample counts even if another engine then failed."""
    if record["expected"] == "holds":
        return "counterexample" in record or record["verdict"] == "refuted"
    return record["verdict"] in ("proved", "checked")


def not_certified(record: ClaimRecord) -> bool:
    """Whether this run asked Coq for a proof or a refutation, and got none."""
    coq = record.get("coq")
    return bool(coq and coq.get("source") == "run" and coq["result"] not in ("proved", "refuted"))


def exit_status(results: Results) -> int:
    if any(map(against_expectation, results["claims"])):
        return AGAINST_EXPECTATION
    undecided = any(record["verdict"] in ("inconclusive", "error") for record in results["claims"])
    undecided |= any(map(not_certified, results["claims"]))
    disagree = any(found["outcome"] != "passed" for found in results.get("readings", {}).values())
    return INCONCLUSIVE if undecided or disagree else AS_EXPECTED
