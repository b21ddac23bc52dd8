"""Tells whether two sweeps ask the same of each state, so that their findings may be merged.

A checkpoint must outlive an upgrade, so it holds the claim's `fingerprint` and the `revisions` of
its operators. A cluster's workers must run the very same package, and also compare `code_digest`.
"""

import ast
import re
import sys
from collections.abc import Sequence
from dataclasses import astuple
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from ..digests import digest_of_data
from ..notation.typed import Typed
from ..python.syntax import is_installed
from ..systems.line.library.state import State
from ..terms.laws import Law
from ..terms.system import PAPERS
from ..terms.terms import Binder, Constant, Sort, Term, Variable, subterms
from .finding import ClaimFile, Reference, paper_folder

PACKAGE = Path(__file__).resolve().parents[1]

_PUBLIC = ("bbs_verify", "bbs_verify.authoring")
_DECORATOR = re.compile(r"(\w+\.)?(claim|counting|values)\(")


REVISIONS: dict[str, int] = {}
"""How often results were corrected since the first release. A name that is absent has 0.

Add 1 under an operator's name when any back end gives another value for it than before. Add 1
under "python" when plain Python may get another value in some other way, as from a method of
`State`, and under "sweep" when the order of the words or the meaning of a saved count changes.
Add 1 under "counting" when a closed form of the library, or the classes that are tried, change.
Checkpoints that depend on that name are then refused, and all others go on.
"""

Spelling = tuple[list[tuple[str, str, list[int], object]], list[int]]


@cache
def code_digest() -> str:
    """A digest of every module of the package, whatever its folder, and of the paper's claims."""
    claims = paper_folder()
    modules = [path for path in PACKAGE.rglob("*.py") if not path.is_relative_to(claims)]
    return digest_of_data(_named(PACKAGE, modules), _named(claims, list(claims.rglob("*.py"))))


def _named(folder: Path, files: list[Path]) -> dict[str, str]:
    return {file.relative_to(folder).as_posix(): file.read_text("utf-8") for file in files}


def fingerprint(reference: Reference, law: Law) -> str:
    """A digest of what is asked of each state: the terms, and for plain Python also its code.

    A closed form is no part of it, since no scan runs it: see `closed_form_digest`.
    """
    # Read the user's modules even if no code is needed, before they can change under this process.
    source_texts(reference)
    code = []
    if has_python(law):
        code = claim_code(reference)
        if not (reference.load().file or reference.load().conjecture):
            code.append(code_digest())  # The paper's claims may call anything in the package.
    family = law.family.zeros, law.family.lattice
    parameters = [(parameter.name, parameter.least) for parameter in law.parameters]
    # These come last, and only where there are any, so that stored fingerprints stay as they are.
    more = [astuple(v) for v in law.further] + [law.family.system] * (law.family.system != PAPERS)
    terms = spell([law.condition, *law.terms])
    return digest_of_data(reference.id, family, parameters, terms, code, *more)


def closed_form_digest(reference: Reference, law: Law) -> str:
    """Lengths that were compared and dropped count only while this stays the same."""
    return digest_of_data(law.counting.formula.code, claim_code(reference)) if law.counting else ""


def has_python(law: Law) -> bool:
    return "python" in law.operators


def revisions(law: Law) -> dict[str, int]:
    """The entries of REVISIONS that this law depends on. Plain Python may call any operator."""
    used = {"sweep"} | law.operators
    used |= {"counting"} if law.counting else set()
    return {name: count for name, count in REVISIONS.items() if name in used or "python" in used}


def spell(roots: Sequence[Term]) -> Spelling:
    """Each distinct subterm, after its arguments, and then the place of each root in that list.

    Stored checkpoints hold a hash of this, so it must stay as it is, however terms are kept in
    memory. A subterm is its operator, its sort, the places of its arguments, and its value: a
    parameter's name, an integer, a bool, the edges of a state, or None.
    """
    places = {term: place for place, term in enumerate(subterms(*roots))}
    rows = []
    for term in places:
        value: object = None
        match term:
            case Constant(State() as u):
                value = tuple(u.edges)
            case Constant(value) if term.sort is Sort.STATE:
                value = str(value)
            case Binder():
                value = term.ends, spell([term.body])
            case Variable(value) | Constant(value):
                pass
        rows.append(
            (str(term.operator), term.sort.name, [places[x] for x in term.arguments], value)
        )
    return rows, [places[root] for root in roots]


def source_texts(reference: Reference) -> list[str]:
    """The run's claim files, and then the modules that they import, also inside a function.

    A checkpoint of format 1 holds a hash of this list, so its order and spelling must stay.
    """
    texts = [_text(source) for source in reference.sources]
    return _with_imports(texts)


def claim_code(reference: Reference) -> list[str]:
    """The same as `source_texts`, without what cannot change this claim's values.

    Layout, comments and docstrings go. So do the other claim files, and the other claims of its
    own file unless something names them.
    """
    if (claim := reference.load()).conjecture:
        return [_essentials(_text(claim.conjecture), reference.id, "")]
    path = claim.file
    own = [s for s in reference.sources if not isinstance(s, ClaimFile) or s.path == path]
    texts = _with_imports([_text(source) for source in own])
    whole = "\n".join(texts)
    if re.search(r"__doc__|getdoc|getsource", whole):
        return texts
    return [_essentials(text, reference.id, whole) for text in texts]


def _text(source: object) -> str:
    if isinstance(source, Typed):
        # A text that an earlier release may have misread must not have that release's fingerprint.
        anew = "" if source.was_read_alike else ", read=2"
        return f"Conjecture(expression={source.expression!r}, over={source.over!r}{anew})"
    return source.text if isinstance(source, ClaimFile) else repr(source)


def _essentials(text: str, claim_id: str, whole: str) -> str:
    """One file of `claim_code`. `whole` is all the code, in which a name may be used."""
    try:
        tree = ast.parse(text)
    except (SyntaxError, ValueError):
        return text
    tree.body = [node for node in tree.body if not _is_other_claim(node, claim_id, whole)]
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            node.body = node.body[ast.get_docstring(node) is not None :]
    # A new claim often comes with a new name in the import from this package.
    imports = [n for n in tree.body if isinstance(n, ast.ImportFrom) and n.module in _PUBLIC]
    for line in imports:
        every, line.names = sorted(line.names, key=ast.unparse), []
        words = {"*", *re.findall(r"\w+", ast.unparse(tree))}
        line.names = [alias for alias in every if (alias.asname or alias.name) in words]
    tree.body = [node for node in tree.body if node not in imports or getattr(node, "names", [])]
    return ast.unparse(tree)


def _is_other_claim(node: ast.stmt, claim_id: str, whole: str) -> bool:
    """Whether this defines another claim, whose name occurs nowhere else."""
    return (
        isinstance(node, ast.FunctionDef)
        and node.name.replace("_", "-") != claim_id
        and len(node.decorator_list) == 1
        and bool(_DECORATOR.match(ast.unparse(node.decorator_list[0])))
        and len(re.findall(rf"\b{node.name}\b", whole)) == 1
    )


def _with_imports(texts: list[str]) -> list[str]:
    """The list grows while it is read, so imports are followed to any depth."""
    seen: set[str] = set()
    for text in texts:
        for name in sorted(_imported(text) - seen):
            seen.add(name)
            texts += _own_module(name)
    return texts


@cache
def _imported(text: str) -> frozenset[str]:
    try:
        nodes = list(ast.walk(ast.parse(text)))
    except (SyntaxError, ValueError):
        return frozenset()
    names = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    names += [n.module for n in nodes if isinstance(n, ast.ImportFrom) and n.module and not n.level]
    return frozenset(name.partition(".")[0] for name in names)


def _own_module(name: str) -> list[str]:
    """The text of a user's module, or of each file of their package. Empty if installed."""
    try:
        spec = None if name in sys.stdlib_module_names else find_spec(name)
    except (ImportError, ValueError):
        spec = None
    places = (spec.submodule_search_locations or [spec.origin or ""]) if spec else []
    return [text for place in places if place for text in _read_once(Path(place).resolve())]


@cache
def _read_once(place: Path) -> list[str]:
    """Only once, since Python too keeps a module as it was first read, if its file changes."""
    if is_installed(place):
        return []
    files = sorted(place.rglob("*.py")) if place.is_dir() else [place]
    return [file.read_text("utf-8-sig", "backslashreplace") for file in files if file.is_file()]
