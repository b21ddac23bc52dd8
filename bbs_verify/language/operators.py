"""The table of operators. A row holds all that the rest of the package knows of its operator.

The `definition` is the paper's procedure, and is trusted. `runs` computes the same from the edges
of a State's blocks; where it is None the definition serves. The other two back ends are found by
the operator's name, in `backends.packed` and `backends.machines`.

Every fact that a row leaves out has a safe default. For instance, an operator that does not say
where it has a value is taken to be partial, and no proof then assumes that it has one.

In a notation, {1:^} is argument 1 as an exponent, and {1:_} the same as an index.
"""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from typing import Any, NamedTuple, TypedDict, Unpack

from ..boxball import runs, scattering
from ..definitions import configurations, elimination, entries, evolution, sets, words
from .terms import TRUE, Constant, Sort, Term, number

Procedure = Callable[..., Any]
Apply = Callable[..., Term]
Test = Callable[[Apply, Term, Term, Term], Term]


class Entry(NamedTuple):
    """Of the glossary: enough to redo a step by hand."""

    symbols: str
    meaning: str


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
    definition: Procedure
    runs: Procedure | None
    text: str
    latex: str
    least: int | None = None
    """The operator is undefined where an integer argument is below this."""
    defined: Defined = Defined.NOT_KNOWN
    defined_if: Callable[..., Term] | None = None
    """The condition under which a partial operator has a value. The row keeps NOT_KNOWN.

    It is given `of`, which applies an operator, and the arguments.
    """
    work: Callable[..., int] | None = None
    """The steps that it takes on these values, where a short integer can ask for too many."""
    glossary: tuple[Entry, ...] = ()
    """What a report explains when it prints this operator."""
    iterated: bool = False
    """Its second argument says how often a step is repeated, as in Φ10^k."""
    may_be_unbounded: bool = False
    """Its last argument is a capacity that may be None."""
    never_negative: bool = False
    blind_when_empty: bool = False
    """If its first argument is empty, its integers do not matter: T_M(0) = 0 for every M."""
    unchanged_by_more: Test | None = None
    """A test that holds only if no larger last argument changes the value. It ends a sweep's loop.

    It is given `of`, which applies an operator, the value, and the first and last arguments.
    """


class _Facts(TypedDict, total=False):
    least: int
    defined: Defined
    defined_if: Callable[..., Term]
    work: Callable[..., int]
    glossary: tuple[Entry, ...]
    iterated: bool
    may_be_unbounded: bool
    never_negative: bool
    blind_when_empty: bool
    unchanged_by_more: Test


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
    definition: Procedure,
    on_runs: Procedure | None,
    text: str,
    latex: str = "",
    **facts: Unpack[_Facts],
) -> Operator:
    """A row whose LaTeX is not given is written as a function: \\mathrm{name}(...)."""
    name, *arguments, _, result = signature.split()
    head, _, rest = text.partition("(")
    latex = latex or rf"\mathrm{{{{{head}}}}}({rest}"
    sorts = tuple(_SORTS[argument] for argument in arguments)
    return Operator(name, sorts, _SORTS[result], definition, on_runs, text, latex, **facts)


_total = partial(_row, defined=Defined.EVERYWHERE)
_insertion = partial(_row, defined=Defined.FROM_MINUS_ONE)

_SETS = Entry(
    "U, U(n), U⁺",
    "The states with no ball at site 0; those to which Φ01 can be applied n times, each time to"
    " a state of U; the lattice words.",
)
_EVOLUTION = Entry(
    "T, T_M",
    "One time step: each ball moves along its 10-arc. T_M is the step with a carrier that holds"
    " at most M balls.",
)
_KAPPA = Entry("κ_M", "Removes the balls that a carrier of capacity M passes while it is full.")
_ENERGY = Entry("energy(u, L)", "The number of balls that a carrier of capacity L picks up.")
_OVER_ENTRIES = Entry(
    "count_from(s, L), capped_sum(s, L)",
    "The number of entries of s that are at least L, and the sum of min(m, L) over its entries m.",
)
_SHIFT = Entry("Λ", "Moves every ball one site to the right.")
_EDGES = Entry("Asc, Des", "The sites at which a pair 01, or 10, begins. asc and des count them.")
_PHI = Entry("Φ10, Φ01", "Removes every pair 10, or 01, and closes the gaps.")
_RHO = Entry(
    "ρ10, ρ01",
    "Remove those pairs one at a time, from the right, and record each whose removal lowers "
    "des, or asc. Its entry is the number of sites on its left that lie in no such pair of u, "
    "less 1.",
)
_SIGMA = Entry("σ", "Adds 1 to every entry.")
_PSI = Entry(
    "Ψ10, Ψ01",
    "Inserts 10, or 01, after each site that is in the rigging or in Des, or Asc.",
)
_LAMBDA = Entry(
    "λ(u), λ10(u)",
    "asc of u, Φ01(u), Φ01²(u), … until that is 0; the same with des and Φ10.",
)
_NU = Entry("ν(u)", "The lengths of the blocks of balls, from the right.")
_ROWS_BY = Entry(
    "KKR, boxes, Takagi, scatter",
    "The rigged configuration, as (length, rigging) pairs: by 01-eliminations, by adding boxes,"
    " by Takagi's matrix, and by 10-eliminations, which serve for every state.",
)
_SPREAD = Entry(
    "spread",
    "The largest rigging less the smallest: a time by which the solitons have separated.",
)
_SOLITONS = Entry(
    "solitons, speeds",
    "The lengths of the blocks from the right, and how far each moves in the next step, once "
    "they are separated.",
)


def _moves_every_ball(of: Apply, value: Term, x: Term, n: Term) -> Term:
    """T empties the box of every ball. T_M does so only if the carrier never passes one by."""
    return of("equal", value, of("evolve", x))


def _holds_every_ball(of: Apply, value: Term, x: Term, n: Term) -> Term:
    return of("at_most", of("balls", x), n)


def _no_stage_is_left(of: Apply, value: Term, x: Term, n: Term) -> Term:
    """Some stage has failed, or no ball is left that could fail."""
    return of("either", of("negation", value), of("equal", of("balls", of("phi01", x, n)), 0))


def _no_row_is_longer(of: Apply, value: Term, x: Term, n: Term) -> Term:
    """`scatter` makes one length of row for each 10-elimination."""
    return of("at_most", of("sequence_size", of("lambda10", x)), n)


def _no_row_is_as_long(of: Apply, value: Term, x: Term, n: Term) -> Term:
    return of("less", of("sequence_size", of("conjugate", of("shape", x))), n)


def _no_part_is_larger(of: Apply, value: Term, x: Term, n: Term) -> Term:
    return of("at_most", of("sequence_size", of("conjugate", x)), n)


def _positive_divisor(of: Apply, x: Term, divisor: Term) -> Term:
    known = isinstance(divisor, Constant) and isinstance(divisor.value, int) and divisor.value > 0
    return TRUE if known else of("less", 0, divisor)


def _steps(u: object, steps: int, capacity: int | None) -> int:
    return steps


def _rows_of_entries(kind: str, x: str) -> list[Operator]:
    """What is read off a sequence, a rigging or a set of sites. `x` is its sort in a signature."""
    size = f"{kind}_size"

    def not_empty(of: Apply, values: Term) -> Term:
        return of("less", 0, of(size, values))

    def in_range(of: Apply, values: Term, i: Term) -> Term:
        n = of(size, values)
        if isinstance(i, Constant) and isinstance(i.value, int):
            return of("less", i.value if i.value >= 0 else -i.value - 1, n)
        return of("both", of("at_most", of("minus", 0, n), i), of("less", i, n))

    partly = partial(_row, never_negative=kind != "rigging")
    with_default = r"({0}, \mathrm{{default}} = {1})"
    # fmt: off
    return [
        partly(f"{kind}_entry {x} n -> n", entries.entry, None, "{0}[{1}]", "{0}[{1}]",
               defined_if=in_range),
        partly(f"{kind}_max {x} -> n", entries.largest, None, "max({0})", defined_if=not_empty),
        partly(f"{kind}_min {x} -> n", entries.smallest, None, "min({0})", defined_if=not_empty),
        _total(f"{kind}_max_or {x} n -> n", entries.largest_or, None, "max({0}, default={1})",
               r"\mathrm{{max}}" + with_default),
        _total(f"{kind}_min_or {x} n -> n", entries.smallest_or, None, "min({0}, default={1})",
               r"\mathrm{{min}}" + with_default),
        _total(f"{kind}_has {x} n -> bool", entries.has_entry, None, "{1} ∈ {0}", r"{1} \in {0}",
               blind_when_empty=True),
        _total(f"{kind}_count {x} n -> n", entries.multiplicity, None, "count({0}, {1})",
               never_negative=True, blind_when_empty=True),
        _total(f"{kind}_count_from {x} n -> n", entries.count_from, None, "count_from({0}, {1})",
               r"\mathrm{{countfrom}}({0}, {1})", never_negative=True, glossary=(_OVER_ENTRIES,),
               unchanged_by_more=lambda of, value, x, n: of("equal", value, 0)),
        _total(f"{kind}_capped_sum {x} n -> n", entries.capped_sum, None, "capped_sum({0}, {1})",
               r"\mathrm{{cappedsum}}({0}, {1})", glossary=(_OVER_ENTRIES,),
               unchanged_by_more=lambda of, value, x, n: of("equal", value, of(f"{kind}_sum", x))),
    ]
    # fmt: on


# fmt: off
_ROWS = [
    # Time evolutions. A capacity of None is unbounded.
    _total("evolve u -> u", evolution.evolve, runs.evolve, "T({0})", "T({0})",
           glossary=(_EVOLUTION,)),
    _total("carrier u n -> u", evolution.carrier, runs.carrier, "T{1:_}({0})", "T{1:_}({0})",
           least=0, glossary=(_EVOLUTION,), blind_when_empty=True,
           unchanged_by_more=_moves_every_ball),
    _total("evolve_by_arcs u n -> u", evolution.evolve_by_arcs, None, "arc-rule{1:_}({0})",
           r"\mathrm{{arcrule}}{1:_}({0})", least=0, blind_when_empty=True,
           unchanged_by_more=_moves_every_ball),
    _total("kappa u n -> u", evolution.kappa, runs.kappa, "κ{1:_}({0})", r"\kappa{1:_}({0})",
           least=0, glossary=(_KAPPA,), blind_when_empty=True,
           unchanged_by_more=lambda of, value, x, n: of("equal", value, x)),
    _total("energy u n -> n", evolution.energy, lambda u, L: runs.balls(runs.kappa(u, L)),
           "energy({0}, {1})", least=0, glossary=(_ENERGY,), never_negative=True,
           unchanged_by_more=lambda of, value, x, n: of("equal", value, of("balls", x))),
    _total("shift u n -> u", partial(elimination.repeat, words.shift), runs.shift, "Λ{1:^}({0})",
           r"\Lambda{1:^}({0})", least=0, glossary=(_SHIFT,), iterated=True, blind_when_empty=True),
    _total("after u n n -> u", evolution.after, runs.after, "T{2:_}{1:^}({0})",
           "T{2:_}{1:^}({0})", least=0, glossary=(_EVOLUTION,), may_be_unbounded=True,
           blind_when_empty=True, unchanged_by_more=_holds_every_ball, work=_steps),
    _row("solve u n n -> u", configurations.solve, scattering.solve, "solve{2:_}({0}, {1})",
         r"\mathrm{{solve}}{2:_}({0}, {1})", may_be_unbounded=True,
         unchanged_by_more=_no_row_is_longer),
    _total("arcs10 u -> arcs", evolution.arcs10, runs.arcs10, "arcs10({0})",
           r"\mathrm{{arcs}}_{{10}}({0})", glossary=(_EVOLUTION,)),
    _total("arcs01 u -> arcs", evolution.arcs01, runs.arcs01, "arcs01({0})",
           r"\mathrm{{arcs}}_{{01}}({0})"),
    _total("separated u n -> bool", evolution.separated, runs.separated,
           "separated{1:_}({0})", r"\mathrm{{separated}}{1:_}({0})", least=0,
           may_be_unbounded=True, unchanged_by_more=_holds_every_ball),
    _total("soliton_lengths u n n -> parts", evolution.soliton_lengths,
           runs.soliton_lengths, "solitons(T{2:_}{1:^}({0}))", least=0, glossary=(_SOLITONS,),
           may_be_unbounded=True, unchanged_by_more=_holds_every_ball, work=_steps),
    _total("soliton_speeds u n n -> parts", evolution.soliton_speeds, runs.soliton_speeds,
           "speeds(T{2:_}{1:^}({0}))", least=0, glossary=(_SOLITONS,), may_be_unbounded=True,
           unchanged_by_more=_holds_every_ball, work=_steps),
    # Eliminations and insertions.
    _total("phi10 u n -> u", partial(elimination.repeat, elimination.phi10), runs.phi10_power,
           "Φ10{1:^}({0})", r"\Phi_{{10}}{1:^}({0})", least=0, glossary=(_PHI,), iterated=True,
           unchanged_by_more=lambda of, value, x, n: of("equal", of("des", value), 0)),
    _total("phi01 u n -> u", partial(elimination.repeat, elimination.phi01), runs.phi01_power,
           "Φ01{1:^}({0})", r"\Phi_{{01}}{1:^}({0})", least=0, glossary=(_PHI,), iterated=True,
           unchanged_by_more=lambda of, value, x, n: of("equal", of("asc", value), 0)),
    _total("rho10 u -> J", elimination.rho10, runs.rho10, "ρ10({0})", r"\rho_{{10}}({0})",
           glossary=(_EDGES, _RHO)),
    _total("rho01 u -> J", elimination.rho01, runs.rho01, "ρ01({0})", r"\rho_{{01}}({0})",
           glossary=(_EDGES, _RHO)),
    _total("sigma J n -> J", elimination.sigma, None, "σ{1:^}({0})", r"\sigma{1:^}({0})",
           glossary=(_SIGMA,), iterated=True, blind_when_empty=True),
    _total("renumber sites n -> n", elimination.renumber, None, "f{0:_}({1})", "f{0:_}({1})",
           work=lambda sites, n: n),
    _insertion("psi10 u J -> u", elimination.psi10, runs.psi10, "Ψ10({0}, {1})",
               r"\Psi_{{10}}({0}, {1})", glossary=(_PSI,)),
    _insertion("psi01 u J -> u", elimination.psi01, runs.psi01, "Ψ01({0}, {1})",
               r"\Psi_{{01}}({0}, {1})", glossary=(_PSI,)),
    _insertion("psi10_as_printed u J -> u", elimination.psi10_as_printed, None,
               "printed-Ψ10({0}, {1})", r"\Psi_{{10}}^{{\mathrm{{printed}}}}({0}, {1})",
               glossary=(_PSI,)),
    # Statistics.
    _total("ascents u -> sites", words.ascents, runs.ascents, "Asc({0})", glossary=(_EDGES,)),
    _total("descents u -> sites", words.descents, runs.descents, "Des({0})", glossary=(_EDGES,)),
    _total("asc u -> n", words.asc, runs.asc, "asc({0})", glossary=(_EDGES,), never_negative=True),
    _total("des u -> n", words.des, runs.des, "des({0})", glossary=(_EDGES,), never_negative=True),
    _total("balls u -> n", words.balls, runs.balls, "balls({0})", never_negative=True),
    _total("maj u -> n", words.maj, runs.maj, "maj({0})", never_negative=True),
    _total("comaj u -> n", words.comaj, runs.comaj, "comaj({0})", never_negative=True),
    _total("length u -> n", words.length, runs.length, "length({0})", never_negative=True),
    _total("cell u n -> n", words.cell, None, "{0}{1:_}", "{0}{1:_}", least=0, never_negative=True,
           unchanged_by_more=lambda of, value, x, n: of("less", of("length", x), n)),
    _total("block_lengths u -> parts", words.block_lengths, runs.block_lengths, "ν({0})",
           r"\nu({0})", glossary=(_NU,)),
    _total("empty_boxes_before u -> J", words.empty_boxes_before, None, "gaps({0})"),
    _total("interlaced sites sites -> bool", words.interlaced, None, "interlaced({0}, {1})"),
    _total("from_edges sites sites -> u", words.from_edges, None, "u({0}; {1})", "u({0}; {1})",
           work=lambda a, d: max(d, default=0)),
    # Partitions and rigged configurations.
    _total("lambda01 u -> parts", configurations.lambda01, runs.lambda01, "λ({0})",
           r"\lambda({0})", glossary=(_LAMBDA,)),
    _total("lambda10 u -> parts", configurations.lambda10, runs.lambda10, "λ10({0})",
           r"\lambda^{{10}}({0})", glossary=(_LAMBDA,)),
    _total("conjugate parts -> parts", configurations.conjugate, None, "conjugate({0})",
           work=lambda parts: max(parts, default=0)),
    _total("first_parts parts n -> parts", configurations.first_parts, None, "{0}[1..{1}]",
           r"{0}_{{1 \ldots {1}}}", least=0,
           unchanged_by_more=lambda of, value, x, n: of("equal", value, x)),
    _total("add_parts parts parts -> parts", configurations.add_parts, None, "({0} + {1})",
           "({0} + {1})"),
    _total("vacancy parts n n -> n", configurations.vacancy, None, "p{2:_}({1}; {0})",
           "p{2:_}({1}; {0})", least=0,
           unchanged_by_more=_no_part_is_larger),
    _total("eliminations u -> rows", configurations.eliminations, runs.eliminations,
           "KKR({0})", glossary=(_ROWS_BY,)),
    _total("add_boxes u -> rows", configurations.add_boxes, runs.add_boxes, "boxes({0})",
           glossary=(_ROWS_BY,)),
    _total("takagi u -> rows", configurations.takagi, lambda u: scattering.scatter(u).rows,
           "Takagi({0})", glossary=(_ROWS_BY,)),
    _total("scatter u -> rows", configurations.scatter, lambda u: scattering.scatter(u).rows,
           "scatter({0})", glossary=(_ROWS_BY,)),
    _row("unscatter rows -> u", configurations.unscatter,
         lambda rows: scattering.RiggedConfiguration(rows).state(), "unscatter({0})"),
    _total("shape rows -> parts", configurations.shape, None, "μ({0})", r"\mu({0})"),
    _total("riggings_of rows n -> J", configurations.riggings_of, None, "J{1:_}({0})",
           "J{1:_}({0})", least=1, unchanged_by_more=_no_row_is_as_long),
    _total("charge rows -> n", configurations.charge, None, "charge({0})",
           work=lambda rows: max(configurations.shape(rows), default=0)),
    _total("separation_time rows -> n", configurations.separation_time, None, "spread({0})",
           glossary=(_SPREAD,), never_negative=True),
    # Sets.
    _total("in_u u n -> bool", sets.in_u, runs.in_u, "{0} ∈ U({1})",
           r"{0} \in \mathcal{{U}}^{{({1})}}", least=0, glossary=(_SETS,), iterated=True,
           unchanged_by_more=_no_stage_is_left),
    _total("in_u_tilde u n -> bool", sets.in_u_tilde, runs.in_u_tilde, "{0} ∈ Ũ({1})",
           r"{0} \in \tilde{{\mathcal{{U}}}}^{{({1})}}", least=0, glossary=(_SETS,), iterated=True,
           unchanged_by_more=_no_stage_is_left),
    _total("in_u_plus u -> bool", sets.in_u_plus, runs.in_u_plus, "{0} ∈ U⁺",
           r"{0} \in \mathcal{{U}}^+", glossary=(_SETS,)),
    _total("in_u_tilde_plus u -> bool", sets.in_u_tilde_plus, runs.in_u_tilde_plus, "{0} ∈ Ũ⁺",
           r"{0} \in \tilde{{\mathcal{{U}}}}^+", glossary=(_SETS,)),
    _total("within J n n -> bool", elimination.within, None, "{0} ⊂ [{1}, {2}]",
           r"{0} \subset [{1}, {2}]", blind_when_empty=True),
    # Sizes and sums.
    _total("rigging_size J -> n", len, None, "#{0}", r"\#{0}", never_negative=True),
    _total("sites_size sites -> n", len, None, "#{0}", r"\#{0}", never_negative=True),
    _total("sequence_size parts -> n", len, None, "#{0}", r"\#{0}", never_negative=True),
    _total("rigging_sum J -> n", sum, None, "Σ {0}", r"\sum {0}"),
    _total("sites_sum sites -> n", sum, None, "Σ {0}", r"\sum {0}", never_negative=True),
    _total("sequence_sum parts -> n", sum, None, "Σ {0}", r"\sum {0}", never_negative=True),
    *_rows_of_entries("sequence", "parts"),
    *_rows_of_entries("rigging", "J"),
    *_rows_of_entries("sites", "sites"),
    # Arithmetic and logic. `both` and `either` look at their second argument only if they must.
    _total("plus n n -> n", operator.add, None, "{0} + {1}", "{0} + {1}"),
    _total("minus n n -> n", operator.sub, None, "{0} − {1}", "{0} - {1}"),
    _total("times n n -> n", operator.mul, None, "{0}·{1}", r"{0} \cdot {1}"),
    _row("quotient n n -> n", entries.quotient, None, "{0} // {1}", r"{0} \;\mathrm{{div}}\; {1}",
         defined_if=_positive_divisor),
    _row("remainder n n -> n", entries.remainder, None, "{0} % {1}", r"{0} \;\mathrm{{mod}}\; {1}",
         defined_if=_positive_divisor, never_negative=True),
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

_NO_ROW = Operator("", (), Sort.BOOLEAN, bool, None, "", "")


def row_of(term: Term) -> Operator:
    """For a leaf such as u, a row that has only the safe defaults."""
    return OPERATORS.get(term.operator, _NO_ROW)


def applied(name: str, *arguments: Term | int) -> Term:
    """The `of` that a row's tests are given. It checks no sorts, unlike `symbols.build`."""
    terms = tuple(x if isinstance(x, Term) else number(x) for x in arguments)
    return Term(name, OPERATORS[name].result, terms)


def definedness(term: Term) -> Term | None:
    """The row's `defined_if` at the term's arguments: 0 < #ν(u) for max(ν(u))."""
    condition = row_of(term).defined_if
    return condition(applied, *term.arguments) if condition else None


def is_total(term: Term) -> bool:
    """Its operator has a value wherever its arguments have, and no integer is below `least`."""
    return row_of(term).defined is Defined.EVERYWHERE or definedness(term) == TRUE
