"""A proof records its premises, and what makes one stays apart from the search."""

import ast
import sys
from importlib.util import resolve_name
from pathlib import Path

import bbs_verify
from bbs_verify.catalogue.finding import Reference
from bbs_verify.engines.induction.engine import prove
from bbs_verify.kernel.trusted import proved_claims

PACKAGE = Path(bbs_verify.__file__).parent


def nodes(file, kind):
    return [node for node in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(node, kind)]


def test_a_proof_counts_only_with_the_proofs_of_its_premises():
    names = ["lattice-levels", "lattice-closure", "lattice-start"]
    derived, *premises = (prove(Reference(name)) for name in names)
    assert (derived.method, derived.premises) == ("derivation", set(names[1:]))
    assert {(proof.method, proof.premises) for proof in premises} == {("invariant", frozenset())}
    assert proved_claims([derived, *premises]) == set(names)
    assert proved_claims([derived, premises[0]]) == {"lattice-closure"}


FENCE = (
    "kernel.",
    "errors.InputError",
    "terms.",
    "systems.machines.",
    "systems.line.machines",
    "systems.line.domains.WORDS",
    "systems.line.library.state.",
    "results.records.Outcome",
    "results.records.Undecided",
)
"""All that a proof by z3 rests on in this package. The last two are only the shapes of records."""


def test_the_kernel_imports_nothing_outside_its_fence():
    found = set()
    for file in (PACKAGE / "kernel").glob("*.py"):
        found |= {alias.name for node in nodes(file, ast.Import) for alias in node.names}
        for node in nodes(file, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), "bbs_verify.kernel")
            found |= {f"{module}.{alias.name}" for alias in node.names}
    ours = {name.removeprefix("bbs_verify.") for name in found if name.startswith("bbs_verify")}
    assert {name for name in ours if not name.startswith(FENCE)} == set()
    others = {name.partition(".")[0] for name in found} - sys.stdlib_module_names
    assert others == {"bbs_verify", "z3"}


def test_only_the_trusted_module_constructs_proofs_and_obligations():
    makers = {
        file.name
        for file in PACKAGE.rglob("*.py")
        for call in nodes(file, ast.Call)
        if ast.unparse(call.func).rpartition(".")[2] in ("Proof", "Obligations")
    }
    assert makers == {"trusted.py"}
