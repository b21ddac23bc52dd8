"""The rows, sets and parts of a `System` record that each further system needs."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

from ...errors import InputError
from ...terms.evaluation import Evaluation
from ...terms.operators import (
    Cells,
    GlossaryEntry,
    Operator,
    Procedure,
    applied,
    register,
    row,
    total,
)
from ...terms.system import Domain, Family, system_named
from ...terms.terms import STATE, TRUE
from . import definitions
from .states import shifted

_OF_EVERY_SYSTEM = "sigma conjugate first_parts add_parts shape riggings_of charge within"
"""The paper's rows that never see a state."""

_USUAL_CASES = 250_000

_EVOLUTION = GlossaryEntry(
    "T, T_M",
    "One pass of a carrier that holds at most M balls. T is the same with no bound.",
)
_ENERGY = GlossaryEntry("energy(u, M)", "E_M, the sum of the local energies over one pass of T_M.")
_CONTENT = GlossaryEntry("content", "The partition μ with E_M = Σ_a min(M, μ_a) for every M.")
_SCATTER = GlossaryEntry(
    "scatter", "The rigged configuration by the KKR map, as (length, rigging) pairs."
)
_SOLVE = GlossaryEntry(
    "solve", "Scatters, adds min(i, M) a step to the riggings of length i, and goes back."
)
_MOVE = GlossaryEntry("move_balls", "One time step by the rule that moves the balls one by one.")


def rule_rows(
    defined: Any, carry: Procedure, scatter: Procedure, solve: Procedure
) -> list[Operator]:
    """The rows that follow from a rule. `defined` is the module of its definitions.

    The others compute on the library's states: `carry(u, M)` gives T_M(u) and E_M(u).
    """

    def step(u: object, M: int | None) -> object:
        return carry(u, M)[0]

    def energy(u: object, M: int | None) -> Any:
        return carry(u, M)[1]

    after, content = definitions.after, definitions.content
    # fmt: off
    return [
        total("evolve u -> u", partial(defined.carrier, M=None), partial(step, M=None), "T({0})",
              "T({0})", glossary=(_EVOLUTION,)),
        total("carrier u n -> u", defined.carrier, step, "T{1:_}({0})", "T{1:_}({0})", least=0,
              glossary=(_EVOLUTION,)),
        total("after u n n -> u", partial(after, defined.carrier), partial(after, step),
              "T{2:_}{1:^}({0})", "T{2:_}{1:^}({0})", least=0, glossary=(_EVOLUTION,),
              may_be_unbounded=True, work=lambda u, steps, M: steps),
        total("energy u n -> n", defined.energy, energy, "energy({0}, {1})", least=0,
              glossary=(_ENERGY,), may_be_unbounded=True),
        total("content u -> parts", partial(content, defined.energy), partial(content, energy),
              "content({0})", glossary=(_CONTENT,)),
        total("scatter u -> rows", defined.scatter, scatter, "scatter({0})", glossary=(_SCATTER,)),
        row("solve u n n -> u", defined.solve, solve, "solve{2:_}({0}, {1})",
            r"\mathrm{{solve}}{2:_}({0}, {1})", may_be_unbounded=True, glossary=(_SOLVE,)),
        total("move_balls u -> u", defined.move_balls, None, "move_balls({0})",
              r"\mathrm{{moveballs}}({0})", glossary=(_MOVE,)),
    ]
    # fmt: on


def shift_row(definition: Procedure, on_runs: Procedure | None) -> Operator:
    texts = "Λ{1:^}({0})", r"\Lambda{1:^}({0})"
    about = GlossaryEntry("Λ", "Moves every ball one site to the right.")
    return total("shift u n -> u", definition, on_runs, *texts, least=0, glossary=(about,))


def half_line_rows() -> list[Operator]:
    """The rows of any `SparseState`."""
    # fmt: off
    return [
        shift_row(definitions.shift, shifted),
        total("length u -> n", definitions.length, lambda u: max(u.width - 1, 0), "length({0})"),
        total("cell u n -> n", definitions.cell, lambda u, site: u[site], "{0}{1:_}", "{0}{1:_}",
              least=0),
        total("reverse u n -> u", definitions.reverse, None, "reverse({0}, {1})", least=0,
              work=lambda u, n: n),
        total("concat u u -> u", definitions.concat, None, "({0} ++ {1})",
              r"({0} \mathbin{{+\!\!+}} {1})"),
        total("starts_empty u -> bool", definitions.in_u, lambda u: not u[0], "{0} ∈ U",
              r"{0} \in \mathcal{{U}}"),
    ]
    # fmt: on


def registered(prefix: str, rows: Iterable[Operator], cells: Cells) -> dict[str, str]:
    """Enters the rows under names of their own, and gives `System.operators`."""
    named = {new.name: replace(new, name=f"{prefix}_{new.name}") for new in rows}
    register(named.values(), cells)
    shared = {name: name for name in _OF_EVERY_SYSTEM.split()}
    return {name: new.name for name, new in named.items()} | shared


def domain(system: str, test: str | None = None, *, zeros: int = 0) -> Domain:
    """All states, or those of which the row `test` is true. They begin with so many empty boxes."""
    membership = applied(test, STATE) if test else TRUE
    return Domain(Family(zeros, system=system), membership, membership)


def u_domain(system: str, test: str) -> Domain:
    """U is a whole family, so nothing remains to be asked of its states."""
    return replace(domain(system, test, zeros=1), condition=TRUE)


def members(of: Domain, n: int) -> Iterator[Any]:
    system = system_named(of.family.system)
    for u in system.generate(of.family, n):
        if (u.width == n or not system.fixed_length) and Evaluation(u, {}, "runs")(of.condition):
            yield u


def words(family: Family, n: int, largest: int) -> Iterator[tuple[int, ...]]:
    """Every row of cells up to `largest` with no ball past site n, the shortest first."""
    yield ()
    zeros, cell = [range(1)] * family.zeros, range(largest + 1)
    for free in range(n + 1 - family.zeros):
        yield from product(*zeros, *[cell] * free, cell[1:])


def count_words(family: Family, n: int, largest: int) -> int:
    count: int = (largest + 1) ** max(n + 1 - family.zeros, 0)
    return count


def usual_n(largest: int, per_box: int) -> int:
    """The longest sweep of such rows in which two carriers make at most `_USUAL_CASES` cases."""
    cases = {n: (largest + 1) ** (n + 1) * (per_box * (n + 1) + 1) ** 2 for n in range(1, 16)}
    return max((n for n in cases if cases[n] <= _USUAL_CASES), default=1)


def number_in_name(text: str, form: str, example: str) -> int:
    if not re.fullmatch("[0-9]{1,1000}", text) or int(text) < 1:
        raise InputError(f"write {form} with a positive number, such as {example}")
    return int(text)
