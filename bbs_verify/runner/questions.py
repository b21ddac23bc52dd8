"""What `conjecture` and `check` do around a run: before it, and after a refutation."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ..catalogue.conjectures import Conjecture
from ..catalogue.finding import Reference
from ..engines.exhaustive.extent import usual_n
from ..engines.jobs import Settings, law_of
from ..errors import InputError
from ..python.constructions import in_u_plus, length
from ..python.plain.comparisons import Doubtful
from ..results import wording
from ..results.records import ClaimRecord
from ..systems.line.library.state import State
from ..terms.definedness import definedness
from ..terms.evaluation import Evaluation
from ..terms.searching import NoWitness
from ..terms.system import PAPERS, system_named
from ..terms.terms import TRUE, all_parts
from .run import Work, run


def reference_to(conjecture: Conjecture) -> Reference:
    return Reference("conjecture", (conjecture,))


def usual_length(reference: Reference, system: str) -> int:
    """That of the sweep, unless the user names one. A conjecture with few parameters gets more."""
    if system != PAPERS and reference.load().conjecture:
        return usual_n(law_of(reference))
    return system_named(system).usual_n


def try_out(conjecture: Conjecture) -> None:
    """A conjecture that cannot be evaluated at all is bad input, and no failure of an engine."""
    law = law_of(reference_to(conjecture))
    u = law.system.read([0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 1])
    case = {p.name: p.least + 1 for p in law.parameters} | {v.name: u for v in law.further}
    value = Evaluation(u, case, "runs")
    try:
        if value(law.domain):
            value(law.statement)
    except (TypeError, AttributeError, NameError, Doubtful) as error:
        raise InputError(f"the conjecture cannot be evaluated: {error}") from None
    except InputError:
        if all(definedness(term) in (None, TRUE) for term in all_parts(*law.terms)):
            raise
    except (ArithmeticError, LookupError, ValueError, NoWitness):
        pass  # Like λ(u)[2], it lacks a value only at some states. The engines name the first.


def on_lattice_words(
    conjecture: Conjecture,
    record: ClaimRecord,
    settings: Settings,
    observe: Callable[[Sequence[Work]], None] = lambda _: None,
) -> str:
    """A sentence if the conjecture is refuted, but by no lattice word within the bound.

    Most of the paper is about U⁺, so the domain may be all that is wrong.
    """
    state = record["counterexample"]["state"] if "counterexample" in record else None
    if state is None or conjecture.system != PAPERS or conjecture.reading.law.further:
        return ""
    if in_u_plus(State(state)):
        return ""
    # A sweep alone would miss the like of a counterexample that is longer than the bound.
    swept = "exhaustive" in settings.engines and length(State(state)) <= settings.max_n
    engines = ("exhaustive",) if swept else settings.engines
    settings = replace(settings, engines=engines, checkpoint=None, scheduler=None)
    narrowed = reference_to(conjecture.on_lattice_words())
    found = run([narrowed], settings, observe=observe).results["claims"][0]
    if found["verdict"] not in ("checked", "proved"):
        return ""
    if found["verdict"] == "proved":
        return "it has no counterexample in U⁺, the lattice words, of any length"
    return f"it has no counterexample in U⁺, the lattice words, {wording.scope(found)}"
