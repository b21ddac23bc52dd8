"""Random statements, each built together with its meaning.

The meanings are computed here on strings of cells, and share nothing with the package.
"""

import operator
import random
from fractions import Fraction
from itertools import groupby, product
from math import floor

import pytest

from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference
from bbs_verify.systems.line.library.state import State
from bbs_verify.terms.evaluation import Evaluation


def step(u, capacity=None):
    load, cells = 0, ""
    for cell in u + "0" * len(u):
        takes, leaves = cell == "1" and load != capacity, cell == "0" and load > 0
        cells += "0" if takes else "1" if leaves else cell
        load += takes - leaves
    return cells.rstrip("0")


def blocks(u):
    return [len(list(run)) for cell, run in groupby(u) if cell == "1"][::-1]


def solitons(u):
    for _ in range(3 * len(u)):
        u = step(u)
    return blocks(u)


def sites(u, pair):
    return [j for j in range(len(u)) if (u + "0")[j : j + len(pair)] == pair]


class Builder:
    """Each method gives a text, and its value as a function of the names' values."""

    def __init__(self, rng):
        self.rng, self.fresh = rng, iter("abcdghxyz")

    def pick(self, *ways):
        return self.rng.choice(ways)

    def state(self, depth):
        if depth <= 0 or self.rng.random() < 0.5:
            return "u", lambda at: at["u"]
        (x, f), (y, g) = self.state(depth - 1), self.state(0)
        return self.pick(
            (f"T({x})", lambda at: step(f(at))),
            (f"T_M({x})", lambda at: step(f(at), at["M"])),
            (f"Λ({x})", lambda at: ("0" + f(at)).rstrip("0")),
            (f"({x} ++ {y})", lambda at: ((f(at) or "0") + g(at)).rstrip("0")),
            (f"reverse({x})", lambda at: (f(at)[:1] + f(at)[:0:-1]).rstrip("0")),
            (f"(0 1^M 0 u)", lambda at: ("0" + "1" * at["M"] + "0" + at["u"]).rstrip("0")),  # noqa: F541
        )

    def entries(self, depth):
        x, f = self.state(depth)
        return self.pick(
            (f"ν({x})", lambda at: blocks(f(at))),
            (f"μ({x})", lambda at: solitons(f(at))),
            (f"Des({x})", lambda at: sites(f(at), "10")),
            (f"positions({x})", lambda at: sites(f(at), "1")),
        )

    def range_of(self, names, depth):
        """A name that may hide an outer one, the text that introduces it, and its values."""
        name = (
            self.rng.choice(names) if names and self.rng.random() < 0.15 else next(self.fresh, "q")
        )
        if self.rng.random() < 0.6:
            s, f = self.entries(depth - 1)
            return name, f"{name} ∈ {s}", f
        others = [x for x in names if x != name]
        (a, f), (b, g) = self.integer(others, 0), self.integer(others, 0)
        return self.pick(
            (name, f"{name} ∈ {{{a}..{b}}}", lambda at: range(f(at), g(at) + 1)),
            (name, f"({a}) < {name} ≤ ({b})", lambda at: range(f(at) + 1, g(at) + 1)),
            (name, f"{name} in range({a}, {b})", lambda at: range(f(at), g(at))),
        )

    def integer(self, names, depth):
        if depth <= 0:
            (x, f), c, name = (
                self.state(1),
                self.rng.randint(-1, 3),
                self.rng.choice(["M", *names * 3]),
            )
            return self.pick(
                (f"({c})", lambda at: c),
                (name, lambda at: at[name]),
                (name, lambda at: at[name]),
                (f"balls({x})", lambda at: f(at).count("1")),
                (f"des({x})", lambda at: len(blocks(f(at)))),
                (f"μ_2({x})", lambda at: [*solitons(f(at)), 0, 0][1]),
            )
        (a, f), (b, g) = self.integer(names, depth - 1), self.integer(names, depth - 1)
        if self.rng.random() < 0.55:
            return self.pick(
                (f"({a} + {b})", lambda at: f(at) + g(at)),
                (f"({a} - {b})", lambda at: f(at) - g(at)),
                (f"(2 {a}·{b})".replace("2 (", "2·("), lambda at: 2 * f(at) * g(at)),
                (f"min({a}, {b})", lambda at: min(f(at), g(at))),
                (f"max({a}, {b})", lambda at: max(f(at), g(at))),
                (f"(|{a} - {b}|)", lambda at: abs(f(at) - g(at))),
                (f"⌊{a}/2 + {b}/3⌋", lambda at: floor(Fraction(f(at), 2) + Fraction(g(at), 3))),
                (f"({a} % 3)", lambda at: f(at) % 3),
                (f"({a}^2)", lambda at: f(at) ** 2),
            )
        if self.rng.random() < 0.25:
            parts = self.pick(("μ", solitons), ("ν", blocks))
            name = next(self.fresh, "q")
            a, f = self.integer([x for x in names if x != name], depth - 1)
            return (
                f"(Σ_{name} min({parts[0]}_{name}, {a}))",
                lambda at: sum(min(m, f(at)) for m in parts[1](at["u"])),
            )
        name, over, values = self.range_of(names, depth)
        body, h = self.integer([*names, name], depth - 1)
        test, kept = (
            self.condition([*names, name], 0) if self.rng.random() < 0.4 else ("", lambda at: True)
        )
        return (
            f"(Σ_{{{over}{f', ({test})' * bool(test)}}} {body})",
            lambda at: sum(h(x) for k in values(at) if kept(x := at | {name: k})),
        )

    def condition(self, names, depth):
        if depth <= 0 or self.rng.random() < 0.25:
            (a, f), (b, g) = self.integer(names, depth), self.integer(names, max(depth - 1, 0))
            sign, compare = self.pick(
                *zip(
                    "=≠<≤>≥",
                    [getattr(operator, x) for x in ("eq", "ne", "lt", "le", "gt", "ge")],
                    strict=True,
                )
            )
            return f"{a} {sign} {b}", lambda at: compare(f(at), g(at))
        if self.rng.random() < 0.4:
            (a, f), (b, g) = self.condition(names, depth - 1), self.condition(names, depth - 1)
            return self.pick(
                (f"({a} and {b})", lambda at: f(at) and g(at)),
                (f"({a} or not {b})", lambda at: f(at) or not g(at)),
                (f"({a} => {b})", lambda at: not f(at) or g(at)),
                (f"({a} if {b})", lambda at: f(at) or not g(at)),
                (f"({a} iff {b})", lambda at: f(at) == g(at)),
            )
        name, over, values = self.range_of(names, depth)
        body, h = self.condition([*names, name], depth - 1)
        test, kept = (
            self.condition([*names, name], 0) if self.rng.random() < 0.4 else ("", lambda at: True)
        )
        word, fold = self.pick(("forall", all), ("exists", any))
        return (
            f"({word} {over}{f' with ({test})' * bool(test)}: {body})",
            lambda at: fold(h(x) for k in values(at) if kept(x := at | {name: k})),
        )


def statement(seed):
    rng = random.Random(seed)
    return Builder(rng).condition([], rng.randint(1, 3))


def states(n):
    return [("0" + "".join(cells)).rstrip("0") for cells in product("01", repeat=n)]


@pytest.mark.parametrize("seeds", [range(k, k + 25) for k in range(0, 200, 25)], ids=str)
def test_the_term_and_its_echo_have_the_meaning(seeds):
    for text, meaning in map(statement, seeds):
        typed = Conjecture(text)
        laws = {typed.reading.law.statement, Conjecture(typed.echo).reading.law.statement}
        for term, u, M in product(laws, states(4), (1, 2)):
            read = Evaluation(State(u or "0"), {"M": M}, "runs")(term)
            assert read == meaning({"u": u, "M": M}), (text, u, M)


@pytest.mark.parametrize("seed", range(1000, 1040))
def test_the_verdicts_agree(seed, quick_run):
    text, meaning = statement(seed)
    conjecture = Conjecture(f"{text} for M ≤ 3")
    reference = Reference("conjecture", (conjecture,))
    (record,) = quick_run(reference, max_n=4, engines=("exhaustive",), agreement_n=0)["claims"]
    holds = all(meaning({"u": u, "M": M}) for u in states(4) for M in (1, 2, 3))
    assert record["verdict"] == ("checked" if holds else "refuted"), text
