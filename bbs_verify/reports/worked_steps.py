"""A counterexample laid out as a reader would work it with a pencil."""

from dataclasses import dataclass

from ..results.records import ClaimRecord, Step
from ..results.wording import side_names
from ..systems.line.library.drawing import Pair
from ..terms.operators import OPERATORS
from .glossary import symbol_of

_LONGEST_DRAWN = 48

_ARCS_FOR: dict[Pair, tuple[str, ...]] = {
    "01": ("phi01", "rho01", "arcs01", "ascents", "asc", "lambda01"),
    "10": ("phi10", "rho10", "arcs10", "descents", "des", "lambda10", "evolve"),
}
"""The operators that are easier to apply by hand once these arcs are drawn on the state."""


@dataclass(frozen=True)
class Line:
    step: Step
    pair: Pair | None
    """Which arcs to draw on this state, since a later step uses them."""

    @property
    def drawable(self) -> bool:
        cells = self.step["value"]
        is_word = self.step["kind"] == "state" and set(cells) <= {"0", "1"}
        return is_word and 0 < len(cells) <= _LONGEST_DRAWN


@dataclass(frozen=True)
class Side:
    name: str
    lines: list[Line]
    value: str


def sides(record: ClaimRecord) -> list[Side]:
    """Each side starts again from u, so that it can be followed alone."""
    found = record["counterexample"]
    steps, state = found.get("steps", []), found["state"]
    start: list[Step] = []
    if state is not None:
        start = [{"side": "left", "term": "u", "latex": "u", "kind": "state", "value": state}]
    if steps and not record["statement_latex"]:
        # For plain Python we know which operators were called, but not for which side.
        values = [Side(name, [], found[side]) for side, name in side_names(found).items()]
        return [Side("computed on the way", _lines([*start, *steps]), ""), *values]
    worked = []
    for side, name in side_names(found).items():
        own = [step for step in steps if step["side"] == side]
        from_u = own or side == "left" or found[side] == state
        worked.append(Side(name, _lines([*start, *own]) if from_u else [], found[side]))
    return worked


def _lines(steps: list[Step]) -> list[Line]:
    return [Line(step, _pair(step, steps)) for step in steps]


def _pair(state: Step, steps: list[Step]) -> Pair | None:
    for step in steps:
        for pair, names in _ARCS_FOR.items():
            if any(_applies(name, step, state) for name in names):
                return pair
    return None


def _applies(name: str, step: Step, state: Step) -> bool:
    """Whether the step is this operator, or a power of it, applied to the state.

    A step names its argument by a term, as in Φ01^k(T(u)), or for plain Python by its value.
    """
    operator, term = OPERATORS[name], step["term"]
    arguments = (f"({state['term']})", f"({state['value']})")
    heads = [term.removesuffix(argument) for argument in arguments if term.endswith(argument)]
    symbols = [head.partition("^")[0] for head in heads]
    return step["kind"] == operator.result.value and symbol_of(operator) in symbols
