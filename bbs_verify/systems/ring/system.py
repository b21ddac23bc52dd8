"""The operators and the record of the system `ring`."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import product
from typing import Any

from ...errors import InputError
from ...terms.evaluation import current_backend
from ...terms.operators import Cells, GlossaryEntry, row, total
from ...terms.system import STATE_TYPES, SYSTEMS, System
from ..common import records, sagemath
from ..common.random_states import random_states
from . import definitions, library
from .library import RingConfiguration, RingState

_ARCS = GlossaryEntry(
    "arc_content",
    "The partition whose column r is the number of cyclic 10-arcs that round r draws.",
)
_PERIOD = GlossaryEntry("period(u, M)", "The least t ≥ 1 with T_M^t(u) = u.")

_RULE = [
    replace(x, definition=definitions.after, runs=library.after, work=None)
    if x.name == "after"
    else x
    for x in records.rule_rows(
        definitions, library.carry, lambda u: library.scatter(u).rows, library.solve
    )
]

# fmt: off
_ROWS = [
    *_RULE,
    records.shift_row(definitions.shift, None),
    total("balls u -> n", sum, None, "balls({0})"),
    total("length u -> n", len, None, "length({0})"),
    total("cell u n -> n", definitions.cell, None, "{0}{1:_}", "{0}{1:_}"),
    row("reverse u n -> u", definitions.reverse, None, "reverse({0}, {1})", least=0),
    total("complement u -> u", definitions.complement, None, "complement({0})"),
    total("arc_content u -> parts", definitions.arc_content, None, "arc_content({0})",
          r"\mathrm{{arccontent}}({0})", glossary=(_ARCS,)),
    total("period u n -> n", definitions.period, library.period, "period({0}, {1})", least=0,
          may_be_unbounded=True, glossary=(_PERIOD,)),
    total("in_u_plus u -> bool", definitions.is_highest, None, "{0} ∈ U⁺",
          r"{0} \in \mathcal{{U}}^+"),
]
# fmt: on


def _scatter(u: RingState) -> RingConfiguration:
    if current_backend.get() == "runs":
        return library.scatter(u)
    rows, cut = definitions.scatter(u.boxes), definitions.cuts(u.boxes)[0]
    return RingConfiguration(rows, len(u), cut, 2 * sum(u.boxes) > len(u))


def _configuration(record: Mapping[str, Any]) -> RingConfiguration:
    return RingConfiguration(record["rows"], record["size"], record["cut"], record["holes"])


def _to_sage(u: RingState, n: int | None) -> list[Any]:
    if n is not None and n != len(u):
        raise InputError(f"N is {len(u)} on this ring, not {n}")
    return [cell + 1 for cell in reversed(u.boxes)]


RING = System(
    name="ring",
    state_type=RingState,
    operators=records.registered("ring", _ROWS, Cells(RingState, RingState.cells, RingState._of)),
    domains={"WORDS": records.domain("ring"), "U_PLUS": records.domain("ring", "ring_in_u_plus")},
    read=RingState,
    generate=lambda _, n: (
        RingState._of(u) for N in range(1, n + 1) for u in product((0, 1), repeat=N)
    ),
    size=lambda _, n: 2 ** (n + 1) - 2,
    most_balls=lambda n: n,
    members=records.members,
    scatter=_scatter,
    configuration=_configuration,
    usual_n=9,
    strategy=lambda n: random_states(RingState, 1, n),
    to_sage=_to_sage,
    from_sage=lambda path: RingState([letter - 1 for (letter,) in sagemath.factors(path, 1, 2)]),
    claims="ring",
    fixed_length=True,
)

SYSTEMS["ring"] = lambda _: RING
STATE_TYPES[RingState] = lambda _: "ring"
