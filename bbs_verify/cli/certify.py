"""The `certify` command."""

from __future__ import annotations

import argparse
import os
import sys
import textwrap
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..catalogue.finding import Reference, paper_claims
from ..errors import InputError
from ..files import check_writable, replace_files
from ..results.wording import count, visible
from . import selection
from .library.options import Subparsers

if TYPE_CHECKING:
    from ..catalogue.claims import Claim
    from ..coq.certification import Certification
    from ..coq.record import RecordedClaim


_UNEXPECTED = {"holds": "refuted", "refuted": "proved"}


def add_commands(commands: Subparsers) -> None:
    parser = commands.add_parser(
        "certify",
        help="prove claims in Coq: the paper's, or your own",
        description="Generate each claim's statement in Coq, check that it is proved with no "
        "assumption, and compare Coq's definitions with Python's. For a claim of your own the "
        "proof is generated too. It needs Coq.",
        epilog="exit status: 0 all proved, or refuted as expected; 1 a claim is false, or a proof "
        "or a definition is at fault; 2 bad usage, or no Coq; 3 a claim has no proof, or Coq "
        "crashed",
    )
    add = parser.add_argument
    add(
        "names",
        nargs="*",
        metavar="NAME",
        help="an id, a place in the paper such as 'Lemma 5', or a claim file (default: the paper)",
    )
    add("--out", default="reports", metavar="DIR", help="for certified.json (default: reports)")
    add("--export", metavar="DIR", help="write a Coq project of just these theorems")
    add(
        "--proofs",
        action="append",
        default=[],
        metavar="PATH",
        help="your own Coq file, or a folder of them (FILE.v beside FILE.py is always read)",
    )
    add("--no-cache", action="store_true", help="compile and compare everything afresh")
    add("--coqchk", action="store_true", help="check the compiled proofs again with coqchk")
    add("--check", action="store_true", help="write nothing; exit 1 if certified.json is stale")
    add("--keep", metavar="DIR", help="leave the generated and compiled files in this new folder")
    add(
        "--jobs",
        type=int,
        default=len(os.sched_getaffinity(0))
        if hasattr(os, "sched_getaffinity")
        else os.cpu_count() or 1,
        metavar="K",
        help="files compiled at once (default: one for each core)",
    )
    parser.set_defaults(run=_certify)


def _certify(options: argparse.Namespace) -> int:
    from ..coq import record
    from ..coq.certification import certify
    from ..coq.compiler import require_coq

    if options.jobs < 1:
        raise InputError(f"--jobs must be at least 1, not {options.jobs}")
    everything = not options.names
    chosen = selection.whole_paper() if everything else selection.named(options.names)
    claims = _with_premises(chosen.references)
    coq = require_coq()
    folder = Path(options.out)
    path, keep = folder / record.FILE_NAME, Path(options.keep) if options.keep else None
    # Whatever is wrong with the folders is said before the work, and not after it.
    if not options.check:
        check_writable(path)
    record.read_record(folder)
    if keep:
        check_writable(keep / "_CoqProject")
        if keep.exists() and any(keep.iterdir()):
            raise InputError(f"--keep needs a new or empty folder, and {keep} holds files")

    done = certify(
        claims,
        coq,
        everything=everything,
        coqchk=options.coqchk,
        jobs=options.jobs,
        keep=keep,
        log=lambda line: print(line, file=sys.stderr, flush=True),
        proofs=[Path(place) for place in options.proofs],
        export=Path(options.export) if options.export else None,
        cached=not options.no_cache,
    )
    # The record comes first, since the reader of the output may stop early, as `head` does.
    try:
        earlier = record.read_record(folder)  # Again, since another run may have added to it.
        if not options.check:
            whole = record.merged(earlier, done.record, list(paper_claims()))
            replace_files({path: record.record_text(whole)})
    finally:
        print("\n".join(_lines(done, everything)), flush=True)
    entries = zip(claims, done.record["claims"], strict=True)
    surprises = [c.id for c, entry in entries if entry["result"] == _UNEXPECTED[c.expected]]
    status = 1 if surprises else _status(done, everything)
    if options.export:
        stated = any("statement" in entry for entry in done.record["claims"])
        print(f"wrote {options.export}; `make` there builds it" if stated else "nothing to export")
    if not options.check:
        print(f"wrote {path}")
    elif stale := record.differing(earlier, done.record):
        which = f"is stale for {', '.join(stale)}" if earlier else "is missing"
        print(_wrapped(f"{path} {which}; run `certify` without --check"))
        status = 1
    print(_summary(done, options.coqchk, surprises))
    return status


def _with_premises(references: Sequence[Reference]) -> list[Claim]:
    """A proof of a user's claim needs those of the user's claims that its derivation names."""
    from ..coq.statements import is_own
    from ..engines.induction.authored import premises_of

    needed = list(references)
    for reference in needed:
        if is_own(claim := reference.load()) and not claim.bad_step:
            cited = (Reference(name, reference.sources) for name in premises_of(reference))
            needed += [x for x in cited if is_own(x.load()) and x.id not in [y.id for y in needed]]
    return [reference.load() for reference in needed]


def _kind(entry: RecordedClaim) -> str:
    """How the summary counts a claim."""
    from ..coq.statements import WORKED_EXAMPLE

    if entry.get("reason") == WORKED_EXAMPLE:
        return "worked"
    return entry["result"]


def _status(done: Certification, everything: bool) -> int:
    kinds = {_kind(entry) for entry in done.record["claims"]}
    if "error" in kinds or (everything and done.problems):
        return 3 if done.crashed else 1
    # With worked examples alone nothing was checked, and that is no pass.
    return 3 if "no-proof" in kinds or kinds == {"worked"} else 0


def _lines(done: Certification, everything: bool) -> list[str]:
    entries = [e for e in done.record["claims"] if not (everything and _kind(e) == "worked")]
    width = max((len(entry["id"]) for entry in entries), default=0)
    lines = []
    for entry in entries:
        result = "ERROR" if entry["result"] == "error" else entry["result"]
        place = "at its witness" if result == "refuted" else entry.get("file", "")
        if entry.get("own") and "proofs" not in entry.get("digests", {}) and "theorem" in entry:
            place = ", ".join(entry.get("own_files", ())) or done.how[entry["id"]]
        lines.append(f"{entry['id']:<{width}}  {result:<8}  {place}".rstrip())
        if "reason" in entry:
            lines.append(_wrapped(entry["reason"], "    ", "    "))
    reasons = "\n".join(entry.get("reason", "") for entry in entries)
    if problems := [problem for problem in done.problems if problem not in reasons]:
        lines += ["", "Other faults:", *(_wrapped(p, "  ", "    ") for p in problems)]
    if everything and done.without_twin:
        names = ", ".join(done.without_twin)
        lines += ["", _wrapped(f"Coq has no twin of these, so no statement can use them: {names}")]
    return [*lines, ""]


def _wrapped(text: str, first: str = "", further: str = "") -> str:
    from .terminal import WIDTH

    return textwrap.fill(
        visible(text),
        WIDTH,
        initial_indent=first,
        subsequent_indent=further,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _summary(done: Certification, coqchk: bool, surprises: Sequence[str]) -> str:
    kinds = Counter(
        f"{_kind(x)}!" if x["id"] in surprises else _kind(x) for x in done.record["claims"]
    )
    words = {
        "proved": "proved",
        "refuted": "refuted as expected",
        "refuted!": "REFUTED",
        "proved!": "PROVED, THOUGH EXPECTED TO FAIL",
        "no-proof": "WITHOUT A PROOF",
        "error": "IN ERROR",
    }
    parts = [f"{kinds[kind]} {word}" for kind, word in words.items() if kinds[kind]]
    if kinds["worked"]:
        parts.append(count(kinds["worked"], "worked example"))
    if done.problems and not kinds["error"]:
        parts.append(count(len(done.problems), "OTHER FAULT", "OTHER FAULTS"))
    rechecked = " and coqchk" if coqchk and (kinds["proved"] or kinds["refuted"]) else ""
    agree = count(done.compared, "definition agrees", "definitions agree")
    return f"{done.record['prover']}{rechecked}: {', '.join(parts)}; {agree} with Python"
