"""Random identities, true and false: none may be proved and also have a counterexample.

The full run is `BBS_VERIFY_IDENTITIES=3000 pytest tests/soundness/test_random_identities.py -s`.
"""

import os
import random
from collections import Counter, defaultdict
from itertools import product

import bbs_verify
from bbs_verify.boxball.state import from_cells
from bbs_verify.definitions.sets import words
from bbs_verify.engines.bounded import prove_to_bound
from bbs_verify.engines.induction.engine import prove
from bbs_verify.engines.induction.trusted import outcome_of
from bbs_verify.language.catalogue import Reference
from bbs_verify.language.conjectures import Conjecture
from bbs_verify.language.evaluation import Evaluation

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
    ],
}


def expression(rng, kind, depth):
    if kind == "state" and depth <= 0:
        return "u"
    forms = [form for form in GRAMMAR[kind] if depth > 0 or f"{{{kind}}}" not in form]
    text = rng.choice(forms)
    while "{" in text:
        before, _, rest = text.partition("{")
        inner, _, after = rest.partition("}")
        text = before + expression(rng, inner, depth - 1) + after
    return text


def identities(count):
    """Most pairs agree on the shortest states, so they are true or only just false."""
    rng, alike, found = random.Random(0), defaultdict(list), {}
    short = [from_cells(u) for u in words(4) if 1 not in u[:1]]
    names = vars(bbs_verify)
    while len(found) < count:
        kind, over = rng.choice(list(GRAMMAR)), rng.choice(["U", "U", "U(2)", "U+", "WORDS"])
        text = expression(rng, kind, rng.randint(1, 3))
        function = eval(f"lambda u, M: {text}", dict(names))
        states = short if over in ("U", "WORDS") else map(bbs_verify.shift, short[:8])
        earlier = alike[kind, over, tuple(function(u, 2) for u in states)]
        if earlier and (other := rng.choice(earlier)) != text:
            signs = ["==", "==", "<=", "<"] if kind == "number" else ["=="] * 9 + ["!="]
            found[Conjecture(f"{text} {rng.choice(signs)} {other}", over)] = None
        earlier.append(text)
    return list(found)


def shortest_counterexample(law):
    choices = [{"M": M} for M in range(1, 7)] if law.parameters else [{}]
    for cells, parameters in product(words(ENUMERATED), choices):
        value = Evaluation(from_cells(cells), parameters, "runs")
        if value(law.domain) and not value(law.statement):
            return max(len(cells) - 1, 0)
    return None


def test_nothing_false_is_proved():
    seen = Counter()
    for conjecture in identities(COUNT):
        reference = Reference("conjecture", (conjecture,))
        law = reference.load().content
        length, outcome = shortest_counterexample(law), outcome_of(prove(reference))["outcome"]
        assert outcome != "error", conjecture
        assert outcome != "passed" or length is None, conjecture
        bounded = prove_to_bound(law, BOUNDED)["outcome"]
        assert bounded != "error", conjecture
        assert bounded != "passed" or length is None or length > BOUNDED, conjecture
        assert (bounded, outcome) != ("refuted", "passed"), conjecture
        seen["no counterexample" if length is None else "false", outcome] += 1
        if COUNT > 100 and outcome not in ("passed", "refuted"):
            print(outcome, conjecture)
    print(sorted(seen.items()))
    assert seen["no counterexample", "passed"] > COUNT // 5
    assert seen["false", "refuted"] > COUNT // 5
