"""The one wording of verdicts and outcomes, for the terminal and for every report."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from typing import Literal

from .records import (
    ClaimRecord,
    Counterexample,
    Passed,
    Proved,
    Prover,
    RecordedOutcome,
    Results,
    provers,
)
from .verdicts import against_expectation, not_certified

Grade = Literal["proved", "checked", "refuted", "failed", "undecided"]
"""A verdict seen against the claim's expectation.

`refuted` means refuted as expected. `failed` means against the expectation: a claim that should
hold is refuted, or one that should be refuted is not. `undecided` is inconclusive or in error.
"""

EVERY_LENGTH = "every length"
PROVER_NAMES: dict[Prover, str] = {"coq": "Coq", "z3": "z3"}

_COUNTED = {
    "states": ("state", "states"),
    "classes": ("class", "classes"),
    "values": ("value", "values"),
    "cases": ("random case", "random cases"),
}

_SOME_LEVELS = "†"
_FALLBACKS = {
    "induction": ("‡", "z3 ran out of budget, and it fell back on an invariant from `induction`"),
    "search": ("¶", "z3 gave no answer, and it fell back on the search in Python"),
}
"""For each `by` other than z3, its mark and its words."""

# Control characters, the marks that reverse the direction of text, and what XML cannot hold.
_UNSEEN = re.compile("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


# Small pieces of English.


def visible(text: str) -> str:
    r"""On one line, with each control character spelled out.

    >>> print(visible("two\nlines and a bell\a"))
    two lines and a bell\x07
    """
    line = re.sub("[ \t\r\n\u2028\u2029]+", " ", text).strip(" ")
    return _UNSEEN.sub(lambda found: ascii(found[0])[1:-1], line)


def count(number: int, noun: str, plural: str = "") -> str:
    """
    >>> count(1, "state"), count(24310, "state"), count(2, "erratum", "errata")
    ('1 state', '24,310 states', '2 errata')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Iterable[str]) -> str:
    """
    >>> listed("abc")
    'a, b and c'
    """
    words = list(items)
    return f"{', '.join(words[:-1])} and {words[-1]}" if len(words) > 1 else "".join(words)


# What one engine did.


def account(outcome: RecordedOutcome) -> str:
    """Everything that an engine says of its work.

    >>> account({"outcome": "passed", "max_n": 8, "parameters": {"M": [1, 9]}, "states": 171})
    'passed (N ≤ 8, 1 ≤ M ≤ 9, 171 states)'
    """
    facts = ", ".join(_facts(outcome))
    said = outcome["outcome"].replace("-", " ") + (f" ({facts})" if facts else "")
    return f"{said}: {remarks}" if (remarks := _remarks(outcome)) else said


@dataclass(frozen=True)
class Cell:
    """What a table says of one outcome, for ever narrower columns."""

    full: str
    short: str
    shortest: str


def engine_cell(outcome: RecordedOutcome | None) -> Cell:
    """How far the engine got if it passed, and else one word.

    >>> engine_cell({"outcome": "passed", "cases": 200, "longest": 632})
    Cell(full='200 cases, up to length 632', short='200', shortest='200')
    """
    if outcome is None:
        return Cell("not run", "", "")
    if outcome["outcome"] != "passed":
        word = "n/a" if outcome["outcome"] == "not-applicable" else outcome["outcome"]
        short = word.upper() if word == "error" else word
        return Cell(word, short, {"refuted": "✗", "unknown": "?"}.get(word, short))
    if "method" in outcome:
        return Cell(EVERY_LENGTH, "every N", "all N")
    if "cases" in outcome and "max_n" not in outcome:
        longest = f", up to length {outcome['longest']}" if "longest" in outcome else ""
        number = f"{outcome['cases']:,}"
        return Cell(count(outcome["cases"], "case") + longest, number, number)
    facts = _facts(outcome, marked=True) or ["passed"]
    if "max_n" not in outcome:
        return Cell(", ".join(facts), facts[0], "✓")
    lengths = "/".join(map(str, outcome.get("bounds", {"u": outcome["max_n"]}).values()))
    lengths += marks(outcome)
    return Cell(", ".join(facts), f"N ≤ {lengths}", f"≤{lengths}")


def _facts(outcome: RecordedOutcome, marked: bool = False) -> list[str]:
    if outcome["outcome"] == "not-applicable":
        return []
    if "method" in outcome:
        how = "by an invariant" if outcome["method"] == "invariant" else "by derivation"
        return [EVERY_LENGTH, how, count(outcome["obligations"], "query", "queries")]
    facts = [f"length({name}) ≤ {n}" for name, n in outcome.get("bounds", {}).items()]
    if "max_n" in outcome and not facts:
        facts = [f"N ≤ {outcome['max_n']}"]
    if facts and marked:
        facts[-1] += marks(outcome)
    facts += [f"{a} ≤ {name} ≤ {b}" for name, (a, b) in outcome.get("parameters", {}).items()]
    counts = counts_of(outcome)
    facts += [count(counts[name], *nouns) for name, nouns in _COUNTED.items() if name in counts]
    if "longest" in outcome:
        facts.append(f"the longest of length {outcome['longest']}")
    if outcome.get("by") == "z3":
        facts.append("by z3")
    return facts


def _remarks(outcome: RecordedOutcome) -> str:
    """An engine's reason or note, and in words what its marks stand for."""
    levels = listed(_levels_cut_short(outcome))
    cut_short = levels and f"only the first few levels of {levels} were tried"
    remarks = [reason_of(outcome), cut_short, _fallback(outcome)[1], str(outcome.get("note", ""))]
    return "; ".join(filter(None, remarks))


def _fallback(outcome: RecordedOutcome) -> tuple[str, str]:
    """Its mark and its words. Both are empty where z3 decided."""
    if (by := str(outcome.get("by", "z3"))) == "z3":
        return "", ""
    return _FALLBACKS.get(by, ("¶", f"it fell back on {by}"))


def reason_of(outcome: RecordedOutcome) -> str:
    """Why the engine did not decide. It is empty if the engine did."""
    return str(outcome.get("reason", ""))


def counts_of(outcome: RecordedOutcome) -> dict[str, int]:
    """How many states, classes, values and random cases it tried, where it says so."""
    return {name: x for name, x in outcome.items() if name in _COUNTED and isinstance(x, int)}


def _levels_cut_short(outcome: RecordedOutcome) -> list[str]:
    """The parameters of which a bounded proof that passed tried only the first few values."""
    if outcome["outcome"] != "passed" or "max_n" not in outcome or counts_of(outcome):
        return []
    # Older results have no `levels`. There the ranges tell, since a full one goes past N + 1.
    ranges = outcome.get("parameters", {})
    short = [name for name, (_, last) in ranges.items() if last <= outcome["max_n"] + 1]
    return outcome.get("levels", short)


def marks(outcome: RecordedOutcome) -> str:
    """They follow `N ≤ 16` in a table, where that alone would claim too much."""
    return _SOME_LEVELS * bool(_levels_cut_short(outcome)) + _fallback(outcome)[0]


# The verdict on one claim.


def standing(record: ClaimRecord) -> Grade:
    if against_expectation(record):
        return "failed"
    verdict = record["verdict"]
    return "undecided" if verdict == "inconclusive" or verdict == "error" else verdict


def verdict_label(record: ClaimRecord) -> str:
    if "conjecture" in record:  # It was a question, and nothing was expected of it.
        return record["verdict"]
    if standing(record) == "failed":
        return f"{record['verdict']}, against expectation"
    if record["verdict"] == "refuted":
        return "refuted as printed" if "erratum" in record else "refuted as expected"
    return record["verdict"]


def proved_by(record: ClaimRecord) -> str:
    """Such as `Coq and z3`. It is empty unless the claim is proved."""
    return listed(PROVER_NAMES[name] for name in provers(record))


def verdict_and_expectation(record: ClaimRecord) -> str:
    """Such as `refuted, and expected to hold`."""
    if "conjecture" in record:
        return record["verdict"]
    expected = "to hold" if record["expected"] == "holds" else "to be refuted"
    return f"{record['verdict']}, and expected {expected}"


def further_reason(record: ClaimRecord) -> str:
    """The claim's reason, unless it only repeats that of an engine, as it usually does."""
    reason, given = record.get("reason", ""), map(reason_of, record["engines"].values())
    return "" if any(x and x in reason for x in given) else reason


def runs_as(record: ClaimRecord) -> str:
    """Empty for a claim that was read as a term."""
    reason = record.get("plain_python")
    return f"plain Python, since {reason}" if reason else ""


def is_own(record: ClaimRecord) -> bool:
    """Whether it is a user's claim, or about another system. Then it says nothing of the paper."""
    return "file" in record or "conjecture" in record or "system" in record


def _passes(record: ClaimRecord) -> list[Passed | Proved]:
    return [outcome for outcome in record["engines"].values() if outcome["outcome"] == "passed"]


def bound(record: ClaimRecord) -> int | None:
    """The length up to which every state was covered, with every value of the parameters.

    Only the sweep tries all the values that matter. So another engine's bound counts only if the
    claim has no parameter.
    """
    sweep = record["engines"].get("exhaustive")
    whole = [o for o in _passes(record) if o is sweep or not o.get("parameters")]
    reached = (min(o.get("bounds", {"u": o["max_n"]}).values()) for o in whole if "max_n" in o)
    return max(reached, default=None)


def scope(record: ClaimRecord) -> str:
    """The words that follow the verdict: `for every length`, `up to N = 16`, `at u = 011`."""
    if found := record.get("counterexample"):
        return f"at {place(found)}"
    if record["verdict"] != "checked":
        return f"for {EVERY_LENGTH}" if record["verdict"] == "proved" else ""
    if (length := bound(record)) is not None:
        return f"up to N = {length}"
    for outcome in _passes(record):
        if "values" in outcome:
            return f"on {count(outcome['values'], 'value')}"
        if "max_n" in outcome:
            return f"for {', '.join(fact for fact in _facts(outcome) if fact != 'by z3')}"
    return "on random cases only" if any("cases" in o for o in _passes(record)) else ""


def place(found: Counterexample) -> str:
    """Where the claim fails, such as `u = 011, M = 2`."""
    parts = [] if found["state"] is None else [f"u = {found['state']}"]
    further = {**found.get("states", {}), **found["parameters"]}
    parts += [f"{name} = {value}" for name, value in further.items()]
    return ", ".join(parts) or "a printed value"


def side_names(found: Counterexample) -> dict[Literal["left", "right"], str]:
    """None for a condition that is no comparison: it is just false."""
    if found["state"] is None and "steps" in found and "N" in found["parameters"]:
        return {"left": "enumerated", "right": "closed form"}
    compared = any(step["side"] == "right" for step in found.get("steps", ()))
    if (found["left"], found["right"]) == ("False", "True") and not compared:
        return {}
    return {"left": "left", "right": "right"}


def problem(record: ClaimRecord) -> str:
    """Why the claim is not as expected. It is empty if the claim is."""
    if standing(record) == "undecided":
        return f"{record['verdict']}: {record.get('reason') or 'no reason is recorded'}"
    if standing(record) != "failed":
        return f"not certified: {record['coq'].get('reason', '')}" if not_certified(record) else ""
    if found := record.get("counterexample"):
        sides = ", ".join(f"{name} {found[side]}" for side, name in side_names(found).items())
        return f"refuted at {place(found)}{sides and ': '}{sides}"
    return verdict_and_expectation(record)


# A whole run.


def engine_names(records: Iterable[ClaimRecord]) -> list[str]:
    return list(dict.fromkeys(name for record in records for name in record["engines"]))


def claim_totals(records: list[ClaimRecord], stress: Callable[[str], str] = str) -> str:
    """Such as `2 claims: 1 proved, 1 against expectation`. `stress` marks those last two words."""
    names = {
        "proved": "proved",
        "checked": "checked",
        "refuted": "refuted as expected",
        "failed": stress("against expectation"),
        "inconclusive": "inconclusive",
        "error": "in error",
    }
    totals = Counter[str]("failed" if against_expectation(r) else r["verdict"] for r in records)
    parts = [f"{totals[key]} {name}" for key, name in names.items() if totals[key]]
    return ": ".join(filter(None, [count(len(records), "claim"), ", ".join(parts)]))


def fallbacks(records: list[ClaimRecord]) -> list[str]:
    """A line for each way, other than z3, in which a bounded proof was decided."""
    found = (_fallback(outcome) for record in records for outcome in record["engines"].values())
    return [f"{mark} Bounded proof: {said}." for mark, said in dict.fromkeys(found) if mark]


def legend(records: list[ClaimRecord]) -> list[str]:
    """A line to explain each mark that occurs in a table of these claims."""
    outcomes = [outcome for record in records for outcome in record["engines"].values()]
    lines = fallbacks(records)
    if any(map(_levels_cut_short, outcomes)):
        levels = "The bounded proof tried only the first few levels. A higher one may fail."
        lines.insert(0, f"{_SOME_LEVELS} {levels}")
    return lines


def remembered(operators: Collection[str], option: str) -> str:
    """What a run says if it took these comparisons from an earlier one."""
    what = f"the back ends of {count(len(operators), 'operator')} agree with the definitions"
    return f"remembered: {what} ({option} repeats it)"


def disagreement(backend: str, operator: str, where: str) -> str:
    return f"in the {backend} back end, {operator} differs from its definition: {where}"


def disagreements(results: Results) -> list[str]:
    """A line for each operator on which a back end differs from the definitions."""
    lines = []
    for backend, agreement in results.get("readings", {}).items():
        lines += [
            disagreement(backend, name, where) for name, where in agreement["disagreements"].items()
        ]
        if agreement["outcome"] != "passed" and not agreement["disagreements"]:
            lines.append(f"the {backend} back end differs from the definitions")
    return lines
