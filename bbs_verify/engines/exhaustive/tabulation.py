"""The sweep of a table. It keeps the counts of each length, which a counting claim would drop."""

from collections.abc import Iterator, Sequence

from ...catalogue.finding import Reference
from ...results.records import Outcome
from ...terms.laws import Coefficients, Key
from ..jobs import Failure, Settings
from .histogram import MOST_CLASSES, TOO_MANY_CLASSES, Histogram
from .scanner import Findings
from .sweep import Sweep


class Tabulation(Sweep):
    def __init__(self, reference: Reference, settings: Settings) -> None:
        super().__init__(reference, settings)
        self._histograms: dict[int, Histogram] = {}
        self._classes = {key for x in self._found.histograms.values() for key in x.names()}

    def classes(self, lengths: Sequence[int]) -> Iterator[tuple[int, Key, Coefficients]]:
        """Once it has passed: at each of these N, Σ q^weight over each class that has a state."""
        so_far = Histogram()
        for n in range(max(lengths) + 1):
            so_far = Histogram() if self._law.system.fixed_length else so_far
            so_far.update(self._histograms.get(n, Histogram()))
            for key, polynomial in so_far.sums() if n in lengths else ():
                if not self._law.parameters:
                    yield n, key, polynomial
                elif key[0] == n:  # A table's only parameter is N itself.
                    yield n, key[1:], polynomial

    @property
    def _comparison_due(self) -> bool:
        return False

    def _merge(self, found: Findings) -> None:
        self._classes.update(key for x in found.histograms.values() for key in x.names())
        too_many = len(self._classes) > MOST_CLASSES
        super()._merge(Findings(error=TOO_MANY_CLASSES) if too_many else found)

    def _finish(self, outcome: Outcome | Failure) -> None:
        self._histograms = self._found.histograms
        super()._finish(outcome)
