"""`check`, which runs the engines from Python, and its answer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from html import escape
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .arguments import integer
from .catalogue.claims import Claim
from .errors import InputError
from .terms.system import PAPERS, Domain, system_named

if TYPE_CHECKING:
    from .catalogue.finding import Reference
    from .results.records import ClaimRecord, Verdict


class Counterexample(dict[str, Any]):
    """As in results.json: `state`, `parameters`, the sides `left` and `right`, and `steps`."""

    system: str = PAPERS
    """That of its states."""

    @property
    def state(self) -> Any:
        """None where a class or a printed value is wrong, and not one state."""
        return None if self["state"] is None else system_named(self.system).read(self["state"])

    @property
    def states(self) -> dict[str, Any]:
        """The further states, such as v."""
        read = system_named(self.system).read
        return {name: read(cells) for name, cells in self.get("states", {}).items()}

    @property
    def parameters(self) -> dict[str, int | str]:
        return dict(self["parameters"])

    def __repr__(self) -> str:
        names = ("state", "states", "parameters", "left", "right")
        shown = (f"{name}={self[name]!r}" for name in names if name in self)
        return f"Counterexample({', '.join(shown)})"


@dataclass(frozen=True, repr=False)
class Answer:
    """What `check` gives."""

    statement: str
    """As it was read, with its domain."""
    record: "ClaimRecord"
    """As results.json would hold it."""
    certificate: str | None = None
    """The SMT-LIB text of z3's proof."""
    remarks: Sequence[str] = ()
    remembered: Sequence[str] = ()
    """The operators whose back ends an earlier run compared with the definitions."""

    @property
    def verdict(self) -> "Verdict":
        """`proved`, `checked`, `refuted`, `inconclusive` or `error`."""
        return self.record["verdict"]

    @property
    def proved_by(self) -> list[str]:
        """Some of `coq` and `z3`. `record["coq"]` says whether Coq ran now."""
        return list(self.record.get("proved_by", ()))

    @property
    def counterexample(self) -> Counterexample | None:
        if "counterexample" not in self.record:
            return None
        found = Counterexample(self.record["counterexample"])
        found.system = self.record.get("system", PAPERS)
        return found

    def __bool__(self) -> bool:
        """So that `assert check(...)` cannot pass without a proof."""
        if self.verdict not in ("proved", "refuted"):
            raise InputError(f"it is neither proved nor refuted: its `verdict` is {self.verdict!r}")
        return self.verdict == "proved"

    def _account(self) -> tuple[str, list[tuple[str, str]]]:
        """The verdict in words, and each fact under its label."""
        from .results.facts import facts_of
        from .results.wording import remembered, scope

        facts = facts_of(self.record, "statement", "counterexample", "evidence")
        # The heading gives the statement, and the verdict the place where it fails.
        fields = [(x.label, x.text) for x in facts if x.label not in ("claim", "for", "fails at")]
        verdict = f"{self.verdict} {scope(self.record)}".strip()
        verdict += ", and not proved" * (self.verdict == "checked")
        notes = [*self.remarks]
        notes += [remembered(self.remembered, "compare_again=True")] if self.remembered else []
        return verdict, [*fields, *(("note", note) for note in notes)]

    def __repr__(self) -> str:
        verdict, facts = self._account()
        lines = (f"  {label:<11} {text}" for label, text in facts)
        return "\n".join([self.statement, *lines, verdict])

    def _repr_html_(self) -> str:
        verdict, facts = self._account()
        cell = 'style="text-align: left"'
        rows = (
            f"<tr><th {cell}>{escape(a)}</th><td {cell}>{escape(b)}</td></tr>" for a, b in facts
        )
        # The classes keep Jupyter from taking a user's $...$ for LaTeX.
        return (
            '<div class="tex2jax_ignore mathjax_ignore">'
            f'<p><code style="white-space: pre-wrap">{escape(self.statement)}</code></p>'
            f"<p><strong>{escape(verdict)}</strong></p><table>{''.join(rows)}</table></div>"
        )


def check(
    claim: Claim | str,
    max_n: int | None = None,
    *,
    over: Domain | str | None = None,
    engines: Sequence[str] | str | None = None,
    seed: int = 0,
    certify: bool = False,
    export: str | Path | None = None,
    proofs: Sequence[str | Path] | str | Path = (),
    timeout: float | None = None,
    system: str | None = None,
    compare_again: bool = False,
) -> Answer:
    """Prove or refute a claim, a conjecture given as text, or the paper's claim of this id.

    `max_n` bounds the sweep: by default at 16, and lower in another system. `over` is the domain of
    a text, and `system` is that of a text or an id, such as "ring". With `certify`, Coq checks
    the answer now. So it does with `export`, a folder for a Coq project, and with `proofs`, your
    own Coq files. All runs in this process, unless there is a `timeout` in seconds, past which the
    verdict is `inconclusive`. With `compare_again`, no comparison of the back ends with the
    definitions is taken from an earlier run.

    >>> answer = check("balls(u) < 2", max_n=4, engines=["exhaustive"])
    >>> answer.verdict, answer.counterexample.state
    ('refuted', State('011'))
    """
    # These take a tenth of a second to import, which a user of the library alone need not pay.
    from .catalogue.conjectures import Conjecture
    from .engines.jobs import LARGEST_N, USUAL_SMT_N, Settings
    from .engines.registry import ENGINES, engines_named
    from .results import wording
    from .runner import questions
    from .runner.coq_results import CoqOptions
    from .runner.reading import finishes
    from .runner.run import run

    if max_n is not None and (max_n := integer(max_n, "max_n", 0)) > LARGEST_N:
        raise InputError(f"max_n must be at most {LARGEST_N}: each site doubles the sweep")
    system = _system(claim, over, system)
    names = engines.replace(",", " ").split() if isinstance(engines, str) else engines
    if not (chosen := engines_named(ENGINES if names is None else names)):
        raise InputError(f"`engines` is empty; choose from {', '.join(ENGINES)}")
    if isinstance(timeout, bool) or not isinstance(timeout, Real | None):
        raise InputError(f"`timeout` is a number of seconds, not {timeout!r}")
    own = [Path(proofs)] if isinstance(proofs, str | Path) else [*map(Path, proofs)]
    coq = CoqOptions(None, bool(certify or export or own), Path(export) if export else None, own)
    conjecture, statement = None, ""
    if isinstance(claim, str) and not _is_a_name(claim):
        conjecture = Conjecture(claim, domain_text(over), system)
        statement = conjecture.echo
        if not timeout or finishes("the conjecture", timeout, questions.try_out, conjecture):
            questions.try_out(conjecture)
    elif over is not None:
        raise InputError("`over` is for a text; a claim has its own domain")
    reference = questions.reference_to(conjecture) if conjecture else _reference(claim, system)

    max_n = questions.usual_length(reference, system) if max_n is None else max_n
    # With no workers, a script needs no main guard, and a notebook's claims need no file.
    settings = Settings(
        max_n,
        min(max_n, USUAL_SMT_N),
        chosen,
        seed=integer(seed, "seed", 0),
        jobs=0,
        timeout=None if timeout is None else float(timeout),
        compare_again=bool(compare_again),
    )
    done = run([reference], settings, coq=coq)
    record, remarks = done.results["claims"][0], wording.disagreements(done.results)
    statement = statement or f"{record['id']}: {record['statement']}   for {record['domain']}"
    if conjecture:
        remarks = [*remarks, questions.on_lattice_words(conjecture, record, settings)]
    elif record["expected"] == "refuted":
        remarks = [*remarks, "it is expected to be refuted"]
    certificate = done.certificates.get(reference.id)
    return Answer(statement, record, certificate, (*filter(None, remarks),), done.remembered)


def _system(claim: object, over: object, named: object) -> str:
    """A claim, and a set of another system, say for themselves which system is meant."""
    if not isinstance(named, str | None):
        raise InputError(f"`system` is a name such as 'boxes:2', not {named!r}")
    asked = system_named(named).name if named is not None else None
    domain = next(iter(claim.conditions), None) if isinstance(claim, Claim) else over
    own = domain.family.system if isinstance(domain, Domain) else PAPERS
    if asked and asked != own and (isinstance(claim, Claim) or own != PAPERS):
        raise InputError(f"its set is one of {own}, not of {asked}; write U.of({asked!r}) or so")
    return asked or own


def _is_a_name(text: str) -> bool:
    """An id such as rho-shift, or a place such as Lemma 5. A statement has more signs or words."""
    return bool(re.fullmatch(r"(?!True|False)[A-Za-z][\w-]*( [\d.]+)?", text.strip(), re.ASCII))


def domain_text(over: Domain | str | None) -> str:
    from .terms.printing import write
    from .terms.terms import TRUE

    if isinstance(over, Domain):
        return "WORDS" if over.membership == TRUE else write(over.membership)
    if not isinstance(over, str | None):
        raise InputError("`over` is a domain such as U_PLUS, or a text such as 'U(M)'")
    return over or "U"


def _reference(claim: object, system: str) -> "Reference":
    from .catalogue.finding import Reference, find, sources_of, system_claims

    if isinstance(claim, str):
        first, *others = find(claim, system_claims(system))
        if others:
            ids = ", ".join(x.id for x in (first, *others))
            raise InputError(f"{claim} has several claims; choose one of {ids}")
        return Reference(first.id, sources_of(system))
    if not isinstance(claim, Claim):
        advice = "mark the function with @claim(over=U)" if callable(claim) else "put it in quotes"
        raise InputError(f"`check` takes a claim or a text, not a {type(claim).__name__}; {advice}")
    # A derivation may use the claims that were defined beside it.
    beside = getattr(claim.derivation, "__globals__", {}).values()
    claims = {x.id: x for x in (*beside, claim) if isinstance(x, Claim)}
    # Copies are read afresh, since a notebook may have changed a helper after the last check.
    return Reference(claim.id, tuple(replace(x) for x in claims.values()))
