"""A counterexample laid out as a reader would work it with a pencil."""

import re
from dataclasses import dataclass
from typing import Literal

from ..results.records import ClaimRecord, Step
from ..results.wording import side_names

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


def sides(record: ClaimRecord) -> list[Side]:
    """Each side starts again from u, so that it can be followed alone."""
    found = record["counterexample"]
    steps, state = found.get("steps", []), found["state"]
    start: list[Step] = []
    if state is not None:
        start = [{"side": "left", "term": "u", "latex": "u", "kind": "state", "value": state}]
    if steps and not record["statement_latex"]:
        # Of plain Python, the calls are known, and not the side that each served.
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


def _pair(step: Step, steps: list[Step]) -> Pair | None:
    arguments = (f"({step['term']})", f"({step['value']})")
    operators = [s["term"][: -len(a)] for s in steps for a in arguments if s["term"].endswith(a)]
    for operator in operators:
        for pair, pattern in _DRAWS_ARCS.items():
            if re.fullmatch(pattern + r"(\^(\w+|\([^()]*\)))?", operator):
                return pair
    return None
