"""The options that name a class: N, λ and ν."""

import argparse

from ...boxball import limits
from ...boxball.arguments import carrier_shape, partition
from .numbers import read_list, read_number

LARGEST_N = 10_000
"""Past this a count may have more digits than Python will write out."""


def add_options(parser: argparse.ArgumentParser, *, lambda_required: bool) -> None:
    parser.add_argument("--n", metavar="N", required=True, help="no ball is past site N")
    parser.add_argument(
        "--lambda", dest="lam", metavar="PARTS", required=lambda_required, help="such as 2,2,1"
    )
    parser.add_argument(
        "--nu", metavar="PARTS", help="block lengths, for a carrier whose capacity is λ's length"
    )


def read_n(args: argparse.Namespace) -> int:
    n = read_number(args.n, "--n", 0)
    limits.check_size(n, LARGEST_N, "--n", "use the library")
    return n


def read_shape(args: argparse.Namespace) -> tuple[tuple[int, ...], tuple[int, ...] | None]:
    lam = partition(read_list(args.lam, "--lambda"))
    return (lam, None) if args.nu is None else carrier_shape(lam, read_list(args.nu, "--nu"))


def least_n(lam: tuple[int, ...], nu: tuple[int, ...] | None) -> int:
    """The least N at which the class has a state."""
    return 2 * sum(lam) if nu is None else 2 * sum(lam[:-1]) + sum(nu) + len(nu)
