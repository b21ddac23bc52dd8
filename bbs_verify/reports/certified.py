"""What `certify` recorded for the claims of a run, and the words for it.

The reports show it beside the verdicts, and it changes none of them.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

from ..catalogue.claims import Claim
from ..catalogue.finding import paper_claims
from ..results.baselines import same_meaning
from ..results.records import ClaimRecord, Results
from ..results.verdicts import against_expectation, describe_claim
from ..results.wording import count, is_own, listed, visible

if TYPE_CHECKING:
    from ..coq.record import Record
    from ..coq.standing import Standing

MEANING = (
    "Coq's kernel accepted a proof, with no axiom, of the statement generated from the claim. That "
    "is the record of `certify` in certified.json, and no work of this run. It counts only while "
    "the statement, the definitions and the proofs are those that were checked, and is stale "
    "otherwise. It rests on the kernel, on the Coq definitions and closed forms, whose agreement "
    "with the Python ones is tested, and on the translation of the claim. It does not rest on z3 "
    "or on the machines."
)

_CELLS = {"no-proof": "none", "unchecked": "not run"}


@dataclass(frozen=True)
class Certified:
    standings: Mapping[str, Standing] = field(default_factory=dict)
    """By id. A user's claim is here only if the record names it."""

    @cached_property
    def provers(self) -> str:
        """Such as `Coq 8.16.1`. Empty unless the record names one of these claims."""
        names = {found.prover for found in self.standings.values() if found.prover}
        return visible(listed(sorted(names)))

    def status(self, record: ClaimRecord) -> str:
        found = self.standings.get(record["id"])
        return found.status if found else "no-proof"

    def proves(self, record: ClaimRecord) -> bool:
        """A counterexample from this run outweighs any record."""
        return self.status(record) == "proved" and not against_expectation(record)

    def has_proof(self, record: ClaimRecord) -> bool:
        """Whether a proof ships, checked or not."""
        return self.status(record) not in ("no-proof", "error")

    def cell(self, record: ClaimRecord) -> str:
        """For a table."""
        found = self.standings.get(record["id"])
        if found is None or found.worked_example:
            return "n/a"
        return _CELLS.get(found.status, found.status)

    def account(self, record: ClaimRecord) -> str:
        """Everything that is known of this claim in Coq."""
        found = self.standings.get(record["id"])
        if found is None or found.status == "no-proof":
            return found.reason if found else ""
        where = f" ({found.file})" if found.file else ""
        if found.status == "unchecked":
            return f"{found.reason}{where}"
        if found.status == "stale":
            return f"stale, and not counted: {found.reason}"
        said = {"proved": "proved for every length", "refuted": "refuted at its witness"}
        result = said.get(found.status, f"{found.status}: {found.reason}")
        return visible(f"{result}{where}, by the record of `certify` with {found.prover}")

    @property
    def notice(self) -> str:
        """The claims, counted by what Coq says of them."""
        totals = Counter[str](found.status for found in self.standings.values())
        if not self.provers:
            ship = f"Coq proofs ship for {count(totals['unchecked'], 'claim')}"
            unchecked = f"{ship}, and were not checked here: `certify` does that."
            return unchecked if totals["unchecked"] else ""
        names = {
            "proved": "proved",
            "refuted": "refuted as expected",
            "stale": "stale, and not counted",
            "error": "in error",
            "unchecked": "with a proof that was not checked here",
        }
        parts = "; ".join(f"{totals[key]} {name}" for key, name in names.items() if totals[key])
        again = " Run `certify` again." if totals["stale"] else ""
        return f"Claims in the record of `certify` ({self.provers}): {parts or 'no proof'}.{again}"


UNKNOWN = Certified()
"""For a report that says nothing of Coq."""


def certified(results: Results, record: Record | None, own: Iterable[Claim] = ()) -> Certified:
    """`own` are the user's claims in the run. Stored results come without them."""
    named = {entry["id"] for entry in record["claims"]} if record else set()
    records = {found["id"]: found for found in results["claims"]}
    claims = [claim for claim in own if claim.id in named and claim.id in records]
    claims += [c for c in paper_claims().values() if c.id in records and not is_own(records[c.id])]
    if not claims:
        return UNKNOWN
    from ..coq.standing import standings

    found = standings(claims, record)
    for claim in claims:
        if not found[claim.id].worked_example and not _is_about(records[claim.id], claim):
            found[claim.id] = replace(
                found[claim.id],
                status="stale" if found[claim.id].prover else "no-proof",
                reason="these results are of another statement than Coq's",
                statement="",
                file="",
            )
    return Certified(found)


def _is_about(record: ClaimRecord, claim: Claim) -> bool:
    """Stored results may be older than today's claim of the same id."""
    try:
        return same_meaning(record, describe_claim(claim))
    except (Exception, SystemExit):  # A claim that cannot be read has the verdict `error`.
        return False
