"""A text file of conjectures, one on a line. A line that starts with `# ` is a comment."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import PurePath

from ..digests import digest
from ..errors import InputError
from ..terms.system import PAPERS
from .claims import Claim
from .conjectures import Conjecture

FORMAT = 1
"""A file may say `# bbs-verify conjectures, format 1`. One that does not is of format 1."""

_HEADING = re.compile(
    r"# bbs[-_]verify conjectures(?:, format (?P<format>\d+))?(?:, system (?P<system>\S+))?\s*"
)


def is_text_file(path: str) -> bool:
    return path.lower().endswith(".txt")


def has_heading(text: str) -> bool:
    return any(map(_HEADING.fullmatch, text.splitlines()))


def conjectures_in(path: str, text: str) -> list[Claim]:
    """An id is made from the statement, so that a baseline still finds a line that has moved."""
    claims, system, seen = [], PAPERS, Counter[str]()
    stem = re.sub(r"[\W_]+", "-", PurePath(path).stem).strip("-")[:32] or "line"
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        line = line.strip("\ufeff").strip()
        if heading := _HEADING.fullmatch(line):
            system = heading["system"] or system
            if int(heading["format"] or FORMAT) > FORMAT:
                raise InputError(
                    f"{path} is of format {heading['format']}, from a newer bbs_verify; upgrade"
                )
        if not line or re.match(r"#+(\s|$)", line):
            continue
        conjecture = Conjecture(line, system=system)
        try:
            claim = conjecture.claim()
        except InputError as error:
            raise InputError(f"{path}, line {number}: {error}") from None
        name = f"{stem}-{digest(conjecture.echo + system)[:6]}"
        seen[name] += 1
        name += f"-{seen[name]}" * (seen[name] > 1)
        claims.append(replace(claim, id=name, paper=f"line {number}", line=number))
    if not claims:
        raise InputError(f"{path} holds no conjecture; write one on each line")
    return claims
