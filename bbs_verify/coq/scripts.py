"""The Coq file that proves a claim by a plan. Nothing here is trusted: Coq checks the file."""

from collections.abc import Mapping

from ..kernel.plans import Derivation, Invariant, Lemma, Plan, Step
from ..terms.laws import Law
from ..terms.printing import write, write_domain
from .derivations import by_derivation, name_of
from .development import NOTICE, ROOT, Development, words_of
from .invariants import by_invariant
from .lemmas import identifier
from .restating import lemma_from_theorem, theorem_from_lemma
from .statements import Statement

_FACTS = "Conjectures.Facts"

Cited = Mapping[str, tuple[Law, str, str]]
"""By the id of a claim that a plan cites: its law, the module of its theorem, and that theorem."""


def proof_text(
    statement: Statement, law: Law, plan: Plan, cited: Cited, development: Development
) -> str:
    """Raises `NoProof` if a part of the plan has no counterpart in Coq."""
    lemmas = [*plan.lemmas, Lemma("main", law, plan.proof)]
    laws = {("lemma", x.name): x.law for x in lemmas}
    laws |= {("claim", name): other for name, (other, _, _) in cited.items()}
    parts = []
    for name, (other, module, theorem) in cited.items():
        own, full = name_of(Step("claim", name, ())), f"{ROOT}.{module}.{theorem}"
        parts.append(_titled(other, lemma_from_theorem(own, full, other, development)))
    for lemma in lemmas:
        if isinstance(lemma.proof, Invariant):
            text = by_invariant(identifier(lemma.name), lemma.law, lemma.proof)
        else:
            named = {s: laws[s.kind, s.name] for s in lemma.proof.steps if (s.kind, s.name) in laws}
            text = by_derivation(identifier(lemma.name), lemma.law, lemma.proof, named)
        parts.append(_titled(lemma.law, text))
    rules = {Invariant: "Conjectures.Invariants", Derivation: "Conjectures.Unfoldings"}
    imports = sorted({rules[type(lemma.proof)] for lemma in lemmas})
    # These facts need most of the library, so an export goes without them if it can.
    if words_of(development.code[_FACTS]) & {name_of(x) for x in plan.steps if x.kind == "fact"}:
        imports.append(_FACTS)
    head = [NOTICE, f"From {ROOT} Require Import {' '.join(imports)} {statement.module}."]
    if cited:
        head.append(f"From {ROOT} Require {' '.join(sorted({x[1] for x in cited.values()}))}.")
    head += [f"From {ROOT} Require Import Conjectures.Restating.", "Local Open Scope Z_scope."]
    last = theorem_from_lemma(statement.name, "main", law, development)
    return "\n\n".join(["\n".join(head), *parts, last]) + "\n"


def comment(text: str) -> str:
    """A user's text can neither end the comment nor open a string in it."""
    return f"(** {' '.join(text.replace('*', '·').replace(chr(34), chr(39)).split())} *)"


def _titled(law: Law, text: str) -> str:
    return f"{comment(f'For {write_domain(law)}: {write(law.statement)}')}\n{text}"
