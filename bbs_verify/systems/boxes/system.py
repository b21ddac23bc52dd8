"""The operators and the record of each system `boxes:L`."""

from functools import partial
from typing import Any

from ...terms.evaluation import compute, current_backend
from ...terms.operators import Cells, GlossaryEntry, total
from ...terms.system import STATE_TYPES, SYSTEMS, System
from ..common import records, sagemath
from ..common.random_states import random_states
from . import definitions, library
from .definitions import Boxes
from .library import BoxConfiguration, BoxState
from .machines import machines

_LOAD = GlossaryEntry(
    "load(v, M, b, L)",
    "What a carrier with v of M balls holds after a box with b of L: it drops min(v, L − b), and "
    "takes min(b, M − v).",
)
_HIGHEST = GlossaryEntry(
    "U, U⁺, Ũ⁺",
    "The states with no ball at site 0; those with u_j ≤ Σ_{k<j} (L − 2u_k) for all j; the states "
    "of U in which u_1 u_2 … is in U⁺.",
)
_PATH_ENERGY = GlossaryEntry("path_energy", "D = Σ_j j·min(L − u_j, u_(j+1)).")

# fmt: off
_ROWS = [
    *records.rule_rows(definitions, library.carry, library.scatter, library.solve),
    *records.half_line_rows(),
    total("balls u -> n", definitions.balls, lambda u: sum(u.values), "balls({0})"),
    total("load n n n n -> n", definitions.load_after, None, "load({0}, {1}, {2}, {3})",
          glossary=(_LOAD,)),
    total("path_energy u -> n", definitions.path_energy, None, "path_energy({0})",
          r"\mathrm{{pathenergy}}({0})", glossary=(_PATH_ENERGY,)),
    total("in_u_plus u -> bool", definitions.is_highest, None, "{0} ∈ U⁺",
          r"{0} \in \mathcal{{U}}^+", glossary=(_HIGHEST,)),
    total("in_u_tilde_plus u -> bool", definitions.is_highest_from_one, None, "{0} ∈ Ũ⁺",
          r"{0} \in \tilde{{\mathcal{{U}}}}^+", glossary=(_HIGHEST,)),
]
# fmt: on

_CELLS = Cells(
    BoxState, lambda u: Boxes(u.cells(u.width), u.box_capacity), lambda u: BoxState(u.cells, u.L)
)
_OPERATORS = records.registered("boxes", _ROWS, _CELLS)


def _scatter(u: BoxState) -> BoxConfiguration:
    return BoxConfiguration(compute("boxes_scatter", [u], current_backend.get()), u.box_capacity)


def _to_sage(u: BoxState, n: int | None) -> list[Any]:
    L = u.box_capacity
    return [[1] * (L - b) + [2] * b for b in sagemath.from_the_right(u, n, L)]


def boxes(size: str) -> System:
    L = records.number_in_name(size, "boxes:L", "boxes:2")
    name, state = f"boxes:{L}", partial(BoxState, box_capacity=L)
    return System(
        name=name,
        state_type=BoxState,
        operators=_OPERATORS,
        domains={
            "U": records.u_domain(name, "boxes_starts_empty"),
            "U_PLUS": records.domain(name, "boxes_in_u_plus"),
            "U_TILDE_PLUS": records.domain(name, "boxes_in_u_tilde_plus", zeros=1),
            "WORDS": records.domain(name),
        },
        read=state,
        generate=lambda family, length: map(state, records.words(family, length, L)),
        size=partial(records.count_words, largest=L),
        most_balls=lambda n: L * (n + 1),
        members=records.members,
        scatter=_scatter,
        configuration=lambda record: BoxConfiguration(record["rows"], L),
        usual_n=records.usual_n(L, L),
        strategy=lambda n: random_states(state, L, n + 1),
        to_sage=_to_sage,
        from_sage=lambda path: state([0, *(row.count(2) for row in sagemath.factors(path, L, 2))]),
        machines=machines(L),
        claims="boxes",
        parameter=L,
        letter="L",
    )


SYSTEMS["boxes:L"] = boxes
STATE_TYPES[BoxState] = lambda u: f"boxes:{u.box_capacity}"
