"""Which job does an engine's work on a claim. Each engine is imported only where it runs."""

from ..language.catalogue import Reference
from ..language.laws import Values
from ..results.records import Outcome
from .comparisons import check_values
from .jobs import Job, Settings, SingleTask
from .replay import replay_witness


def engine_job(engine: str, reference: Reference, settings: Settings) -> Job[Outcome]:
    if engine == "exhaustive" and not isinstance(reference.load().content, Values):
        from .exhaustive import Sweep

        return Sweep(reference, settings)
    return SingleTask(_run_engine, engine, reference, settings)


def witness_job(reference: Reference) -> Job[Outcome]:
    return SingleTask(_replay, reference)


def _run_engine(engine: str, reference: Reference, settings: Settings) -> Outcome:
    law = reference.load().content
    if isinstance(law, Values):
        if engine == "exhaustive":
            return check_values(law, settings.max_n)
        return {"outcome": "not-applicable", "reason": "it is a list of values, not about states"}
    if engine == "fuzz":
        from .fuzz import fuzz

        return fuzz(law, settings)
    if engine == "bounded":
        from .bounded import prove_to_bound

        return prove_to_bound(law, settings.smt_n)
    from .induction.engine import prove

    return prove(reference)


def _replay(reference: Reference) -> Outcome:
    claim = reference.load()
    if isinstance(claim.content, Values) or claim.witness is None:
        return {"outcome": "error", "reason": "only a claim about states can have a witness"}
    return replay_witness(claim.content, claim.witness)
