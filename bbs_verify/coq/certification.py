"""One run of `certify`: compile the proofs, check each theorem, and compare the definitions.

A proof may ship, be generated, or be the user's. A claim is `proved` only if all of this holds:

- Its theorem has the generated statement. The statements import no proof.
- `Print Assumptions` finds the theorem closed: no axiom, nothing admitted, no check turned off.
- Every definition that the statement reaches agrees with its Python twin.
"""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..catalogue.claims import Claim
from ..catalogue.finding import paper_claims
from ..digests import digest
from ..errors import InputError
from . import export as exporting
from . import screening, twins
from .agreement import HASHING, disagreements
from .checks import check_theorems
from .compiler import Build, Coq, scratch_build
from .development import GENERATED, OWN, STATEMENT_MODULES, Development, file_name
from .lemmas import NoProof
from .own import Attempt, Finding, OwnFile, Prover, own_files, statement_text
from .record import SCHEMA, Record
from .standing import unchecked_entries
from .statements import refutations_text, statement_of, statements_text

_NOT_COMPUTED = "no computation at its counterexample refutes it, since it speaks of all integers"


@dataclass(frozen=True)
class Certification:
    record: Record
    problems: list[str]
    """Faults of the development, also those that no claim rests on."""
    compared: int
    """The number of definitions that agree with their twins."""
    without_twin: list[str]
    """Python definitions that Coq lacks. No statement can use them."""
    crashed: bool
    """Coq crashed or ran out of time, so an error may be no fault of the proofs."""
    sources: dict[str, str]
    """The text of each file of a user's claim, by the name that the record gives it."""
    how: dict[str, str]
    """For each theorem that was generated, a few words on its proof."""


def certify(
    claims: Sequence[Claim],
    coq: Coq,
    *,
    everything: bool = False,
    coqchk: bool = False,
    jobs: int = 1,
    keep: Path | None = None,
    log: Callable[[str], None] = lambda _: None,
    found: Mapping[str, Finding] | None = None,
    premises: Sequence[Claim] = (),
    proofs: Sequence[Path] = (),
    export: Path | None = None,
    cached: bool = True,
) -> Certification:
    """With `everything`, also the files and the definitions that these claims do not reach.

    `found` spares a search for each claim in it. `premises` are further claims that a derivation
    may name. `proofs` are the user's Coq files, or folders of them.
    """
    if coqchk and not coq.checker:
        raise InputError("`coqchk` is not on the PATH; it comes with Coq")
    development = Development.read()
    if not development.definition_modules:
        raise InputError("the Coq proofs are missing from this installation; install again")
    if export and (earlier := exporting.check_folder(export)):
        added = sorted((export / OWN).glob("[!.]*.v"))
        proofs = [*proofs, *(path for path in added if f"{OWN}/{path.name}" not in earlier)]
    known = {claim.id: claim for claim in (*premises, *claims)}
    files = own_files(list(known.values()), proofs)
    with scratch_build(coq, jobs, log, keep, cached) as build:
        run = _Run(claims, development, files, build)
        run.start_proofs(
            Prover(list(known.values()), development, found or {}, files, log), everything
        )
        run.compare_definitions(everything, log)
        run.check_theorems(log)
        if coqchk:
            run.recheck(log)
    if export:
        run.export(export, coq, paper_claims() | known)
    record: Record = {"schema": SCHEMA, "prover": coq.version, "claims": list(run.entries.values())}
    missing = sorted(twins.python_definitions().keys() - development.definitions.keys())
    problems = list(dict.fromkeys(run.problems))
    own = (module for module in run.modules if module.startswith(f"{OWN}."))
    sources = {f"proofs/{file_name(module)}": run.texts[module] for module in own}
    how = {name: attempt.how for name, attempt in run.attempts.items()}
    return Certification(record, problems, run.compared, missing, build.crashed, sources, how)


class _Run:
    def __init__(
        self,
        claims: Sequence[Claim],
        shipped: Development,
        files: Mapping[str, OwnFile],
        build: Build,
    ) -> None:
        self.shipped, self.files, self.build = shipped, files, build
        self.entries = unchecked_entries(claims, shipped)
        self.claims = {c.id: c for c in claims if "statement" in self.entries[c.id]}
        self.statements = {name: statement_of(c, shipped) for name, c in self.claims.items()}
        self.attempts: dict[str, Attempt] = {}
        """The proofs against which nothing has been found."""
        self.texts = {**shipped.modules, **{module: x.text for module, x in files.items()}}
        self.modules: list[str] = []
        self.problems: list[str] = []
        self.compared = 0
        self.checked = ""
        """The module that imports every theorem."""

    def start_proofs(self, prover: Prover, everything: bool) -> None:
        for name, s in self.statements.items():
            if s.apart:
                self.texts[s.module] = statement_text(s, self.shipped)
            elif "theorem" in self.entries[name]:
                home = _refutations(s.module) if s.refutation else self.shipped.theorems[s.theorem]
                witness = self.claims[name].witness
                self.attempts[name] = Attempt(s, home, "", bool(s.refutation), witness=witness)
        apart = {name: s.module for name, s in self.statements.items() if s.apart}
        if self.attempts or apart or everything:
            self._start([*self.shipped.definition_modules, HASHING, *apart.values()])
        self._start(self.shipped.modules if everything else ())
        for name in apart:
            try:
                attempt = self.attempts[name] = prover.attempt(self.claims[name])
            except NoProof as reason:
                self.entries[name]["reason"] = str(reason)
            except Exception as error:  # A claim that crashes stops no other.
                self._fail(name, f"{type(error).__name__}: {error}")
            else:
                for x in prover.attempts:
                    self.texts[x.statement.module] = statement_text(x.statement, self.shipped)
                    self.texts |= {x.module: x.text} if x.text else {}
                self._start([attempt.module])
                self._note_own_files(name, attempt.module)
        self._start(m for x in self.attempts.values() for m in (x.statement.module, x.module))

    def _start(self, wanted: Iterable[str]) -> None:
        """Compiles these modules in the background, with all that they import."""
        wanted = list(wanted)
        development = Development(dict(self.texts))
        reached = {
            *wanted,
            *(x for m in development.closure(wanted) for x in development.imports[m]),
        }
        if not reached <= self.texts.keys() and STATEMENT_MODULES[0] not in self.texts:
            self.texts |= self._papers_statements()
            development = Development(dict(self.texts))
        for module in development.closure(wanted):
            if module not in self.build:
                self.modules.append(module)
                own = module in self.files and self.texts[module] == self.files[module].text
                written = own or module in self.shipped.modules
                if written and (why := screening.refusal(module, development, own)):
                    self.build.refuse(module, why)
                    continue
                library = not module.startswith(f"{OWN}.")
                repair = (own or library) and module not in self.shipped.definition_modules
                text, imports = self.texts[module], development.imports[module]
                self.build.add(module, text, imports, repair=repair, library=library)

    def _papers_statements(self) -> dict[str, str]:
        # A file of theorems needs the statements of all its claims, not only of those asked for.
        statements = {}
        for name, claim in paper_claims().items():
            with suppress(Exception):  # The claim's own entry says why it has none.
                statements[name] = statement_of(claim, self.shipped)
        statements |= {name: s for name, s in self.statements.items() if not s.apart}
        generated = {}
        for module in STATEMENT_MODULES:
            generated[module] = statements_text(module, statements.values(), self.shipped)
            generated[_refutations(module)] = refutations_text(module, self.statements.values())
        return generated

    def compare_definitions(self, everything: bool, log: Callable[[str], None]) -> None:
        claims = {name: (self.claims[name], x.statement) for name, x in self.attempts.items()}
        found = disagreements(claims, self.shipped, self.build, everything, log)
        self.compared, self.problems = found.agreeing, self.problems + found.problems
        for name, reason in found.reasons.items():
            self._fail(name, reason)

    def check_theorems(self, log: Callable[[str], None]) -> None:
        broken: dict[str, str] = {}
        for module in self.modules:
            compiled = self.build.result(module)
            broken |= compiled.broken
            if not module.startswith(f"{OWN}."):
                self.problems += [*compiled.broken.values(), *filter(None, [compiled.failure])]
            if module in self.shipped.modules:
                self.problems += screening.unproved(module, self.shipped)
        for name, s in self.statements.items():
            if s.module in self.build:
                stated = self.build.result(s.module)
                if reason := stated.failure or stated.broken.get(f"claim_{s.name}"):
                    self._fail(name, f"its statement does not compile: {reason}")
        for name, attempt in list(self.attempts.items()):
            own = self.build.result(attempt.module)
            if reason := own.failure or own.broken.get(attempt.theorem):
                self._rejected(name, attempt, reason)
        if self.attempts:
            log("checking the statement and the assumptions of each theorem")
            self.checked, faults = check_theorems(self.build, self.attempts, broken)
            for name, reason in faults.items():
                self._fail(name, reason)
        for name, attempt in self.attempts.items():
            self._accepted(name, attempt)

    def _rejected(self, name: str, attempt: Attempt, reason: str) -> None:
        if attempt.witness and self.statements[name].refutation and not self.build.crashed:
            self._fail(name, "its witness does not refute it in Coq")
        elif attempt.text:
            # The generator may be at fault, and need not be the claim.
            del self.attempts[name]
            what = "refutation" if attempt.refutes else "proof"
            self.entries[name]["reason"] = f"Coq rejects the generated {what}: {reason}"
            if attempt.refutes and re.search(r"(forall|exists) \S+ : Z,", attempt.statement.text):
                self.entries[name]["reason"] = _NOT_COMPUTED
        else:
            for module, file in self.files.items():
                reason = reason.replace(file_name(module), str(file.path))
            self._fail(name, f"its proof fails: {reason}")

    def _accepted(self, name: str, attempt: Attempt) -> None:
        entry = self.entries[name]
        entry["result"] = "refuted" if attempt.refutes else "proved"
        if attempt.statement.apart:
            del entry["reason"]
            entry |= {"theorem": attempt.theorem, "file": f"proofs/{file_name(attempt.module)}"}

    def _note_own_files(self, name: str, module: str) -> None:
        """The entry goes stale when one of the user's files that this module needs is changed."""
        used = Development(dict(self.texts)).closure([module])
        home = Path(self.claims[name].file).parent
        if own := [self.files[module] for module in used if module in self.files]:
            self.entries[name]["own_files"] = {
                Path(os.path.relpath(x.path, home)).as_posix(): digest(x.text) for x in own
            }

    def export(self, folder: Path, coq: Coq, claims: Mapping[str, Claim]) -> None:
        theorems = [
            exporting.Exported(self.claims[name], self.entries[name], s, self.attempts.get(name))
            for name, s in self.statements.items()
        ]
        if theorems:
            exporting.export(folder, theorems, self.texts, claims, coq.version)

    def recheck(self, log: Callable[[str], None]) -> None:
        if not self.attempts:
            return
        log("running coqchk on the proofs and on the part of Coq's library that they use")
        if objection := self.build.recheck(self.checked):
            self.problems.append(f"coqchk: {objection}")
            for name in list(self.attempts):
                self._fail(name, "coqchk does not accept the compiled proofs")

    def _fail(self, name: str, reason: str) -> None:
        """The first reason stays."""
        self.attempts.pop(name, None)
        if self.entries[name]["result"] != "error":
            self.entries[name] |= {"result": "error", "reason": reason}


def _refutations(module: str) -> str:
    return f"{GENERATED}.Refutations{module.removeprefix('Statements')}"
