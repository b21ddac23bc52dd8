"""`bbs-verify fermionic`: the generating function of comaj over a class."""

import argparse

from ...boxball import polynomials
from ...boxball.formulas import expand_within_limit
from . import options, shapes


def add_command(subparsers: options.Subparsers) -> None:
    parser = options.new_command(
        subparsers,
        "fermionic",
        run,
        summary="the fermionic formula Z(N; λ), or Z(N; λ, ν) for a finite carrier",
        example="bbs-verify fermionic --n 10 --lambda 2,2 --nu 2,1",
    )
    shapes.add_options(parser, lambda_required=True)


def run(args: argparse.Namespace) -> int:
    n = shapes.read_n(args)
    lam, nu = shapes.read_shape(args)
    if nu is None:
        factors = polynomials.fermionic_factors(n, lam)
    else:
        factors = polynomials.fermionic_carrier_factors(n, lam, nu)
    coefficients = expand_within_limit(factors)
    if args.json:
        found = {"polynomial": _written(coefficients), "coefficients": coefficients}
        options.show({"n": n, "lambda": lam, "nu": nu, **found, "count": sum(coefficients)})
        return 0
    power, binomials = factors
    print(f"Z = q^{power}", *(f"[{top}, {bottom}]" for top, bottom in binomials))
    print(f"  = {_written(coefficients)}")
    if not coefficients:
        print(f"The class is empty: it needs N >= {shapes.least_n(lam, nu)}.")
    return 0


def _written(coefficients: polynomials.Coefficients) -> str:
    """In rising powers, as both SageMath and sympy.sympify read it.

    >>> _written((1, 3, 0, 1))
    '1 + 3*q + q^3'
    """
    terms = []
    for power, coefficient in enumerate(coefficients):
        monomial = "q" if power == 1 else f"q^{power}"
        if coefficient and power == 0:
            terms.append(str(coefficient))
        elif coefficient:
            terms.append(monomial if coefficient == 1 else f"{coefficient}*{monomial}")
    return " + ".join(terms) or "0"
