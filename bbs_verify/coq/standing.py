"""Whether a record still speaks of today's claims, definitions and proofs. It needs no Coq."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from ..catalogue.claims import Claim
from ..digests import digest, digest_of_data
from . import twins
from .development import Development, file_name
from .expressions import NoStatement
from .record import Record, RecordedClaim
from .statements import REFUTING, WORKED_EXAMPLE, is_own, statement_of

NOT_RUN = "Coq was not run on it; `--certify` generates a proof"

Status = Literal["proved", "refuted", "no-proof", "error", "stale", "unchecked"]


@dataclass(frozen=True)
class Standing:
    """What can be said of one claim today."""

    status: Status
    """The recorded result while its digests match, and else `stale`. Without an entry it is
    `unchecked` if a proof ships, and `no-proof` if none does."""
    reason: str
    """For all but `proved` and `refuted`."""
    statement: str
    """Today's statement in Coq, or "" if it has none."""
    hand_written: tuple[str, ...]
    """The parts of that statement that are written by hand, and so trusted."""
    file: str
    """Where its proof is, as in proofs/Claims/Counting.v; "" if that is generated or missing."""
    prover: str = ""
    """Such as `Coq 8.16.1`, where the record has an entry."""

    @property
    def worked_example(self) -> bool:
        return self.status == "no-proof" and self.reason == WORKED_EXAMPLE


def standings(
    claims: Iterable[Claim], record: Record | None, development: Development | None = None
) -> dict[str, Standing]:
    """By id. A claim of a user's file counts as proved only if it says what the paper's does."""
    entries = {entry["id"]: entry for entry in record["claims"]} if record else {}
    prover = record["prover"] if record else ""
    claims = list(claims)
    today = unchecked_entries(claims, development or Development.read())
    return {c.id: _standing(c, today[c.id], entries.get(c.id), prover) for c in claims}


def _standing(
    claim: Claim, today: RecordedClaim, recorded: RecordedClaim | None, prover: str
) -> Standing:
    ships = "theorem" in today
    standing = Standing(
        "unchecked" if ships else today["result"],
        "a proof ships, and was not checked here" if ships else today["reason"],
        today.get("statement", ""),
        tuple(today.get("hand_written", ())),
        today.get("file", ""),
    )
    if recorded is None:
        return standing
    standing = replace(standing, prover=recorded.get("prover", prover))
    then, now = recorded.get("digests", {}), today.get("digests", {})
    if not ships and recorded["result"] == "no-proof":
        same = then == now and "statement" in today
        return replace(standing, reason=recorded.get("reason", "")) if same else standing
    changed = [part for part in now if then.get(part) != now[part]]
    if not now or (then != now and not changed):
        changed = ["statement"]
    if not changed and not _files_are_as_recorded(claim, recorded):
        changed = ["proofs"]
    if changed:
        reason = f"the {' and the '.join(changed)} changed since `certify` ran"
        return replace(standing, status="stale", reason=reason)
    return replace(standing, status=recorded["result"], reason=recorded.get("reason", ""))


def _files_are_as_recorded(claim: Claim, recorded: RecordedClaim) -> bool:
    """The user's own Coq files, whose paths lead from the folder of the claim's file."""
    try:
        return all(
            digest((Path(claim.file).parent / name).read_text("utf-8-sig", "replace")) == then
            for name, then in recorded.get("own_files", {}).items()
        )
    except (OSError, AttributeError, ValueError):
        return False


def unchecked_entries(
    claims: Iterable[Claim], development: Development
) -> dict[str, RecordedClaim]:
    """All of each entry that needs no Coq. It has a `theorem` if one ships."""
    functions = twins.twinned(development)
    return {claim.id: _unchecked_entry(claim, development, functions) for claim in claims}


def _unchecked_entry(
    claim: Claim, development: Development, functions: twins.Functions
) -> RecordedClaim:
    entry: RecordedClaim = {"id": claim.id, "result": "no-proof"}
    if is_own(claim):
        entry["own"] = True
    try:
        statement = statement_of(claim, development)
        python = twins.code_behind(claim, statement, development, functions)
    except NoStatement as reason:
        return entry | {"reason": str(reason)}
    except Exception as error:  # A claim that crashes stops no other.
        return entry | {"result": "error", "reason": f"{type(error).__name__}: {error}"}
    entry["statement"] = statement.text
    if statement.hand_written:
        entry["hand_written"] = list(statement.hand_written)
    definitions = development.definition_modules
    meaning = digest_of_data([development.digests[m] for m in definitions], python.texts)
    if statement.apart:
        # A theorem that Coq has checked stays true, whatever becomes of the library of its proof.
        digests = {"statement": digest_of_data(statement.text, ""), "definitions": meaning}
        return entry | {"reason": NOT_RUN, "digests": digests}
    module = REFUTING if statement.refutation else development.theorems.get(statement.theorem)
    if module is None:
        return entry | {"reason": f"no file in proofs/Claims has the theorem `{statement.theorem}`"}
    entry["theorem"] = statement.theorem
    if not statement.refutation:
        entry["file"] = f"proofs/{file_name(module)}"
    proofs = sorted(set(development.closure([module])) - set(definitions))
    entry["digests"] = {
        "statement": digest_of_data(statement.text, statement.refutation),
        "definitions": meaning,
        "proofs": digest_of_data({name: development.digests[name] for name in proofs}),
    }
    return entry
