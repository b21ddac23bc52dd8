"""The findings of a sweep's first words, on disk, so that the same command can go on from there."""

import json
import os
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...errors import InputError
from .findings import Findings
from .fingerprints import digest

FORMAT = 1

_INTERVAL = 2.0
_WORK_PER_SAVE = 10
"""A large tally is saved less often, so that saving takes at most a tenth of the time."""


class Checkpoint:
    def __init__(self, folder: str, claim_id: str, fingerprint: str, max_n: int) -> None:
        self._identity: dict[str, Any] = {"format": FORMAT, "claim": claim_id, "max_n": max_n}
        self._identity["fingerprint"] = fingerprint
        self._path = Path(folder, f"{claim_id[:48]}-{max_n}-{fingerprint[:16]}.json")
        self._saved_words, self._next_save = 0, time.monotonic() + _INTERVAL
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot keep checkpoints in {folder}: {error.strerror}") from None
        if not os.access(folder, os.W_OK):
            raise InputError(f"cannot keep checkpoints in {folder}: it is not writable")

    @property
    def due(self) -> bool:
        return time.monotonic() >= self._next_save

    def load(self) -> Findings:
        """Empty findings, unless the record is whole and was made for this very sweep."""
        try:
            record = json.loads(self._path.read_bytes())
            newer = record["format"] > FORMAT
            found = Findings() if newer else self._findings(record)
        except (OSError, ValueError, LookupError, TypeError, RecursionError):
            return Findings()
        if newer:
            raise InputError(
                f"{self._path} is from a newer version of bbs_verify, and was left as it is; "
                "upgrade, or choose another directory"
            )
        self._saved_words = found.words
        return found

    def _findings(self, record: dict[str, Any]) -> Findings:
        if record.pop("checksum") != _checksum(record):
            raise ValueError("damaged")
        if any(record[name] != value for name, value in self._identity.items()):
            raise ValueError("made for another sweep")
        found = Findings(record["words"], record["states"])
        for key, weights, counts in record["tally"]:
            labels = tuple(tuple(x) if isinstance(x, list) else x for x in key)
            found.tally[labels] = dict(zip(weights, counts, strict=True))
        return found

    def save(self, found: Findings) -> None:
        """The earlier record stays until this one is safely on the disk."""
        if found.ended or found.words <= self._saved_words:
            return
        started = time.monotonic()
        record = self._identity | {"words": found.words, "states": found.states}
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


def _checksum(record: dict[str, Any]) -> str:
    return digest(json.dumps(record, sort_keys=True))
