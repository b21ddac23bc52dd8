"""Whether a checkpoint of format 1, which the first release wrote, can be resumed.

Its fingerprint is one hash of that release's code and of the terms that it read from the claim.
The hash of the code is known, so the fingerprint can be made again from today's terms. If the two
agree, both versions read the same statement. A claim that was misread as another term has
another fingerprint.
"""

import ast
import hashlib
from collections.abc import Iterator

from ...language.catalogue import Reference
from ...language.conjectures import Conjecture
from ...language.laws import Law
from .findings import Findings
from .fingerprints import has_python, revisions, spell
from .plain import scan_plainly
from .python_sources import claim_code, source_texts
from .words import batches

_RELEASED_CODE = "13435bd59b573c691890f805ca7c633179b4552e131204dabcf329a1cc37f17a"
_WORDS_TRIED_AGAIN = 256


def format_1_objection(
    saved: str, reference: Reference, law: Law, max_n: int, words: int
) -> str | None:
    """Why the first `words` words must be swept again. None if they need not be."""
    matching = (x for x in (law, *law.plainer_forms) if format_1_fingerprint(reference, x) == saved)
    released = next(matching, None)
    if released is None:
        edited = ", or from claim files with another text" * bool(reference.sources)
        return f"the first release made it for another statement than is read now{edited}"
    if corrected := revisions(released):
        return f"results of `{min(corrected)}` have been corrected since the first release"
    if _released_ranges(released, max_n) != law.ranges(max_n):
        return "it tried other values of the parameters"
    if not has_python(released):
        return None
    if construct := next(_misread_constructs(reference), None):
        return f"the first release may have misread `{construct}`"
    # What the text does not show, such as a list that is held in a variable.
    found = Findings()
    for batch in batches(law.family, max_n, 0, min(words, _WORDS_TRIED_AGAIN)):
        scan_plainly(law, max_n, batch.words(), found)
        if found.ended:
            return "a state that passed in the first release does not pass now"
    return None


def format_1_fingerprint(reference: Reference, law: Law) -> str:
    """The text is spelled out here, so that it does not follow the names of today's classes."""
    family = f"Family(zeros={law.family.zeros}, lattice={law.family.lattice})"
    each = [f"Parameter(name={p.name!r}, least={p.least})" for p in law.parameters]
    parameters = f"({', '.join(each)}{',' * (len(each) == 1)})"
    rows, roots = spell([law.condition, *law.terms])
    texts = source_texts(reference) if law.tally or has_python(law) else []
    return format_1_digest(
        f"({_RELEASED_CODE!r}, {reference.id!r}, {family}, {parameters}, {rows}, {roots}, {texts})"
    )


def format_1_digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()


def _released_ranges(law: Law, n: int) -> dict[str, range]:
    last = n + 1 + min(max([1, *map(abs, law.constants())]), 64)
    return {p.name: range(p.least, max(last, p.least + 2) + 1) for p in law.parameters}


def _misread_constructs(reference: Reference) -> Iterator[str]:
    """Python that the first release ran as it stands, though its author meant something else."""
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
