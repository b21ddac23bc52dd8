"""One range of a sweep, each word on the fastest rung that can hold it.

Where a word of 64 bits overflows, the rest of the batch goes on with 128 bits, and then with 256.
A single word that none of them can take goes to the runs, which have no limit, and which also
give the reason where a term is undefined.
"""

from collections.abc import Sequence

from ...errors import InputError
from ...language.catalogue import Reference
from ...language.laws import Law
from .binding import PYTHON, WIDTHS
from .findings import Findings
from .fingerprints import fingerprint
from .plain import scan_plainly
from .rung import Rung
from .source import Source, source_of
from .words import Batch, batches

_SMALL_SWEEP = 20_000
"""So many evaluations are over before a compiler has started."""

_USUAL_CHOICES = 4
"""About how many values of a parameter a state takes before it settles."""

_FIRST_SITES = 6
"""No word as short needs compiled code, and most false claims fail on one."""


def law_of(reference: Reference) -> Law:
    law = reference.load().content
    if not isinstance(law, Law):
        raise TypeError(f"{reference.id} is a list of values, and has no states to sweep")
    return law


def is_small(words: int, parameters: int) -> bool:
    evaluations: int = words * _USUAL_CHOICES**parameters
    return evaluations <= _SMALL_SWEEP


def scan_range(
    reference: Reference, max_n: int, start: int, stop: int, expected: str | None = None
) -> Findings:
    """On a cluster, `expected` is the fingerprint of the claim as the run itself read it."""
    law = law_of(reference)
    if expected is not None and fingerprint(reference, law) != expected:
        raise InputError(
            "a worker reads this claim differently; give the workers the modules that its file "
            "imports, and restart them"
        )
    small = is_small(law.family.size(max_n), len(law.parameters))
    return scan_words(law, max_n, start, stop, (PYTHON,) if small else WIDTHS)


def scan_words(law: Law, max_n: int, start: int, stop: int, widths: Sequence[int]) -> Findings:
    source, found = source_of(law), Findings()
    ladder = source and _Ladder(law, source, max_n, found)
    for batch in batches(law.family, max_n, start, stop):
        if not ladder or not widths:
            scan_plainly(law, max_n, batch.words(), found)
        else:
            short = batch.sites + batch.table[0] <= _FIRST_SITES
            ladder.climb(batch, (PYTHON,) if short else widths)
        if found.ended:
            return found
    for rung in ladder.rungs.values() if ladder else ():
        rung.finish()
    return found


class _Ladder:
    def __init__(self, law: Law, source: Source, max_n: int, found: Findings) -> None:
        self._law, self._source, self._max_n, self._found = law, source, max_n, found
        self.rungs: dict[int, Rung] = {}

    def climb(self, batch: Batch, widths: Sequence[int]) -> None:
        while len(batch) and not self._found.ended:
            done, raised = self._rung(widths[0]).scan(batch)
            batch = batch.without_first(done)
            if isinstance(raised, OverflowError) and len(widths) > 1:
                widths = widths[1:]
            elif raised:
                scan_plainly(self._law, self._max_n, [batch.word(0)], self._found)
                batch = batch.without_first(1)

    def _rung(self, width: int) -> Rung:
        if width not in self.rungs:
            given = self._law, self._source, self._max_n, self._found
            if width == PYTHON:
                self.rungs[width] = Rung(*given)
            else:
                from .compiled_rung import CompiledRung

                self.rungs[width] = CompiledRung(*given, width)
        return self.rungs[width]
