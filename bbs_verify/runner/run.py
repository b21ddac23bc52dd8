"""One run: the engines on each claim, the readings against the definitions, and the verdicts."""

import shlex
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pkgutil import resolve_name
from typing import Any

from ..digests import digest
from ..engines.agreement import Agreements
from ..engines.induction.derivations import premises_of
from ..engines.induction.trusted import proved_claims
from ..engines.jobs import USUAL_SMT_N, Failure, Job, Settings, SingleTask, describe
from ..engines.registry import ENGINES, PROVER, Engine
from ..engines.replay import replay_witness
from ..errors import InputError
from ..language.catalogue import Reference
from ..language.conjectures import Conjecture
from ..language.laws import Law
from ..language.terms import subterms
from ..results.records import SCHEMA, ClaimRecord, Outcome, Results
from ..results.verdicts import blank_record, describe_claim, give_verdict
from .scheduler import run_jobs


@dataclass
class Work:
    """One claim in a run."""

    reference: Reference
    record: ClaimRecord
    jobs: dict[str, Job[Outcome]] = field(default_factory=dict)
    """By engine, and `witness`."""
    operators: set[str] = field(default_factory=set)

    @property
    def finished(self) -> bool:
        return all(job.result is not None for job in self.jobs.values())


@dataclass(frozen=True)
class Run:
    results: Results
    certificates: dict[str, str]
    """The SMT-LIB text of each proved claim, by id."""


def run(
    references: Sequence[Reference],
    settings: Settings,
    *,
    every_operator: bool = False,
    observe: Callable[[Sequence[Work]], None] = lambda _: None,
) -> Run:
    """`every_operator` compares all readings in full, and not only those that the claims use."""
    works = _plan(references, settings)
    operators = None if every_operator else set().union(*(work.operators for work in works))
    agreements = Agreements(operators, settings)
    jobs: list[Job[Any]] = [job for work in works for job in work.jobs.values()]
    for note in (note for job in jobs for note in job.notes):
        print(note, file=sys.stderr, flush=True)
    observe(works)
    run_jobs([*agreements.jobs, *jobs], settings, lambda: observe(works))

    for work in works:
        for engine, job in work.jobs.items():
            if engine != "witness":
                work.record["engines"][engine] = agreements.vet(
                    engine, work.operators, _outcome(job)
                )
    certificates = _conclude(works)
    results: Results = {
        "schema": SCHEMA,
        "max_n": settings.max_n,
        "smt_n": settings.smt_n,
        "seed": settings.seed,
        "fuzz_cases": settings.fuzz_cases,
        "readings": agreements.records(),
        "claims": [work.record for work in works],
    }
    return Run(results, certificates)


def _plan(references: Sequence[Reference], settings: Settings) -> list[Work]:
    """The claims asked for, and then their premises, which need only be proved."""
    wanted = dict.fromkeys(references, settings.engines)
    queue, works = list(wanted), []
    for reference in queue:
        claim = reference.load()
        work = Work(reference, blank_record(claim))
        try:
            for warning in claim.warnings:
                print(f"warning: {warning}", file=sys.stderr, flush=True)
            work.record, content = describe_claim(claim), claim.content
            premises = premises_of(reference) if PROVER in settings.engines else []
        except (Exception, SystemExit) as error:
            reason = str(error) if isinstance(error, InputError) else describe(error)
            work.record["verdict"], work.record["reason"] = "error", reason
        else:
            work.jobs = {
                name: _job(ENGINES[name], reference, settings) for name in wanted[reference]
            }
            if claim.witness is not None:
                work.jobs["witness"] = SingleTask(replay_witness, reference)
            if isinstance(content, Law):
                work.operators = {term.operator for term in subterms(*content.terms)}
            if premises:
                work.record["premises"] = premises
            for premise in (Reference(name, reference.sources) for name in premises):
                if premise not in wanted:
                    wanted[premise] = (PROVER,)
                    queue.append(premise)
        work.record["command"] = command_for(reference, settings)
        if reference not in references:
            work.record["as_premise"] = True
        works.append(work)
    return works


def _job(engine: Engine, reference: Reference, settings: Settings) -> Job[Outcome]:
    about_states = isinstance(reference.load().content, Law)
    if about_states and engine.splits:
        job: Job[Outcome] = resolve_name(engine.entry_point)(reference, settings)
        return job
    entry_point = engine.entry_point if about_states else engine.on_values
    return SingleTask(_call, entry_point, reference, settings)


def _call(entry_point: str | None, reference: Reference, settings: Settings) -> Outcome:
    """Runs in a worker, so only there is the engine imported."""
    if entry_point is None:
        return {"outcome": "not-applicable", "reason": "it is a list of values, not about states"}
    outcome: Outcome = resolve_name(entry_point)(reference, settings)
    return outcome


def _outcome(job: Job[Outcome]) -> Outcome:
    assert job.result is not None
    if isinstance(job.result, Failure):
        return {"outcome": "error", "reason": job.result.reason}
    return job.result


def _conclude(works: Sequence[Work]) -> dict[str, str]:
    # A claim that another engine refuted or failed on is no premise, whatever z3 said.
    sound = {
        work.record["id"]: work.record.get("premises", [])
        for work in works
        if "certificate_text" in work.record["engines"].get(PROVER, {})
        and all(o["outcome"] not in ("refuted", "error") for o in work.record["engines"].values())
        and "witness" not in work.jobs
    }
    proved, certificates = proved_claims(sound), {}
    for work in works:
        record, name = work.record, work.record["id"]
        if not work.jobs:
            continue
        induction = record["engines"].get(PROVER)
        text = induction.pop("certificate_text", "") if induction else ""
        lacking = ", ".join(p for p in record.get("premises", []) if p not in proved)
        if text and lacking:
            reason = f"it follows from claims that this run did not prove: {lacking}"
            record["engines"][PROVER] = {"outcome": "unknown", "reason": reason}
        witness = _outcome(work.jobs["witness"]) if "witness" in work.jobs else None
        give_verdict(record, witness, name in proved)
        if record["verdict"] == "proved":
            certificates[name] = text
            record["certificate"] = {"file": f"certificates/{name}.smt2", "sha256": digest(text)}
        elif record["verdict"] == "checked" and (missing := work.reference.load().missing):
            record["missing"] = missing
    return certificates


def command_for(reference: Reference, settings: Settings) -> str:
    """The command that gives this claim the same checks again."""
    claim, words = reference.load(), ["python", "-m", "bbs_verify"]
    conjecture = next((s for s in reference.sources if isinstance(s, Conjecture)), None)
    if conjecture and claim.id == "conjecture":
        words += ["conjecture", conjecture.expression]
        words += ["--over", conjecture.over] * (conjecture.over != "U")
    else:
        words += ["check", f"{claim.file}::{claim.id}" if claim.file else claim.id]
    words += ["--max-n", str(settings.max_n)]
    usual = Settings(smt_n=min(settings.max_n, USUAL_SMT_N))
    for name in ("smt_n", "engines", "seed", "fuzz_cases"):
        if (value := getattr(settings, name)) != getattr(usual, name):
            text = ",".join(value) if name == "engines" else str(value)
            words += [f"--{name.replace('_', '-')}", text]
    return shlex.join(words)
