"""Saves the findings of a sweep's first words, so that the same command can go on from there.

A file is resumed only if it was made for the same statement, bound and ranges of the parameters,
and no operator of the statement has been corrected since. docs/cluster.md describes its fields.
"""

import json
import os
import re
import sys
import time
from base64 import b64decode, b64encode
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import NotRequired, TypedDict, cast

from ...catalogue.finding import Reference
from ...catalogue.fingerprints import closed_form_digest, fingerprint, has_python, revisions
from ...compat.checkpoints import format_1_objection
from ...digests import digest, digest_of_data
from ...errors import InputError
from ...files import FileInUse, WriteError, rename, replace_files
from ...terms.laws import Law
from .extent import bound_of
from .histogram import AgreedLengths, Histogram
from .scanner import Findings, scan_plainly
from .words import states_of, word_count

FORMAT = 2

_INTERVAL = 2.0
"""Seconds between two saves."""

_WORK_PER_SAVE = 10
"""A large histogram is saved less often, so that saving takes at most a tenth of the time."""

_WORDS_TRIED_AGAIN = 256


class _Identity(TypedDict):
    """Which sweep a file belongs to. Format 1 lacks the last two keys."""

    format: int
    claim: str
    max_n: int
    fingerprint: str
    parameters: dict[str, list[int]]
    revisions: dict[str, int]


class _Counts(TypedDict):
    """The fields of `Compared`, and the later histograms. Each is packed, in base 64."""

    closed_form: str
    lengths: int
    classes: int
    rows: list[list[str]]
    histogram: list[str]
    later: list[tuple[int, list[str]]]


class _Record(_Identity):
    """A file, without its checksum."""

    words: int
    states: int
    counts: NotRequired[_Counts]
    tally: NotRequired[Sequence[tuple[Sequence[int | list[int]], list[int], list[int]]]]
    """Format 1 has this instead: each length and key, its weights, and the states of each."""


class _Refused(Exception):
    """Says why a file cannot be resumed."""


class Checkpoint:
    """The file of one sweep. It never writes over a file that it could not resume."""

    def __init__(self, folder: str, reference: Reference, law: Law, max_n: int) -> None:
        self._reference, self._law, self._max_n = reference, law, max_n
        self._identity: _Identity = {
            "format": FORMAT,
            "claim": reference.id,
            "max_n": max_n,
            "fingerprint": fingerprint(reference, law),
            "parameters": {name: [r[0], r[-1]] for name, r in law.ranges(max_n).items()},
            "revisions": revisions(law),
        }
        self._closed_form = closed_form_digest(reference, law)
        self._warned = False
        # Another sweep has another name, so that neither writes over the other.
        name = f"{reference.id[:48]}-{max_n}-{digest_of_data(self._identity)[:16]}.json"
        self._path = Path(folder, name)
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
        name, total = (
            self._reference.id,
            word_count(self._law.family, bound_of(self._law, self._max_n)),
        )
        notes = [f"{name}: resumed from {path}, with {self._saved_words:,} of {total:,} words done"]
        own_closed_form = self._law.counting and self._reference.load().file
        if has_python(self._law) or own_closed_form:
            notes.append(
                f"{name}: warning: this claim runs plain Python, and data files that it reads are "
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
                if record.pop("checksum") != _checksum(record):
                    raise _Refused("it is damaged")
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

    def _objection(self, record: _Record, found: Findings) -> str | None:
        """Why this record is not of the sweep that is wanted. None if it is."""
        wanted = self._identity
        if record["claim"] != wanted["claim"]:
            return f"it is of the claim {record['claim']}"
        if record["max_n"] != self._max_n:
            return f"it was made with --max-n {record['max_n']}"
        if record["format"] == 1:
            objection = format_1_objection(
                record["fingerprint"], self._reference, self._law, self._max_n
            )
            return objection or self._fails_now(found.words)
        # A claim that an earlier version ran as plain Python may be a term by now.
        plainer = (fingerprint(self._reference, form) for form in self._law.plainer_forms)
        was_plain = record["fingerprint"] != wanted["fingerprint"]
        if was_plain and record["fingerprint"] not in plainer:
            or_code = ", or the code that it runs" if has_python(self._law) else ""
            return f"the statement has changed{or_code}"
        if record["parameters"] != wanted["parameters"]:
            return "it tried other values of the parameters"
        if found.compared.lengths and record["counts"]["closed_form"] != self._closed_form:
            return "the closed form has changed, or the code that it runs"
        if changed := record["revisions"].items() ^ wanted["revisions"].items():
            return f"results of `{min(changed)[0]}` have been corrected between the two versions"
        return (
            self._fails_now(found.words) if was_plain or self._reference.load().conjecture else None
        )

    def _fails_now(self, words: int) -> str | None:
        """No fingerprint shows every way in which plain Python may have been misread. Try some."""
        found, tried = Findings(), min(words, _WORDS_TRIED_AGAIN)
        if not (self._law.further or self._law.counting):
            states = states_of(self._law.family, self._max_n, 0, tried)
            scan_plainly(self._law, self._max_n, states, found)
        return (
            "a state that passed in an earlier release does not pass now" if found.ended else None
        )

    def _set_aside(self) -> Path:
        """Rename a refused file that has this sweep's name, which the next save would take."""
        names = (self._path.with_suffix(f".refused-{number}") for number in count(1))
        free = next(name for name in names if not name.exists())
        try:
            rename(self._path, free)
        except OSError as error:
            raise InputError(f"cannot use or rename {self._path}: {error.strerror}") from None
        return free

    def save(self, found: Findings) -> None:
        """The earlier record stays until this one is safely on the disk."""
        if found.ended or found.words <= self._saved_words:
            return
        started = time.monotonic()
        record = cast(_Record, {**self._identity, "words": found.words, "states": found.states})
        if self._law.counting:
            record["counts"] = {
                "closed_form": self._closed_form,
                "lengths": found.compared.lengths,
                "classes": found.compared.classes,
                "rows": found.compared.rows,
                "histogram": _encoded(found.compared.histogram),
                "later": [(n, _encoded(x)) for n, x in found.histograms.items()],
            }
        text = json.dumps({**record, "checksum": _checksum(record)})
        try:
            replace_files({self._path: text}, durable=True)
        except FileInUse:  # A virus scanner may hold it, and that must not end a long sweep.
            if not self._warned:
                print(f"warning: {self._path} is in use, and a save was skipped", file=sys.stderr)
            self._warned, self._next_save = True, time.monotonic() + _INTERVAL
            return
        except WriteError as error:
            raise InputError(
                f"cannot write the checkpoint {self._path}: {error.reason}; what was saved "
                "earlier is kept, and the same command resumes from it"
            ) from None
        now, self._saved_words = time.monotonic(), found.words
        self._next_save = now + max(_INTERVAL, _WORK_PER_SAVE * (now - started))


def _findings(record: _Record) -> Findings:
    found = Findings(record["words"], record["states"])
    for (n, *key), weights, states in record.get("tally", ()):
        labels = tuple(tuple(x) if isinstance(x, list) else x for x in key)
        found.at_length(cast(int, n)).add(labels, weights, states)
    if counts := record.get("counts"):
        histogram = _decoded(counts["histogram"])
        found.compared = AgreedLengths(
            counts["lengths"], counts["classes"], counts["rows"], histogram
        )
        found.histograms = {n: _decoded(blocks) for n, blocks in counts["later"]}
    return found


def _encoded(histogram: Histogram) -> list[str]:
    return [b64encode(block).decode() for block in histogram.blocks()]


def _decoded(blocks: list[str]) -> Histogram:
    return Histogram(map(b64decode, blocks))


def _checksum(record: _Record) -> str:
    """The same in both formats."""
    return digest(repr((json.dumps(record, sort_keys=True),)))
