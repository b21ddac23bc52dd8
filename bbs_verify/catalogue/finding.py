"""Finding and loading claims: the paper's, and those in a user's files.

Loading runs each file, gathers the claims that it makes, and checks that every step of a
derivation names one of them.
"""

import difflib
import importlib.util
import os
import re
import sys
import traceback
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from types import ModuleType

from ..errors import InputError
from ..python.syntax import compile_file
from ..terms.symbols import NotATerm, trace
from ..terms.system import PAPERS, reading_in, system_named
from ..terms.terms import STATE, Sort, parameter
from .claims import Claim, Use, collecting
from .conjectures import Conjecture
from .tables import Tabulated
from .text_files import conjectures_in, has_heading, is_text_file


@dataclass(frozen=True)
class ClaimFile:
    """A file with its text, so that every worker reads the same claims, also on another machine."""

    path: str
    text: str

    @staticmethod
    def read(path: str | Path) -> "ClaimFile":
        try:
            data = Path(path).read_bytes()
            wide = data[:2] in (b"\xff\xfe", b"\xfe\xff")  # As Windows PowerShell saves text.
            if wide or is_text_file(str(path)):
                text = data.decode("utf-16" if wide else "utf-8-sig")
            else:
                text = importlib.util.decode_source(data)
        except OSError as error:
            raise InputError(f"cannot read {path}: {error.strerror}") from None
        except (SyntaxError, UnicodeError):
            raise InputError(f"{path} is not UTF-8 text; save it as UTF-8") from None
        return ClaimFile(str(path).replace(os.sep, "/"), text)

    @property
    def seems_to_hold_claims(self) -> bool:
        """Judged from the text, since a folder may hold other scripts that must not be run."""
        if is_text_file(self.path):
            return has_heading(self.text)
        made = r"^\s*@(\w+\.)?(claim|counting|values)\b|^(\w+ = )?(\w+\.)?equidistributed\("
        return bool(re.search(made, self.text, re.MULTILINE))


@dataclass(frozen=True)
class OfSystem:
    """The package's own claims about a system beyond the paper's."""

    name: str


Source = ClaimFile | Conjecture | Tabulated | OfSystem | Claim
"""A claim itself, such as one made in a notebook, serves only in the process that holds it."""


@dataclass(frozen=True)
class Reference:
    """Enough to find one claim again in another process."""

    id: str
    sources: tuple[Source, ...] = ()

    def load(self) -> Claim:
        """A claim that cites no other is found without loading the paper's."""
        own = _own_claims(self.sources).get(self.id)
        return own if own and not own.derivation else catalogue(self.sources)[self.id]


@lru_cache(maxsize=16)
def _own_claims(sources: tuple[Source, ...]) -> dict[str, Claim]:
    own: dict[str, Claim] = {}
    for source in sources:
        if isinstance(source, OfSystem):
            _add(own, list(system_claims(source.name).values()))
            continue
        made = source.claim() if isinstance(source, Conjecture | Tabulated) else source
        _add(own, [made] if isinstance(made, Claim) else claims_in(made))
    return own


@lru_cache(maxsize=16)
def catalogue(sources: tuple[Source, ...] = ()) -> dict[str, Claim]:
    """The paper's claims in the paper's order, and then those of the sources.

    A user's claim may take the id of one of the paper's. It then stands in for it.
    """
    own = _own_claims(sources)
    claims = paper_claims() | own
    # A bad step is noted on its claim and not raised, so that the file's other claims still run.
    for claim in own.values():
        try:
            steps_of(claim, claims)
        except (Exception, SystemExit) as error:
            claims[claim.id] = replace(claim, bad_step=_reason(error))
    return claims


def steps_of(claim: Claim, claims: Mapping[str, Claim]) -> list[Use]:
    """The steps of its derivation. Each names one of the claims, and gives it all its arguments."""
    if claim.derivation is None or claim.parameters is None:
        return []
    try:
        steps = trace(claim.derivation, STATE, *(parameter(p.name) for p in claim.parameters))
    except NotATerm as refusal:
        raise InputError(f"its derivation uses {refusal}") from None
    if not isinstance(steps, list | tuple) or not all(type(step) is Use for step in steps):
        raise InputError("a derivation must return a list of use(...)")
    for step in steps:
        _check_step(step, claims)
    return list(steps)


def _check_step(step: Use, claims: Mapping[str, Claim]) -> None:
    start = f"{step.place}: its derivation"
    if not isinstance(step.id, str):
        raise InputError(f'{start} must name a claim by its id, as in use("phi-shift", u)')
    usable = {name: c.parameters for name, c in claims.items() if c.parameters is not None}
    if step.id not in usable:
        hint = "" if step.id in claims else f"; {_nearest(step.id, usable)}"
        raise InputError(f"{start} uses {step.id}, which is no claim about states{hint}")
    names = [p.name for p in usable[step.id]]
    sorts = [term.sort for term in (step.state, *step.parameters.values())]
    if set(step.parameters) != set(names) or sorts != [Sort.STATE] + [Sort.INTEGER] * len(names):
        wanted = ", ".join(["a state", *(f"{name}=" for name in names)])
        raise InputError(f"{start} must give {step.id} {wanted}")


def _add(claims: dict[str, Claim], more: list[Claim]) -> None:
    for claim in more:
        if claim.id in claims:
            places = dict.fromkeys([claims[claim.id].file, claim.file])
            raise InputError(f"two claims have the id {claim.id}, in {' and '.join(places)}")
        claims[claim.id] = claim


def paper_folder() -> Path:
    """Inside the installed package, or beside it in a checkout. Never the working directory's."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "paper_claims"
    return installed if installed.is_dir() else package.parent / "claims"


@cache
def paper_claims() -> dict[str, Claim]:
    claims: dict[str, Claim] = {}
    for path in sorted(paper_folder().glob("*/[!.]*.py")):
        _add(claims, [replace(claim, guarded=False) for claim in _run(ClaimFile.read(path))])
    if not claims:
        raise InputError(f"the paper's claims are missing from {paper_folder()}; install again")
    for claim in claims.values():
        steps_of(claim, claims)
    return claims


def sources_of(system: str) -> tuple[Source, ...]:
    """What a reference to one of its `system_claims` needs."""
    return () if system == PAPERS else (OfSystem(system),)


@cache
def system_claims(name: str) -> dict[str, Claim]:
    """The claims that `all --system` runs. One folder serves `boxes:L` for every L."""
    system, claims = system_named(name), dict[str, Claim]()
    if system.name == PAPERS:
        return paper_claims()
    folder = paper_folder() / "systems" / system.claims
    with reading_in(system.name):
        for path in sorted(folder.glob("[!.]*.py")) if system.claims else ():
            found = _run(ClaimFile.read(path))
            _add(claims, [replace(x, guarded=False, of_system=system.name) for x in found])
    if not claims:
        raise InputError(f"the package has no claims about {system.name}; `conjecture` takes it")
    return claims


@lru_cache(maxsize=256)
def claims_in(file: ClaimFile) -> list[Claim]:
    """A user's file may import its neighbours, as a script may."""
    if is_text_file(file.path):
        return [replace(claim, file=file.path) for claim in conjectures_in(file.path, file.text)]
    folder = str(Path(file.path).resolve().parent)
    if folder not in sys.path:
        sys.path.append(folder)
    claims = [replace(claim, file=file.path) for claim in _run(file)]
    if not claims:
        raise InputError(f"{file.path} holds no claim; mark a function with @claim(over=U)")
    _add({}, claims)
    return claims


def _run(file: ClaimFile) -> list[Claim]:
    module = ModuleType(f"bbs_verify_claims_{re.sub(r'[^A-Za-z0-9]', '_', file.path)}")
    module.__file__ = file.path
    sys.modules[module.__name__] = module  # Dataclasses look for their module there.
    try:
        with collecting() as made:
            exec(compile_file(file.path, file.text), vars(module))
    except SyntaxError as error:
        line = f", line {error.lineno}" if error.lineno else ""
        raise InputError(f"{error.filename or file.path}{line}: {error.msg}") from None
    except (Exception, SystemExit) as error:
        lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f[0] == file.path]
        place = f"{file.path}, line {lines[-1]}" if lines else file.path
        raise InputError(f"{place}: {_reason(error)}") from None
    # Leave out the claims of a module that the file imports. Python runs a module only once, so
    # they would belong to whichever file happened to import it first.
    claims = [claim for claim, importing in made if importing is vars(module)]
    about = " ".join((module.__doc__ or "").split()) if len(claims) == 1 else ""
    return [replace(claim, says=claim.says or about) for claim in claims]


def _reason(error: BaseException) -> str:
    return str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"


def find(name: str, claims: dict[str, Claim]) -> list[Claim]:
    """The claim of this id, or those of this place in the paper."""
    if name in claims:  # Another id may differ from it only in case.
        return [claims[name]]
    wanted = normalised(name)
    found = [claim for claim in claims.values() if normalised(claim.id) == wanted]
    if found := found or [c for c in claims.values() if c.paper and normalised(c.paper) == wanted]:
        return found
    known = (n for claim in claims.values() for n in (claim.id, claim.paper) if n)
    raise InputError(f"no claim is called {name!r}; {_nearest(name, known)}")


def _nearest(name: str, names: Iterable[str]) -> str:
    known = {normalised(other): other for other in names}
    nearest = [known[match] for match in difflib.get_close_matches(normalised(name), known, 3, 0.5)]
    return f"did you mean {', '.join(nearest)}?" if nearest else "`bbs-verify list` shows them all"


def normalised(name: str) -> str:
    """Without case, spaces, hyphens or underscores, so that lemma_5 matches "Lemma 5"."""
    return re.sub(r"[\s_-]", "", name.casefold())
