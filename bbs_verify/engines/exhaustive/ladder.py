"""One range of a sweep."""

from ...language.catalogue import Reference
from ...language.laws import Law
from .findings import Findings
from .plain import scan_plainly
from .words import batches


def law_of(reference: Reference) -> Law:
    law = reference.load().content
    if not isinstance(law, Law):
        raise TypeError(f"{reference.id} is a list of values, and has no states to sweep")
    return law


def is_packed(law: Law) -> bool:
    return False


def scan_range(reference: Reference, max_n: int, start: int, stop: int) -> Findings:
    law, found = law_of(reference), Findings()
    for batch in batches(law.family, max_n, start, stop):
        scan_plainly(law, max_n, batch.words(), found)
        if found.ended:
            break
    return found
