"""A counterexample laid out as a reader would work it with a pencil."""

import re
from dataclasses import dataclass
from typing import Literal

from ..engines.records import Counterexample, Step
from .wording import side_names

Pair = Literal["10", "01"]

LONGEST_DRAWN = 48

_DRAWS_ARCS: dict[Pair, str] = {
    "01": r"(Φ01|ρ01|arcs01|Asc|asc|λ)",
    "10": r"(Φ10|ρ10|arcs10|Des|des|λ10|T)",
}


@dataclass(frozen=True)
class Line:
    step: Step
    pair: Pair | None
    """The arcs of this state that a later step reads."""

    @property
    def drawable(self) -> bool:
        cells = self.step["value"]
        short = len(cells) <= LONGEST_DRAWN
        return self.step["kind"] == "state" and short and bool(re.fullmatch("[01]+", cells))


@dataclass(frozen=True)
class Side:
    name: str
    lines: list[Line]
    value: str


def sides(found: Counterexample) -> list[Side]:
    """Each side starts again from u, so that it can be followed alone."""
    worked = []
    for side, name in side_names(found).items():
        steps = [step for step in found.get("steps", []) if step["side"] == side]
        if found["state"] is not None and (steps or side == "left"):
            u: Step = {
                "side": side,
                "term": "u",
                "latex": "u",
                "kind": "state",
                "value": found["state"],
            }
            steps.insert(0, u)
        worked.append(Side(name, [Line(step, _pair(step, steps)) for step in steps], found[side]))
    return worked


def _pair(step: Step, steps: list[Step]) -> Pair | None:
    argument = f"({step['term']})"
    operators = [s["term"].removesuffix(argument) for s in steps if s["term"].endswith(argument)]
    for operator in operators:
        for pair, pattern in _DRAWS_ARCS.items():
            if re.fullmatch(pattern + r"(\^(\w+|\([^()]*\)))?", operator):
                return pair
    return None
