"""Seeded random functions over many constructs. A term must agree with Python's own run."""

import random
import re

import pytest

import bbs_verify
from bbs_verify import U, claim
from bbs_verify.python.plain.rewriting import as_meant
from bbs_verify.python.syntax import remember
from bbs_verify.systems.line.definitions.sets import words
from bbs_verify.systems.line.library.state import from_cells
from bbs_verify.terms.evaluation import Evaluation

# N is a number, B a condition, S a state, Q a tuple of a state and X a block of statements. Y is a
# number and C a condition for an entry m. The first of each list are the leaves.
# `risky` ones are not on the allow-list, or may be undefined.
GRAMMAR = {
    "S": (
        ["u", "v"],
        [
            *["evolve(S)", "phi10(S)", "shift(S)", "evolve(S, M)", "(S if B else S)"],
            *["evolve(S, steps=2)", "evolve(S, 2, steps=M)", "evolve(S, inf)", "kappa(S, inf)"],
            *["scatter(S).state()", "shift(S, balls(S))"],
        ],
    ),
    "Q": (
        ["rho01(u)", "block_lengths(u)", "ascents(u)", "scatter(u).lam"],
        [
            *["rho10(S)", "descents(S)", "block_lengths(S)", "scatter(S).mu"],
            *["scatter(S).riggings(M)", "block_lengths(S)[:2]"],
        ],
    ),
    "Y": (
        ["m", "m", "(m + 1)", "(m - M)", "2", "asc(u)"],
        ["min(Y, Y)", "max(Y, Y)", "(Y + Y)", "(Y - Y)", "(-2 * Y)", "(Y * asc(u))", "(Y // 2)"],
    ),
    "C": (
        ["(m > 1)", "(m == M)", "(m != 1)", "(m <= x)", "(2 <= m + 1)", "b"],
        ["(Y < Y)", "(Y >= Y)", "(Y == Y)", "(not C)", "(C and C)", "(C or C)", "(0 <= Y < 3)"],
    ),
    "N": (
        ["0", "1", "2", "M", "x", "asc(u)", "balls(v)"],
        [
            *[
                "asc(S)",
                "maj(S)",
                "len(rho01(S))",
                "sum(rho10(S))",
                "(N + N)",
                "(N - N)",
                "(N * N)",
            ],
            *["(-N)", "min(N, N)", "max([N, N, N])", "abs(N)", "(N if B else N)", "int(B)"],
            *["(B + N)", "sum(N + j for j in range(2))", "twice(N)", "(N, N)[1]", "(N % 2)"],
            *["sum(1 for j in (0, 1) if N > j)", "(lambda x: x + N)(N)", "(N ** 2)", "(N // 2)"],
            *["(N % 3)", "(N % -3)", "(N // -2)", "energy(S, M)", "energy(S, inf)", "S[M]", "S[2]"],
            *["Q[0]", "Q[-1]", "Q[N]", "max(Q)", "min(Q)", "max(Q, default=N)", "sum(Q)", "len(Q)"],
            *["min(Q, default=N)", "Q.count(N)", "len(scatter(S).rows)", "sum(Y for m in Q)"],
            *["sum(C for m in Q)", "sum(x for m in Q if C)", "len([m for m in Q if C])"],
            *["sum(Y for m, r in scatter(S).rows)", "scatter(S).rows[N][0]", "sum([N, N])"],
        ],
    ),
    "B": (
        ["True", "False", "b", "(asc(u) > 1)", "(v == u)", "(balls(u) <= M)"],
        [
            *["(N < N)", "(N >= N)", "(N == N)", "(N != N)", "(S == S)", "(N <= N < N)", "(not B)"],
            *["(not N)", "(B and B)", "(B or B)", "(B & B)", "(B | B)", "(B ^ B)", "(B == B)"],
            *["(B < B)", "(B == N)", "(B if N else B)", "(N in (N, N))", "(N not in range(2))"],
            *["all(N > j for j in (0, 1))", "any([B, B])", "((N, B) == (N, B))", "bool(N)"],
            *["implies(B, B)", "bool(rho01(S))", "any(B for j in range(3) if j != x)"],
            *["(N in Q)", "(N not in Q)", "(Q == ())", "(Q != [2, 1])", "([-1, 0] == Q)"],
            *["(Q == (1, 2))", "(Q == [N])", "(Q == (N, N))", "(Q == [N, 1])", "(Q != {-1})"],
            *["(Q == {})", "(Q == {0, 2})", "(Q == {1, 1})", "bool(scatter(S).rows)"],
            *["(scatter(S).rows == [(1, 0)])", "(scatter(S).rows == [(1, -1), (1, 0)])"],
            *["all(C for m in Q)", "any(C for m in Q)", "all([C for m in Q if C])"],
            *["any(C for m in Q if C)", "(not Q or Q[0] > N)"],
        ],
    ),
    "X": (
        ["x = N", "b = B", "v = S", "x += N", "return B", "pass", "x, b = N, B"],
        [
            *["X\nX", "if B:\n\tX", "if B:\n\tX\nelse:\n\tX", "if B:\n\tX\nelif N:\n\tX"],
            *["for j in range(2):\n\tX", "for x in (1, 2):\n    if B: break\n\tX\nelse:\n\tX"],
            *[
                "for j in (0, 1):\n    if B: continue\n\tX",
                "def late(): return x\nx = N\nx += late()",
            ],
        ],
    ),
}
RISKY = {
    "S": ["solve(S, -1)", "evolve(S, N)", "psi01(S, sigma(rho01(S), -1))"],
    "Q": ["Q[1:]", "Q[:-1]", "scatter(S)", "scatter(S).rows.lam", "tuple(sorted(Q))", "u"],
    "Y": ["Q[m]", "(1 if C else m)", "sum(min(m, j) for j in Q)", "energy(u, m)", "(m * m)"],
    "C": ["(m in Q)", "all(m >= j for j in Q)", "(Q[0] >= m)", "m"],
    "N": [
        "scatter(S).rows[0][1]",
        "S[N]",
        "Q[B]",
        "(N % 0)",
        "(N or N)",
        "len(str(S))",
        "(y := N)",
        "(N // N)",
    ],
    "B": ["(B is True)", "operator.is_(B, False)", "(id(B) == id(True))", "isinstance(N, int)"],
    "X": [
        *["try:\n\tX\nexcept Exception:\n\tX", "with suppress(Exception):\n\tX", "assert B"],
        *["match N:\n    case 1: return B", "while x < 2:\n    x += 1", "w = solve(S, -1)"],
    ],
}
PRELUDE = """
import operator
from contextlib import suppress
from math import inf
def twice(n): return n + n
def implies(a, b):
    if a: return b
    return True
def mine(u, M):
    x, b, v = 1, False, phi01(shift(u))
"""


PARTS = [("X", 4), ("B", 3), ("B", 2), ("N", 2), ("Q", 1), ("Y", 2), ("C", 2), ("C", 1)]


def grown(kind, depth, rng):
    leaves, branches = GRAMMAR[kind]
    choices = RISKY[kind] if rng.random() < 0.04 else branches
    text, last = "", ""
    for letter in rng.choice(choices if depth > 0 else leaves):
        part = grown(letter, depth - rng.choice((1, 2)), rng) if letter in GRAMMAR else letter
        text += part.replace("\n", "\n    ") if last == "\t" else part
        last = letter
    return text.replace("\t", "    ")


def program(seed, shape):
    rng = random.Random(seed)
    body = shape.format(*(grown(kind, depth, rng) for kind, depth in PARTS))
    return PRELUDE + "".join(f"    {line}\n" for line in body.splitlines())


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except Exception:
        return "undefined"


def read_and_compared(seed, shape):
    """Whether the program became a term."""
    text, names = program(seed, shape), dict(vars(bbs_verify))
    remember(f"<program {seed} {shape}>", text)
    exec(compile(text, f"<program {seed} {shape}>", "exec"), names)
    law = outcome(claim(over=U)(names["mine"]).read)
    if law == "undefined" or law.statement.operator == "python":
        return False
    # A list or braces equals a tuple only in a claim, so such a function is run as a claim's is.
    lists = re.search(r"[=!]= [\[{]|\] ==", text)
    function = as_meant(names["mine"]) if lists else names["mine"]
    for u in map(from_cells, words(5)):
        for M in (1, 3):
            read = outcome(Evaluation(u, {"M": M}, "runs"), law.statement)
            own = outcome(function, u, M)
            # A term skips what cannot matter once it is false, and `&` and `|` skip like `and`.
            skipped = own == "undefined" and (read is False or "&" in text or "|" in text)
            assert read == own or skipped, f"{text}\nat u = {u}, M = {M}"
    return True


@pytest.mark.parametrize("first", range(0, 400, 100))
def test_each_term_agrees_with_its_function(first):
    terms = sum(read_and_compared(seed, "{0}\nreturn {1}") for seed in range(first, first + 100))
    assert 30 < terms < 100


@pytest.mark.parametrize(
    "shape",
    [
        "return {2}",
        "return {3} > 1",
        "return sum({5} for m in {4}) % 3 == 0",
        "return sum({6} for m in {4}) == 1",
        "return all({6} for m in {4})",
        "return any({6} for m in {4} if {7})",
    ],
)
def test_a_short_program_hides_no_error_behind_its_other_parts(shape):
    assert 5 < sum(read_and_compared(seed, shape) for seed in range(80)) < 80


@pytest.mark.parametrize("relation", ["<", "<=", "==", "!=", ">=", ">"])
@pytest.mark.parametrize("fold", ["sum({}) % 2 == 0", "all({})", "any({})"])
def test_each_comparison_of_an_entry_is_read_exactly(fold, relation):
    for body in (f"m {relation} M", f"2 {relation} m - 1"):
        assert read_and_compared(0, "return " + fold.format(f"{body} for m in ascents(u)"))
