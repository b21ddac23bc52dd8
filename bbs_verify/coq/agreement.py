"""Has Coq evaluate the comparisons, and says which claims rest on one that fails.

That a definition agrees with its twin is remembered, under a digest of the code on both sides.
"""

import inspect
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from ..catalogue.claims import Claim
from ..digests import digest
from . import comparison, samples, twins
from .comparison import Comparison
from .compiler import Build
from .development import GENERATED, ROOT, Development
from .python_code import Code
from .statements import Statement, imports_of_definitions

HASHING = "Checking.Hashing"

_Users = list[tuple[Comparison, list[str]]]
"""Each comparison once, with the claims that rest on it."""


@dataclass
class Disagreements:
    reasons: dict[str, str] = field(default_factory=dict)
    """For each claim that rests on one, the first."""
    problems: list[str] = field(default_factory=list)
    agreeing: int = 0
    """The number of definitions that agree with their twins."""

    def add(self, reason: str, claims: Sequence[str], of_twins: bool) -> None:
        self.problems += [reason] * of_twins  # The others belong to claims, which say so.
        self.reasons = dict.fromkeys(claims, reason) | self.reasons


def disagreements(
    claims: Mapping[str, tuple[Claim, Statement]],
    development: Development,
    build: Build,
    everything: bool,
    log: Callable[[str], None],
) -> Disagreements:
    found, functions = Disagreements(), twins.twinned(development)
    every = _comparisons(claims, development, functions, everything, found)
    keys = {
        c.subject: _covered(c, functions[c.subject], development) for c, _ in every if c.of_twins
    }
    users = [x for x in every if not (x[0].of_twins and build.recall(keys[x[0].subject]))]
    found.agreeing = len(every) - len(users)
    if not users:
        return found
    module = _start_evaluating(build, development, "Comparison", users, "hash_all")
    remembered = f"; {found.agreeing} agreed in an earlier run" if found.agreeing else ""
    log(f"comparing {len(users)} definitions and subterms in Coq and in Python{remembered}")
    hashes = [each.hashes() for each, _ in users]
    theirs = _evaluated(build, module, len(users))
    wrong = [k for k, ours in enumerate(hashes) if theirs[k] != [comparison.hash_all(ours)]]
    for k, (each, _) in enumerate(users):
        if each.of_twins and k not in wrong:
            found.agreeing += 1
            build.keep(b"agrees", keys[each.subject])
    if not wrong:
        return found
    compiled, first = build.result(f"{GENERATED}.{module}"), [users[k] for k in wrong[:8]]
    again = _start_evaluating(build, development, "Differences", first, "hash_each")
    for k, values in zip(wrong, _evaluated(build, again, len(wrong)), strict=True):
        differing, names = users[k]
        pairs = zip(differing.cases, hashes[k], values, strict=False)
        at = next((f" at {case}" for case, a, b in pairs if a != b), "")
        reason = f"`{differing.subject}` differs between Coq and Python{at}"
        if not theirs[k]:
            error = compiled.broken.get(f"values{k}") or compiled.failure
            reason = error if compiled.failure else f"`{differing.subject}`: {error}"
        found.add(reason, names, differing.of_twins)
    return found


def _covered(made: Comparison, function: object, development: Development) -> list[object]:
    """All that the comparison of a definition with its twin depends on."""
    code = Code()
    code.add("", function)
    modules = [development.digests[m] for m in (*development.definition_modules, HASHING)]
    return [made.coq, modules, code.texts, _method()]


@cache
def _method() -> list[str]:
    return [digest(inspect.getsource(module)) for module in (comparison, samples)]


def _comparisons(
    claims: Mapping[str, tuple[Claim, Statement]],
    development: Development,
    functions: twins.Functions,
    everything: bool,
    found: Disagreements,
) -> _Users:
    reached = {
        name: twins.code_behind(claim, statement, development, functions).names
        | development.definitions_behind(statement.proposition)
        for name, (claim, statement) in claims.items()
    }
    users: dict[str, tuple[Comparison, list[str]]] = {}
    for name, function in functions.items():
        resting = [claim for claim, names in reached.items() if name in names]
        if resting or everything:
            if made := comparison.of_definition(name, function, development.definitions):
                users[name] = made, resting
            else:
                found.add(f"there are no sample arguments to compare `{name}` at", resting, True)
    for name, (claim, _) in claims.items():
        try:
            for made in comparison.of_claim(claim, development.definitions):
                users.setdefault(f"{made.subject} {made.coq}", (made, []))[1].append(name)
        except Exception as error:  # A claim that crashes stops no other.
            found.add(f"{type(error).__name__}: {error}", [name], False)
    return list(users.values())


def _start_evaluating(
    build: Build, development: Development, name: str, users: _Users, how: str
) -> str:
    lines = [
        f"From {ROOT} Require Import {HASHING}.",
        imports_of_definitions(development),
        comparison.preamble(),
        "Set Printing Depth 1000000.",
    ]
    for k, (each, _) in enumerate(users):
        # As a definition, so that one that Coq cannot read is left out and costs no other.
        values = f"{ROOT}.{HASHING}.{how} ({each.coq})"
        printing = f"let x := eval vm_compute in ({values}) in idtac x; exact I"
        lines.append(f'Redirect "{name}{k}" Definition values{k} : True := ltac:({printing}).')
    imports = [HASHING, *development.definition_modules]
    build.add(f"{GENERATED}.{name}", "\n".join([*lines, ""]), imports)
    return name


def _evaluated(build: Build, name: str, count: int) -> list[list[int]]:
    build.result(f"{GENERATED}.{name}")
    printed = (build.output(f"{name}{k}") for k in range(count))
    return [[int(number) for number in re.findall(r"\b\d+", text)] for text in printed]
