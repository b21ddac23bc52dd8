"""Whether a checkpoint of format 1 is of the sweep that is wanted now."""

import ast
from collections.abc import Iterator

from ..catalogue.conjectures import Conjecture
from ..catalogue.finding import Reference
from ..catalogue.fingerprints import claim_code, has_python, revisions, source_texts, spell
from ..digests import digest
from ..terms.laws import Law

_RELEASED_CODE = "13435bd59b573c691890f805ca7c633179b4552e131204dabcf329a1cc37f17a"
"""The digest of the first release's source, which is part of each fingerprint of format 1."""


def format_1_objection(saved: str, reference: Reference, law: Law, max_n: int) -> str | None:
    """Why a file of the first release, with the fingerprint `saved`, cannot be resumed, or None.

    That fingerprint hashes the release's source together with the terms that it read from the
    claim. We make it again from today's terms. If the two agree, both versions read the same
    statement. Plain Python has no terms to compare, so its text is searched for doubts.
    """
    matching = (x for x in (law, *law.plainer_forms) if format_1_fingerprint(reference, x) == saved)
    released = next(matching, None)
    if released is None:
        edited = ", or from claim files with another text" * bool(reference.sources)
        return f"the first release made it for another statement than is read now{edited}"
    if corrected := revisions(released):
        return f"results of `{min(corrected)}` have been corrected since the first release"
    if _released_ranges(released, max_n) != law.ranges(max_n):
        return "it tried other values of the parameters"
    if has_python(released) and (construct := next(_misread_constructs(reference), None)):
        return f"the first release may have misread `{construct}`"
    return None


def format_1_fingerprint(reference: Reference, law: Law) -> str:
    """The first release hashed the `repr` of its own classes, which is imitated here."""
    family = f"Family(zeros={law.family.zeros}, lattice={law.family.lattice})"
    each = [f"Parameter(name={p.name!r}, least={p.least})" for p in law.parameters]
    parameters = f"({', '.join(each)}{',' * (len(each) == 1)})"
    rows, roots = spell([law.condition, *law.terms])
    texts = source_texts(reference) if law.counting or has_python(law) else []
    return digest(
        f"({_RELEASED_CODE!r}, {reference.id!r}, {family}, {parameters}, {rows}, {roots}, {texts})"
    )


def _released_ranges(law: Law, n: int) -> dict[str, range]:
    """The values of the parameters that the first release tried."""
    last = n + 1 + min(max([1, *map(abs, law.constants())]), 64)
    return {p.name: range(p.least, max(last, p.least + 2) + 1) for p in law.parameters}


def _misread_constructs(reference: Reference) -> Iterator[str]:
    """Code that the first release ran against its author's meaning: `~True` is -2, so true."""
    typed = [s.expression.strip() for s in reference.sources if isinstance(s, Conjecture)]
    for text in typed or claim_code(reference):
        try:
            nodes = list(ast.walk(ast.parse(text)))
        except (SyntaxError, ValueError):
            continue
        for node in nodes:
            match node:
                case ast.UnaryOp(op=ast.Invert()):
                    yield ast.unparse(node)
                case ast.BinOp(op=ast.BitXor()) if typed:
                    yield ast.unparse(node)
                case ast.Compare(comparators=[ast.BinOp(op=ast.BitAnd() | ast.BitOr()), _, *_]):
                    yield ast.unparse(node)
                case ast.Compare(left, [ast.Eq() | ast.NotEq()], [right]):
                    if _is_list_or_set(left) != _is_list_or_set(right):
                        yield ast.unparse(node)


def _is_list_or_set(node: ast.expr) -> bool:
    if isinstance(node, ast.Call):
        return ast.unparse(node.func) in ("list", "set", "frozenset", "sorted")
    return isinstance(node, ast.List | ast.Set | ast.ListComp | ast.SetComp)
