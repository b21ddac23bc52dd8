"""Seeded random functions over many constructs. A term must agree with Python's own run."""

import random

import pytest

import bbs_verify
from bbs_verify import U, claim
from bbs_verify.boxball.state import from_cells
from bbs_verify.definitions.sets import words
from bbs_verify.language.evaluation import Evaluation
from bbs_verify.language.syntax import remember

# N is a number, B a condition, S a state and X a block of statements. The first of each list are
# the leaves. `risky` ones are not on the allow-list, or may be undefined.
GRAMMAR = {
    "S": (["u", "v"], ["evolve(S)", "phi10(S)", "shift(S)", "evolve(S, M)", "(S if B else S)"]),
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
    "N": ["(N or N)", "len(str(S))", "(y := N)", "(N // N)"],
    "B": ["(B is True)", "operator.is_(B, False)", "(id(B) == id(True))", "isinstance(N, int)"],
    "X": [
        *["try:\n\tX\nexcept Exception:\n\tX", "with suppress(Exception):\n\tX", "assert B"],
        *["match N:\n    case 1: return B", "while x < 2:\n    x += 1", "w = solve(S, -1)"],
    ],
}
PRELUDE = """
import operator
from contextlib import suppress
def twice(n): return n + n
def implies(a, b):
    if a: return b
    return True
def mine(u, M):
    x, b, v = 1, False, phi01(shift(u))
"""


def grown(kind, depth, rng):
    leaves, branches = GRAMMAR[kind]
    choices = RISKY[kind] if rng.random() < 0.04 else branches
    text, last = "", ""
    for letter in rng.choice(choices if depth > 0 else leaves):
        part = grown(letter, depth - rng.choice((1, 2)), rng) if letter in GRAMMAR else letter
        text += part.replace("\n", "\n    ") if last == "\t" else part
        last = letter
    return text.replace("\t", "    ")


def program(seed):
    rng = random.Random(seed)
    body = f"{grown('X', 4, rng)}\nreturn {grown('B', 3, rng)}"
    return PRELUDE + "".join(f"    {line}\n" for line in body.splitlines())


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except Exception:
        return "undefined"


def read_and_compared(seed):
    """Whether the program became a term."""
    text, names = program(seed), dict(vars(bbs_verify))
    remember(f"<program {seed}>", text)
    exec(compile(text, f"<program {seed}>", "exec"), names)
    law = outcome(claim(over=U)(names["mine"]).read)
    if law == "undefined" or law.statement.operator == "python":
        return False
    for u in map(from_cells, words(5)):
        for M in (1, 3):
            read = outcome(Evaluation(u, {"M": M}, "runs"), law.statement)
            own = outcome(names["mine"], u, M)
            # A term skips what cannot matter once it is false, and `&` and `|` skip like `and`.
            skipped = own == "undefined" and (read is False or "&" in text or "|" in text)
            assert read == own or skipped, f"{text}\nat u = {u}, M = {M}"
    return True


@pytest.mark.parametrize("first", range(0, 400, 100))
def test_each_term_agrees_with_its_function(first):
    terms = sum(map(read_and_compared, range(first, first + 100)))
    assert 30 < terms < 100
