"""Remembers that an operator's back ends agreed with its definition, and never that they differed.

The key covers the package's files, the code as it stands in memory, the versions of Python and the
compiler, the processor, and all that chooses the cases. It is made by the process that would
otherwise compare, since another may hold other code.
"""

import json
import os
import platform
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import NamedTuple

from ...cache import folder, load, prune, save
from ...digests import digest, digest_of_data
from ...terms.operators import OPERATORS
from ...terms.system import PAPERS, system_named
from ..exhaustive import widths_for
from ..jobs import Settings
from .comparison import Finding, Request
from .live_code import Unknown, live_digest

Found = dict[str, dict[str, Finding]]
"""By operator, and then by back end."""

_PART, _DAYS = "agreements", 30
"""The folder in the cache, and how long an entry that is not used stays there."""


class Compared(NamedTuple):
    found: Found
    remembered: frozenset[str]
    """The operators whose findings are those of an earlier run."""


def recall_or_compare(
    compare: Callable[[list[Request], Settings], Found], requests: list[Request], settings: Settings
) -> Compared:
    """The task of a worker. All the requests are of one system."""
    try:
        code = _code(compare, requests[0].system)
    except Unknown:
        return Compared(compare(requests, settings), frozenset())
    cases = settings.agreement_n, settings.seed, widths_for(settings.max_n)
    keys = {x.name: f"{_PART}/{digest_of_data(code, x, cases)}" for x in requests}
    known = {
        name: {backend: Finding(*counts) for backend, counts in json.loads(saved).items()}
        for name, key in keys.items()
        if not settings.compare_again and (saved := load(key))
    }
    new = [x for x in requests if x.name not in known]
    found = compare(new, settings) if new else {}
    for name, findings in found.items():
        if any(x.difference for x in findings.values()):
            with suppress(OSError, RuntimeError):  # Or the next run would take the old agreement.
                (folder() / keys[name]).unlink()
        else:
            counts = {backend: (x.cases, x.declined) for backend, x in findings.items()}
            save(keys[name], json.dumps(counts).encode())
    if new:
        prune(_PART, _DAYS)
    return Compared(known | found, frozenset(known))


def _code(compare: object, system: str) -> str:
    """The table of operators grows as systems are loaded, so only the rows that matter count."""
    systems = [system_named(name) for name in (PAPERS, system)]
    roots = [compare, *systems, *(OPERATORS[name] for x in systems for name in x.rows())]
    switches = {x: os.environ[x] for x in os.environ if x.startswith(("NUMBA_", "BBS_VERIFY_PORT"))}
    return digest_of_data(live_digest(roots, [OPERATORS]), _installation(), switches)


@cache
def _installation() -> str:
    package = Path(__file__).parents[2]
    files = [digest(path.read_bytes()) for path in sorted(package.rglob("[!.]*.py"))]
    versions = [sys.version, *map(_version, ("numba", "llvmlite", "numpy"))]
    return digest_of_data(files, versions, _processor())


def _version(library: str) -> str:
    try:
        return version(library)
    except PackageNotFoundError:
        return ""


def _processor() -> list[str]:
    """Its model and features. Where the system does not list them, this very machine."""
    with suppress(OSError), open("/proc/cpuinfo", encoding="utf-8", errors="replace") as lines:
        kinds = ("model", "cpu family", "flags", "Features", "CPU part", "CPU implementer")
        if found := {line for line in lines if line.startswith(kinds)}:
            return sorted(found)
    return [platform.node(), platform.machine(), platform.processor()]
