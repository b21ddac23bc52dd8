"""One run of `certify`: compile the proofs, check each theorem, and compare the definitions.

A claim is `proved` only if all of this holds:

- Its theorem has the generated statement. The statements import no proof, and the file that checks
  this spells every name in full, so no name or notation of a proof file can change their meaning.
- `Print Assumptions` finds the theorem closed: no axiom, nothing admitted, no check turned off.
- Every definition that the statement reaches agrees with its Python twin.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ..catalogue.claims import Claim
from ..catalogue.finding import paper_claims
from ..errors import InputError
from . import comparison, screening, twins
from .comparison import Comparison
from .compiler import Build, Coq, scratch_build
from .development import GENERATED, ROOT, STATEMENT_MODULES, Development
from .record import SCHEMA, Record
from .standing import unchecked_entries
from .statements import (
    Statement,
    imports_of_definitions,
    refutations_text,
    statement_of,
    statements_text,
)

_HASHING = "Checking.Hashing"
_CHECKED = f"{GENERATED}.Checked"
_CLOSED = "Closed under the global context"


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


def certify(
    claims: Sequence[Claim],
    coq: Coq,
    *,
    everything: bool = False,
    coqchk: bool = False,
    jobs: int = 1,
    keep: Path | None = None,
    log: Callable[[str], None] = lambda _: None,
) -> Certification:
    """With `everything`, also the files and the definitions that these claims do not reach."""
    if coqchk and not coq.checker:
        raise InputError("`coqchk` is not on the PATH; it comes with Coq")
    development = Development.read()
    if not development.definition_modules:
        raise InputError("the Coq proofs are missing from this installation; install again")
    with scratch_build(coq, jobs, log, keep) as build:
        run = _Run(claims, development, build, everything)
        run.start_proofs()
        run.compare_definitions(log)
        run.check_theorems(log)
        if coqchk:
            run.recheck(log)
    record: Record = {"schema": SCHEMA, "prover": coq.version, "claims": list(run.entries.values())}
    missing = sorted(twins.python_definitions().keys() - development.definitions.keys())
    problems = list(dict.fromkeys(run.problems))
    return Certification(record, problems, run.compared, missing, build.crashed)


class _Run:
    def __init__(
        self, claims: Sequence[Claim], shipped: Development, build: Build, everything: bool
    ) -> None:
        self.shipped, self.build, self.everything = shipped, build, everything
        self.entries = unchecked_entries(claims, shipped)
        self.claims = {c.id: c for c in claims if "theorem" in self.entries[c.id]}
        self.statements = {name: statement_of(c, shipped) for name, c in self.claims.items()}
        self.homes = {
            name: _refutations(s.module) if s.refutation else shipped.theorems[s.theorem]
            for name, s in self.statements.items()
        }
        self.modules: list[str] = []
        self.problems: list[str] = []
        self.compared = 0

    def start_proofs(self) -> None:
        generated = self._generated_modules()
        development = Development({**self.shipped.modules, **generated})
        wanted = [*(s.module for s in self.statements.values()), *self.homes.values()]
        if self.everything:
            wanted += self.shipped.modules
        if wanted:
            self.modules = development.closure(
                [*self.shipped.definition_modules, _HASHING, *wanted]
            )
        for module in self.modules:
            if module in self.shipped.modules and (why := screening.refusal(module, self.shipped)):
                self.build.refuse(module, why)
            else:
                text, imports = development.modules[module], development.imports[module]
                repair = module not in self.shipped.definition_modules
                self.build.add(module, text, imports, repair=repair)

    def _generated_modules(self) -> dict[str, str]:
        # A file of theorems needs the statements of all its claims, not only of those asked for.
        statements = []
        for claim in (paper_claims() | self.claims).values():
            with suppress(Exception):  # The claim's own entry says why it has none.
                statements.append(statement_of(claim, self.shipped))
        generated = {}
        for module in STATEMENT_MODULES:
            generated[module] = statements_text(module, statements, self.shipped)
            generated[_refutations(module)] = refutations_text(module, self.statements.values())
        return generated

    def compare_definitions(self, log: Callable[[str], None]) -> None:
        users = self._comparisons()
        if not users:
            return
        module = self._start_evaluating("Comparison", [c for c, _ in users], "hash_all")
        log(f"evaluating {len(users)} definitions, closed forms and subterms on both sides")
        hashes = [each.hashes() for each, _ in users]
        found = self._evaluated(module, len(users))
        wrong = [k for k, ours in enumerate(hashes) if found[k] != [comparison.hash_all(ours)]]
        self.compared = sum(c.of_twins for k, (c, _) in enumerate(users) if k not in wrong)
        if not wrong:
            return
        compiled = self.build.result(f"{GENERATED}.{module}")
        again = self._start_evaluating("Differences", [users[k][0] for k in wrong[:8]], "hash_each")
        for k, theirs in zip(wrong, self._evaluated(again, len(wrong)), strict=True):
            differing, names = users[k]
            pairs = zip(differing.cases, hashes[k], theirs, strict=False)
            at = next((f" at {case}" for case, a, b in pairs if a != b), "")
            reason = f"`{differing.subject}` differs between Coq and Python{at}"
            if not found[k]:
                error = compiled.broken.get(f"values{k}") or compiled.failure
                reason = error if compiled.failure else f"`{differing.subject}`: {error}"
            if differing.of_twins:  # The others belong to claims, which say so.
                self.problems.append(reason)
            for name in names:
                self._fail(name, reason)

    def _comparisons(self) -> list[tuple[Comparison, list[str]]]:
        """Each once, with the claims that rest on it."""
        definitions, functions = self.shipped.definitions, twins.twinned(self.shipped)
        reached = {
            name: twins.code_behind(self.claims[name], s, self.shipped, functions).names
            | self.shipped.definitions_behind(s.proposition)
            for name, s in self.statements.items()
        }
        users: dict[str, tuple[Comparison, list[str]]] = {}
        for name, function in functions.items():
            resting = [claim for claim, names in reached.items() if name in names]
            if resting or self.everything:
                if made := comparison.of_definition(name, function, definitions):
                    users[name] = made, resting
                else:
                    self.problems.append(f"there are no sample arguments to compare `{name}` at")
                    for claim_id in resting:
                        self._fail(claim_id, self.problems[-1])
        for name, claim in self.claims.items():
            try:
                for made in comparison.of_claim(claim, definitions):
                    users.setdefault(f"{made.subject} {made.coq}", (made, []))[1].append(name)
            except Exception as error:  # A claim that crashes stops no other.
                self._fail(name, f"{type(error).__name__}: {error}")
        return list(users.values())

    def _start_evaluating(self, name: str, comparisons: Sequence[Comparison], how: str) -> str:
        lines = [
            f"From {ROOT} Require Import {_HASHING}.",
            imports_of_definitions(self.shipped),
            comparison.preamble(),
            "Set Printing Depth 1000000.",
        ]
        for k, each in enumerate(comparisons):
            # As a definition, so that one that Coq cannot read is left out and costs no other.
            values = f"{ROOT}.{_HASHING}.{how} ({each.coq})"
            printing = f"let x := eval vm_compute in ({values}) in idtac x; exact I"
            lines.append(f'Redirect "{name}{k}" Definition values{k} : True := ltac:({printing}).')
        imports = [_HASHING, *self.shipped.definition_modules]
        self.build.add(f"{GENERATED}.{name}", "\n".join([*lines, ""]), imports)
        return name

    def _evaluated(self, name: str, count: int) -> list[list[int]]:
        self.build.result(f"{GENERATED}.{name}")
        printed = (self.build.output(f"{name}{k}") for k in range(count))
        return [[int(number) for number in re.findall(r"\b\d+", text)] for text in printed]

    def check_theorems(self, log: Callable[[str], None]) -> None:
        broken: dict[str, str] = {}
        for module in self.modules:
            compiled = self.build.result(module)
            broken |= compiled.broken
            self.problems += [*compiled.broken.values(), *filter(None, [compiled.failure])]
            if module in self.shipped.modules:
                self.problems += screening.unproved(module, self.shipped)
        for name, s in self.statements.items():
            stated, own = self.build.result(s.module), self.build.result(self.homes[name])
            if reason := stated.failure or stated.broken.get(f"claim_{s.name}"):
                self._fail(name, f"its statement does not compile: {reason}")
            elif s.refutation and s.theorem in own.broken:
                self._fail(name, "its witness does not refute it in Coq")
            elif reason := own.failure or own.broken.get(s.theorem):
                self._fail(name, f"its proof fails: {reason}")
        if self._standing():
            log("checking the statement and the assumptions of each theorem")
            self._check_statements()
            self._check_assumptions(broken)
        for name, s in self._standing().items():
            self.entries[name]["result"] = "refuted" if s.refutation else "proved"

    def _check_statements(self) -> None:
        standing = self._standing()
        stated = sorted({statement.module for statement in standing.values()})
        homes = sorted({self.homes[name] for name in standing})
        lines = [f"Require {ROOT}.{module}." for module in stated]
        for s in standing.values():
            negation = "~ " if s.refutation else ""
            claim = f"{ROOT}.{s.module}.claim_{s.name}"
            lines.append(f"Definition wanted_{s.name} : Prop := {negation}{claim}.")
        lines += [f"Require {ROOT}.{module}." for module in homes]
        for name, s in standing.items():
            theorem = f"{ROOT}.{self.homes[name]}.{s.theorem}"
            wanted = f"{ROOT}.{_CHECKED}.wanted_{s.name}"
            lines.append(f"Definition checked_{s.name} : {wanted} := {theorem}.")
        self.build.add(_CHECKED, "\n".join([*lines, ""]), [*stated, *homes])
        compiled = self.build.result(_CHECKED)
        for name, s in standing.items():
            if compiled.failure:
                self._fail(name, compiled.failure)
            elif {f"checked_{s.name}", f"wanted_{s.name}"} & compiled.broken.keys():
                self._fail(name, f"`{s.theorem}` does not have the generated statement")

    def _check_assumptions(self, broken: Mapping[str, str]) -> None:
        """Of all the theorems at once, which is far quicker. Only if that fails, of each."""
        names = list(self._standing())
        if not names or self._assumptions("Together", [names]) == [_CLOSED]:
            return
        for name, said in zip(names, self._assumptions("Each", [[n] for n in names]), strict=True):
            if said != _CLOSED:
                assumed = re.findall(r"^(?!Axioms:)(?:\S*\.)?([^\s.]+)", said, re.MULTILINE)
                why = "".join(f" ({broken[lemma]})" for lemma in assumed[:1] if lemma in broken)
                what = ", ".join(f"`{lemma}`" for lemma in assumed) or "what Coq did not list"
                self._fail(name, f"its proof assumes {what}{why}")

    def _assumptions(self, name: str, groups: Sequence[Sequence[str]]) -> list[str]:
        """What Coq says of each group of claims."""
        module, lines = f"{GENERATED}.{name}", [f"Require {ROOT}.{_CHECKED}."]
        for k, group in enumerate(groups):
            checked = [f"{ROOT}.{_CHECKED}.checked_{self.statements[c].name}" for c in group]
            body = "".join(f"let _ := {theorem} in " for theorem in checked)
            lines.append(f"Definition group{k} := {body}tt.")
            lines.append(f'Redirect "{name}{k}" Print Assumptions {ROOT}.{module}.group{k}.')
        self.build.add(module, "\n".join([*lines, ""]), [_CHECKED], repair=False)
        self.build.result(module)
        return [self.build.output(f"{name}{k}").strip() for k in range(len(groups))]

    def recheck(self, log: Callable[[str], None]) -> None:
        if not self._standing():
            return
        log("running coqchk on the proofs and on the part of Coq's library that they use")
        if objection := self.build.recheck(_CHECKED):
            self.problems.append(f"coqchk: {objection}")
            for name in self._standing():
                self._fail(name, "coqchk does not accept the compiled proofs")

    def _standing(self) -> dict[str, Statement]:
        """The statements against which nothing has been found."""
        return {k: s for k, s in self.statements.items() if self.entries[k]["result"] != "error"}

    def _fail(self, name: str, reason: str) -> None:
        """The first reason stays."""
        if self.entries[name]["result"] != "error":
            self.entries[name] |= {"result": "error", "reason": reason}


def _refutations(module: str) -> str:
    return f"{GENERATED}.Refutations{module.removeprefix('Statements')}"
