"""Digests of what a sweep's findings depend on, for checkpoints and for a cluster's workers."""

import hashlib
import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from ...boxball.state import State
from ...language.catalogue import Reference, paper_folder
from ...language.laws import Law
from ...language.terms import Term, subterms
from .python_sources import PACKAGE, claim_code, source_texts

REVISIONS: dict[str, int] = {}
"""How often results were corrected since the first release. A name that is absent has 0.

Add 1 under an operator's name when any back end gives another value for it than before. Add 1
under "python" when plain Python may get another value in some other way, as from a method of
`State`, and under "sweep" when the order of the words or the meaning of a saved count changes.
Checkpoints that depend on that name are then refused, and all others go on.
"""

Spelling = tuple[list[tuple[str, str, list[int], object]], list[int]]


def digest(*parts: object) -> str:
    """Of numbers, texts, lists and dictionaries."""
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


@cache
def code_digest() -> str:
    """Of every module of the package, whatever its folder, and of the paper's claims."""
    claims = paper_folder()
    modules = [path for path in PACKAGE.rglob("*.py") if not path.is_relative_to(claims)]
    return digest(_named(PACKAGE, modules), _named(claims, list(claims.rglob("*.py"))))


def _named(folder: Path, files: list[Path]) -> dict[str, str]:
    return {file.relative_to(folder).as_posix(): file.read_text("utf-8") for file in files}


def fingerprint(reference: Reference, law: Law) -> str:
    """Of what is asked of each state. Terms say all of that, unless one is plain Python.

    A closed form is no part of it, since it is compared only when the sweep is over.
    """
    # Read in every case, so that they are remembered as they were when they were imported.
    source_texts(reference)
    code = []
    if has_python(law):
        code = claim_code(reference)
        if not reference.load().file and reference.id != "conjecture":
            code.append(code_digest())  # The paper's claims may call anything in the package.
    family = law.family.zeros, law.family.lattice
    parameters = [(parameter.name, parameter.least) for parameter in law.parameters]
    return digest(reference.id, family, parameters, spell([law.condition, *law.terms]), code)


def has_python(law: Law) -> bool:
    return any(term.operator == "python" for term in subterms(law.condition, *law.terms))


def revisions(law: Law) -> dict[str, int]:
    """Those that its findings depend on. Plain Python may call any operator."""
    used = {"sweep"} | {term.operator for term in subterms(law.condition, *law.terms)}
    return {name: count for name, count in REVISIONS.items() if name in used or "python" in used}


def spell(roots: Sequence[Term]) -> Spelling:
    """Each distinct subterm, after its arguments, and then the place of each root in that list.

    Stored checkpoints hold a hash of this, so it must stay as it is, however terms are kept in
    memory. A subterm is its operator, its sort, the places of its arguments, and its value: a
    parameter's name, an integer, a bool, the edges of a state, or None.
    """
    places = {term: place for place, term in enumerate(subterms(*roots))}
    rows = []
    for term in places:
        value: object = term.value if term.operator in ("parameter", "constant") else None
        if isinstance(value, State):
            value = tuple(value.edges)
        rows.append(
            (str(term.operator), term.sort.name, [places[x] for x in term.arguments], value)
        )
    return rows, [places[root] for root in roots]
