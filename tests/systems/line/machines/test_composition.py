"""Machines wired together at random, against the definitions. One operator alone shows less."""

import random
from dataclasses import replace
from itertools import chain, islice, repeat

import pytest

from bbs_verify import WORDS, InputError, claim
from bbs_verify.engines.simulation import Simulation
from bbs_verify.kernel.assembly import assemble
from bbs_verify.systems.line.definitions.sets import words
from bbs_verify.systems.line.library.state import from_cells
from bbs_verify.systems.machines.circuit import NoMachine
from bbs_verify.terms.evaluation import Evaluation
from bbs_verify.terms.printing import write
from bbs_verify.terms.symbols import BUILTINS, TUPLES, Symbol, build, has
from bbs_verify.terms.terms import STATE, parameter


def capacity_symbol():
    return Symbol(parameter("M"))


def state(rng):
    u = Symbol(STATE)
    after = [
        build("after", u, rng.randint(0, 2), capacity) for capacity in (None, capacity_symbol())
    ]
    return rng.choice([u, u, build("phi10", u, 1), build("phi01", u, 1), *after])


def entries(rng):
    return build(rng.choice(["block_lengths", "rho01", "rho10", "ascents", "descents"]), state(rng))


def number(rng, depth):
    small, M = rng.randint(-2, 3), capacity_symbol()
    if depth == 0:
        values = entries(rng)
        kind = TUPLES[values.term.sort]
        return rng.choice(
            [
                build(rng.choice(["balls", "asc", "maj", "comaj"]), state(rng)),
                build(rng.choice(["energy", "cell"]), state(rng), M),
                build(f"{kind}_{rng.choice(['max', 'min', 'sum'])}", values),
                build(f"{kind}_{rng.choice(['entry', 'max_or', 'min_or'])}", values, small),
                build(f"{kind}_{rng.choice(['count', 'count_from', 'capped_sum'])}", values, M - 1),
            ]
        )
    a, b, divisor = number(rng, depth - 1), number(rng, depth - 1), rng.choice([1, 2, 3, 4, -3])
    extreme = BUILTINS[rng.choice(["min", "max"])](a, b)
    return rng.choice([a % divisor, a // divisor, a + b, small * a - b, extreme, a * (b % 2)])


def condition(rng):
    written = sorted((rng.randint(-1, 3) for _ in range(rng.randint(0, 2))), reverse=True)
    compared = number(rng, rng.randint(0, 3)) <= rng.randint(0, 3)
    guard = rng.choice([has(entries(rng), rng.randint(-1, 3)), entries(rng) == written])
    return rng.choice([compared, guard | compared, ~guard & compared, guard])


def judged(model):
    """From a word to (holds, fails), as the circuit gives them once nothing is owed."""
    simulation = Simulation(model.circuit, model.least)
    read = simulation.reader(model.settled, model.holds, model.fails)

    def judge(cells):
        point = simulation.start([])
        for site, cell in enumerate(islice(chain(cells, repeat(0)), 200)):
            settled, *verdict = read(point)
            if settled and site >= len(cells):
                return tuple(map(bool, verdict))
            point = simulation.tick(point, cell)
        return None

    return judge


@pytest.mark.parametrize("seed", range(4))
def test_a_circuit_holds_fails_or_has_no_value_just_where_its_term_does(seed):
    @claim(over=WORDS)
    def mine(u, M):
        return True

    rng, seen = random.Random(seed), set()
    for _ in range(25):
        law, capacity = replace(mine.content, statement=condition(rng).term), rng.randint(1, 3)
        try:
            judge = judged(assemble(law, 2, {"M": capacity}))
        except NoMachine:
            continue
        for cells in words(5):
            try:
                true = Evaluation(from_cells(cells), {"M": capacity}, "definitions")(law.statement)
                wanted = (true, not true)
            except InputError:
                wanted = (False, False)
            assert judge(cells) == wanted, (write(law.statement), cells, capacity)
            seen.add(wanted)
    assert len(seen) == 3
