"""The commands on a class of states, named by N, λ and ν: `enumerate` and `fermionic`."""

import argparse
import random
import re
import sys
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from math import comb

from ... import arguments
from ...arguments import carrier_shape, partition
from ...errors import InputError
from ...systems.line.library import formulas
from ...systems.line.library.enumeration import CarrierClass, LatticeClass, LatticeWords
from ...systems.line.library.scattering import modified_scatter, scatter
from ...systems.line.library.state import State
from ...terms.values import Rigging
from . import options
from .inputs import read_list, read_number, read_option

LARGEST_N = 10_000
"""Past this a count may have more digits than Python will write out."""


@dataclass(frozen=True)
class _AllLatticeWords:
    """The classes P⁺(N, k) together, by rising k."""

    n: int

    def __iter__(self) -> Iterator[State]:
        return (u for k in range(self.n // 2 + 1) for u in LatticeWords(self.n, k))

    def count(self) -> int:
        return comb(self.n, self.n // 2)

    def sample(self, rng: random.Random) -> State:
        # C(N, k) of them have at most k balls.
        drawn = rng.randrange(self.count())
        k = bisect_right(range(self.n // 2 + 1), drawn, key=partial(comb, self.n))
        return LatticeWords(self.n, k).sample(rng)


Class = _AllLatticeWords | LatticeWords | LatticeClass | CarrierClass


def _add_class_options(parser: argparse.ArgumentParser, *, lambda_required: bool) -> None:
    parser.add_argument("--n", metavar="N", required=True, help="no ball is past site N")
    parser.add_argument(
        "--lambda", dest="lam", metavar="PARTS", required=lambda_required, help="such as 2,2,1"
    )
    parser.add_argument(
        "--nu", metavar="PARTS", help="block lengths, for a carrier whose capacity is λ's length"
    )


def _read_n(args: argparse.Namespace) -> int:
    n = read_number(args.n, "--n", 0)
    arguments.check_size(n, LARGEST_N, "--n", "use the library")
    return n


def _read_shape(args: argparse.Namespace) -> tuple[tuple[int, ...], tuple[int, ...] | None]:
    lam = partition(read_list(args.lam, "--lambda"))
    return (lam, None) if args.nu is None else carrier_shape(lam, read_list(args.nu, "--nu"))


def _least_n(lam: tuple[int, ...], nu: tuple[int, ...] | None) -> int:
    """The least N at which the class has a state."""
    return 2 * sum(lam) if nu is None else 2 * sum(lam[:-1]) + sum(nu) + len(nu)


def add_enumerate(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "enumerate",
        run_enumerate,
        summary="the states of P+(N), P+(N, k), P+(N; λ) or P(M)(N; λ, ν)",
        example="bbs-verify enumerate --n 10 --lambda 2,2,1 --riggings",
        tables=True,
    )
    _add_class_options(parser, lambda_required=False)
    parser.add_argument("--balls", metavar="K", help="the number of balls, instead of --lambda")
    parser.add_argument("--riggings", action="store_true", help="also give each state's riggings")
    amount = parser.add_mutually_exclusive_group()
    amount.add_argument("--count", action="store_true", help="only the number of states")
    amount.add_argument("--limit", metavar="COUNT", help="only the first so many")
    amount.add_argument("--sample", metavar="COUNT", help="so many independent uniform draws")
    parser.add_argument("--seed", help="an integer that makes --sample repeatable")


def run_enumerate(args: argparse.Namespace) -> int:
    from ...reports.rows import write_rows

    states, least_n = _read_class(args)
    count = states.count()
    args.json |= args.format == "json"
    if args.count and not args.json and args.format != "text":
        print(write_rows(["n", "count"], [[states.n, count]], args.format))
        return 0
    if args.count:
        options.show({"n": states.n, "count": count} if args.json else str(count))
        return 0
    chosen = _chosen(states, count, args)
    if args.json:
        listed = list(chosen)
        record = {"n": states.n, "count": count, "states": list(map(str, listed))}
        if args.riggings:
            record["riggings"] = [_riggings(u, states) for u in listed]
        options.show(record)
        return 0
    if count == 0:
        print(f"The class is empty: it needs N >= {least_n}.", file=sys.stderr)
    rows: Iterable[list[object]] = (
        [str(u).ljust(states.n + 1, "0"), *(_riggings(u, states) if args.riggings else [])]
        for u in chosen
    )
    if args.format == "text":
        for row in rows:
            print(*row, sep="  ")
        return 0
    rows = list(rows)
    headings = ["state", *(f"J_{i}" for i in range(1, max(map(len, rows), default=1)))]
    if isinstance(states, CarrierClass) and len(headings) > 1:
        headings[-1] = "a"
    padded = (row + [Rigging()] * (len(headings) - len(row)) for row in rows)
    print(write_rows(headings, padded, args.format))
    return 0


def _read_class(args: argparse.Namespace) -> tuple[Class, int]:
    """The class, and the least N at which it has a state."""
    n = _read_n(args)
    if (args.nu if args.lam is None else args.balls) is not None:
        raise InputError("give either --balls, or --lambda with or without --nu, or neither")
    if args.lam is None and args.balls is None:
        return _AllLatticeWords(n), 0
    if args.lam is None:
        k = read_number(args.balls, "--balls", 0)
        return LatticeWords(n, k), 2 * k
    lam, nu = _read_shape(args)
    return LatticeClass(n, lam) if nu is None else CarrierClass(n, lam, nu), _least_n(lam, nu)


def _chosen(states: Class, count: int, args: argparse.Namespace) -> Iterable[State]:
    draws, limit = read_option(args.sample, "--sample", 0), read_option(args.limit, "--limit", 0)
    if draws is None and args.seed is not None:
        raise InputError("--seed is for --sample")
    size = draws if draws is not None else count if limit is None else min(count, limit)
    arguments.check_size(
        size * (states.n + 1),
        arguments.TABLE_CELLS,
        "cells to list",
        "use --count, a small --limit or --sample, or iterate in the library",
    )
    if draws is None:
        return islice(states, size)
    rng = random.Random(read_option(args.seed, "--seed"))
    return (states.sample(rng) for _ in range(draws))


def _riggings(u: State, states: Class) -> list[Rigging]:
    """J_1, J_2, ..., and with a carrier J_1, ..., J_{M-1}, a."""
    if isinstance(states, CarrierClass):
        modified = modified_scatter(u, len(states.lam))
        return [*modified.riggings, Rigging(modified.a)]
    found = scatter(u)
    return [found.riggings(i) for i in range(1, len(found.lam) + 1)]


def add_fermionic(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "fermionic",
        run_fermionic,
        summary="the fermionic formula Z(N; λ), or Z(N; λ, ν) for a finite carrier",
        example="bbs-verify fermionic --n 10 --lambda 2,2 --nu 2,1",
        tables=True,
    )
    _add_class_options(parser, lambda_required=True)


def run_fermionic(args: argparse.Namespace) -> int:
    from ...reports.rows import Mathematics, write_rows

    n = _read_n(args)
    lam, nu = _read_shape(args)
    if nu is None:
        factors = formulas.fermionic_factors(n, lam)
    else:
        factors = formulas.fermionic_carrier_factors(n, lam, nu)
    coefficients = formulas.expand_within_limit(factors)
    polynomial = formulas.write_polynomial(coefficients, times="*")
    if args.json or args.format == "json":
        found = {"polynomial": polynomial, "coefficients": coefficients}
        options.show({"n": n, "lambda": lam, "nu": nu, **found, "count": sum(coefficients)})
        return 0
    if args.format != "text":
        latex = re.sub(r"\^(\d+)", r"^{\1}", polynomial).replace("*", "")
        row: dict[str, object] = {"N": n, "λ": lam} | ({} if nu is None else {"ν": nu})
        row |= {"Z": Mathematics(polynomial, latex), "count": sum(coefficients)}
        print(write_rows(list(row), [list(row.values())], args.format))
        return 0
    power, binomials = factors
    print(f"Z = q^{power}", *(f"[{top}, {bottom}]" for top, bottom in binomials))
    print(f"  = {polynomial}")
    if not coefficients:
        print(f"The class is empty: it needs N >= {_least_n(lam, nu)}.")
    return 0
