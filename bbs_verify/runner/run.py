"""One run: plan the jobs of each claim, run them, and turn their answers into verdicts."""

import shlex
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pkgutil import resolve_name

from ..digests import digest
from ..engines.agreement import Agreements
from ..engines.induction.derivations import premises_of
from ..engines.induction.trusted import Proof, outcome_of, proved_claims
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

Answer = Outcome | Proof
"""What an engine gives for one claim."""


@dataclass
class Work:
    """One claim in a run."""

    reference: Reference
    record: ClaimRecord
    jobs: dict[str, Job[Answer]] = field(default_factory=dict)
    """By the engine's name. The replay of the claim's own counterexample is under `witness`."""
    operators: set[str] = field(default_factory=set)
    """Those that its terms use."""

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
    """Checks these claims, and proves the premises of their derivations.

    The back ends are compared with the definitions for the operators that the claims use, or for
    `every_operator`. `observe` is called often, to show progress.
    """
    works = _plan(references, settings)
    operators = None if every_operator else set().union(*(work.operators for work in works))
    agreements = Agreements(operators, settings)
    jobs = [job for work in works for job in work.jobs.values()]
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


def _job(engine: Engine, reference: Reference, settings: Settings) -> Job[Answer]:
    """The work of one engine on one claim, as its entry in the registry describes it."""
    about_states = isinstance(reference.load().content, Law)
    if about_states and engine.splits:
        job: Job[Answer] = resolve_name(engine.entry_point)(reference, settings)
        return job
    entry_point = engine.entry_point if about_states else engine.on_values
    return SingleTask(_call, entry_point, reference, settings)


def _call(entry_point: str | None, reference: Reference, settings: Settings) -> Answer:
    """Runs in a worker, so only there is the engine imported."""
    if entry_point is None:
        return {"outcome": "not-applicable", "reason": "it is a list of values, not about states"}
    answer: Answer = resolve_name(entry_point)(reference, settings)
    return answer


def _outcome(job: Job[Answer]) -> Outcome:
    assert job.result is not None
    if isinstance(job.result, Failure):
        return {"outcome": "error", "reason": job.result.reason}
    return outcome_of(job.result)


def _proof(work: Work) -> Proof | None:
    """The prover's proof, unless its pass was withdrawn because a back end is wrong."""
    answer = work.jobs[PROVER].result if PROVER in work.jobs else None
    if isinstance(answer, Proof) and work.record["engines"][PROVER]["outcome"] == "passed":
        return answer
    return None


def _doubted(work: Work) -> bool:
    """Whether it comes with a counterexample, or an engine refuted it or failed on it."""
    outcomes = {outcome["outcome"] for outcome in work.record["engines"].values()}
    return "witness" in work.jobs or bool(outcomes & {"refuted", "error"})


def _conclude(works: Sequence[Work]) -> dict[str, str]:
    """Gives each record its verdict. Returns the certificates of the proved claims, by id."""
    # A doubted claim is neither proved nor a premise, whatever z3 said.
    proved = proved_claims(p for work in works if (p := _proof(work)) and not _doubted(work))
    certificates = {}
    for work in works:
        if not work.jobs:  # It could not be read, and its verdict is already `error`.
            continue
        record, name, proof = work.record, work.record["id"], _proof(work)
        if proof and (lacking := ", ".join(sorted(proof.premises - proved))):
            reason = f"it follows from claims that this run did not prove: {lacking}"
            record["engines"][PROVER] = {"outcome": "unknown", "reason": reason}
        witness = _outcome(work.jobs["witness"]) if "witness" in work.jobs else None
        give_verdict(record, witness, name in proved)
        if record["verdict"] == "proved":
            assert proof
            certificates[name] = proof.certificate
            file = f"certificates/{name}.smt2"
            record["certificate"] = {"file": file, "sha256": digest(proof.certificate)}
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
