"""Finding and loading claims: the paper's, and those in a user's files."""

import difflib
import importlib.util
import re
import sys
import traceback
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from types import ModuleType

from ..errors import InputError
from .claims import Claim, collecting
from .conjectures import Conjecture
from .syntax import remember


@dataclass(frozen=True)
class ClaimFile:
    """A file with its text, so that every worker reads the same claims, also on another machine."""

    path: str
    text: str

    @staticmethod
    def read(path: str | Path) -> "ClaimFile":
        try:
            data = Path(path).read_bytes()
            wide = data[:2] in (b"\xff\xfe", b"\xfe\xff")
            text = data.decode("utf-16") if wide else importlib.util.decode_source(data)
        except OSError as error:
            raise InputError(f"cannot read {path}: {error.strerror}") from None
        except (SyntaxError, UnicodeError):
            raise InputError(f"{path} is not UTF-8 text; save it as UTF-8") from None
        return ClaimFile(str(path), text)

    @property
    def seems_to_hold_claims(self) -> bool:
        """Told without running it, since a folder may hold other scripts."""
        return bool(re.search(r"^\s*@(\w+\.)?(claim|counting|values)\b", self.text, re.MULTILINE))


@dataclass(frozen=True)
class Reference:
    """Enough to find one claim again in another process."""

    id: str
    sources: tuple[ClaimFile | Conjecture, ...] = ()

    def load(self) -> Claim:
        return catalogue(self.sources)[self.id]


@lru_cache(maxsize=16)
def catalogue(sources: tuple[ClaimFile | Conjecture, ...] = ()) -> dict[str, Claim]:
    """The paper's claims in the paper's order, and then those of the sources.

    A user's claim may take the id of one of the paper's. It then stands in for it.
    """
    own: dict[str, Claim] = {}
    for source in sources:
        _add(own, [source.claim()] if isinstance(source, Conjecture) else claims_in(source))
    return paper_claims() | own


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
    for path in sorted(paper_folder().glob("*/*.py")):
        _add(claims, [replace(claim, guarded=False) for claim in _run(ClaimFile.read(path))])
    if not claims:
        raise InputError(f"the paper's claims are missing from {paper_folder()}; install again")
    return claims


@lru_cache(maxsize=256)
def claims_in(file: ClaimFile) -> list[Claim]:
    """A user's file may import its neighbours, as a script may."""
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
    remember(file.path, file.text)
    try:
        with collecting() as made:
            exec(compile(file.text, file.path, "exec", dont_inherit=True), vars(module))
    except SyntaxError as error:
        line = f", line {error.lineno}" if error.lineno else ""
        raise InputError(f"{error.filename or file.path}{line}: {error.msg}") from None
    except (Exception, SystemExit) as error:
        lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f[0] == file.path]
        place = f"{file.path}, line {lines[-1]}" if lines else file.path
        kind = "" if isinstance(error, InputError) else f"{type(error).__name__}: "
        raise InputError(f"{place}: {kind}{error}") from None
    # Not those that a module made as the file imported it, which happens only the first time.
    claims = [claim for claim, importing in made if importing is vars(module)]
    about = " ".join((module.__doc__ or "").split()) if len(claims) == 1 else ""
    return [replace(claim, says=claim.says or about) for claim in claims]


def find(name: str, claims: dict[str, Claim]) -> list[Claim]:
    """The claim of this id, or those of this place in the paper."""
    wanted = _plain(name)
    found = [claim for claim in claims.values() if _plain(claim.id) == wanted]
    if found := found or [c for c in claims.values() if c.paper and _plain(c.paper) == wanted]:
        return found
    known = {_plain(n): n for claim in claims.values() for n in (claim.id, claim.paper) if n}
    nearest = [known[match] for match in difflib.get_close_matches(wanted, known, 3, 0.5)]
    hint = f"did you mean {', '.join(nearest)}?" if nearest else "`bbs-verify list` shows them all"
    raise InputError(f"no claim is called {name!r}; {hint}")


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.casefold())
