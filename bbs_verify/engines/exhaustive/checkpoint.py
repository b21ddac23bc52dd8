"""The findings of a sweep's first words, on disk, so that the same command can go on from there."""

import json
import os
import re
import time
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...language.catalogue import Reference
from ...language.laws import Law
from .findings import Findings
from .fingerprints import digest, fingerprint, has_python, revisions
from .migration import format_1_digest, format_1_objection
from .words import word_count

FORMAT = 2

_INTERVAL = 2.0
_WORK_PER_SAVE = 10
"""A large tally is saved less often, so that saving takes at most a tenth of the time."""

Record = dict[str, Any]


class _Refused(Exception):
    """Says why a file cannot be resumed."""


class Checkpoint:
    def __init__(self, folder: str, reference: Reference, law: Law, max_n: int) -> None:
        self._reference, self._law, self._max_n = reference, law, max_n
        self._identity: Record = {
            "format": FORMAT,
            "claim": reference.id,
            "max_n": max_n,
            "fingerprint": fingerprint(reference, law),
            "parameters": {name: [r[0], r[-1]] for name, r in law.ranges(max_n).items()},
            "revisions": revisions(law),
        }
        # Another sweep has another name, so that neither writes over the other.
        self._path = Path(folder, f"{reference.id[:48]}-{max_n}-{digest(self._identity)[:16]}.json")
        self._saved_words, self._next_save = 0, time.monotonic() + _INTERVAL
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot keep checkpoints in {folder}: {error.strerror}") from None
        if not os.access(folder, os.R_OK | os.W_OK):
            raise InputError(f"cannot keep checkpoints in {folder}: it is not writable")

    @property
    def due(self) -> bool:
        return time.monotonic() >= self._next_save

    def load(self) -> tuple[Findings, list[str]]:
        """The furthest findings that were saved for this very sweep, and what to tell the user."""
        usable: dict[Path, Findings] = {}
        refused: dict[Path, str] = {}
        pattern = re.escape(self._reference.id[:48]) + r"-\d+-[0-9a-f]{16}\.json"
        for path in sorted(self._path.parent.iterdir()):
            if re.fullmatch(pattern, path.name):
                try:
                    usable[path] = self._read(path)
                except _Refused as refusal:
                    refused[path] = str(refusal)
        if self._path in refused:
            refused[self._set_aside()] = refused[self._path]
            del refused[self._path]
        if not usable:
            return Findings(), [
                f"{self._reference.id}: not resumed from {path}, which is kept: {reason}"
                for path, reason in refused.items()
            ]
        path = max(usable, key=lambda path: (usable[path].words, path == self._path))
        if path != self._path:
            self.save(usable[path])  # In today's format. The earlier file stays as it is.
        self._saved_words = usable[path].words
        return usable[path], self._resuming(path)

    def _resuming(self, path: Path) -> list[str]:
        name, total = self._reference.id, word_count(self._law.family, self._max_n)
        notes = [f"{name}: resumed from {path}, with {self._saved_words:,} of {total:,} words done"]
        if has_python(self._law):
            notes.append(
                f"{name}: warning: this claim is plain Python, and data files that it reads are "
                "not tracked; if one has changed, choose another --checkpoint directory"
            )
        return notes

    def _read(self, path: Path) -> Findings:
        try:
            record = json.loads(path.read_bytes())
            if newer := record["format"] > FORMAT:
                if not path.name.startswith(f"{self._reference.id[:48]}-{self._max_n}-"):
                    raise _Refused("it is from a newer version of bbs_verify")
            else:
                found = _findings(record)
                objection = self._objection(record, found)
        except OSError as error:
            raise _Refused(f"it cannot be read ({error.strerror})") from None
        except (ValueError, LookupError, TypeError, RecursionError):
            raise _Refused("it is damaged") from None
        if newer:
            raise InputError(
                f"{path} is from a newer version of bbs_verify, and was left as it is; "
                "upgrade, or choose another directory"
            )
        if objection:
            raise _Refused(objection)
        return found

    def _objection(self, record: Record, found: Findings) -> str | None:
        wanted = self._identity
        if record["claim"] != wanted["claim"]:
            return f"it is of the claim {record['claim']}"
        if record["max_n"] != self._max_n:
            return f"it was made with --max-n {record['max_n']}"
        if record["format"] == 1:
            return format_1_objection(
                record["fingerprint"], self._reference, self._law, self._max_n, found.words
            )
        if record["fingerprint"] != wanted["fingerprint"]:
            return "the statement has changed" + ", or the code that it runs" * has_python(
                self._law
            )
        if record["parameters"] != wanted["parameters"]:
            return "it tried other values of the parameters"
        if changed := record["revisions"].items() ^ wanted["revisions"].items():
            return f"results of `{min(changed)[0]}` have been corrected between the two versions"
        return None

    def _set_aside(self) -> Path:
        """The next save would write over it."""
        names = (self._path.with_suffix(f".refused-{number}") for number in count(1))
        try:
            return self._path.rename(next(name for name in names if not name.exists()))
        except OSError as error:
            raise InputError(f"cannot use or rename {self._path}: {error.strerror}") from None

    def save(self, found: Findings) -> None:
        """The earlier record stays until this one is safely on the disk."""
        if found.ended or found.words <= self._saved_words:
            return
        started = time.monotonic()
        record = {**self._identity, "words": found.words, "states": found.states}
        record["tally"] = [(key, [*by], [*by.values()]) for key, by in found.tally.items()]
        temporary = self._path.with_suffix(f".{os.getpid()}.tmp")
        try:
            with temporary.open("w", encoding="utf-8") as file:
                file.write(json.dumps(record | {"checksum": _checksum(record)}))
                file.flush()
                os.fsync(file.fileno())
            temporary.replace(self._path)
        except OSError as error:
            raise InputError(
                f"cannot write the checkpoint {self._path}: {error.strerror}; what was saved "
                "earlier is kept, and the same command resumes from it"
            ) from None
        finally:
            with suppress(OSError):
                temporary.unlink()
        now, self._saved_words = time.monotonic(), found.words
        self._next_save = now + max(_INTERVAL, _WORK_PER_SAVE * (now - started))


def _findings(record: Record) -> Findings:
    if record.pop("checksum") != _checksum(record):
        raise ValueError("damaged")
    found = Findings(record["words"], record["states"])
    for key, weights, counts in record["tally"]:
        labels = tuple(tuple(x) if isinstance(x, list) else x for x in key)
        found.tally[labels] = dict(zip(weights, counts, strict=True))
    return found


def _checksum(record: Record) -> str:
    """The same in both formats."""
    return format_1_digest(repr((json.dumps(record, sort_keys=True),)))
