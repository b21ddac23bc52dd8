"""Checks a folder of certificates again, with cvc5 in the place of z3."""

import hashlib
import re
from collections.abc import Iterator
from pathlib import Path

from ..errors import InputError
from .induction.trusted import proved_claims
from .records import ClaimRecord, Results

_BUDGET = 50_000_000


def recheck(results: Results, folder: Path) -> Iterator[tuple[str, str]]:
    """Each proved claim and each stray certificate, with "" or what is wrong with it."""
    proved = [record for record in results["claims"] if record["verdict"] == "proved"]
    founded = proved_claims({record["id"]: record.get("premises", []) for record in proved})
    for record in proved:
        problem = _problem(record, folder / "certificates" / f"{record['id']}.smt2")
        if not problem and record["id"] not in founded:
            problem = "it rests on a claim that is not proved"
        yield record["id"], problem
    known = {f"{record['id']}.smt2" for record in proved}
    for path in sorted((folder / "certificates").glob("*.smt2")):
        if path.name not in known:
            yield path.name, "results.json has no proved claim for it"


def _problem(record: ClaimRecord, path: Path) -> str:
    try:
        # Git may give a text file the line ends of its platform.
        data = path.read_bytes().replace(b"\r\n", b"\n")
    except OSError:
        return "its certificate is missing"
    if not data.strip():
        return "its certificate is empty"
    if (
        "certificate" not in record
        or hashlib.sha256(data).hexdigest() != record["certificate"]["sha256"]
    ):
        return "its certificate has been altered: the hash in results.json is another"
    text = data.decode(errors="replace")
    queries = len(re.findall(r"^\(check-sat\)$", text, re.MULTILINE))
    wanted = record["engines"].get("induction", {"outcome": "unknown"}).get("obligations")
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
