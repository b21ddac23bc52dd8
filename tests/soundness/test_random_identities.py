"""Random identities, true and false: none may be proved and also have a counterexample.

The full run is `BBS_VERIFY_IDENTITIES=3000 pytest tests/soundness/test_random_identities.py -s`.
"""

import os
import random
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import product

import pytest

import bbs_verify
from bbs_verify.catalogue.conjectures import Conjecture
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.bounded.engine import prove_to_bound
from bbs_verify.engines.induction.engine import prove
from bbs_verify.engines.induction.samples import Samples
from bbs_verify.errors import InputError
from bbs_verify.kernel.trusted import outcome_of
from bbs_verify.systems.line.definitions.sets import words
from bbs_verify.systems.line.library.state import from_cells
from bbs_verify.terms.evaluation import Evaluation
from bbs_verify.terms.searching import NoWitness

COUNT = int(os.environ.get("BBS_VERIFY_IDENTITIES", "60"))
ENUMERATED, BOUNDED = 10, 6

GRAMMAR = {
    "state": [
        *["u"] * 3,
        *(f"{name}({{state}})" for name in ["evolve", "shift", "phi10", "phi01"] * 2),
        *(f"evolve({{state}}, {capacity})" for capacity in ["1", "2", "3", "M", "M + 1"]),
        "kappa({state}, 2)",
        "kappa({state}, M)",
    ],
    "rigging": ["rho10({state})", "rho01({state})", "sigma({rigging})"],
    "sites": ["ascents({state})", "descents({state})"],
    "number": [
        *(f"{name}({{state}})" for name in ["asc", "des", "balls", "maj", "comaj"]),
        "sum({rigging})",
        "len({rigging})",
        "{number} + {number}",
        "asc({state}) * des({state})",
        *(f"energy({{state}}, {capacity})" for capacity in ["1", "2", "M"]),
        *(f"{{state}}[{site}]" for site in ["2", "M"]),
        "({number}) % 2",
        "({number}) // 2",
        *(f"{name}(block_lengths({{state}}), default=0)" for name in ["max", "min"]),
    ],
}

LEVELS = {
    "state": [
        *["u"] * 6,
        *(f"{name}({{state}})" for name in ["evolve", "shift", "phi10", "phi01"]),
        *(f"{name}({{state}}, M)" for name in ["evolve", "kappa", "shift", "phi10", "phi01"]),
        *(f"evolve({{state}}, {capacity}, steps=M)" for capacity in ["None", "1", "2"]),
    ],
    "parts": [
        *(f"scatter({{state}}).{field}" for field in ["lam", "mu"] * 3),
        "block_lengths({state})",
        "{parts}[:2]",
    ],
    "number": [
        *(f"{name}({{state}})" for name in ["asc", "balls", "comaj"]),
        *(f"{name}({{parts}})" for name in ["sum", "len"] * 2),
        *(f"{name}({{parts}}, default=0)" for name in ["max", "min"]),
        "{parts}.count(1)",
        "sum(min(M, m) for m in {parts})",
        "energy({state}, M)",
        "len(rho10({state}))",
        "{number} + M * balls({state})",
    ],
}
"""Powers and the levels of a state, for which the prover must find a derivation."""

WIDER = {
    "state": [
        *["u"] * 6,
        "v",
        *(f"{name}({{state}})" for name in ["T", "T_2", "Λ", "Φ10", "reverse", "T^-1 T"]),
        "({state} ++ {state})",
        "(0 1^M 0 1)",
    ],
    "number": [
        *(f"{name}({{state}})" for name in ["length", "mu_1", "balls", "asc", "E_M", "area"]),
        *(f"{name}({{state}})_{i}" for name in ["μ", "λ10"] for i in ["1", "2", "M"]),
        "#λ10({state})",
        "(Σ_(i=1)^M λ10({state})_i)",
        "(Σ_(i=2)^M μ({state})_i)",
        "(Σ_(m in μ({state})) m^2)",
        "{number} + {number}",
    ],
    "truth": [
        *(f"{{number}} {sign} {{number}}" for sign in ["=", "<=", "<"] * 2),
        "{state} = {state}",
        "({truth}) => ({truth})",
        *(f"{binder} j in 1..M: λ10({{state}})_j <= {{number}}" for binder in ["forall", "exists"]),
        *(f"{binder} j in μ({{state}}): j >= {{number}}" for binder in ["forall", "exists"]),
        "exists j >= 1: E_j({state}) = {number}",
        "not (exists j: 2*j = {number} + {number} + 1)",
    ],
}
"""Further states, words, binders, and the operators that the paper does not use."""


def expression(rng, grammar, kind, depth):
    if kind == "state" and depth <= 0:
        return "u"
    forms = [form for form in grammar[kind] if depth > 0 or f"{{{kind}}}" not in form]
    text = rng.choice(forms)
    while "{" in text:
        before, _, rest = text.partition("{")
        inner, _, after = rest.partition("}")
        text = before + expression(rng, grammar, inner, depth - 1) + after
    return text


def identities(grammar, count):
    """Most pairs agree on the shortest states, so they are true or only just false."""
    rng, alike, found = random.Random(0), defaultdict(list), {}
    short = [from_cells(u) for u in words(4) if 1 not in u[:1]]
    names = vars(bbs_verify)
    while len(found) < count:
        kind, over = rng.choice(list(grammar)), rng.choice(["U", "U", "U(2)", "U+", "WORDS"])
        text = expression(rng, grammar, kind, rng.randint(1, 3))
        function = eval(f"lambda u, M: {text}", dict(names))
        states = short if over in ("U", "WORDS") else map(bbs_verify.shift, short[:8])
        earlier = alike[kind, over, tuple(function(u, 2) for u in states)]
        if earlier and (other := rng.choice(earlier)) != text:
            signs = ["==", "==", "<=", "<"] if kind == "number" else ["=="] * 9 + ["!="]
            sign = rng.choice(signs)
            statement = f"{text} {sign} {other}"
            if kind == "parts" and rng.random() < 0.3:  # The guard may be too weak for the entry.
                i, size = rng.choice([0, 1, -1]), rng.choice([1, 2])
                statement = f"len({text}) < {size} or {text}[{i}] {sign} {other}[{i}]"
            found[Conjecture(statement, over)] = None
        earlier.append(text)
    return list(found)


def shortest_counterexample(law):
    choices = [{"M": M} for M in range(1, 7)] if law.parameters else [{}]
    for cells, parameters in product(words(ENUMERATED), choices):
        value = Evaluation(from_cells(cells), parameters, "runs")
        with suppress(InputError):  # A law with no value at some state must not be proved either.
            if not value(law.domain) or value(law.statement):
                continue
        return max(len(cells) - 1, 0)
    return None


@pytest.mark.parametrize(
    ("grammar", "count", "method"),
    [(GRAMMAR, COUNT, "invariant"), (LEVELS, COUNT // 3, "derivation")],
    ids=["machines", "levels"],
)
def test_nothing_false_is_proved(grammar, count, method):
    seen = Counter()
    for conjecture in identities(grammar, count):
        reference = Reference("conjecture", (conjecture,))
        law = reference.load().content
        length, answer = shortest_counterexample(law), outcome_of(prove(reference))
        outcome = answer["outcome"]
        assert outcome != "error", conjecture
        assert outcome != "passed" or length is None, conjecture
        bounded = prove_to_bound(law, BOUNDED)["outcome"]
        assert bounded != "error", conjecture
        assert bounded != "passed" or length is None or length > BOUNDED, conjecture
        assert (bounded, outcome) != ("refuted", "passed"), conjecture
        seen["no counterexample" if length is None else "false", answer.get("method", outcome)] += 1
        if COUNT > 100 and outcome not in ("passed", "refuted"):
            print(outcome, conjecture)
    print(sorted(seen.items()))
    assert seen["no counterexample", method] > count // 5
    assert seen["false", "refuted"] > count // 5


def is_false_somewhere(law, longest):
    """At some short states. With a further state, u and v are each half as long."""
    states = [*map(from_cells, words(longest // (1 + len(law.further))))]
    further = [{"v": v} for v in states] if law.further else [{}]
    choices = [{"M": M} for M in range(1, 5)] if law.parameters else [{}]
    for u, parameters, more in product(states, choices, further):
        value = Evaluation(u, parameters | more, "runs")
        try:
            if value(law.domain) and not value(law.statement):
                return True
        except (InputError, NoWitness):
            return True
    return False


@pytest.mark.slow
def test_nothing_false_is_proved_in_the_wider_language(monkeypatch):
    """The statements hold on the shortest states, and the samples are not let refute them."""
    monkeypatch.setattr(Samples, "counterexample", lambda self, law: None)
    rng, seen = random.Random(0), Counter()
    while seen.total() < COUNT // 2:
        text = expression(rng, WIDER, "truth", rng.randint(1, 3))
        reference = Reference("conjecture", (Conjecture(text),))
        try:
            law = reference.load().content
        except InputError:
            continue
        if is_false_somewhere(law, 2):
            continue
        false, outcome = is_false_somewhere(law, 8), outcome_of(prove(reference))["outcome"]
        assert outcome != "error", text
        assert not (false and outcome == "passed"), text
        if COUNT > 100 and not false and outcome not in ("passed", "refuted"):
            print(outcome, text)
        seen[false, outcome] += 1
    print(sorted(seen.items()))
    assert seen[False, "passed"] > COUNT // 10
    assert seen[True, "refuted"] + seen[True, "unknown"] > COUNT // 20
