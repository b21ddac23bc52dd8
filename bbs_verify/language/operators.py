"""The table of operators: the sorts, readings and notation of each.

The `definition` is the trusted reading. `runs` takes a State where the definition takes a word;
where it is None the definition serves. The packed reading and the machine of an operator are the
functions of its name in `backends.packed` and `backends.machines`, where there is one.

A row also says where its operator has a value. One that says nothing is taken to be partial, and
no proof then assumes that it has one.

In a notation, {1:^} is argument 1 as an exponent, and {1:_} the same as an index.
"""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from typing import Any

from ..boxball import runs, scattering
from ..boxball.runs import (
    add_boxes,
    after,
    eliminations,
    in_u,
    in_u_tilde,
    lambda01,
    lambda10,
    phi01_power,
    phi10_power,
    separated,
    soliton_lengths,
    soliton_speeds,
)
from ..definitions import configurations, elimination, evolution, sets, words
from .terms import Sort

Reading = Callable[..., Any]


class Defined(Enum):
    """Where an operator has a value, given that no integer argument is below its `least`."""

    EVERYWHERE = auto()
    FROM_MINUS_ONE = auto()
    """Where its rigging has no entry below -1, the first position at which Ψ can insert."""
    NOT_KNOWN = auto()


@dataclass(frozen=True)
class Operator:
    name: str
    arguments: tuple[Sort, ...]
    result: Sort
    definition: Reading
    runs: Reading | None
    text: str
    latex: str
    least: int | None
    """The operator is undefined where an integer argument is below this."""
    defined: Defined = Defined.NOT_KNOWN


_SORTS = {
    "u": Sort.STATE,
    "J": Sort.RIGGING,
    "sites": Sort.SITES,
    "parts": Sort.SEQUENCE,
    "arcs": Sort.ARCS,
    "rows": Sort.CONFIGURATION,
    "n": Sort.INTEGER,
    "bool": Sort.BOOLEAN,
}


def _row(
    signature: str,
    definition: Reading,
    on_runs: Reading | None,
    text: str,
    latex: str = "",
    *,
    least: int | None = None,
    defined: Defined = Defined.NOT_KNOWN,
) -> Operator:
    """A row whose LaTeX is not given is written as a function: \\mathrm{name}(...)."""
    name, *arguments, _, result = signature.split()
    head, _, rest = text.partition("(")
    latex = latex or rf"\mathrm{{{{{head}}}}}({rest}"
    sorts = tuple(_SORTS[argument] for argument in arguments)
    return Operator(name, sorts, _SORTS[result], definition, on_runs, text, latex, least, defined)


_total = partial(_row, defined=Defined.EVERYWHERE)
_insertion = partial(_row, defined=Defined.FROM_MINUS_ONE)

# fmt: off
_ROWS = [
    # Time evolutions. A capacity of None is unbounded.
    _total("evolve u -> u", evolution.evolve, runs.evolve, "T({0})", "T({0})"),
    _total("carrier u n -> u", evolution.carrier, runs.carrier, "T{1:_}({0})", "T{1:_}({0})",
           least=0),
    _total("evolve_by_arcs u n -> u", evolution.evolve_by_arcs, None, "arc-rule{1:_}({0})",
           r"\mathrm{{arcrule}}{1:_}({0})", least=0),
    _total("kappa u n -> u", evolution.kappa, runs.kappa, "κ{1:_}({0})", r"\kappa{1:_}({0})",
           least=0),
    _total("shift u n -> u", partial(elimination.repeat, words.shift), runs.shift, "Λ{1:^}({0})",
           r"\Lambda{1:^}({0})", least=0),
    _total("after u n n -> u", evolution.after, after, "T{2:_}{1:^}({0})",
           "T{2:_}{1:^}({0})", least=0),
    _row("solve u n n -> u", configurations.solve, scattering.solve, "solve{2:_}({0}, {1})",
         r"\mathrm{{solve}}{2:_}({0}, {1})"),
    _total("arcs10 u -> arcs", evolution.arcs10, runs.arcs10, "arcs10({0})",
           r"\mathrm{{arcs}}_{{10}}({0})"),
    _total("arcs01 u -> arcs", evolution.arcs01, runs.arcs01, "arcs01({0})",
           r"\mathrm{{arcs}}_{{01}}({0})"),
    _total("separated u n -> bool", evolution.separated, separated,
           "separated{1:_}({0})", r"\mathrm{{separated}}{1:_}({0})", least=0),
    _total("soliton_lengths u n n -> parts", evolution.soliton_lengths,
           soliton_lengths, "solitons(T{2:_}{1:^}({0}))", least=0),
    _total("soliton_speeds u n n -> parts", evolution.soliton_speeds, soliton_speeds,
           "speeds(T{2:_}{1:^}({0}))", least=0),
    # Eliminations and insertions.
    _total("phi10 u n -> u", partial(elimination.repeat, elimination.phi10), phi10_power,
           "Φ10{1:^}({0})", r"\Phi_{{10}}{1:^}({0})", least=0),
    _total("phi01 u n -> u", partial(elimination.repeat, elimination.phi01), phi01_power,
           "Φ01{1:^}({0})", r"\Phi_{{01}}{1:^}({0})", least=0),
    _total("rho10 u -> J", elimination.rho10, runs.rho10, "ρ10({0})", r"\rho_{{10}}({0})"),
    _total("rho01 u -> J", elimination.rho01, runs.rho01, "ρ01({0})", r"\rho_{{01}}({0})"),
    _total("sigma J n -> J", elimination.sigma, None, "σ{1:^}({0})", r"\sigma{1:^}({0})"),
    _total("renumber sites n -> n", elimination.renumber, None, "f{0:_}({1})", "f{0:_}({1})"),
    _insertion("psi10 u J -> u", elimination.psi10, runs.psi10, "Ψ10({0}, {1})",
               r"\Psi_{{10}}({0}, {1})"),
    _insertion("psi01 u J -> u", elimination.psi01, runs.psi01, "Ψ01({0}, {1})",
               r"\Psi_{{01}}({0}, {1})"),
    _insertion("psi10_as_printed u J -> u", elimination.psi10_as_printed, None,
               "printed-Ψ10({0}, {1})", r"\Psi_{{10}}^{{\mathrm{{printed}}}}({0}, {1})"),
    # Statistics.
    _total("ascents u -> sites", words.ascents, runs.ascents, "Asc({0})"),
    _total("descents u -> sites", words.descents, runs.descents, "Des({0})"),
    _total("asc u -> n", words.asc, runs.asc, "asc({0})"),
    _total("des u -> n", words.des, runs.des, "des({0})"),
    _total("balls u -> n", words.balls, runs.balls, "balls({0})"),
    _total("maj u -> n", words.maj, runs.maj, "maj({0})"),
    _total("comaj u -> n", words.comaj, runs.comaj, "comaj({0})"),
    _total("length u -> n", words.length, runs.length, "length({0})"),
    _total("cell u n -> n", words.cell, None, "{0}{1:_}", "{0}{1:_}", least=0),
    _total("block_lengths u -> parts", words.block_lengths, runs.block_lengths, "ν({0})",
           r"\nu({0})"),
    _total("empty_boxes_before u -> J", words.empty_boxes_before, None, "gaps({0})"),
    _total("interlaced sites sites -> bool", words.interlaced, None, "interlaced({0}, {1})"),
    _total("from_edges sites sites -> u", words.from_edges, None, "u({0}; {1})", "u({0}; {1})"),
    # Partitions and rigged configurations.
    _total("lambda01 u -> parts", configurations.lambda01, lambda01, "λ({0})",
           r"\lambda({0})"),
    _total("lambda10 u -> parts", configurations.lambda10, lambda10, "λ10({0})",
           r"\lambda^{{10}}({0})"),
    _total("conjugate parts -> parts", configurations.conjugate, None, "conjugate({0})"),
    _total("first_parts parts n -> parts", configurations.first_parts, None, "{0}[1..{1}]",
           r"{0}_{{1 \ldots {1}}}", least=0),
    _total("add_parts parts parts -> parts", configurations.add_parts, None, "({0} + {1})",
           "({0} + {1})"),
    _total("vacancy parts n n -> n", configurations.vacancy, None, "p{2:_}({1}; {0})",
           "p{2:_}({1}; {0})", least=0),
    _total("eliminations u -> rows", configurations.eliminations, eliminations,
           "KKR({0})"),
    _total("add_boxes u -> rows", configurations.add_boxes, add_boxes, "boxes({0})"),
    _total("takagi u -> rows", configurations.takagi, lambda u: scattering.scatter(u).rows,
           "Takagi({0})"),
    _total("scatter u -> rows", configurations.scatter, lambda u: scattering.scatter(u).rows,
           "scatter({0})"),
    _row("unscatter rows -> u", configurations.unscatter,
         lambda rows: scattering.RiggedConfiguration(rows).state(), "unscatter({0})"),
    _total("shape rows -> parts", configurations.shape, None, "μ({0})", r"\mu({0})"),
    _total("riggings_of rows n -> J", configurations.riggings_of, None, "J{1:_}({0})",
           "J{1:_}({0})", least=1),
    _total("charge rows -> n", configurations.charge, None, "charge({0})"),
    _total("separation_time rows -> n", configurations.separation_time, None, "spread({0})"),
    # Sets.
    _total("in_u u n -> bool", sets.in_u, in_u, "{0} ∈ U({1})",
           r"{0} \in \mathcal{{U}}^{{({1})}}", least=0),
    _total("in_u_tilde u n -> bool", sets.in_u_tilde, in_u_tilde, "{0} ∈ Ũ({1})",
           r"{0} \in \tilde{{\mathcal{{U}}}}^{{({1})}}", least=0),
    _total("in_u_plus u -> bool", sets.in_u_plus, runs.in_u_plus, "{0} ∈ U⁺",
           r"{0} \in \mathcal{{U}}^+"),
    _total("in_u_tilde_plus u -> bool", sets.in_u_tilde_plus, runs.in_u_tilde_plus, "{0} ∈ Ũ⁺",
           r"{0} \in \tilde{{\mathcal{{U}}}}^+"),
    _total("within J n n -> bool", elimination.within, None, "{0} ⊂ [{1}, {2}]",
           r"{0} \subset [{1}, {2}]"),
    # Sizes and sums.
    _total("rigging_size J -> n", len, None, "#{0}", r"\#{0}"),
    _total("sites_size sites -> n", len, None, "#{0}", r"\#{0}"),
    _total("sequence_size parts -> n", len, None, "#{0}", r"\#{0}"),
    _total("rigging_sum J -> n", sum, None, "Σ {0}", r"\sum {0}"),
    _total("sites_sum sites -> n", sum, None, "Σ {0}", r"\sum {0}"),
    _total("sequence_sum parts -> n", sum, None, "Σ {0}", r"\sum {0}"),
    # Arithmetic and logic. `both` and `either` look at their second argument only if they must.
    _total("plus n n -> n", operator.add, None, "{0} + {1}", "{0} + {1}"),
    _total("minus n n -> n", operator.sub, None, "{0} − {1}", "{0} - {1}"),
    _total("times n n -> n", operator.mul, None, "{0}·{1}", r"{0} \cdot {1}"),
    _total("minimum n n -> n", min, None, "min({0}, {1})"),
    _total("maximum n n -> n", max, None, "max({0}, {1})"),
    _total("less n n -> bool", operator.lt, None, "{0} < {1}", "{0} < {1}"),
    _total("at_most n n -> bool", operator.le, None, "{0} ≤ {1}", r"{0} \le {1}"),
    _total("negation bool -> bool", operator.not_, None, "not {0}", r"\neg {0}"),
    _total("both bool bool -> bool", operator.and_, None, "{0} and {1}", r"{0} \;\wedge\; {1}"),
    _total("either bool bool -> bool", operator.or_, None, "{0} or {1}", r"{0} \;\vee\; {1}"),
    # `equal` takes two arguments of any one sort.
    _total("equal n n -> bool", operator.eq, None, "{0} = {1}", "{0} = {1}"),
]
# fmt: on

OPERATORS = {row.name: row for row in _ROWS}

ITERATED = ("shift", "sigma", "phi10", "phi01", "in_u", "in_u_tilde")
"""Their second argument says how often a step is repeated."""

MAY_BE_UNBOUNDED = ("after", "solve", "separated", "soliton_lengths", "soliton_speeds")
"""Their last argument is a capacity that may be None."""
