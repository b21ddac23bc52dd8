"""certified.json: what `certify` found. Reading it needs no Coq.

It holds no time and no path of a machine, so the same sources give the same bytes.
"""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal, NotRequired, TypedDict, get_args

from ..errors import InputError

FILE_NAME = "certified.json"
SCHEMA = 1

Result = Literal["proved", "refuted", "no-proof", "error"]


class RecordedClaim(TypedDict):
    id: str
    result: Result
    reason: NotRequired[str]
    statement: NotRequired[str]
    hand_written: NotRequired[list[str]]
    """The parts of the statement that are written by hand, and so trusted."""
    theorem: NotRequired[str]
    file: NotRequired[str]
    digests: NotRequired[dict[str, str]]
    own: NotRequired[bool]
    """The claim is from a user's file."""
    own_files: NotRequired[dict[str, str]]
    """The digest of each Coq file of the user's that the proof rests on."""
    prover: NotRequired[str]
    """Only where it is not the record's, after a run on other claims with another Coq."""


class Record(TypedDict):
    schema: int
    prover: str
    claims: list[RecordedClaim]


def read_record(folder: Path) -> Record | None:
    """None if the folder has none. Raises `InputError` for a file that is no record of ours."""
    path = folder / FILE_NAME
    try:
        data = json.loads(path.read_text(encoding="utf-8-sig"))
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except (ValueError, RecursionError):
        data = None
    schema = data.get("schema") if isinstance(data, dict) else None
    if isinstance(schema, int) and schema > SCHEMA:
        raise InputError(f"{path} has schema {schema}, from a newer bbs_verify; upgrade to read it")
    if schema != SCHEMA or not _well_formed(data):
        raise InputError(f"{path} is damaged, or `certify` did not write it; move it away")
    record: Record = data
    return record


def _well_formed(record: Mapping[str, object]) -> bool:
    entries = record.get("claims")
    return (
        isinstance(record.get("prover"), str)
        and isinstance(entries, list)
        and all(
            isinstance(entry, dict)
            and isinstance(entry.get("id"), str)
            and entry.get("result") in get_args(Result)
            and all(isinstance(entry.get(key, ""), str) for key in ("reason", "prover"))
            and isinstance(entry.get("digests", {}), dict)
            for entry in entries
        )
        and len({entry["id"] for entry in entries}) == len(entries)
    )


def merged(earlier: Record | None, later: Record, paper: Sequence[str]) -> Record:
    """A run on some claims keeps the entries of the others.

    The paper's claims come in its order, and then the users'. An id that the paper has lost goes.
    """
    entries: dict[str, RecordedClaim] = {}
    if earlier:
        for entry in earlier["claims"]:
            kept = entries[entry["id"]] = entry.copy()
            if (prover := kept.pop("prover", earlier["prover"])) != later["prover"]:
                kept["prover"] = prover
    entries |= {entry["id"]: entry for entry in later["claims"]}
    order = dict.fromkeys([*paper, *sorted(name for name in entries if entries[name].get("own"))])
    return later | {"claims": [entries[name] for name in order if name in entries]}


def differing(earlier: Record | None, later: Record) -> list[str]:
    """The claims of which `earlier` does not say the same, whichever Coq wrote it."""
    entries = (
        {entry["id"]: entry | {"prover": ""} for entry in earlier["claims"]} if earlier else {}
    )
    return [e["id"] for e in later["claims"] if entries.get(e["id"]) != e | {"prover": ""}]


def record_text(record: Record) -> str:
    return json.dumps(record, indent=1, ensure_ascii=False) + "\n"
