"""The library's speed, beside SageMath where that is installed.

    python benchmarks/library.py [euler] [growth] [sagemath] [systems] [fermionic] [startup]

Times are the best of several calls on one core. Compare only figures from the same run.
"""

import argparse
import importlib.util
import math
import platform
import random
import resource
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable, Iterable
from functools import partial
from itertools import accumulate
from typing import TYPE_CHECKING, Any, TypeVar, cast

from tabulate import tabulate

from bbs_verify import (
    LatticeWords,
    State,
    balls,
    evolve,
    fermionic,
    from_sage,
    period,
    scatter,
    shift,
    solve,
    to_sage,
)
from bbs_verify.systems.line.library import formulas
from bbs_verify.systems.line.library.enumeration import partitions
from bbs_verify.terms.system import system_named

if TYPE_CHECKING:
    from sympy import Poly

Result = TypeVar("Result")


def timed(call: Callable[[], Result]) -> tuple[float, Result]:
    """The least time of up to 100 calls, made within about a second, and the result."""
    times: list[float] = []
    while len(times) < 100 and sum(times) < 1:
        start = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - start)
    return min(times), result


def peak_bytes(call: Callable[[], object]) -> int:
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def require_equal(found: object, expected: object, what: str) -> None:
    if found != expected:
        sys.exit(f"wrong result: {what}")


def has_sagemath() -> bool:
    if not importlib.util.find_spec("sage"):
        print("SageMath is not installed, so there is no comparison.")
        return False
    # The modular distribution needs the first; a full SageMath has only the second.
    modular = importlib.util.find_spec("sage.all__sagemath_combinat")
    importlib.import_module("sage.all__sagemath_combinat" if modular else "sage.all")
    return True


def euler() -> None:
    """Project Euler 426, run lengths t_0 to t_10000000"""
    seeds = accumulate(range(10**7), lambda s, _: s * s % 50515093, initial=290797)
    lengths = [s % 64 + 1 for s in seeds]
    start = time.perf_counter()
    found = scatter(State.from_runs(lengths))
    seconds = time.perf_counter() - start
    squares = sum(length**2 for length in found.soliton_content)
    require_equal(squares, 31591886008, "Project Euler 426")
    # This section runs first, so the peak of the process is its own.
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    peak *= 1 if sys.platform == "darwin" else 1024
    print(f"{sum(lengths):,} sites give {squares} in {seconds:.1f} s; peak {peak / 1e9:.2f} GB")


def _staircase(sites: int) -> str:
    return "".join("1" * k + "0" * k for k in range(math.isqrt(sites), 0, -1))


def growth() -> None:
    """From N sites to 10 N"""
    # A staircase of 10^6 sites is too short for NumPy, so its ratio would compare two methods.
    shapes: list[tuple[str, int, Callable[[int], str]]] = [
        ("random", 6, lambda sites: f"{random.Random(0).getrandbits(sites):b}"),
        ("one block", 7, lambda sites: "1" * sites),
        ("staircase", 7, _staircase),
    ]
    rows = []
    for shape, power, word_of in shapes:
        costs: dict[str, list[tuple[float, int]]] = {}
        for word in (word_of(10**power), word_of(10 ** (power + 1))):
            u = State(word)
            require_equal(scatter(u).state(), u, "the inverse of scatter")
            calls: dict[str, Callable[[], object]] = {
                "State": partial(State, word),
                "scatter": partial(scatter, u),
                "inverse": scatter(u).state,
                "evolve": partial(evolve, u),
            }
            for name, call in calls.items():
                costs.setdefault(name, []).append((timed(call)[0], peak_bytes(call)))
        for name, ((t1, m1), (t2, m2)) in costs.items():
            rows.append((shape, f"10^{power}", name, t1 * 1e3, t2 * 1e3, t2 / t1, m2 / m1))
    headers = "state", "N", "call", "ms at N", "ms at 10 N", "time ×", "memory ×"
    print(tabulate(rows, headers, floatfmt=("", "", "", ".3f", ".3f", ".1f", ".1f")))


def sagemath() -> None:
    """A uniformly drawn state of P+(1000, 400)"""
    u = LatticeWords(1000, 400).sample(random.Random(0))
    found = scatter(u)
    ours = {
        "scatter": timed(lambda: scatter(u))[0],
        "inverse": timed(found.state)[0],
        "evolve": timed(lambda: evolve(u))[0],
    }
    theirs = _sagemath_times(u) if has_sagemath() else {}
    rows = [
        (name, seconds * 1e3, *((theirs[name], theirs[name] / seconds) if theirs else ()))
        for name, seconds in ours.items()
    ]
    headers = ("call", "ms", "SageMath, s", "ratio")[: len(rows[0])]
    print(tabulate(rows, headers, floatfmt=("", ".3f", ".2f", ",.0f")))


def _sagemath_times(u: State) -> dict[str, float]:
    from sage.combinat.rigged_configurations.tensor_product_kr_tableaux import (
        TensorProductOfKirillovReshetikhinTableaux,
    )
    from sage.dynamics.cellular_automata.solitons import SolitonCellularAutomata

    letters = to_sage(u, 1000)
    paths = TensorProductOfKirillovReshetikhinTableaux(["A", 1, 1], [[1, 1]] * len(letters))
    path = paths(pathlist=[[letter] for letter in letters])
    forth, configuration = timed(path.to_rigged_configuration)
    rows = tuple(zip(configuration[0], configuration[0].rigging, strict=True))
    require_equal(rows, scatter(u).rows, "scatter")
    back, again = timed(configuration.to_tensor_product_of_kirillov_reshetikhin_tableaux)
    require_equal(from_sage(again), u, "the inverse")

    def step() -> Iterable[object]:
        automaton = SolitonCellularAutomata("".join(map(str, letters)), 2)
        automaton.evolve()
        return cast(Iterable[object], automaton._states[-1])

    forward, later = timed(step)
    require_equal(from_sage(later), evolve(u), "evolve")
    return {"scatter": forth, "inverse": back, "evolve": forward}


def systems() -> None:
    """Larger boxes, rings and colours: random states of 1,000 and of 10,000 sites"""
    compare, rows = has_sagemath(), []
    for name in ("boxes:3", "ring", "colours:3"):
        small, large = (_random_state(name, sites) for sites in (1_000, 10_000))
        ours, larger = _our_times(small), _our_times(large)
        theirs = _sagemath_system_times(name, small) if compare else {}
        for call, seconds in ours.items():
            beside = (theirs[call], theirs[call] / seconds) if call in theirs else (None, None)
            rows.append((name, call, seconds * 1e3, larger[call] / seconds, *beside))
    headers = "system", "call", "ms", "time × at 10,000", "SageMath, s", "ratio"
    print(tabulate(rows, headers, floatfmt=("", "", ".2f", ".1f", ".2f", ",.0f")))


def _random_state(name: str, sites: int) -> Any:
    """Each place holds a ball with probability 0.4. Site 0 is empty, as SageMath needs."""
    system, rng = system_named(name), random.Random(0)

    def cell() -> int:
        if name.startswith("boxes"):
            return sum(rng.random() < 0.4 for _ in range(system.parameter))
        return rng.randint(1, system.parameter) * (rng.random() < 0.4)

    return system.read([0] + [cell() for _ in range(sites - 1)])


def _our_times(u: Any) -> dict[str, float]:
    found = scatter(u)
    require_equal(found.state(), u, "the inverse of scatter")
    calls = {"evolve": partial(evolve, u), "scatter": partial(scatter, u), "inverse": found.state}
    calls["solve, 10^12 steps"] = partial(solve, u, 10**12)
    if hasattr(found, "cut"):
        calls["period"] = partial(period, u)
    return {name: timed(call)[0] for name, call in calls.items()}


def _sagemath_system_times(name: str, u: Any) -> dict[str, float]:
    """SageMath has no scattering of a ring, so there it is given the word from our cut on."""
    from sage.combinat.rigged_configurations.tensor_product_kr_tableaux import (
        TensorProductOfKirillovReshetikhinTableaux,
    )
    from sage.dynamics.cellular_automata import solitons

    found, letters, size = scatter(u), to_sage(u), system_named(name).parameter
    rank, L = (1, size) if name.startswith("boxes") else (size, 1)
    word = to_sage(shift(u, len(u) - found.cut)) if name == "ring" else letters
    paths = TensorProductOfKirillovReshetikhinTableaux(["A", rank, 1], [[1, L]] * len(word))
    path = paths(pathlist=[x if L > 1 else [x] for x in word])
    forth, configuration = timed(path.to_rigged_configuration)
    levels = tuple(tuple(zip(level, level.rigging, strict=True)) for level in configuration)
    require_equal(levels, getattr(found, "partitions", (found.rows,)), f"scatter on {name}")
    back, again = timed(configuration.to_tensor_product_of_kirillov_reshetikhin_tableaux)
    require_equal(to_sage(from_sage(again, name)), word, f"the inverse on {name}")

    # Its default capacity is the number of boxes, which is too small for larger ones.
    capacity = len(u) if name == "ring" else balls(u)
    kind = "PeriodicSolitonCellularAutomata" if name == "ring" else "SolitonCellularAutomata"
    # It would add boxes of one ball if the carrier were not empty at the end.
    padded = letters if name == "ring" else to_sage(u, evolve(u).width)
    factors = [x if L > 1 else [x] for x in padded]

    def step() -> Iterable[object]:
        automaton = getattr(solitons, kind)(factors, ["A", rank, 1])
        automaton.evolve(capacity)
        return cast(Iterable[object], automaton._states[-1])

    forward, later = timed(step)
    require_equal(from_sage(later, name), evolve(u), f"evolve on {name}")
    return {"evolve": forward, "scatter": forth, "inverse": back}


def fermionic_sum() -> None:
    """The sum of Z(40; λ) over all λ"""
    n, compare = 40, has_sagemath()
    fermionic(0, ())  # Imports SymPy.
    rows = []
    for boxes in (range(20, 21), range(21)):
        shapes = [lam for k in boxes for lam in partitions(k)]
        seconds, total = timed(partial(_our_sum, n, shapes))
        row = [f"{boxes[0]} to 20", len(shapes), seconds * 1e3]
        if compare:
            theirs, expected = timed(partial(_sagemath_sum, n, shapes))
            require_equal(total.all_coeffs()[::-1], list(map(int, expected)), "the sum")
            row += [theirs * 1e3, theirs / seconds]
        rows.append(row)
    headers = ("|λ|", "shapes", "ms", "SageMath, ms", "ratio")[: len(rows[0])]
    print(tabulate(rows, headers, floatfmt=".1f"))


def _our_sum(n: int, shapes: list[tuple[int, ...]]) -> "Poly":
    # Every repetition starts cold.
    formulas.q_binomial_coefficients.cache_clear()
    formulas._q_binomial_as_integer.cache_clear()
    return sum(fermionic(n, lam) for lam in shapes)


def _sagemath_sum(n: int, shapes: list[tuple[int, ...]]) -> Iterable[int]:
    from sage.combinat.q_analogues import q_binomial

    # Without passagemath-flint the modular SageMath is several times slower here than the full one.
    q = q_binomial(2, 1) - 1
    total = 0 * q
    for lam in shapes:
        term, p = q**0, n
        for part, following in zip(lam, (*lam[1:], 0), strict=False):
            p, m = p - 2 * part, part - following
            term *= q ** (part * part) * q_binomial(p + m, m)
        total += term
    return cast(Iterable[int], total)


def startup() -> None:
    """A small command, from start to exit"""
    for arguments in (["-m", "bbs_verify", "evolve", "0110"], ["-c", "pass"]):
        run = partial(subprocess.run, [sys.executable, *arguments], check=True, capture_output=True)
        print(f"{timed(run)[0]:.3f} s   python {' '.join(arguments)}")


SECTIONS = {
    "euler": euler,
    "growth": growth,
    "sagemath": sagemath,
    "systems": systems,
    "fermionic": fermionic_sum,
    "startup": startup,
}


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the box-ball library.")
    parser.add_argument("sections", nargs="*", help=f"of {', '.join(SECTIONS)} (default: all)")
    chosen = parser.parse_args().sections or list(SECTIONS)
    if unknown := set(chosen) - set(SECTIONS):
        parser.error(f"no such section: {', '.join(sorted(unknown))}")
    print(f"Python {platform.python_version()} on {platform.machine()}")
    for name, section in SECTIONS.items():
        if name in chosen:
            print(f"\n{section.__doc__}", flush=True)
            section()


if __name__ == "__main__":
    main()
