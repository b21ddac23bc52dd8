"""One run: plan the jobs of each claim, run them, and turn their answers into verdicts."""

import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pkgutil import resolve_name

from ..catalogue.claims import Claim
from ..catalogue.finding import Reference, paper_claims
from ..digests import digest
from ..engines.agreement import Agreements
from ..engines.exhaustive.scanner import is_compiled
from ..engines.induction.authored import premises_of
from ..engines.jobs import Failure, Job, Settings, SingleTask, Task, describe, law_of
from ..engines.registry import ENGINES, PROVER, Engine, engines_relying_on
from ..engines.replay import replay_witness
from ..errors import InputError
from ..kernel.trusted import Proof, outcome_of, proved_claims
from ..results.records import SCHEMA, ClaimRecord, Counterexample, Outcome, Results
from ..results.verdicts import blank_record, describe_claim, give_verdict
from ..terms.laws import Law
from ..terms.operators import OPERATORS
from ..terms.system import PAPERS
from ..terms.terms import Sort
from .coq_results import CoqOptions, add_coq_results
from .naming import certificate_files, command_for
from .reading import trial
from .scheduler import Clock, Scheduler, scheduler_for

EngineAnswer = Outcome | Proof
"""What an engine gives for one claim."""

_READ_AT_ONCE = 32
"""So many claims, after which progress is shown."""


@dataclass
class Work:
    """One claim in a run."""

    reference: Reference
    record: ClaimRecord
    engines: tuple[str, ...]
    clock: Clock
    planned: bool = False
    """Whether it has been read, or has failed to be. Until then it has no jobs."""
    jobs: dict[str, Job[EngineAnswer]] = field(default_factory=dict)
    """By the engine's name. The replay of the claim's own counterexample is under `witness`."""
    operators: set[str] = field(default_factory=set)
    """Those that its terms use."""

    @property
    def seconds(self) -> float:
        """How long it has been running. The time in which it waits for a worker is not counted."""
        return self.clock.seconds

    @property
    def finished(self) -> bool:
        answered = self.planned and all(job.result is not None for job in self.jobs.values())
        return answered or self.clock.expired


@dataclass(frozen=True)
class Run:
    results: Results
    certificates: dict[str, str]
    """The SMT-LIB text of each claim that z3 proves, by id."""
    generated_proofs: dict[str, str]
    """The text of each Coq file that was written for this run, by name."""
    remembered: Sequence[str] = ()
    """The operators whose back ends an earlier run compared. It is no part of the results."""


def run(
    references: Sequence[Reference],
    settings: Settings,
    *,
    every_operator: bool = False,
    coq: CoqOptions | None = None,
    observe: Callable[[Sequence[Work]], None] = lambda _: None,
) -> Run:
    """Checks these claims, and proves the premises of their derivations.

    The back ends are compared with the definitions for the operators that the claims use, or for
    `every_operator` of the paper. `observe` is called often, to show progress. Without `coq`, the
    verdicts are those of the engines alone.
    """
    if coq:
        coq.check()
    works = [
        _work(reference, settings.engines, settings) for reference in dict.fromkeys(references)
    ]
    # A claim's time should not go on starting a worker, which may be due to another's timeout.
    preparation = Task(_prepare, (settings.engines,)) if settings.timeout else None
    sources = dict.fromkeys(work.reference.sources for work in works)
    held = [source for some in sources for source in some if isinstance(source, Claim)]
    with scheduler_for(settings, preparation, ready=len(works), inherited=held) as scheduler:
        agreements = _run_all(works, settings, scheduler, every_operator, lambda: observe(works))

    for work in works:
        for engine, job in work.jobs.items():
            if engine != "witness":
                outcome = _outcome(job) if job.result is not None else _stopped(work)
                work.record["engines"][engine] = agreements.vet(engine, work.operators, outcome)
        # The timeout changed nothing for a claim that kept within it.
        again = settings if work.clock.expired else replace(settings, timeout=None)
        work.record["command"] = command_for(work.record, again, coq.flags if coq else ())
    certificates = _conclude(works)
    generated = _consult_coq(works, coq, settings.jobs) if coq else {}
    results: Results = {
        "schema": SCHEMA,
        "max_n": settings.max_n,
        "smt_n": settings.smt_n,
        "seed": settings.seed,
        "fuzz_cases": settings.fuzz_cases,
        "readings": agreements.records(),
        "claims": [work.record for work in works],
    }
    return Run(results, certificates, generated, agreements.remembered)


def _work(reference: Reference, engines: tuple[str, ...], settings: Settings) -> Work:
    record = blank_record(reference.load())
    return Work(reference, record, engines, Clock(settings.timeout))


def _prepare(engines: tuple[str, ...]) -> None:
    paper_claims()
    for name in engines:
        resolve_name(ENGINES[name].entry_point)


def _run_all(
    works: list[Work],
    settings: Settings,
    scheduler: Scheduler,
    every_operator: bool,
    tick: Callable[[], None],
) -> Agreements:
    """Runs the claims, and adds their premises to `works`.

    The prover may find premises that no derivation names. Those take a further round.
    """
    agreements = Agreements(settings, every_operator)
    while True:
        while waiting := [work for work in works if not work.planned]:
            _read_all(waiting[:_READ_AT_ONCE], settings, scheduler, tick)
            tick()
            if len(waiting) <= _READ_AT_ONCE:
                _add_premises(works, settings)
        systems = {work.record.get("system", PAPERS) for work in works}
        used = set[str]().union(*(work.operators for work in works))
        agreements.cover(used, systems, any(_may_compile(work, settings) for work in works))
        clocks: dict[Job[object], Clock] = {
            job: work.clock
            for work in sorted(works, key=_effort, reverse=True)
            for job in work.jobs.values()
        }
        if all(work.finished for work in works) and all(
            job.result is not None for job in agreements.jobs
        ):
            return agreements
        tick()
        # Each worker compiles for itself the kernels that it calls, so those jobs keep together
        # that call the large ones.
        apart: set[Job[object]] = {
            job for job, names in agreements.jobs.items() if _has_large_kernel(names)
        }
        sweeps: set[Job[object]] = set()
        for work in works:
            own = {work.jobs[x] for x in engines_relying_on("packed") if x in work.jobs}
            sweeps |= set() if work.reference.sources else own
            apart |= own if _has_large_kernel(work.operators) else set()
        # The paper's sweeps go last, so that the worker with those kernels need not load Hypothesis
        # and z3. A user's claims may be many, and finish one after another.
        in_order = sorted(clocks, key=lambda job: job in sweeps)
        scheduler.run([*agreements.jobs, *in_order], tick, clocks, apart)
        for work in works:
            _take_premises(work)
        _add_premises(works, settings)


def _may_compile(work: Work, settings: Settings) -> bool:
    """Whether it is swept, unless it is a conjecture of one state that Python sweeps sooner."""
    if not any(engine in work.jobs for engine in engines_relying_on("packed")):
        return False
    if not work.reference.load().conjecture or law_of(work.reference).further:
        return True
    return is_compiled(work.reference, settings.max_n)


def _has_large_kernel(operators: Iterable[str]) -> bool:
    """Those that build arcs or a rigged configuration take the longest to compile."""
    results = (OPERATORS[name].result for name in operators if name in OPERATORS)
    return any(sort in (Sort.ARCS, Sort.CONFIGURATION) for sort in results)


def _effort(work: Work) -> int:
    """A rough measure. Long jobs go first, so that no worker ends the run alone with one."""
    law = work.reference.load().content if work.jobs else None
    return len(work.operators) * (1 + len(law.parameters)) if isinstance(law, Law) else 0


def _take_premises(work: Work) -> None:
    """A proof may rest on other claims than its derivation names."""
    proof = work.jobs[PROVER].result if PROVER in work.jobs else None
    if isinstance(proof, Proof):
        work.operators |= proof.operators
        if proof.premises:
            work.record["premises"] = sorted(proof.premises)


def _add_premises(works: list[Work], settings: Settings) -> None:
    """Those that were not asked for need only be proved."""
    known = {work.reference for work in works}
    for work in list(works):
        for name in work.record.get("premises", ()):
            if (premise := Reference(name, work.reference.sources)) not in known:
                known.add(premise)
                works.append(_work(premise, (PROVER,), settings))
                works[-1].record["as_premise"] = True


def _read_all(
    works: Sequence[Work], settings: Settings, scheduler: Scheduler, tick: Callable[[], None]
) -> None:
    """Reading a user's claim may never end, so a worker goes first, on the claim's clock."""
    trials = {}
    if settings.jobs or settings.timeout:
        plain = replace(settings, checkpoint=None)
        theirs = (work for work in works if work.reference.load().guarded)
        trials = {w.clock: trial(_try_reading, w.reference, w.engines, plain) for w in theirs}
        scheduler.run([*trials.values()], tick, {job: clock for clock, job in trials.items()})
    for work in works:
        tried = trials[work.clock].result if work.clock in trials else None
        if work.clock.expired:
            work.record["reason"] = f"{_time_is_up(work)}, while it was being read"
        elif isinstance(tried, Failure):
            work.record["verdict"], work.record["reason"] = "error", tried.reason
        else:
            _plan(work, settings)
        work.planned = True


def _try_reading(reference: Reference, engines: tuple[str, ...], settings: Settings) -> None:
    _plan(_work(reference, engines, settings), settings)


def _plan(work: Work, settings: Settings) -> None:
    """Reads the claim, and gives it its record and its jobs."""
    reference, claim = work.reference, work.reference.load()
    try:
        for warning in claim.warnings:
            print(f"warning: {warning}", file=sys.stderr, flush=True)
        work.record.update(describe_claim(claim))
        premises = premises_of(reference) if claim.derivation and PROVER in settings.engines else []
    except (Exception, SystemExit) as error:
        reason = str(error) if isinstance(error, InputError) else describe(error)
        work.record["verdict"], work.record["reason"] = "error", reason
        return
    if claim.witness is not None:  # First, so that it is replayed even if an engine hangs.
        work.jobs["witness"] = SingleTask(replay_witness, reference)
    work.jobs |= {name: _job(ENGINES[name], reference, settings) for name in work.engines}
    for note in (note for job in work.jobs.values() for note in job.notes):
        print(note, file=sys.stderr, flush=True)
    if isinstance(claim.content, Law):
        work.operators = claim.content.operators
    if premises:
        work.record["premises"] = premises


def _job(engine: Engine, reference: Reference, settings: Settings) -> Job[EngineAnswer]:
    """The work of one engine on one claim, as its entry in the registry describes it."""
    about_states = isinstance(reference.load().content, Law)
    if about_states and engine.splits:
        job: Job[EngineAnswer] = resolve_name(engine.entry_point)(reference, settings)
        return job
    entry_point = engine.entry_point if about_states else engine.on_values
    return SingleTask(_call, entry_point, reference, settings)


def _call(entry_point: str | None, reference: Reference, settings: Settings) -> EngineAnswer:
    """Runs in a worker, so only there is the engine imported."""
    if entry_point is None:
        return {"outcome": "not-applicable", "reason": "it is a list of values, not about states"}
    answer: EngineAnswer = resolve_name(entry_point)(reference, settings)
    return answer


def _outcome(job: Job[EngineAnswer]) -> Outcome:
    assert job.result is not None
    if isinstance(job.result, Failure):
        return {"outcome": "error", "reason": job.result.reason}
    return outcome_of(job.result)


def _time_is_up(work: Work) -> str:
    return f"stopped at the timeout of {work.clock.limit:g} s"


def _stopped(work: Work) -> Outcome:
    return {"outcome": "unknown", "reason": _time_is_up(work)}


def _proof(work: Work) -> Proof | None:
    """The prover's proof, unless its pass was withdrawn because a back end is wrong."""
    answer = work.jobs[PROVER].result if PROVER in work.jobs else None
    if isinstance(answer, Proof) and work.record["engines"][PROVER]["outcome"] == "passed":
        return answer
    return None


def _doubted(work: Work) -> bool:
    """Whether it comes with a counterexample, an engine refuted it or failed, or time ran out."""
    outcomes = {outcome["outcome"] for outcome in work.record["engines"].values()}
    return "witness" in work.jobs or work.clock.expired or bool(outcomes & {"refuted", "error"})


def _conclude(works: Sequence[Work]) -> dict[str, str]:
    """Gives each record its verdict. Returns the certificates of the proved claims, by id."""
    # A doubted claim is neither proved nor a premise, whatever z3 said.
    proved = proved_claims(p for work in works if (p := _proof(work)) and not _doubted(work))
    certificates, files = {}, certificate_files(proved)
    for work in works:
        if not work.jobs:  # It could not be read, and already has its verdict.
            continue
        record, name, proof = work.record, work.record["id"], _proof(work)
        if proof and (lacking := ", ".join(sorted(proof.premises - proved))):
            reason = f"it follows from claims that this run did not prove: {lacking}"
            record["engines"][PROVER] = {"outcome": "unknown", "reason": reason}
        if proof and work.clock.expired:  # No other engine has had the time to contradict it.
            record["engines"][PROVER] = _stopped(work)
        replay = work.jobs.get("witness")
        witness = _outcome(replay) if replay and replay.result is not None else None
        give_verdict(record, witness, name in proved)
        if work.clock.expired and record["verdict"] not in ("refuted", "error"):
            record["verdict"], record["reason"] = "inconclusive", _time_is_up(work)
            record["proved_by"] = []
        if record["verdict"] == "proved":
            assert proof
            certificates[name] = proof.certificate
            record["certificate"] = {"file": files[name], "sha256": digest(proof.certificate)}
        elif record["verdict"] == "checked" and (missing := work.reference.load().missing):
            record["missing"] = missing
    return certificates


def _consult_coq(works: Sequence[Work], options: CoqOptions, jobs: int) -> dict[str, str]:
    """For the claims that were asked for and read. One that ran out of time stays undecided."""
    asked = [w for w in works if w.jobs and not w.clock.expired and "as_premise" not in w.record]
    found: dict[str, Proof | Counterexample | None] = {}
    for work in works:
        if "counterexample" in work.record or PROVER in work.jobs:
            found[work.record["id"]] = work.record.get("counterexample") or _proof(work)
    claims = [(work.reference.load(), work.record) for work in asked]
    premises = [
        work.reference.load() for work in works if work.jobs and "as_premise" in work.record
    ]
    return add_coq_results(claims, premises, options, found, jobs)
