"""Prints docs/operators.md. `make docs` writes it, and a test checks that it is current."""

import inspect
import sys

import bbs_verify
from bbs_verify.notation.vocabulary import FUNCTIONS, vocabulary_of
from bbs_verify.terms.operators import OPERATORS
from bbs_verify.terms.system import PAPERS, system_named

OTHERS = {"boxes": "boxes:2", "ring": "ring", "colours": "colours:2"}

HEAD = """# Operators

This page is generated from the table of operators. Each computes on a state, and serves in a claim
and in a [conjecture](notation.md). `help` gives its definition with an example. Those marked † are
in `bbs_verify.authoring`, and the others in `bbs_verify`.

| In Python | Printed | Meaning | Systems |
|---|---|---|---|"""


def row(name: str) -> str:
    function = FUNCTIONS[name]
    arguments = ", ".join(
        p.name if p.default is p.empty else f"{p.name}={p.default}"
        for p in inspect.signature(function).parameters.values()
    )
    forms = vocabulary_of(PAPERS).forms
    own = [form.usage for each in forms.values() for form in each if form.name == name]
    printed = ", ".join(f"`{text}`" for text in dict.fromkeys(own) if not text.startswith(name))
    meaning = " ".join((inspect.getdoc(function) or "").partition("\n\n")[0].split())
    known = "evolve" if name == "after" else name
    systems = [short for short, full in OTHERS.items() if known in system_named(full).operators]
    systems = [PAPERS] * (known in OPERATORS) + systems
    where = "all" if len(systems) > len(OTHERS) else ", ".join(systems)
    mark = "" if name in bbs_verify.__all__ else " †"
    cells = [f"`{name}({arguments})`{mark}", printed, meaning, where]
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


if __name__ == "__main__":
    sys.stdout.buffer.write("\n".join([HEAD, *map(row, FUNCTIONS), ""]).encode())
