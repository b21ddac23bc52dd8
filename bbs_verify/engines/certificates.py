"""Checks a folder of certificates again, for the command `recheck`.

cvc5 must answer each script as z3 did. That alone shows little, since a script could be about
anything. So each is also *tied* to its claim: written again from the claim, and compared.

Only the plan is taken from the certificate. It is parsed, so it can only be a candidate for the two
rules. An earlier release wrote other scripts. Its certificate is tied if cvc5 also confirms the
script that is written today from the same plan.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..catalogue.conjectures import Conjecture
from ..catalogue.finding import ClaimFile, OfSystem, Reference, catalogue, claims_in
from ..compat.certificates import plans_with_invariant
from ..digests import digest
from ..errors import InputError
from ..kernel import plans, trusted
from ..kernel.trusted import FORMAT, well_founded
from ..results.records import ClaimRecord, Proved, Results, provers
from ..results.verdicts import describe_claim
from ..systems.machines.circuit import NoMachine
from ..terms.laws import Law
from .induction.authored import plan_of
from .jobs import describe
from .registry import PROVER

_BUDGET, _NONLINEAR_BUDGET = 50_000_000, 200_000
"""cvc5's steps for each query. With products of unknowns a step is slow, and they may never end."""

_RECORDED = ("statement", "domain", "statement_latex", "domain_latex", "paper")
"""The fields of a record that must be those of its claim."""
_PLAN = re.compile(r"^; Plan: (.*)$", re.MULTILINE)


class Claims:
    """The claims that some results name: the paper's, a conjecture, and those in a user's files."""

    def __init__(self, results: Results, folder: Path) -> None:
        self._absent: dict[str, str] = {}
        """By id, why a user's claim cannot be read again."""
        sources: dict[ClaimFile | Conjecture | OfSystem, None] = {}
        source: ClaimFile | Conjecture | OfSystem
        for record in results["claims"]:
            try:
                if "file" in record:
                    source = _file(record, folder)
                elif "conjecture" in record:
                    source = _conjecture(record)
                elif "system" in record:
                    source = OfSystem(record["system"])
                else:
                    continue
                catalogue(tuple(sources | {source: None}))  # Two files may share an id by now.
                sources[source] = None
            except (InputError, SyntaxError, ValueError) as error:
                self._absent[record["id"]] = str(error)
        self._sources = tuple(sources)

    def why_absent(self, record: ClaimRecord) -> str:
        """Why the script of this record cannot be written again, or nothing."""
        needed = [record["id"], *record.get("premises", [])]
        return next((self._absent[name] for name in needed if name in self._absent), "")

    def difference(self, record: ClaimRecord, certificate: str, version: int) -> str:
        """How the record or its certificate departs from the claim, or nothing."""
        try:
            claim = catalogue(self._sources).get(record["id"])
            if claim is None or (claim.file and "file" not in record):
                return "the paper has no claim of this id"
            return _difference(Reference(claim.id, self._sources), record, certificate, version)
        except (InputError, NoMachine, ValueError) as error:
            return f"its obligations cannot be stated: {error}"
        except (Exception, SystemExit) as error:  # A user's claim may raise anything.
            return f"its obligations cannot be stated: {describe(error)}"


def _file(record: ClaimRecord, folder: Path) -> ClaimFile:
    """The path is as it was typed, so it is tried from here, and from beside the reports."""
    name = record["file"]
    places = [Path(name), folder.resolve().parent / name]
    path = next((p for p in places if p.suffix.lower() in (".py", ".txt") and p.is_file()), None)
    if path is None:
        raise InputError(f"{name} is gone")
    file = ClaimFile.read(path)
    if record["id"] not in [claim.id for claim in claims_in(file)]:
        raise InputError(f"{name} no longer holds {record['id']}")
    return file


def _conjecture(record: ClaimRecord) -> Conjecture:
    """The conjecture that the record holds.

    Loading it runs it, and anyone may have written results.json.
    """
    asked = record["conjecture"]
    conjecture = Conjecture(asked["text"], asked["over"], asked["system"])
    conjecture.check_harmless()
    return conjecture


def _difference(reference: Reference, record: ClaimRecord, certificate: str, version: int) -> str:
    claim = reference.load()
    recorded, rebuilt = dict(record), dict(describe_claim(claim))
    for name in _RECORDED:
        if recorded[name] != rebuilt[name]:
            return f"results.json gives the {name} {recorded[name]!r}, the claim {rebuilt[name]!r}"
    law = claim.content
    if not isinstance(law, Law) or law.counting:
        return "no certificate can prove a claim of its kind"
    claims, plan = catalogue(reference.sources), _PLAN.search(certificate)
    if plan:
        candidates = [plan[1]]
    elif version == FORMAT:
        return "its certificate gives no plan"
    elif claim.derivation:
        candidates = [plans.write(plan_of(claim, claims))]
    else:
        candidates = plans_with_invariant(certificate)
    for candidate in candidates:
        try:
            wanted = trusted.of_plan(law, candidate, claims)
        except ValueError:
            if plan:
                raise
            continue
        if sorted(record.get("premises", [])) != sorted(wanted.premises):
            return "results.json gives other premises than its derivation uses"
        script = trusted.script(claim.id, law, wanted)
        if script == certificate if version == FORMAT else set(_cvc5(script)) == {"unsat"}:
            return ""
    return "its certificate differs from the obligations that were rebuilt from the claim"


@dataclass(frozen=True)
class Rechecked:
    """With neither field, the certificate is confirmed and is a proof of its claim."""

    problem: str = ""
    untied: str = ""
    """cvc5 confirms it, but for this reason it is not known to be about its claim."""


def recheck(results: Results, folder: Path) -> Iterator[tuple[str, Rechecked]]:
    """A finding for each proved claim, by id, and for each certificate that belongs to none."""
    proved = {record["id"]: record for record in results["claims"] if "z3" in provers(record)}
    premises = {name: record.get("premises", []) for name, record in proved.items()}
    files = {name: _file_name(record) for name, record in proved.items()}
    # One run writes one format, so a certificate cannot pass for an older one among newer ones.
    version = max(
        (p.get("certificate_format", 1) for r in proved.values() if (p := _proof(r))), default=1
    )
    claims = Claims(results, folder)

    @cache
    def alone(name: str) -> Rechecked:
        """The finding on this certificate, whatever those of its premises are."""
        return _finding(proved[name], folder / "certificates" / files[name], version, claims)

    for name in proved:
        needed = [name]  # It grows to hold the premises, theirs, and so on.
        for user in needed:
            needed += [p for p in premises[user] if p in proved and p not in needed]
        founded = well_founded({p: premises[p] for p in needed if not alone(p).problem})
        untied = [p for p in needed if alone(p).untied]
        if not alone(name).problem and name not in founded:
            lacking = ", ".join(p for p in premises[name] if p not in founded)
            yield name, Rechecked(f"it rests on a claim that is not proved: {lacking}")
        elif alone(name) == Rechecked() and untied:
            yield name, Rechecked(untied=f"it rests on {untied[0]}, which is not tied")
        else:
            yield name, alone(name)
    for path in sorted((folder / "certificates").glob("*.smt2")):
        # macOS puts a file ._NAME beside each file that it copies to a foreign disk.
        if path.name not in files.values() and not path.name.startswith("."):
            yield path.name, Rechecked("results.json has no proved claim for it")


def _file_name(record: ClaimRecord) -> str:
    """The id, with its hash after it where a file system would take two ids for one."""
    name, recorded = record["id"], record["certificate"]["file"] if "certificate" in record else ""
    hashed = re.fullmatch(rf"certificates/([^/\\:]*-{digest(name)[:8]}\.smt2)", recorded)
    return hashed[1] if hashed else f"{name}.smt2"


def _proof(record: ClaimRecord) -> Proved | None:
    outcome = record["engines"].get(PROVER)
    return outcome if outcome and "method" in outcome else None


def _finding(record: ClaimRecord, path: Path, version: int, claims: Claims) -> Rechecked:
    try:
        # Git may give a text file the line ends of its platform.
        data = path.read_bytes().replace(b"\r\n", b"\n")
    except OSError:
        return Rechecked("its certificate is missing")
    if problem := _problem(record, data):
        return Rechecked(problem)
    text = data.decode(errors="replace")
    named = re.search(r"^; Certificate format: (\d{1,9})$", text, re.MULTILINE)
    if (own := int(named[1]) if named else 1) != version:
        return Rechecked(f"its certificate has format {own}, and results.json says {version}")
    if version > FORMAT:
        return Rechecked(untied=f"it has format {version}, from a newer bbs_verify")
    if reason := claims.why_absent(record):
        return Rechecked(untied=reason)
    difference = claims.difference(record, text, version)
    if difference and version < FORMAT:  # The claim's wording or its machines may have changed.
        return Rechecked(untied=f"it has format {version}, and {difference}")
    return Rechecked(difference)


def _problem(record: ClaimRecord, data: bytes) -> str:
    """What is wrong with the certificate as a script, whatever it is about, or nothing."""
    if not data.strip():
        return "its certificate is empty"
    if "certificate" not in record or digest(data) != record["certificate"]["sha256"]:
        return "its certificate has been altered: the hash in results.json is another"
    text = data.decode(errors="replace")
    queries = len(re.findall(r"^\(check-sat\)$", text, re.MULTILINE))
    wanted = proof["obligations"] if (proof := _proof(record)) else None
    if not queries or queries != wanted:
        return f"its certificate has {queries} queries, and results.json says {wanted}"
    answers = _cvc5(text)
    return "" if answers == ["unsat"] * queries else f"cvc5 answers {' '.join(answers)}"


def _cvc5(script: str) -> list[str]:
    """What cvc5 says to each `check-sat`."""
    try:
        import cvc5
    except ImportError:
        raise InputError("`recheck` needs cvc5: pip install cvc5") from None
    solver = cvc5.Solver(cvc5.TermManager())
    budget = _NONLINEAR_BUDGET if "\n(set-logic QF_UFNIA)\n" in script else _BUDGET
    for option, value in (("incremental", "true"), ("rlimit-per", str(budget))):
        solver.setOption(option, value)
    solver.setOption("strict-parsing", "true")
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, script, "certificate")
    answers: list[str] = []
    try:
        while not (command := parser.nextCommand()).isNull():
            answers += command.invoke(solver, parser.getSymbolManager()).split()
    except RuntimeError as error:
        answers.append(f"with an error: {error}")
    return answers
