"""Where the proof of a user's claim comes from: their own Coq file, a counterexample, or a plan.

Nothing here is trusted. `certification` puts each such proof through the checks of the paper's.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import cast

from ..catalogue.claims import Claim
from ..catalogue.finding import Reference, catalogue, paper_claims
from ..errors import InputError
from ..kernel import plans
from ..kernel.trusted import Proof
from ..results.records import Counterexample
from ..results.wording import count
from ..systems.machines.circuit import NoMachine
from ..terms.laws import Law
from .development import NOTICE, OWN, ROOT, Development, without_comments
from .expressions import NoStatement
from .lemmas import NoProof
from .restating import can_restate
from .statements import Statement, refutations_text, statement_of

Finding = Proof | Counterexample | None
"""What the engines have found of a claim. None says that z3 has tried, and found neither."""


@dataclass(frozen=True)
class OwnFile:
    path: Path
    text: str


@dataclass(frozen=True)
class Attempt:
    """A proof that Coq has yet to check."""

    statement: Statement
    module: str
    text: str = ""
    """Of the module, if it is generated."""
    refutes: bool = False
    plan: plans.Plan | None = None
    witness: Mapping[str, object] | None = None

    @property
    def theorem(self) -> str:
        return f"{self.statement.name}_{'refuted' if self.refutes else 'holds'}"

    @property
    def how(self) -> str:
        if self.plan is None:
            return "at " + ", ".join(f"{name} = {x}" for name, x in (self.witness or {}).items())
        if isinstance(self.plan.proof, plans.Invariant):
            return "by an invariant"
        lemmas = f" with {count(len(self.plan.lemmas), 'lemma')}" if self.plan.lemmas else ""
        return f"by a derivation{lemmas}"


def own_files(claims: Sequence[Claim], places: Sequence[Path]) -> dict[str, OwnFile]:
    """By module. They are mine.v beside mine.py, and the files in these places."""
    paths = [Path(claim.file).with_suffix(".v") for claim in claims if claim.file]
    paths = [path for path in paths if path.is_file()]
    for place in places:
        if not place.exists():
            raise InputError(f"there is no Coq file or folder {place}")
        folder = place / OWN if (place / OWN).is_dir() else place
        paths += sorted(folder.glob("[!.]*.v")) if place.is_dir() else [place]
    found: dict[str, OwnFile] = {}
    for path in paths:
        try:
            text = path.read_text(encoding="utf-8-sig", errors="replace")
        except OSError as error:
            raise InputError(f"cannot read {path}: {error.strerror}") from None
        module = f"{OWN}.{re.sub(r'[^A-Za-z0-9]|^(?=[0-9])', '_', path.stem)}".replace("._", ".v_")
        if text.startswith(NOTICE):
            continue
        if found.setdefault(module, OwnFile(path, text)).text != text:
            raise InputError(f"{found[module].path} and {path} have one name in Coq")
    return found


def statement_text(statement: Statement, development: Development) -> str:
    """It imports only the definitions that it names."""
    imports = " ".join(development.modules_behind(statement.proposition))
    return f"{NOTICE}\nFrom {ROOT} Require Import {imports}.\n\n{statement.text}\n"


def is_citable(claim: Claim, development: Development) -> bool:
    """Whether this claim of the paper is a law that a shipped file proves."""
    with suppress(NoStatement):
        return (
            isinstance(law := claim.content, Law)
            and claim.expected == "holds"
            and statement_of(claim, development).theorem in development.theorems
            and can_restate(law)
        )
    return False


class Prover:
    def __init__(
        self,
        claims: Sequence[Claim],
        development: Development,
        found: Mapping[str, Finding],
        files: Mapping[str, OwnFile],
        log: Callable[[str], None],
    ) -> None:
        self._sources = tuple(c for c in claims if paper_claims().get(c.id) is not c)
        self._development, self._found, self._files, self._log = development, found, files, log
        self._attempts: dict[str, Attempt | NoProof] = {}

    @property
    def attempts(self) -> list[Attempt]:
        """All so far, with those of the claims that others rest on."""
        return [x for x in self._attempts.values() if isinstance(x, Attempt)]

    def attempt(self, claim: Claim) -> Attempt:
        """Raises `NoProof`, which says why there is none."""
        if claim.id not in self._attempts:
            self._attempts[claim.id] = NoProof(f"its proof rests on {claim.id} again")
            try:
                self._attempts[claim.id] = self._new_attempt(claim)
            except (NoProof, NoStatement, NoMachine) as reason:
                self._attempts[claim.id] = NoProof(str(reason))
        if isinstance(attempt := self._attempts[claim.id], NoProof):
            raise attempt
        return attempt

    def _new_attempt(self, claim: Claim) -> Attempt:
        statement = statement_of(claim, self._development)
        for module, file in self._files.items():
            pattern = rf"\b(?:Theorem|Lemma|Corollary)\s+{statement.name}_(holds|refuted)(?![\w'])"
            if theorem := re.search(pattern, without_comments(file.text)):
                return Attempt(statement, module, refutes=theorem[1] == "refuted")
        if statement.refutation:
            return self._refutation(statement, claim.witness or {})
        reference = Reference(claim.id, self._sources)
        finding = self._found[claim.id] if claim.id in self._found else self._search(reference)
        if finding is not None and not isinstance(finding, Proof):
            witness = {"u": finding["state"], **finding["parameters"], **finding.get("states", {})}
            refuted = replace(claim, expected="refuted", witness=witness)
            return self._refutation(statement_of(refuted, self._development), witness)
        return self._proof(claim, statement, finding)

    def _search(self, reference: Reference) -> Finding:
        from ..engines.fuzz.engine import run as fuzz
        from ..engines.induction.engine import prove
        from ..engines.jobs import Settings

        self._log(f"searching for a proof of {reference.id}")
        if isinstance(answer := prove(reference), Proof):
            return answer
        outcome = answer if answer["outcome"] == "refuted" else fuzz(reference, Settings())
        return outcome["counterexample"] if outcome["outcome"] == "refuted" else None

    def _refutation(self, statement: Statement, witness: Mapping[str, object]) -> Attempt:
        text = f"{NOTICE}\n{refutations_text(statement.module, [statement])}"
        return Attempt(statement, _proof_module(statement), text, True, witness=witness)

    def _proof(self, claim: Claim, statement: Statement, proof: Proof | None) -> Attempt:
        from .scripts import proof_text

        law, claims, reasons = cast(Law, claim.content), catalogue(self._sources), []
        for plan in self._plans(law, claims, proof):
            try:
                names = dict.fromkeys(step.name for step in plan.steps if step.kind == "claim")
                cited = {name: self._cited(name, claims) for name in names}
                text = proof_text(statement, law, plan, cited, self._development)
            except NoProof as reason:
                reasons.append(f"z3's proof cannot be replayed, since {reason}")
            else:
                return Attempt(statement, _proof_module(statement), text, plan=plan)
        raise NoProof(reasons[0] if reasons else "the search found no proof to give to Coq")

    def _plans(
        self, law: Law, claims: Mapping[str, Claim], proof: Proof | None
    ) -> Iterator[plans.Plan]:
        """z3's own, and then those of a search that suits Coq: it may cite more claims, and use
        fewer machines."""
        from ..engines.induction.engine import is_citable as z3_proves
        from ..engines.induction.engine import plan_by_search
        from .machines import lacking_theorems

        if proof and proof.plan:
            yield plans.read(proof.plan)
        self._log("searching for a proof that Coq can replay")
        wider = {
            n: c
            for n, c in paper_claims().items()
            if claims[n] is c and is_citable(c, self._development)
        }
        narrower = {n: c for n, c in wider.items() if z3_proves(c)}
        for citable in [narrower, wider] if proof else [wider]:
            if plan := plan_by_search(law, citable, lambda x: not lacking_theorems(*x.terms)):
                yield plan

    def _cited(self, name: str, claims: Mapping[str, Claim]) -> tuple[Law, str, str]:
        if name not in claims:
            raise NoProof(f"it rests on {name}, which is not among the claims of this run")
        try:
            statement = statement_of(claims[name], self._development)
            if not statement.apart:
                module = self._development.theorems.get(f"{statement.name}_holds")
            else:
                attempt = self.attempt(claims[name])
                module = None if attempt.refutes else attempt.module
        except (NoProof, NoStatement):
            module = None
        if module is None:
            raise NoProof(f"it rests on {name}, which Coq does not prove")
        return cast(Law, claims[name].content), module, f"{statement.name}_holds"


def _proof_module(statement: Statement) -> str:
    return f"{OWN}.{statement.name}_proof"
