"""Makes a counterexample that a solver or a random search found short enough to read."""

from collections.abc import Callable, Mapping, Sequence

from ..boxball.state import State, from_cells
from ..language.evaluation import Evaluation
from ..language.laws import Law
from .records import Outcome
from .replay import replay_state

Test = Callable[[Sequence[int], Mapping[str, int]], bool]


def fails(law: Law, cells: Sequence[int], parameters: Mapping[str, int]) -> bool:
    value = Evaluation(from_cells(cells), parameters, "runs")
    return bool(value(law.domain)) and not value(law.statement)


def shrink_and_replay(law: Law, cells: Sequence[int], parameters: Mapping[str, int]) -> Outcome:
    return replay_state(law, *shrink(law, cells, parameters, lambda *case: fails(law, *case)))


def shrink(
    law: Law, cells: Sequence[int], parameters: Mapping[str, int], wrong: Test
) -> tuple[State, dict[str, int]]:
    """Delete cells and lower parameters for as long as the case stays wrong."""
    case, before = ([int(cell) for cell in cells], dict(parameters)), None
    while case != before and wrong(*case):
        before = case
        word = _fewer_cells(*case, wrong)
        case = word, _lower_parameters(law, word, case[1], wrong)
    return from_cells(case[0]), case[1]


def _fewer_cells(word: list[int], parameters: Mapping[str, int], wrong: Test) -> list[int]:
    size = len(word)
    while size:
        start = 0
        while start + size <= len(word):
            if wrong(shorter := word[:start] + word[start + size :], parameters):
                word = shorter
            else:
                start += max(size // 2, 1)
        size = size // 2 if size > 3 else size - 1
    return word


def _lower_parameters(
    law: Law, word: list[int], parameters: dict[str, int], wrong: Test
) -> dict[str, int]:
    for p in law.parameters:
        step = parameters[p.name] - p.least
        while step > 0:
            lower = parameters | {p.name: parameters[p.name] - step}
            if lower[p.name] >= p.least and wrong(word, lower):
                parameters = lower
            else:
                step //= 2
    return parameters
