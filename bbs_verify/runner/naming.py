"""Text that a record holds and a system must accept: a command, and the name of a file.

Both are the same on every system, so that results.json is too.
"""

import re
import shlex
import unicodedata
from collections import Counter
from collections.abc import Collection, Sequence

from ..digests import digest
from ..engines.jobs import USUAL_SMT_N, Settings
from ..results.records import ClaimRecord

_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")
"""Windows takes a file of such a name for a device, whatever its extension."""

_LONGEST_STEM = 200
"""In bytes. File systems allow 255 for the whole name."""


def command_for(record: ClaimRecord, settings: Settings, flags: Sequence[str] = ()) -> str:
    """The command that gives this claim the same checks again."""
    words = ["python", "-m", "bbs_verify"]
    if "file" in record:
        words += ["check", f"{record['file']}::{record['id']}"]
    elif asked := record.get("conjecture"):
        words += ["conjecture", asked["text"]]
        words += ["--over", asked["over"]] * (asked["over"] != "U")
        words += ["--system", asked["system"]] * (asked["system"] != "line")
    else:
        words += ["check", record["id"]]
        words += ["--system", record["system"]] if "system" in record else []
    words += ["--max-n", str(settings.max_n)]
    usual = Settings(smt_n=min(settings.max_n, USUAL_SMT_N))
    for name in ("smt_n", "engines", "seed", "fuzz_cases", "timeout"):
        if (value := getattr(settings, name)) != getattr(usual, name):
            text = ",".join(value) if name == "engines" else str(value).removesuffix(".0")
            words += [f"--{name.replace('_', '-')}", text]
    return " ".join(map(quoted, [*words, *flags]))


def quoted(word: str) -> str:
    """One argument, written so that both a POSIX shell and cmd.exe read it.

    >>> print(quoted("mine.py::late"), quoted('u != State("01")'))
    mine.py::late "u != State(\\"01\\")"
    """
    if re.fullmatch(r"[\w+:,./-]+", word, re.ASCII):
        return word
    # A POSIX shell acts on these even between double quotes, and no spelling suits both.
    if re.search(r'[$`\n]|![^= ]|\\(\\|"|$)', word):
        return shlex.quote(word)
    return '"' + word.replace('"', '\\"') + '"'


def certificate_files(ids: Collection[str]) -> dict[str, str]:
    """For each id a file of its own, also where names ignore case, as on Windows and macOS.

    >>> list(certificate_files(["takagi", "rho", "Rho", "con"]).values())  # doctest: +ELLIPSIS
    ['certificates/takagi.smt2', 'certificates/rho-...', 'certificates/Rho-...', '.../con-...']
    """
    folded = {name: unicodedata.normalize("NFKC", name).casefold() for name in ids}
    sharing, files = Counter(folded.values()), {}
    for name in ids:
        stem = name.encode()[:_LONGEST_STEM].decode(errors="ignore")
        if stem != name or sharing[folded[name]] > 1 or _DEVICE.fullmatch(folded[name]):
            stem += f"-{digest(name)[:8]}"
        files[name] = f"certificates/{stem}.smt2"
    return files
