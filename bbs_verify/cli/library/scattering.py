"""The commands between a state and its rigged configuration: `scatter` and `unscatter`."""

import argparse
import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ... import arguments
from ...errors import InputError
from ...python.functions import period, scatter
from ...systems.line.library import runs
from ...systems.line.library.drawing import Pair
from ...systems.line.library.pictures import ArcDiagram, YoungDiagram
from ...systems.line.library.scattering import RiggedRows
from ...systems.line.library.state import State, sites
from ...systems.ring.library import RingState
from ...terms.system import PAPERS, system_of
from ...terms.values import Rigging
from . import options
from .inputs import read_option, read_rows
from .options import SHORT, in_brackets, word_or_none


@dataclass(frozen=True)
class _Elimination:
    """Step i of --explain: the state that it starts from, its ρ, and the J_i that follows."""

    i: int
    state: State
    pair: Pair
    rho: Rigging
    riggings: Rigging


def add_scatter(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "scatter",
        run_scatter,
        summary="λ, μ and the rigged Young diagram of a state",
        example="bbs-verify scatter 000011011001101 --explain",
        pictures=True,
    )
    options.add_state_options(parser)
    parser.add_argument("--explain", action="store_true", help="show each elimination and its arcs")
    parser.add_argument("--n", metavar="N", help="also give the vacancy numbers for N sites")
    options.add_system_option(parser)


def run_scatter(args: argparse.Namespace) -> int:
    n = read_option(args.n, "--n", 0)
    if args.explain and args.format != "text":
        raise InputError("--explain is text or JSON; the arcs command draws each of its states")
    if args.explain and args.system != PAPERS:
        raise InputError("--explain shows the paper's eliminations, which only its system has")

    def answer(text: str) -> options.Answer:
        u = options.read_state(text, args)
        if n is not None and n < u.width - 1 and not system_of(u).fixed_length:
            raise InputError(f"--n is {n}, but there is a ball at site {u.width - 1}")
        if args.explain:
            arguments.check_size(
                sites(u), arguments.PICTURE_SIDE, "sites to explain", "drop --explain"
            )
        found = scatter(u)
        if args.json:
            record = _record(u, found, n)
            if args.explain:
                record["eliminations"] = [_elimination_record(step) for step in _eliminations(u)]
            return record
        if args.format != "text":
            return options.drawn(YoungDiagram(found, n), args)
        steps = map(_elimination_text, _eliminations(u)) if args.explain else ()
        facts = [f"{name} = {json.dumps(x)}" for name, x in _of_a_ring(u, found).items()]
        return "\n\n".join([*steps, "\n".join([_text(found, n), *facts])])

    return options.answer_each(args, options.typed_state(args), answer, "a STATE, --runs")


def _of_a_ring(u: object, found: Any) -> dict[str, object]:
    """Where it was cut, whether its holes were read, and its period under T."""
    if not isinstance(u, RingState):
        return {}
    return {"cut": found.cut, "holes": found.holes, "period": period(u)}


def _record(u: Any, found: RiggedRows, n: int | None) -> dict[str, object]:
    mu = found.soliton_content
    record: dict[str, object] = {
        "state": word_or_none(u),
        "rows": found.rows,
        "lambda": found.lam if max(mu, default=0) <= SHORT else None,
        "mu": mu,
    }
    if (system := system_of(u).name) != PAPERS:
        record = {"system": system} | record | vars(found) | _of_a_ring(u, found)
    if n is not None:
        vacancies = found.vacancies(n)
        record["vacancies"] = [vacancies[length] for length in mu]
    return record


def _text(found: RiggedRows, n: int | None) -> str:
    mu = found.soliton_content
    with suppress(InputError):  # Too large to draw. A wrong N is raised again below.
        diagram = YoungDiagram(found, n)
        return f"λ = {in_brackets(found.lam)}\nμ = {in_brackets(mu)}\n{diagram}"
    lines = ["The diagram is too large to draw. Its rows, as length:rigging:"]
    vacancies = {} if n is None else found.vacancies(n)
    for length, rigging in found.rows:
        lines.append(f"{length}:{rigging}" + (f"  p = {vacancies[length]}" if vacancies else ""))
    for a, rows in enumerate(found._diagrams()[1:], 2):
        lines.append(" ".join([f"partition {a}:", *(f"{i}:{J}" for i, J in rows)]))
    return "\n".join(lines)


def _eliminations(u: State) -> Iterator[_Elimination]:
    """The paper's Φ01 on U⁺. Elsewhere that would run into site 0, so Φ10 and Theorem 7."""
    lattice, i = runs.in_u_plus(u), 1
    while runs.des(u):
        if lattice:
            yield _Elimination(i, u, "01", runs.rho01(u), runs.rho01(u))
        else:
            yield _Elimination(i, u, "10", runs.rho10(u), Rigging(j - i for j in runs.rho10(u)))
        u, i = runs.phi01(u) if lattice else runs.phi10(u), i + 1


def _elimination_record(step: _Elimination) -> dict[str, object]:
    return {
        "state": str(step.state),
        "pair": step.pair,
        "arcs": runs.arcs01(step.state) if step.pair == "01" else runs.arcs10(step.state),
        "removed": runs.des(step.state),
        "riggings": step.riggings,
    }


def _elimination_text(step: _Elimination) -> str:
    i = step.i
    name = "u" if i == 1 else f"Φ{step.pair}^{i - 1} u"
    riggings = f"J_{i} = ρ01 = {step.rho}"
    if step.pair == "10":
        riggings = f"ρ10 = {step.rho}, J_{i} = σ^-{i} ρ10 = {step.riggings}"
    heading = f"{name}: λ_{i} = {runs.des(step.state)}, {riggings}"
    return f"{heading}\n{ArcDiagram(step.state, step.pair)}"


def add_unscatter(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "unscatter",
        run_unscatter,
        summary="the state that has a rigged configuration",
        example="bbs-verify unscatter 3:0,2:2,1:6,1:3",
    )
    parser.add_argument(
        "rows",
        nargs="*",
        metavar="ROWS",
        help="length:rigging pairs, '[[3, 0], [2, 2]]', or a line of scatter --json",
    )
    parser.add_argument("--file", metavar="F", help="one configuration a line; - is standard input")
    options.add_word_option(parser)
    options.add_system_option(parser)


def run_unscatter(args: argparse.Namespace) -> int:
    def answer(text: str) -> options.Answer:
        configuration = read_rows(text, options.read_system(args).name)
        return options.state_answer(configuration.state(), args, rows=configuration.rows)

    return options.answer_each(args, " ".join(args.rows) if args.rows else None, answer, "ROWS")
