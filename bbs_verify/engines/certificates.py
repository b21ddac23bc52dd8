"""Checks a folder of certificates again: each against its claim, and with cvc5 in place of z3."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ..errors import InputError
from .induction.rebuilding import Claims
from .induction.trusted import FORMAT, proved_claims
from .records import ClaimRecord, Outcome, Results

_BUDGET = 50_000_000


@dataclass(frozen=True)
class Finding:
    """With neither field, the certificate is confirmed and is a proof of its claim."""

    problem: str = ""
    untied: str = ""
    """cvc5 confirms it, but for this reason it is not known to be about its claim."""


def recheck(results: Results, folder: Path) -> Iterator[tuple[str, Finding]]:
    """Each proved claim, and each stray certificate."""
    proved = {record["id"]: record for record in results["claims"] if record["verdict"] == "proved"}
    premises = {name: record.get("premises", []) for name, record in proved.items()}
    # One run writes one format, so a certificate cannot pass for an older one among newer ones.
    version = max((_proof(r).get("certificate_format", 1) for r in proved.values()), default=1)
    claims = Claims(results, folder) if version == FORMAT else None

    @cache
    def alone(name: str) -> Finding:
        return _finding(proved[name], folder / "certificates" / f"{name}.smt2", version, claims)

    for name in proved:
        needed = [name]
        for user in needed:
            needed += [p for p in premises[user] if p in proved and p not in needed]
        founded = proved_claims({p: premises[p] for p in needed if not alone(p).problem})
        untied = [p for p in needed if alone(p).untied]
        if not alone(name).problem and name not in founded:
            lacking = ", ".join(p for p in premises[name] if p not in founded)
            yield name, Finding(f"it rests on a claim that is not proved: {lacking}")
        elif alone(name) == Finding() and untied:
            yield name, Finding(untied=f"it rests on {untied[0]}, which is not tied")
        else:
            yield name, alone(name)
    known = {f"{name}.smt2" for name in proved}
    for path in sorted((folder / "certificates").glob("*.smt2")):
        if path.name not in known:
            yield path.name, Finding("results.json has no proved claim for it")


def _proof(record: ClaimRecord) -> Outcome:
    return record["engines"].get("induction", {"outcome": "unknown"})


def _finding(record: ClaimRecord, path: Path, version: int, claims: Claims | None) -> Finding:
    try:
        # Git may give a text file the line ends of its platform.
        data = path.read_bytes().replace(b"\r\n", b"\n")
    except OSError:
        return Finding("its certificate is missing")
    if problem := _problem(record, data):
        return Finding(problem)
    text = data.decode(errors="replace")
    named = re.search(r"^; Certificate format: (\d{1,9})$", text, re.MULTILINE)
    if (own := int(named[1]) if named else 1) != version:
        return Finding(f"its certificate has format {own}, and results.json says {version}")
    if claims is None:
        return Finding(untied=f"it has format {version}, and only format {FORMAT} can be rebuilt")
    if reason := claims.why_absent(record):
        return Finding(untied=reason)
    return Finding(claims.difference(record, text))


def _problem(record: ClaimRecord, data: bytes) -> str:
    if not data.strip():
        return "its certificate is empty"
    if (
        "certificate" not in record
        or hashlib.sha256(data).hexdigest() != record["certificate"]["sha256"]
    ):
        return "its certificate has been altered: the hash in results.json is another"
    text = data.decode(errors="replace")
    queries = len(re.findall(r"^\(check-sat\)$", text, re.MULTILINE))
    wanted = _proof(record).get("obligations")
    if not queries or queries != wanted:
        return f"its certificate has {queries} queries, and results.json says {wanted}"
    answers = _cvc5(text)
    return "" if answers == ["unsat"] * queries else f"cvc5 answers {' '.join(answers)}"


def _cvc5(script: str) -> list[str]:
    try:
        import cvc5
    except ImportError:
        raise InputError("`recheck` needs cvc5: pip install cvc5") from None
    solver = cvc5.Solver(cvc5.TermManager())
    for option, value in (("incremental", "true"), ("rlimit-per", str(_BUDGET))):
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
