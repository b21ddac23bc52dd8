"""The result records, exactly as results.json holds them. Every report renders from these.

`Results` holds a `ClaimRecord` for each claim, which holds an outcome for each engine that ran.
The keys are in users' stored files, so none may be renamed without a new `SCHEMA`.
"""

import re
from typing import Literal, NotRequired, TypedDict, cast, final

SCHEMA = 2
"""In schema 1, `proved` was z3's alone, and Coq's results stood in another file."""

Verdict = Literal["proved", "checked", "refuted", "inconclusive", "error"]
Prover = Literal["coq", "z3"]


class IntermediateValue(TypedDict):
    """One intermediate value of a counterexample."""

    side: Literal["left", "right"]
    term: str
    latex: str
    kind: str
    """`state`, `rigging`, `integer`, ...: the value of a `Sort`."""
    value: str


class Counterexample(TypedDict):
    state: str | None
    """None where a class or a printed value is wrong, and not one state."""
    states: NotRequired[dict[str, str]]
    """The further states, such as v, by name."""
    parameters: dict[str, int | str]
    left: str
    right: str
    """The values of the two sides, as printed."""
    relation: NotRequired[str]
    """The part of the statement that fails."""
    steps: NotRequired[list[IntermediateValue]]


class StoredTable(TypedDict):
    columns: list[str]
    rows: list[list[str]]
    cut: NotRequired[bool]
    """An earlier version kept only these first rows."""


class Certificate(TypedDict):
    file: str
    """Its path, relative to the folder of the reports."""
    sha256: str


class Reach(TypedDict, total=False):
    """How far an engine looked. Each engine gives the measures that fit its way of looking."""

    max_n: int
    bounds: dict[str, int]
    """For a law of several states, the length that each reached. It overrides `max_n`."""
    parameters: dict[str, list[int]]
    """The first and the last value of each."""
    levels: list[str]
    """The parameters of which a bounded proof tried only the first few values."""
    states: int
    classes: int
    """Polynomials compared, over every N up to max_n."""
    values: int
    """Printed values or identities compared."""
    cases: int
    longest: int
    """The length of the longest state among the cases."""
    by: str
    """What decided a bounded proof: `z3`, or as a fallback `induction` or `search`."""
    note: str
    """Anything unusual about how it got there."""


@final
class Passed(Reach):
    """The claim holds as far as the engine looked."""

    outcome: Literal["passed"]
    table: NotRequired[StoredTable]
    """Of a counting claim: each class at one N, enumerated beside the closed form."""


@final
class Proved(TypedDict):
    """The claim holds for every length, provided that its premises do."""

    outcome: Literal["passed"]
    obligations: int
    method: Literal["invariant", "derivation"]
    certificate_format: NotRequired[int]
    """The version that the certificate names. Absent for version 1, which names none."""


@final
class Refuted(Reach):
    """The claim fails, and the counterexample was replayed on the definitions."""

    outcome: Literal["refuted"]
    counterexample: Counterexample


@final
class Undecided(Reach):
    """The engine gave up (`unknown`), or something went wrong (`error`)."""

    outcome: Literal["unknown", "error"]
    reason: str
    no_witness: NotRequired[bool]
    """It met a case with no witness found for an `exists`, so no pass can make it `checked`."""


@final
class NotApplicable(TypedDict):
    """The engine does not handle claims of this kind."""

    outcome: Literal["not-applicable"]
    reason: str


Outcome = Passed | Proved | Refuted | Undecided | NotApplicable
"""What one engine answers for one claim."""


@final
class RecordedRefutation(Reach):
    """`Refuted` without its counterexample: a claim's record keeps only the best one."""

    outcome: Literal["refuted"]


RecordedOutcome = Outcome | RecordedRefutation
"""An outcome in a claim's record. `give_verdict` replaces each `Refuted` there."""


def with_reach(reach: Reach, outcome: Outcome) -> Outcome:
    """The outcome, with the reach put right after its first key.

    >>> with_reach({"max_n": 4}, {"outcome": "unknown", "reason": "the domain is empty"})
    {'outcome': 'unknown', 'max_n': 4, 'reason': 'the domain is empty'}
    """
    return cast(Outcome, {"outcome": outcome["outcome"], **reach, **outcome})


class ErratumRecord(TypedDict):
    number: int
    kind: str
    printed: str
    repair: str
    group: NotRequired[str]
    """`substantive`, `consequence` or `minor`."""
    cause: NotRequired[int]
    """The number of the erratum whose cause it shares."""


class ConjectureRecord(TypedDict):
    """A statement that was typed as a question, so that nothing is expected of it."""

    text: str
    over: str
    system: str


class CoqResult(TypedDict):
    """What Coq says of one claim."""

    result: Literal["proved", "refuted", "no-proof", "error", "stale", "unchecked"]
    source: NotRequired[Literal["run", "record"]]
    """Whether Coq ran in this run, or the record of `certify` was read."""
    prover: NotRequired[str]
    """Such as `Coq 8.16.1`."""
    reason: NotRequired[str]
    """For all but `proved` and `refuted`."""
    how: NotRequired[str]
    """Of a proof that was generated, such as `by an invariant`."""
    statement: NotRequired[str]
    hand_written: NotRequired[list[str]]
    """The parts of the statement that are written by hand, and so trusted."""
    file: NotRequired[str]
    theorem: NotRequired[str]
    """Given only where the reports' page of proofs shows it."""


class ClaimRecord(TypedDict):
    id: str
    paper: str
    """Such as `Lemma 5` or `Section 2.1`. It may be empty for a user's claim."""
    says: str
    statement: str
    statement_latex: str
    """Empty for worked examples and for claims in plain Python."""
    domain: str
    domain_latex: str
    expected: Literal["holds", "refuted"]
    verdict: Verdict
    proved_by: NotRequired[list[Prover]]
    """Empty unless the verdict is `proved`. Schema 1 lacks it, so read it with `provers`."""
    engines: dict[str, RecordedOutcome]
    command: str
    """A shell command that checks this claim again in the same way."""
    reason: NotRequired[str]
    """Why the verdict is `inconclusive` or `error`."""
    counterexample: NotRequired[Counterexample]
    coq: NotRequired[CoqResult]
    conjecture: NotRequired[ConjectureRecord]
    system: NotRequired[str]
    """As `--system` takes it. Absent for the paper's."""
    premises: NotRequired[list[str]]
    """The ids of the claims from which it is derived."""
    certificate: NotRequired[Certificate]
    missing: NotRequired[str]
    """Why z3 does not prove it."""
    erratum: NotRequired[ErratumRecord]
    beyond_paper: NotRequired[bool]
    file: NotRequired[str]
    """The user's file that holds it, with / between folders on every system."""
    plain_python: NotRequired[str]
    """Why its statement or its domain was not read as a term."""
    as_premise: NotRequired[bool]
    """It was not asked for, so only its proof was run."""
    fingerprint: NotRequired[str]
    """A hash of the source, for a claim whose `statement` does not say it all."""
    same_as: NotRequired[list[str]]
    """The `meaning_of` each record that an earlier version wrote for this same claim.

    With it, a baseline still matches when only the way the claim is printed has changed.
    """


def provers(record: ClaimRecord) -> list[Prover]:
    """Those whose proofs the verdict rests on."""
    if record["verdict"] != "proved":
        return []
    alone: list[Prover] = ["z3"]
    return record.get("proved_by", alone)


def certificate_name(record: ClaimRecord) -> str:
    """Its file in certificates/. A path in an edited file is not followed anywhere else."""
    stored = record["certificate"]["file"] if "certificate" in record else ""
    plain = re.fullmatch(r"certificates/([^/\\:\0]+\.smt2)", stored)
    return plain[1] if plain else f"{record['id']}.smt2"


class Agreement(TypedDict):
    """How one back end compared with the definitions."""

    outcome: Literal["passed", "error"]
    max_n: int
    states: int
    long_states: int
    cases: NotRequired[int]
    """The values that were compared, over all the operators."""
    declined: NotRequired[int]
    """Those that the back end did not give: too wide for a word, or a queue overflowed."""
    operators: list[str]
    disagreements: dict[str, str]
    """For each operator that differs from its definition, an input on which it does."""


class Results(TypedDict):
    schema: int
    max_n: int
    smt_n: NotRequired[int]
    seed: NotRequired[int]
    fuzz_cases: NotRequired[int]
    readings: NotRequired[dict[str, Agreement]]
    """For each back end: `runs`, `packed` and `machine`."""
    claims: list[ClaimRecord]
