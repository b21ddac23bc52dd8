"""A proof records its premises, and what makes one stays apart from the search."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import bbs_verify
from bbs_verify.engines.induction.engine import prove
from bbs_verify.engines.induction.trusted import proved_claims
from bbs_verify.language.catalogue import Reference

PACKAGE = Path(bbs_verify.__file__).parent
TRUSTED = [f"induction.{name}" for name in ("trusted", "derivations", "facts", "plans")]
TRUSTED += ["circuits.assembly", "circuits.smtlib"]


def nodes(file, kind):
    return [node for node in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(node, kind)]


def test_a_proof_counts_only_with_the_proofs_of_its_premises():
    names = ["lattice-levels", "lattice-closure", "lattice-start"]
    derived, *premises = (prove(Reference(name)) for name in names)
    assert (derived.method, derived.premises) == ("derivation", set(names[1:]))
    assert {(proof.method, proof.premises) for proof in premises} == {("invariant", frozenset())}
    assert proved_claims([derived, *premises]) == set(names)
    assert proved_claims([derived, premises[0]]) == {"lattice-closure"}


def test_the_trusted_modules_import_no_other_engine_code():
    allowed = tuple(f"bbs_verify.engines.{name}." for name in TRUSTED)
    for name in TRUSTED:
        folder, module = name.split(".")
        for node in nodes(PACKAGE / "engines" / folder / f"{module}.py", ast.ImportFrom):
            relative = "." * node.level + (node.module or "")
            source = resolve_name(relative, f"bbs_verify.engines.{folder}")
            for imported in (f"{source}.{alias.name}." for alias in node.names):
                assert imported.startswith(allowed) or ".engines." not in imported, name


def test_only_the_trusted_module_constructs_proofs_and_obligations():
    makers = {
        file.name
        for file in (PACKAGE / "engines").rglob("*.py")
        for call in nodes(file, ast.Call)
        if ast.unparse(call.func).rpartition(".")[2] in ("Proof", "Obligations")
    }
    assert makers == {"trusted.py"}
