"""A counterexample laid out as a reader would work it with a pencil."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..results.records import ClaimRecord, IntermediateValue
from ..results.wording import side_names
from ..systems.line.definitions import elimination
from ..systems.line.definitions.words import word
from ..systems.line.library.drawing import Pair
from ..terms.operators import OPERATORS
from ..terms.terms import Sort
from .glossary import symbol_of

_LONGEST_DRAWN = 48

_ARCS_FOR: dict[Pair, tuple[str, ...]] = {
    "01": ("phi01", "rho01", "arcs01", "ascents", "asc", "lambda01"),
    "10": ("phi10", "rho10", "arcs10", "descents", "des", "lambda10", "evolve"),
}
"""The operators that are easier to apply by hand once these arcs are drawn on the state."""


@dataclass(frozen=True)
class WorkedStep:
    step: IntermediateValue
    pair: Pair | None
    """Which arcs to draw on this state, since a later step uses them."""

    @property
    def drawable(self) -> bool:
        cells = self.step["value"]
        is_word = self.step["kind"] == "state" and set(cells) <= {"0", "1"}
        return is_word and 0 < len(cells) <= _LONGEST_DRAWN


@dataclass(frozen=True)
class WorkedSide:
    name: str
    lines: list[WorkedStep]
    value: str


def sides(record: ClaimRecord) -> list[WorkedSide]:
    """Each side starts again from u, so that it can be followed alone."""
    found = record["counterexample"]
    steps, state = found.get("steps", []), found["state"]
    start: list[IntermediateValue] = []
    for name, cells in ({} if state is None else {"u": state} | found.get("states", {})).items():
        start.append({"side": "left", "term": name, "latex": name, "kind": "state", "value": cells})
    lines = _lines if "system" not in record else _lines_without_arcs
    if not side_names(found):
        values = [step for step in steps if step["kind"] != Sort.BOOLEAN.value]
        return [WorkedSide("the condition is false, since", lines([*start, *values]), "")]
    if steps and not record["statement_latex"]:
        # For plain Python we know which operators were called, but not for which side.
        results = [WorkedSide(name, [], found[side]) for side, name in side_names(found).items()]
        return [WorkedSide("computed on the way", lines([*start, *steps]), ""), *results]
    worked = []
    for side, name in side_names(found).items():
        own = [step for step in steps if step["side"] == side]
        from_u = own or side == "left" or found[side] == state
        worked.append(WorkedSide(name, lines([*start, *own]) if from_u else [], found[side]))
    return worked


def _lines_without_arcs(steps: list[IntermediateValue]) -> list[WorkedStep]:
    """The paper's arcs explain no other system."""
    return [WorkedStep(step, None) for step in {(x["term"], x["value"]): x for x in steps}.values()]


def _lines(steps: list[IntermediateValue]) -> list[WorkedStep]:
    shown: dict[str, IntermediateValue] = {}
    for step in steps:
        for extra in (*_eliminations_behind(step, steps), step):
            shown.setdefault(f"{extra['term']} {extra['value']}", extra)
    return [WorkedStep(step, _pair(step, steps)) for step in shown.values()]


def _eliminations_behind(
    step: IntermediateValue, steps: list[IntermediateValue]
) -> Iterator[IntermediateValue]:
    """ρ is read off while the pairs are removed, so a reader needs to see what is left."""
    for pair, remove in (("01", elimination.phi01), ("10", elimination.phi10)):
        for state in steps:
            if WorkedStep(state, None).drawable and _applies(f"rho{pair}", step, state):
                left = "".join(map(str, remove(word(map(int, state["value"]))))) or "0"
                term, latex = f"Φ{pair}({state['term']})", rf"\Phi_{{{pair}}}({state['latex']})"
                yield state | {"term": term, "latex": latex, "value": left}


def _pair(state: IntermediateValue, steps: list[IntermediateValue]) -> Pair | None:
    for step in steps:
        for pair, names in _ARCS_FOR.items():
            if any(_applies(name, step, state) for name in names):
                return pair
    return None


def _applies(name: str, step: IntermediateValue, state: IntermediateValue) -> bool:
    """Whether the step is this operator, or a power of it, applied to the state.

    A step names its argument by a term, as in Φ01^k(T(u)), or for plain Python by its value.
    """
    operator, term = OPERATORS[name], step["term"]
    arguments = (f"({state['term']})", f"({state['value']})")
    heads = [term.removesuffix(argument) for argument in arguments if term.endswith(argument)]
    symbols = [head.partition("^")[0] for head in heads]
    return step["kind"] == operator.result.value and symbol_of(operator) in symbols
