"""Tells a file that bbs_verify wrote from a user's file of the same name, by how it begins.

The patterns also fit what every earlier version wrote.
"""

import os
import re
from pathlib import Path

from ..errors import InputError
from ..files import check_writable
from ..results.storage import read_results
from .overview import MARKER

_BEGINNINGS = {
    ".html": rf"<!DOCTYPE html>\n{re.escape(MARKER)}",
    ".md": re.escape(MARKER),
    ".tex": r"\\documentclass\[a4paper\]\{article\}\n(\\.*\n)+\n\\ifdim\\pagetotal>0\.75",
    ".csv": r"id,paper,statement,domain,expected,verdict,.*,erratum,note,command"
    r"(,coq)?(,proved_by)?\n|N,.*states,enumerated,closed form\n",
    ".xml": r'<\?xml [^>]*>\n<testsuites[^>]*>\n *<testsuite name="bbs_verify"',
    ".smt2": r"(?s:; Claim: .*?\n; Every query below must answer unsat\.\n)",
    "run.json": r'(?s:\{\n "finished": .*\n "versions": \{\n  "bbs_verify": )',
    # Enough to know ours when it is cut short, or has an open merge conflict.
    "results.json": r'\{\n "schema": [12],\n(<<<<<<< .*\n)? "max_n": \d+,\n',
}
_ENOUGH = 2**20
"""Characters. A certificate opens with its whole statement."""


def is_ours(path: Path, kind: str = "") -> bool:
    """`kind` is a key of `_BEGINNINGS`, for a file whose name the user chose."""
    kind = kind or (path.name if path.name in _BEGINNINGS else path.suffix)
    try:
        if not path.is_file():
            return False
        with path.open(encoding="utf-8-sig", errors="replace") as file:
            if re.match(_BEGINNINGS[kind], file.read(_ENOUGH)):
                return True
        # A tool may have laid the JSON out anew.
        return kind == "results.json" and bool(read_results(path))
    except (OSError, InputError):
        return False


def check_replaceable(path: Path, option: str = "--out", kind: str = "") -> None:
    """Raises unless the file can be written, and is absent, empty or ours."""
    check_writable(path)
    if not os.path.lexists(path) or (path.is_file() and not path.stat().st_size):
        return
    if not is_ours(path, kind):
        raise InputError(
            f"bbs_verify did not write {path} and will not replace it; "
            f"move it, or choose another {option}"
        )
