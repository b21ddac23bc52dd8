"""What the records say, in the words that every format uses, and text made safe to show."""

import re
from collections.abc import Iterable
from typing import Literal

from .records import BY_INVARIANT, ClaimRecord, Counterexample, Outcome, Results

# Small pieces of English, and text made safe to show.


# Controls, the marks that reverse the direction of text, and what XML cannot hold.
_UNSEEN = re.compile("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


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


# What the records say, in the words that every format uses.


Standing = Literal["proved", "checked", "refuted", "failed", "undecided"]
"""`refuted` is as expected, and `failed` is against the expectation, whichever that was."""

_COUNTS = {"states": "state", "classes": "class", "values": "value", "cases": "random case"}

_SOME_LEVELS, _FELL_BACK = "†", "‡"
_MARKS = {
    _SOME_LEVELS: "The bounded proof tried only the first few levels. A higher one may fail.",
    _FELL_BACK: "The bounded proof ran out of budget, and fell back on an invariant.",
}


def standing(record: ClaimRecord) -> Standing:
    verdict = record["verdict"]
    if record["expected"] == "holds" and (verdict == "refuted" or "counterexample" in record):
        return "failed"
    if verdict == "inconclusive" or verdict == "error":
        return "undecided"
    return "failed" if record["expected"] == "refuted" and verdict != "refuted" else verdict


def verdict_label(record: ClaimRecord) -> str:
    if record["id"] == "conjecture":  # It was a question, and nothing was expected of it.
        return record["verdict"]
    if standing(record) == "failed":
        return f"{record['verdict']}, against expectation"
    if record["verdict"] == "refuted":
        return "refuted as printed" if "erratum" in record else "refuted as expected"
    return record["verdict"]


def is_own(record: ClaimRecord) -> bool:
    """A user's claim, which says nothing of the paper, whatever place it names."""
    return "file" in record or record["id"] == "conjecture"


def engine_names(results: Results) -> list[str]:
    return list(dict.fromkeys(name for record in results["claims"] for name in record["engines"]))


def counts_of(outcome: Outcome) -> dict[str, int]:
    return {name: x for name, x in outcome.items() if name in _COUNTS and isinstance(x, int)}


def _levels_cut_short(outcome: Outcome) -> list[str]:
    """The parameters of which a bounded proof that passed tried only the first few values."""
    if outcome["outcome"] != "passed" or "max_n" not in outcome or counts_of(outcome):
        return []
    # Older results do not name them, but a range that is not cut short goes past N + 1.
    ranges = outcome.get("parameters", {})
    short = [name for name, (_, last) in ranges.items() if last <= outcome["max_n"] + 1]
    return outcome.get("levels", short)


def marks(outcome: Outcome) -> str:
    """What follows `N ≤ 16` in a table, where that alone would say too much."""
    fell_back = outcome["outcome"] == "passed" and BY_INVARIANT in outcome.get("note", "")
    return _SOME_LEVELS * bool(_levels_cut_short(outcome)) + _FELL_BACK * fell_back


def legend(results: Results) -> list[str]:
    """A line for each mark that a table of these results has."""
    used = "".join(marks(o) for record in results["claims"] for o in record["engines"].values())
    return [f"{mark} {meaning}" for mark, meaning in _MARKS.items() if mark in used]


def remarks(outcome: Outcome) -> str:
    """An engine's reason or note. It says in words what the marks stand for."""
    levels = listed(_levels_cut_short(outcome))
    cut_short = levels and f"only the first few levels of {levels} were tried"
    return "; ".join(filter(None, [outcome.get("reason"), cut_short, outcome.get("note")]))


def _reach(outcome: Outcome, marked: bool = False) -> list[str]:
    facts = ["every length"] if "method" in outcome else []
    facts += [f"N ≤ {outcome['max_n']}{marks(outcome) * marked}"] if "max_n" in outcome else []
    facts += [f"{a} ≤ {name} ≤ {b}" for name, (a, b) in outcome.get("parameters", {}).items()]
    counts = counts_of(outcome)
    facts += [
        count(counts[name], noun, name if name == "classes" else "")
        for name, noun in _COUNTS.items()
        if name in counts
    ]
    if "longest" in outcome:
        facts.append(f"the longest of length {outcome['longest']}")
    if "method" in outcome:
        facts.append("by an invariant" if outcome["method"] == "invariant" else "by derivation")
    if "obligations" in outcome:
        facts.append(count(outcome["obligations"], "query", "queries"))
    return facts


def account(outcome: Outcome) -> str:
    """Everything that an engine says of its work."""
    facts = ", ".join(_reach(outcome))
    said = outcome["outcome"].replace("-", " ") + (f" ({facts})" if facts else "")
    return ": ".join(filter(None, [said, remarks(outcome)]))


def engine_cell(outcome: Outcome | None) -> str:
    """The same for a table, without the reasons."""
    if outcome is None or outcome["outcome"] == "not-applicable":
        return "not run" if outcome is None else "n/a"
    if outcome["outcome"] != "passed":
        return outcome["outcome"]
    if "method" in outcome:
        return "every length"
    facts = ", ".join(_reach(outcome, marked=True))
    return facts.replace("random ", "").replace("the longest of", "up to") or "passed"


def passed_outcomes(record: ClaimRecord) -> list[Outcome]:
    return [outcome for outcome in record["engines"].values() if outcome["outcome"] == "passed"]


def bound(record: ClaimRecord) -> int | None:
    """The length up to which all was covered. Only the sweep tries every parameter that matters."""
    sweep = record["engines"].get("exhaustive")
    passed = passed_outcomes(record)
    whole = [o for o in passed if o is sweep or not o.get("parameters")]
    return max((outcome["max_n"] for outcome in whole if "max_n" in outcome), default=None)


def scope(record: ClaimRecord) -> str:
    """A few words to stand beside the verdict."""
    if found := record.get("counterexample"):
        return f"at {place(found)}"
    if record["verdict"] != "checked":
        return "for every length" if record["verdict"] == "proved" else ""
    if (length := bound(record)) is not None:
        return f"up to N = {length}"
    for outcome in passed_outcomes(record):
        if "values" in outcome:
            return f"on {count(outcome['values'], 'value')}"
        if "max_n" in outcome:
            return f"for {', '.join(_reach(outcome))}"
    return "on random cases only" if any("cases" in o for o in passed_outcomes(record)) else ""


def place(found: Counterexample) -> str:
    parts = [] if found["state"] is None else [f"u = {found['state']}"]
    parts += [f"{name} = {value}" for name, value in found["parameters"].items()]
    return ", ".join(parts) or "a printed value"


def side_names(found: Counterexample) -> dict[Literal["left", "right"], str]:
    if found["state"] is None and "steps" in found:
        return {"left": "enumerated", "right": "closed form"}
    return {"left": "left side", "right": "right side"}


def problem(record: ClaimRecord) -> str:
    """Why the claim is not as expected, or nothing."""
    if standing(record) not in ("failed", "undecided"):
        return ""
    if standing(record) == "failed" and (found := record.get("counterexample")):
        return f"refuted at {place(found)}: left {found['left']}, right {found['right']}"
    if standing(record) == "failed":
        expected = "to hold" if record["expected"] == "holds" else "to be refuted"
        return f"{record['verdict']}, and expected {expected}"
    return f"{record['verdict']}: {record.get('reason') or 'no reason is recorded'}"


def disagreements(results: Results) -> list[str]:
    """Where a faster reading differs from the definitions."""
    lines = []
    for reading, agreement in results.get("readings", {}).items():
        lines += [
            f"the {reading} reading of {name} differs from its definition: {where}"
            for name, where in agreement["disagreements"].items()
        ]
        if agreement["outcome"] != "passed" and not agreement["disagreements"]:
            lines.append(f"the {reading} reading differs from the definitions")
    return lines
