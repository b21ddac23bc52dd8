"""`bbs-verify enumerate`: the states of a class."""

import argparse
import random
import sys
from collections.abc import Iterable
from itertools import islice

from ...boxball import limits
from ...boxball.enumeration import CarrierClass, LatticeClass, LatticeWords
from ...boxball.modified import modified_scatter
from ...boxball.rigging import Rigging
from ...boxball.scattering import scatter
from ...boxball.state import State
from ...errors import InputError
from . import options, shapes
from .numbers import read_number, read_option

Class = LatticeWords | LatticeClass | CarrierClass


def add_command(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "enumerate",
        run,
        summary="the states of P+(N, k), P+(N; λ) or P(M)(N; λ, ν)",
        example="bbs-verify enumerate --n 10 --lambda 2,2,1 --riggings",
    )
    shapes.add_options(parser, lambda_required=False)
    parser.add_argument("--balls", metavar="K", help="the number of balls, instead of --lambda")
    parser.add_argument("--riggings", action="store_true", help="also give each state's riggings")
    amount = parser.add_mutually_exclusive_group()
    amount.add_argument("--count", action="store_true", help="only the number of states")
    amount.add_argument("--limit", metavar="COUNT", help="only the first so many")
    amount.add_argument("--sample", metavar="COUNT", help="so many independent uniform draws")
    parser.add_argument("--seed", help="an integer that makes --sample repeatable")


def run(args: argparse.Namespace) -> int:
    states, least_n = _read_class(args)
    count = states.count()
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
    for u in chosen:
        riggings = _riggings(u, states) if args.riggings else []
        print(str(u).ljust(states.n + 1, "0"), *riggings, sep="  ")
    return 0


def _read_class(args: argparse.Namespace) -> tuple[Class, int]:
    """The class, and the least N at which it has a state."""
    n = shapes.read_n(args)
    if (args.balls is None) == (args.lam is None) or (args.nu is not None and args.lam is None):
        raise InputError("give either --balls, or --lambda with or without --nu")
    if args.lam is None:
        k = read_number(args.balls, "--balls", 0)
        return LatticeWords(n, k), 2 * k
    lam, nu = shapes.read_shape(args)
    return LatticeClass(n, lam) if nu is None else CarrierClass(n, lam, nu), shapes.least_n(lam, nu)


def _chosen(states: Class, count: int, args: argparse.Namespace) -> Iterable[State]:
    draws, limit = read_option(args.sample, "--sample", 0), read_option(args.limit, "--limit", 0)
    if draws is None and args.seed is not None:
        raise InputError("--seed is for --sample")
    size = draws if draws is not None else count if limit is None else min(count, limit)
    limits.check_size(
        size * (states.n + 1),
        limits.TABLE_CELLS,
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
