"""The operators and the record of each system `colours:n`, and of `colours:n:smallest-first`."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from ... import arguments
from ...errors import InputError
from ...terms.evaluation import current_backend
from ...terms.operators import Cells, GlossaryEntry, total
from ...terms.system import STATE_TYPES, SYSTEMS, System
from ..common import records, sagemath
from ..common.random_states import random_states
from . import definitions, library
from .definitions import Colours
from .library import ColourConfiguration, ColourState

_OTHER_ORDER = "smallest-first"

_FLIP = GlossaryEntry("flip", "Renames each colour c as n + 1 − c.")
_RISES = GlossaryEntry("rises", "The number of j with u_(j−1) < u_j, where u_(−1) = 0.")
_TABLEAU = GlossaryEntry(
    "tableau",
    "Row-inserts the balls from right to left, and reads the rows from the last to the first.",
)

# fmt: off
_ROWS = [
    *records.rule_rows(
        definitions, library.carry, lambda u: library.partitions(u)[0], library.solve
    ),
    *records.half_line_rows(),
    total("balls u -> n", definitions.balls, lambda u: len(u.values), "balls({0})"),
    total("flip u -> u", definitions.flip, None, "flip({0})", glossary=(_FLIP,)),
    total("forget_colours u -> u", definitions.forget_colours, None, "forget_colours({0})",
          r"\mathrm{{forgetcolours}}({0})"),
    total("rises u -> n", definitions.rises, None, "rises({0})", glossary=(_RISES,)),
    total("tableau u -> parts", definitions.tableau, None, "tableau({0})", glossary=(_TABLEAU,)),
]
# fmt: on

_CELLS = Cells(
    ColourState,
    lambda u: Colours(u.cells(u.width), u.colours, u.smallest_first),
    lambda u: ColourState(u.cells, u.n, smallest_first=u.smallest_first),
)
_OPERATORS = records.registered("colours", _ROWS, _CELLS)


def _scatter(u: ColourState) -> ColourConfiguration:
    literally = current_backend.get() == "definitions"
    levels = definitions.partitions(_CELLS.of(u)) if literally else library.partitions(u)
    return ColourConfiguration(levels, smallest_first=u.smallest_first)


def colours(size: str) -> System:
    number, colon, order = size.partition(":")
    n = records.number_in_name(number, "colours:n", "colours:3")
    arguments.check_size(n, library.MOST_COLOURS, "the number of colours", "take fewer")
    if colon and order != _OTHER_ORDER:
        raise InputError(f"the other order of the colours is written colours:{n}:{_OTHER_ORDER}")
    name = f"colours:{n}{colon}{order}"
    state = partial(ColourState, colours=n, smallest_first=bool(order))

    def configuration(record: Mapping[str, Any]) -> ColourConfiguration:
        levels = record["partitions"] if n > 1 or "partitions" in record else [record["rows"]]
        if not isinstance(levels, list) or len(levels) != n:
            raise InputError(f"the system {name} has a list of {n} rigged partitions")
        return ColourConfiguration(levels, smallest_first=bool(order))

    def to_sage(u: ColourState, last: int | None) -> list[Any]:
        return [c + 1 for c in sagemath.from_the_right(u, last)]

    def from_sage(path: Any) -> ColourState:
        return state([0, *(letter - 1 for (letter,) in sagemath.factors(path, 1, n + 1))])

    return System(
        name=name,
        state_type=ColourState,
        operators=_OPERATORS,
        domains={
            "U": records.u_domain(name, "colours_starts_empty"),
            "WORDS": records.domain(name),
        },
        read=state,
        generate=lambda family, length: map(state, records.words(family, length, n)),
        size=partial(records.count_words, largest=n),
        most_balls=lambda length: length + 1,
        members=records.members,
        scatter=_scatter,
        configuration=configuration,
        usual_n=records.usual_n(n, 1),
        strategy=lambda length: random_states(state, n, length + 1),
        to_sage=None if order else to_sage,
        from_sage=None if order else from_sage,
        claims="" if order else "colours",
        parameter=n,
        letter="n",
    )


SYSTEMS[f"colours:n[:{_OTHER_ORDER}]"] = colours
STATE_TYPES[ColourState] = lambda u: f"colours:{u.colours}" + f":{_OTHER_ORDER}" * u.smallest_first
