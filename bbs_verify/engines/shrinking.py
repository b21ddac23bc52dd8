"""Makes a counterexample that a solver or a random search found short enough to read."""

from collections.abc import Mapping, Sequence

from ..boxball.state import from_cells
from ..language.evaluation import Evaluation
from ..language.laws import Law
from .records import Outcome
from .replay import replay_state


def fails(law: Law, cells: Sequence[int], parameters: Mapping[str, int]) -> bool:
    value = Evaluation(from_cells(cells), parameters, "runs")
    return bool(value(law.domain)) and not value(law.statement)


def shrink_and_replay(law: Law, cells: Sequence[int], parameters: Mapping[str, int]) -> Outcome:
    word = [int(cell) for cell in cells]
    size = len(word) if fails(law, word, parameters) else 0
    while size:
        start = 0
        while start + size <= len(word):
            if fails(law, shorter := word[:start] + word[start + size :], parameters):
                word = shorter
            else:
                start += max(size // 2, 1)
        size = size // 2 if size > 3 else size - 1
    return replay_state(law, from_cells(word), parameters)
