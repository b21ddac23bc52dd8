"""Coq's part in a verdict: its current record, or with `--certify` a run of Coq itself."""

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, cast

from ..catalogue.claims import Claim
from ..catalogue.finding import paper_claims
from ..coq.record import Record, read_record
from ..errors import InputError
from ..kernel.trusted import Proof
from ..results.baselines import same_meaning
from ..results.records import ClaimRecord, CoqResult, Counterexample, Results
from ..results.verdicts import add_coq, describe_claim
from ..results.wording import is_own

if TYPE_CHECKING:
    from ..coq.record import RecordedClaim

Found = Mapping[str, Proof | Counterexample | None]
"""What the engines found, by id, so that Coq need not search again. None if the prover gave up."""


@dataclass(frozen=True)
class CoqOptions:
    folder: Path | None = None
    """Where a certified.json may lie. The one that ships serves where that has nothing current."""
    now: bool = False
    """Whether to run Coq, and read no record."""
    export: Path | None = None
    proofs: Sequence[Path] = ()
    """The user's own Coq files, or folders of them."""
    log: Callable[[str], None] = lambda _: None

    def check(self) -> None:
        """Refuses before the run what would fail after it: no Coq, or a path that is of no use."""
        if not self.now:
            return
        from ..coq.compiler import require_coq
        from ..coq.export import check_folder

        require_coq()
        if self.export:
            check_folder(self.export)
        if absent := [path for path in self.proofs if not path.exists()]:
            raise InputError(f"--proofs: {absent[0]} does not exist")

    @property
    def flags(self) -> list[str]:
        """Those that a command needs to ask the same of Coq."""
        proofs = [word for path in self.proofs for word in ("--proofs", path.as_posix())]
        return ["--certify", *proofs] if self.now else []


def shipped_folder() -> Path:
    """Inside the installed package, or beside it in a checkout. Never the working directory's."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "paper_record"
    return installed if installed.is_dir() else package.parent / "reports"


def add_coq_results(
    claims: Sequence[tuple[Claim, ClaimRecord]],
    premises: Sequence[Claim],
    options: CoqOptions,
    found: Found,
    jobs: int,
) -> dict[str, str]:
    """Settles these verdicts. Returns the text of each Coq file that was generated, by name."""
    asked = [claim for claim, _ in claims]
    if options.now and asked:
        results, generated = _run_coq(asked, premises, options, found, jobs)
    else:
        results, generated = _recorded(asked, options.folder), {}
    for claim, record in claims:
        if claim.id in results:
            add_coq(record, results[claim.id])
    return generated


def _run_coq(
    claims: Sequence[Claim], premises: Sequence[Claim], options: CoqOptions, found: Found, jobs: int
) -> tuple[dict[str, CoqResult], dict[str, str]]:
    from ..coq.certification import certify
    from ..coq.compiler import require_coq
    from ..coq.statements import WORKED_EXAMPLE

    done = certify(
        claims,
        require_coq(),
        jobs=max(jobs, 1),
        log=options.log,
        found=found,
        premises=premises,
        proofs=options.proofs,
        export=options.export,
    )
    entries = done.record["claims"]
    # Worked examples need no proof. But with them alone Coq checked nothing, and that is no pass.
    wanted = [entry for entry in entries if entry.get("reason") != WORKED_EXAMPLE] or entries
    results = {entry["id"]: _result(entry, done.record["prover"]) for entry in wanted}
    for name, how in done.how.items():
        if how and name in results and results[name]["result"] in ("proved", "refuted"):
            results[name]["how"] = how
    return results, done.sources


def _result(entry: "RecordedClaim", prover: str) -> CoqResult:
    result = {"result": entry["result"], "source": "run", "prover": prover}
    kept = ["reason", "statement", "hand_written"]
    kept += ["file", "theorem"] * (entry["result"] in ("proved", "refuted") and "file" in entry)
    return cast(CoqResult, result | {name: x for name, x in entry.items() if name in kept})


def _recorded(claims: Sequence[Claim], folder: Path | None) -> dict[str, CoqResult]:
    """For each claim, the first record that is current. It must name a user's claim."""
    if not any(
        claim.file or (not claim.conjecture and claim.id in paper_claims()) for claim in claims
    ):
        return {}
    folders = dict.fromkeys(place.resolve() for place in (folder, shipped_folder()) if place)
    records: list[Record | None] = [*filter(None, map(_readable_record, folders))]
    named = {entry["id"] for record in records if record for entry in record["claims"]}
    waiting = [c for c in claims if c.id in named or (c.id in paper_claims() and not c.file)]
    results: dict[str, CoqResult] = {}
    for record in records or [None]:
        for name, result in _standings(waiting, record).items():
            if "source" in result or name not in results:
                results[name] = result
        current = {k for k, x in results.items() if "source" in x and x["result"] != "stale"}
        waiting = [claim for claim in waiting if claim.id not in current]
    return results


def _standings(claims: Sequence[Claim], record: Record | None) -> dict[str, CoqResult]:
    if not claims:
        return {}
    from ..coq.standing import standings

    entries = {entry["id"]: entry for entry in record["claims"]} if record else {}
    results: dict[str, CoqResult] = {}
    for claim, today in zip(claims, standings(claims, record).values(), strict=True):
        # A user's claim that only shares its id with one of the paper's has no stale proof.
        borrowed = claim.file and not (claim.id in entries and entries[claim.id].get("own"))
        if today.worked_example or (borrowed and today.status not in ("proved", "refuted")):
            continue
        # The record gives only the result. All else is taken from today's sources.
        fields = {
            "result": today.status,
            "source": today.prover and "record",
            "prover": today.prover,
            "reason": today.reason,
            "statement": today.statement,
            "hand_written": list(today.hand_written),
        }
        if today.status == "proved" and today.file:
            fields |= {"file": today.file, "theorem": str(entries[claim.id].get("theorem", ""))}
        results[claim.id] = cast(CoqResult, {name: x for name, x in fields.items() if x})
    return results


def _readable_record(folder: Path) -> Record | None:
    """A damaged one must not cost a run its reports."""
    try:
        return read_record(folder)
    except InputError as error:
        print(f"bbs-verify: warning: Coq's results are left out: {error}", file=sys.stderr)
        return None


def add_coq_to_stored(results: Results, folder: Path) -> None:
    """For schema 1, which kept Coq's results only in the certified.json beside it."""
    stored = {record["id"]: record for record in results["claims"] if not is_own(record)}
    claims = [claim for claim in paper_claims().values() if claim.id in stored]
    for name, result in _recorded(claims, folder).items():
        if not same_meaning(stored[name], describe_claim(paper_claims()[name])):
            result = {"result": "stale", "reason": "these results are of another statement"}
        add_coq(stored[name], result)


def proof_files(results: Results, generated: Mapping[str, str]) -> dict[str, str]:
    """The text of each Coq file that holds a proof of these claims, and of all that it imports."""
    wanted = {r["coq"]["file"] for r in results["claims"] if "file" in r.get("coq", ())}
    if not wanted:
        return {}
    from ..coq.development import Development, file_name

    texts = {f"proofs/{file_name(name)}": x for name, x in Development.read().modules.items()}
    texts |= generated
    paths = {
        path.removeprefix("proofs/").removesuffix(".v").replace("/", "."): path for path in texts
    }
    whole = Development({module: texts[path] for module, path in paths.items()})
    modules = whole.closure(module for module, path in paths.items() if path in wanted)
    return {paths[module]: whole.modules[module] for module in modules}
