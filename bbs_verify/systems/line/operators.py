"""The rows of the paper's operators. `terms.operators` says what a row holds.

`runs` computes from the edges of a State's blocks. The other two back ends are in `packed` and
`machines`, under the operator's name.
"""

from functools import partial

from ...terms.operators import Apply, Cells, Defined, GlossaryEntry, register, row, total
from ...terms.terms import Term
from .definitions import auxiliary, configurations, elimination, evolution, joining, sets, words
from .library import joining as joining_runs
from .library import runs, scattering
from .library.state import State, cells_of, from_cells

_insertion = partial(row, defined=Defined.FROM_MINUS_ONE)

_SETS = GlossaryEntry(
    "U, U(n), U⁺",
    "The states with no ball at site 0; those to which Φ01 can be applied n times, each time to"
    " a state of U; the lattice words.",
)
_EVOLUTION = GlossaryEntry(
    "T, T_M",
    "One time step: each ball moves along its 10-arc. T_M is the step with a carrier that holds"
    " at most M balls.",
)
_ROUNDS = GlossaryEntry(
    "ith_arcs10(u, i), ith_arcs01(u, i), arc_counts(u)",
    "Join every pair 10, or 01, set the joined sites aside, and repeat. These are the arcs of"
    " round i, and the number of 01-arcs in each round.",
)
_KAPPA = GlossaryEntry(
    "κ_M", "Removes the balls that a carrier of capacity M passes while it is full."
)
_ENERGY = GlossaryEntry(
    "energy(u, L)", "The number of balls that a carrier of capacity L picks up."
)
_SHIFT = GlossaryEntry("Λ", "Moves every ball one site to the right.")
_EDGES = GlossaryEntry(
    "Asc, Des", "The sites at which a pair 01, or 10, begins. asc and des count them."
)
_PHI = GlossaryEntry("Φ10, Φ01", "Removes every pair 10, or 01, and closes the gaps.")
_RHO = GlossaryEntry(
    "ρ10, ρ01",
    "Remove those pairs one at a time, from the right, and record each whose removal lowers "
    "des, or asc. Its entry is the number of sites on its left that lie in no such pair of u, "
    "less 1.",
)
_PADDED = GlossaryEntry("rho01_padded", "ρ01, where a ball at site 0 counts as one more ascent.")
_OMEGA = GlossaryEntry(
    "takagi_omega(u), run_lengths(u)",
    "The number of subtractions until two neighbours in Takagi's matrix meet; the lengths of the"
    " blocks and of the gaps between them.",
)
_SIGMA = GlossaryEntry("σ", "Adds 1 to every entry.")
_PSI = GlossaryEntry(
    "Ψ10, Ψ01",
    "Inserts 10, or 01, after each site that is in the rigging or in Des, or Asc.",
)
_LAMBDA = GlossaryEntry(
    "λ(u), λ10(u)",
    "asc of u, Φ01(u), Φ01²(u), … until that is 0; the same with des and Φ10.",
)
_NU = GlossaryEntry("ν(u)", "The lengths of the blocks of balls, from the right.")
_ROWS_BY = GlossaryEntry(
    "KKR, boxes, Takagi, scatter",
    "The rigged configuration, as (length, rigging) pairs: by 01-eliminations, by adding boxes,"
    " by Takagi's matrix, and by 10-eliminations, which serve for every state.",
)
_SPREAD = GlossaryEntry(
    "spread",
    "The largest rigging less the smallest: a time by which the solitons have separated.",
)
_SOLITONS = GlossaryEntry(
    "solitons, speeds",
    "The lengths of the blocks from the right, and how far each moves in the next step, once "
    "they are separated.",
)


def _moves_every_ball(of: Apply, value: Term, x: Term, n: Term) -> Term:
    """T empties the box of every ball. T_M does so only if the carrier never passes one by."""
    return of("equal", value, of("evolve", x))


def _holds_every_ball(of: Apply, value: Term, x: Term, n: Term) -> Term:
    return of("at_most", of("balls", x), n)


def _no_round_is_left(of: Apply, value: Term, x: Term, n: Term) -> Term:
    """Each round joins a ball."""
    return of("less", of("balls", x), n)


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


def _steps(u: object, steps: int, capacity: int | None) -> int:
    return steps


# fmt: off
ROWS = [
    # Time evolutions. A capacity of None is unbounded.
    total("evolve u -> u", evolution.evolve, runs.evolve, "T({0})", "T({0})",
           glossary=(_EVOLUTION,)),
    total("carrier u n -> u", evolution.carrier, runs.carrier, "T{1:_}({0})", "T{1:_}({0})",
           least=0, glossary=(_EVOLUTION,), ignores_integers_if_empty=True,
           saturation_test=_moves_every_ball),
    total("evolve_by_arcs u n -> u", evolution.evolve_by_arcs, None, "arc-rule{1:_}({0})",
           r"\mathrm{{arcrule}}{1:_}({0})", least=0, ignores_integers_if_empty=True,
           saturation_test=_moves_every_ball),
    total("kappa u n -> u", evolution.kappa, runs.kappa, "κ{1:_}({0})", r"\kappa{1:_}({0})",
           least=0, glossary=(_KAPPA,), ignores_integers_if_empty=True,
           saturation_test=lambda of, value, x, n: of("equal", value, x)),
    total("energy u n -> n", evolution.energy, lambda u, L: runs.balls(runs.kappa(u, L)),
           "energy({0}, {1})", least=0, glossary=(_ENERGY,), never_negative=True,
           saturation_test=lambda of, value, x, n: of("equal", value, of("balls", x))),
    total("shift u n -> u", partial(elimination.repeat, words.shift), runs.shift, "Λ{1:^}({0})",
           r"\Lambda{1:^}({0})", least=0, glossary=(_SHIFT,), iterated=True,
          ignores_integers_if_empty=True),
    total("after u n n -> u", evolution.after, runs.after, "T{2:_}{1:^}({0})",
           "T{2:_}{1:^}({0})", least=0, glossary=(_EVOLUTION,), may_be_unbounded=True,
           ignores_integers_if_empty=True, saturation_test=_holds_every_ball, work=_steps),
    row("solve u n n -> u", configurations.solve, scattering.solve, "solve{2:_}({0}, {1})",
         r"\mathrm{{solve}}{2:_}({0}, {1})", may_be_unbounded=True,
         saturation_test=_no_row_is_longer),
    total("arcs10 u -> arcs", evolution.arcs10, runs.arcs10, "arcs10({0})",
           r"\mathrm{{arcs}}_{{10}}({0})", glossary=(_EVOLUTION,)),
    total("arcs01 u -> arcs", evolution.arcs01, runs.arcs01, "arcs01({0})",
           r"\mathrm{{arcs}}_{{01}}({0})"),
    total("ith_arcs10 u n -> arcs", evolution.ith_arcs10, None, "ith_arcs10({0}, {1})",
          r"\mathrm{{arcs}}_{{10}}^{{({1})}}({0})", least=1, glossary=(_ROUNDS,),
          saturation_test=_no_round_is_left),
    total("ith_arcs01 u n -> arcs", evolution.ith_arcs01, None, "ith_arcs01({0}, {1})",
          r"\mathrm{{arcs}}_{{01}}^{{({1})}}({0})", least=1, glossary=(_ROUNDS,),
          saturation_test=_no_round_is_left),
    total("arc_counts u -> parts", evolution.arc_counts, None, "arc_counts({0})",
          r"\mathrm{{arccounts}}({0})", glossary=(_ROUNDS,)),
    total("separated u n -> bool", evolution.separated, runs.separated,
           "separated{1:_}({0})", r"\mathrm{{separated}}{1:_}({0})", least=0,
           may_be_unbounded=True, saturation_test=_holds_every_ball),
    total("soliton_lengths u n n -> parts", evolution.soliton_lengths,
           runs.soliton_lengths, "solitons(T{2:_}{1:^}({0}))", least=0, glossary=(_SOLITONS,),
           may_be_unbounded=True, saturation_test=_holds_every_ball, work=_steps),
    total("soliton_speeds u n n -> parts", evolution.soliton_speeds, runs.soliton_speeds,
           "speeds(T{2:_}{1:^}({0}))", least=0, glossary=(_SOLITONS,), may_be_unbounded=True,
           saturation_test=_holds_every_ball, work=_steps),
    # Eliminations and insertions.
    total("phi10 u n -> u", partial(elimination.repeat, elimination.phi10), runs.phi10_power,
           "Φ10{1:^}({0})", r"\Phi_{{10}}{1:^}({0})", least=0, glossary=(_PHI,), iterated=True,
           saturation_test=lambda of, value, x, n: of("equal", of("des", value), 0)),
    total("phi01 u n -> u", partial(elimination.repeat, elimination.phi01), runs.phi01_power,
           "Φ01{1:^}({0})", r"\Phi_{{01}}{1:^}({0})", least=0, glossary=(_PHI,), iterated=True,
           saturation_test=lambda of, value, x, n: of("equal", of("asc", value), 0)),
    total("rho10 u -> J", elimination.rho10, runs.rho10, "ρ10({0})", r"\rho_{{10}}({0})",
           glossary=(_EDGES, _RHO)),
    total("rho01 u -> J", elimination.rho01, runs.rho01, "ρ01({0})", r"\rho_{{01}}({0})",
           glossary=(_EDGES, _RHO)),
    total("rho01_padded u -> J", elimination.rho01_padded, None, "rho01_padded({0})",
          r"\rho_{{01}}^{{\mathrm{{padded}}}}({0})", glossary=(_EDGES, _RHO, _PADDED)),
    total("sigma J n -> J", elimination.sigma, None, "σ{1:^}({0})", r"\sigma{1:^}({0})",
           glossary=(_SIGMA,), iterated=True, ignores_integers_if_empty=True),
    total("renumber sites n -> n", elimination.renumber, None, "f{0:_}({1})", "f{0:_}({1})",
           work=lambda sites, n: n),
    _insertion("psi10 u J -> u", elimination.psi10, runs.psi10, "Ψ10({0}, {1})",
               r"\Psi_{{10}}({0}, {1})", glossary=(_PSI,)),
    _insertion("psi01 u J -> u", elimination.psi01, runs.psi01, "Ψ01({0}, {1})",
               r"\Psi_{{01}}({0}, {1})", glossary=(_PSI,)),
    _insertion("psi10_as_printed u J -> u", elimination.psi10_as_printed, None,
               "printed-Ψ10({0}, {1})", r"\Psi_{{10}}^{{\mathrm{{printed}}}}({0}, {1})",
               glossary=(_PSI,)),
    # Statistics.
    total("ascents u -> sites", words.ascents, runs.ascents, "Asc({0})", glossary=(_EDGES,)),
    total("descents u -> sites", words.descents, runs.descents, "Des({0})", glossary=(_EDGES,)),
    total("asc u -> n", words.asc, runs.asc, "asc({0})", glossary=(_EDGES,), never_negative=True),
    total("des u -> n", words.des, runs.des, "des({0})", glossary=(_EDGES,), never_negative=True),
    total("balls u -> n", words.balls, runs.balls, "balls({0})", never_negative=True),
    total("maj u -> n", words.maj, runs.maj, "maj({0})", never_negative=True),
    total("comaj u -> n", words.comaj, runs.comaj, "comaj({0})", never_negative=True),
    total("length u -> n", words.length, runs.length, "length({0})", never_negative=True),
    total("cell u n -> n", words.cell, None, "{0}{1:_}", "{0}{1:_}", least=0, never_negative=True,
           saturation_test=lambda of, value, x, n: of("less", of("length", x), n)),
    total("block_lengths u -> parts", words.block_lengths, runs.block_lengths, "ν({0})",
           r"\nu({0})", glossary=(_NU,)),
    total("run_lengths u -> parts", words.run_lengths, None, "run_lengths({0})",
          r"\mathrm{{runlengths}}({0})", glossary=(_OMEGA,)),
    total("empty_boxes_before u -> J", words.empty_boxes_before, None, "gaps({0})"),
    total("interlaced sites sites -> bool", words.interlaced, None, "interlaced({0}, {1})"),
    total("from_edges sites sites -> u", words.from_edges, None, "u({0}; {1})", "u({0}; {1})",
           work=lambda a, d: max(d, default=0)),
    total("positions u -> sites", joining.positions, joining_runs.positions, "positions({0})"),
    total("area u -> n", joining.area, joining_runs.area, "area({0})", never_negative=True),
    total("highest_load u -> n", auxiliary.highest_load, joining_runs.highest_load,
          "max(carrier_loads({0}))",
          r"\mathrm{{max}}(\mathrm{{loads}}({0}))", never_negative=True),
    # States that are built from others.
    total("sites_before u n -> u", auxiliary.sites_before, None, "sites_before({0}, {1})",
          r"{0}_{{<{1}}}", least=0),
    total("sites_from u n -> u", auxiliary.sites_from, None, "sites_from({0}, {1})",
          r"{0}_{{\ge {1}}}", least=0),
    total("concat u u -> u", joining.concat, joining_runs.concat, "({0} ++ {1})",
          r"({0} \mathbin{{+\!\!+}} {1})"),
    total("reverse u n -> u", joining.reverse, joining_runs.reverse, "reverse({0}, {1})", least=0),
    total("prefixed u u n n -> u", joining.prefixed, joining_runs.prefixed,
          "prefixed({0}, {1}, {2}, {3})", least=0),
    # Partitions and rigged configurations.
    total("lambda01 u -> parts", configurations.lambda01, runs.lambda01, "λ({0})",
           r"\lambda({0})", glossary=(_LAMBDA,)),
    total("lambda10 u -> parts", configurations.lambda10, runs.lambda10, "λ10({0})",
           r"\lambda^{{10}}({0})", glossary=(_LAMBDA,)),
    total("conjugate parts -> parts", configurations.conjugate, None, "conjugate({0})",
           work=lambda parts: max(parts, default=0)),
    total("first_parts parts n -> parts", configurations.first_parts, None, "{0}[1..{1}]",
           r"{0}_{{1 \ldots {1}}}", least=0,
           saturation_test=lambda of, value, x, n: of("equal", value, x)),
    total("add_parts parts parts -> parts", configurations.add_parts, None, "({0} + {1})",
           "({0} + {1})"),
    total("vacancy parts n n -> n", configurations.vacancy, None, "p{2:_}({1}; {0})",
           "p{2:_}({1}; {0})", least=0,
           saturation_test=_no_part_is_larger),
    total("eliminations u -> rows", configurations.eliminations, runs.eliminations,
           "KKR({0})", glossary=(_ROWS_BY,)),
    total("add_boxes u -> rows", configurations.add_boxes, runs.add_boxes, "boxes({0})",
           glossary=(_ROWS_BY,)),
    total("takagi u -> rows", configurations.takagi, lambda u: scattering.scatter(u).rows,
           "Takagi({0})", glossary=(_ROWS_BY,)),
    total("takagi_omega u -> n", configurations.takagi_omega, None, "takagi_omega({0})",
          r"\omega({0})", glossary=(_OMEGA,), never_negative=True),
    total("scatter u -> rows", configurations.scatter, lambda u: scattering.scatter(u).rows,
           "scatter({0})", glossary=(_ROWS_BY,)),
    row("unscatter rows -> u", configurations.unscatter,
         lambda rows: scattering.RiggedConfiguration(rows).state(), "unscatter({0})"),
    total("shape rows -> parts", configurations.shape, None, "μ({0})", r"\mu({0})"),
    total("riggings_of rows n -> J", configurations.riggings_of, None, "J{1:_}({0})",
           "J{1:_}({0})", least=1, saturation_test=_no_row_is_as_long),
    total("charge rows -> n", configurations.charge, None, "charge({0})",
           work=lambda rows: max(configurations.shape(rows), default=0)),
    total("separation_time rows -> n", configurations.separation_time, None, "spread({0})",
           glossary=(_SPREAD,), never_negative=True),
    # Sets.
    total("in_u u n -> bool", sets.in_u, runs.in_u, "{0} ∈ U({1})",
           r"{0} \in \mathcal{{U}}^{{({1})}}", least=0, glossary=(_SETS,), iterated=True,
           saturation_test=_no_stage_is_left),
    total("in_u_tilde u n -> bool", sets.in_u_tilde, runs.in_u_tilde, "{0} ∈ Ũ({1})",
           r"{0} \in \tilde{{\mathcal{{U}}}}^{{({1})}}", least=0, glossary=(_SETS,), iterated=True,
           saturation_test=_no_stage_is_left),
    total("in_u_plus u -> bool", sets.in_u_plus, runs.in_u_plus, "{0} ∈ U⁺",
           r"{0} \in \mathcal{{U}}^+", glossary=(_SETS,)),
    total("in_u_tilde_plus u -> bool", sets.in_u_tilde_plus, runs.in_u_tilde_plus, "{0} ∈ Ũ⁺",
           r"{0} \in \tilde{{\mathcal{{U}}}}^+", glossary=(_SETS,)),
    total("within J n n -> bool", elimination.within, None, "{0} ⊂ [{1}, {2}]",
           r"{0} \subset [{1}, {2}]", ignores_integers_if_empty=True),
]
# fmt: on

register(ROWS, Cells(State, cells_of, from_cells))
