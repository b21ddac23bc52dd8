"""A plan in words, as Markdown: the lemmas in order, and each invariant in named quantities."""

import re
from collections.abc import Mapping

from ..catalogue.claims import Claim
from ..kernel.facts import AUXILIARY
from ..kernel.plans import Derivation, Invariant, Plan
from ..systems.machines.wires import Wire
from ..terms.laws import Law
from ..terms.printing import write, write_domain
from ..terms.terms import Constant, Term, all_parts
from .lemmas import is_witness

_MEANINGS = {
    "load": "the load of a carrier",
    "total": "a running total; in a comparison, the right side less the left side so far",
    "site": "the number of cells so far",
    "position": "the position that the rigging has reached",
    "part": "the size of the part that is being read",
    "sites_left": "the number of cells until the given site",
    "spare_boxes": "the empty boxes less the balls so far",
    "after_ball": "the last cell was a ball",
    "after_box": "the last cell was an empty box",
    "waiting_pair": "a pair was removed, and the next cell decides whether it is recorded",
    "seen": "the first sites have been read",
    "violated": "the condition has failed",
    "differ": "the two sides have differed",
    "overflowed": "one side has run too far ahead",
    "left_ahead": "the left side is ahead",
    "queue_used": "a cell of the side that is ahead is waiting",
    "queue_one": "that waiting cell is a ball",
    "place": "the place within the constant, or within the block that is repeated",
    "distance": "the distance from the last ball",
    "highest": "the highest load so far",
    "has_entries": "an entry has arrived",
    "found": "the entry has been found",
    "entry": "one of the latest entries",
    "entries_left": "the number of entries until the one that is wanted",
    "largest": "the largest entry so far",
    "smallest": "the smallest entry so far",
}


_RULES = {
    "instance": "an instance of the quantifier",
    "witness": "a witness, or a counterexample, for the quantifier",
    "last summand": "taking the last summand off the sum",
    "by index": "running over the indices in place of the entries",
}


def code(text: str) -> str:
    """A user's text stays text, also in a table."""
    return f"`{' '.join(text.replace('`', chr(39)).replace('|', '∣').split())}`"


def account_of(law: Law, plan: Plan, claims: Mapping[str, Claim]) -> list[str]:
    lines = []
    for lemma in plan.lemmas:
        lines += [f"**{lemma.name}.** {_stated(lemma.law)}", ""]
        lines += _proof(lemma.law, lemma.proof, claims)
    lines += [f"**The theorem.** {_stated(law)}", ""] if plan.lemmas else []
    return lines + _proof(law, plan.proof, claims)


def _stated(law: Law) -> str:
    return f"For {code(write_domain(law))}: {code(write(law.statement))}."


def _proof(law: Law, proof: Derivation | Invariant, claims: Mapping[str, Claim]) -> list[str]:
    if isinstance(proof, Invariant):
        return _invariant(law, proof)
    uses: dict[str, list[str]] = {}
    for step in proof.steps:
        if step.kind == "claim":
            paper, cited = claims[step.name].paper, claims[step.name].content
            what = f"the claim {code(step.name)}" + (f" ({code(paper)})" if paper else "")
            what += f", that {code(write(cited.statement))}" if isinstance(cited, Law) else ""
        elif step.kind == "binder":
            what = _RULES.get(step.name, step.name)
        else:
            what = {
                "value": "a computation",
                "itself": "the induction hypothesis",
                "lemma": step.name,
            }.get(step.kind, "")
        if what:
            uses.setdefault(what, []).append(code(", ".join(map(_value, step.values))))
    inducts = any(step.kind == "itself" for step in proof.steps)
    inducts = inducts and not isinstance(proof.measure, Constant)
    start = f"By induction on {code(write(proof.measure))}. " if inducts else ""
    lines = [f"{start}It follows by arithmetic from:", ""]
    lines += [f"- {what}, at {'; '.join(dict.fromkeys(at))}" for what, at in uses.items()]
    if facts := dict.fromkeys(step.name for step in proof.steps if step.kind == "fact"):
        lines.append(f"- these facts about the definitions: {'; '.join(facts)}")
    return [*lines, ""] if lines[2:] else ["It follows by arithmetic alone.", ""]


def _value(term: Term) -> str:
    """An auxiliary function and a witness have no notation."""
    unnamed = [x for x in all_parts(term) if x.operator in AUXILIARY or is_witness(x)]
    return "a value that the proof names" if unnamed else write(term)


def _invariant(law: Law, proof: Invariant) -> list[str]:
    from .invariants import circuit_of

    citing, cases = circuit_of(law, proof)
    names = {register: register.name.replace(".", "") for register in citing.circuit.start}
    lines = ["Read the state from the left, and keep these quantities:", ""]
    lines += ["| Name | Meaning | For |", "|---|---|---|"]
    for register, name in names.items():
        meaning = _MEANINGS.get(register.name.partition(".")[0], "a register")
        lines.append(f"| `{name}` | {meaning} | {code(write(citing.owners[register]))} |")
    lines += [
        "",
        "By induction on the cells, one of the following cases holds for as long as the state may"
        " lie in the domain. Past the last ball the machines come to rest, and each case then gives"
        " the statement.",
        "",
        "| Just these hold | And |",
        "|---|---|",
    ]
    names |= {wire: name for name, wire in citing.parameters.items()}
    for case in cases:
        flags = ", ".join(f"`{names[flag]}`" for flag, value in case.flags.items() if value.value)
        tests = ", ".join(code(_relation(test, names)) for test in case.tests)
        lines.append(f"| {flags or 'none'} | {tests} |")
    return [*lines, ""]


def _relation(test: Wire, names: Mapping[Wire, str]) -> str:
    """With each summand on the side where it is positive."""
    summands: dict[str, int] = {}
    waiting = [(test.inputs[1], 1), (test.inputs[0], -1)]
    while waiting:
        wire, factor = waiting.pop(0)
        if wire.inputs:
            factor *= wire.value if wire.kind == "scale" else 1
            waiting += [(source, factor) for source in wire.inputs]
        else:
            name, value = (names[wire], 1) if wire.kind == "variable" else ("", wire.value)
            summands[name] = summands.get(name, 0) + factor * value

    def side(sign: int) -> str:
        parts = [f"{sign * k}·{name}" for name, k in summands.items() if sign * k > 0]
        parts.sort(key=lambda part: part.endswith("·"))
        return " + ".join(re.sub(r"^1·(?=.)|·$", "", part) for part in parts) or "0"

    return f"{side(-1)} ≤ {side(1)}" if test.kind == "at_most" else f"{side(1)} = {side(-1)}"
