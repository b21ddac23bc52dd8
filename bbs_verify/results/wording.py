"""The one wording of verdicts and outcomes, for the terminal and for every report."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Literal

from .records import (
    BY_INVARIANT,
    ClaimRecord,
    Counterexample,
    Passed,
    Proved,
    RecordedOutcome,
    Results,
)
from .verdicts import against_expectation

Standing = Literal["proved", "checked", "refuted", "failed", "undecided"]
"""A verdict seen against the claim's expectation.

`refuted` means refuted as expected. `failed` means against the expectation: a claim that should
hold is refuted, or one that should be refuted is not. `undecided` is inconclusive or in error.
"""

EVERY_LENGTH = "every length"

_COUNTED = {
    "states": ("state", "states"),
    "classes": ("class", "classes"),
    "values": ("value", "values"),
    "cases": ("random case", "random cases"),
}

_SOME_LEVELS, _FELL_BACK = "†", "‡"
_MARKS = {
    _SOME_LEVELS: "The bounded proof tried only the first few levels. A higher one may fail.",
    _FELL_BACK: "The bounded proof ran out of budget, and fell back on an invariant.",
}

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


def engine_cell(outcome: RecordedOutcome | None) -> str:
    """For a table: how far the engine got if it passed, and else one word.

    >>> engine_cell({"outcome": "passed", "cases": 200, "longest": 632})
    '200 cases, up to length 632'
    """
    if outcome is None:
        return "not run"
    if outcome["outcome"] != "passed":
        return "n/a" if outcome["outcome"] == "not-applicable" else outcome["outcome"]
    if "method" in outcome:
        return EVERY_LENGTH
    facts = ", ".join(_facts(outcome, marked=True))
    return facts.replace("random ", "").replace("the longest of", "up to") or "passed"


def narrow_cell(outcome: RecordedOutcome) -> str:
    """The first fact of `engine_cell`, for the terminal. Of random cases, only their number.

    >>> narrow_cell({"outcome": "passed", "max_n": 8, "states": 171})
    'N ≤ 8'
    """
    first = engine_cell(outcome).partition(", ")[0]
    return first.removesuffix(" cases").removesuffix(" case")


def _facts(outcome: RecordedOutcome, marked: bool = False) -> list[str]:
    if outcome["outcome"] == "not-applicable":
        return []
    if "method" in outcome:
        how = "by an invariant" if outcome["method"] == "invariant" else "by derivation"
        return [EVERY_LENGTH, how, count(outcome["obligations"], "query", "queries")]
    facts = [f"N ≤ {outcome['max_n']}{marks(outcome) * marked}"] if "max_n" in outcome else []
    facts += [f"{a} ≤ {name} ≤ {b}" for name, (a, b) in outcome.get("parameters", {}).items()]
    counts = counts_of(outcome)
    facts += [count(counts[name], *nouns) for name, nouns in _COUNTED.items() if name in counts]
    if "longest" in outcome:
        facts.append(f"the longest of length {outcome['longest']}")
    return facts


def _remarks(outcome: RecordedOutcome) -> str:
    """An engine's reason or note, and in words what the marks † and ‡ stand for."""
    levels = listed(_levels_cut_short(outcome))
    cut_short = levels and f"only the first few levels of {levels} were tried"
    return "; ".join(filter(None, [reason_of(outcome), cut_short, str(outcome.get("note", ""))]))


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
    """† and ‡. They follow `N ≤ 16` in a table, where that alone would claim too much."""
    fell_back = outcome["outcome"] == "passed" and BY_INVARIANT in _remarks(outcome)
    return _SOME_LEVELS * bool(_levels_cut_short(outcome)) + _FELL_BACK * fell_back


# The verdict on one claim.


def standing(record: ClaimRecord) -> Standing:
    if against_expectation(record):
        return "failed"
    verdict = record["verdict"]
    return "undecided" if verdict == "inconclusive" or verdict == "error" else verdict


def verdict_label(record: ClaimRecord) -> str:
    if record["id"] == "conjecture":  # It was a question, and nothing was expected of it.
        return record["verdict"]
    if standing(record) == "failed":
        return f"{record['verdict']}, against expectation"
    if record["verdict"] == "refuted":
        return "refuted as printed" if "erratum" in record else "refuted as expected"
    return record["verdict"]


def verdict_and_expectation(record: ClaimRecord) -> str:
    """Such as `refuted, and expected to hold`."""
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
    """Whether it is a user's claim. Such a claim says nothing of the paper, whatever it cites."""
    return "file" in record or record["id"] == "conjecture"


def _passes(record: ClaimRecord) -> list[Passed | Proved]:
    return [outcome for outcome in record["engines"].values() if outcome["outcome"] == "passed"]


def bound(record: ClaimRecord) -> int | None:
    """The length up to which every state was covered, with every value of the parameters.

    Only the sweep tries all the values that matter. So another engine's bound counts only if the
    claim has no parameter.
    """
    sweep = record["engines"].get("exhaustive")
    whole = [o for o in _passes(record) if o is sweep or not o.get("parameters")]
    return max((outcome["max_n"] for outcome in whole if "max_n" in outcome), default=None)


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
            return f"for {', '.join(_facts(outcome))}"
    return "on random cases only" if any("cases" in o for o in _passes(record)) else ""


def place(found: Counterexample) -> str:
    """Where the claim fails, such as `u = 011, M = 2`."""
    parts = [] if found["state"] is None else [f"u = {found['state']}"]
    parts += [f"{name} = {value}" for name, value in found["parameters"].items()]
    return ", ".join(parts) or "a printed value"


def side_names(found: Counterexample) -> dict[Literal["left", "right"], str]:
    if found["state"] is None and "steps" in found:  # A class of a counting claim.
        return {"left": "enumerated", "right": "closed form"}
    return {"left": "left side", "right": "right side"}


def problem(record: ClaimRecord) -> str:
    """Why the claim is not as expected. It is empty if the claim is."""
    if standing(record) == "undecided":
        return f"{record['verdict']}: {record.get('reason') or 'no reason is recorded'}"
    if standing(record) != "failed":
        return ""
    if found := record.get("counterexample"):
        return f"refuted at {place(found)}: left {found['left']}, right {found['right']}"
    return verdict_and_expectation(record)


# A whole run.


def engine_names(results: Results) -> list[str]:
    return list(dict.fromkeys(name for record in results["claims"] for name in record["engines"]))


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


def legend(results: Results) -> list[str]:
    """A line to explain each mark that occurs in a table of these results."""
    used = "".join(marks(o) for record in results["claims"] for o in record["engines"].values())
    return [f"{mark} {meaning}" for mark, meaning in _MARKS.items() if mark in used]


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
