"""The generated files that proofs/ keeps, so that `make -C proofs` needs no Python.

`python -m bbs_verify.coq.standalone` writes them again. `certify` never reads them: it generates
its own statements from the claims.
"""

import re
import textwrap
from collections.abc import Iterable, Sequence
from contextlib import suppress

from ..catalogue.claims import Claim
from ..catalogue.finding import paper_claims
from .development import GENERATED, ROOT, STATEMENT_MODULES, Development, file_name, proofs_folder
from .expressions import NoStatement
from .lemmas import FACT_STATEMENTS, fact_statements
from .statements import Statement, refutations_text, statement_of, statements_text

COMMAND = "python -m bbs_verify.coq.standalone"

_NOTICE = f"Do not edit: `{COMMAND}` writes this file."
_QUIET = "-arg -w -arg -deprecated-from-Coq,-notation-for-abbreviation"
"""Rocq 9 asks for two spellings that Coq 8.16 does not have."""
_NUMBERED = re.compile(r"(?:Lemma|Theorem|Proposition) (\d+)")
_PAPER_HEAD = """\
(** The numbered statements of Kakei, Nimmo, Tsujimoto and Willox, "Linearization of the box-ball
    system: an elementary approach", arXiv:1709.10195.

    Each has the paper's number, and uses only the names of the folder Definitions. Where an erratum
    applies, it is stated as repaired, and the form as printed is refuted after it. Compiling this
    file prints what each theorem assumes: "Closed under the global context" if it uses no axiom. *)
"""

_Stated = tuple[Claim, Statement]


def generated_files() -> dict[str, str]:
    """The text of each, by its path in proofs/."""
    development = Development.read()
    stated: list[_Stated] = []
    for claim in paper_claims().values():
        with suppress(NoStatement):  # A worked example.
            stated.append((claim, statement_of(claim, development)))
    statements = [statement for _, statement in stated]
    modules = {FACT_STATEMENTS: fact_statements()}
    for module in STATEMENT_MODULES:
        modules[module] = statements_text(module, statements, development)
        modules[_refutations(module)] = refutations_text(module, statements)
    modules["Paper"] = _paper_text(stated, development)
    paths = sorted(map(file_name, {*development.modules, *modules} - {"Paper"}))
    project = [f"# {_NOTICE}", f"-Q . {ROOT}", _QUIET, *paths, "Paper.v", ""]
    files = {file_name(module): f"(* {_NOTICE} *)\n{text}" for module, text in modules.items()}
    return files | {"_CoqProject": "\n".join(project)}


def _refutations(module: str) -> str:
    return f"{GENERATED}.Refutations{module.removeprefix('Statements')}"


def _paper_text(stated: Sequence[_Stated], development: Development) -> str:
    by_number: dict[int, list[_Stated]] = {}
    for claim, statement in stated:
        if found := _NUMBERED.fullmatch(_place(claim)):
            by_number.setdefault(int(found[1]), []).append((claim, statement))
    homes = {
        s.theorem: _refutations(s.module) if s.refutation else development.theorems[s.theorem]
        for parts in by_number.values()
        for _, s in parts
    }
    # The proofs are not imported, so that none of their names can change what a statement means.
    definitions = development.closure(development.definition_modules)
    imports = _command("Require", sorted(set(homes.values())))
    imports += _command("Require Import", definitions)
    sections = [_section(by_number[number], homes) for number in sorted(by_number)]
    return "\n".join([_PAPER_HEAD + imports, *sections])


def _place(claim: Claim) -> str:
    """A second repair is not the paper's. It stands with the first, whose id it extends."""
    if claim.erratum and claim.beyond_paper:
        return paper_claims().get(claim.id.rpartition("-")[0], claim).paper
    return claim.paper


def _section(stated: Sequence[_Stated], homes: dict[str, str]) -> str:
    """One numbered statement: all its parts as one theorem, and then each variant."""
    place = _place(stated[0][0])
    name = place.replace(" ", "_")
    parts = [(c, s) for c, s in stated if not s.refutation and not c.beyond_paper]
    theorems = [_theorem(name, parts, homes)]
    for claim, statement in stated:
        if (claim, statement) not in parts:
            ending = "as_printed_fails" if statement.refutation else claim.id.rpartition("-")[2]
            theorems.append(_theorem(f"{name}_{ending}", [(claim, statement)], homes))
    return "\n".join([f"(** * {place} *)\n", *theorems])


def _theorem(name: str, parts: Sequence[_Stated], homes: dict[str, str]) -> str:
    notes = [_note(claim) for claim, _ in parts]
    # `Statement.text` is a header, the proposition wrapped and indented, and a full stop.
    bodies = [s.text.partition("\n")[2].removesuffix(".").strip() for _, s in parts]
    if parts[0][1].refutation:
        proposition = f"~ ({bodies[0]})"
    else:
        proposition = " /\\\n  ".join(f"({body})" for body in bodies) if bodies[1:] else bodies[0]
    *first, proof = [f"{homes[s.theorem]}.{s.theorem}" for _, s in parts]
    for earlier in reversed(first):
        proof = f"(conj {earlier}\n  {proof})"
    comment = "\n\n".join(textwrap.fill(note, 96) for note in notes)
    return (
        f"(** {textwrap.indent(comment, '    ').lstrip()} *)\n"
        f"Theorem {name} :\n  {proposition}.\n"
        f"Proof. exact {proof}. Qed.\n"
        f'Goal True. idtac "{name}:". Abort.\nPrint Assumptions {name}.\n'
    )


def _note(claim: Claim) -> str:
    if claim.erratum is None:
        return f"[{claim.id}] {claim.says}"
    how = "As printed" if claim.expected == "refuted" else "As repaired"
    return f"[{claim.id}] {how} (erratum {claim.erratum.number}): {claim.says}"


def _command(verb: str, modules: Iterable[str]) -> str:
    line = f"From {ROOT} {verb} {' '.join(modules)}."
    return textwrap.fill(line, 100, subsequent_indent="  ") + "\n"


def write_generated_files() -> None:
    for name, text in generated_files().items():
        path = proofs_folder() / name
        # An untouched file keeps its date, so that `make` does not compile all the proofs again.
        if not path.exists() or path.read_text(encoding="utf-8") != text:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8", newline="\n")
            print(f"wrote {path}")


if __name__ == "__main__":
    write_generated_files()
