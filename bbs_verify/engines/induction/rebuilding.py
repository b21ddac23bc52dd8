"""Ties a certificate to its claim, by writing the script again and comparing the two.

Only the invariant is taken from the certificate. It is parsed, so it can speak of the registers
and the parameters and of nothing else. The steps of a derivation come from the claim.
"""

import ast
import builtins
import re
import shlex
from collections.abc import Iterator
from pathlib import Path

from ...boxball.machines.circuit import NoMachine
from ...errors import InputError
from ...language.catalogue import ClaimFile, Reference, catalogue, claims_in
from ...language.conjectures import Conjecture
from ...language.laws import Law
from ..circuits import smtlib
from ..circuits.assembly import assemble
from ..jobs import describe
from ..records import ClaimRecord, Results
from ..verdicts import describe_claim
from . import trusted
from .engine import ROOMS
from .premises import instances_of, premises_of

_RECORDED = ("statement", "domain", "statement_latex", "domain_latex", "paper")
_INVARIANT = re.compile(
    r"^\(define-fun invariant \((?:\(\S+ \w+\) ?)*\) Bool (.*)\)$", re.MULTILINE
)
_HARMLESS = "abs all any int len list max min range reversed set sorted sum tuple zip"


class Claims:
    """The claims that some results name: the paper's, a conjecture, and those in a user's files."""

    def __init__(self, results: Results, folder: Path) -> None:
        self._absent: dict[str, str] = {}
        """By id, why a user's claim cannot be read again."""
        sources: dict[ClaimFile | Conjecture, None] = {}
        source: ClaimFile | Conjecture
        for record in results["claims"]:
            try:
                if "file" in record:
                    source = _file(record, folder)
                elif record["id"] == "conjecture":
                    source = _conjecture(record)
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

    def difference(self, record: ClaimRecord, certificate: str) -> str:
        """How the record or its certificate departs from the claim, or nothing."""
        try:
            claim = catalogue(self._sources).get(record["id"])
            if claim is None or (claim.file and "file" not in record):
                return "the paper has no claim of this id"
            return _difference(Reference(claim.id, self._sources), record, certificate)
        except (InputError, NoMachine) as error:
            return f"its obligations cannot be stated: {error}"
        except (Exception, SystemExit) as error:  # A user's claim may raise anything.
            return f"its obligations cannot be stated: {describe(error)}"


def _file(record: ClaimRecord, folder: Path) -> ClaimFile:
    """The path is as it was typed, so it is tried from here, and from beside the reports."""
    name = record["file"]
    places = [Path(name), folder.resolve().parent / name]
    path = next((p for p in places if p.suffix.lower() == ".py" and p.is_file()), None)
    if path is None:
        raise InputError(f"{name} is gone")
    file = ClaimFile.read(path)
    if record["id"] not in [claim.id for claim in claims_in(file)]:
        raise InputError(f"{name} no longer holds {record['id']}")
    return file


def _conjecture(record: ClaimRecord) -> Conjecture:
    """From its command. Anyone may have written that, so it may only call the operators."""
    match shlex.split(record["command"])[3:]:
        case ["conjecture", expression, "--over", over, *_]:
            conjecture = Conjecture(expression, over)
        case ["conjecture", expression, *_]:
            conjecture = Conjecture(expression)
        case _:
            raise InputError("its command names no conjecture")
    forbidden = set(vars(builtins)) - set(_HARMLESS.split())
    for node in ast.walk(ast.parse(expression.strip(), mode="eval")):
        name = node.id if isinstance(node, ast.Name) else ""
        if isinstance(node, ast.Attribute) or name in forbidden or name.startswith("__"):
            raise InputError(f"the conjecture uses {ast.unparse(node)}, so it was not run")
    return conjecture


def _difference(reference: Reference, record: ClaimRecord, certificate: str) -> str:
    claim = reference.load()
    recorded, rebuilt = dict(record), dict(describe_claim(claim))
    for name in _RECORDED:
        if recorded[name] != rebuilt[name]:
            return f"results.json gives the {name} {recorded[name]!r}, the claim {rebuilt[name]!r}"
    if sorted(record.get("premises", [])) != premises_of(reference):
        return "results.json gives other premises than its derivation uses"
    law = claim.content
    if not isinstance(law, Law) or law.tally:
        return "no certificate can prove a claim of its kind"
    if claim.derivation:
        candidates = iter([trusted.of_derivation(claim.id, law, instances_of(reference))])
    elif found := _INVARIANT.search(certificate):
        candidates = _with_invariant(law, found[1])
    else:
        return "its certificate gives no invariant"
    if any(trusted.script(claim.id, law, wanted) == certificate for wanted in candidates):
        return ""
    return "its certificate differs from the obligations that were rebuilt from the claim"


def _with_invariant(law: Law, text: str) -> Iterator[trusted.Obligations]:
    """For each length of queue whose registers the invariant fits. Any of them makes a proof."""
    for room in ROOMS:
        model = assemble(law, room)
        try:
            invariant = smtlib.parse(text, [*model.circuit.start, *model.least])
        except ValueError:
            continue
        yield trusted.of_invariant(model, invariant)
