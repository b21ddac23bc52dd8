"""What got worse, and what got better, from one set of results to another."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal, cast

from .records import Agreement, ClaimRecord, Reach, RecordedOutcome, Results, provers
from .verdicts import meaning_of
from .wording import (
    PROVER_NAMES,
    account,
    count,
    counts_of,
    is_own,
    standing,
    verdict_label,
    visible,
)

Direction = Literal["worse", "better", "new"]
_Difference = tuple[Direction, str]

_STRENGTH = {"failed": 0, "undecided": 1, "checked": 2, "proved": 3, "refuted": 3}
_EVIDENCE = ("passed", "refuted")


@dataclass(frozen=True)
class Change:
    kind: Direction
    subject: str
    """The id of a claim, or the name of a back end."""
    text: str


@dataclass(frozen=True)
class Changes:
    changes: list[Change]
    compared: int
    """Claims that both sides have."""
    left_out: int
    """Claims of the baseline that the run was not asked to check in full."""

    def of(self, kind: Direction) -> list[Change]:
        return [change for change in self.changes if change.kind == kind]

    @property
    def summary(self) -> str:
        worse, better, new = (len(self.of(kind)) for kind in ("worse", "better", "new"))
        parts = [count(worse, "regression") if worse else "no regression"]
        parts += [count(better, "improvement")] if better else []
        parts += [count(new, "new claim")] if new else []
        rest = f", {self.left_out:,} not asked for" if self.left_out else ""
        return f"{', '.join(parts)} ({count(self.compared, 'claim')} compared{rest})"

    def lines(self) -> list[str]:
        """The regressions come last, where the eye and the tail of a log find them."""
        marks: dict[Direction, str] = {"new": "new", "better": "better", "worse": "WORSE"}
        return [
            f"{mark:<7}{visible(f'{change.subject}: {change.text}')}"
            for kind, mark in marks.items()
            for change in self.of(kind)
        ]


def compare(
    old: Results, new: Results, asked_for: Callable[[ClaimRecord], bool] = lambda _: True
) -> Changes:
    """`asked_for` tells whether the new run should have checked this claim of the old."""
    before = {record["id"]: record for record in old["claims"]}
    after = {record["id"]: record for record in new["claims"]}
    changes, left_out = [], 0
    for name, was in before.items():
        now = after.get(name)
        # A claim that was not asked for may be absent, or present only as a premise.
        spared = not asked_for(was) and (now is None or now.get("as_premise", False))
        left_out += spared and not was.get("as_premise", False)
        if now is not None:
            changes += [Change(kind, name, text) for kind, text in _claim(was, now, spared)]
        elif not spared and not was.get("as_premise"):
            changes.append(Change("worse", name, f"vanished; it was {verdict_label(was)}"))
    changes += [Change("new", k, verdict_label(now)) for k, now in after.items() if k not in before]
    whole = not left_out and not any(_needs_less(was, after.get(k)) for k, was in before.items())
    for name, agreement in old.get("readings", {}).items():
        findings = _backend(agreement, new.get("readings", {}).get(name), whole)
        changes += [Change(kind, f"the {name} back end", text) for kind, text in findings]
    return Changes(changes, len(before.keys() & after.keys()), left_out)


def _needs_less(was: ClaimRecord, now: ClaimRecord | None) -> bool:
    """Whether the new run may use fewer operators, with no loss of evidence.

    A proof may do without a premise. And plain Python may call any operator, while the same claim
    read as a term uses only its own.
    """
    if now is None:
        return was.get("as_premise", False)
    read_anew = meaning_of(was) != meaning_of(now) and _is_among_its_forms(was, now)
    return read_anew and is_own(now)


def _is_among_its_forms(was: ClaimRecord, now: ClaimRecord) -> bool:
    """One conjecture may be typed in many ways, and each record holds the term that it came to."""
    meant = {meaning_of(was), *(was.get("same_as", ()) if "conjecture" in was else ())}
    return not meant.isdisjoint(now.get("same_as", ()))


def _claim(was: ClaimRecord, now: ClaimRecord, proof_only: bool) -> Iterator[_Difference]:
    """`proof_only` is for a claim that now ran only as a premise, without the other engines."""
    yield from _meaning(was, now)
    yield from _verdict(was, now)
    if not proof_only:
        yield from _coq(was, now)
    if "certificate" in was and "certificate" not in now and now["verdict"] == "proved":
        yield "worse", "its certificate is gone"
    if was["verdict"] == now["verdict"] == "proved":
        gained = (name for name in provers(now) if name not in provers(was))
        yield from (("better", f"{PROVER_NAMES[name]} now proves it too") for name in gained)
    if ("counterexample" in was) != ("counterexample" in now):
        if was["verdict"] == now["verdict"] == "refuted" and "counterexample" in was:
            yield "worse", "its counterexample is gone"
        if was["verdict"] != now["verdict"]:
            return  # One run passed and the other refuted, so their reaches cannot be compared.
    for engine in was["engines"] | now["engines"]:
        if engine == "induction" or not proof_only:
            findings = _engine(was["engines"].get(engine), now["engines"].get(engine), now)
            yield from ((kind, f"{engine}: {text}") for kind, text in findings)


def _coq(was: ClaimRecord, now: ClaimRecord) -> Iterator[_Difference]:
    """A stale record proves nothing, so it is a loss even where z3 still has a proof."""
    old, new = was.get("coq"), now.get("coq")
    if old and old["result"] in ("proved", "refuted"):
        if new is None:
            yield "worse", f"Coq {old['result']} it, and now has no result for it"
        elif new["result"] != old["result"]:
            why = f": {new['reason']}" if "reason" in new else ""
            yield "worse", f"Coq's result was {old['result']} and is {new['result']}{why}"


def same_meaning(was: ClaimRecord, now: ClaimRecord) -> bool:
    """Whether both say the same. A record that lacks its statement says nothing."""
    return bool(was["statement"]) and not any(_meaning(was, now))


def _meaning(was: ClaimRecord, now: ClaimRecord) -> Iterator[_Difference]:
    """Any change in what a claim says is worse: the old evidence was for something else."""
    if was["expected"] != now["expected"]:
        yield "worse", f"the expectation changed from '{was['expected']}' to '{now['expected']}'"
    # A claim that could not even be read has no statement to compare.
    if any(record["verdict"] == "error" and not record["engines"] for record in (was, now)):
        return
    if _is_among_its_forms(was, now):
        return
    for name in ("statement", "domain"):
        if was[name] and was[name] != now[name]:
            yield "worse", f"the {name} changed from '{was[name]}' to '{now[name]}'"
    same_words = was["statement"] and was["statement"] == now["statement"]
    if same_words and was.get("fingerprint") != now.get("fingerprint"):
        yield "worse", "the statement changed: its source has another fingerprint"


def _verdict(was: ClaimRecord, now: ClaimRecord) -> Iterator[_Difference]:
    # Of two undecided verdicts, `error` is the weaker.
    old, new = ((_STRENGTH[standing(r)], r["verdict"] != "error") for r in (was, now))
    text = f"the verdict was {verdict_label(was)} and is {verdict_label(now)}"
    if (was["verdict"], now["verdict"], was["expected"]) == ("proved", "checked", "holds"):
        yield "worse", "the proof fell back to a bounded check: proved is now checked"
    elif new < old:
        yield "worse", text
    elif new > old and standing(now) != "undecided" and was["expected"] == now["expected"]:
        yield "better", text


def _engine(
    was: RecordedOutcome | None, now: RecordedOutcome | None, record: ClaimRecord
) -> Iterator[_Difference]:
    old, new = (outcome["outcome"] if outcome else "not run" for outcome in (was, now))
    if was and now and old == new:
        if old in _EVIDENCE:
            yield from _reach(was, now)
        return
    text = f"{old.replace('-', ' ')} is now {account(now) if now else new}"
    found_it = new == "refuted" and record["expected"] == "refuted"
    if new == "error" or (old in _EVIDENCE and not found_it):
        yield "worse", text
    elif new == "passed" or found_it:
        yield "better", text


def _reach(was: RecordedOutcome, now: RecordedOutcome) -> Iterator[_Difference]:
    """Of two outcomes of one kind: which looked further."""
    old, new = cast(Reach, was), cast(Reach, now)
    yield from _number("the bound N", old.get("max_n"), new.get("max_n"))
    for name, length in old.get("bounds", {}).items():
        reached = new["bounds"].get(name) if "bounds" in new else new.get("max_n")
        yield from _number(f"the bound on {name}", length, reached)
    if "by" in old and old["by"] != new.get("by") and "z3" in (old["by"], new.get("by")):
        text = f"it was decided by {old['by']} and is by {new.get('by', 'an unnamed method')}"
        yield "worse" if old["by"] == "z3" else "better", text
    # A refutation is no weaker for being found sooner, so the counts matter only for a pass.
    if was["outcome"] == "passed":
        for name, number in counts_of(was).items():
            yield from _number(f"the count of {name}", number, counts_of(now).get(name))
    for name, (first, last) in old.get("parameters", {}).items():
        ends = new.get("parameters", {}).get(name)
        if ends is None:
            yield "worse", f"the range of {name} was {first}..{last} and is not stated"
        elif ends != [first, last]:
            shrank = ends[0] > first or ends[1] < last
            text = f"from {first}..{last} to {ends[0]}..{ends[1]}"
            yield _moved(f"the range of {name}", shrank, text)


def _backend(was: Agreement, now: Agreement | None, whole: bool) -> Iterator[_Difference]:
    """A run that is not `whole` compares only the operators that it uses, so it may do less."""
    if now and was["outcome"] == "passed" and (now["outcome"] != "passed" or now["disagreements"]):
        yield "worse", "it agreed with the definitions and now differs"
    if not whole:
        return
    if now is None:
        yield "worse", "it is no longer compared with the definitions"
        return
    yield from _number("the bound N", was["max_n"], now["max_n"])
    yield from _number("the count of states", was["states"], now["states"])
    yield from _number("the count of long states", was["long_states"], now["long_states"])
    if lost := [name for name in was["operators"] if name not in now["operators"]]:
        yield "worse", f"no longer compared for {', '.join(lost)}"


def _number(name: str, old: int | None, new: int | None) -> Iterator[_Difference]:
    if old is not None and new is None:
        yield "worse", f"{name} was {old:,} and is not stated"
    elif old is not None and new is not None and old != new:
        yield _moved(name, new < old, f"from {old:,} to {new:,}")


def _moved(name: str, shrank: bool, text: str) -> _Difference:
    return ("worse", f"{name} shrank {text}") if shrank else ("better", f"{name} grew {text}")
