"""The certificates folder of the reports."""

import hashlib
from pathlib import Path

from ..errors import InputError
from .storage import read_results


def earlier_certificates(folder: Path) -> list[Path]:
    """Those that the folder's results.json vouches for. Any other file there is the user's."""
    try:
        records = read_results(folder / "results.json")["claims"]
    except InputError:
        return []
    hashes = {f"{r['id']}.smt2": r["certificate"]["sha256"] for r in records if "certificate" in r}
    found = sorted((folder / "certificates").glob("*.smt2"))
    return [path for path in found if path.name in hashes and hashes[path.name] == _hash(path)]


def _hash(path: Path) -> str | None:
    try:
        return hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).hexdigest()
    except OSError:
        return None
