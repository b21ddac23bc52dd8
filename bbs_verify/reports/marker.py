"""Tells a page of the reports from a user's own file of the same name."""

from collections.abc import Iterable
from pathlib import Path

from ..errors import InputError

MARKER = "<!-- Written by bbs_verify from results.json. The next run replaces it. -->"


def check_ours(folder: Path, names: Iterable[str]) -> None:
    """`--out docs` must not cost anyone their own errata.md or index.html."""
    if (folder / "results.json").exists():
        return
    for path in (folder / name for name in names if name.endswith((".md", ".html"))):
        try:
            with path.open("rb") as file:
                start = file.read(256)
        except OSError:
            continue
        if start and MARKER.encode() not in start:
            raise InputError(
                f"bbs_verify did not write {path} and will not replace it; choose another --out"
            )
